/** All the nets of a bench, and the parts' elements between them. See docs/circuit.md. */

import { variableSignal } from '../../emulator/devices/variable-signals.ts';
import type { Scope, Simulation } from '../../emulator/simulation.ts';
import type { TerminalDeclaration } from '../parts/declaration.ts';
import type { Tap } from '../signals/inner-signal.ts';
import type { Recording } from '../traces/recording.ts';
import type { TraceMemory } from '../traces/trace-memory.ts';
import type { Curve } from './curves/curve.ts';
import type { Loop } from './curves/loop.ts';
import { Branch, Store, type Element } from './elements.ts';
import type { Island } from './islands/island.ts';
import { partition } from './islands/partition.ts';
import { Net, type Lead } from './net.ts';
import { Netlist, type Rail } from './netlist.ts';
import type { Watcher } from './pads/watcher.ts';
import { PartTerminals } from './part-terminals.ts';
import type { Terminals } from './terminals.ts';
import type { Waveform } from './waveform.ts';
import { isWiringFault, reportWiringFaults } from './wiring-faults.ts';

/** No part's id has a colon, so these names of scopes are free. */
const CIRCUIT_SCOPE = ':circuit';
const TERMINALS_SCOPE = ':terminals';

/** What the simulation's snapshot cannot hold, as it is not plain data. All of it is immutable. */
export interface CircuitSnapshot {
  readonly waveforms: readonly (Waveform | null)[];
  readonly loops: readonly (Loop | null)[];
  readonly curves: readonly (Curve | 'formula' | null)[];
}

/** To change it: `unwire`, then add and remove parts, then `connect`, then `clip`. */
export class Circuit {
  private readonly simulation: Simulation;
  private readonly memory: TraceMemory;
  private readonly rails: Record<Rail, Net>;
  private readonly parts = new Map<string, PartTerminals>();
  /** The terminals that are on a rail unless wired, by part. */
  private readonly ties = new Map<string, (readonly [string, Rail])[]>();
  /** The ends that are recorded from outside, without a part. */
  private readonly probes = new Map<string, Recording>();
  private netlist = new Netlist([]);
  private signals: ReadonlySet<string> = new Set();
  private clips: ReadonlyMap<string, string> = new Map();
  /** By end. */
  private nets = new Map<string, Net>();
  private distinctNets: readonly Net[] = [];
  private branches: readonly Branch[] = [];
  private stores: readonly Store[] = [];
  private supplied: readonly Island[] = [];

  constructor(simulation: Simulation, memory: TraceMemory) {
    const { timeline, root } = simulation;
    this.simulation = simulation;
    this.memory = memory;
    this.rails = { GND: new Net(timeline, 'GND'), VCC: new Net(timeline, 'VCC') };
    root.keep(this.rails.VCC.state);
  }

  get supplyVolts(): number {
    return this.rails.VCC.state.level;
  }

  setSupply(volts: number): void {
    if (volts === this.supplyVolts) return;
    this.rails.VCC.hold(volts);
    for (const island of this.supplied) island.refresh();
  }

  /** Takes the circuit apart, and says what wires it will have, for new parts to see. */
  unwire(wires: readonly (readonly [string, string])[]): void {
    this.unclip();
    for (const net of this.distinctNets) {
      net.close();
      net.listeners.length = 0;
    }
    for (const store of this.stores) store.leaveLoop();
    for (const { elements, pads } of this.parts.values()) {
      for (const element of elements) element.island = null;
      for (const { clamp } of pads.values()) if (clamp) clamp.branch.island = null;
    }
    this.supplied = [];
    this.simulation.root.remove(CIRCUIT_SCOPE);
    this.netlist = new Netlist(wires);
  }

