import { Areas, confirm, Span, type Curve, type Side, type Sum } from './curve.ts';
import type { Formula } from './formula.ts';

/** An estimate for a formula with a term or two. */
const PIECE_BYTES = 320;

/** One period of formulas, over and over: what a filter makes of a square wave once it has settled. */
export class Loop implements Curve {
  readonly periodSeconds: number;
  readonly bytes: number;
  private readonly start: number;
  /** Each is moved to the period that is asked about, which changes nothing that can be seen. */
  private readonly pieces: readonly Formula[];
  /** When each piece begins, from the start of its period. */
  private readonly offsets: Float64Array;
  private readonly extremes = new Span();
  private areas: Areas | null = null;

  /** It takes the pieces of its first period for its own. */
  constructor(pieces: readonly Formula[], periodSeconds: number) {
    this.periodSeconds = periodSeconds;
    this.bytes = PIECE_BYTES * (pieces.length + 1);
    this.start = pieces[0].origin;
    this.pieces = pieces;
    this.offsets = Float64Array.from(pieces, ({ origin }) => origin - this.start);
    for (const piece of this.firstPeriod()) piece.cover(piece.origin, piece.until, this.extremes);
  }

  /** Each piece is good until the next. */
  *firstPeriod(): Generator<Formula> {
    for (let index = 0; index < this.pieces.length; index++) yield this.piece(index);
  }

  voltsAt(seconds: number): number {
    return this.piece(this.indexAt(seconds)).voltsAt(seconds);
  }

  addTo(sum: Sum, gain: number): void {
    this.piece(this.indexAt(sum.origin)).addTo(sum, gain);
  }

  cover(from: number, to: number, span: Span): void {
    if (to - from >= this.periodSeconds) {
      span.include(this.extremes.min);
      span.include(this.extremes.max);
      return;
    }
    for (let index = this.indexAt(from); this.timeOf(index) <= to; index++) {
      const piece = this.piece(index);
      piece.cover(Math.max(from, piece.origin), Math.min(to, piece.until), span);
    }
  }

  integrate(from: number, to: number, areas: Areas): void {
    const { start, periodSeconds } = this;
    const periods = Math.floor((to - from) / periodSeconds);
    if (periods > 0) {
      this.areas ??= this.addAreas(start, start + periodSeconds, new Areas());
      areas.plain += periods * this.areas.plain;
      areas.squared += periods * this.areas.squared;
    }
    this.addAreas(from + periods * periodSeconds, to, areas);
  }

  approach(from: number, to: number, level: number, side: Side): number {
    if (!this.extremes.passes(level, side)) return Infinity;
    const first = this.indexAt(from);
    for (let index = first; index <= first + this.pieces.length; index++) {
      const piece = this.piece(index);
      const { origin, until } = piece;
      if (origin > to) break;
      const found = piece.approach(Math.max(from, origin), to, level, side);
      if (found >= until) continue;
      const isAcross = (seconds: number) => side * (this.voltsAt(seconds) - level) > 0;
      return Math.min(until, confirm(found, isAcross));
    }
    return Infinity;
  }

  private addAreas(from: number, to: number, areas: Areas): Areas {
    for (let index = this.indexAt(from); this.timeOf(index) < to; index++) {
      const piece = this.piece(index);
      piece.integrate(Math.max(from, piece.origin), Math.min(to, piece.until), areas);
    }
    return areas;
  }

  /** Pieces are numbered through all periods. */
  private timeOf(index: number): number {
    const { offsets } = this;
    const period = Math.floor(index / offsets.length);
    return this.start + period * this.periodSeconds + offsets[index - period * offsets.length];
  }

  /** It agrees exactly with `timeOf`. */
  private indexAt(seconds: number): number {
    const period = Math.floor((seconds - this.start) / this.periodSeconds);
    let low = Math.max(0, period - 1) * this.pieces.length;
    for (let high = (period + 2) * this.pieces.length; high - low > 1;) {
      const middle = Math.floor((low + high) / 2);
      if (this.timeOf(middle) <= seconds) low = middle;
      else high = middle;
    }
    return low;
  }

  private piece(index: number): Formula {
    const { pieces } = this;
    const piece = pieces[index - Math.floor(index / pieces.length) * pieces.length];
    piece.origin = this.timeOf(index);
    piece.until = this.timeOf(index + 1);
    return piece;
  }
}
