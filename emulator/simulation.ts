/**
 * A simulation is a time line and a tree of named scopes. A module keeps all that changes in plain
 * objects which it gets from its scope, so a snapshot is a copy of those and of the alarm times.
 */

import { addDiagnostic, type Diagnostic, type DiagnosticCode, type Place } from './diagnostics.ts';
import { copyOf } from './plain-data.ts';
import { Random, seedFor } from './random.ts';
import { Timeline, type Alarm } from './time/timeline.ts';

export interface ScopeSnapshot {
  states: object[];
  alarmTimes: number[];
  children: Record<string, ScopeSnapshot>;
}

export interface Snapshot {
  now: number;
  root: ScopeSnapshot;
}

export class Scope {
  readonly timeline: Timeline;
  /** Such as `/u1/Timer_A`. */
  readonly path: string;
  private readonly simulation: Simulation;
  private readonly locate: () => Place;
  private readonly states: object[] = [];
  private readonly alarms: Alarm[] = [];
  private readonly restorers: (() => void)[] = [];
  private readonly children = new Map<string, Scope>();

  constructor(simulation: Simulation, path: string, locate: () => Place) {
    this.simulation = simulation;
    this.timeline = simulation.timeline;
    this.path = path;
    this.locate = locate;
  }

  /** `locate` adds to the place of every diagnostic reported from the child and below it. */
  child(name: string, locate?: () => Place): Scope {
    if (this.children.has(name)) throw new Error(`${this.path}/${name} exists already`);
    const place = locate ? () => ({ ...this.locate(), ...locate() }) : this.locate;
    const child = new Scope(this.simulation, `${this.path}/${name}`, place);
    this.children.set(name, child);
    return child;
  }

  /** Forgets a child's state and cancels its alarms. */
  remove(name: string): void {
    this.children.get(name)?.eachScope(({ alarms }) => alarms.forEach((alarm) => alarm.cancel()));
    this.children.delete(name);
  }

  /**
   * Puts `state` into every snapshot. A restore refills this same object or typed array, but
   * replaces what is nested in it: keep no reference to a nested value. Call it while constructing.
   */
  keep<State extends object>(state: State): State {
    this.states.push(state);
    return state;
  }

  /** Call it while constructing. */
  alarm(fire: () => void, late = false): Alarm {
    const alarm = this.timeline.createAlarm(fire, late);
    this.alarms.push(alarm);
    return alarm;
  }

  /** A stream that depends on the bench's seed and this scope's path. Call it while constructing. */
  random(): Random {
    const name = `${this.path}#${this.states.length}`;
    return new Random(this.keep({ counter: seedFor(this.simulation.seed, name) }));
  }

  /** For caches: `rebuild` runs once all state is back, and must change none of it. */
  onRestore(rebuild: () => void): void {
    this.restorers.push(rebuild);
  }

  /** Within a part's scope, a terminal may be named without the part's id. */
  report(code: DiagnosticCode, message: string, place?: Place): void {
    const found = { code, time: this.timeline.now, message, ...this.locate(), ...place };
    if (found.part !== undefined && found.terminal?.includes(':') === false) {
      found.terminal = `${found.part}:${found.terminal}`;
    }
    addDiagnostic(this.simulation.diagnostics, found);
  }

  /** Takes back what no longer holds, from the whole simulation. */
  withdrawReports(isOutdated: (found: Diagnostic) => boolean): void {
    const { diagnostics } = this.simulation;
    diagnostics.splice(0, Infinity, ...diagnostics.filter((found) => !isOutdated(found)));
  }

  snapshot(): ScopeSnapshot {
    return {
      states: copyOf(this.states),
      alarmTimes: this.alarms.map(({ time }) => time),
      children: Object.fromEntries(
        Array.from(this.children, ([name, child]) => [name, child.snapshot()]),
      ),
    };
  }

  restore(snapshot: ScopeSnapshot): void {
    this.refill(snapshot);
    this.eachScope(({ restorers }) => restorers.forEach((rebuild) => rebuild()));
  }

  private refill({ states, alarmTimes, children }: ScopeSnapshot): void {
    this.states.forEach((state, index) => overwrite(state, copyOf(states[index])));
    this.alarms.forEach((alarm, index) => alarm.at(alarmTimes[index]));
    for (const [name, child] of this.children) child.refill(children[name]);
  }

  private eachScope(visit: (scope: Scope) => void): void {
    visit(this);
    for (const child of this.children.values()) child.eachScope(visit);
  }
}

function overwrite(target: object, source: object): void {
  if (ArrayBuffer.isView(target)) {
    (target as Uint8Array).set(source as Uint8Array);
    return;
  }
  if (Array.isArray(target)) target.length = 0;
  Object.assign(target, source);
}

export class Simulation {
  readonly timeline = new Timeline();
  readonly seed: number;
  readonly root: Scope;
  readonly diagnostics: Diagnostic[];

  constructor(seed = 0) {
    this.seed = seed;
    this.root = new Scope(this, '', () => ({}));
    this.diagnostics = this.root.keep([]);
  }

  snapshot(): Snapshot {
    return { now: this.timeline.now, root: this.root.snapshot() };
  }

  /** The simulation must be built as the one that gave the snapshot was. */
  restore({ now, root }: Snapshot): void {
    this.timeline.now = now;
    this.root.restore(root);
  }
}
