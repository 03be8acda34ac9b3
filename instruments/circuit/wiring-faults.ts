/** Faults that show in the wiring alone, whatever the switches and pins do. */

import type { Diagnostic, DiagnosticCode } from '../../emulator/diagnostics.ts';
import { Device } from './devices/device.ts';
import { Branch, Store, type Element } from './elements.ts';
import { Groups } from './groups.ts';
import type { Lead, Net } from './net.ts';

/** A source with less resistance than this is a supply. */
const SUPPLY_OHMS = 1;

const CODES = ['floating-node', 'parallel-supplies'];

/** They describe the wiring as it stands, so each rewiring begins by taking them back. */
export function isWiringFault({ code }: Diagnostic): boolean {
  return CODES.includes(code);
}

export function reportWiringFaults(elements: readonly Element[], ground: Net, supply: Net): void {
  const steady = new Groups<Net>();
  const any = new Groups<Net>();
  const supplied = new Groups<Net>();
  for (const groups of [steady, any, supplied]) groups.join(ground, supply);
  const report = ({ scope }: Element, { end }: Lead, code: DiagnosticCode, fault: string) =>
    scope.report(code, `${end} ${fault}`, { terminal: end });

  for (const element of elements) {
    const { leads, paths } = element;
    const isCapacitor = element instanceof Store && !element.isInductor;
    for (const [a, b] of paths) {
      any.join(leads[a].net, leads[b].net);
      if (!isCapacitor) steady.join(leads[a].net, leads[b].net);
    }
    const [plus, minus] = leads;
    if (isSupply(element) && plus.net !== minus.net && !supplied.join(plus.net, minus.net)) {
      const fault = 'is a supply in parallel with another. Give each supply a net of its own.';
      report(element, plus, 'parallel-supplies', fault);
    }
  }

  for (const element of elements) {
    const wired = element.leads.find(({ isWired, end }) => isWired && end !== 'GND');
    if (!wired) continue;
    const inputs = element instanceof Device ? element.inputs.map((i) => element.leads[i]) : [];
    for (const lead of inputs.filter(({ net }) => !steady.areJoined(net, ground))) {
      const fault =
        'floats: no direct current can reach it. Drive it, or add a resistor to a rail.';
      report(element, lead, 'floating-node', fault);
      any.join(ground, lead.net);
    }
    // Joining the group to ground has it reported once.
    if (any.join(ground, wired.net)) {
      const fault = 'floats: no path leads from it to GND, VCC or a pin. Complete the circuit.';
      report(element, wired, 'floating-node', fault);
    }
  }
}

function isSupply(element: Element): boolean {
  return (
    element instanceof Branch &&
    element.role === 'source' &&
    element.state.siemens > 1 / SUPPLY_OHMS
  );
}
