import type { Extremes, Trace } from '../traces/trace.ts';

/** A recording as one capture holds it: cut off where the capture ends, and less a steady level. */
export class CapturedTrace implements Trace {
  private readonly trace: Trace;
  private readonly end: number;
  private readonly lessVolts: number;

  constructor(trace: Trace, end: number, lessVolts = 0) {
    this.trace = trace;
    this.end = end;
    this.lessVolts = lessVolts;
  }

  get start(): number {
    return this.trace.start;
  }

  voltsAt(seconds: number): number {
    return seconds <= this.end ? this.trace.voltsAt(seconds) - this.lessVolts : NaN;
  }

  extremes(from: number, to: number, columns: number): Extremes {
    const { min, max } = this.trace.extremes(from, columns > 1 ? to : this.clip(to), columns);
    const captured = Math.ceil(((this.end - from) / (to - from)) * columns);
    for (let column = 0; column < columns && this.lessVolts !== 0; column++) {
      min[column] -= this.lessVolts;
      max[column] -= this.lessVolts;
    }
    for (const volts of [min, max]) volts.fill(NaN, Math.max(0, captured));
    return { min, max };
  }

  seek(from: number, to: number, volts: number, side: 'above' | 'below'): number | null {
    if (Math.min(from, to) > this.end) return null;
    return this.trace.seek(this.clip(from), this.clip(to), volts + this.lessVolts, side);
  }

  moments(from: number, to: number): { mean: number; meanSquare: number } {
    const { mean, meanSquare } = this.trace.moments(from, this.clip(to));
    const less = this.lessVolts;
    return { mean: mean - less, meanSquare: meanSquare - 2 * mean * less + less * less };
  }

  private clip(seconds: number): number {
    return Math.min(seconds, this.end);
  }
}
