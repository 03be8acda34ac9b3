/**
 * Reads a window of one chunk through its summary tree, so that the cost follows the logarithm of
 * the number of changes. A node is given by its number, its first change and how many it spans.
 */

import {
  Areas,
  firstBeyond,
  grainAt,
  lastBeyond,
  Span,
  type Side,
} from '../circuit/curves/curve.ts';
import {
  CHUNK_CHANGES,
  LEAF_CHANGES,
  NEARBY,
  SUMMARY_SIZE,
  type Chunk,
  type Extent,
  type Total,
} from './chunk.ts';

const LEAVES = CHUNK_CHANGES / LEAF_CHANGES;
/** A search tries so many changes before it turns to the tree. A mix can be slow to search. */
const NEXT_CHANGES = 3;

const MIN = 0;
const MAX = 1;
const AREA = 2;
const SQUARED_AREA = 3;

/** The last moment of a change, just before the next one's first. */
function lastMoment(chunk: Chunk, index: number, to: number): number {
  const end = chunk.endOf(index);
  return end > to ? to : Math.max(chunk.times[index], end - grainAt(end));
}

/** One question about the times from `from` to `to`, both included. */
export class Window {
  from: number;
  to: number;
  /** How many times with nothing recorded it has met. A node that holds one keeps no areas. */
  private gaps = 0;

  constructor(from: number, to: number) {
    this.from = from;
    this.to = to;
  }

  /** `chunks` from `first` to `last` are those that the window touches. */
  coverChunks(chunks: readonly Chunk[], first: number, last: number, span: Span): void {
    for (let i = first + 1; i < last; i++) {
      const { min, max } = extentOf(chunks[i]);
      span.include(min);
      span.include(max);
    }
    this.coverBorder(chunks[first], span);
    if (last > first) this.coverBorder(chunks[last], span);
  }

  private coverBorder(chunk: Chunk, span: Span): void {
    const extent = chunk.end < Infinity ? extentOf(chunk) : null;
    const isMoot = () => extent !== null && isWithin(extent.min, extent.max, span);
    if (isMoot()) return;
    const first = chunk.indexAt(this.from);
    if (first + NEARBY >= chunk.count || chunk.times[first + NEARBY] > this.to) {
      return this.coverChanges(chunk, span, first, NEARBY);
    }
    // Of a steady signal, a few changes hold all that there is to find.
    if (chunk.isLevel(first)) this.coverChanges(chunk, span, first, 2);
    else this.coverLeafAfter(chunk, span, first);
    if (!isMoot()) this.cover(chunk, span);
  }

  private coverLeafAfter(chunk: Chunk, span: Span, index: number): void {
    const leaf = Math.floor(index / LEAF_CHANGES) + 1;
    if (leaf < LEAVES) this.cover(chunk, span, LEAVES + leaf, leaf * LEAF_CHANGES, LEAF_CHANGES);
  }

  private cover(chunk: Chunk, span: Span, node = 1, first = 0, width = CHUNK_CHANGES): void {
    if (this.misses(chunk, first, width)) return;
    if (isFinished(chunk, first, width)) {
      const at = summarizeExtremes(chunk, node, first, width);
      const { summaries } = chunk;
      if (isWithin(summaries[at + MIN], summaries[at + MAX], span)) return;
      if (this.holds(chunk, first, width)) {
        span.include(summaries[at + MIN]);
        span.include(summaries[at + MAX]);
        return;
      }
    }
    if (width === LEAF_CHANGES) {
      this.coverChanges(chunk, span, first, LEAF_CHANGES);
    } else {
      const half = width >> 1;
      // The half that lies further inside goes first: what it finds often makes the other moot.
      const lead = chunk.times[first] < this.from ? 1 : 0;
      this.cover(chunk, span, 2 * node + lead, first + lead * half, half);
      this.cover(chunk, span, 2 * node + 1 - lead, first + (1 - lead) * half, half);
    }
  }

  coverChanges(chunk: Chunk, span: Span, first: number, count: number): void {
    const { times, values } = chunk;
    const last = Math.min(chunk.count, first + count);
    for (let i = first; i < last && times[i] <= this.to; i++) {
      if (chunk.endOf(i) <= this.from) continue;
      if (chunk.isLevel(i)) span.include(values[i]);
      else chunk.curveAt(i).cover(this.startOf(chunk, i), lastMoment(chunk, i, this.to), span);
    }
  }

