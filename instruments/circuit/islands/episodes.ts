/**
 * Under a PWM or a square wave, a stepped island soon does the same after each edge as after the
 * last one of its kind. So it keeps its last few episodes, each the steps from one change to the
 * next, and plays one again where it would begin alike. They are state, and not a cache, since an
 * episode that is played differs slightly from one that is solved.
 *
 * With a single store and no latch there is only one path for each drive. An episode can then be
 * joined anywhere on its way, which also serves a PWM whose duty keeps changing.
 */

import type { Scope } from '../../../emulator/simulation.ts';
import type { Timeline } from '../../../emulator/time/timeline.ts';
import type { Point } from './point.ts';
import { bendOf, type Stepper } from './stepper.ts';

const MOST_EPISODES = 4;
const MOST_STEPS = 100;
/** The numbers of a step on a tape that come before its points. */
const STEP_HEAD = 2;
/** A store may begin this far from where it did, as a share of how far the episode then moved it. */
const CONTENT_SHARE = 3e-4;
/**
 * Playing drops that difference, which may be a slow drift under a large ripple. So the sum of what
 * is dropped is held to the same share, and is forgiven no faster than once in this time.
 */
const FORGIVING_SECONDS = 1;
const ROUNDING = 1e-11;
/** Nets within this of where they were show that no latch has been thrown. */
const LATCH_VOLTS = 0.05;

interface Episode {
  /** All the values of the island's elements. */
  drive: number[];
  /** By slot, just before the change. */
  voltsBefore: number[];
  /** By store: what it began with, and the furthest that it got from there when last played. */
  contents: number[];
  moved: number[];
  /** The first point, and then each step's length, what to try after it, and its other two points. */
  tape: number[];
  length: number;
}

export class Episodes {
  private readonly timeline: Timeline;
  private readonly stepper: Stepper;
  private readonly drive: Float64Array;
  private readonly state = {
    episodes: [] as Episode[],
    /** The episode under way, or -1, and the place on its tape. */
    current: -1,
    at: 0,
    newest: -1,
    forgivenAt: 0,
  };
  /** By store: the sum of what has been dropped, and how large that may be. */
  private readonly dropped: Float64Array;
  private readonly mostDropped: Float64Array;

  /** The island fills `drive` at each change. */
  constructor(scope: Scope, stepper: Stepper, drive: Float64Array) {
    this.timeline = scope.timeline;
    this.stepper = stepper;
    this.drive = drive;
    scope.keep(this.state);
    this.dropped = scope.keep(new Float64Array(stepper.first.contents.length));
    this.mostDropped = new Float64Array(this.dropped.length);
  }

  forget(): void {
    this.state.episodes = [];
    this.state.current = this.state.newest = -1;
  }

  /** Call it at each change, with the present as the first point. */
  end(): void {
    if (this.state.current >= 0) this.noteMovement();
    this.state.current = -1;
  }

  /**
   * Joins an episode that passes through the first point within a step of at most `longestSeconds`,
   * and gives the stepper the rest of that step. Returns what to try after it, or 0 if there is none.
   */
  join(longestSeconds: number): number {
    const { state, stepper } = this;
    const content = stepper.first.contents[0];
    for (let index = 0; index < state.episodes.length; index++) {
      const episode = state.episodes[index];
      const at = areEqual(episode.drive, this.drive) ? this.stepThrough(episode, content) : -1;
      if (at < 0 || episode.tape[at] > longestSeconds) continue;
      state.current = index;
      state.at = at - stepper.first.numbers.length;
      this.read(episode.tape, stepper.first);
      const next = this.play();
      stepper.skipTo(content);
      return next;
    }
    return 0;
  }

  /** Begins an episode that began as the first point does, or else a new one. */
  begin(): void {
    const { state, dropped } = this;
    const { episodes } = state;
    this.forgive();
    state.current = episodes.length - 1;
    while (state.current >= 0 && !this.beginsAlike(episodes[state.current])) state.current--;
    if (state.current < 0) this.open();
    state.at = 0;
    const { contents, moved } = episodes[state.current];
    for (let i = 0; i < moved.length; i++) {
      dropped[i] += this.stepper.first.contents[i] - contents[i];
      moved[i] = 0;
    }
  }

  /**
   * Takes the first point's volts from the latest episode with this drive, as a guess. Returns what
   * suited its first step, or 0 if there is none.
   */
  guess(takesVolts: boolean): number {
    const { episodes, newest } = this.state;
    const { volts, numbers } = this.stepper.first;
    for (let age = 1; age < episodes.length; age++) {
      const { drive, tape, length } = episodes[(newest + MOST_EPISODES - age) % MOST_EPISODES];
      if (length === 0 || !areEqual(drive, this.drive)) continue;
      for (let slot = 0; takesVolts && slot < volts.length; slot++) volts[slot] = tape[slot];
      return Math.min(tape[numbers.length + 1], 1.5 * tape[numbers.length]);
    }
    return 0;
  }

