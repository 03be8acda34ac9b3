/** The network analyzer's declaration, and what passes between its model and its panel. */

import { count, quantity, toggle } from '../acquisition/messages.ts';
import type { PartDeclaration } from '../parts/declaration.ts';
import type { SettingsOf } from '../parts/part.ts';

const hertz = (label: string, value: number) => quantity(label, 'Hz', 0.1, 20e6, value);

export const NETWORK_ANALYZER = {
  type: 'network-analyzer',
  title: 'Network analyzer',
  summary: 'Sweeps a sine through a circuit, and draws its frequency response as a Bode plot.',
  category: 'Instruments',
  idPrefix: 'bode',
  terminals: [
    { name: 'out', summary: "To the circuit's input. 50 ohms, against GND" },
    { name: 'in', summary: "From the circuit's output. 10 MΩ" },
    { name: 'ref', summary: 'What in is compared with. Unwired, that is the voltage at out' },
  ],
  settings: {
    start: hertz('Start', 100),
    stop: hertz('Stop', 100e3),
    points: { ...count('Points', 2, 1000, 121), summary: 'Evenly spaced on a logarithmic scale.' },
    amplitude: { ...quantity('Amplitude', 'V', 1e-3, 20, 1), summary: 'The peak, unloaded.' },
    offset: quantity('Offset', 'V', -20, 20, 0),
    settle: {
      ...quantity('Settle', 's', 0, 100, 0),
      summary: 'The least wait at each frequency. It waits longer until two readings agree.',
    },
    repeat: { ...toggle('Repeat', true), summary: 'Sweeps again and again, to follow a knob.' },
  },
} as const satisfies PartDeclaration;

export type SweepSettings = SettingsOf<typeof NETWORK_ANALYZER>;

export interface ResponsePoint {
  readonly hertz: number;
  /** Of `in` over the reference. */
  readonly decibels: number;
  /** How far `in` leads, from -180 to 180. */
  readonly degrees: number;
  /** False if its readings still differed when it gave up waiting. */
  readonly isSettled: boolean;
}

/** Its answer to any query. */
export interface Response {
  /** In the order of the sweep. Those after `measuring` are from the sweep before. */
  readonly points: readonly ResponsePoint[];
  /** The frequency that it is at, or null when it has finished. */
  readonly measuring: number | null;
}