  addPart(scope: Scope, id: string, declared: readonly TerminalDeclaration[]): Terminals {
    const ties = declared.flatMap(({ name, rail }) =>
      rail ? [[`${id}:${name}`, rail] as const] : [],
    );
    for (const [end, rail] of ties) this.netlist.tie(end, rail, new Set());
    const names = declared.map(({ name }) => name);
    const terminals = new PartTerminals(scope.child(TERMINALS_SCOPE), id, names, {
      leadFor: (end) => {
        const net = this.railOf(end) ?? new Net(scope.timeline);
        return { end, net, isWired: this.netlist.ends.has(end) };
      },
      recordingFor: (end) => this.memory.open(end),
    });
    this.parts.set(id, terminals);
    this.ties.set(id, ties);
    return terminals;
  }

  removePart(id: string): void {
    this.parts.delete(id);
    this.ties.delete(id);
  }

  /** Solves the circuit as it now is. Returns the parts with a terminal newly wired or unwired. */
  connect(): string[] {
    const { root } = this.simulation;
    const parts = [...this.parts.values()];
    const scope = root.child(CIRCUIT_SCOPE);
    const rewired = parts.filter(({ leads }) =>
      [...leads.values()].some(
        ({ end, isWired }) => end !== 'GND' && isWired !== this.netlist.ends.has(end),
      ),
    );
    this.makeNets(scope, parts);
    const { elements, watchers } = membersOf(parts);
    const islands = partition(scope, elements, this.rails.VCC);
    this.branches = elements.filter((element) => element instanceof Branch);
    this.stores = elements.filter((element) => element instanceof Store);
    this.supplied = islands.filter(({ layout }) => layout.usesSupply);
    for (const island of islands) island.refresh();
    for (const watcher of watchers) {
      for (const { net } of watcher.leads) net.listeners.push(watcher);
      watcher.plan();
    }
    for (const drop of parts.flatMap(({ drops }) => drops)) {
      for (const { net } of drop.leads) net.listeners.push(drop);
    }
    for (const outflow of parts.flatMap(({ outflows }) => outflows)) outflow.connect();

    root.withdrawReports(isWiringFault);
    reportWiringFaults(elements, this.rails.GND, this.rails.VCC);
    if (this.netlist.netOf('VCC') === 'GND') this.reportShortedRails(scope);
    return rewired.map(({ id }) => id);
  }

  /** Gives each trace its net or its inner signal. That alone changes nothing in the run. */
  clip(signals: ReadonlySet<string>, clips: ReadonlyMap<string, string>): void {
    this.unclip();
    this.signals = signals;
    this.clips = clips;
    const taps = this.taps();
    for (const [recording, source] of taps) source?.recordings.push(recording);
    this.memory.keepOnly(new Set(taps.keys()));
    this.resumeTraces();
  }

  has(end: string): boolean {
    return this.sourceAt(end) !== undefined;
  }

  /** Records the net or the inner signal at an end from now on, without loading it. */
  record(end: string): Recording {
    const known = this.probes.get(end);
    if (known) return known;
    const source = this.sourceAt(end);
    if (!source) throw new Error(`There is no terminal or net named ${end}`);
    const recording = this.memory.open(`probe on ${end}`);
    this.probes.set(end, recording);
    source.recordings.push(recording);
    source.write(recording);
    return recording;
  }

  /** By terminal, rail and named net. NaN where it floats. */
  volts(): Record<string, number> {
    const shown = [...this.nets].filter(([end]) => !end.includes(':#'));
    return Object.fromEntries(
      shown.map(([end, net]) => [end, net.state.floats ? NaN : net.volts()]),
    );
  }

  snapshot(): CircuitSnapshot {
    return {
      waveforms: this.branches.map(({ waveform }) => waveform),
      loops: this.stores.map(({ loop }) => loop),
      curves: this.distinctNets.map(({ curve, formula }) =>
        curve === formula ? 'formula' : curve,
      ),
    };
  }

