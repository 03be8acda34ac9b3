/**
 * Section 2.2: interrupt requests and their priority. A priority is a vector's place in the table,
 * from 0 at FFE0h to 15 at FFFEh.
 */

import type { Signal } from '../signal.ts';
import type { Scope } from '../simulation.ts';

export const VECTOR_TABLE = 0xffe0;
export const NMI_PRIORITY = 14;
export const RESET_PRIORITY = 15;
export const EMPTY_VECTOR = 0xffff;

export function vectorAddress(priority: number): number {
  return VECTOR_TABLE + 2 * priority;
}

/** One module's request. The module keeps it equal to "flag and enable" at every moment. */
export interface InterruptLine {
  set(requested: boolean): void;
}

export class Interrupts {
  /** Called when a vector begins to be requested, to wake the CPU. */
  onRequest: () => void = () => {};
  /** Called when a request is taken that has not fallen since it was last taken. */
  onRepeat: (priority: number, entries: number) => void = () => {};
  /** `pending` has a bit for each priority, and `sources` a bit for each line of that priority. */
  private readonly state: { pending: number; sources: number[] };
  /** By priority: how often its present request has been taken. */
  private readonly entries: Float64Array;
  private readonly acceptors: (() => void)[][] = Array.from({ length: 16 }, () => []);

  constructor(scope: Scope) {
    this.state = scope.keep({ pending: 0, sources: Array.from({ length: 16 }, () => 0) });
    this.entries = scope.keep(new Float64Array(16));
  }

  /**
   * Several lines may share a vector. `onAccept` runs when the CPU enters the vector while this
   * line is requested, or always for the NMI: a single-source flag clears itself there.
   */
  line(priority: number, onAccept?: () => void): InterruptLine {
    const { state } = this;
    const mask = 1 << this.acceptors[priority].length;
    this.acceptors[priority].push(() => {
      if (priority === NMI_PRIORITY || state.sources[priority] & mask) onAccept?.();
    });
    return {
      set: (requested) => {
        const before = state.sources[priority];
        const after = requested ? before | mask : before & ~mask;
        state.sources[priority] = after;
        if (after === 0) {
          state.pending &= ~(1 << priority);
        } else if (before === 0) {
          state.pending |= 1 << priority;
          this.entries[priority] = 0;
          this.onRequest();
        }
      },
    };
  }

  get isAnyRequested(): boolean {
    return this.state.pending !== 0;
  }

  isRequested(priority: number): boolean {
    return this.state.sources[priority] !== 0;
  }

  /** The highest request that the CPU would take, or -1. GIE does not mask the NMI. */
  highest(gie: boolean): number {
    const { pending } = this.state;
    return 31 - Math.clz32(gie ? pending : pending & (1 << NMI_PRIORITY));
  }

  accept(priority: number): void {
    if (++this.entries[priority] > 1) this.onRepeat(priority, this.entries[priority]);
    for (const acceptor of this.acceptors[priority]) acceptor();
  }
}

/** Keeps a line requested while a flag and its enables are all high. */
export function requestWhile(line: InterruptLine, ...conditions: Signal[]): void {
  const update = () => line.set(conditions.every(({ high }) => high));
  for (const condition of conditions) condition.listen(update);
}
