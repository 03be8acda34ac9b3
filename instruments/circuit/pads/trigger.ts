import type { SchmittTrigger } from '../../../emulator/pins/board.ts';
import type { Scope } from '../../../emulator/simulation.ts';
import { lastBeyond, Span, type Curve } from '../curves/curve.ts';
import type { Lead } from '../net.ts';
import { departure, sideAt, Watcher } from './watcher.ts';

const span = new Span();

/**
 * A Schmitt trigger that follows a moving voltage without events. It knows its level at the start
 * of the present curve, and works out the rest from that curve when it is read.
 */
export class Trigger extends Watcher implements SchmittTrigger {
  private readonly lead: Lead;
  private readonly onEdge: (high: boolean) => void;
  private readonly state = {
    fallingVolts: 1.1,
    risingVolts: 1.7,
    wasHigh: false,
    since: 0,
    listens: false,
    toldHigh: false,
  };
  /** Spares firmware that polls a slow edge a search at each read. */
  private readonly memo = { high: false, until: -Infinity };

  constructor(scope: Scope, lead: Lead, onEdge: (high: boolean) => void) {
    super(scope, [lead]);
    this.lead = lead;
    this.onEdge = onEdge;
    scope.keep(this.state);
    scope.onRestore(() => (this.memo.until = -Infinity));
  }

  get high(): boolean {
    const { curve } = this.lead.net;
    if (curve === null) return this.state.wasHigh;
    const { memo, side } = this;
    if (side !== 0) return side > 0;
    if (this.timeline.now >= memo.until) {
      memo.high = this.recall(curve);
      memo.until = this.nextEdge(memo.high);
    }
    return memo.high;
  }

  setThresholds(fallingVolts: number, risingVolts: number): void {
    const { state } = this;
    if (fallingVolts === state.fallingVolts && risingVolts === state.risingVolts) return;
    this.close();
    state.fallingVolts = Math.min(fallingVolts, risingVolts);
    state.risingVolts = risingVolts;
    this.plan();
  }

  listen(on: boolean): void {
    const { state } = this;
    if (on === state.listens) return;
    state.listens = on;
    this.close();
    state.toldHigh = state.wasHigh;
    if (on) this.plan();
    else this.rest();
  }

  override close(): void {
    const { state } = this;
    const { curve } = this.lead.net;
    if (curve === null) return;
    const { side } = this;
    state.wasHigh = side === 0 ? this.recall(curve) : side > 0;
    state.since = this.timeline.now;
  }

  plan(): void {
    const { state, side } = this;
    if (side !== 0) state.wasHigh = side > 0;
    state.since = this.timeline.now;
    this.memo.until = -Infinity;
    if (!state.listens) return;
    this.wake(state.wasHigh === state.toldHigh ? this.nextEdge(state.wasHigh) : state.since);
  }

  protected ring(): void {
    const { state } = this;
    this.close();
    const isEdge = state.wasHigh !== state.toldHigh;
    state.toldHigh = state.wasHigh;
    if (isEdge) this.countEdge();
    this.plan();
    if (isEdge) this.onEdge(state.toldHigh);
  }

  /** 1 above both thresholds, -1 below both, and 0 between them. */
  private get side(): number {
    const { net } = this.lead;
    const { fallingVolts, risingVolts } = this.state;
    if (net.least > risingVolts) return 1;
    if (net.greatest < fallingVolts) return -1;
    return sideAt(this.timeline.now, net, null, fallingVolts, risingVolts);
  }

  private nextEdge(isHigh: boolean): number {
    const { state } = this;
    const low = isHigh ? state.fallingVolts : -Infinity;
    const high = isHigh ? Infinity : state.risingVolts;
    return departure(this.timeline.now, this.lead.net, null, low, high);
  }

  /** Between the thresholds, the level is that of the threshold last passed. */
  private recall(curve: Curve): boolean {
    const { fallingVolts, risingVolts, since, wasHigh } = this.state;
    const { now } = this.timeline;
    curve.cover(since, now, span.clear());
    const rose = span.max > risingVolts;
    const fell = span.min < fallingVolts;
    if (!rose || !fell) return rose || (wasHigh && !fell);
    const above = lastBeyond(curve, since, now, risingVolts, 1);
    const below = lastBeyond(curve, above ?? since, now, fallingVolts, -1);
    return below === null && (above !== null || wasHigh);
  }
}
