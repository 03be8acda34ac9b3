/** The oscilloscope's declaration, and what passes between its model and its panel. */

import type { SignalScale } from '../../emulator/devices/inner-signals.ts';
import { choice, forEach, quantity, text, toggle } from '../acquisition/messages.ts';
import { stepAtLeast, TIME_BASE_SETTINGS } from '../acquisition/messages.ts';
import type { Acquisition, ScreenRequest, TimeWindow } from '../acquisition/messages.ts';
import { MEASUREMENTS, WINDOWS, type Measurement } from '../measure/messages.ts';
import type { PartDeclaration } from '../parts/declaration.ts';
import type { SettingsOf } from '../parts/part.ts';
import type { Extremes } from '../traces/trace.ts';

export const INPUTS = ['ch1', 'ch2', 'ch3', 'ch4'] as const;
export const MATH_CHANNELS = ['math1', 'math2'] as const;
export const CHANNELS = [...INPUTS, ...MATH_CHANNELS] as const;

export type Input = (typeof INPUTS)[number];
export type MathChannel = (typeof MATH_CHANNELS)[number];
export type Channel = (typeof CHANNELS)[number];

export const VOLT_DIVISIONS = 8;
/** The settings reach further than this, for channels that show a count or a current. */
export const VOLT_LIMITS = { min: 1e-3, max: 20 };
export const VOLTS_PER_DIVISION = quantity('Volts per division', 'V', 1e-7, 100e3, 0.5);

const volts = (label: string, value: number) => quantity(label, 'V', -1e6, 1e6, value);

export const OSCILLOSCOPE = {
  type: 'oscilloscope',
  title: 'Oscilloscope',
  summary: 'Shows and measures the voltage of four nets against GND.',
  category: 'Instruments',
  idPrefix: 'scope',
  terminals: INPUTS.map((name) => ({ name, probes: 'all' })),
  settings: {
    ...TIME_BASE_SETTINGS,
    ...forEach(CHANNELS, (channel) => ({
      Shown: toggle('Shown', channel.startsWith('ch')),
      Name: text('Name', 24),
      VoltsPerDivision: { ...VOLTS_PER_DIVISION, default: channel.startsWith('ch') ? 0.5 : 1 },
      Offset: {
        ...volts('Offset', channel.startsWith('ch') ? 1.5 : 0),
        summary: 'The voltage at the middle of the screen.',
      },
    })),
    ...forEach(INPUTS, () => ({ Coupling: choice('Coupling', ['dc', 'ac']) })),
    ...forEach(MATH_CHANNELS, () => ({
      A: choice('A', INPUTS),
      Operation: choice('Operation', ['subtract', 'add', 'multiply', 'divide']),
      B: choice('B', INPUTS, 'ch2'),
    })),
    triggerOn: choice('Trigger on', ['edge', 'narrower-pulse', 'wider-pulse']),
    triggerSource: choice('Trigger source', INPUTS),
    triggerLevel: volts('Trigger level', 1.65),
    triggerHysteresis: {
      ...quantity('Hysteresis', 'V', 0, 100e3, 0.02),
      summary: 'How far from the level the signal must have been for an edge to count.',
    },
    triggerWidth: quantity('Pulse width', 's', 1e-9, 100, 10e-6),
    voltCursors: toggle('Voltage cursors', false),
    cursorSource: choice('Cursor channel', CHANNELS),
    voltsA: volts('Voltage A', 0.5),
    voltsB: volts('Voltage B', 2.5),
    view: choice('View', ['time', 'xy', 'fft']),
    xSource: choice('X', CHANNELS),
    ySource: choice('Y', CHANNELS, 'ch2'),
    fftSource: choice('Source', CHANNELS),
    fftSpan: quantity('Span', 'Hz', 10, 50e6, 10e3),
    fftWindow: choice('Window', WINDOWS),
    persistence: choice('Persistence', ['off', 'short', 'long', 'infinite']),
    allMeasurements: toggle('All measurements', false),
  },
} as const satisfies PartDeclaration;

export type ScopeSettings = SettingsOf<typeof OSCILLOSCOPE>;

/** No others are worked out. */
export function measurementsShown(isAll: boolean): readonly Measurement[] {
  return isAll ? (Object.keys(MEASUREMENTS) as Measurement[]) : ['frequency', 'duty', 'min', 'max'];
}

/** Settings that show the whole of a scale on an input. With no scale, those that it began with. */
export function fittedTo(input: Input, scale: SignalScale | undefined, isTrigger: boolean) {
  const { ch1Offset, triggerLevel, triggerHysteresis } = OSCILLOSCOPE.settings;
  const step = scale && stepAtLeast(VOLTS_PER_DIVISION, scale.max / VOLT_DIVISIONS);
  return {
    [`${input}VoltsPerDivision`]: step ?? VOLTS_PER_DIVISION.default,
    [`${input}Offset`]: scale ? scale.max / 2 : ch1Offset.default,
    ...(isTrigger && {
      triggerLevel: scale ? (scale.threshold ?? scale.max / 10) : triggerLevel.default,
      triggerHysteresis: scale ? 0 : triggerHysteresis.default,
    }),
  };
}

export type ScopeRequest =
  | ScreenRequest<ScopeSettings>
  | { readonly kind: 'autoset' }
  | {
      readonly kind: 'csv';
      readonly window: TimeWindow;
      readonly names: Partial<Record<Channel, string>>;
    };

export interface ChannelPicture extends Extremes {
  readonly channel: Channel;
  /** Duty is from 0 to 1. Phase is against the first channel on the screen. */
  readonly measured: Partial<Record<Measurement, number | null>>;
  /** At the time cursors. */
  readonly voltsAtCursors: readonly [a: number, b: number];
}

export interface Spectrum {
  /** In dBV, for evenly spaced bins from 0 to the span. */
  readonly levels: Float32Array;
  readonly peak: { readonly hertz: number; readonly level: number } | null;
}

export interface ScopeScreen {
  readonly acquisition: Acquisition;
  readonly window: TimeWindow;
  /** Those that are shown and have something to show. */
  readonly channels: readonly ChannelPicture[];
  readonly xy?: { readonly x: Float32Array; readonly y: Float32Array };
  readonly spectrum?: Spectrum;
}
