/** The current that a pin gives while its net moves with no events. Its curves are in amps. */

import { ClockWaveform } from '../circuit/curves/clock-waveform.ts';
import { MOST_PERIOD_STRETCHES } from '../circuit/curves/composite.ts';
import { Formula } from '../circuit/curves/formula.ts';
import { Loop } from '../circuit/curves/loop.ts';
import { Mix } from '../circuit/curves/mix.ts';
import { commonPeriod, cornersOf, nextCorner } from '../circuit/curves/periods.ts';
import type { Branch } from '../circuit/elements.ts';
import type { Stretch, Waveform } from '../circuit/waveform.ts';

/** Anything less is a pin that drives low. */
export const LEAST_VOLTS = 1e-3;

/** How a pin's current follows from the voltage of each clock. */
type AmpsOf = (voltsOf: (clock: ClockWaveform) => number) => number;

export function driveAt({ state, waveform }: Branch, seconds: number): number {
  return waveform === null ? state.volts : waveform.voltsAt(seconds);
}

export function currentIntoLoop(net: Loop, driver: Branch): number | Loop {
  const { siemens } = driver.state;
  const pieces = Array.from(net.firstPeriod(), (piece) => {
    const volts = driveAt(driver, (piece.origin + piece.until) / 2);
    const amps = new Formula().begin(piece.origin, 0);
    if (siemens === 0 || volts <= LEAST_VOLTS) return amps;
    amps.level = volts * siemens;
    piece.addTo(amps, -siemens);
    return amps;
  });
  const flows = pieces.some(({ isLevel, level }) => !isLevel || level !== 0);
  return flows ? new Loop(pieces, net.periodSeconds) : 0;
}

/**
 * From `from` on. A generator counts with the middle of its swing. Clocks that do not soon repeat
 * together count as independent, and give a steady mean.
 */
export function currentIntoMix(
  net: Pick<Mix, 'level' | 'shares'>,
  { state: { volts, siemens }, waveform }: Branch,
  from: number,
): number | Mix {
  const own = waveform instanceof ClockWaveform ? waveform : null;
  if (siemens === 0 || (own === null && volts <= LEAST_VOLTS)) return 0;
  const gains = new Map<ClockWaveform, number>(own ? [[own, 0]] : []);
  let { level } = net;
  for (const { waveform, gain } of net.shares) {
    if (waveform instanceof ClockWaveform) gains.set(waveform, gain);
    else level += gain * middleOf(waveform, from);
  }
  const ampsOf: AmpsOf = (voltsOf) => {
    const drive = own ? voltsOf(own) : volts;
    let across = drive - level;
    for (const [clock, gain] of gains) across -= gain * voltsOf(clock);
    return drive > LEAST_VOLTS ? Math.max(0, across * siemens) : 0;
  };
  const clocks = [...gains.keys()];
  const periodSeconds = clocks.length > 0 ? commonPeriod(clocks) : Infinity;
  const corners = cornersOf(clocks, from, periodSeconds, MOST_PERIOD_STRETCHES);
  if (corners === null) {
    const amps = ampsOf((clock) => (clock === own ? clock.highVolts : clock.meanVolts));
    return (own?.duty ?? 1) * amps;
  }
  const pulses = new Pulses(clocks, ampsOf, corners, periodSeconds);
  const [least, greatest] = pulses.range(from, Infinity);
  return least === greatest ? least : new Mix(0, [{ waveform: pulses, gain: 1 }]);
}

function middleOf(waveform: Waveform, from: number): number {
  const { periodSeconds } = waveform;
  const [low, high] = waveform.range(from, periodSeconds < Infinity ? from + periodSeconds : from);
  return (low + high) / 2;
}

/** It steps at the edges of some clocks. */
class Pulses implements Waveform {
  readonly periodSeconds: number;
  private readonly clocks: readonly Waveform[];
  private readonly ampsOf: AmpsOf;
  private readonly extremes: [number, number];

  /** `corners` are those of one period. */
  constructor(clocks: Waveform[], ampsOf: AmpsOf, corners: number[], periodSeconds: number) {
    this.periodSeconds = periodSeconds;
    this.clocks = clocks;
    this.ampsOf = ampsOf;
    const steps = corners.map((seconds) => this.voltsAt(seconds));
    this.extremes = [Math.min(...steps), Math.max(...steps)];
  }

  voltsAt(seconds: number): number {
    return this.ampsOf((clock) => clock.voltsAt(seconds));
  }

  range(from: number, to: number): [number, number] {
    const [least, greatest] = this.extremes;
    if (to - from >= this.periodSeconds) return [least, greatest];
    let [min, max] = [Infinity, -Infinity];
    let seconds = from;
    do {
      const amps = this.voltsAt(seconds);
      [min, max] = [Math.min(min, amps), Math.max(max, amps)];
      seconds = nextCorner(this.clocks, seconds);
    } while (seconds <= to && (min > least || max < greatest));
    return [min, max];
  }

  stretchAt(seconds: number): Stretch {
    const until = nextCorner(this.clocks, seconds);
    return { until, volts: this.voltsAt(seconds), slope: 0, amplitude: 0, omega: 0, phase: 0 };
  }
}
