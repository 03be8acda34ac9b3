/**
 * A modulation is a round of steps, each with its own frequency and gain, and the round repeats.
 * The phase runs on unbroken from step to step, as in a generator with direct digital synthesis.
 */

import type { GeneratorSettings } from './messages.ts';

export interface Step {
  /** Counted from the start of the round. */
  readonly seconds: number;
  readonly cycles: number;
  /** 0 while it rests between bursts. */
  readonly hertz: number;
  readonly gain: number;
}

const FIELDS = 4;

/** They lie side by side in one array, since a fast sweep is in another step at every edge. */
export class Steps {
  readonly length: number;
  private readonly fields: Float64Array;

  constructor(steps: readonly Step[]) {
    this.length = steps.length;
    this.fields = new Float64Array(FIELDS * steps.length);
    steps.forEach(({ seconds, cycles, hertz, gain }, index) =>
      this.fields.set([seconds, cycles, hertz, gain], FIELDS * index),
    );
  }

  secondsAt(index: number): number {
    return this.fields[FIELDS * index];
  }

  at(index: number): Step {
    const { fields } = this;
    const at = FIELDS * index;
    return {
      seconds: fields[at],
      cycles: fields[at + 1],
      hertz: fields[at + 2],
      gain: fields[at + 3],
    };
  }
}

export interface Round {
  readonly steps: Steps;
  /** Infinity without modulation. */
  readonly seconds: number;
  readonly cycles: number;
}

const STEPS = 512;
/** FM with more deviation than carrier slows the wave to this share of its frequency, at most. */
const SLOWEST = 1e-6;

/** `at` gets the middle of each step, as a share of the round. */
function stepped(seconds: number, at: (share: number) => Pick<Step, 'hertz' | 'gain'>): Round {
  let cycles = 0;
  const steps = Array.from({ length: STEPS }, (_, index) => {
    const { hertz, gain } = at((index + 0.5) / STEPS);
    const step = { seconds: (seconds * index) / STEPS, cycles, hertz, gain };
    cycles += (hertz * seconds) / STEPS;
    return step;
  });
  return { steps: new Steps(steps), seconds, cycles };
}

function sweep({ frequency, sweepTo, sweepTime, sweepScale }: GeneratorSettings): Round {
  return stepped(sweepTime, (share) => ({
    hertz:
      sweepScale === 'linear'
        ? frequency + (sweepTo - frequency) * share
        : frequency * (sweepTo / frequency) ** share,
    gain: 1,
  }));
}

/** One frequency, with no modulation. */
export function steadyRound(hertz: number): Round {
  return {
    steps: new Steps([{ seconds: 0, cycles: 0, hertz, gain: 1 }]),
    seconds: Infinity,
    cycles: 0,
  };
}

export function roundOf(settings: Readonly<GeneratorSettings>): Round {
  const { frequency, burstCycles, burstPeriod, modulationFrequency, depth, deviation } = settings;
  const unmodulated = steadyRound(frequency);
  const carrier = unmodulated.steps.at(0);
  const sine = (share: number) => Math.sin(2 * Math.PI * share);
  switch (settings.modulation) {
    case 'none':
      return unmodulated;
    case 'sweep':
      return sweep(settings);
    case 'burst': {
      const rest = { seconds: burstCycles / frequency, cycles: burstCycles, hertz: 0, gain: 1 };
      if (rest.seconds >= burstPeriod) return unmodulated;
      return { steps: new Steps([carrier, rest]), seconds: burstPeriod, cycles: burstCycles };
    }
    case 'am':
      // The crest of the envelope is the amplitude, so that no depth takes a pin past its rails.
      return stepped(1 / modulationFrequency, (share) => ({
        hertz: frequency,
        gain: (1 + depth * sine(share)) / (1 + depth),
      }));
    case 'fm':
      return stepped(1 / modulationFrequency, (share) => ({
        hertz: Math.max(frequency + deviation * sine(share), SLOWEST * frequency),
        gain: 1,
      }));
  }
}
