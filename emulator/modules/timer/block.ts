/** Sections 11.2.4 and 11.2.5: one capture/compare block, with its output unit. */

import type { PulseLine } from '../../pulse-line.ts';
import type { Scope } from '../../simulation.ts';
import type { Wave } from '../../time/wave.ts';
import type { CaptureInput } from './capture-input.ts';
import { NEVER, type Counter } from './counter.ts';
import { CAP, CCI, CCIE, CCIFG, CLLD, COV, OUT, OUTMOD, SCCI, UP } from './registers.ts';

/** What an output does: bit 0 is its new level if it was low, and bit 1 if it was high. */
const RESET = 0b00;
const TOGGLE = 0b01;
const KEEP = 0b10;
const SET = 0b11;

/** Table 11-2, by OUTMODx. */
const AT_EQUX = [KEEP, SET, TOGGLE, SET, TOGGLE, RESET, TOGGLE, RESET];
const AT_EQU0 = [KEEP, KEEP, RESET, RESET, KEEP, KEEP, SET, SET];
const TOGGLE_MODE = 4;

function levelAfter(action: number, high: boolean): boolean {
  return (action & (high ? 0b10 : 0b01)) !== 0;
}

export interface BlockWiring {
  readonly counter: Counter;
  readonly input: CaptureInput;
  readonly output: PulseLine;
  /** Whether a pin drives the output. */
  readonly isCarried: () => boolean;
  /** Block 0, whose latch is the period. */
  readonly isFirst: boolean;
  /** Timer_A has SCCI where Timer_B has CLLDx. */
  readonly hasScci: boolean;
}

export class Block {
  private readonly wiring: BlockWiring;
  private readonly state = {
    /** Without CCI and SCCI. */
    control: 0,
    value: 0,
    latch: 0,
    isLatchStale: false,
    isCaptureUnread: false,
    scci: false,
    level: false,
  };

  constructor(scope: Scope, wiring: BlockWiring) {
    this.wiring = wiring;
    scope.keep(this.state);
  }

  /** TxCCRx. */
  get value(): number {
    return this.state.value;
  }

  /** What the count is compared with: TBCLx, or a copy of TACCRx. */
  get latch(): number {
    return this.state.latch;
  }

  /** Whether TxCCRx has been written since the latch was loaded. */
  get isLatchStale(): boolean {
    return this.state.isLatchStale;
  }

  /** CLLDx, which is 0 in Timer_A. */
  get loadMode(): number {
    return CLLD.of(this.state.control);
  }

  get wantsInterrupt(): boolean {
    return CCIFG.isSet(this.state.control) && CCIE.isSet(this.state.control);
  }

  get wantsDma(): boolean {
    return CCIFG.isSet(this.state.control) && !CCIE.isSet(this.state.control);
  }

  readControl(): number {
    const { control, scci } = this.state;
    return CCI.with(control, this.wiring.input.high) | (scci ? SCCI.mask : 0);
  }

  writeControl(control: number): void {
    const { state, wiring } = this;
    // Figure 11-11: clearing COV starts the capture cycle afresh.
    if (COV.isSet(state.control) && !COV.isSet(control)) state.isCaptureUnread = false;
    state.control = control & ~CCI.mask & ~(wiring.hasScci ? CLLD.mask : 0);
    if (OUTMOD.of(control) === 0) state.level = OUT.isSet(control);
    wiring.input.configure(control);
  }

  writeValue(value: number): void {
    this.state.value = value;
    this.state.isLatchStale = true;
  }

  noteValueRead(): void {
    this.state.isCaptureUnread = false;
  }

  loadLatch(): void {
    this.state.latch = this.state.value;
    this.state.isLatchStale = false;
  }

  clearFlag(): void {
    this.state.control &= ~CCIFG.mask;
  }

  reset(): void {
    this.writeControl(0);
    this.writeValue(0);
    this.state.isCaptureUnread = false;
    this.state.scci = false;
  }

  capture(): void {
    const { state } = this;
    state.control |= CCIFG.mask | (state.isCaptureUnread ? COV.mask : 0);
    state.isCaptureUnread = true;
    this.writeValue(this.wiring.counter.count);
  }

