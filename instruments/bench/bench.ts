/**
 * The running bench: parts and their circuit on one time line. A run follows from the setup, its
 * seed and the journal alone, however it is sliced and whoever looks at it.
 */

import { Simulation, type Snapshot } from '../../emulator/simulation.ts';
import { CATALOG } from '../catalog.ts';
import { Circuit, type CircuitSnapshot } from '../circuit/circuit.ts';
import type { Settings, SettingValue } from '../parts/declaration.ts';
import type { PartDefinition, PartModel } from '../parts/part.ts';
import { DEFAULT_TRACE_BYTES, TraceMemory } from '../traces/trace-memory.ts';
import type { Recording } from '../traces/recording.ts';
import { differences, isSame } from './comparing.ts';
import type { Change, JournalEntry } from './journal.ts';
import type { BenchView } from './messages.ts';
import { edit, needsRebuild, Parts, type Blueprint, type RunningPart } from './parts.ts';
import { Schedule } from './schedule.ts';
import type { Action, BenchSetup, PartSetup } from './setup.ts';

export interface BenchOptions {
  /** The most memory that all traces together may take. */
  readonly traceBytes?: number;
  /** The kinds of part that it knows. */
  readonly catalog?: readonly PartDefinition[];
}

/** It shares what is immutable with the bench, so it is for this process only. */
export interface BenchSnapshot {
  readonly setup: BenchSetup;
  readonly blueprints: readonly Blueprint[];
  readonly journal: readonly JournalEntry[];
  readonly circuit: CircuitSnapshot;
  readonly simulation: Snapshot;
}

const NO_SETUP = { supply: NaN, seed: 0, parts: [], wires: [], actions: [], attachments: {} };

export class Bench {
  readonly simulation: Simulation;
  private readonly catalog: readonly PartDefinition[];
  private readonly traces: TraceMemory;
  private readonly circuit: Circuit;
  private readonly parts: Parts;
  private readonly schedule: Schedule;
  private entries: JournalEntry[] = [];
  private setup: BenchSetup = NO_SETUP;

  constructor(setup: BenchSetup, options: BenchOptions = {}) {
    this.simulation = new Simulation(setup.seed);
    const { root, timeline } = this.simulation;
    this.catalog = options.catalog ?? CATALOG;
    this.traces = new TraceMemory(timeline, options.traceBytes ?? DEFAULT_TRACE_BYTES);
    this.circuit = new Circuit(this.simulation, this.traces);
    this.parts = new Parts(root, this.circuit);
    this.schedule = new Schedule(root, (action) => this.take(action));
    this.adopt(setup);
    this.schedule.load(setup.actions, -Infinity);
  }

  get seconds(): number {
    return this.simulation.timeline.now;
  }

  /** The last that was applied. */
  get appliedSetup(): BenchSetup {
    return this.setup;
  }

  /** In the order of the setup. */
  get partIds(): string[] {
    return this.setup.parts.map(({ id }) => id);
  }

  /** What the user has done, in order. */
  get journal(): readonly JournalEntry[] {
    return this.entries;
  }

  /** The memory that the traces take. */
  get traceBytes(): number {
    return this.traces.bytes;
  }

  /** From now on a trace with a great many changes forgets those that are older than `seconds`. */
  limitBusyTraces(seconds: number): void {
    this.traces.busySeconds = seconds;
  }

  /** Returns whether it got there. It gives up after `maxAlarms`, and may be called again. */
  runUntil(seconds: number, maxAlarms = Infinity): boolean {
    return this.simulation.timeline.runUntil(seconds, maxAlarms);
  }

  /**
   * Finishes the present moment, amid which a run may have given up or been halted. A settled
   * bench is in the same state at the same time, however it got there.
   */
  settle(): void {
    while (!this.runUntil(this.seconds));
  }

  /**
   * Makes the changes from the last setup to this one. Parts that stay keep their state, and
   * settings that it leaves alone keep what actions made of them. A new seed needs a new bench.
   */
  apply(setup: BenchSetup): void {
    this.perform({ kind: 'apply', setup });
  }

  /** `target` is `ID.SETTING`, or `supply`. */
  set(target: string, value: SettingValue): void {
    this.perform({ kind: 'set', target, value });
  }

  /** Does nothing if the part is gone. */
  act(part: string, action: unknown): void {
    this.perform({ kind: 'act', part, action });
  }

  /** Makes a change now, and journals it. An unknown type or setting throws, and changes nothing. */
  perform(change: Change): void {
    this.settle();
    if (change.kind === 'set') {
      this.change(change.target, change.value);
    } else if (change.kind === 'act') {
      this.model(change.part)?.act?.(change.action);
    } else {
      this.adopt(change.setup);
      this.schedule.load(change.setup.actions, this.seconds);
    }
    this.entries.push({ ...change, seconds: this.seconds });
  }

  /** Runs to the time of each entry, and makes its change. */
  replay(entries: readonly JournalEntry[]): void {
    for (const entry of entries) {
      while (!this.runUntil(entry.seconds));
      this.perform(entry);
    }
  }

  /** For whoever keeps the journal elsewhere. */
  forgetJournal(): void {
    this.entries = [];
  }

