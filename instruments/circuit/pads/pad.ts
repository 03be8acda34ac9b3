import type { Pad, SchmittTrigger, VoltageWindow } from '../../../emulator/pins/board.ts';
import type { Scope } from '../../../emulator/simulation.ts';
import type { PulseTrain, Wave } from '../../../emulator/time/wave.ts';
import { ClockWaveform } from '../curves/clock-waveform.ts';
import { Branch } from '../elements.ts';
import type { Lead } from '../net.ts';
import type { CircuitPad } from '../terminals.ts';
import { Clamp } from './clamp.ts';
import { Trigger } from './trigger.ts';
import type { Watcher } from './watcher.ts';
import { Window } from './window.ts';

/** The data sheets specify a pin up to 6 mA. A short draws about 40 mA. */
const RATED_AMPS = 0.02;

/** A pin: a driver against ground, and whatever watches its net. */
export class LeadPad implements CircuitPad {
  readonly lead: Lead;
  readonly driver: Branch;
  readonly watchers: Watcher[] = [];
  clamp: Clamp | null = null;
  private readonly scope: Scope;

  constructor(scope: Scope, lead: Lead, ground: Lead) {
    this.scope = scope;
    this.lead = lead;
    this.driver = new Branch(scope, [lead, ground], 'pad', RATED_AMPS);
  }

  get isWired(): boolean {
    return this.lead.isWired;
  }

  get floats(): boolean {
    const { net } = this.lead;
    return net.state.floats || net.island?.holds(net) === false;
  }

  volts(): number {
    return this.lead.net.volts();
  }

  sourceOhms(): number {
    return this.lead.net.sourceOhms();
  }

  drive(volts: number, ohms: number): void {
    this.driver.drive(volts, ohms);
  }

  driveClock(wave: Wave | PulseTrain, lowVolts: number, highVolts: number, ohms: number): void {
    this.driver.drive(0, ohms, new ClockWaveform(wave, lowVolts, highVolts));
  }

  float(): void {
    this.driver.drive(0, Infinity);
  }

  claimAddresses(own: () => readonly number[]): void {
    this.lead.addresses = own;
  }

  addressesOnBus(): number[] {
    const others = this.lead.net.island?.leads.filter((lead) => lead !== this.lead) ?? [];
    const claimed = new Set(others.flatMap(({ addresses }) => addresses?.() ?? []));
    return [...claimed].sort((one, other) => one - other);
  }

  trigger(onEdge: (high: boolean) => void): SchmittTrigger {
    const trigger = new Trigger(this.scope, this.lead, onEdge);
    this.watchers.push(trigger);
    return trigger;
  }

  window(onLeave: (above: boolean) => void, minus?: Pad): VoltageWindow {
    const leads = minus ? [this.lead, leadOf(minus)] : [this.lead];
    const window = new Window(this.scope, leads, onLeave);
    this.watchers.push(window);
    return window;
  }

  clampTo(vcc: Pad, vss: Pad): void {
    const branch = new Branch(this.scope, this.driver.leads, 'clamp', Infinity);
    this.clamp = new Clamp(this.scope, [this.lead, leadOf(vcc), leadOf(vss)], branch);
  }
}

function leadOf(pad: Pad): Lead {
  if (pad instanceof LeadPad) return pad.lead;
  throw new Error('That pad is not one of this circuit');
}
