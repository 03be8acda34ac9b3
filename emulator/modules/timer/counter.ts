/**
 * Section 11.2.3: the count as a formula. It stands at one tick of the timer's clock, and tells
 * where it will be at any later tick, and how far it is to any value.
 */

import type { Counting } from '../../observable.ts';
import type { Scope } from '../../simulation.ts';
import type { Clock } from '../../time/clock.ts';
import { CONTINUOUS, STOP, UP, UP_DOWN } from './registers.ts';

/** More ticks than any wait. Unlike Infinity it is a small integer, and needs no allocation. */
export const NEVER = 1 << 29;

/** All that the formula needs of the counter's state. */
type Stance = Readonly<Record<'tick' | 'position' | 'motion' | 'top', number>>;

export class Counter {
  private readonly listeners: (() => void)[] = [];
  private readonly state = {
    tick: 0,
    /** The count, made negative while the direction is down. */
    position: 0,
    /** MCx, or what it comes to: STOP while parked, CONTINUOUS with CCR0 beyond the maximum. */
    motion: STOP,
    /** The count at which it rolls over or turns round. */
    top: 0,
    period: 0,
    maximum: 0xffff,
    isParked: false,
  };

  constructor(scope: Scope) {
    scope.keep(this.state);
  }

  get tick(): number {
    return this.state.tick;
  }

  get count(): number {
    return Math.abs(this.state.position);
  }

  get top(): number {
    return this.state.top;
  }

  get motion(): number {
    return this.state.motion;
  }

  /** Section 11.2.2: in up and up/down mode, a period of 0 holds the count at 0. */
  get isParked(): boolean {
    return this.state.isParked;
  }

  /** Whether it has come up to CCR0. Coming down past a lowered CCR0 is no EQU0. */
  get isAtPeriod(): boolean {
    return this.state.position === this.state.period;
  }

  countAt(tick: number): number {
    return Math.abs(positionAt(this.state, tick));
  }

  /** The count from now on, for as long as neither it nor its clock is changed. */
  courseOn({ wave, ticks }: Clock): number | Counting {
    const stance = { ...this.state };
    const { motion, top } = stance;
    const countAt = (tick: number) => Math.abs(positionAt(stance, tick));
    if (wave === null || motion === STOP) return countAt(ticks);
    return { wave, tick: ticks, top, periodTicks: motion === UP_DOWN ? 2 * top : top + 1, countAt };
  }

  /** Called when it leaves its formula, and not as it counts. Listen for good. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  moveTo(tick: number): void {
    this.state.position = positionAt(this.state, tick);
    this.state.tick = tick;
  }

  configure(mode: number, period: number, maximum: number): void {
    const { state } = this;
    const { position, motion, top } = state;
    const usesPeriod = (mode === UP || mode === UP_DOWN) && period <= maximum;
    state.isParked = usesPeriod && period === 0;
    if (mode === STOP || state.isParked) state.motion = STOP;
    else state.motion = usesPeriod ? mode : CONTINUOUS;
    state.top = usesPeriod ? period : maximum;
    state.period = period;
    state.maximum = maximum;
    this.set(state.motion === STOP || state.motion === UP_DOWN ? state.position : this.count);
    if (position !== state.position || motion !== state.motion || top !== state.top) this.tell();
  }

  /** The direction stays as it is, unless the count is 0. */
  write(count: number): void {
    this.set(this.state.position < 0 ? -count : count);
    this.tell();
  }

  /** How many ticks it takes to count to `value`: at least 1, and NEVER if it never does. */
  ticksTo(value: number): number {
    const { position, motion, top } = this.state;
    if (motion === STOP) return NEVER;
    if (motion === UP_DOWN && goesDown(this.state)) {
      const { count } = this;
      if (value < count) return count - value;
      return value > top ? NEVER : count + value;
    }
    if (value > top) return NEVER;
    if (value > position) return value - position;
    return motion === UP_DOWN
      ? 2 * top - position - value
      : Math.max(top - position, 0) + 1 + value;
  }

  /** How many ticks it takes until `isAtPeriod`. */
  ticksToPeriod(): number {
    const { motion, period } = this.state;
    return motion === UP_DOWN && goesDown(this.state) ? this.count + period : this.ticksTo(period);
  }

  private set(position: number): void {
    const { state } = this;
    const count = state.isParked ? 0 : Math.abs(position) & state.maximum;
    state.position = position < 0 ? 0 - count : count;
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }
}

function goesDown({ position, top }: Stance): boolean {
  return position < 0 || position >= top;
}

/** The remainder of a double is slow, and a count has seldom gone round more than once. */
function wrap(count: number, period: number): number {
  if (count < period) return count | 0;
  return (count < 2 * period ? count - period : count % period) | 0;
}

function positionAt(stance: Stance, tick: number): number {
  const { position, motion, top } = stance;
  const ticks = tick - stance.tick;
  if (ticks === 0 || motion === STOP) return position;
  // From beyond a lowered CCR0, the next tick rolls over just as it does from CCR0.
  if (motion !== UP_DOWN) return wrap(Math.min(position, top) + ticks, top + 1);
  const unfolded = (goesDown(stance) ? -Math.abs(position) : position) + ticks;
  if (unfolded <= 0) return unfolded | 0;
  const phase = wrap(unfolded, 2 * top);
  return phase <= top ? phase : phase - 2 * top;
}
