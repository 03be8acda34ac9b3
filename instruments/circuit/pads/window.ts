import type { VoltageWindow } from '../../../emulator/pins/board.ts';
import type { Scope } from '../../../emulator/simulation.ts';
import type { Lead, Net } from '../net.ts';
import { departure, sideAt, Watcher } from './watcher.ts';

/** Watches the voltage of its first lead, less that of the second if there is one. */
export class Window extends Watcher implements VoltageWindow {
  private readonly onLeave: (above: boolean) => void;
  private readonly limits = { low: -Infinity, high: Infinity };

  constructor(scope: Scope, leads: readonly Lead[], onLeave: (above: boolean) => void) {
    super(scope, leads);
    this.onLeave = onLeave;
    scope.keep(this.limits);
  }

  watch(lowVolts: number, highVolts: number): void {
    this.limits.low = lowVolts;
    this.limits.high = highVolts;
    this.rest();
    this.plan();
  }

  cancel(): void {
    this.watch(-Infinity, Infinity);
  }

  plan(): void {
    const { low, high } = this.limits;
    if (low === -Infinity && high === Infinity) return;
    this.wake(departure(this.timeline.now, this.leads[0].net, this.minus, low, high));
  }

  protected ring(): void {
    const { low, high } = this.limits;
    const side = sideAt(this.timeline.now, this.leads[0].net, this.minus, low, high);
    if (side === 0) {
      this.plan();
      return;
    }
    this.countEdge();
    this.cancel();
    this.onLeave(side > 0);
  }

  private get minus(): Net | null {
    return this.leads.length > 1 ? this.leads[1].net : null;
  }
}
