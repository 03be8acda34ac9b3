/**
 * The analog half of either converter: the multiplexers, the sampling capacitor and the formula of
 * sections 17.2.1 and 18.2.1. As in the guide's reckoning, each sample charges the capacitor from
 * empty, through the source and the switch.
 */

import type { Pad } from '../../pins/board.ts';
import type { Scope } from '../../simulation.ts';
import type { Environment } from '../../system/environment.ts';
import type { Reference } from './reference.ts';
import { CHANNEL_NAMES, type AdcName } from './registers.ts';
import { toleranceOf, type Tolerance } from '../../system/tolerance.ts';

export interface CoreFigures {
  readonly name: AdcName;
  readonly bits: number;
  readonly inputFarads: number;
}

export interface NamedPad {
  readonly name: string;
  readonly pad: Pad;
}

export interface CoreWiring {
  readonly environment: Environment;
  readonly reference: Reference;
  readonly avcc: Pad;
  readonly avss: Pad;
  /** A0 to A7, of which small packages lack some. */
  readonly inputs: readonly (NamedPad | undefined)[];
  readonly externalHigh: NamedPad;
  readonly externalLow: NamedPad;
}

/** What a converter asks of its core for one result. */
export interface Sample {
  /** INCHx and SREFx. */
  channel: number;
  references: number;
  /** False for a channel that a sequence only passes through, which may hold anything. */
  isWanted: boolean;
  /** What the guide's minimum sample time allows besides the charging. */
  marginSeconds: number;
}

const TEMPERATURE_CHANNEL = 10;
const SENSOR_VOLTS_AT_ZERO = 0.986;
const SENSOR_VOLTS_PER_DEGREE = 0.00355;
const SENSOR_SAMPLE_SECONDS = 30e-6;
const SWITCH_OHMS = 2000;
/** After so many time constants nothing is missing from the sampling capacitor. */
const SETTLED_CONSTANTS = 30;

/** SREFx: the low two bits choose the top of the range, and the third its bottom. */
const TOP_BITS = 3;
const TOP_IS_SUPPLY = 0;
const TOP_IS_INTERNAL = 1;
const BOTTOM_IS_EXTERNAL = 4;

/** An input this far outside the range, as a share of it, is more than a rounding matter. */
const CLIPPING_MARGIN = 0.02;
const LEAST_RANGE_VOLTS = 0.05;

/** A real part's errors, at most. Those in steps are the data sheets' typical figures. */
const OFFSET_STEPS = 2;
const GAIN_STEPS = 1.1;
const NOISE_STEPS = 1.5;
const SENSOR_OFFSET_SHARE = 0.05;
const SENSOR_SLOPE_SHARE = 0.03;

export class Core {
  private readonly scope: Scope;
  private readonly figures: CoreFigures;
  private readonly wiring: CoreWiring;
  private readonly pads: readonly (NamedPad | undefined)[];
  private readonly fullScale: number;
  /** The time constants that bring a whole step within half a bit. */
  private readonly settlingFactor: number;
  private readonly tolerance: Tolerance;
  private readonly errors: Record<'offset' | 'gain' | 'sensorOffset' | 'sensorSlope', number>;

  constructor(scope: Scope, figures: CoreFigures, wiring: CoreWiring) {
    this.scope = scope;
    this.figures = figures;
    this.wiring = wiring;
    this.pads = [...wiring.inputs, wiring.externalHigh, wiring.externalLow];
    this.fullScale = 2 ** figures.bits - 1;
    this.settlingFactor = (figures.bits + 1) * Math.LN2;
    const tolerance = toleranceOf(scope, wiring.environment);
    this.tolerance = tolerance;
    this.errors = {
      offset: tolerance(OFFSET_STEPS),
      gain: tolerance(GAIN_STEPS),
      sensorOffset: tolerance(SENSOR_OFFSET_SHARE),
      sensorSlope: tolerance(SENSOR_SLOPE_SHARE),
    };
  }

