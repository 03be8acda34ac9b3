import type { Scope } from '../../../emulator/simulation.ts';
import { formatQuantity } from '../../units/quantity.ts';
import type { Branch } from '../elements.ts';
import type { Lead } from '../net.ts';
import { departure, sideAt, Watcher } from './watcher.ts';

const DROP_VOLTS = 0.5;
const CONDUCTING_OHMS = 20;
/** It closes a little later than it opens, so that rounding cannot make it chatter. */
const REACH_VOLTS = DROP_VOLTS + 0.002;
const RELEASE_VOLTS = 1e-9;
/** While it conducts, it follows a moving rail in steps of this size. */
const RAIL_STEP_VOLTS = 0.05;

/**
 * A pin's two protection diodes, as a switch that a threshold crossing closes. So the pin's island
 * stays linear, and within the rails the diodes cost two comparisons.
 */
export class Clamp extends Watcher {
  readonly branch: Branch;
  /** `side` is 1 while the diode to VCC conducts and -1 while the diode from VSS does. */
  private readonly state = { side: 0, railVolts: 0 };

  /** `leads` are the pin, VCC and VSS. It rings late, once the chip has answered a new supply. */
  constructor(scope: Scope, leads: readonly Lead[], branch: Branch) {
    super(scope, leads, true);
    this.branch = branch;
    scope.keep(this.state);
  }

  plan(): void {
    const { leads } = this;
    const pin = leads[0].net;
    const isClear =
      pin.greatest - leads[1].net.least <= REACH_VOLTS &&
      pin.least - leads[2].net.greatest >= -REACH_VOLTS;
    if (this.state.side !== 0) this.wake(this.release());
    else if (isClear || pin.state.floats) this.rest();
    else this.wake(this.reach());
  }

  /** For a pin that has lost its wire. */
  open(): void {
    this.state.side = 0;
    this.branch.drive(0, Infinity);
    this.rest();
  }

  protected ring(): void {
    const [pin, vcc, vss] = this.leads.map(({ net }) => net);
    const { now } = this.timeline;
    if (this.state.side !== 0) {
      if (this.release() === now) this.open();
    } else if (!pin.state.floats) {
      if (sideAt(now, pin, vcc, -Infinity, REACH_VOLTS) > 0) this.conduct(1, vcc.volts());
      else if (sideAt(now, pin, vss, -REACH_VOLTS, Infinity) < 0) this.conduct(-1, vss.volts());
    }
    this.plan();
  }

  private reach(): number {
    const [pin, vcc, vss] = this.leads;
    const { now } = this.timeline;
    return Math.min(
      departure(now, pin.net, vcc.net, -Infinity, REACH_VOLTS),
      departure(now, pin.net, vss.net, -REACH_VOLTS, Infinity),
    );
  }

  private release(): number {
    const { leads } = this;
    const { side, railVolts } = this.state;
    const { now } = this.timeline;
    const knee = railVolts + side * (DROP_VOLTS + RELEASE_VOLTS);
    const rail = leads[side > 0 ? 1 : 2].net;
    return Math.min(
      departure(now, leads[0].net, null, side > 0 ? knee : -Infinity, side > 0 ? Infinity : knee),
      departure(now, rail, null, railVolts - RAIL_STEP_VOLTS, railVolts + RAIL_STEP_VOLTS),
    );
  }

  private conduct(side: number, railVolts: number): void {
    const terminal = this.leads[0].end;
    const where = side > 0 ? 'above its supply' : 'below its ground';
    this.scope.report(
      'overvoltage',
      `${terminal} is driven more than ${DROP_VOLTS} V ${where} of ` +
        `${formatQuantity(railVolts, 'V', 3)}, so its protection diode conducts. ` +
        'Keep the signal between the rails, with an offset or a divider.',
      { terminal },
    );
    this.countEdge();
    this.state.side = side;
    this.state.railVolts = railVolts;
    this.branch.drive(railVolts + side * DROP_VOLTS, CONDUCTING_OHMS);
  }
}
