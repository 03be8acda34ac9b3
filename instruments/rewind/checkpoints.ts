/**
 * The snapshots of one run, in order of time. They are spaced by the real time that the run took
 * between them, since that is what it costs to reach a moment.
 */

import { bytesOf } from '../../emulator/plain-data.ts';
import type { BenchSnapshot } from '../bench/bench.ts';

export interface Checkpoint {
  readonly seconds: number;
  readonly snapshot: BenchSnapshot;
  /** How many entries of the journal had been made. */
  readonly entries: number;
  /** The real time that the run took from the checkpoint before. */
  workMs: number;
}

/** Rather than leave a wider gap, the oldest checkpoint goes. */
export const WIDEST_GAP_MS = 1000;
/** Beyond so many, one goes whenever the gap that it leaves is a small share of its distance. */
const PLENTY = 128;
const SMALL_LOSS = 1 / 16;
/** Sizing a snapshot costs more than taking it, and one is much like the last. */
const SIZED_EVERY = 64;

export class Checkpoints {
  private readonly capBytes: number;
  private list: Checkpoint[] = [];
  private bytesEach = 0;
  private added = 0;

  constructor(capBytes: number) {
    this.capBytes = capBytes;
  }

  get bytes(): number {
    return this.list.length * this.bytesEach;
  }

  get oldest(): Checkpoint {
    return this.list[0];
  }

  /** The last that is not later than `seconds`, or else the oldest. */
  at(seconds: number): Checkpoint {
    return this.list[this.indexAt(seconds)];
  }

  /** The last that is earlier than `seconds`. */
  before(seconds: number): Checkpoint | undefined {
    return this.list.findLast((checkpoint) => checkpoint.seconds < seconds);
  }

  /** The first and the last that lie within so much work of the one at `seconds`. */
  around(seconds: number, workMs: number): [Checkpoint, Checkpoint] {
    const { list } = this;
    let first = this.indexAt(seconds);
    let last = first;
    for (let left = workMs; first > 0 && left > 0; first--) left -= list[first].workMs;
    for (let left = workMs; last < list.length - 1 && left > 0; last++) left -= list[last].workMs;
    return [list[first], list[last]];
  }

  /** Once there are plenty, another goes: the further from this one, the sparser they get. */
  add(checkpoint: Checkpoint): void {
    const { list } = this;
    if (this.added++ % SIZED_EVERY === 0) {
      this.bytesEach = Math.max(this.bytesEach, bytesOf(checkpoint.snapshot.simulation));
    }
    const index = list.length === 0 ? 0 : this.indexAt(checkpoint.seconds) + 1;
    const next = list.at(index);
    if (next) next.workMs = Math.max(0, next.workMs - checkpoint.workMs);
    list.splice(index, 0, checkpoint);
    if (list.length > PLENTY) {
      const { index, loss } = this.leastMissed(checkpoint);
      if (loss < SMALL_LOSS) this.remove(index);
    }
    while (this.bytes > this.capBytes && list.length > 2) {
      this.remove(this.leastMissed(checkpoint).index);
    }
  }

  forgetAfter(seconds: number): void {
    this.list.length = this.indexAt(seconds) + 1;
  }

  /** Returns false if it is the only one, which stays. */
  forgetOldest(): boolean {
    return this.list.length > 1 && this.list.shift() !== undefined;
  }

  clear(): void {
    this.list = [];
    this.added = this.bytesEach = 0;
  }

  /** The oldest, with an infinite loss, if any other would leave too wide a gap. */
  private leastMissed(focus: Checkpoint): { index: number; loss: number } {
    const { list } = this;
    let total = 0;
    const reached = list.map(({ workMs }) => (total += workMs));
    const here = reached[list.indexOf(focus)];
    let [spare, least] = [0, Infinity];
    for (let index = 1; index < list.length - 1; index++) {
      const gap = reached[index + 1] - reached[index - 1];
      const loss = gap / (Math.abs(reached[index] - here) + 1);
      if (gap > WIDEST_GAP_MS || loss >= least || list[index] === focus) continue;
      [spare, least] = [index, loss];
    }
    return { index: list[spare] === focus ? spare + 1 : spare, loss: least };
  }

  private remove(index: number): void {
    const { list } = this;
    const [gone] = list.splice(index, 1);
    if (index < list.length) list[index].workMs += gone.workMs;
  }

  private indexAt(seconds: number): number {
    let low = 0;
    for (let high = this.list.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.list[middle].seconds <= seconds) low = middle;
      else high = middle;
    }
    return low;
  }
}
