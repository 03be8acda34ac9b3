/** A run of a trace's changes. Each holds from its own time until the next one's. */

import type { Curve } from '../circuit/curves/curve.ts';
import { Formula } from '../circuit/curves/formula.ts';
import { FIRST_FORMULA_KIND, FormulaPool } from './formula-pool.ts';

export const CHUNK_CHANGES = 4096;
/** A leaf of the summary tree stands for so many changes. */
export const LEAF_CHANGES = 16;
/** The least, the greatest, the area and the area of the square. */
export const SUMMARY_SIZE = 4;

/** So many changes are cheaper to read one by one than to reach through the summaries. */
export const NEARBY = 8;

const SUMMARIES_LENGTH = (2 * SUMMARY_SIZE * CHUNK_CHANGES) / LEAF_CHANGES;
/** An estimate for a small object and what it holds. */
const MIX_BYTES = 256;

/** A change's value is volts, or the index of a mix or a loop. The other kinds are formulas. */
const LEVEL = 0;
const MIX = 1;

/** The kinds of every chunk that has no curve yet. */
const ALL_LEVELS = new Uint8Array(CHUNK_CHANGES);

export interface Extent {
  readonly min: number;
  readonly max: number;
}

/** The integrals of a voltage and of its square, over the seconds for which it was recorded. */
export interface Total {
  readonly plain: number;
  readonly squared: number;
  readonly seconds: number;
}

export class Chunk {
  readonly times = new Float64Array(CHUNK_CHANGES);
  readonly values = new Float64Array(CHUNK_CHANGES);
  kinds = ALL_LEVELS;
  count = 0;
  /** When the next chunk begins. Until there is one, the last change may still be replaced. */
  end = Infinity;
  /** Copies of the root's summary, which a wide window reads without touching the tree. */
  extent: Extent | null = null;
  total: Total | null = null;
  /** The longest that a full chunk stays on one side of a threshold, the last one asked about. */
  stay: { readonly volts: number; readonly seconds: number } | null = null;
  private readonly formulas = new FormulaPool();
  private readonly mixes: Curve[] = [];
  private mixBytes = 0;
  private tree: Float64Array | null = null;
  /** What `indexAt` found last. A reader mostly asks for a moment just after the one before. */
  private found = 0;

  /** It counts the summaries from the start, so that looking never decides what is forgotten. */
  get bytes(): number {
    const curves = this.formulas.bytes + this.mixBytes;
    const kinds = this.kinds === ALL_LEVELS ? 0 : CHUNK_CHANGES;
    return 8 * (2 * CHUNK_CHANGES + SUMMARIES_LENGTH) + kinds + curves;
  }

  /** A binary tree with its root at 1, filled in as it is read. NaN marks what is not known yet. */
  get summaries(): Float64Array {
    return (this.tree ??= new Float64Array(SUMMARIES_LENGTH).fill(NaN));
  }

  isLevel(index: number): boolean {
    return this.kinds[index] === LEVEL;
  }

  isMix(index: number): boolean {
    return this.kinds[index] === MIX;
  }

  /** For a change that is not a level. A formula is good until the next call. */
  curveAt(index: number): Curve {
    return this.isMix(index) ? this.mixes[this.values[index]] : this.formulas.unpack(this, index);
  }

  /** When a change gives way to the next. */
  endOf(index: number): number {
    return index + 1 < this.count ? this.times[index + 1] : this.end;
  }

  /** The last change at or before `seconds`, or the first. */
  indexAt(seconds: number): number {
    const { times, count, found } = this;
    const isAhead = found < count && times[found] <= seconds;
    let low = isAhead ? found : 0;
    let high =
      isAhead && low + NEARBY < count && times[low + NEARBY] > seconds ? low + NEARBY : count;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (times[middle] <= seconds) low = middle;
      else high = middle;
    }
    return (this.found = low);
  }

  add(seconds: number, value: number): void {
    this.times[this.count] = seconds;
    this.values[this.count++] = value;
  }

  /** Returns how many bytes it grew by. */
  addCurve(seconds: number, curve: Curve): number {
    const before = this.bytes;
    if (this.kinds === ALL_LEVELS) this.kinds = new Uint8Array(CHUNK_CHANGES);
    if (curve instanceof Formula) {
      this.times[this.count] = seconds;
      this.formulas.pack(curve, this, this.count++);
    } else {
      this.kinds[this.count] = MIX;
      this.add(seconds, this.mixes.push(curve) - 1);
      this.mixBytes += curve.bytes ?? MIX_BYTES;
    }
    return this.bytes - before;
  }

  /** Forgets the last change. Returns how many bytes that frees. */
  pop(): number {
    const index = --this.count;
    const kind = this.kinds[index];
    if (kind >= FIRST_FORMULA_KIND) this.formulas.release(this, index);
    this.kinds[index] = LEVEL;
    if (kind !== MIX) return 0;
    const bytes = this.mixes.pop()?.bytes ?? MIX_BYTES;
    this.mixBytes -= bytes;
    return bytes;
  }

  /** Makes it the last chunk again, whose summaries may reach past its changes. */
  reopen(): void {
    this.end = Infinity;
    this.tree = null;
    this.extent = this.total = this.stay = null;
  }
}
