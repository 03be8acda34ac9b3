import { Areas, confirm, grainAt, Span, type Curve, type Side, type Sum } from './curve.ts';
import { Formula } from './formula.ts';

const MOST_APPROACH_STRETCHES = 256;
/** A search that has passed over this much time leaves the rest for later. */
const LONG_SECONDS = 60;
/** Over more stretches than this, the extremes of a sum are taken as the sum of the extremes. */
const MOST_COVERED_STRETCHES = 32;
/** Unless it repeats within so many. */
export const MOST_PERIOD_STRETCHES = 1024;
/** Over more stretches than this, one waveform or the square of a sum is averaged from samples. */
const MOST_INTEGRATED_STRETCHES = 4096;
/** Corners of two parts that are this close differ by rounding alone. */
const SLIVER_GRAINS = 16;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const piece = new Formula();
const reach = new Span();

/** A sum of parts with corners, which is read from corner to corner. It is immutable. */
export abstract class Composite implements Curve {
  /** Both are worked out when first needed. `extremes` is null if a period is too long to search. */
  private period: number | undefined;
  private extremes: Span | null | undefined;

  abstract voltsAt(seconds: number): number;
  abstract addTo(sum: Sum, gain: number): void;
  /** Whether just one part moves. */
  protected abstract get isSingle(): boolean;
  protected abstract findPeriod(): number;
  /** Includes the sums of the parts' extremes. */
  protected abstract enclose(from: number, to: number, span: Span): void;
  /** Each part repeats by itself, so its area needs no samples. */
  protected abstract areaByParts(from: number, to: number): number;

  get periodSeconds(): number {
    return (this.period ??= this.findPeriod());
  }

  cover(from: number, to: number, span: Span): void {
    if (this.isSingle) return this.enclose(from, to, span);
    if (this.extremes && to - from >= this.periodSeconds) {
      span.include(this.extremes.min);
      span.include(this.extremes.max);
      return;
    }
    const end = Math.min(to, from + this.periodSeconds);
    const reached = this.coverStretches(from, end, MOST_COVERED_STRETCHES, span);
    if (reached > end) return;
    if (this.extremes === undefined) this.extremes = this.extremesOfPeriod(from);
    if (this.extremes === null) this.enclose(reached, to, span);
    else if (span.min > this.extremes.min || span.max < this.extremes.max) {
      this.coverStretches(reached, end, Infinity, span);
    }
  }

  integrate(from: number, to: number, areas: Areas): void {
    const periods = Math.floor((to - from) / this.periodSeconds);
    if (periods > 0) {
      const one = this.areasOf(from, from + this.periodSeconds);
      areas.plain += periods * one.plain;
      areas.squared += periods * one.squared;
    }
    const rest = this.areasOf(periods > 0 ? from + periods * this.periodSeconds : from, to);
    areas.plain += rest.plain;
    areas.squared += rest.squared;
  }

  approach(from: number, to: number, level: number, side: Side): number {
    const end = Math.min(to, from + 2 * this.periodSeconds);
    const isAcross = (seconds: number) => side * (this.voltsAt(seconds) - level) > 0;
    let start = from;
    for (let count = 0; count < MOST_APPROACH_STRETCHES; count++) {
      if (isAcross(start)) return start;
      const { until } = this.pieceAt(start);
      const found = piece.approach(start, end, level, side);
      if (found < until) return Math.min(until, confirm(found, isAcross));
      if (until > end || until === Infinity) return Infinity;
      start = count < 2 ? until : this.skip(until, until - start, end, level, side);
      if (start - until > LONG_SECONDS) break;
    }
    return start;
  }

  private pieceAt(seconds: number): Formula {
    this.addTo(piece.begin(seconds, 0), 1);
    return piece;
  }

  /** Returns where the last of them ends. */
  private coverStretches(from: number, to: number, most: number, span: Span): number {
    let start = from;
    for (let count = 0; count < most && start <= to; count++) {
      const { until } = this.pieceAt(start);
      const isSliver = until - start < SLIVER_GRAINS * grainAt(start) && (count > 0 || until <= to);
      if (!isSliver) piece.cover(start, Math.min(until, to), span);
      start = until;
    }
    return start;
  }

  private extremesOfPeriod(from: number): Span | null {
    if (this.periodSeconds === Infinity) return null;
    const span = new Span();
    const end = from + this.periodSeconds;
    return this.coverStretches(from, end, MOST_PERIOD_STRETCHES + 1, span) > end ? span : null;
  }

  /** Passes over ever longer times in which the level is out of reach. */
  private skip(from: number, stride: number, end: number, level: number, side: Side): number {
    let start = from;
    for (let leaps = 0; leaps < 48 && start - from <= LONG_SECONDS; leaps++) {
      const next = Math.min(end, start + stride * 2 ** leaps);
      this.enclose(start, next, reach.clear());
      if (reach.passes(level, side)) break;
      if (next === end) return Infinity;
      start = next;
    }
    return start;
  }

  private areasOf(from: number, to: number): Areas {
    const areas = new Areas();
    let start = from;
    for (let count = 0; start < to && count < MOST_INTEGRATED_STRETCHES; count++) {
      const end = Math.min(to, this.pieceAt(start).until);
      piece.integrate(start, end, areas);
      start = end;
    }
    const width = (to - start) / MOST_INTEGRATED_STRETCHES;
    for (let i = 0; width > 0 && i < MOST_INTEGRATED_STRETCHES; i++) {
      areas.add(this.voltsAt(start + (i + ((i * i * GOLDEN_RATIO) % 1)) * width), width);
    }
    if (width > 0 && !this.isSingle) areas.plain = this.areaByParts(from, to);
    return areas;
  }
}