  view(): BenchView {
    const views = this.parts.all.map(({ blueprint, model }) => [
      blueprint.id,
      model.view?.() ?? null,
    ]);
    return {
      seconds: this.seconds,
      parts: Object.fromEntries(views),
      volts: this.circuit.volts(),
      diagnostics: this.simulation.diagnostics.map((diagnostic) => ({ ...diagnostic })),
    };
  }

  /** Null if there is no such part, or it answers no questions. */
  query(part: string, request: unknown): unknown {
    return this.model(part)?.query?.(request) ?? null;
  }

  /** Records the net at an end from now on, even a pin with no wire. It does not load the net. */
  record(end: string): Recording {
    return this.circuit.record(end);
  }

  /** Whether `record` can take this end. */
  has(end: string): boolean {
    return this.circuit.has(end);
  }

  /** What an instrument's input, such as `scope:ch1`, has recorded. */
  recordingOf(input: string): Recording {
    return this.traces.open(input);
  }

  part(id: string): RunningPart | undefined {
    return this.parts.find(id);
  }

  model(id: string): PartModel | undefined {
    return this.parts.find(id)?.model;
  }

  /** As they are now, after any actions. */
  settingsOf(id: string): Settings | undefined {
    const part = this.parts.find(id);
    return part && { ...part.settings };
  }

  snapshot(): BenchSnapshot {
    return {
      setup: this.setup,
      blueprints: this.parts.blueprints,
      journal: [...this.entries],
      circuit: this.circuit.snapshot(),
      simulation: this.simulation.snapshot(),
    };
  }

  /** Undoes any edits since the snapshot too. The traces and the journal are cut back to it. */
  restore(snapshot: BenchSnapshot): void {
    if (snapshot.simulation.now > this.seconds) this.traces.interrupt();
    this.revisit(snapshot);
    this.branch();
  }

  /** Goes to another moment of the same run. The traces keep their future, out of sight. */
  revisit(snapshot: BenchSnapshot): void {
    this.traces.keep();
    const { blueprints, setup } = snapshot;
    // Alarms that fall due together fire in the order of their making, so that order is kept.
    const present = this.parts.blueprints;
    let shared = 0;
    while (shared < present.length && present[shared] === blueprints[shared]) shared++;
    const hasSameParts = shared === present.length && shared === blueprints.length;
    if (!hasSameParts || !isSame(setup.wires, this.setup.wires)) {
      this.parts.rebuild(blueprints.slice(0, shared), blueprints.slice(shared), setup.wires);
    }
    this.setup = setup;
    this.schedule.load(setup.actions, this.seconds);
    this.entries = [...snapshot.journal];
    this.circuit.restore(snapshot.circuit);
    this.simulation.restore(snapshot.simulation);
  }

  /** From here the run may go another way than it did, so the traces forget what is later. */
  branch(): void {
    this.traces.cutBack();
    this.circuit.resumeTraces();
  }

  private adopt(setup: BenchSetup): void {
    const before = this.setup;
    const earlier = new Map(before.parts.map(({ id, settings }) => [id, settings]));
    const kept = new Map<RunningPart, Settings>();
    const added: Blueprint[] = [];
    for (const part of setup.parts) {
      const blueprint = this.blueprintOf(part, setup);
      const running = this.parts.find(part.id);
      const edits = differences(earlier.get(part.id) ?? {}, part.settings);
      const isAlike =
        running?.blueprint.definition === blueprint.definition &&
        running.blueprint.attachments === blueprint.attachments;
      if (isAlike && !needsRebuild(running, edits)) kept.set(running, edits);
      else added.push(blueprint);
    }

    this.setup = setup;
    if (setup.supply !== before.supply) this.circuit.setSupply(setup.supply);
    for (const [part, edits] of kept) edit(part, edits);
    const hasSameParts = added.length === 0 && kept.size === before.parts.length;
    if (before === NO_SETUP || !hasSameParts || !isSame(setup.wires, before.wires)) {
      const blueprints = [...kept.keys()].map(({ blueprint }) => blueprint);
      this.parts.rebuild(blueprints, added, setup.wires);
    }
  }

  private blueprintOf({ id, type, settings }: PartSetup, { attachments }: BenchSetup): Blueprint {
    const definition = this.catalog.find(({ declaration }) => declaration.type === type);
    if (!definition) throw new Error(`${id} is of the type "${type}", which no part has`);
    const own = Object.hasOwn(attachments, id) ? attachments[id] : undefined;
    return { id, definition, settings, attachments: own };
  }

  private change(target: string, value: SettingValue): void {
    if (target === 'supply') {
      if (!Number.isFinite(value)) throw new Error(`The supply cannot be ${String(value)}`);
      this.circuit.setSupply(Number(value));
      return;
    }
    const dot = target.lastIndexOf('.');
    const name = target.slice(dot + 1);
    const part = this.parts.find(target.slice(0, dot));
    if (!part || !Object.hasOwn(part.blueprint.definition.declaration.settings, name)) {
      throw new Error(`There is no setting named ${target}`);
    }
    if (needsRebuild(part, { [name]: value })) {
      const others = this.parts.blueprints.filter((other) => other !== part.blueprint);
      const anew = { ...part.blueprint, settings: { ...part.settings, [name]: value } };
      this.parts.rebuild(others, [anew], this.setup.wires);
    } else {
      edit(part, { [name]: value });
    }
  }

  private take(action: Action): void {
    if ('set' in action) this.change(action.set, action.to);
    else this.model(action.send)?.act?.({ kind: 'send', text: action.text });
  }
}
