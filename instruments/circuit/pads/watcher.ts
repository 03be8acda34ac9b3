/** What waits for a voltage to cross a level: the crossing is foreseen, and becomes an alarm. */

import type { Scope } from '../../../emulator/simulation.ts';
import type { Alarm, Timeline } from '../../../emulator/time/timeline.ts';
import { confirm } from '../curves/curve.ts';
import { Formula } from '../curves/formula.ts';
import type { Lead, Net, NetListener } from '../net.ts';

/** More edges than this within `BURST_SECONDS` can only come from a loop with no delay in it. */
const MOST_IN_BURST = 64;
const BURST_SECONDS = 20e-9;
/** Such a loop is given this delay, so that time goes on. */
const LOOP_DELAY_SECONDS = 1e-6;

export abstract class Watcher implements NetListener {
  /** The leads whose nets it listens to. The first is its own. */
  readonly leads: readonly Lead[];
  protected readonly scope: Scope;
  protected readonly timeline: Timeline;
  private readonly alarm: Alarm;
  private readonly pace = { burstStart: 0, edges: 0, notBefore: -1 };

  constructor(scope: Scope, leads: readonly Lead[], isLate = false) {
    this.scope = scope;
    this.leads = leads;
    this.timeline = scope.timeline;
    this.alarm = scope.alarm(() => this.ring(), isLate);
    scope.keep(this.pace);
  }

  close(): void {
    // Most watchers keep no memory of the curve.
  }

  abstract plan(): void;

  protected abstract ring(): void;

  protected wake(seconds: number): void {
    if (seconds < Infinity) this.alarm.at(Math.max(seconds, this.pace.notBefore));
    else this.rest();
  }

  protected rest(): void {
    this.alarm.cancel();
  }

  /** Call it for each edge, before planning the next. */
  protected countEdge(): void {
    const { pace } = this;
    const { now } = this.timeline;
    if (now === pace.notBefore) {
      pace.notBefore = now + LOOP_DELAY_SECONDS;
    } else if (now - pace.burstStart > BURST_SECONDS) {
      pace.burstStart = now;
      pace.edges = 0;
    } else if (++pace.edges > MOST_IN_BURST) {
      pace.notBefore = now + LOOP_DELAY_SECONDS;
      const terminal = this.leads[0].end;
      this.scope.report(
        'zero-delay-loop',
        `${terminal} undoes its own change at once, so it oscillates with no delay. It now changes ` +
          'at most once a microsecond. Break the loop, or give it hysteresis or an RC delay.',
        { terminal },
      );
    }
  }
}

/** 1 if the voltage of `plus` over `minus` is above the limits, -1 if it is below them, or else 0. */
export function sideAt(
  seconds: number,
  plus: Net,
  minus: Net | null,
  low: number,
  high: number,
): number {
  const volts = plus.voltsAt(seconds) - (minus === null ? 0 : minus.voltsAt(seconds));
  if (volts > high) return 1;
  return volts < low ? -1 : 0;
}

/** A quick test, which may say no although the voltage of `plus` over `minus` does stay there. */
export function staysWithin(plus: Net, minus: Net | null, low: number, high: number): boolean {
  if (minus === null) return plus.least >= low && plus.greatest <= high;
  return plus.least - minus.greatest >= low && plus.greatest - minus.least <= high;
}

const difference = new Formula();

/** When it is next outside the limits, or an earlier moment at which to look again. */
export function departure(
  now: number,
  plus: Net,
  minus: Net | null,
  low: number,
  high: number,
): number {
  if (staysWithin(plus, minus, low, high)) return Infinity;
  if (sideAt(now, plus, minus, low, high) !== 0) return now;
  const other = minus === null ? null : minus.curve;
  const shift = minus === null ? 0 : minus.state.level;
  let curve = plus.curve;
  let floor = low + shift;
  let ceiling = high + shift;
  let until = Infinity;
  if (curve === null) {
    if (other === null) return Infinity;
    curve = other;
    floor = plus.state.level - high;
    ceiling = plus.state.level - low;
  } else if (other !== null) {
    curve.addTo(difference.begin(now, 0), 1);
    other.addTo(difference, -1);
    curve = difference;
    floor = low;
    ceiling = high;
    until = difference.until;
    // The island's own alarm is due, and will have it planned again.
    if (until <= now) return Infinity;
  }
  let found = ceiling < Infinity ? curve.approach(now, until, ceiling, 1) : Infinity;
  if (floor > -Infinity) {
    found = Math.min(found, curve.approach(now, Math.min(until, found), floor, -1));
  }
  if (found >= until) return until;
  return confirm(found, (seconds) => sideAt(seconds, plus, minus, low, high) !== 0);
}
