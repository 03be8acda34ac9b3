import type { Timeline } from '../../emulator/time/timeline.ts';
import { Areas, grainAt, Span, type Curve } from '../circuit/curves/curve.ts';
import { Formula } from '../circuit/curves/formula.ts';
import { Chunk, CHUNK_CHANGES } from './chunk.ts';
import { longestStay, Window } from './summaries.ts';
import type { Extremes, Trace } from './trace.ts';

/** What the recordings of one bench share. */
export interface Reel {
  readonly timeline: Timeline;
  /** All up to this moment is recorded already, so a run that comes by again writes nothing. */
  readonly keptUntil: number;
  grow(bytes: number): void;
}

/** A trace, with the side that the circuit writes to. */
export class Recording implements Trace {
  bytes = 0;
  private readonly timeline: Timeline;
  private readonly reel: Reel;
  private chunks: Chunk[] = [];
  private last: Chunk;

  constructor(reel: Reel) {
    this.timeline = reel.timeline;
    this.reel = reel;
    this.last = this.addChunk();
    this.last.add(reel.timeline.now, NaN);
  }

  get start(): number {
    return this.chunks[0].times[0];
  }

  /** From now on the voltage is `volts`. NaN is for nothing to record. */
  hold(volts: number): void {
    const { now } = this.timeline;
    if (now <= this.reel.keptUntil) return;
    this.vacate(now);
    const { last } = this;
    const latest = last.count - 1;
    if (latest >= 0 && last.values[latest] === volts && last.isLevel(latest)) return;
    this.roomAt(now).add(now, volts);
  }

  /** From now on the voltage follows `curve`. A formula is copied. */
  follow(curve: Curve): void {
    const { now } = this.timeline;
    if (now <= this.reel.keptUntil) return;
    this.vacate(now);
    const grown = this.roomAt(now).addCurve(now, curve);
    if (grown > 0) this.grow(grown);
  }

  /** Forgets all that is later than the present, after the time line has gone back. */
  cutBack(): void {
    const { now } = this.timeline;
    while (this.chunks.length > 1 && this.last.times[0] > now) {
      this.grow(-this.last.bytes);
      this.chunks.pop();
      this.last = this.chunks[this.chunks.length - 1];
    }
    const { last } = this;
    last.reopen();
    while (last.count > 0 && last.times[last.count - 1] > now) this.grow(-last.pop());
    if (last.count === 0) this.hold(NaN);
  }

  /** Like `follow`, but for a curve that may be the one it was following already. */
  resume(curve: Curve): void {
    const { now } = this.timeline;
    if (now <= this.reel.keptUntil) return;
    this.vacate(now);
    const { last } = this;
    const latest = last.count - 1;
    if (latest < 0 || last.isLevel(latest) || !isSameCurve(last.curveAt(latest), curve, now)) {
      this.follow(curve);
    }
  }

  /** Takes what `other` has recorded in place of its own past. `other` is of no further use. */
  adopt(other: Recording): void {
    this.chunks = other.chunks;
    this.last = other.last;
    this.grow(other.bytes - this.bytes);
  }

  get canForget(): boolean {
    return this.chunks.length > 1;
  }

  /** Where it would start after `forgetOldest`. */
  get oldestEnd(): number {
    return this.chunks[0].end;
  }

  forgetOldest(): void {
    this.grow(-this.chunks.splice(0, 1)[0].bytes);
  }

  voltsAt(seconds: number): number {
    if (!(seconds >= this.start && seconds <= this.timeline.now)) return NaN;
    const chunk = this.chunks[this.chunkAt(seconds)];
    const index = chunk.indexAt(seconds);
    return chunk.isLevel(index) ? chunk.values[index] : chunk.curveAt(index).voltsAt(seconds);
  }

