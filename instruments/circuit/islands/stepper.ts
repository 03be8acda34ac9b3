/**
 * Steps of TR-BDF2: the trapezoid rule to a point part of the way, then a backward difference
 * through all three points. It damps what is too fast to follow and needs no history, and its three
 * points give a parabola for the time between them. Its estimated error is then taken off, which
 * makes it of the third order.
 */

import type { Stretch } from '../waveform.ts';
import type { Layout } from './layout.ts';
import { Newton } from './newton.ts';
import { copy, Point } from './point.ts';

/** The share of the step at which the middle point lies. */
const MIDDLE = 2 - Math.SQRT2;
const BACKWARD_WEIGHT = 1 / (MIDDLE * (2 - MIDDLE));
const ERROR_CONSTANT = (3 * MIDDLE ** 2 - 4 * MIDDLE + 2) / (6 * (2 - MIDDLE));
/** The middle point's error, as a share of the last one's. */
const MIDDLE_ERROR = Math.SQRT2 - 1;

/** The error that a step may make in a store's content, before that error is taken off. */
const STORE_VOLTS = 4e-5;
const STORE_AMPS = 1e-7;
const STORE_SHARE = 3e-5;
/** It may also be this share of the content's recent travel, in which each step back counts less. */
const TRAVEL_SHARE = 3e-3;
const TRAVEL_KEPT = 0.8;
/** How far a net may bow from a straight line in one step. Its parabola errs by far less. */
const BOW_VOLTS = 0.008;
const BOW_SHARE = 0.002;
/** With sources that are still, a net's bow is its stores', whose error is known. */
const BOW_SHARE_OF_RISE = 0.04;

/** The factor of t² in the parabola through a step's three values, for a step of length 1. */
export function bendOf(first: number, middle: number, last: number): number {
  return ((last - first) * MIDDLE - (middle - first)) * (1 / (MIDDLE * (1 - MIDDLE)));
}

export class Stepper {
  readonly newton: Newton;
  readonly first: Point;
  readonly middle: Point;
  readonly last: Point;
  /** By branch: the stretch of its waveform that begins with the step. */
  readonly stretches: (Stretch | null)[];
  /** Whether none of them slopes or swings. */
  isStill = true;
  /** The length of the step, when it ends, and how many times longer it could have been. */
  seconds = 0;
  end = 0;
  leeway = 0;
  private readonly layout: Layout;
  /** The step's error. */
  private readonly error: Point;
  /** Within a stage, a store's content becomes what it holds already, plus this times its rate. */
  private reach = 0;
  /**
   * By store, for what it holds already: the voltage behind its link is that times `backing`, and
   * its rate is its voltage less that times `drop`, all times `ease`.
   */
  private readonly backing: Float64Array;
  private readonly drop: Float64Array;
  private readonly ease: Float64Array;

  constructor(layout: Layout) {
    const byStore = () => new Float64Array(layout.stores.length);
    this.layout = layout;
    this.newton = new Newton(layout);
    this.first = new Point(layout);
    this.middle = new Point(layout);
    this.last = new Point(layout);
    this.error = new Point(layout);
    this.backing = byStore();
    this.drop = byStore();
    this.ease = byStore();
    this.stretches = layout.branches.map(() => null);
  }

  /** Takes the branches' present values. */
  loadBranches(): void {
    const { siemens, behind } = this.newton;
    const { branches } = this.layout;
    for (let i = 0; i < branches.length; i++) {
      siemens[i] = branches[i].state.siemens;
      behind[i] = branches[i].state.volts;
      this.stretches[i] = null;
    }
  }

  /** Completes the first point from its contents, with its volts as the guess. */
  begin(): boolean {
    this.loadFirst();
    return this.solve(this.first, true);
  }

  /** The same where no step will follow to refine it, so it goes one iteration further. */
  settle(): boolean {
    return this.begin() && this.begin();
  }

