/**
 * Chapter 4: which oscillators run, and what ACLK, MCLK and SMCLK are made from. The conditions are
 * those of Figures 4-2 to 4-4 and 4-10.
 */

import type { RegisterFile } from '../../bus/register-file.ts';
import { CPUOFF, OSCOFF, SCG0, SCG1 } from '../../cpu/registers.ts';
import { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import { ClockSelector } from '../../time/clock.ts';
import type { SystemClocks } from '../die.ts';
import type { Crystal } from './crystal.ts';
import type { Dco } from './dco.ts';
import { CLOCK_REGISTERS, DCO, DCOR, DIVA, DIVM, DIVS, MOD, RSEL } from './registers.ts';
import { SELM, SELS, XT2OFF, XTS } from './registers.ts';

export interface BasicClockWiring {
  readonly dco: Dco;
  readonly lfxt1: Crystal;
  /** Without XT2, LFXT1 stands in for it. */
  readonly xt2: Crystal | null;
  readonly powered: Signal;
  readonly ofifg: Signal;
}

type ClockName = 'mclk' | 'smclk' | 'aclk';

/** The inputs of the MCLK and SMCLK selectors. */
const FROM_DCO = 0;
const FROM_LFXT1 = 1;
const FROM_XT2 = 2;

export class BasicClock implements SystemClocks {
  readonly aclk: ClockSelector;
  readonly mclk: ClockSelector;
  readonly smclk: ClockSelector;
  private readonly scope: Scope;
  private readonly wiring: BasicClockWiring;
  private readonly demands: Record<ClockName, Signal[]> = { mclk: [], smclk: [], aclk: [] };
  private readonly state = { DCOCTL: 0, BCSCTL1: 0, BCSCTL2: 0, powerBits: 0 };
  private isUpdating = false;

  constructor(scope: Scope, wiring: BasicClockWiring) {
    const { dco, lfxt1, xt2, powered, ofifg } = wiring;
    this.scope = scope;
    this.wiring = wiring;
    scope.keep(this.state);
    const sources = [dco.clock, lfxt1.clock, ...(xt2 ? [xt2.clock] : [])];
    this.aclk = new ClockSelector(scope, [lfxt1.clock]);
    this.mclk = new ClockSelector(scope, sources);
    this.smclk = new ClockSelector(scope, sources);
    for (const signal of [powered, lfxt1.fault, xt2?.fault]) signal?.listen(() => this.update());
    ofifg.listen((high) => {
      if (!high) this.explainFault();
      this.update();
    });
    this.loadResetValues();
  }

  map(file: RegisterFile): void {
    const { state } = this;
    for (const register of CLOCK_REGISTERS) {
      file.map(register, {
        read: () => state[register.name],
        write: (value) => {
          state[register.name] = value;
          this.update();
        },
      });
    }
  }

  reset(): void {
    this.loadResetValues();
    this.update();
  }

  setPowerBits(bits: number): void {
    if (bits === this.state.powerBits) return;
    this.state.powerBits = bits;
    this.update();
  }

  demand(clock: ClockName): Signal {
    const signal = new Signal(this.scope);
    this.demands[clock].push(signal);
    signal.listen(() => this.update());
    return signal;
  }

  private loadResetValues(): void {
    for (const { name, reset } of CLOCK_REGISTERS) this.state[name] = reset;
  }

  private isWanted(clock: ClockName, offBit: number): boolean {
    if (!this.wiring.powered.high) return false;
    return (this.state.powerBits & offBit) === 0 || this.demands[clock].some(({ high }) => high);
  }

  private update(): void {
    // Starting a crystal moves its fault signal and OFIFG, which are taken into account below.
    if (this.isUpdating) return;
    this.isUpdating = true;
    const { DCOCTL, BCSCTL1, BCSCTL2 } = this.state;
    const { dco, lfxt1, xt2, powered, ofifg } = this.wiring;
    const second = xt2 ? FROM_XT2 : FROM_LFXT1;
    const selm = SELM.of(BCSCTL2);
    const chosen = selm < 2 ? FROM_DCO : selm === 2 ? second : FROM_LFXT1;
    const smclkChoice = SELS.isSet(BCSCTL2) ? second : FROM_DCO;
    const smclk = this.isWanted('smclk', SCG1) ? smclkChoice : null;

    const isHf = XTS.isSet(BCSCTL1);
    const lfxt1RunsAnyway = this.isWanted('aclk', OSCOFF) || smclk === FROM_LFXT1;
    const xt2RunsAnyway = (powered.high && !XT2OFF.isSet(BCSCTL1)) || smclk === FROM_XT2;
    // Section 8.2.6: while the CPU sleeps, a transfer does not start a crystal, but uses the DCO.
    const isChosenOn = chosen === FROM_XT2 ? xt2RunsAnyway : lfxt1RunsAnyway;
    const mclkSource = this.state.powerBits & CPUOFF && !isChosenOn ? FROM_DCO : chosen;
    const mclkChoice = this.isWanted('mclk', CPUOFF) ? mclkSource : null;
    const lfxt1Runs = lfxt1RunsAnyway || mclkChoice === FROM_LFXT1;
    const xt2Runs = xt2RunsAnyway || mclkChoice === FROM_XT2;
    lfxt1.setMode(lfxt1Runs ? (isHf ? 'HF' : 'LF') : 'off');
    xt2?.setMode(xt2Runs ? 'HF' : 'off');

    // Without XT2, LFXT1 counts as faulty when off or in LF mode too, and OFIFG steers the fail-safe.
    const lfxt1Fails = lfxt1.fault.high && (!xt2 || (lfxt1Runs && isHf));
    const xt2Fails = xt2Runs && xt2?.fault.high === true;
    if (lfxt1Fails || xt2Fails) ofifg.set(true);
    const lfxt1IsShunned = xt2 ? lfxt1Fails : isHf && ofifg.high;
    const failsSafe =
      mclkChoice === FROM_XT2 ? xt2Fails : mclkChoice === FROM_LFXT1 && lfxt1IsShunned;
    const mclk = failsSafe ? FROM_DCO : mclkChoice;

    dco.configure(mclk === FROM_DCO || smclk === FROM_DCO, {
      range: RSEL.of(BCSCTL1),
      step: DCO.of(DCOCTL),
      modulation: MOD.of(DCOCTL),
      usesExternalResistor: DCOR.isSet(BCSCTL2) && !failsSafe,
      restsGenerator: (this.state.powerBits & SCG0) !== 0,
    });
    this.aclk.select(0, 1 << DIVA.of(BCSCTL1));
    this.mclk.select(mclk, 1 << DIVM.of(BCSCTL2), true);
    this.smclk.select(smclk, 1 << DIVS.of(BCSCTL2), true);
    this.isUpdating = false;
  }

  /** Firmware that clears OFIFG is waiting for a crystal. Say so if that wait cannot end. */
  private explainFault(): void {
    const { lfxt1, xt2 } = this.wiring;
    const lacksLfxt1 = XTS.isSet(this.state.BCSCTL1) && lfxt1.lacksCrystal;
    if (!lacksLfxt1 && !xt2?.lacksCrystal) return;
    const name = lacksLfxt1 ? 'LFXT1' : 'XT2';
    this.scope.report(
      'clock-stopped',
      `OFIFG cannot stay clear, because ${name} is on and has no crystal of 450 kHz to 8 MHz. ` +
        `Give the chip one with its ${name.toLowerCase()} setting.`,
    );
  }
}
