/**
 * The past of one net's voltage. It records changes, not samples, so it is exact at any zoom. It
 * reaches from `start` to the time line's present.
 */
export interface Trace {
  /** The oldest moment that it still holds. The oldest changes go when memory is full. */
  readonly start: number;

  /** NaN outside the recorded time. At a step, the voltage after it. */
  voltsAt(seconds: number): number;

  /**
   * The least and the greatest voltage in each of `columns` equal slices of the window, and NaN for
   * slices outside the recorded time. The cost follows `columns`, not the number of changes.
   */
  extremes(from: number, to: number, columns: number): Extremes;

  /**
   * The first moment from `from` to `to` at which the voltage is above `volts` (or below it), or
   * null. That is `from` itself if it is so already. With `to` before `from` it looks backwards,
   * and gives the last such moment.
   */
  seek(from: number, to: number, volts: number, side: 'above' | 'below'): number | null;

  /**
   * A moment from `from` to `to` up to which every stretch of `seconds` is sure to lie on both sides
   * of `volts`. It is a short cut through dense traffic, and gives `from` where it cannot tell.
   */
  busyUntil?(from: number, to: number, volts: number, seconds: number): number;

  /** The means over time of the voltage and of its square. */
  moments(from: number, to: number): { mean: number; meanSquare: number };
}

export interface Extremes {
  readonly min: Float32Array;
  readonly max: Float32Array;
}
