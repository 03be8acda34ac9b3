/**
 * The one time line of a bench. Nothing is ticked: whatever has work to do sets an alarm, and time
 * jumps from one alarm to the next. Time is in seconds since power-on.
 */

import { AlarmQueue } from './alarm-queue.ts';

/** Alarms that fall due together fire in the order of their making, the late ones last. */
const LATE_RANK = 2 ** 29;

/** A reusable appointment. Its only state is its time, so a snapshot holds no closure. */
export class Alarm {
  /** Its place in the time line's heap, or -1. */
  slot = -1;
  /** When it fires, or Infinity while it is not set. Only the time line writes it. */
  time = Infinity;
  readonly rank: number;
  readonly fire: () => void;
  private readonly timeline: Timeline;
  private readonly queue: AlarmQueue<Alarm>;

  constructor(timeline: Timeline, queue: AlarmQueue<Alarm>, rank: number, fire: () => void) {
    this.timeline = timeline;
    this.queue = queue;
    this.rank = rank;
    this.fire = fire;
  }

  get isSet(): boolean {
    return this.slot >= 0;
  }

  /** Replaces any earlier appointment. A time in the past means now, and Infinity means never. */
  at(seconds: number): void {
    if (seconds < Infinity) {
      this.time = Math.max(seconds, this.timeline.now);
      this.queue.put(this);
    } else {
      this.cancel();
    }
  }

  after(seconds: number): void {
    this.at(this.timeline.now + seconds);
  }

  cancel(): void {
    if (this.slot >= 0) this.queue.remove(this);
  }
}

export class Timeline {
  /** Only a running CPU may move this itself, and only up to `horizon`. */
  now = 0;
  private end = 0;
  private alarmsMade = 0;
  private readonly queue = new AlarmQueue<Alarm>();

  /** A late alarm sees all else that happens at its moment. CPUs use them. */
  createAlarm(fire: () => void, late = false): Alarm {
    return new Alarm(this, this.queue, this.alarmsMade++ + (late ? LATE_RANK : 0), fire);
  }

  /** Whether time can go on to `seconds` with no alarm firing. */
  isIdleUntil(seconds: number): boolean {
    return this.queue.firstTime > seconds;
  }

  /** Nothing happens before this time, so whoever is running may work ahead undisturbed. */
  get horizon(): number {
    const { firstTime } = this.queue;
    return firstTime < this.end ? firstTime : this.end;
  }

  /**
   * Fires every alarm up to and including `seconds`, and returns whether it got there. It gives up
   * after `maxAlarms`, so that a host stays responsive however dense the events are.
   */
  runUntil(seconds: number, maxAlarms = Infinity): boolean {
    const { queue } = this;
    this.end = seconds;
    for (let fired = 0; ; fired++) {
      const { firstTime } = queue;
      if (firstTime > this.end || firstTime === Infinity) break;
      // Even if it gives up here, since a CPU may have run ahead to this alarm.
      this.now = firstTime;
      if (fired >= maxAlarms) return false;
      queue.takeFirst().fire();
    }
    if (this.end < seconds) return false;
    if (seconds > this.now) this.now = seconds;
    return true;
  }

  /** Ends the `runUntil` under way as soon as the present alarm returns. */
  halt(): void {
    this.end = -Infinity;
  }
}
