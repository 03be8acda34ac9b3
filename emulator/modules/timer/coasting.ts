/**
 * A fast PWM that is left alone does the same in every period. So the timer gives its outputs over
 * to pulse trains and sets no alarm, until something changes it or needs its edges.
 */

import type { Scope } from '../../simulation.ts';
import type { Clock } from '../../time/clock.ts';
import type { Block } from './block.ts';
import type { Counter } from './counter.ts';
import { UP } from './registers.ts';

/** A change within so many periods of the last would make a train cost more than it saves. */
const QUIET_PERIODS = 64;
/** A slower PWM costs little, and its edges keep the trace of the supply current exact under any load. */
const LEAST_HERTZ = 10e3;

export class Coasting {
  private readonly clock: Clock;
  private readonly counter: Counter;
  private readonly blocks: readonly Block[];
  /** `quietSince` is the tick of the last change, or of the last look at whether to begin. */
  private readonly state = { isOn: false, quietSince: 0 };

  constructor(scope: Scope, clock: Clock, counter: Counter, blocks: readonly Block[]) {
    this.clock = clock;
    this.counter = counter;
    this.blocks = blocks;
    scope.keep(this.state);
  }

  get isOn(): boolean {
    return this.state.isOn;
  }

  /** Call it after an event, with no latch waiting. Returns whether it has begun. */
  begin(): boolean {
    const { state, counter, clock, blocks } = this;
    const periodTicks = counter.top + 1;
    if (counter.tick - state.quietSince < QUIET_PERIODS * periodTicks) return false;
    state.quietSince = counter.tick;
    const { wave } = clock;
    if (wave === null || counter.motion !== UP || clock.hertz < LEAST_HERTZ * periodTicks) {
      return false;
    }
    state.isOn = blocks.every((block) => block.mayCoast);
    // A pin may answer a train with an edge, which ends it at once.
    for (const block of blocks) if (state.isOn) block.coast(wave);
    return state.isOn;
  }

  /** Call it before any change, with the count brought up to now. */
  end(): void {
    const { state } = this;
    state.quietSince = this.counter.tick;
    if (!state.isOn) return;
    state.isOn = false;
    for (const block of this.blocks) block.stopCoasting();
  }
}
