/** Finds short circuits: currents beyond an element's rating that last. */

import { compareText } from '../../../emulator/compare-text.ts';
import type { Scope } from '../../../emulator/simulation.ts';
import type { Alarm, Timeline } from '../../../emulator/time/timeline.ts';
import { formatQuantity } from '../../units/quantity.ts';
import { ClockWaveform } from '../curves/clock-waveform.ts';
import type { DiodeDevice } from '../devices/diode.ts';
import { Branch } from '../elements.ts';
import type { Layout } from './layout.ts';

/**
 * What an island knows of a current's future: all of it, the value that it settles to, or only
 * what it is now.
 */
export type Foresight = 'whole' | 'settled' | 'present';

/** Pins that are switched one after the other may fight for an instant. */
const INSTANT_SECONDS = 50e-9;
const RECHECK_SECONDS = 1e-3;
/** Charging a capacitor is no fault. */
const INRUSH_SECONDS = 0.02;
const REVIEWS_IN_PATIENCE = 100;
const QUIET_SECONDS = 0.1;
/** The shares of a waveform's period at which its current is tried. */
const PHASES = [0.13, 0.26, 0.49, 0.74, 0.97];

type Rated = Branch | DiodeDevice;

export class Overloads {
  private readonly timeline: Timeline;
  private readonly layout: Layout;
  private readonly foresight: Foresight;
  private readonly patienceSeconds: number;
  /** Pins come first, as they are the likeliest place to mend. */
  private readonly rated: readonly Rated[];
  private readonly alarm: Alarm;
  private readonly state = { quietUntil: 0, reviewDue: 0 };

  constructor(scope: Scope, layout: Layout, foresight: Foresight) {
    const { branches, diodes, stores } = layout;
    this.timeline = scope.timeline;
    this.layout = layout;
    this.foresight = foresight;
    const waitForStores = foresight === 'settled' ? RECHECK_SECONDS : INRUSH_SECONDS;
    this.patienceSeconds = stores.length > 0 ? waitForStores : INSTANT_SECONDS;
    const limited = branches.filter(({ ratedAmps }) => ratedAmps < Infinity);
    this.rated = [
      ...limited.filter(({ role }) => role === 'pad'),
      ...diodes,
      ...limited.filter(({ role }) => role !== 'pad').sort((a, b) => compareText(b.role, a.role)),
    ];
    this.alarm = scope.alarm(() => this.ring());
    scope.keep(this.state);
  }

  /** Whether the last review found too much current. */
  get isSuspicious(): boolean {
    return this.alarm.isSet;
  }

  /** Call it when the island has a new solution. */
  review(): void {
    const { rated, alarm } = this;
    for (let i = 0; i < rated.length; i++) {
      const element = rated[i];
      if (element instanceof Branch && isSurelySafe(element)) continue;
      if (this.expectedAmps(element) <= ratingOf(element)) continue;
      const due = Math.max(this.state.quietUntil, this.timeline.now + this.patienceSeconds);
      if (!alarm.isSet) alarm.at(due);
      return;
    }
    this.dismiss();
  }

  /** For a short step: the review may wait for the next, at `seconds`, while all is well. */
  reviewBy(seconds: number): void {
    const { state } = this;
    if (seconds < state.reviewDue && !this.alarm.isSet) return;
    state.reviewDue = this.timeline.now + this.patienceSeconds / REVIEWS_IN_PATIENCE;
    this.review();
  }

  /** Call it in place of `review` when no current flows. */
  dismiss(): void {
    this.alarm.cancel();
  }

  private expectedAmps(element: Rated): number {
    if (!(element instanceof Branch)) return Math.abs(element.amps());
    const { leads, state, waveform } = element;
    if (state.siemens === 0) return 0;
    const plus = leads[0].net;
    const minus = leads[1].net;
    const isStill = plus.curve === null && minus.curve === null;
    if (waveform === null && (isStill || this.foresight === 'settled')) {
      return Math.abs(plus.state.level - minus.state.level - state.volts) * state.siemens;
    }
    if (waveform instanceof ClockWaveform && this.foresight === 'settled') {
      const volts = waveform.voltsAt(this.timeline.now);
      return Math.abs(plus.state.level - minus.state.level - volts) * state.siemens;
    }
    return this.foresight === 'whole' ? this.peakAmps(element) : Math.abs(element.amps());
  }

  private peakAmps(branch: Branch): number {
    let peak = Math.abs(branch.amps());
    for (const { waveform } of this.layout.sources) {
      if (waveform === null || waveform.periodSeconds === Infinity) continue;
      // The shares could miss a narrow pulse, or a narrow gap between two.
      let corner = this.timeline.now;
      for (let edge = 0; edge < 2; edge++) {
        corner = waveform.stretchAt(corner).until;
        if (corner === Infinity) break;
        peak = Math.max(peak, Math.abs(branch.ampsAt(corner)));
      }
      for (const phase of PHASES) {
        const seconds = this.timeline.now + phase * waveform.periodSeconds;
        peak = Math.max(peak, Math.abs(branch.ampsAt(seconds)));
      }
    }
    return peak;
  }

  private ring(): void {
    for (const element of this.rated) {
      const expected = this.expectedAmps(element);
      const amps = this.foresight === 'whole' ? expected : Math.abs(element.amps());
      if (Math.min(amps, expected) <= ratingOf(element)) continue;
      const terminal = element.leads[0].end;
      const current = formatQuantity(amps, 'A', 2);
      element.scope.report('short-circuit', this.explain(element, current), { terminal });
      this.state.quietUntil = this.timeline.now + QUIET_SECONDS;
      return;
    }
    if (this.foresight === 'settled') this.review();
  }

  private explain(element: Rated, current: string): string {
    const { end, net } = element.leads[0];
    if (!(element instanceof Branch)) {
      return `${current} flows through ${end}, which would burn it out. Put a resistor in series.`;
    }
    if (element.role !== 'pad') {
      return `${current} flows through ${end}: a short circuit. Look for a path with no load in it.`;
    }
    if (net.rail !== null) {
      return `${end} is an output but is wired straight to ${net.rail}, and carries ${current}. Make it an input, or put a resistor in series.`;
    }
    const { sources, devices } = this.layout;
    const rival = sources.find(
      (other) => other !== element && other.leads[0].net === net && other.state.siemens > 1e-3,
    );
    if (rival && rival.role !== 'clamp') {
      return `${end} and ${rival.leads[0].end} both drive one net, and ${current} flows between them. Make one of them an input.`;
    }
    const load = devices.flatMap(({ leads }) => leads).find((lead) => lead.net === net);
    return load
      ? `${end} carries ${current}, too much for a pin. Put a resistor in series with ${load.end}.`
      : `${end} carries ${current}, too much for a pin. Its load is a short, or too small a resistance.`;
  }
}

function isSurelySafe({ leads, state, waveform, ratedAmps }: Branch): boolean {
  const plus = leads[0].net;
  const minus = leads[1].net;
  const forward = plus.greatest - minus.least - state.volts;
  const backward = minus.greatest - plus.least + state.volts;
  return waveform === null && Math.max(forward, backward) * state.siemens <= ratedAmps;
}

function ratingOf(element: Rated): number {
  return element instanceof Branch ? element.ratedAmps : element.model.ratedAmps;
}
