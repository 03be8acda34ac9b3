import { Signal } from './signal.ts';
import type { Scope } from './simulation.ts';
import type { Timeline } from './time/timeline.ts';
import { isPulseAt, type PulseTrain } from './time/wave.ts';

/**
 * A timer's output. While nobody needs its edges, it may follow a pulse train: it is then a function
 * of time, as a clock is, and its listeners hear nothing.
 */
export class PulseLine extends Signal {
  /** Set by the timer, which then takes the train back. */
  onWake: () => void = () => {};
  private readonly timeline: Timeline;
  private readonly course: { train: PulseTrain | null } = { train: null };
  private readonly needs: (() => boolean)[] = [];
  private readonly trainListeners: (() => void)[] = [];

  constructor(scope: Scope) {
    super(scope);
    this.timeline = scope.timeline;
    scope.keep(this.course);
  }

  override get high(): boolean {
    const { train } = this.course;
    return train === null ? this.state.high : isPulseAt(train, this.timeline.now);
  }

  get train(): PulseTrain | null {
    return this.course.train;
  }

  get needsEdges(): boolean {
    return this.needs.some((isNeeded) => isNeeded());
  }

  /** For a listener, while constructing. It must call `wake` before `isNeeded` comes true. */
  needEdgesWhile(isNeeded: () => boolean): void {
    this.needs.push(isNeeded);
  }

  /** Ends any train, so that each edge is heard again. */
  wake(): void {
    if (this.course.train !== null) this.onWake();
  }

  /** Called when a train begins or ends. Listen for good. */
  onTrain(listener: () => void): void {
    this.trainListeners.push(listener);
  }

  /** For the timer. `high` is the present level, and reaching it is no edge. */
  follow(train: PulseTrain | null, high: boolean): void {
    this.course.train = train;
    this.state.high = high;
    for (const listener of this.trainListeners) listener();
  }
}
