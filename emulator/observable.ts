/**
 * How the inside of the chip is watched. An observer only reads, so it cannot change the run, and
 * nothing is worked out for one until it listens.
 */

import type { PulseLine } from './pulse-line.ts';
import type { Signal } from './signal.ts';
import type { Clock } from './time/clock.ts';
import type { PulseTrain, Wave } from './time/wave.ts';

/** A count that moves at each rising edge of `wave` after `tick`. It is immutable. */
export interface Counting {
  readonly wave: Wave;
  readonly tick: number;
  /** Where it rolls over or turns round. */
  readonly top: number;
  readonly periodTicks: number;
  countAt(tick: number): number;
}

/** What something does from now on: it is a logic level, a number, a clock or a running count. */
export type Course = boolean | number | Wave | PulseTrain | Counting;

export interface Observable {
  course(): Course;
  /** Called, at the moment of it, whenever the course may have changed. Listen for good. */
  onChange(listener: () => void): void;
}

export function observableLine(line: Signal): Observable {
  return { course: () => line.high, onChange: (listener) => line.listen(listener) };
}

export function observablePulses(line: PulseLine): Observable {
  return {
    course: () => line.train ?? line.high,
    onChange(listener) {
      line.listen(listener);
      line.onTrain(listener);
    },
  };
}

export function observableClock(clock: Clock): Observable {
  return {
    course: () => clock.wave ?? clock.high,
    onChange: (listener) => clock.onChange(listener),
  };
}
