/** What circuits are made of. Their values live in their part's scope, and survive rewiring. */

import type { Scope } from '../../emulator/simulation.ts';
import type { Timeline } from '../../emulator/time/timeline.ts';
import { Formula } from './curves/formula.ts';
import type { Loop } from './curves/loop.ts';
import type { Lead } from './net.ts';
import type { Waveform } from './waveform.ts';

/** No path is more perfect than this, so that every short circuit has a solution. */
export const LEAST_OHMS = 1e-3;

export abstract class Element {
  readonly scope: Scope;
  readonly leads: readonly Lead[];
  /** For each lead, the place of its net in the island's equations. */
  slots: readonly number[] = [];
  island: { refresh(): void } | null = null;
  /** Pairs of leads between which a current can flow. */
  readonly paths: readonly (readonly [number, number])[] = [[0, 1]];

  constructor(scope: Scope, leads: readonly Lead[]) {
    this.scope = scope;
    this.leads = leads;
  }

  /** Reports a value that no part can have, and gives `least` in its place. */
  protected refuse(value: number, what: string, least: number): number {
    this.scope.report('bad-value', `Its ${what} cannot be ${value}. Give it a value above zero.`);
    return least;
  }
}

export type BranchRole = 'resistor' | 'source' | 'pad' | 'clamp';

/** A resistance, with or without a voltage behind it: a resistor, a switch, a source or a pin. */
export class Branch extends Element {
  readonly role: BranchRole;
  readonly ratedAmps: number;
  /** `volts` is 0 while there is a waveform. */
  readonly state: { siemens: number; volts: number };
  /** It is not plain data, so the circuit's own snapshot holds it. */
  waveform: Waveform | null = null;
  /** It is told of each new drive, which may change the current and no voltage. */
  meter: { plan(): void } | null = null;
  private readonly timeline: Timeline;

  constructor(scope: Scope, leads: readonly Lead[], role: BranchRole, ratedAmps: number) {
    super(scope, leads);
    this.role = role;
    this.ratedAmps = ratedAmps;
    this.timeline = scope.timeline;
    this.state = scope.keep({ siemens: 0, volts: 0 });
  }

  /** Infinite ohms opens it. */
  drive(volts: number, ohms: number, waveform: Waveform | null = null): void {
    const { state } = this;
    const siemens = 1 / Math.max(LEAST_OHMS, ohms >= 0 ? ohms : this.refuse(ohms, 'resistance', 0));
    if (volts === state.volts && siemens === state.siemens && waveform === this.waveform) return;
    state.volts = volts;
    state.siemens = siemens;
    this.waveform = waveform;
    this.island?.refresh();
    this.meter?.plan();
  }

  /** From the first lead to the second. */
  ampsAt(seconds: number): number {
    const { leads, state, waveform } = this;
    const across = leads[0].net.voltsAt(seconds) - leads[1].net.voltsAt(seconds);
    return (across - (waveform === null ? state.volts : waveform.voltsAt(seconds))) * state.siemens;
  }

  amps(): number {
    return this.ampsAt(this.timeline.now);
  }
}

/**
 * A capacitor has a resistance in series and an inductor one across it, each with this time
 * constant, so that any loop of capacitors or junction of inductors has a solution.
 */
const CAPACITOR_SECONDS = 1e-10;
const INDUCTOR_SECONDS = 1e-9;
/** An inductor's own resistance ends its current within this time. */
const WINDING_SECONDS = 1000;

/** A capacitor or an inductor. */
export class Store extends Element {
  readonly isInductor: boolean;
  /** In farads or henries. */
  readonly state = { size: 0 };
  /** What it stores, as it moves: a capacitor's volts or an inductor's amps. */
  readonly content = new Formula();
  /** It stands for `content` while there is one. The circuit's own snapshot holds it. */
  loop: Loop | null = null;

  constructor(scope: Scope, leads: readonly Lead[], isInductor: boolean) {
    super(scope, leads);
    this.isInductor = isInductor;
    scope.keep(this.state);
    scope.keep(this.content);
  }

  set(value: number): void {
    const what = this.isInductor ? 'inductance' : 'capacitance';
    const size = value > 0 && value < Infinity ? value : this.refuse(value, what, 1e-12);
    if (size === this.state.size) return;
    this.state.size = size;
    this.island?.refresh();
  }

  /** Makes `content` right for the present again. */
  leaveLoop(): void {
    if (this.loop === null) return;
    const { now } = this.scope.timeline;
    this.content.begin(now, this.loop.voltsAt(now));
    this.loop = null;
  }

  get seriesOhms(): number {
    const { size } = this.state;
    return Math.max(
      LEAST_OHMS,
      this.isInductor ? size / WINDING_SECONDS : CAPACITOR_SECONDS / size,
    );
  }

  /** What it presents to a sudden change. */
  get siemens(): number {
    return this.isInductor ? INDUCTOR_SECONDS / this.state.size : 1 / this.seriesOhms;
  }
}
