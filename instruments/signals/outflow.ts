import type { Scope } from '../../emulator/simulation.ts';
import type { Timeline } from '../../emulator/time/timeline.ts';
import { ClockWaveform } from '../circuit/curves/clock-waveform.ts';
import type { Curve } from '../circuit/curves/curve.ts';
import { Formula } from '../circuit/curves/formula.ts';
import { Loop } from '../circuit/curves/loop.ts';
import { Mix, type Share } from '../circuit/curves/mix.ts';
import type { Branch } from '../circuit/elements.ts';
import type { Net, NetListener } from '../circuit/net.ts';

/** The current is `amps`, less `siemens` times the net's formula. `coulombs` had passed by `since`. */
const AMPS = 0;
const SIEMENS = 1;
const SINCE = 2;
const COULOMBS = 3;
/** 1 while the current comes in the pulses of a clock. */
const PULSES = 4;
const CELLS = 5;

/** Anything less is a pin that drives low. */
const LEAST_VOLTS = 1e-3;

const piece = new Formula();

/** The current that one pin gives while it drives above ground. */
class PinLoad implements NetListener {
  readonly driver: Branch;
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

  /** Its own clock, if that alone moves its net. `amps` is then the mean of that clock's pulses. */
  private get clock(): ClockWaveform | null {
    const { curve } = this.net;
    if (this.cells[PULSES] === 0 || !(curve instanceof Mix)) return null;
    const [{ waveform }] = curve.shares;
    return waveform instanceof ClockWaveform ? waveform : null;
  }

  coulombs(): number {
    const { cells } = this;
    const { now } = this.timeline;
    const steady = cells[COULOMBS] + cells[AMPS] * (now - cells[SINCE]);
    const { clock } = this;
    if (clock) {
      const seconds = clock.highSecondsAt(now) - clock.highSecondsAt(cells[SINCE]);
      return cells[COULOMBS] + (cells[AMPS] / clock.duty) * seconds;
    }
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

  /** Takes the mean of any pulses back out of the sum, and adds them to `shares`. */
  addPulsesTo(sum: Formula, shares: Share[]): void {
    const { cells, clock } = this;
    if (clock === null) return;
    sum.level -= cells[AMPS];
    shares.push({ waveform: clock.pulses, gain: cells[AMPS] / clock.duty });
  }

  close(): void {
    const { cells } = this;
    if (cells[AMPS] === 0) return;
    cells[COULOMBS] = this.coulombs();
    cells[AMPS] = cells[SIEMENS] = cells[PULSES] = 0;
  }

  plan(): void {
    const { cells, driver, listeners } = this;
    const { siemens } = driver.state;
    const { curve, state } = this.net;
    const volts = this.driveAt(this.timeline.now);
    this.close();
    cells[SINCE] = this.timeline.now;
    if (curve === null) {
      if (volts > LEAST_VOLTS) cells[AMPS] = Math.max(0, (volts - state.level) * siemens);
    } else if (curve instanceof Mix) {
      cells[AMPS] = this.meanAmps(curve);
      const isOwn = curve.shares.every(({ waveform }) => waveform === driver.waveform);
      if (isOwn && cells[AMPS] > 0) cells[PULSES] = 1;
    } else if (curve instanceof Loop) {
      cells[AMPS] = this.loopAmps(curve);
    } else if (volts > LEAST_VOLTS) {
      cells[AMPS] = volts * siemens;
      cells[SIEMENS] = siemens;
    }
    for (let i = 0; i < listeners.length; i++) listeners[i]();
  }

  private driveAt(seconds: number): number {
    const { state, waveform } = this.driver;
    return waveform === null ? state.volts : waveform.voltsAt(seconds);
  }

  /** A loop has no events, so it counts with its mean. */
  private loopAmps(loop: Loop): number {
    let area = 0;
    for (const piece of loop.firstPeriod()) {
      const { origin, until } = piece;
      const volts = this.driveAt((origin + until) / 2);
      if (volts > LEAST_VOLTS) area += volts * (until - origin) - piece.areaUntil(until);
    }
    return (area * this.driver.state.siemens) / loop.periodSeconds;
  }

  /** Waveforms in a resistive island have no events, so they count with the middle of their swing. */
  private meanAmps({ level, shares }: Mix): number {
    const { state, waveform: clock } = this.driver;
    const { now } = this.timeline;
    const volts = clock === null ? state.volts : clock.range(now, now + clock.periodSeconds)[1];
    if (volts <= LEAST_VOLTS) return 0;
    let across = volts - level;
    for (const { waveform, gain } of shares) {
      const { periodSeconds } = waveform;
      const [low, high] = waveform.range(now, periodSeconds < Infinity ? now + periodSeconds : now);
      across -= gain * (waveform === clock ? high : (low + high) / 2);
    }
    return Math.max(0, across * state.siemens) * (clock instanceof ClockWaveform ? clock.duty : 1);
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
    if (!sum.isLevel) return sum.mergeTerms();
    const shares: Share[] = [];
    for (const load of this.wired) load.addPulsesTo(sum, shares);
    return shares.length > 0 ? new Mix(sum.level, shares) : sum.level;
  }

  /** Listen for good. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }
}