  /** `chunks` from `first` to `last` are those that the window touches. Returns the seconds recorded. */
  integrateChunks(chunks: readonly Chunk[], first: number, last: number, areas: Areas): number {
    let seconds = this.integrate(chunks[first], areas);
    for (let i = first + 1; i < last; i++) {
      const total = (chunks[i].total ??= this.totalOf(chunks[i]));
      areas.plain += total.plain;
      areas.squared += total.squared;
      seconds += total.seconds;
    }
    return last > first ? seconds + this.integrate(chunks[last], areas) : seconds;
  }

  private totalOf(chunk: Chunk): Total {
    const areas = new Areas();
    const seconds = this.integrate(chunk, areas);
    return { plain: areas.plain, squared: areas.squared, seconds };
  }

  /** Returns the seconds for which a voltage was recorded. */
  private integrate(
    chunk: Chunk,
    areas: Areas,
    node = 1,
    first = 0,
    width = CHUNK_CHANGES,
  ): number {
    if (this.misses(chunk, first, width)) return 0;
    const isWhole = isFinished(chunk, first, width) && this.holds(chunk, first, width);
    const at = node * SUMMARY_SIZE;
    const seconds = isWhole ? chunk.endOf(first + width - 1) - chunk.times[first] : NaN;
    if (isWhole && !Number.isNaN(chunk.summaries[at + AREA])) {
      areas.plain += chunk.summaries[at + AREA];
      areas.squared += chunk.summaries[at + SQUARED_AREA];
      return seconds;
    }
    const own = new Areas();
    const half = width >> 1;
    const gaps = this.gaps;
    const recorded =
      width === LEAF_CHANGES
        ? this.integrateLeaf(chunk, own, first)
        : this.integrate(chunk, own, 2 * node, first, half) +
          this.integrate(chunk, own, 2 * node + 1, first + half, half);
    areas.plain += own.plain;
    areas.squared += own.squared;
    if (!isWhole || this.gaps > gaps) return recorded;
    chunk.summaries[at + AREA] = own.plain;
    chunk.summaries[at + SQUARED_AREA] = own.squared;
    return seconds;
  }

  /** The first moment beyond `level`, or with `isBackward` the last. */
  seek(chunk: Chunk, level: number, side: Side, isBackward: boolean): number | null {
    if (!isBackward && chunk.times[0] <= this.from) {
      // Whoever walks from edge to edge finds the next one a change or two on.
      const first = chunk.indexAt(this.from);
      for (let i = first; i < first + NEXT_CHANGES && !chunk.isMix(i); i++) {
        if (i >= chunk.count || chunk.times[i] > this.to) return null;
        const found = this.seekChange(chunk, i, level, side, false);
        if (found !== null) return found;
      }
    }
    return this.seekNode(chunk, level, side, isBackward);
  }

  private seekNode(
    chunk: Chunk,
    level: number,
    side: Side,
    isBackward: boolean,
    node = 1,
    first = 0,
    width = CHUNK_CHANGES,
  ): number | null {
    if (this.misses(chunk, first, width)) return null;
    if (isFinished(chunk, first, width)) {
      const at = summarizeExtremes(chunk, node, first, width);
      if (!(side * (chunk.summaries[at + (side > 0 ? MAX : MIN)] - level) > 0)) return null;
    }
    const parts = width === LEAF_CHANGES ? LEAF_CHANGES : 2;
    const each = width / parts;
    for (let i = 0; i < parts; i++) {
      const part = isBackward ? parts - 1 - i : i;
      const found =
        each === 1
          ? this.seekChange(chunk, first + part, level, side, isBackward)
          : this.seekNode(
              chunk,
              level,
              side,
              isBackward,
              2 * node + part,
              first + part * each,
              each,
            );
      if (found !== null) return found;
    }
    return null;
  }

