/**
 * A parabola plus decaying sinusoids: the form of everything that a circuit does between two
 * events. With t counted from `origin`, it is
 *
 *     level + slope t + bend t² + Σ Re((real + i imaginary) e^((rate + i omega) t))
 *
 * No rate is positive. A formula is plain data, and is rewritten in place at each event.
 */

import type { Stretch } from '../waveform.ts';
import { grainAt, type Areas, type Curve, type Side, type Span, type Sum } from './curve.ts';
import { integrateFormula, termArea } from './integral.ts';

const TERM_SIZE = 4;
const PEAK_TOLERANCE_VOLTS = 1e-6;
const MOST_PEAK_SPLITS = 400;
const MOST_APPROACH_STEPS = 200;

export class Formula implements Curve, Sum {
  origin = 0;
  /** It holds no further than this. */
  until = Infinity;
  level = 0;
  slope = 0;
  bend = 0;
  /** Rate, omega, real and imaginary part of each term. Only the first `size` numbers count. */
  terms: number[] = [];
  size = 0;

  begin(origin: number, level: number, until = Infinity): this {
    this.origin = origin;
    this.until = until;
    this.level = level;
    this.slope = 0;
    this.bend = 0;
    this.size = 0;
    return this;
  }

  clone(): Formula {
    return Object.assign(new Formula(), this, { terms: this.terms.slice(0, this.size) });
  }

  get isLevel(): boolean {
    return this.size === 0 && this.slope === 0 && this.bend === 0;
  }

  /** Its value at the origin. */
  get first(): number {
    let volts = this.level;
    for (let i = 0; i < this.size; i += TERM_SIZE) volts += this.terms[i + 2];
    return volts;
  }

  get isOneDecay(): boolean {
    return this.size === TERM_SIZE && this.terms[1] === 0 && this.slope === 0 && this.bend === 0;
  }

  addTerm(rate: number, omega: number, real: number, imaginary: number): void {
    if (rate === 0 && omega === 0) {
      this.level += real;
    } else if (real !== 0 || imaginary !== 0) {
      const { terms, size } = this;
      terms[size] = rate;
      terms[size + 1] = omega;
      terms[size + 2] = real;
      terms[size + 3] = imaginary;
      this.size = size + TERM_SIZE;
    }
  }

  /** Adds up the terms that differ only in size. The bounds of a small difference need that. */
  mergeTerms(): this {
    const { terms, size } = this;
    this.size = 0;
    for (let i = 0; i < size; i += TERM_SIZE) {
      let like = 0;
      while (like < this.size && (terms[like] !== terms[i] || terms[like + 1] !== terms[i + 1])) {
        like += TERM_SIZE;
      }
      if (like === this.size) {
        this.addTerm(terms[i], terms[i + 1], terms[i + 2], terms[i + 3]);
      } else {
        terms[like + 2] += terms[i + 2];
        terms[like + 3] += terms[i + 3];
      }
    }
    return this;
  }

  /** The stretch must begin at the origin. */
  addStretch({ until, volts, slope, amplitude, omega, phase }: Stretch, gain: number): void {
    const peak = gain * amplitude;
    this.until = Math.min(this.until, Math.max(until, this.origin + grainAt(this.origin)));
    this.level += gain * volts;
    this.slope += gain * slope;
    if (peak !== 0) this.addTerm(0, omega, peak * Math.sin(phase), -peak * Math.cos(phase));
  }

  addTo(sum: Sum, gain: number): void {
    const { terms, slope, bend } = this;
    const t = sum.origin - this.origin;
    sum.until = Math.min(sum.until, this.until);
    sum.level += gain * (this.level + t * (slope + t * bend));
    sum.slope += gain * (slope + 2 * t * bend);
    sum.bend += gain * bend;
    for (let i = 0; i < this.size; i += TERM_SIZE) {
      const scale = gain * Math.exp(terms[i] * t);
      const cos = scale * Math.cos(terms[i + 1] * t);
      const sin = scale * Math.sin(terms[i + 1] * t);
      const real = terms[i + 2] * cos - terms[i + 3] * sin;
      sum.addTerm(terms[i], terms[i + 1], real, terms[i + 2] * sin + terms[i + 3] * cos);
    }
  }

