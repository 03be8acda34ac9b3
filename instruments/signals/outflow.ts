import type { Scope } from '../../emulator/simulation.ts';
import type { Timeline } from '../../emulator/time/timeline.ts';
import { Areas, type Curve } from '../circuit/curves/curve.ts';
import { Formula } from '../circuit/curves/formula.ts';
import { Loop } from '../circuit/curves/loop.ts';
import { Mix } from '../circuit/curves/mix.ts';
import { Total, type RepeatingCurve } from '../circuit/curves/total.ts';
import type { Branch } from '../circuit/elements.ts';
import type { Net, NetListener } from '../circuit/net.ts';
import { currentIntoLoop, currentIntoMix, driveAt, LEAST_VOLTS } from './pin-current.ts';

/** The current is `amps`, less `siemens` times the net's formula. `coulombs` had passed by `since`. */
const AMPS = 0;
const SIEMENS = 1;
const SINCE = 2;
const COULOMBS = 3;
const CELLS = 4;

const piece = new Formula();

/** The current that one pin gives while it drives above ground. */
class PinLoad implements NetListener {
  readonly driver: Branch;
  /** While it has one, that is all its current. It follows from the state. */
  curve: RepeatingCurve | null = null;
  private readonly timeline: Timeline;
  private readonly cells: Float64Array;
  private readonly listeners: readonly (() => void)[];

  constructor(timeline: Timeline, driver: Branch, cells: Float64Array, listeners: (() => void)[]) {
    this.timeline = timeline;
    this.driver = driver;
    this.cells = cells;
    this.listeners = listeners;
  }

  get net(): Net {
    return this.driver.leads[0].net;
  }

  coulombs(): number {
    const { cells, curve } = this;
    const { now } = this.timeline;
    if (curve !== null) {
      const areas = new Areas();
      curve.integrate(cells[SINCE], now, areas);
      return cells[COULOMBS] + areas.plain;
    }
    const steady = cells[COULOMBS] + cells[AMPS] * (now - cells[SINCE]);
    if (cells[SIEMENS] === 0) return steady;
    const { formula } = this.net;
    const before = cells[SINCE] === formula.origin ? 0 : formula.areaUntil(cells[SINCE]);
    return steady - cells[SIEMENS] * (formula.areaUntil(now) - before);
  }

  addTo(sum: Formula): void {
    const { cells } = this;
    sum.level += cells[AMPS];
    if (cells[SIEMENS] !== 0) this.net.formula.addTo(sum, -cells[SIEMENS]);
  }

  close(): void {
    const { cells } = this;
    if (cells[AMPS] === 0 && this.curve === null) return;
    cells[COULOMBS] = this.coulombs();
    cells[AMPS] = cells[SIEMENS] = 0;
    this.curve = null;
  }

  plan(): void {
    const { cells, driver, listeners } = this;
    const { siemens } = driver.state;
    const { curve, state } = this.net;
    const volts = driveAt(driver, this.timeline.now);
    this.close();
    cells[SINCE] = this.timeline.now;
    const current = this.eventlessCurrent();
    if (typeof current === 'number') {
      cells[AMPS] = current;
    } else if (current !== null) {
      this.curve = current;
    } else if (curve === null) {
      if (volts > LEAST_VOLTS) cells[AMPS] = Math.max(0, (volts - state.level) * siemens);
    } else if (volts > LEAST_VOLTS) {
      cells[AMPS] = volts * siemens;
      cells[SIEMENS] = siemens;
    }
    for (let i = 0; i < listeners.length; i++) listeners[i]();
  }

  restore(): void {
    const current = this.driver.leads[0].isWired ? this.eventlessCurrent() : null;
    this.curve = typeof current === 'number' ? null : current;
  }

  /** Null if it is told of each change. */
  private eventlessCurrent(): number | RepeatingCurve | null {
    const { cells, driver } = this;
    const { curve, rail, state } = this.net;
    if (curve instanceof Loop) return currentIntoLoop(curve, driver);
    if (curve instanceof Mix) return currentIntoMix(curve, driver, cells[SINCE]);
    if (rail === null || driver.waveform === null) return null;
    return currentIntoMix({ level: state.level, shares: [] }, driver, cells[SINCE]);
  }
}

/** The current that leaves a part through its pins, and so comes from its supply. */
export class Outflow {
  private readonly timeline: Timeline;
  private readonly loads: readonly PinLoad[];
  private readonly listeners: (() => void)[] = [];
  private wired: readonly PinLoad[] = [];

  constructor(scope: Scope, drivers: readonly Branch[]) {
    const cells = scope.keep(new Float64Array(drivers.length * CELLS));
    this.timeline = scope.timeline;
    this.loads = drivers.map((driver, index) => {
      const own = cells.subarray(index * CELLS, (index + 1) * CELLS);
      return new PinLoad(scope.timeline, driver, own, this.listeners);
    });
    scope.onRestore(() => {
      for (const load of this.loads) load.restore();
    });
  }

  /** For the circuit, once it has solved its new nets. */
  connect(): void {
    this.wired = this.loads.filter(({ driver }) => driver.leads[0].isWired);
    for (const load of this.loads) {
      // A rail says nothing when a pin on it changes its drive.
      load.driver.meter = load.net.rail === null ? null : load;
      load.plan();
    }
    for (const load of this.wired) load.net.listeners.push(load);
  }

  /** Since the part was made. */
  coulombs(): number {
    return this.loads.reduce((sum, load) => sum + load.coulombs(), 0);
  }

  /** What it does from now on, on top of `amps`. A curve holds until the next call. */
  course(amps: number): number | Curve {
    const sum = piece.begin(this.timeline.now, amps);
    for (const load of this.wired) load.addTo(sum);
    sum.mergeTerms();
    if (this.wired.every(({ curve }) => curve === null)) return sum.isLevel ? sum.level : sum;
    const curves = this.wired.flatMap(({ curve }) => curve ?? []);
    return new Total(sum, curves);
  }

  /** Listen for good. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }
}
