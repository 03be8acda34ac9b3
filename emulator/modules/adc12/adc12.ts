/**
 * Chapter 17: the ADC12's sixteen memories and its interrupts. Timing and voltages are the business
 * of the sequencer and the core, which it shares with the ADC10.
 */

import type { RegisterFile } from '../../bus/register-file.ts';
import type { InterruptLine } from '../../cpu/interrupts.ts';
import type { PulseLine } from '../../pulse-line.ts';
import type { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import type { Sample } from '../adc/core.ts';
import { writeLocked } from '../../bus/locked-bits.ts';
import { ENC } from '../adc/registers.ts';
import { Sequencer, type Steps } from '../adc/sequencer.ts';
import type { ConverterParts } from '../adc/wiring.ts';
import { ADC12CTL0, ADC12CTL1, ADC12IE, ADC12IFG, ADC12IV } from './registers.ts';
import { ADC12IV_ADC12IFG0, ADC12IV_ADC12OVIFG, ADC12IV_ADC12TOVIFG } from './registers.ts';
import { ADC12IV_NONE, ADC12MCTL, ADC12MEM, ADC12OVIE, ADC12TOVIE } from './registers.ts';
import { CSTARTADD, EOS, FIELDS, INCH, MEMORIES, SAMPLE_CLOCKS } from './registers.ts';
import { SHP, SHT0, SHT1, SREF } from './registers.ts';

export interface Adc12Wiring extends ConverterParts {
  readonly timerOutputs: readonly PulseLine[];
  readonly interrupt: InterruptLine;
  readonly dmaRequest: Signal;
}

const RESULT_BITS = 0xfff;
const SAMPLE_MARGIN_SECONDS = 800e-9;

export class Adc12 implements Steps {
  private readonly scope: Scope;
  private readonly wiring: Adc12Wiring;
  private readonly sequencer: Sequencer;
  private readonly results = new Uint16Array(MEMORIES);
  private readonly controls = new Uint8Array(MEMORIES);
  private readonly state = {
    flags: 0,
    enables: 0,
    /** The flag that asks for a DMA transfer. One that software has set never does. */
    dmaFlag: 0,
    hasOverflowed: false,
    wasTriggeredEarly: false,
  };
  /** Filled anew for each conversion. */
  private readonly sample: Sample = {
    channel: 0,
    references: 0,
    isWanted: true,
    marginSeconds: SAMPLE_MARGIN_SECONDS,
  };

  constructor(scope: Scope, wiring: Adc12Wiring) {
    const { clock, timerOutputs } = wiring;
    this.scope = scope;
    this.wiring = wiring;
    for (const state of [this.state, this.results, this.controls]) scope.keep(state);
    this.sequencer = new Sequencer(
      scope,
      { registers: [ADC12CTL0, ADC12CTL1], fields: FIELDS, clock, timerOutputs },
      this,
    );
  }

  map(file: RegisterFile): void {
    const { state, sequencer } = this;
    file.map(ADC12CTL0, {
      read: () => sequencer.control0,
      write: (value) => {
        sequencer.writeControl0(value);
        this.wiring.reference.configure(sequencer.control0);
        this.updateInterrupt();
      },
    });
    file.map(ADC12CTL1, {
      read: () => sequencer.control1,
      write: (value) => sequencer.writeControl1(value),
    });
    file.map(ADC12IFG, { read: () => state.flags, write: (value) => this.setFlags(value) });
    file.map(ADC12IE, {
      read: () => state.enables,
      write: (value) => {
        state.enables = value;
        this.updateInterrupt();
      },
    });
    const clearCondition = () => this.clearCondition();
    file.map(ADC12IV, {
      read: () => this.vector,
      afterRead: clearCondition,
      write: clearCondition,
    });
    for (let memory = 0; memory < MEMORIES; memory++) this.mapMemory(file, memory);
  }

  powerOn(undefinedWord: () => number): void {
    for (let memory = 0; memory < MEMORIES; memory++) {
      this.results[memory] = undefinedWord() & RESULT_BITS;
    }
  }

  reset(): void {
    const { state } = this;
    this.sequencer.reset();
    this.wiring.reference.configure(0);
    this.controls.fill(0);
    state.enables = 0;
    state.hasOverflowed = state.wasTriggeredEarly = false;
    this.setFlags(0);
  }

  get firstStep(): number {
    return CSTARTADD.of(this.sequencer.control1);
  }

  stepAfter(memory: number): number | null {
    return EOS.isSet(this.controls[memory]) ? null : (memory + 1) % MEMORIES;
  }

  sampleClocks(memory: number): number | null {
    const { control0, control1 } = this.sequencer;
    if (!SHP.isSet(control1)) return null;
    return SAMPLE_CLOCKS[(memory < MEMORIES / 2 ? SHT0 : SHT1).of(control0)];
  }

  convert(memory: number, sampleSeconds: number): number {
    const { sample } = this;
    sample.channel = INCH.of(this.controls[memory]);
    sample.references = SREF.of(this.controls[memory]);
    return this.wiring.core.convert(sample, sampleSeconds);
  }

  store(memory: number, code: number, isLast: boolean): void {
    const { state } = this;
    const flag = 1 << memory;
    this.results[memory] = code;
    if (state.flags & flag) state.hasOverflowed = true;
    if (isLast && flag !== state.dmaFlag) {
      this.wiring.dmaRequest.set(false);
      state.dmaFlag = flag;
    }
    this.setFlags(state.flags | flag);
  }

  triggeredEarly(): void {
    this.state.wasTriggeredEarly = true;
    this.updateInterrupt();
  }

  private mapMemory(file: RegisterFile, memory: number): void {
    const { results, controls } = this;
    const clearFlag = () => this.setFlags(this.state.flags & ~(1 << memory));
    file.map(ADC12MEM[memory], {
      read: () => results[memory],
      afterRead: clearFlag,
      write: (value) => {
        results[memory] = value & RESULT_BITS;
        clearFlag();
      },
    });
    const lock = { register: ADC12MCTL[memory], mask: 0xff, key: ENC };
    file.map(lock.register, {
      read: () => controls[memory],
      write: (value) => {
        const isLocked = ENC.isSet(this.sequencer.control0);
        controls[memory] = isLocked
          ? writeLocked(this.scope, lock, controls[memory], value)
          : value;
      },
    });
  }

  /** Section 17.2.10. */
  private get vector(): number {
    const { flags, enables, hasOverflowed, wasTriggeredEarly } = this.state;
    const { control0 } = this.sequencer;
    if (hasOverflowed && ADC12OVIE.isSet(control0)) return ADC12IV_ADC12OVIFG;
    if (wasTriggeredEarly && ADC12TOVIE.isSet(control0)) return ADC12IV_ADC12TOVIFG;
    const pending = flags & enables;
    if (pending === 0) return ADC12IV_NONE;
    return ADC12IV_ADC12IFG0 + 2 * (31 - Math.clz32(pending & -pending));
  }

  private clearCondition(): void {
    const { state, vector } = this;
    if (vector === ADC12IV_ADC12OVIFG) state.hasOverflowed = false;
    if (vector === ADC12IV_ADC12TOVIFG) state.wasTriggeredEarly = false;
    this.updateInterrupt();
  }

  private setFlags(flags: number): void {
    const { state } = this;
    state.flags = flags;
    state.dmaFlag &= flags;
    this.updateInterrupt();
    this.wiring.dmaRequest.set(state.dmaFlag !== 0);
  }

  private updateInterrupt(): void {
    this.wiring.interrupt.set(this.vector !== ADC12IV_NONE);
  }
}