  voltsAt(seconds: number): number {
    const { terms, size } = this;
    const t = seconds - this.origin;
    let volts = this.level + t * (this.slope + t * this.bend);
    for (let i = 0; i < size; i += TERM_SIZE) {
      const angle = terms[i + 1] * t;
      const swing =
        angle === 0
          ? terms[i + 2]
          : terms[i + 2] * Math.cos(angle) - terms[i + 3] * Math.sin(angle);
      volts += t === 0 ? swing : swing * Math.exp(terms[i] * t);
    }
    return volts;
  }

  cover(from: number, to: number, span: Span): void {
    const first = this.voltsAt(from);
    const last = this.voltsAt(to);
    span.include(first);
    span.include(last);
    if (this.isOneDecay) return;
    span.include(this.peak(from, to, first, last, 1));
    span.include(this.peak(from, to, first, last, -1));
  }

  /** Sets loose bounds on all that it does from its origin to its end. */
  enclose(bounds: { min: number; max: number }): void {
    const { terms, size, slope, bend } = this;
    const seconds = this.until - this.origin;
    const rise = slope === 0 ? 0 : slope * seconds;
    const bow = bend === 0 ? 0 : bend * seconds * seconds;
    let min = this.level + Math.min(0, rise) + Math.min(0, bow);
    let max = this.level + Math.max(0, rise) + Math.max(0, bow);
    for (let i = 0; i < size; i += TERM_SIZE) {
      const real = terms[i + 2];
      const amplitude = terms[i + 1] === 0 ? 0 : this.envelope(i, 0);
      min += Math.min(real, -amplitude);
      max += Math.max(real, amplitude);
    }
    bounds.min = min;
    bounds.max = max;
  }

  /** The integral of the voltage alone from the origin, which is cheaper than `integrate`. */
  areaUntil(seconds: number): number {
    const { terms } = this;
    const t = seconds - this.origin;
    let area = t * (this.level + t * (this.slope / 2 + (t * this.bend) / 3));
    for (let i = 0; i < this.size && t !== 0; i += TERM_SIZE) {
      area += termArea(terms[i], terms[i + 1], terms[i + 2], terms[i + 3], t);
    }
    return area;
  }

  integrate(from: number, to: number, areas: Areas): void {
    shifted.begin(from, 0);
    this.addTo(shifted, 1);
    integrateFormula(shifted, to - from, areas);
  }

  /**
   * Each step is the longest in which the voltage cannot reach the level, given its slope and a
   * bound on its curvature. So no crossing is skipped, and the steps close in on one quadratically.
   */
  approach(from: number, to: number, level: number, side: Side): number {
    const end = Math.min(to, this.until);
    let seconds = from;
    let least = 0;
    for (let steps = 0; steps < MOST_APPROACH_STEPS; steps++) {
      if (seconds > end || !(this.bound(seconds, end, side) > side * level)) return Infinity;
      const gap = side * (level - this.voltsAt(seconds));
      if (gap < 0) return seconds;
      const step = this.safeStep(seconds, gap, side);
      // The last steps are lost in rounding, so they double until the computed voltage is across.
      least = step > least ? grainAt(seconds) : 2 * least;
      if (seconds === end || step === Infinity) return Infinity;
      seconds = Math.min(end, seconds + Math.max(step, least));
    }
    return seconds;
  }

