import type { Timeline } from '../../emulator/time/timeline.ts';
import { Recording, type Reel } from './recording.ts';

export const DEFAULT_TRACE_BYTES = 256 * 2 ** 20;
/** A trace that is no larger keeps its past, however old. */
export const BUSY_TRACE_BYTES = 4 * 2 ** 20;

/**
 * All the traces of a bench, by name, under one cap. When it is reached the largest trace forgets
 * its oldest changes, so a fast signal never pushes out the past of a slow one.
 */
export class TraceMemory implements Reel {
  bytes = 0;
  keptUntil = -Infinity;
  /** How far back a busy trace need reach. */
  busySeconds = Infinity;
  readonly timeline: Timeline;
  private readonly capBytes: number;
  private readonly recordings = new Map<string, Recording>();

  constructor(timeline: Timeline, capBytes: number) {
    this.timeline = timeline;
    this.capBytes = capBytes;
  }

  /** The same name gives the same trace. */
  open(name: string): Recording {
    const recording = this.recordings.get(name) ?? new Recording(this);
    this.recordings.set(name, recording);
    return recording;
  }

  /** Lets go of every other trace, unless the run is in its past and may come to need it. */
  keepOnly(kept: ReadonlySet<Recording>): void {
    if (this.timeline.now <= this.keptUntil) return;
    for (const [name, recording] of this.recordings) {
      if (kept.has(recording)) continue;
      this.bytes -= recording.bytes;
      this.recordings.delete(name);
    }
  }

  /** Records nothing from now until the traces are written again, for a jump ahead in time. */
  interrupt(): void {
    for (const recording of this.recordings.values()) recording.hold(NaN);
  }

  /** Keeps all that is recorded, while the time line goes back and comes forward again. */
  keep(): void {
    this.keptUntil = Math.max(this.keptUntil, this.timeline.now);
  }

  cutBack(): void {
    this.keptUntil = -Infinity;
    for (const recording of this.recordings.values()) recording.cutBack();
  }

  grow(bytes: number): void {
    this.bytes += bytes;
    if (bytes > 0 && this.busySeconds < this.timeline.now) this.forgetOld();
    while (bytes > 0 && this.bytes > this.capBytes) {
      const spare = [...this.recordings.values()].filter(({ canForget }) => canForget);
      if (spare.length === 0) return;
      spare.reduce((a, b) => (b.bytes > a.bytes ? b : a)).forgetOldest();
    }
  }

  private forgetOld(): void {
    const horizon = this.timeline.now - this.busySeconds;
    for (const recording of this.recordings.values()) {
      while (recording.bytes > BUSY_TRACE_BYTES && recording.oldestEnd <= horizon) {
        recording.forgetOldest();
      }
    }
  }
}
