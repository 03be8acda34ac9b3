/** The measurements of the panels and of the command line. They work on edges, not on samples. */

import type { Trace } from '../traces/trace.ts';
import { justAfter, nextEdge, OPPOSITE, type Slope, type Threshold } from './edges.ts';
import type { Measurement } from './messages.ts';

/** A signal that moves less than this is a steady level. */
const LEAST_SWING_VOLTS = 1e-4;
/** Half of the lowest supply that an MSP430 runs from. */
const LOGIC_HIGH_VOLTS = 0.9;
/** Shares of the swing. */
const HYSTERESIS = 0.1;
const TRANSITION_MARGIN = 0.1;

/** A run of whole periods, from one edge to a later one of the same slope. */
export interface Periods {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly highSeconds: number;
}

/** A stretch of one trace. What several measurements need is worked out once. */
export class Excerpt {
  private readonly trace: Trace;
  private readonly from: number;
  private readonly to: number;
  private readonly mostPeriods: number;
  private readonly min: number;
  private readonly max: number;
  private counted: Periods | null | undefined;
  private integrated: ReturnType<Trace['moments']> | undefined;

  /** `mostPeriods` bounds the work: frequency and duty come from the first so many. */
  constructor(trace: Trace, from: number, to: number, mostPeriods = Infinity) {
    this.trace = trace;
    this.from = Math.max(from, trace.start);
    this.to = to;
    this.mostPeriods = mostPeriods;
    const { min, max } =
      this.from < to ? trace.extremes(this.from, to, 1) : { min: [NaN], max: [NaN] };
    // Extremes come in single precision, whose further digits are noise.
    this.min = Number(min[0].toPrecision(7));
    this.max = Number(max[0].toPrecision(7));
  }

  /** Null where the stretch holds no such thing, as a steady level holds no frequency. */
  measure(kind: Exclude<Measurement, 'phase'>): number | null {
    const value = Number.isNaN(this.min) ? NaN : this.compute(kind);
    return Number.isFinite(value) ? value : null;
  }

  /** How far this signal's rising edge leads that of `reference`, from -180 to 180 degrees. */
  phaseAgainst(reference: Excerpt): number | null {
    const period = reference.measure('period');
    const [own, other] = [this.firstEdge('rising'), reference.firstEdge('rising')];
    if (period === null || own === null || other === null) return null;
    const turns = (other - own) / period;
    return 360 * (turns - Math.ceil(turns - 0.5));
  }

  /** The whole periods that it holds, or null if it holds none. */
  get periods(): Periods | null {
    if (this.counted === undefined) this.counted = this.countPeriods();
    return this.counted;
  }

  private compute(kind: Exclude<Measurement, 'phase'>): number {
    switch (kind) {
      case 'min':
        return this.min;
      case 'max':
        return this.max;
      case 'peak-to-peak':
        return this.swing;
      case 'mean':
        return this.moments.mean;
      case 'rms':
        return Math.sqrt(Math.max(0, this.moments.meanSquare));
      case 'period':
        return this.periods ? (this.periods.to - this.periods.from) / this.periods.count : NaN;
      case 'frequency':
        return 1 / this.compute('period');
      case 'duty':
        return this.duty();
      case 'rise-time':
        return this.transitionSeconds('rising');
      case 'fall-time':
        return this.transitionSeconds('falling');
    }
  }

  private get moments(): ReturnType<Trace['moments']> {
    return (this.integrated ??= this.trace.moments(this.from, this.to));
  }

  private get swing(): number {
    return this.max - this.min;
  }

  private get middle(): Threshold {
    return { volts: this.min + this.swing / 2, hysteresis: HYSTERESIS * this.swing };
  }

  private duty(): number {
    if (this.swing < LEAST_SWING_VOLTS) return this.min > LOGIC_HIGH_VOLTS ? 1 : 0;
    const { periods } = this;
    return periods ? periods.highSeconds / (periods.to - periods.from) : NaN;
  }

  private firstEdge(slope: Slope): number | null {
    if (!(this.swing >= LEAST_SWING_VOLTS)) return null;
    return nextEdge(this.trace, this.from, this.to, this.middle, slope);
  }

  private countPeriods(): Periods | null {
    const rising = this.firstEdge('rising') ?? Infinity;
    const falling = this.firstEdge('falling') ?? Infinity;
    const from = Math.min(rising, falling);
    if (from === Infinity) return null;
    const slope = rising < falling ? 'rising' : 'falling';
    const { trace, middle } = this;
    const periods = { from, to: from, count: 0, highSeconds: 0 };
    while (periods.count < this.mostPeriods) {
      const half = nextEdge(trace, periods.to, this.to, middle, OPPOSITE[slope]);
      const end = half === null ? null : nextEdge(trace, half, this.to, middle, slope);
      if (half === null || end === null) break;
      periods.highSeconds += slope === 'rising' ? half - periods.to : end - half;
      periods.to = end;
      periods.count++;
    }
    return periods.count > 0 ? periods : null;
  }

  /** From 10 % to 90 % of the swing, on the first edge that goes all the way. */
  private transitionSeconds(slope: Slope): number {
    if (this.swing < LEAST_SWING_VOLTS) return NaN;
    const margin = TRANSITION_MARGIN * this.swing;
    const [low, high] = [this.min + margin, this.max - margin];
    const arrival = { volts: slope === 'rising' ? high : low, hysteresis: high - low };
    const end = nextEdge(this.trace, this.from, this.to, arrival, slope);
    if (end === null) return NaN;
    const start =
      slope === 'rising'
        ? this.trace.seek(end, this.from, low, 'below')
        : this.trace.seek(end, this.from, high, 'above');
    if (start === null) return NaN;
    return justAfter(start) >= end ? 0 : end - start;
  }
}
