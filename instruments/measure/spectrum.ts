import FFT from 'fft.js';
import type { Trace } from '../traces/trace.ts';
import type { WindowName } from './messages.ts';

const SAMPLES = 4096;
/** Sampling well above the span keeps the harmonics of a square from folding far into it. */
const OVERSAMPLING = 8;
const BINS = SAMPLES / OVERSAMPLING;
const FLOOR_VOLTS = 1e-8;

/** The weights of each window's cosines, which alternate in sign. */
const COSINES: Record<WindowName, number[]> = {
  rectangular: [1],
  hann: [0.5, 0.5],
  'blackman-harris': [0.35875, 0.48829, 0.14128, 0.01168],
  'flat-top': [0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368],
};

let fft: FFT | undefined;
const windows = new Map<WindowName, Float64Array>();

/** Scaled so that its weights add up to 1. */
function weightsOf(name: WindowName): Float64Array {
  const cosines = COSINES[name];
  const weightAt = (_: unknown, index: number) =>
    cosines.reduce((sum, weight, order) => {
      return sum + (-1) ** order * weight * Math.cos((2 * Math.PI * order * index) / SAMPLES);
    }, 0) /
    (cosines[0] * SAMPLES);
  const weights = windows.get(name) ?? Float64Array.from({ length: SAMPLES }, weightAt);
  windows.set(name, weights);
  return weights;
}

/** How much of a signal a spectrum up to `spanHertz` is taken from. */
function spectrumSeconds(spanHertz: number): number {
  return BINS / spanHertz;
}

/**
 * The RMS level in dBV of evenly spaced bins from 0 to `spanHertz`, both included, in the record
 * that ends at `to`. Null unless the trace holds all of that record.
 */
export function spectrum(
  trace: Trace,
  to: number,
  spanHertz: number,
  windowName: WindowName,
): Float32Array | null {
  const step = spectrumSeconds(spanHertz) / SAMPLES;
  const samples = weightsOf(windowName).map((weight, index) => {
    return weight * trace.voltsAt(to - (SAMPLES - index) * step);
  });
  const bins = new Float64Array(2 * SAMPLES);
  fft ??= new FFT(SAMPLES);
  fft.realTransform(bins, samples);
  if (Number.isNaN(bins[0])) return null;
  return new Float32Array(BINS + 1).map((_, bin) => {
    const volts = Math.sqrt((bins[2 * bin] ** 2 + bins[2 * bin + 1] ** 2) * (bin > 0 ? 2 : 1));
    return 20 * Math.log10(Math.max(volts, FLOOR_VOLTS));
  });
}

/** The strongest line apart from DC, placed between bins by a parabola. Null if all is quiet. */
export function strongestLine(
  levels: Float32Array,
  spanHertz: number,
): { hertz: number; level: number } | null {
  const QUIET_DBV = -120;
  const WIDEST_LOBE_BINS = 5;
  let best = -1;
  for (let bin = WIDEST_LOBE_BINS; bin < BINS; bin++) {
    const isPeak = levels[bin] > levels[bin - 1] && levels[bin] >= levels[bin + 1];
    if (isPeak && levels[bin] > (levels[best] ?? QUIET_DBV)) best = bin;
  }
  if (best < 0) return null;
  const [left, level, right] = levels.subarray(best - 1, best + 2);
  const shift = (left - right) / (2 * (left - 2 * level + right));
  return {
    hertz: ((best + shift) * spanHertz) / BINS,
    level: level - ((left - right) * shift) / 4,
  };
}
