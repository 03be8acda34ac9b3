/** Tables 12-2 and 12-3: compare latches that load together, and when they do. */

import type { Block } from './block.ts';
import { NEVER, type Counter } from './counter.ts';
import { UP_DOWN } from './registers.ts';

/** The values of CLLDx. */
const ON_WRITE = 0;
const AT_ZERO_OR_TOP = 2;
const AT_OLD_VALUE = 3;

/** The blocks of each group by TBCLGRPx. The CLLDx of the first one times the load. */
const GROUPINGS = [
  [[0], [1], [2], [3], [4], [5], [6]],
  [[0], [1, 2], [3, 4], [5, 6]],
  [[0], [1, 2, 3], [4, 5, 6]],
  [[1, 0, 2, 3, 4, 5, 6]],
];

/** The groups for each value of TBCLGRPx. */
export function latchGroupings(blocks: readonly Block[], counter: Counter): LatchGroup[][] {
  return GROUPINGS.map((groups) =>
    groups
      .map((indices) => indices.flatMap((index) => blocks[index] ?? []))
      .filter((members) => members.length > 0)
      .map((members) => new LatchGroup(members, counter)),
  );
}

export class LatchGroup {
  private readonly members: readonly Block[];
  private readonly leader: Block;
  private readonly counter: Counter;

  constructor(members: readonly Block[], counter: Counter) {
    this.members = members;
    this.leader = members[0];
    this.counter = counter;
  }

  /** With CLLDx = 0 there is no grouping, and each latch follows its register. */
  loadIfImmediate(): void {
    if (this.leader.loadMode === ON_WRITE) this.load();
  }

  /** Before the compare, so that the new values hold for the whole period that begins at 0. */
  loadAtZero(): void {
    if (this.isReady && this.leader.loadMode !== AT_OLD_VALUE) this.load();
  }

  /** Whether it loads after the compare at this count, which is against the old values. */
  get isDueAfterCompare(): boolean {
    if (!this.isReady) return false;
    if (this.leader.loadMode === AT_OLD_VALUE) return this.leader.isAtLatch;
    return this.loadsAtTop && this.counter.isAtPeriod;
  }

  ticksToLoad(): number {
    const { leader, counter } = this;
    if (!this.isReady) return NEVER;
    const isAtOldValue = leader.loadMode === AT_OLD_VALUE;
    // Figure 12-1 loads on TBR = 0. Otherwise a buffered TBCL0 could never leave its first 0.
    if (counter.isParked) return !isAtOldValue || leader.isAtLatch ? 1 : NEVER;
    if (isAtOldValue) return leader.ticksToLatch();
    return Math.min(counter.ticksTo(0), this.loadsAtTop ? counter.ticksToPeriod() : NEVER);
  }

  load(): void {
    for (const member of this.members) member.loadLatch();
  }

  private get loadsAtTop(): boolean {
    return this.leader.loadMode === AT_ZERO_OR_TOP && this.counter.motion === UP_DOWN;
  }

  /** Every register of the group must have been written, if only with its old value. */
  private get isReady(): boolean {
    for (const member of this.members) if (!member.isLatchStale) return false;
    return true;
  }
}