  private integrateLeaf(chunk: Chunk, areas: Areas, first: number): number {
    let recorded = 0;
    for (let i = first; i < Math.min(chunk.count, first + LEAF_CHANGES); i++) {
      const start = this.startOf(chunk, i);
      const end = Math.min(this.to, chunk.endOf(i));
      if (end <= start) continue;
      if (Number.isNaN(chunk.values[i])) {
        this.gaps++;
        continue;
      }
      if (chunk.isLevel(i)) areas.add(chunk.values[i], end - start);
      else chunk.curveAt(i).integrate(start, end, areas);
      recorded += end - start;
    }
    return recorded;
  }

  private seekChange(
    chunk: Chunk,
    index: number,
    level: number,
    side: Side,
    isBackward: boolean,
  ): number | null {
    if (this.misses(chunk, index, 1)) return null;
    const start = this.startOf(chunk, index);
    const end = Math.max(start, lastMoment(chunk, index, this.to));
    if (!chunk.isLevel(index)) {
      return (isBackward ? lastBeyond : firstBeyond)(chunk.curveAt(index), start, end, level, side);
    }
    if (!(side * (chunk.values[index] - level) > 0)) return null;
    return isBackward ? end : start;
  }

  private startOf(chunk: Chunk, index: number): number {
    return Math.max(this.from, chunk.times[index]);
  }

  private misses(chunk: Chunk, first: number, width: number): boolean {
    if (first >= chunk.count) return true;
    return chunk.times[first] > this.to || chunk.endOf(first + width - 1) <= this.from;
  }

  private holds(chunk: Chunk, first: number, width: number): boolean {
    return chunk.times[first] >= this.from && chunk.endOf(first + width - 1) <= this.to;
  }
}

/** Extremes are given in single precision, so a difference that is lost there is not sought. */
function isWithin(min: number, max: number, span: Span): boolean {
  return !(Math.fround(min) < Math.fround(span.min) || Math.fround(max) > Math.fround(span.max));
}

/** The longest that a full chunk stays on one side of `volts`, if it is all levels and crosses it. */
export function longestStay(chunk: Chunk, volts: number): number {
  if (chunk.stay?.volts === volts) return chunk.stay.seconds;
  const { times, values, count } = chunk;
  let [seconds, since] = [0, times[0]];
  for (let i = 0; i < count && seconds < Infinity; i++) {
    if (i > 0 && values[i] > volts !== values[i - 1] > volts) since = times[i];
    const isKnown = chunk.isLevel(i) && !Number.isNaN(values[i]);
    seconds = isKnown ? Math.max(seconds, chunk.endOf(i) - since) : Infinity;
  }
  if (since === times[0]) seconds = Infinity;
  chunk.stay = { volts, seconds };
  return seconds;
}

/** The last change may yet be replaced, and then the one before it lasts longer. */
function isFinished(chunk: Chunk, first: number, width: number): boolean {
  return chunk.end < Infinity || first + width + 1 < chunk.count;
}

/** The extremes of a full chunk, which are NaN if nothing was recorded in it. */
function extentOf(chunk: Chunk): Extent {
  if (chunk.extent === null) {
    const at = summarizeExtremes(chunk, 1, 0, CHUNK_CHANGES);
    chunk.extent = { min: chunk.summaries[at + MIN], max: chunk.summaries[at + MAX] };
  }
  return chunk.extent;
}

const ALL_TIME = new Window(-Infinity, Infinity);
const leafSpan = new Span();

/** Returns where the node's summary lies. With nothing recorded, its extremes stay NaN. */
function summarizeExtremes(chunk: Chunk, node: number, first: number, width: number): number {
  const { summaries } = chunk;
  const at = node * SUMMARY_SIZE;
  if (!Number.isNaN(summaries[at + MIN])) return at;
  if (width === LEAF_CHANGES) {
    ALL_TIME.coverChanges(chunk, leafSpan.clear(), first, LEAF_CHANGES);
  } else {
    const half = width >> 1;
    const left = summarizeExtremes(chunk, 2 * node, first, half);
    const right = summarizeExtremes(chunk, 2 * node + 1, first + half, half);
    leafSpan.clear();
    for (const child of [left, right]) {
      leafSpan.include(summaries[child + MIN]);
      leafSpan.include(summaries[child + MAX]);
    }
  }
  if (leafSpan.min <= leafSpan.max) {
    summaries[at + MIN] = leafSpan.min;
    summaries[at + MAX] = leafSpan.max;
  }
  return at;
}