  get isAtLatch(): boolean {
    const { counter, isFirst } = this.wiring;
    return isFirst ? counter.isAtPeriod : counter.count === this.state.latch;
  }

  ticksToLatch(): number {
    const { counter, isFirst } = this.wiring;
    return isFirst ? counter.ticksToPeriod() : counter.ticksTo(this.state.latch);
  }

  /**
   * Does what is due at the count that has just been reached. In up mode the output's EQU0 comes
   * with the roll to 0 (Figure 11-12), and where both come together EQUx has the last word. So mode
   * 7 is high for exactly CCRx clocks, 0 included.
   */
  compare(): void {
    const { state } = this;
    const { counter, input, hasScci } = this.wiring;
    const mode = OUTMOD.of(state.control);
    if (counter.motion === UP ? counter.count === 0 : counter.isAtPeriod) {
      state.level = levelAfter(AT_EQU0[mode], state.level);
    }
    if (CAP.isSet(state.control) || !this.isAtLatch) return;
    state.level = levelAfter(AT_EQUX[mode], state.level);
    state.control |= CCIFG.mask;
    if (hasScci) state.scci = input.high;
  }

  /** Figure 11-1: SCCI is a latch that EQUx holds open, until the count or TACCRx moves on. */
  followInput(): void {
    if (this.isAtLatch) this.state.scci = this.wiring.input.high;
  }

  /** How many ticks it takes until `compare` would change anything. */
  ticksToChange(): number {
    const { control, level, scci } = this.state;
    const { counter, input, hasScci } = this.wiring;
    const mode = OUTMOD.of(control);
    let ticks = NEVER;
    if (levelAfter(AT_EQU0[mode], level) !== level) {
      ticks = counter.motion === UP ? counter.ticksTo(0) : counter.ticksToPeriod();
    }
    if (CAP.isSet(control)) return ticks;
    const matters =
      !CCIFG.isSet(control) ||
      levelAfter(AT_EQUX[mode], level) !== level ||
      (hasScci && (input.isClock || input.high !== scci));
    return matters ? Math.min(ticks, this.ticksToLatch()) : ticks;
  }

  driveOutput(): void {
    this.wiring.output.set(this.state.level);
  }

  /** Whether, once it has settled in up mode, all that it does follows from the count. */
  get mayCoast(): boolean {
    const { control } = this.state;
    const { input, output, hasScci, isCarried } = this.wiring;
    if (CAP.isSet(control) || OUTMOD.of(control) === TOGGLE_MODE) return false;
    if (hasScci && input.isClock) return false;
    // A PWM that reaches no pin is watched as a mistake.
    return !this.pulses || (isCarried() && !output.needsEdges);
  }

  /** `wave` is the timer's clock. */
  coast(wave: Wave): void {
    if (!this.pulses) return;
    const { latch, level } = this.state;
    const { counter, output } = this.wiring;
    const periodTicks = counter.top + 1;
    const riseTick = counter.tick - counter.count + (this.isHighFromZero ? 0 : latch);
    const train = {
      ...wave,
      firstCycle: wave.firstCycle + riseTick * wave.divider,
      divider: periodTicks * wave.divider,
      highCycles: (this.isHighFromZero ? latch : periodTicks - latch) * wave.divider,
    };
    output.follow(train, level);
  }

  stopCoasting(): void {
    const { state } = this;
    const { counter, output } = this.wiring;
    if (output.train === null) return;
    state.level = counter.count < state.latch === this.isHighFromZero;
    output.follow(null, state.level);
  }

  /** In up mode: whether EQU0 gives the output one level, and EQUx the other. */
  private get pulses(): boolean {
    const { control, latch } = this.state;
    return AT_EQU0[OUTMOD.of(control)] !== KEEP && latch > 0 && latch <= this.wiring.counter.top;
  }

  private get isHighFromZero(): boolean {
    return AT_EQU0[OUTMOD.of(this.state.control)] === SET;
  }
}
