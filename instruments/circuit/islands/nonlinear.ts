import type { Scope } from '../../../emulator/simulation.ts';
import type { Alarm } from '../../../emulator/time/timeline.ts';
import { grainAt } from '../curves/curve.ts';
import type { Formula } from '../curves/formula.ts';
import type { Net } from '../net.ts';
import { Cache } from './cache.ts';
import { Episodes } from './episodes.ts';
import { Island } from './island.ts';
import type { Floating, Layout } from './layout.ts';
import { cachedByValues } from './network.ts';
import { Pace } from './pace.ts';
import { copy, Point } from './point.ts';
import { bendOf, Stepper } from './stepper.ts';

/** A net that only leakage holds is as good as floating. */
const FLOATING_OHMS = 1e8;

/**
 * An island with diodes, transistors or op-amps. If nothing in it moves, it is solved when
 * something changes. Otherwise it is always one step ahead of the time line: its nets follow that
 * step's parabolas, an alarm at the end takes the next, and a change on the way starts afresh.
 */
export class NonlinearIsland extends Island {
  private readonly stepper: Stepper;
  private readonly pace: Pace;
  private readonly episodes: Episodes;
  private readonly floating: () => Floating;
  /** By the values of the elements. */
  private readonly solutions: Cache<Point | null>;
  /** With two transistors, its solution may depend on its past. */
  private readonly mayLatch: boolean;
  private readonly alarm: Alarm;
  /** `corner` is when the first of its sources' stretches ends. */
  private readonly state = { corner: Infinity };

  constructor(scope: Scope, layout: Layout) {
    super(scope, layout, 'present');
    const { nets, branches, stores, devices, diodes } = layout;
    this.stepper = new Stepper(layout);
    this.pace = new Pace(scope, this.stepper);
    this.floating = cachedByValues(layout, () => layout.findFloating());
    this.solutions = new Cache(2 * branches.length + stores.length + 1, () => this.solveAfresh());
    this.episodes = new Episodes(scope, this.stepper, this.solutions.key);
    this.mayLatch = devices.length - diodes.length > 1;
    this.alarm = scope.alarm(() => this.goOn());
    scope.keep(this.state);
    scope.keep(this.stepper.last.numbers);
    for (const { formula } of nets) scope.keep(formula);
    scope.onRestore(() => {
      this.loadModels();
      this.loadBranches();
      this.loadStretches();
    });
    for (const device of devices) {
      device.onRemodel = () => {
        this.loadModels();
        this.episodes.forget();
        this.refresh();
      };
    }
    this.loadModels();
  }

  refresh(): void {
    const { nets, stores } = this.layout;
    const { floats } = this.loadBranches();
    for (let slot = 0; slot < nets.length; slot++) nets[slot].state.floats = floats[slot];
    this.state.corner = this.loadStretches();
    const isRepeatable = this.stepper.isStill && this.stepper.newton.anchors.length === 0;
    if (isRepeatable) this.loadKey();
    if (stores.length === 0 && this.stepper.isStill) {
      this.rest(isRepeatable && !this.mayLatch);
    } else {
      this.setOut(isRepeatable);
      this.show();
    }
    this.overloads.review();
  }

  sourceOhms(net: Net): number {
    this.loadPresent();
    const ohms = this.stepper.ohmsAt(this.layout.slotOf(net));
    return ohms < FLOATING_OHMS ? ohms : Infinity;
  }

  private goOn(): void {
    if (this.timeline.now >= this.state.corner) {
      this.refresh();
      return;
    }
    const { first, last } = this.stepper;
    copy(first.numbers, last.numbers);
    if (!this.stepper.isStill) this.state.corner = this.loadStretches();
    if (!this.replay(this.episodes.play())) this.keep(this.pace.take(this.limit));
    this.show();
    this.overloads.reviewBy(this.alarm.time);
  }

  private loadModels(): void {
    this.solutions.clear();
    for (const device of this.layout.devices) device.prepare();
  }

  private loadBranches(): Floating {
    const floating = this.floating();
    this.stepper.newton.anchors = floating.anchors;
    this.stepper.loadBranches();
    return floating;
  }

  /** Returns when the first of them ends. */
  private loadStretches(): number {
    const { stepper } = this;
    const { branches } = this.layout;
    const { now } = this.timeline;
    let corner = Infinity;
    stepper.isStill = true;
    for (let i = 0; i < branches.length; i++) {
      const { waveform } = branches[i];
      if (waveform === null || branches[i].state.siemens === 0) continue;
      const stretch = waveform.stretchAt(now);
      stepper.stretches[i] = stretch;
      if (stretch.slope !== 0 || stretch.amplitude !== 0) stepper.isStill = false;
      corner = Math.min(corner, Math.max(stretch.until, now + grainAt(now)));
    }
    return corner;
  }