  /** It must be wired as it was. Restore the simulation next, and then call `resumeTraces`. */
  restore({ waveforms, loops, curves }: CircuitSnapshot): void {
    this.stores.forEach((store, index) => (store.loop = loops[index]));
    this.branches.forEach((branch, index) => (branch.waveform = waveforms[index]));
    this.distinctNets.forEach((net, index) => {
      const curve = curves[index];
      net.curve = curve === 'formula' ? net.formula : curve;
    });
  }

  resumeTraces(): void {
    for (const [recording, source] of this.taps()) {
      if (source) source.write(recording);
      else recording.hold(NaN);
    }
  }

  /** What each trace records, if anything. */
  private taps(): Map<Recording, Net | Tap | undefined> {
    const taps = new Map<Recording, Net | Tap | undefined>();
    for (const [end, recording] of this.probes) taps.set(recording, this.sourceAt(end));
    for (const part of this.parts.values()) {
      for (const [{ end, net, isWired }, recording] of part.recordings) {
        const signal = this.clips.get(end);
        taps.set(recording, signal ? this.sourceAt(signal) : isWired ? net : undefined);
      }
      for (const [name, recording] of part.signalRecordings) taps.set(recording, part.tap(name));
    }
    return taps;
  }

  private sourceAt(end: string): Net | Tap | undefined {
    const [id, name = ''] = end.split(':');
    if (!this.signals.has(end) && !variableSignal(name)) return this.nets.get(end);
    return this.parts.get(id)?.tap(name);
  }

  private unclip(): void {
    const taps = [...this.parts.values()].flatMap((part) => [...part.taps.values()]);
    for (const { recordings } of [...this.distinctNets, ...taps]) recordings.length = 0;
  }

  private railOf(end: string): Net | undefined {
    const name = this.netlist.netOf(end);
    return name === 'GND' || name === 'VCC' ? this.rails[name] : undefined;
  }

  private makeNets(scope: Scope, parts: readonly PartTerminals[]): void {
    const { netlist, rails } = this;
    const probing = new Set(parts.flatMap(({ probes }) => [...probes].map(({ end }) => end)));
    for (const [end, rail] of [...this.ties.values()].flat()) netlist.tie(end, rail, probing);
    const leads: Lead[] = parts.flatMap((part) => [...part.leads.values()]);
    const byName = new Map<string, Net>(Object.entries(rails));
    const netAt = (end: string, lastVolts: number): Net => {
      const name = netlist.netOf(end);
      let net = byName.get(name);
      if (!net) {
        net = new Net(scope.timeline);
        scope.keep(net.state).level = lastVolts;
        byName.set(name, net);
      }
      this.nets.set(end, net);
      return net;
    };
    this.nets = new Map();
    for (const lead of leads) {
      lead.net = netAt(lead.end, lead.net.volts());
      lead.isWired = netlist.ends.has(lead.end);
    }
    for (const end of ['GND', 'VCC', ...netlist.ends]) netAt(end, 0);
    this.distinctNets = [...byName.values()];
  }

  private reportShortedRails(scope: Scope): void {
    const isOnRail = (end: string) => end.includes(':') && this.netlist.netOf(end) === 'GND';
    const terminal = [...this.netlist.ends].find(isOnRail);
    scope.report(
      'short-circuit',
      'Wires join VCC to GND, so nothing has a supply. Remove the wire that closes the loop.',
      terminal === undefined ? {} : { terminal, part: terminal.split(':')[0] },
    );
  }
}

/** A clamp takes part only while its pin is wired, as nothing else can push the pin past a rail. */
function membersOf(parts: readonly PartTerminals[]): { elements: Element[]; watchers: Watcher[] } {
  const elements = parts.flatMap((part) => part.elements);
  const watchers: Watcher[] = [];
  for (const part of parts) {
    part.isSealed = true;
    for (const { clamp, isWired, watchers: own } of part.pads.values()) {
      watchers.push(...own);
      if (clamp && isWired) {
        elements.push(clamp.branch);
        watchers.push(clamp);
      } else {
        clamp?.open();
      }
    }
  }
  return { elements, watchers };
}
