/** A voltage that moves between two events, and the searches that any such curve allows. */

import type { Stretch } from '../waveform.ts';

/** 1 for above a level and -1 for below it. */
export type Side = 1 | -1;

/** Gathers the least and the greatest of some voltages. */
export class Span {
  min = Infinity;
  max = -Infinity;

  clear(): this {
    this.min = Infinity;
    this.max = -Infinity;
    return this;
  }

  /** NaN is left out. */
  include(volts: number): void {
    if (volts < this.min) this.min = volts;
    if (volts > this.max) this.max = volts;
  }

  passes(level: number, side: Side): boolean {
    return side > 0 ? this.max > level : this.min < level;
  }
}

/** Gathers the integrals over time of a voltage and of its square. */
export class Areas {
  plain = 0;
  squared = 0;

  add(volts: number, seconds: number): void {
    this.plain += volts * seconds;
    this.squared += volts * volts * seconds;
  }
}

/** A formula that curves are added to, each from its origin on. */
export interface Sum {
  readonly origin: number;
  until: number;
  level: number;
  slope: number;
  bend: number;
  addTerm(rate: number, omega: number, real: number, imaginary: number): void;
  addStretch(stretch: Stretch, gain: number): void;
}

export interface Curve {
  /** An estimate of its memory, if it is more than a small object. */
  readonly bytes?: number;
  voltsAt(seconds: number): number;
  /** Widens `span` to hold every voltage from `from` to `to`. */
  cover(from: number, to: number, span: Span): void;
  integrate(from: number, to: number, areas: Areas): void;
  /**
   * The first moment from `from` to `to` at which it is beyond `level`, or Infinity. A search that
   * grows long gives an earlier moment, from which to go on.
   */
  approach(from: number, to: number, level: number, side: Side): number;
  /** Adds the stretch of it that begins at the sum's origin, and ends the sum with that stretch. */
  addTo(sum: Sum, gain: number): void;
}

/** The least step that is sure to move a time. */
export function grainAt(seconds: number): number {
  return Math.max(Math.abs(seconds) * Number.EPSILON, 1e-24);
}

/**
 * Moves a crossing that was found one way until `isAcross`, which rounds another way, agrees. It
 * moves it by a few parts in a billion at most.
 */
export function confirm(found: number, isAcross: (seconds: number) => boolean): number {
  let seconds = found;
  for (let nudges = 0; nudges < 24 && !isAcross(seconds); nudges++) {
    seconds = found + grainAt(found) * 2 ** nudges;
  }
  return seconds;
}

export function firstBeyond(
  curve: Curve,
  from: number,
  to: number,
  level: number,
  side: Side,
): number | null {
  for (let start = from; start <= to;) {
    const found = curve.approach(start, to, level, side);
    if (!(found <= to)) break;
    if (side * (curve.voltsAt(found) - level) > 0) return found;
    start = found + grainAt(found);
  }
  return null;
}

/** Bounds the halving where a sum of waveforms only seems to reach the level. */
const MOST_HALVINGS = 4096;

const scratch = new Span();

export function lastBeyond(
  curve: Curve,
  from: number,
  to: number,
  level: number,
  side: Side,
): number | null {
  let halvings = 0;
  const search = (start: number, end: number): number | null => {
    if (side * (curve.voltsAt(end) - level) > 0) return end;
    if (end - start > grainAt(end) && halvings++ < MOST_HALVINGS) {
      curve.cover(start, end, scratch.clear());
      if (!scratch.passes(level, side)) return null;
      const middle = (start + end) / 2;
      return search(middle, end) ?? search(start, middle);
    }
    return side * (curve.voltsAt(start) - level) > 0 ? start : null;
  };
  return search(from, to);
}
