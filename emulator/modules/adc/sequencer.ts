/**
 * The digital half of either converter: its two control registers, its triggers and the state
 * diagrams of sections 17.2.7 and 18.2.6. A conversion is two events, the end of the sample and the
 * end of the conversion.
 */

import type { Register } from '../../bus/register.ts';
import type { PulseLine } from '../../pulse-line.ts';
import type { Scope } from '../../simulation.ts';
import { ClockAlarm } from '../../time/clock.ts';
import type { ConversionClock } from './conversion-clock.ts';
import { writeLocked, type Lock } from '../../bus/locked-bits.ts';
import { CONSEQ, ENC, ISSH, LOCKED_IN_CTL0, LOCKED_IN_CTL1, MSC } from './registers.ts';
import type { NamedFields } from './registers.ts';

/** What the converters do differently. A step is an ADC12 memory, or an ADC10 channel. */
export interface Steps {
  readonly firstStep: number;
  /** The step after this one in a sequence, or null at its end. */
  stepAfter(step: number): number | null;
  /** Null if the sample lasts for as long as the trigger is high. */
  sampleClocks(step: number): number | null;
  /** Gives the code for a sample that ends now. */
  convert(step: number, sampleSeconds: number): number;
  store(step: number, code: number, isLast: boolean): void;
  /** A trigger came before the conversion under way was done. */
  triggeredEarly?(): void;
  /** `isWorking` may have changed. */
  workChanged?(): void;
}

export interface SequencerWiring {
  readonly registers: readonly [control0: Register, control1: Register];
  readonly fields: NamedFields;
  readonly clock: ConversionClock;
  /** For SHSx from 1 to 3. */
  readonly timerOutputs: readonly PulseLine[];
}

const CONVERSION_CLOCKS = 13;
const FROM_SOFTWARE = 0;
/** The bits of CONSEQx. */
const SEQUENCE = 1;
const REPEAT = 2;

/** While `following`, the sample lasts until the trigger falls. */
type Phase = 'idle' | 'sampling' | 'following' | 'converting';

export class Sequencer {
  private readonly scope: Scope;
  private readonly wiring: SequencerWiring;
  private readonly steps: Steps;
  private readonly locks: Lock[];
  private readonly alarm: ClockAlarm;
  private readonly state = {
    control0: 0,
    control1: 0,
    phase: 'idle' as Phase,
    /** Whether a trigger may begin a new sequence or single conversion. */
    isArmed: false,
    isMidSequence: false,
    /** The guide's SHI. */
    isTriggerHigh: false,
    step: 0,
    sampleStart: 0,
    /** The tick that ends the phase. */
    endTick: 0,
    code: 0,
  };

  constructor(scope: Scope, wiring: SequencerWiring, steps: Steps) {
    this.scope = scope;
    this.wiring = wiring;
    this.steps = steps;
    scope.keep(this.state);
    this.locks = [LOCKED_IN_CTL0, LOCKED_IN_CTL1].map((mask, index) => {
      return { register: wiring.registers[index], mask, key: ENC };
    });
    this.alarm = new ClockAlarm(scope, wiring.clock, () => {
      if (this.state.phase === 'sampling') this.hold(this.state.endTick);
      else this.finish();
    });
    wiring.timerOutputs.forEach((output, index) => {
      const isChosen = () => this.triggerSource === index + 1;
      output.needEdgesWhile(isChosen);
      output.listen(() => {
        if (isChosen()) this.followTrigger();
      });
    });
  }

  get control0(): number {
    return this.state.control0;
  }

  get control1(): number {
    const { control1, isMidSequence } = this.state;
    return this.wiring.fields.BUSY.with(control1, this.isWorking || isMidSequence);
  }

  /** Whether it is sampling or converting. */
  get isWorking(): boolean {
    return this.state.phase !== 'idle';
  }

  writeControl0(value: number): void {
    const { state } = this;
    const wasEnabled = ENC.isSet(state.control0);
    state.control0 = this.admit(0, state.control0, value);
    const isEnabled = ENC.isSet(value) && this.wiring.fields.ON.isSet(state.control0);
    state.isArmed = isEnabled && (state.isArmed || !wasEnabled);
    this.configure();
  }