  /** The resistance of a net at the first point. */
  ohmsAt(slot: number): number {
    this.loadFirst();
    this.loadContents(this.first);
    return this.newton.ohmsAt(slot);
  }

  /** Finds the other two points for `seconds`, and `leeway`, which is 0 if it could not. */
  step(insists: boolean): boolean {
    const { first, middle, last, newton, seconds } = this;
    this.leeway = 0;
    this.reach = (seconds * MIDDLE) / 2;
    this.loadStores();
    for (let i = 0; i < first.contents.length; i++) {
      middle.contents[i] = first.contents[i] + this.reach * first.rates[i];
    }
    copy(newton.volts, first.volts);
    this.loadWaveforms(MIDDLE);
    const hasMiddle = this.solve(middle, insists);
    if (!hasMiddle && !insists) return false;
    for (let i = 0; i < first.contents.length; i++) {
      const gained = middle.contents[i] - first.contents[i];
      last.contents[i] = first.contents[i] + BACKWARD_WEIGHT * gained;
    }
    for (let slot = 0; !insists && slot < first.volts.length; slot++) {
      newton.volts[slot] = first.volts[slot] + (middle.volts[slot] - first.volts[slot]) / MIDDLE;
    }
    this.loadWaveforms(1);
    if (!this.solve(last, insists) || !hasMiddle) return false;
    this.judge();
    if (this.leeway >= 1) this.correct();
    return true;
  }

  /** Cuts off the start of the step, up to where its only store holds `content`. */
  skipTo(content: number): void {
    const { first, middle, last } = this;
    const bend = bendOf(first.contents[0], middle.contents[0], last.contents[0]);
    const slope = last.contents[0] - first.contents[0] - bend;
    const way = content - first.contents[0];
    const root = Math.sqrt(Math.max(0, slope * slope + 4 * bend * way));
    const share = Math.min(1, Math.abs((2 * way) / (Math.abs(slope) + root)) || 0);
    const middleShare = share + MIDDLE * (1 - share);
    for (let i = 0; i < first.numbers.length; i++) {
      const start = first.numbers[i];
      const own = bendOf(start, middle.numbers[i], last.numbers[i]);
      const rise = last.numbers[i] - start - own;
      first.numbers[i] = start + share * (rise + share * own);
      middle.numbers[i] = start + middleShare * (rise + middleShare * own);
    }
    this.seconds *= 1 - share;
  }

  private judge(): void {
    const { first, middle, last, error } = this;
    const { nets, stores } = this.layout;
    const shareOfRise = this.isStill ? BOW_SHARE_OF_RISE : 0;
    let bow = 0;
    for (let slot = 0; slot < nets.length; slot++) {
      const bend = bendOf(first.volts[slot], middle.volts[slot], last.volts[slot]);
      const rise = Math.abs(last.volts[slot] - first.volts[slot]);
      const allowed = BOW_VOLTS + BOW_SHARE * Math.abs(last.volts[slot]) + shareOfRise * rise;
      bow = Math.max(bow, Math.abs(bend) / 4 / allowed);
    }
    for (let i = 0; i < stores.length; i++) {
      const bend = bendOf(first.rates[i], middle.rates[i], last.rates[i]);
      error.contents[i] = ERROR_CONSTANT * this.seconds * bend;
    }
    this.dampError();
    let worst = 0;
    for (let i = 0; i < stores.length; i++) {
      const floor = stores[i].isInductor ? STORE_AMPS : STORE_VOLTS;
      const moved = Math.abs(last.contents[i] - first.contents[i]);
      const travel = TRAVEL_KEPT * first.travel[i] + moved;
      middle.travel[i] = last.travel[i] = travel;
      const allowed = floor + STORE_SHARE * Math.abs(last.contents[i]) + TRAVEL_SHARE * travel;
      worst = Math.max(worst, Math.abs(error.contents[i]) / allowed);
    }
    this.leeway = 1 / Math.max(Math.sqrt(bow), Math.cbrt(worst));
  }

