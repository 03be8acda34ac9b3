/** The alarms that are set, as a binary heap. Its times lie side by side, to be compared quickly. */

export interface Queued {
  /** Its place in the heap, or -1. */
  slot: number;
  /** Infinity while it is not in the heap. */
  time: number;
  /** Of two with the same time, the lower goes first. */
  readonly rank: number;
}

export class AlarmQueue<Item extends Queued> {
  /** Infinity if it is empty. Only the queue writes it. */
  firstTime = Infinity;
  private readonly items: Item[] = [];
  /** Infinity beyond the last item. */
  private times = new Float64Array(16).fill(Infinity);
  /** The root has been taken. An alarm that fires tends to set one, which can then fill its place. */
  private hasHole = false;

  /** Call it only after `firstTime` has shown that there is one. */
  takeFirst(): Item {
    if (this.hasHole) this.fillHole();
    const first = this.items[0];
    first.slot = -1;
    first.time = Infinity;
    this.hasHole = true;
    this.firstTime = Math.min(this.times[1], this.times[2]);
    return first;
  }

  /** Adds an item, or moves it to its new time. */
  put(item: Item): void {
    if (this.hasHole && item.slot < 0) {
      this.hasHole = false;
      this.settle(item, 0);
      return;
    }
    if (this.hasHole) this.fillHole();
    if (item.slot < 0) {
      item.slot = this.items.push(item) - 1;
      if (this.items.length === this.times.length) this.grow();
    }
    this.settle(item, item.slot);
  }

  /** Call it only for an item that is in the heap. */
  remove(item: Item): void {
    if (this.hasHole) this.fillHole();
    this.vacate(item.slot);
    item.slot = -1;
    item.time = Infinity;
    this.firstTime = this.times[0];
  }

  private fillHole(): void {
    this.hasHole = false;
    this.vacate(0);
  }

  private vacate(slot: number): void {
    const last = this.items.pop();
    const { length } = this.items;
    this.times[length] = Infinity;
    if (last !== undefined && slot < length) this.settle(last, slot);
  }

  private grow(): void {
    const times = new Float64Array(2 * this.times.length).fill(Infinity);
    times.set(this.times);
    this.times = times;
  }

  /** Moves an item up or down from `slot` to its place. */
  private settle(item: Item, slot: number): void {
    const { items, times } = this;
    const { time } = item;
    while (slot > 0 && !this.precedes((slot - 1) >> 1, time, item)) {
      slot = this.shift((slot - 1) >> 1, slot);
    }
    for (let child = 2 * slot + 1; child < items.length; child = 2 * slot + 1) {
      if (this.precedes(child + 1, times[child], items[child])) child++;
      if (!this.precedes(child, time, item)) break;
      slot = this.shift(child, slot);
    }
    items[slot] = item;
    times[slot] = time;
    item.slot = slot;
    this.firstTime = times[0];
  }

  private precedes(slot: number, seconds: number, other: Item): boolean {
    const own = this.times[slot];
    return own < seconds || (own === seconds && this.items[slot].rank < other.rank);
  }

  /** Returns the slot that is left empty. */
  private shift(from: number, to: number): number {
    const item = this.items[from];
    this.items[to] = item;
    this.times[to] = this.times[from];
    item.slot = to;
    return from;
  }
}