  writeControl1(value: number): void {
    const { state } = this;
    const source = this.wiring.fields.SHS.of(value);
    if (source !== FROM_SOFTWARE) this.wiring.timerOutputs[source - 1].wake();
    state.control1 = this.admit(1, state.control1, value);
    this.configure();
  }

  reset(): void {
    const { state } = this;
    state.control0 = state.control1 = 0;
    state.isArmed = false;
    this.configure();
  }

  private get triggerSource(): number {
    return this.wiring.fields.SHS.of(this.state.control1);
  }

  /** Whether each conversion of a run starts the next, as MSC asks. */
  private get runsByItself(): boolean {
    const { control0, control1, step } = this.state;
    return MSC.isSet(control0) && CONSEQ.isSet(control1) && this.steps.sampleClocks(step) !== null;
  }

  private admit(index: number, before: number, written: number): number {
    if (!ENC.isSet(this.state.control0)) return written;
    return writeLocked(this.scope, this.locks[index], before, written);
  }

  private configure(): void {
    const { state } = this;
    const { control0, control1 } = state;
    const { ON, SC, SSEL, DIV } = this.wiring.fields;
    const isHalted = !ON.isSet(control0) || !(ENC.isSet(control0) || CONSEQ.isSet(control1));
    if (isHalted || !(CONSEQ.of(control1) & SEQUENCE)) state.isMidSequence = false;
    if (isHalted && this.isWorking) {
      state.control0 = SC.with(control0, false);
      this.enter('idle', Infinity);
    }
    this.wiring.clock.configure(ON.isSet(control0), SSEL.of(control1), DIV.of(control1) + 1);
    this.followTrigger();
  }

  private followTrigger(): void {
    const { state, triggerSource } = this;
    const mayStart = state.isArmed || state.isMidSequence;
    // A start bit that was set too soon counts from the moment that ENC is set.
    const level =
      triggerSource === FROM_SOFTWARE
        ? this.wiring.fields.SC.isSet(state.control0) && (mayStart || this.isWorking)
        : this.wiring.timerOutputs[triggerSource - 1].high;
    const high = level !== ISSH.isSet(state.control1);
    if (high === state.isTriggerHigh) return;
    state.isTriggerHigh = high;

    // Either edge waits for the next tick of the clock: the guide's t(sync).
    if (!high) {
      if (state.phase === 'following') this.hold(this.wiring.clock.ticks + 1);
    } else if (this.isWorking) {
      if (!this.runsByItself) this.steps.triggeredEarly?.();
    } else if (mayStart) {
      this.sample(this.wiring.clock.ticks + 1);
    }
  }

  private sample(fromTick: number): void {
    const { state, steps } = this;
    if (!state.isMidSequence) {
      state.step = steps.firstStep;
      const repeats = (CONSEQ.of(state.control1) & REPEAT) !== 0;
      if (!repeats && this.triggerSource !== FROM_SOFTWARE) state.isArmed = false;
    }
    state.sampleStart = this.scope.timeline.now;
    const clocks = steps.sampleClocks(state.step);
    if (clocks === null) this.enter('following', Infinity);
    else this.enter('sampling', fromTick + clocks);
  }

  private hold(fromTick: number): void {
    const { state } = this;
    state.code = this.steps.convert(state.step, this.scope.timeline.now - state.sampleStart);
    this.enter('converting', fromTick + CONVERSION_CLOCKS);
  }

  private finish(): void {
    const { state, steps, runsByItself } = this;
    const { step, code } = state;
    const mode = CONSEQ.of(state.control1);
    const next = mode & SEQUENCE ? steps.stepAfter(step) : null;
    state.isMidSequence = next !== null;
    state.step = next ?? step;
    const goesOn = runsByItself && (next !== null || ((mode & REPEAT) !== 0 && state.isArmed));
    if (steps.sampleClocks(step) !== null && (next === null || !goesOn)) {
      state.control0 = this.wiring.fields.SC.with(state.control0, false);
    }
    if (goesOn) this.sample(state.endTick);
    else this.enter('idle', Infinity);
    this.followTrigger();
    steps.store(step, code, next === null);
  }

  private enter(phase: Phase, endTick: number): void {
    const { state } = this;
    state.phase = phase;
    state.endTick = endTick;
    this.alarm.at(endTick);
    this.wiring.clock.setWorking(phase === 'sampling' || phase === 'converting');
    this.steps.workChanged?.();
  }
}
