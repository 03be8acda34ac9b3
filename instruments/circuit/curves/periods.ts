/** When several waveforms repeat together, and where their corners lie. */

import type { Waveform } from '../waveform.ts';
import { grainAt } from './curve.ts';

/** A common period is sought among so many multiples of the longest. */
const MOST_MULTIPLES = 256;
const ROUNDING = 8 * Number.EPSILON;

/** Infinity if they have none. */
export function commonPeriod(waveforms: readonly Pick<Waveform, 'periodSeconds'>[]): number {
  const periods = waveforms.map(({ periodSeconds }) => periodSeconds);
  if (!periods.every((seconds) => seconds > 0 && seconds < Infinity)) return Infinity;
  const longest = Math.max(...periods);
  for (let multiple = 1; multiple <= MOST_MULTIPLES; multiple++) {
    if (periods.every((seconds) => isWhole((multiple * longest) / seconds))) {
      return multiple * longest;
    }
  }
  return Infinity;
}

/** `from`, and then each corner within one period of it. Null if those are more than `most`. */
export function cornersOf(
  waveforms: readonly Waveform[],
  from: number,
  periodSeconds: number,
  most: number,
): number[] | null {
  if (periodSeconds === Infinity) return null;
  const end = from + periodSeconds - 16 * grainAt(from + periodSeconds);
  const corners = [];
  for (let seconds = from; seconds < end; seconds = nextCorner(waveforms, seconds)) {
    if (corners.push(seconds) > most) return null;
  }
  return corners;
}

export function nextCorner(waveforms: readonly Waveform[], seconds: number): number {
  let corner = Infinity;
  for (const waveform of waveforms) corner = Math.min(corner, waveform.stretchAt(seconds).until);
  return Math.max(corner, seconds + grainAt(seconds));
}

function isWhole(ratio: number): boolean {
  return Math.abs(ratio - Math.round(ratio)) <= ROUNDING * ratio;
}