  private safeStep(seconds: number, gap: number, side: Side): number {
    const slope = side * this.slopeAt(seconds);
    if (this.isOneDecay) {
      const share = (gap * this.terms[0]) / slope;
      return slope > 0 && share > -1 ? Math.log1p(share) / this.terms[0] : Infinity;
    }
    const curvature = this.curvatureAfter(seconds);
    const root = Math.sqrt(slope * slope + 2 * curvature * gap);
    if (slope > 0) return (2 * gap) / (slope + root);
    return curvature > 0 ? (root - slope) / curvature : Infinity;
  }

  private slopeAt(seconds: number): number {
    const { terms, size } = this;
    const t = seconds - this.origin;
    let slope = this.slope + 2 * t * this.bend;
    for (let i = 0; i < size; i += TERM_SIZE) {
      const rate = terms[i];
      const omega = terms[i + 1];
      const real = rate * terms[i + 2] - omega * terms[i + 3];
      const imaginary = rate * terms[i + 3] + omega * terms[i + 2];
      const swing =
        omega === 0 ? real : real * Math.cos(omega * t) - imaginary * Math.sin(omega * t);
      slope += swing * Math.exp(rate * t);
    }
    return slope;
  }

  /** No second derivative from `seconds` on is larger. */
  private curvatureAfter(seconds: number): number {
    const { terms, size } = this;
    const t = seconds - this.origin;
    let curvature = 2 * Math.abs(this.bend);
    for (let i = 0; i < size; i += TERM_SIZE) {
      curvature += (terms[i] ** 2 + terms[i + 1] ** 2) * this.envelope(i, t);
    }
    return curvature;
  }

  private envelope(term: number, t: number): number {
    const { terms } = this;
    const amplitude = Math.sqrt(terms[term + 2] ** 2 + terms[term + 3] ** 2);
    return t === 0 ? amplitude : amplitude * Math.exp(terms[term] * t);
  }

  /** From `from` to `to`, which may be infinite, `side` times the voltage is no greater. */
  private bound(from: number, to: number, side: Side): number {
    const { terms, size } = this;
    const start = from - this.origin;
    const end = to - this.origin;
    const slope = side * this.slope;
    const bend = side * this.bend;
    let bound = side * this.level;
    if (bend !== 0) {
      const top = Math.min(end, Math.max(start, bend < 0 ? -slope / (2 * bend) : end));
      bound += Math.max(start * (slope + start * bend), top * (slope + top * bend));
    } else if (slope !== 0) {
      bound += slope * (slope > 0 ? end : start);
    }
    for (let i = 0; i < size; i += TERM_SIZE) {
      if (terms[i + 1] !== 0 || side * terms[i + 2] > 0) bound += this.envelope(i, start);
      else if (end < Infinity) bound -= this.envelope(i, end);
    }
    return bound;
  }

  /** The extreme on one side, by halving only where the bounds leave room for a higher one. */
  private peak(from: number, to: number, first: number, last: number, side: Side): number {
    let best = Math.max(side * first, side * last);
    let splits = 0;
    const climb = (start: number, end: number, left: number, right: number): void => {
      const sag = (this.curvatureAfter(start) * (end - start) ** 2) / 8;
      const isMonotonic = Math.abs(right - left) >= 4 * sag;
      const enough = best + PEAK_TOLERANCE_VOLTS;
      if (isMonotonic || Math.max(left, right) + sag <= enough) return;
      if (this.bound(start, end, side) <= enough || splits++ > MOST_PEAK_SPLITS) return;
      const middle = (start + end) / 2;
      const centre = side * this.voltsAt(middle);
      best = Math.max(best, centre);
      const lead = this.bound(start, middle, side) - this.bound(middle, end, side);
      const isLeftFirst = Math.abs(lead) > PEAK_TOLERANCE_VOLTS ? lead > 0 : left >= right;
      if (isLeftFirst) climb(start, middle, left, centre);
      climb(middle, end, centre, right);
      if (!isLeftFirst) climb(start, middle, left, centre);
    };
    climb(from, to, side * first, side * last);
    return side * best;
  }
}

const shifted = new Formula();