  /** The code for a sample that ends now, and has lasted `seconds`. */
  convert(sample: Sample, seconds: number): number {
    const { fullScale, errors } = this;
    const { avss, externalLow } = this.wiring;
    const ground = avss.volts();
    const bottom = sample.references & BOTTOM_IS_EXTERNAL ? externalLow.pad.volts() - ground : 0;
    const top = this.topVolts(sample.references, ground);
    const range = top - bottom;
    const volts = this.inputVolts(sample.channel, ground);
    if (!(range >= LEAST_RANGE_VOLTS)) {
      this.reportNoRange(sample, bottom, top);
      return volts >= top ? fullScale : 0;
    }

    // Nobody means a floating pin to hold anything, and half the supply is often over the top.
    const input = this.pads.at(sample.channel);
    const ohms = input === undefined ? 0 : input.pad.sourceOhms();
    const isJudged = sample.isWanted && ohms < Infinity;
    const isClipped = Math.max(volts - top, bottom - volts) > CLIPPING_MARGIN * range;
    if (isClipped && isJudged && input) this.reportClipping(input, volts, bottom, top);

    const timeConstant = this.timeConstant(sample.channel, ohms < Infinity ? ohms : 0);
    const isSettled = seconds > SETTLED_CONSTANTS * timeConstant;
    const shortfall = isSettled ? 0 : volts * Math.exp(-seconds / timeConstant);
    const isShort = Math.abs(shortfall) > range / fullScale / 2;
    if (isShort && isJudged) this.reportShortSample(sample, seconds, ohms);

    const share = ((isShort ? volts - shortfall : volts) - bottom) / range;
    const noise = (this.tolerance(NOISE_STEPS) + this.tolerance(NOISE_STEPS)) / 2;
    const code = Math.round(share * (fullScale + errors.gain) + errors.offset + noise);
    return code > 0 ? Math.min(code, fullScale) : 0;
  }

  private topVolts(references: number, ground: number): number {
    const { avcc, reference, externalHigh } = this.wiring;
    const choice = references & TOP_BITS;
    if (choice === TOP_IS_INTERNAL) return reference.volts;
    return (choice === TOP_IS_SUPPLY ? avcc : externalHigh.pad).volts() - ground;
  }

  private inputVolts(channel: number, ground: number): number {
    const { avcc, environment } = this.wiring;
    if (channel > TEMPERATURE_CHANNEL) return (avcc.volts() - ground) / 2;
    if (channel < TEMPERATURE_CHANNEL) return (this.pads[channel]?.pad.volts() ?? ground) - ground;
    const { sensorOffset, sensorSlope } = this.errors;
    const rise = SENSOR_VOLTS_PER_DEGREE * environment.conditions.temperature;
    return SENSOR_VOLTS_AT_ZERO * (1 + sensorOffset) + rise * (1 + sensorSlope);
  }

  private timeConstant(channel: number, sourceOhms: number): number {
    if (channel === TEMPERATURE_CHANNEL) return SENSOR_SAMPLE_SECONDS / this.settlingFactor;
    return (sourceOhms + SWITCH_OHMS) * this.figures.inputFarads;
  }

  private reportNoRange({ references }: Sample, bottom: number, top: number): void {
    const { reference, externalHigh, externalLow } = this.wiring;
    let advice = `Look at what drives ${externalLow.name}.`;
    if ((references & TOP_BITS) > TOP_IS_INTERNAL) {
      advice = `SREFx chooses an external reference: put one on ${externalHigh.name}.`;
    } else if ((references & TOP_BITS) === TOP_IS_INTERNAL && top < LEAST_RANGE_VOLTS) {
      advice = reference.isOn
        ? 'Wait for the internal reference to settle after setting REFON.'
        : 'SREFx chooses the internal reference, which is off: set REFON.';
    }
    this.scope.report(
      'adc-clipped',
      `The ${this.figures.name} has no range to convert in: its references are at ` +
        `${voltsText(bottom)} and ${voltsText(top)}. ${advice}`,
    );
  }

  private reportClipping({ name }: NamedPad, volts: number, bottom: number, top: number): void {
    this.scope.report(
      'adc-clipped',
      `The ${this.figures.name} sampled ${voltsText(volts)} on ${name}, outside its range of ` +
        `${voltsText(bottom)} to ${voltsText(top)}, so the result is ` +
        `${volts > top ? this.fullScale : 0}. Scale the input, or choose other references.`,
      { terminal: name },
    );
  }

  private reportShortSample(sample: Sample, seconds: number, ohms: number): void {
    const { channel, marginSeconds } = sample;
    const input = this.pads.at(channel);
    const charging = this.settlingFactor * this.timeConstant(channel, ohms);
    const needed = channel === TEMPERATURE_CHANNEL ? charging : charging + marginSeconds;
    const source = input ? `a source of ${(ohms / 1000).toFixed(1)} kΩ` : 'it';
    this.scope.report(
      'adc-sample-time',
      `The ${this.figures.name} sampled ${input?.name ?? CHANNEL_NAMES[channel]} for ` +
        `${microsecondsText(seconds)}, but ${source} needs ${microsecondsText(needed)}, so the ` +
        `result is too low. Choose a longer sample time or a slower ${this.figures.name}CLK.`,
      { terminal: input?.name },
    );
  }
}

function voltsText(volts: number): string {
  return `${volts.toFixed(2)} V`;
}

function microsecondsText(seconds: number): string {
  return `${(seconds * 1e6).toFixed(1)} µs`;
}