  /** Gives the stepper the episode's next step, if it has one. Returns what to try after it, or 0. */
  play(): number {
    const { state, stepper } = this;
    if (state.current < 0) return 0;
    const { tape, length } = state.episodes[state.current];
    if (state.at === 0 && length > 0) this.read(tape, stepper.first);
    this.noteMovement();
    if (state.at === length) return 0;
    stepper.seconds = tape[state.at++];
    const next = tape[state.at++];
    this.read(tape, stepper.middle);
    this.read(tape, stepper.last);
    return next;
  }

  /** Adds the stepper's step. One that was forced, or one too many, ends the episode. */
  record(nextSeconds: number): void {
    const { state, stepper } = this;
    if (state.current < 0) return;
    if (!(stepper.leeway >= 1) || state.at > 2 * MOST_STEPS * stepper.first.numbers.length) {
      state.current = -1;
      return;
    }
    const episode = state.episodes[state.current];
    const { tape } = episode;
    if (state.at === 0) this.write(tape, stepper.first);
    tape[state.at++] = stepper.seconds;
    tape[state.at++] = nextSeconds;
    this.write(tape, stepper.middle);
    this.write(tape, stepper.last);
    episode.length = state.at;
  }

  /** The place on the tape of a step in which the only store moves steadily past `content`, or -1. */
  private stepThrough({ tape, length }: Episode, content: number): number {
    const { numbers, volts } = this.stepper.first;
    const size = numbers.length;
    for (let at = size; at < length; at += STEP_HEAD + 2 * size) {
      const first = tape[at - size + volts.length];
      const middle = tape[at + STEP_HEAD + volts.length];
      const last = tape[at + STEP_HEAD + size + volts.length];
      if ((content - first) * (last - content) < 0) continue;
      return Math.abs(bendOf(first, middle, last)) < Math.abs(last - first) ? at : -1;
    }
    return -1;
  }

  private forgive(): void {
    const { state, dropped, mostDropped } = this;
    const share = (this.timeline.now - state.forgivenAt) / FORGIVING_SECONDS;
    state.forgivenAt = this.timeline.now;
    for (let i = 0; i < dropped.length; i++) {
      let furthest = 0;
      for (const { moved } of state.episodes) furthest = Math.max(furthest, moved[i]);
      mostDropped[i] = CONTENT_SHARE * furthest;
      const left = Math.max(0, Math.abs(dropped[i]) - share * mostDropped[i]);
      dropped[i] = dropped[i] < 0 ? -left : left;
    }
  }

  private beginsAlike({ drive, voltsBefore, contents, moved }: Episode): boolean {
    const { first } = this.stepper;
    for (let i = 0; i < contents.length; i++) {
      const difference = first.contents[i] - contents[i];
      if (Math.abs(difference) <= ROUNDING) continue;
      if (!(Math.abs(difference) <= CONTENT_SHARE * moved[i])) return false;
      if (Math.abs(this.dropped[i] + difference) > this.mostDropped[i]) return false;
    }
    for (let slot = 0; slot < voltsBefore.length; slot++) {
      if (!(Math.abs(first.volts[slot] - voltsBefore[slot]) <= LATCH_VOLTS)) return false;
    }
    return areEqual(drive, this.drive);
  }

  private open(): void {
    const { state } = this;
    const { volts, contents } = this.stepper.first;
    state.current = state.newest = (state.newest + 1) % MOST_EPISODES;
    const episode = (state.episodes[state.current] ??= {
      drive: [],
      voltsBefore: [],
      contents: [],
      moved: Array.from(contents),
      tape: [],
      length: 0,
    });
    refill(episode.drive, this.drive);
    refill(episode.voltsBefore, volts);
    refill(episode.contents, contents);
    episode.length = 0;
  }

  private noteMovement(): void {
    const { contents, moved } = this.state.episodes[this.state.current];
    const { first } = this.stepper;
    for (let i = 0; i < moved.length; i++) {
      moved[i] = Math.max(moved[i], Math.abs(first.contents[i] - contents[i]));
    }
  }

  private read(tape: readonly number[], { numbers }: Point): void {
    const { at } = this.state;
    for (let i = 0; i < numbers.length; i++) numbers[i] = tape[at + i];
    this.state.at += numbers.length;
  }

  private write(tape: number[], { numbers }: Point): void {
    const { at } = this.state;
    for (let i = 0; i < numbers.length; i++) tape[at + i] = numbers[i];
    this.state.at += numbers.length;
  }
}

function refill(target: number[], source: Float64Array): void {
  for (let i = 0; i < source.length; i++) target[i] = source[i];
}

function areEqual(one: readonly number[], other: Float64Array): boolean {
  for (let i = 0; i < other.length; i++) if (one[i] !== other[i]) return false;
  return true;
}
