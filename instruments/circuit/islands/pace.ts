import type { Scope } from '../../../emulator/simulation.ts';
import type { Timeline } from '../../../emulator/time/timeline.ts';
import { grainAt } from '../curves/curve.ts';
import type { Stepper } from './stepper.ts';

const FIRST_STEP_SECONDS = 1e-8;
const SHORTEST_STEP_SECONDS = 1e-11;
const LONGEST_STEP_SECONDS = 1e6;
/** The shortest step grows to this while even it is too long, so that time always goes on. */
const LONGEST_FORCED_SECONDS = 1e-3;
/** The next step aims this far below the longest that might do. */
const SAFETY = 0.85;
const MOST_GROWTH = 5;
const MOST_SHRINKAGE = 0.1;
const STEPS_PER_CYCLE = 32;
/** The first step after a change reaches at most this many times as far as the next change should. */
const MOST_OVERREACH = 1.5;

/** Chooses the lengths of an island's steps. */
export class Pace {
  readonly state = {
    /** What it will try next. */
    step: FIRST_STEP_SECONDS,
    /** What suited the step after the last change, as the next change is probably alike. */
    afterChange: FIRST_STEP_SECONDS,
    shortest: SHORTEST_STEP_SECONDS,
    changedAt: -Infinity,
    /** The last two times between changes. Under a PWM, the next is like the earlier one. */
    gap: Infinity,
    earlierGap: Infinity,
  };
  private readonly timeline: Timeline;
  private readonly stepper: Stepper;

  constructor(scope: Scope, stepper: Stepper) {
    this.timeline = scope.timeline;
    this.stepper = stepper;
    scope.keep(this.state);
  }

  /**
   * For the first step after a change. A parabola's slope is not exact, so a slow filter would drift
   * if only a little of each step were used.
   */
  get longestFirstStep(): number {
    return MOST_OVERREACH * this.state.earlierGap;
  }

  noteChange(): void {
    const { state } = this;
    const { now } = this.timeline;
    if (now === state.changedAt) return;
    state.earlierGap = state.gap;
    state.gap = now - state.changedAt;
    state.changedAt = now;
  }

  /** Like `take`, for the first step after a change. `guess` is a length to try, or 0. */
  takeFirst(corner: number, guess: number): boolean {
    const { state } = this;
    state.step = Math.min(guess || state.afterChange, this.longestFirstStep);
    const isSolved = this.take(corner);
    state.afterChange = state.step;
    return isSolved;
  }

  /**
   * Takes the longest step from the first point that keeps within the tolerances and ends by
   * `corner`. Returns whether it has a solution.
   */
  take(corner: number): boolean {
    const { stepper, state } = this;
    const { now } = this.timeline;
    const shortest = Math.max(state.shortest, 4 * grainAt(now));
    let step = Math.min(state.step, LONGEST_STEP_SECONDS);
    for (const stretch of stepper.stretches) {
      if (stretch === null || stretch.amplitude === 0) continue;
      step = Math.min(step, (2 * Math.PI) / Math.abs(stretch.omega) / STEPS_PER_CYCLE);
    }
    for (;;) {
      const end = Math.min(corner, now + Math.max(step, shortest));
      const seconds = end - now;
      const isForced = step <= shortest || seconds <= shortest;
      stepper.seconds = seconds;
      const isSolved = stepper.step(isForced);
      const { leeway } = stepper;
      const growth = leeway > 0 ? Math.min(MOST_GROWTH, SAFETY * leeway) : 0;
      const next = seconds * Math.max(MOST_SHRINKAGE, growth);
      if (leeway >= 1 || isForced) {
        const bound = state.shortest * (leeway >= 1 ? 0.5 : 2);
        state.shortest = Math.min(LONGEST_FORCED_SECONDS, Math.max(SHORTEST_STEP_SECONDS, bound));
        state.step = end === corner && leeway >= 1 ? Math.max(step, next) : next;
        stepper.end = end;
        return isSolved;
      }
      step = next;
    }
  }
}
