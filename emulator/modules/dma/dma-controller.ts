/**
 * Sections 8.2.4 to 8.2.7: which channel has the bus, and when. A transfer synchronises, holds the
 * CPU for two MCLK cycles a unit (Figures 8-3 to 8-5), and then waits one cycle.
 */

import type { Bus } from '../../bus/bus.ts';
import type { RegisterFile } from '../../bus/register-file.ts';
import type { BusControl } from '../../cpu/wiring.ts';
import type { InterruptLine } from '../../cpu/interrupts.ts';
import { hex } from '../../hex.ts';
import type { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import { ClockAlarm, type Clock } from '../../time/clock.ts';
import type { DmaTrigger } from '../die.ts';
import { Channel } from './channel.ts';
import { CHANNEL_REGISTERS, DMACTL0, DMACTL1, DMAONFETCH, ENNMI } from './registers.ts';
import { ROUNDROBIN, TRIGGER_SELECTS } from './registers.ts';

/** In MCLK cycles. With these a single transfer takes the 4 or 5 cycles of Table 8-3. */
const CYCLES = { synchronise: 1, synchroniseFromSleep: 2, unit: 2, betweenBursts: 2, rest: 1 };
const UNITS_IN_A_BURST = 4;

type Phase = 'idle' | 'before bus' | 'asking for bus' | 'unit' | 'flash' | 'rest';

export interface DmaWiring {
  readonly bus: Bus;
  readonly cpu: BusControl;
  readonly mclk: Clock;
  /** Keeps MCLK running in a low-power mode. */
  readonly mclkDemand: Signal;
  readonly nmiTaken: Signal;
  readonly flashWorking: Signal;
  readonly channels: readonly {
    triggers: readonly DmaTrigger[];
    flag: Signal;
    interrupt: InterruptLine;
  }[];
  /** Hears each channel's DMAxTSELx when they are written. */
  readonly onSelect: (selects: readonly number[]) => void;
}

export class DmaController {
  private readonly scope: Scope;
  private readonly wiring: DmaWiring;
  private readonly channels: readonly Channel[];
  private readonly alarm: ClockAlarm;
  private readonly state = {
    dmactl0: 0,
    dmactl1: 0,
    phase: 'idle' as Phase,
    /** The channel whose transfer is under way, or -1; and the one with the highest priority. */
    active: -1,
    first: 0,
    unitsMoved: 0,
    wasNmiTaken: false,
  };

  constructor(scope: Scope, wiring: DmaWiring) {
    const { bus, cpu, mclk, nmiTaken, flashWorking } = wiring;
    const { state } = this;
    this.scope = scope;
    this.wiring = wiring;
    scope.keep(state);
    this.channels = wiring.channels.map(
      (lines) => new Channel(scope, { ...lines, bus, onTrigger: () => this.synchronise() }),
    );
    this.alarm = new ClockAlarm(scope, mclk, () => this.step());
    cpu.granted.listen((high) => {
      if (high && state.phase === 'asking for bus') this.takeBus();
    });
    flashWorking.listen((high) => {
      if (!high && state.phase === 'flash') this.alarm.after(1);
    });
    // The CPU can take an NMI between two bursts, and then none is pending after the next unit.
    nmiTaken.listen(() => (state.wasNmiTaken = true));
  }

  map(file: RegisterFile): void {
    const { state } = this;
    file.map(DMACTL0, { read: () => state.dmactl0, write: (value) => this.writeDmactl0(value) });
    file.map(DMACTL1, { read: () => state.dmactl1, write: (value) => this.writeDmactl1(value) });
    this.channels.forEach((channel, index) => channel.map(file, CHANNEL_REGISTERS[index]));
  }

  powerOn(undefinedWord: () => number): void {
    for (const channel of this.channels) channel.powerOn(undefinedWord);
  }

  reset(): void {
    for (const channel of this.channels) channel.writeControl(0);
    this.writeDmactl0(0);
    this.writeDmactl1(0);
    this.state.active = -1;
    this.alarm.cancel();
    this.wiring.cpu.release();
    this.becomeIdle();
  }

  private writeDmactl0(value: number): void {
    this.state.dmactl0 = value;
    const selects = TRIGGER_SELECTS.map((field) => field.of(value));
    this.channels.forEach((channel, index) => channel.selectTrigger(selects[index]));
    this.wiring.onSelect(selects);
    this.synchronise();
  }

  private writeDmactl1(value: number): void {
    this.state.dmactl1 = value & (DMAONFETCH.mask | ROUNDROBIN.mask | ENNMI.mask);
    if (!ROUNDROBIN.isSet(value)) this.state.first = 0;
  }

  /** The waiting channel with the highest priority, or -1. */
  private get next(): number {
    const { channels, state } = this;
    for (let rank = 0; rank < channels.length; rank++) {
      const index = (state.first + rank) % channels.length;
      if (channels[index].isWaiting) return index;
    }
    return -1;
  }

  private enter(phase: Phase, cycles: number): void {
    this.state.phase = phase;
    this.alarm.after(cycles);
  }

  private synchronise(): void {
    const { mclk, mclkDemand } = this.wiring;
    if (this.state.phase !== 'idle' || this.next < 0) return;
    const cycles = mclk.wave === null ? CYCLES.synchroniseFromSleep : CYCLES.synchronise;
    mclkDemand.set(true);
    this.enter('before bus', cycles);
  }

  private step(): void {
    const { state } = this;
    if (state.phase === 'before bus') {
      state.phase = 'asking for bus';
      this.wiring.cpu.request(DMAONFETCH.isSet(state.dmactl1));
    } else if (state.phase === 'unit') {
      this.moveUnit(this.channels[state.active]);
    } else if (state.phase === 'flash') {
      this.goOn(this.channels[state.active]);
    } else {
      this.becomeIdle();
    }
  }

  private takeBus(): void {
    const { state, channels } = this;
    const isResumed = state.active >= 0;
    if (!isResumed) state.active = this.next;
    if (state.active < 0 || (isResumed && !channels[state.active].goesOn)) {
      this.rest();
      return;
    }
    this.enter('unit', CYCLES.unit);
    if (isResumed) return;
    state.unitsMoved = 0;
    state.wasNmiTaken = false;
    channels[state.active].begin();
  }

  private moveUnit(channel: Channel): void {
    const { state } = this;
    const { flashWorking } = this.wiring;
    const { nextDestination } = channel;
    const wasFlashWorking = flashWorking.high;
    channel.move();
    state.unitsMoved++;
    if (wasFlashWorking || !flashWorking.high) {
      this.goOn(channel);
      return;
    }
    // It keeps the bus until flash has taken the unit, so that its interrupt finds a vector.
    this.enter('flash', Infinity);
    if (DMAONFETCH.isSet(state.dmactl1)) return;
    this.scope.report(
      'flash-access',
      `The DMA wrote to flash at ${hex(nextDestination)} with DMAONFETCH clear, which is ` +
        'unpredictable on a real chip. Set it in DMACTL1.',
    );
  }

  private goOn(channel: Channel): void {
    const { state } = this;
    const { cpu } = this.wiring;
    if (ENNMI.isSet(state.dmactl1) && (cpu.isNmiPending || state.wasNmiTaken)) channel.abort();
    if (!channel.goesOn) {
      this.rest();
    } else if (channel.isBurst && state.unitsMoved % UNITS_IN_A_BURST === 0) {
      this.enter('before bus', CYCLES.betweenBursts);
      cpu.release();
    } else {
      this.enter('unit', CYCLES.unit);
    }
  }

  private rest(): void {
    const { state } = this;
    if (state.active >= 0 && ROUNDROBIN.isSet(state.dmactl1)) {
      state.first = (state.active + 1) % this.channels.length;
    }
    state.active = -1;
    this.enter('rest', CYCLES.rest);
    this.wiring.cpu.release();
  }

  private becomeIdle(): void {
    this.state.phase = 'idle';
    if (this.next >= 0) this.synchronise();
    else this.wiring.mclkDemand.set(false);
  }
}
