/** Sections 14.2.2 and 14.2.5: the SPI master, which makes UCLK from BRCLK. */

import type { Signal } from '../../../signal.ts';
import type { Scope } from '../../../simulation.ts';
import { ClockAlarm } from '../../../time/clock.ts';
import type { Alarm } from '../../../time/timeline.ts';
import type { ClockWatch } from '../../../system/clock-watch.ts';
import { CKPL, FE, LISTEN, MM, STC, SYNC } from '../registers.ts';
import type { Engine, Usart } from '../usart.ts';
import type { SpiPins } from './pins.ts';
import { Shifter } from './shifter.ts';

const LEAST_DIVIDER = 2;
/** SIMO follows the edge that moves it, so a slave that samples on that edge gets the bit before. */
const SIMO_DELAY_SECONDS = 10e-9;

export class SpiMaster implements Engine {
  private readonly scope: Scope;
  private readonly usart: Usart;
  private readonly pins: SpiPins;
  private readonly ste: Signal;
  private readonly shifter: Shifter;
  private readonly alarm: ClockAlarm;
  private readonly simoDelay: Alarm;
  private readonly watch: ClockWatch;
  /** `halves` counts the half cycles that are left of the present character. */
  private readonly state = { halves: 0, simo: false };

  constructor(scope: Scope, usart: Usart, pins: SpiPins) {
    this.scope = scope;
    this.usart = usart;
    this.pins = pins;
    this.ste = pins.ste.input();
    scope.keep(this.state);
    this.shifter = new Shifter(scope, usart, pins.somi.input());
    this.alarm = new ClockAlarm(scope, usart.brclk, () => this.step());
    this.simoDelay = scope.alarm(() => {
      this.state.simo = this.shifter.out;
      this.drivePins();
    });
    this.watch = usart.watchClock('clock the SPI bus');
    this.ste.listen(() => {
      if (this.isActive && this.isOverruled) usart.flagErrors(FE.mask);
      this.drivePins();
    });
  }

  get isSending(): boolean {
    return this.alarm.isSet;
  }

  halt(): void {
    this.state.halves = 0;
    this.shifter.halt();
    this.alarm.cancel();
    this.watch.need(false);
    // From here on, these two pins are SDA and SCL.
    if (this.usart.mode === 'i2c')
      for (const pin of [this.pins.simo, this.pins.uclk]) pin.drive(null);
  }

  update(): void {
    if (!this.isActive) {
      if (this.isSending) this.halt();
    } else if (this.usart.hasDataToSend && !this.isSending) {
      this.alarm.after(1);
      this.watch.need(true);
    }
    this.drivePins();
  }

  private get isActive(): boolean {
    return this.usart.mode === 'spi' && MM.isSet(this.usart.registers.CTL);
  }

  private get isOverruled(): boolean {
    return !STC.isSet(this.usart.registers.TCTL) && !this.ste.high;
  }

  /** SWRST has no say in the pins' direction. */
  private get isDriving(): boolean {
    const { CTL } = this.usart.registers;
    return SYNC.isSet(CTL) && MM.isSet(CTL) && !this.isOverruled;
  }

  private drivePins(): void {
    const { usart, pins, shifter, isDriving } = this;
    if (usart.mode === 'i2c') return;
    const clock = shifter.awaitsTrailingEdge !== CKPL.isSet(usart.registers.TCTL);
    pins.uclk.drive(isDriving ? clock : null);
    pins.simo.drive(isDriving ? this.state.simo : null);
  }

  /** The start of a half cycle. With CKPH the edge is at its end, and otherwise at its start. */
  private step(): void {
    const { state, shifter, usart } = this;
    if (shifter.isEarly && state.halves > 0) shifter.edge();
    if (state.halves > 0) state.halves--;
    if (state.halves === 0 && usart.hasDataToSend) this.load();
    if (state.halves > 0) {
      if (!shifter.isEarly) shifter.edge();
      const divider = Math.max(usart.divider, LEAST_DIVIDER);
      this.alarm.after((divider + (state.halves % 2)) >> 1);
    } else {
      shifter.halt();
      this.watch.need(false);
    }
    if (shifter.out !== state.simo) this.simoDelay.after(SIMO_DELAY_SECONDS);
    this.drivePins();
  }

  private load(): void {
    const { usart, pins } = this;
    this.state.halves = 2 * usart.dataBits;
    this.shifter.halt();
    this.shifter.load(usart.take());
    usart.checkDivider(LEAST_DIVIDER);
    if (this.isOverruled) usart.flagErrors(FE.mask);
    if (LISTEN.isSet(usart.registers.CTL)) return;
    pins.uclk.expectSelected(`UCLK${usart.number}`);
    if (this.isOverruled && !pins.ste.isSelected) {
      this.scope.report(
        'usart-setup',
        `The SPI master of USART${usart.number} drives no pins, because it waits for STE on ` +
          `${pins.ste.name} to be high. For three pins, set STC in U${usart.number}TCTL.`,
      );
    }
  }
}
