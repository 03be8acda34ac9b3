/** Keeps simulated time in step with real time, in slices short enough to leave messages prompt. */

/** All that pacing needs of a bench. */
export interface Paced {
  readonly seconds: number;
  /** It has come to a stop by itself, as at a breakpoint. */
  readonly isStopped?: boolean;
  runUntil(seconds: number, maxAlarms?: number): boolean;
}

/** Real time after which waiting messages get their turn. */
const SLICE_MS = 6;
/** The rest that it takes once it has caught up. */
const NAP_MS = 4;
/** Time that was lost beyond this is not made up, or a slow spell would be followed by a race. */
const LONGEST_LAG_MS = 100;
const SPEED_WINDOW_MS = 500;

/**
 * One call into the bench cannot be interrupted. It is bounded by alarms, for dense events, and by
 * a stride of simulated time, for a CPU that runs on with no event at all.
 */
const MOST_ALARMS = 1000;
const STRIDE_SECONDS = { least: 1e-6, first: 1e-4, most: 0.02 };
const STRIDE_MS = 1;

export class Pacer {
  /** Simulated seconds for each real one, over the last half second. */
  speedReached = 0;
  private readonly bench: Paced;
  private speed: number | null = 1;
  private strideSeconds = STRIDE_SECONDS.first;
  /** The simulated time that was due at the real time `ms`. */
  private due = { seconds: 0, ms: 0 };
  private window = { seconds: 0, ms: 0 };
  private isResting = false;
  private cancel: (() => void) | undefined;

  constructor(bench: Paced) {
    this.bench = bench;
  }

  /** `speed` is null for as fast as it goes. */
  start(speed: number | null): void {
    this.stop();
    this.speed = speed;
    this.due = { seconds: this.bench.seconds, ms: performance.now() };
    this.window = this.due;
    this.schedule(false);
  }

  /** Leaves no timer behind, so a paused bench costs nothing. */
  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
    this.isResting = false;
    this.speedReached = 0;
  }

  /** Cuts a rest short, so that the next frame is from after what has just been done. */
  catchUp(): void {
    if (!this.isResting) return;
    this.cancel?.();
    this.slice();
  }

  /** Runs towards `seconds` for about a millisecond of real time at most. */
  stride(seconds: number): void {
    const limit = this.bench.seconds + this.strideSeconds;
    const startMs = performance.now();
    const hasArrived = this.bench.runUntil(Math.min(seconds, limit), MOST_ALARMS);
    const tookMs = performance.now() - startMs;
    if (tookMs > 2 * STRIDE_MS) {
      this.strideSeconds = Math.max(STRIDE_SECONDS.least, this.strideSeconds / 2);
    } else if (tookMs < STRIDE_MS && hasArrived && limit <= seconds) {
      this.strideSeconds = Math.min(STRIDE_SECONDS.most, this.strideSeconds * 2);
    }
  }

  private slice(): void {
    const { bench } = this;
    const startMs = performance.now();
    const target = this.targetAt(startMs);
    while (bench.seconds < target && performance.now() - startMs < SLICE_MS) {
      this.stride(target);
      if (bench.isStopped) return this.stop();
    }
    this.measureSpeed();
    this.schedule(bench.seconds >= target);
  }

  private targetAt(ms: number): number {
    if (this.speed === null) return Infinity;
    const perMs = this.speed / 1000;
    const due = this.due.seconds + (ms - this.due.ms) * perMs;
    this.due = { seconds: Math.min(due, this.bench.seconds + LONGEST_LAG_MS * perMs), ms };
    return this.due.seconds;
  }

  private measureSpeed(): void {
    const now = { seconds: this.bench.seconds, ms: performance.now() };
    const elapsedMs = now.ms - this.window.ms;
    const isFull = elapsedMs >= SPEED_WINDOW_MS;
    if (isFull || (this.speedReached === 0 && elapsedMs >= SPEED_WINDOW_MS / 5)) {
      this.speedReached = (1000 * (now.seconds - this.window.seconds)) / elapsedMs;
    }
    if (isFull) this.window = now;
  }

  private schedule(hasCaughtUp: boolean): void {
    this.isResting = hasCaughtUp;
    if (hasCaughtUp) {
      const timer = setTimeout(() => this.slice(), NAP_MS);
      this.cancel = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(() => this.slice());
      this.cancel = () => clearImmediate(immediate);
    }
  }
}
