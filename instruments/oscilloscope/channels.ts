/** What each channel carries in one capture, after coupling and arithmetic. */

import { CapturedTrace } from './captured-trace.ts';
import type { TimeWindow } from '../acquisition/messages.ts';
import { Excerpt } from '../measure/measure.ts';
import type { Trace } from '../traces/trace.ts';
import { MathTrace } from './math-trace.ts';
import type { Channel, Input, MathChannel, ScopeSettings } from './messages.ts';

/** AC coupling takes away the mean over this time, or over the screen if that is longer. */
const COUPLING_SECONDS = 0.1;
const COUPLING_PERIODS = 4;

const OPERATIONS = {
  add: (a: number, b: number) => a + b,
  subtract: (a: number, b: number) => a - b,
  multiply: (a: number, b: number) => a * b,
  divide: (a: number, b: number) => (b === 0 ? NaN : a / b),
};

export type Inputs = Readonly<Record<Input, Trace>>;

function isMath(channel: Channel): channel is MathChannel {
  return channel.startsWith('math');
}

/** The mean over as many whole periods as fit, so that it does not wobble as the window moves. */
function steadyLevel(trace: Trace, from: number, to: number): number {
  const excerpt = new Excerpt(trace, from, to, COUPLING_PERIODS);
  const seconds = to - Math.max(from, trace.start);
  const period = excerpt.measure('period') ?? seconds;
  const start = to - period * Math.max(1, Math.floor(seconds / period));
  return new Excerpt(trace, start, to).measure('mean') ?? 0;
}

export class Capture {
  private readonly inputs: Inputs;
  private readonly settings: ScopeSettings;
  private readonly window: TimeWindow;
  private readonly end: number;
  private readonly coupled: Partial<Record<Input, Trace>> = {};

  constructor(inputs: Inputs, settings: ScopeSettings, window: TimeWindow, end: number) {
    this.inputs = inputs;
    this.settings = settings;
    this.window = window;
    this.end = end;
  }

  trace(channel: Channel): Trace {
    if (!isMath(channel)) return (this.coupled[channel] ??= this.couple(channel));
    const { settings } = this;
    const [a, b] = [this.trace(settings[`${channel}A`]), this.trace(settings[`${channel}B`])];
    return new MathTrace(a, b, OPERATIONS[settings[`${channel}Operation`]], this.window);
  }

  private couple(input: Input): Trace {
    const { window, end } = this;
    const trace = this.inputs[input];
    if (this.settings[`${input}Coupling`] === 'dc') return new CapturedTrace(trace, end);
    const to = Math.min(window.to, end);
    const from = to - Math.max(COUPLING_SECONDS, window.to - window.from);
    return new CapturedTrace(trace, end, steadyLevel(trace, from, to));
  }
}