  /** The error is damped a second time, since taking off any more would make fast modes grow. */
  private correct(): void {
    const { middle, last, error } = this;
    const { diodes } = this.layout;
    this.dampError();
    for (let i = 0; i < error.numbers.length; i++) {
      middle.numbers[i] -= MIDDLE_ERROR * error.numbers[i];
      last.numbers[i] -= error.numbers[i];
    }
    for (let i = 0; i < diodes.length; i++) last.amps[i] = diodes[i].ampsUnder(last.volts);
  }

  /** Passes the error through the last stage, which leaves little of what dies out quickly. */
  private dampError(): void {
    const { newton, error, backing } = this;
    const { branches, stores } = this.layout;
    const { volts, contents } = error;
    for (let slot = 0; slot < volts.length; slot++) volts[slot] = 0;
    for (let i = 0; i < stores.length; i++) {
      const { slots } = stores[i];
      const amps = contents[i] * backing[i] * newton.siemens[branches.length + i];
      volts[slots[0]] += amps;
      volts[slots[1]] -= amps;
    }
    newton.respond(volts);
    this.charge(error);
  }

  private solve(point: Point, insists: boolean): boolean {
    const { newton } = this;
    const { diodes } = this.layout;
    this.loadContents(point);
    const isSolved = insists ? newton.insist() : newton.solve();
    copy(point.volts, newton.volts);
    if (isSolved) this.charge(point);
    else point.rates.fill(0);
    for (let i = 0; i < diodes.length; i++) {
      point.amps[i] = isSolved ? diodes[i].ampsUnder(point.volts) : 0;
    }
    return isSolved;
  }

  /** Finds the stores' rates from the point's volts, and moves their contents on by those. */
  private charge({ volts, contents, rates }: Point): void {
    const { stores } = this.layout;
    for (let i = 0; i < stores.length; i++) {
      const { slots } = stores[i];
      rates[i] = (volts[slots[0]] - volts[slots[1]] - this.drop[i] * contents[i]) * this.ease[i];
      contents[i] += this.reach * rates[i];
    }
  }

  private loadFirst(): void {
    this.reach = 0;
    this.loadStores();
    this.loadWaveforms(0);
    copy(this.newton.volts, this.first.volts);
  }

  private loadStores(): void {
    const { newton, reach, backing, drop, ease } = this;
    const { branches, stores } = this.layout;
    for (let i = 0; i < stores.length; i++) {
      const { state, isInductor, seriesOhms } = stores[i];
      const link = branches.length + i;
      if (isInductor) {
        ease[i] = 1 / (state.size + reach * seriesOhms);
        newton.siemens[link] = stores[i].siemens + reach * ease[i];
        backing[i] = (-state.size * ease[i]) / newton.siemens[link];
        drop[i] = seriesOhms;
      } else {
        ease[i] = 1 / (state.size * seriesOhms + reach);
        newton.siemens[link] = state.size * ease[i];
        backing[i] = drop[i] = 1;
      }
    }
    newton.stampLinks();
  }

  private loadContents({ contents }: Point): void {
    const { behind } = this.newton;
    const branches = this.stretches.length;
    for (let i = 0; i < contents.length; i++) behind[branches + i] = contents[i] * this.backing[i];
  }

  /** `share` is of the step. */
  private loadWaveforms(share: number): void {
    const { stretches } = this;
    for (let i = 0; i < stretches.length; i++) {
      const stretch = stretches[i];
      if (stretch !== null) this.newton.behind[i] = voltsOf(stretch, share * this.seconds);
    }
  }
}

function voltsOf({ volts, slope, amplitude, omega, phase }: Stretch, elapsed: number): number {
  return volts + slope * elapsed + amplitude * Math.sin(omega * elapsed + phase);
}