  private loadKey(): void {
    const { key } = this.solutions;
    const { branches, stores, supply } = this.layout;
    for (let i = 0; i < branches.length; i++) {
      const stretch = this.stepper.stretches[i];
      key[2 * i] = branches[i].state.siemens;
      key[2 * i + 1] = stretch === null ? branches[i].state.volts : stretch.volts;
    }
    for (let i = 0; i < stores.length; i++) key[2 * branches.length + i] = stores[i].state.size;
    key[key.length - 1] = supply.state.level;
  }

  private loadPresent(): void {
    const { nets, stores, supply } = this.layout;
    const { first, last } = this.stepper;
    const { now } = this.timeline;
    for (let slot = 0; slot < nets.length; slot++) first.volts[slot] = nets[slot].voltsAt(now);
    first.volts[nets.length + 1] = supply.state.level;
    for (let i = 0; i < stores.length; i++) {
      first.contents[i] = stores[i].content.voltsAt(now);
      first.travel[i] = last.travel[i];
    }
  }

  private rest(usesCache: boolean): void {
    const { nets, diodes } = this.layout;
    const { volts, amps } = (usesCache ? this.solutions.get() : null) ?? this.solveHere();
    for (let i = 0; i < diodes.length; i++) diodes[i].meter.flow(amps[i]);
    for (let slot = 0; slot < nets.length; slot++) nets[slot].hold(volts[slot]);
    this.alarm.at(this.state.corner);
  }

  private solveHere(): Point {
    this.loadPresent();
    if (!this.stepper.settle()) this.reportFailure();
    return this.stepper.first;
  }

  /** From a guess of zero, so that the answer depends on the cache's key alone. */
  private solveAfresh(): Point | null {
    const { stepper, layout } = this;
    this.loadPresent();
    stepper.first.volts.fill(0, 0, layout.nets.length);
    if (!stepper.settle()) return null;
    const point = new Point(layout);
    copy(point.numbers, stepper.first.numbers);
    return point;
  }

  /** Takes the first step after a change. */
  private setOut(isRepeatable: boolean): void {
    const { episodes, stepper, pace } = this;
    pace.noteChange();
    this.loadPresent();
    episodes.end();
    const hasOnePath = isRepeatable && !this.mayLatch && this.layout.stores.length === 1;
    if (hasOnePath && this.replay(episodes.join(pace.longestFirstStep))) return;
    if (isRepeatable) episodes.begin();
    if (this.replay(episodes.play())) return;
    const guess = isRepeatable ? episodes.guess(!this.mayLatch) : 0;
    if (!stepper.begin()) this.reportFailure();
    this.keep(pace.takeFirst(this.limit, guess));
  }

  /** Returns whether an episode gave a step, after which it would try `nextSeconds`. */
  private replay(nextSeconds: number): boolean {
    if (nextSeconds === 0) return false;
    const { stepper } = this;
    const { now } = this.timeline;
    this.pace.state.step = nextSeconds;
    stepper.end = now + Math.max(stepper.seconds, 4 * grainAt(now));
    return true;
  }

  /** The step of still sources may pass their corner, as it may any other change. */
  private get limit(): number {
    return this.stepper.isStill ? Infinity : this.state.corner;
  }

  private keep(isSolved: boolean): void {
    if (!isSolved) this.reportFailure();
    this.episodes.record(this.pace.state.step);
  }

  private show(): void {
    const { nets, stores, diodes } = this.layout;
    const { first, middle, last, end } = this.stepper;
    const seconds = end - this.timeline.now;
    for (let i = 0; i < diodes.length; i++) {
      const bend = bendOf(first.amps[i], middle.amps[i], last.amps[i]);
      const slope = (last.amps[i] - first.amps[i] - bend) / seconds;
      diodes[i].meter.flow(first.amps[i], slope, bend / (seconds * seconds));
    }
    for (let slot = 0; slot < nets.length; slot++) nets[slot].close();
    for (let i = 0; i < stores.length; i++) this.fit(stores[i].content, nets.length + 2 + i);
    for (let slot = 0; slot < nets.length; slot++) this.fit(nets[slot].formula, slot);
    for (let slot = 0; slot < nets.length; slot++) nets[slot].showFormula();
    this.alarm.at(Math.min(end, this.state.corner));
  }

  /** Makes it the parabola through one of the points' numbers. */
  private fit(formula: Formula, index: number): void {
    const { first, middle, last, end } = this.stepper;
    const { now } = this.timeline;
    const start = first.numbers[index];
    const bend = bendOf(start, middle.numbers[index], last.numbers[index]);
    const perSecond = 1 / (end - now);
    formula.begin(now, start, Math.min(end, this.state.corner));
    formula.slope = (last.numbers[index] - start - bend) * perSecond;
    formula.bend = bend * perSecond * perSecond;
  }

  private reportFailure(): void {
    const [{ scope, leads }] = this.layout.devices;
    const terminal = leads[0].end;
    scope.report(
      'no-solution',
      `The circuit around ${terminal} has no voltages that fit, so it keeps its last. Look for ` +
        'feedback with no delay in it, or a current with nowhere to go.',
      { terminal },
    );
  }
}
