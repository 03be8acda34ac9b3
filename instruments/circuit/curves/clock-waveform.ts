import {
  edgeAt,
  isPulseAt,
  meanPeriod,
  MODULATOR_CYCLES,
  timeOfEdge,
  timeOfFall,
  type PulseTrain,
  type Wave,
} from '../../../emulator/time/wave.ts';
import type { Stretch, Waveform } from '../waveform.ts';

/** One of the chip's clocks or a timer's steady PWM, as a pin drives it. */
export class ClockWaveform implements Waveform {
  readonly periodSeconds: number;
  readonly highVolts: number;
  private readonly lowVolts: number;
  private readonly train: PulseTrain;

  constructor(wave: Wave | PulseTrain, lowVolts: number, highVolts: number) {
    this.train = { highCycles: wave.divider / 2, ...wave };
    this.lowVolts = lowVolts;
    this.highVolts = highVolts;
    this.periodSeconds = meanPeriod(wave) * (wave.modulation === 0 ? 1 : MODULATOR_CYCLES);
  }

  get duty(): number {
    return this.train.highCycles / this.train.divider;
  }

  get meanVolts(): number {
    return this.lowVolts + this.duty * (this.highVolts - this.lowVolts);
  }

  voltsAt(seconds: number): number {
    return isPulseAt(this.train, seconds) ? this.highVolts : this.lowVolts;
  }

  range(from: number, to: number): [number, number] {
    const { lowVolts, highVolts } = this;
    const { until, volts } = this.stretchAt(from);
    if (to < until) return [volts, volts];
    return [Math.min(lowVolts, highVolts), Math.max(lowVolts, highVolts)];
  }

  stretchAt(seconds: number): Stretch {
    const { train } = this;
    const tick = Math.floor(edgeAt(train, seconds));
    const fall = timeOfFall(train, tick);
    const volts = seconds < fall ? this.highVolts : this.lowVolts;
    const until = seconds < fall ? fall : timeOfEdge(train, tick + 1);
    return { until, volts, slope: 0, amplitude: 0, omega: 0, phase: 0 };
  }
}