  extremes(from: number, to: number, columns: number): Extremes {
    const { chunks, start, timeline } = this;
    const min = new Float32Array(columns).fill(NaN);
    const max = new Float32Array(columns).fill(NaN);
    const window = new Window(from, to);
    const span = new Span();
    let first = this.chunkAt(from);
    for (let column = 0; column < columns; column++) {
      const left = from + ((to - from) * column) / columns;
      const right = from + ((to - from) * (column + 1)) / columns;
      // A step on the border of two columns belongs to the later one.
      window.from = Math.max(start, left);
      window.to = Math.min(timeline.now, Math.max(left, right - grainAt(right)));
      if (!(window.from <= window.to)) continue;
      while (chunks[first].end <= window.from) first++;
      let last = first;
      while (chunks[last].end <= window.to) last++;
      window.coverChunks(chunks, first, last, span.clear());
      first = last;
      if (span.min > span.max) continue;
      min[column] = span.min;
      max[column] = span.max;
    }
    return { min, max };
  }

  seek(from: number, to: number, volts: number, side: 'above' | 'below'): number | null {
    const isBackward = to < from;
    const window = this.windowOf(Math.min(from, to), Math.max(from, to));
    if (!(window.from <= window.to)) return null;
    const first = this.chunkAt(window.from);
    const last = this.chunkAt(window.to);
    for (let i = 0; i <= last - first; i++) {
      const chunk = this.chunks[isBackward ? last - i : first + i];
      const found = window.seek(chunk, volts, side === 'above' ? 1 : -1, isBackward);
      if (found !== null) return found;
    }
    return null;
  }

  busyUntil(from: number, to: number, volts: number, seconds: number): number {
    const { chunks } = this;
    const last = Math.min(to, this.timeline.now);
    if (from < this.start) return from;
    let reached = from;
    // A stay may span the border of two chunks, so each gets half of the time.
    for (let i = this.chunkAt(from); reached < last && chunks[i].end < Infinity; i++) {
      if (2 * longestStay(chunks[i], volts) >= seconds) break;
      reached = Math.min(last, chunks[i].end);
    }
    return reached;
  }

  /** Over the part of the window that was recorded, and NaN if none was. */
  moments(from: number, to: number): { mean: number; meanSquare: number } {
    const window = this.windowOf(from, to);
    if (!(window.from < window.to)) {
      const volts = window.from === window.to ? this.voltsAt(window.from) : NaN;
      return { mean: volts, meanSquare: volts * volts };
    }
    const areas = new Areas();
    const [first, last] = [this.chunkAt(window.from), this.chunkAt(window.to)];
    const seconds = window.integrateChunks(this.chunks, first, last, areas);
    return { mean: areas.plain / seconds, meanSquare: Math.max(0, areas.squared / seconds) };
  }

  private windowOf(from: number, to: number): Window {
    return new Window(Math.max(from, this.start), Math.min(to, this.timeline.now));
  }

  private chunkAt(seconds: number): number {
    let low = 0;
    for (let high = this.chunks.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.chunks[middle].end > seconds) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** What lasted no time never happened. */
  private vacate(now: number): void {
    const { last } = this;
    if (last.count === 0 || last.times[last.count - 1] !== now) return;
    const freed = last.pop();
    if (freed > 0) this.grow(-freed);
  }

  private roomAt(now: number): Chunk {
    if (this.last.count === CHUNK_CHANGES) {
      this.last.end = now;
      this.last = this.addChunk();
    }
    return this.last;
  }

  private addChunk(): Chunk {
    const chunk = new Chunk();
    this.chunks.push(chunk);
    this.grow(chunk.bytes);
    return chunk;
  }

  private grow(bytes: number): void {
    this.bytes += bytes;
    this.reel.grow(bytes);
  }
}

function isSameCurve(a: Curve, b: Curve, now: number): boolean {
  if (!(a instanceof Formula && b instanceof Formula)) return a === b;
  return a.origin === b.origin && a.level === b.level && a.voltsAt(now) === b.voltsAt(now);
}
