/**
 * Arithmetic on two traces. Nothing of it is recorded: it is worked out at moments that the inputs
 * point to, their peaks and their edges, so it neither aliases nor loses a glitch of either input.
 */

import type { TimeWindow } from '../acquisition/messages.ts';
import { justAfter, justBefore } from '../measure/edges.ts';
import { LogicLine } from '../measure/logic-line.ts';
import { Excerpt } from '../measure/measure.ts';
import { PolylineTrace } from '../measure/polyline-trace.ts';
import type { Extremes, Trace } from '../traces/trace.ts';

export type Operation = (a: number, b: number) => number;

/** An input that moves by less than this share of its swing within a slice is smooth there. */
const SMOOTH = 0.1;
/** How near to an input's peak counts as reaching it, as a share of its swing in the slice. */
const NEAR_PEAK = 0.01;
/** A window is looked at in at least so many slices, however few columns are asked for. */
const FEWEST_SLICES = 256;
const SLICE_SAMPLES = 8;
const MEAN_SAMPLES = 2048;
/** Edges are sought in a close-up of so many periods, with so many points besides the inputs' edges. */
const CLOSE_UP = { periods: 33, points: 1024, edges: 256 };
/** An input with less than this share of the other's swing is a ripple, and sets no period. */
const RIPPLE = 0.1;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The moment of one of `count` samples. Each strays within its share, so no period beats with them. */
function scattered(from: number, to: number, index: number, count: number, round = 0): number {
  const stray = ((round * count + index) ** 2 * GOLDEN_RATIO) % 1;
  return from + ((to - from) * (index + stray)) / count;
}

function swingOf({ min, max }: Extremes): number {
  let [least, greatest] = [Infinity, -Infinity];
  for (let column = 0; column < min.length; column++) {
    if (min[column] < least) least = min[column];
    if (max[column] > greatest) greatest = max[column];
  }
  return greatest - least;
}

export class MathTrace implements Trace {
  private readonly inputs: readonly [Trace, Trace];
  private readonly operation: Operation;
  private readonly window: TimeWindow;
  private closeUp: Trace | undefined;

  /** It is searched near the start of `window` only. */
  constructor(a: Trace, b: Trace, operation: Operation, window: TimeWindow) {
    this.inputs = [a, b];
    this.operation = operation;
    this.window = window;
  }

  get start(): number {
    return Math.max(this.inputs[0].start, this.inputs[1].start);
  }

  voltsAt(seconds: number): number {
    return this.operation(this.inputs[0].voltsAt(seconds), this.inputs[1].voltsAt(seconds));
  }

  /** They are values that it does take. Where both inputs race, they may fall a little short. */
  extremes(from: number, to: number, columns: number): Extremes {
    const parts = Math.ceil(FEWEST_SLICES / columns);
    const slices = parts * columns;
    const sliced = this.inputs.map((input) => input.extremes(from, to, slices));
    const smooth = sliced.map((extremes) => SMOOTH * swingOf(extremes));
    const min = new Float32Array(columns).fill(NaN);
    const max = new Float32Array(columns).fill(NaN);
    for (let slice = 0; slice < slices; slice++) {
      const column = Math.floor(slice / parts);
      const include = (seconds: number | null) => {
        const volts = seconds === null ? NaN : this.voltsAt(seconds);
        if (Number.isNaN(volts)) return;
        if (!(min[column] <= volts)) min[column] = volts;
        if (!(max[column] >= volts)) max[column] = volts;
      };
      const left = from + ((to - from) * slice) / slices;
      const right = justBefore(from + ((to - from) * (slice + 1)) / slices);
      include(left);
      include(right);
      let racing = 0;
      for (const [index, input] of this.inputs.entries()) {
        const [low, high] = [sliced[index].min[slice], sliced[index].max[slice]];
        if (!(high - low > smooth[index])) continue;
        const margin = NEAR_PEAK * (high - low);
        include(input.seek(left, right, high - margin, 'above'));
        include(input.seek(left, right, low + margin, 'below'));
        racing++;
      }
      for (let sample = 0; racing > 1 && sample < SLICE_SAMPLES; sample++) {
        include(scattered(left, right, sample, SLICE_SAMPLES, slice));
      }
    }
    return { min, max };
  }

  seek(from: number, to: number, volts: number, side: 'above' | 'below'): number | null {
    return (this.closeUp ??= this.makeCloseUp()).seek(from, to, volts, side);
  }

  moments(from: number, to: number): { mean: number; meanSquare: number } {
    let [count, sum, sumOfSquares] = [0, 0, 0];
    for (let sample = 0; sample < MEAN_SAMPLES; sample++) {
      const volts = this.voltsAt(scattered(from, to, sample, MEAN_SAMPLES));
      if (Number.isNaN(volts)) continue;
      count++;
      sum += volts;
      sumOfSquares += volts * volts;
    }
    return { mean: sum / count, meanSquare: sumOfSquares / count };
  }

  /** The window's start, for so many periods of the faster input, as straight lines. */
  private makeCloseUp(): Trace {
    const from = Math.max(this.window.from, this.start);
    const inputs = this.inputs.map((trace) => {
      const excerpt = new Excerpt(trace, from, this.window.to, 2);
      const [min, max] = [excerpt.measure('min') ?? 0, excerpt.measure('max') ?? 0];
      return {
        trace,
        middle: (min + max) / 2,
        swing: max - min,
        period: excerpt.measure('period'),
      };
    });
    const ripple = RIPPLE * Math.max(...inputs.map(({ swing }) => swing));
    const moving = inputs.filter(({ swing }) => swing > ripple);
    const period = Math.min(...moving.map((input) => input.period ?? Infinity));
    const to = Math.min(this.window.to, from + CLOSE_UP.periods * period);
    const { points } = CLOSE_UP;
    const moments = Array.from(
      { length: points + 1 },
      (_, at) => from + ((to - from) * at) / points,
    );
    for (const { trace, middle } of moving) {
      const line = new LogicLine(trace, middle, from);
      for (let edges = 0; edges < CLOSE_UP.edges && line.nextEdge(to) < to; edges++, line.cross()) {
        moments.push(justBefore(line.nextEdge(to)), justAfter(line.nextEdge(to)));
      }
    }
    const times = Float64Array.from(moments).sort();
    return new PolylineTrace(
      times,
      times.map((seconds) => this.voltsAt(seconds)),
    );
  }
}
