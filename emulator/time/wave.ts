/**
 * A running clock as a formula. Edges are numbered, and the time of each is computed from the
 * oscillator's origin, so no error builds up. Rising edges have whole numbers, and the falling edge
 * after edge n is n + 0.5.
 */

export interface Wave {
  /** When the oscillator's cycle 0 begins, in seconds. */
  readonly origin: number;
  readonly slowSeconds: number;
  /** The length of the cycles that the DCO's modulator makes short. */
  readonly fastSeconds: number;
  /** MODx: how many of every 32 cycles are fast. */
  readonly modulation: number;
  /** Edge n is at the oscillator's cycle `firstCycle + n * divider`. */
  readonly firstCycle: number;
  readonly divider: number;
}

/** A clock with a duty of its own: each pulse lasts so many of the oscillator's cycles. */
export interface PulseTrain extends Wave {
  readonly highCycles: number;
}

export const MODULATOR_CYCLES = 32;

/** Figure 4-7: MODx bit 4 takes the odd cycles, bit 3 takes 2, 6, 10 and so on, bit 0 takes 16. */
function isFast(modulation: number, cycle: number): boolean {
  const lowestBit = cycle & -cycle;
  return cycle !== 0 && (modulation & (16 / lowestBit)) !== 0;
}

/** For each MODx, how many fast cycles have gone by at the start of each half cycle. */
const FAST_CYCLES_BEFORE = Array.from({ length: MODULATOR_CYCLES }, (_, modulation) => {
  const counts = new Float64Array(2 * MODULATOR_CYCLES);
  for (let half = 1; half < counts.length; half++) {
    counts[half] = counts[half - 1] + (isFast(modulation, (half - 1) >> 1) ? 0.5 : 0);
  }
  return counts;
});

export function meanPeriod({ slowSeconds, fastSeconds, modulation, divider }: Wave): number {
  return (slowSeconds + ((fastSeconds - slowSeconds) * modulation) / MODULATOR_CYCLES) * divider;
}

/** `edge` is a multiple of 0.5. */
export function timeOfEdge(wave: Wave, edge: number): number {
  return timeOfCycle(wave, wave.firstCycle + edge * wave.divider);
}

/** When the pulse that begins at a rising edge ends. */
export function timeOfFall(train: PulseTrain, tick: number): number {
  return timeOfCycle(train, train.firstCycle + tick * train.divider + train.highCycles);
}

function timeOfCycle(wave: Wave, cycle: number): number {
  return wave.modulation === 0
    ? wave.origin + cycle * wave.slowSeconds
    : timeOfModulatedCycle(wave, cycle);
}

function timeOfModulatedCycle(wave: Wave, cycle: number): number {
  const { origin, slowSeconds, modulation } = wave;
  const rounds = Math.floor(cycle / MODULATOR_CYCLES);
  const half = 2 * (cycle - rounds * MODULATOR_CYCLES);
  const fast = rounds * modulation + FAST_CYCLES_BEFORE[modulation][half | 0];
  return origin + ((cycle - fast) * slowSeconds + fast * wave.fastSeconds);
}

/** Within a cycle or so of the edge at `seconds`. */
function estimateEdge(wave: Wave, seconds: number): number {
  const cycle = wave.modulation === 0 ? wave.slowSeconds : meanPeriod(wave) / wave.divider;
  const cycles = (seconds - wave.origin) / cycle - wave.firstCycle;
  return wave.divider === 1 ? cycles : cycles / wave.divider;
}

/** The last edge, rising or falling, at or before `seconds`. It agrees exactly with `timeOfEdge`. */
export function edgeAt(wave: Wave, seconds: number): number {
  let edge = Math.floor(2 * estimateEdge(wave, seconds)) / 2;
  while (timeOfEdge(wave, edge) > seconds) edge -= 0.5;
  while (timeOfEdge(wave, edge + 0.5) <= seconds) edge += 0.5;
  return edge;
}

/** The last rising edge before `seconds`, and not at it. */
export function tickBefore(wave: Wave, seconds: number): number {
  let tick = Math.floor(estimateEdge(wave, seconds));
  while (timeOfEdge(wave, tick) >= seconds) tick--;
  while (timeOfEdge(wave, tick + 1) < seconds) tick++;
  return tick;
}

export function isPulseAt(train: PulseTrain, seconds: number): boolean {
  return seconds < timeOfFall(train, Math.floor(edgeAt(train, seconds)));
}
