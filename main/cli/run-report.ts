/** What `bench430 run` reports. Scripts rely on these names. */

import type { SignalScale } from '../../emulator/devices/inner-signals.ts';
import { hexDigits } from '../../emulator/hex.ts';
import { formatQuantity } from '../../instruments/units/quantity.ts';
import { formatSignal } from '../../instruments/units/signal.ts';
import type { LocatedDiagnostic } from '../../projects/locate-diagnostics.ts';
import { diagnosticLine } from './output.ts';

export interface RunReport {
  readonly seconds: number;
  readonly stopped: 'time' | 'until';
  readonly chips: Record<string, { cycles: number; registers: number[] }>;
  /** By chip: its mean supply current, and the seconds that it spent in each mode. */
  readonly power: Record<string, { meanAmps: number; modes: Record<string, number> }>;
  /** Lower-case hex, by the option as typed. */
  readonly reads: Record<string, string>;
  readonly terminals: Record<string, string>;
  /** What each display shows at the end. */
  readonly displays: Record<string, string>;
  /** Each probe's volts, count or code at the end. NaN, which JSON makes null, where the net floats. */
  readonly probes: Record<string, number>;
  readonly diagnostics: readonly LocatedDiagnostic[];
}

const SPECIAL_REGISTERS = ['PC', 'SP', 'SR'];
const REGISTERS_A_LINE = 8;

function registerLines(registers: readonly number[]): string[] {
  const cells = registers.map((value, index) => {
    const name = SPECIAL_REGISTERS.at(index) ?? `R${index}`;
    return `${name.padStart(4)} ${hexDigits(value, 4)}`;
  });
  return [cells.slice(0, REGISTERS_A_LINE), cells.slice(REGISTERS_A_LINE)].map((row) =>
    row.join(' '),
  );
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function summarize(
  report: RunReport,
  scaleOf: (end: string) => SignalScale | undefined,
): string {
  const { seconds, stopped, chips, power, reads, terminals, displays, probes, diagnostics } =
    report;
  const time = formatQuantity(seconds, 's', 7);
  return [
    stopped === 'until' ? `Reached the address after ${time}.` : `Ran for ${time}.`,
    ...Object.entries(chips).flatMap(([id, { cycles, registers }]) => [
      `${id}: ${cycles} cycles, ${formatQuantity(power[id].meanAmps, 'A', 3)} on average`,
      ...registerLines(registers),
    ]),
    ...Object.entries(reads).flatMap(([typed, hex]) => [
      `Memory ${typed}`,
      ...indented((hex.match(/.{1,32}/g) ?? []).map((row) => row.replace(/..(?!$)/g, '$& '))),
    ]),
    ...Object.entries(probes).map(([name, volts]) => {
      return `${name} ${Number.isNaN(volts) ? 'floats' : `ends at ${formatSignal(volts, scaleOf(name))}`}`;
    }),
    ...Object.entries(terminals).flatMap(([id, text]) =>
      text ? [`${id} received:`, ...indented(text.trimEnd().split(/\r\n|\n\r?|\r/))] : [],
    ),
    ...Object.entries(displays).flatMap(([id, text]) => [
      `${id} shows:`,
      ...indented(text.split('\n').map((line) => `|${line}|`)),
    ]),
    ...(diagnostics.length > 0 ? diagnostics.map(diagnosticLine) : ['No diagnostics.']),
  ].join('\n');
}
