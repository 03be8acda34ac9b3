/** The pattern generator's declaration, and what passes between its model and its panel. */

import { choice, count, quantity, text, toggle } from '../acquisition/messages.ts';
import type { PartDeclaration } from '../parts/declaration.ts';
import type { SettingsOf } from '../parts/part.ts';

export const OUTPUTS = ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7'] as const;
export const MOST_STEPS = 1024;

export const PATTERN_GENERATOR = {
  type: 'pattern-generator',
  title: 'Pattern generator',
  summary: 'Drives up to eight logic lines with a counter, a walking bit or steps of your own.',
  category: 'Instruments',
  idPrefix: 'pattern',
  terminals: OUTPUTS.map((name) => ({ name, summary: '50 ohms, against GND' })),
  settings: {
    pattern: choice('Pattern', [
      'counter',
      'gray',
      'johnson',
      'walking-one',
      'walking-zero',
      'random',
      'custom',
    ]),
    lines: { ...count('Lines', 1, OUTPUTS.length, 4), summary: 'The others float.' },
    rate: { ...quantity('Rate', 'Hz', 1e-3, 50e6, 1000), summary: 'Steps a second.' },
    high: quantity('High level', 'V', 0.5, 12, 3.3),
    repeat: { ...toggle('Repeat', true), summary: 'Otherwise it stays at its last step.' },
    steps: {
      ...text('Steps', 8 * MOST_STEPS),
      summary: 'For the custom pattern: a number for each step, such as 1 0x0F 0b101 0*4.',
    },
  },
} as const satisfies PartDeclaration;

export type PatternSettings = SettingsOf<typeof PATTERN_GENERATOR>;

/** Its answer to any query. */
export interface PatternScreen {
  /** One for each step, with `d0` as bit 0. */
  readonly words: readonly number[];
  /** Why the custom steps cannot be read. The lines are then low. */
  readonly problem?: string;
  /** The index of the step that it is at. */
  readonly step: number;
}
