/**
 * Chapters 11 and 12: Timer_A and Timer_B. The timer is never ticked. Its count is computed when it
 * is read, and its one alarm waits for the next tick at which a flag, an output or a latch changes.
 */

import type { RegisterAccess, RegisterFile } from '../../bus/register-file.ts';
import type { InterruptLine } from '../../cpu/interrupts.ts';
import type { Observable } from '../../observable.ts';
import type { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import { ClockAlarm, ClockSelector, type Clock } from '../../time/clock.ts';
import { Block, type BlockWiring } from './block.ts';
import { CaptureInput, type InputSource } from './capture-input.ts';
import { Coasting } from './coasting.ts';
import { Counter, NEVER } from './counter.ts';
import { latchGroupings, type LatchGroup } from './latch-group.ts';
import { CNTL, ID, MAXIMUM_COUNTS, MC, STOP, TACLR, TAIE, TAIFG } from './registers.ts';
import { TASSEL, TBCLGRP, type TimerName, type TimerRegisters } from './registers.ts';

/** The values of TxSSELx for TxCLK and INCLK. */
const PIN_SOURCES = [0, 3];
const NO_GROUPS: readonly LatchGroup[] = [];

export interface BlockPins extends Pick<BlockWiring, 'output' | 'isCarried'> {
  readonly inputs: readonly InputSource[];
}

export interface TimerWiring {
  readonly name: TimerName;
  readonly registers: TimerRegisters;
  /** By TxSSELx. */
  readonly clocks: readonly Clock[];
  /** Made high while it runs from a pin. */
  readonly countsPin: Signal;
  readonly blocks: readonly BlockPins[];
  /** CCR0's own vector, and the one that all other flags share. */
  readonly ccr0Interrupt: InterruptLine;
  readonly sharedInterrupt: InterruptLine;
  readonly ccr0DmaRequest: Signal;
  readonly ccr2DmaRequest: Signal;
}

export class Timer {
  private readonly wiring: TimerWiring;
  private readonly clock: ClockSelector;
  private readonly alarm: ClockAlarm;
  private readonly counter: Counter;
  private readonly blocks: readonly Block[];
  private readonly groupings: readonly LatchGroup[][];
  private readonly coasting: Coasting;
  private readonly state = { control: 0, eventTick: Infinity };
  /** An output can come back through its pin as an input while the timer is still at work. */
  private isAtWork = false;

  constructor(scope: Scope, wiring: TimerWiring) {
    this.wiring = wiring;
    scope.keep(this.state);
    this.clock = new ClockSelector(scope, wiring.clocks);
    this.alarm = new ClockAlarm(scope, this.clock, () => this.ring());
    this.counter = new Counter(scope);
    const hasScci = wiring.name === 'TA';
    this.blocks = wiring.blocks.map(({ inputs, output, isCarried }, index) => {
      const input = new CaptureInput(scope, inputs, this.clock, {
        capture: this.change(() => this.blocks[index].capture()),
        levelChanged: hasScci ? this.change(() => this.blocks[index].followInput()) : () => {},
      });
      const isFirst = index === 0;
      const { counter } = this;
      return new Block(scope, { counter, input, output, isCarried, isFirst, hasScci });
    });
    this.groupings = latchGroupings(this.blocks, this.counter);
    this.coasting = new Coasting(scope, this.clock, this.counter, this.blocks);
    const wake = this.change(() => {});
    for (const { output } of wiring.blocks) output.onWake = wake;
    this.clock.onChange(() => {
      if (this.coasting.isOn) wake();
    });
  }

  map(file: RegisterFile): void {
    const { registers } = this.wiring;
    const { counter, clock, state } = this;
    file.map(registers.control, {
      read: () => state.control,
      write: this.change((value: number) => this.writeControl(value)),
    });
    file.map(registers.counter, {
      read: () => counter.countAt(clock.ticks),
      write: this.change((value: number) => counter.write(value)),
    });
    file.map(registers.vector, this.vectorAccess());
    this.blocks.forEach((block, index) => {
      file.map(registers.blocks[index].control, {
        read: () => block.readControl(),
        write: this.change((value: number) => block.writeControl(value)),
      });
      file.map(registers.blocks[index].value, {
        read: () => block.value,
        afterRead: () => block.noteValueRead(),
        write: this.change((value: number) => block.writeValue(value)),
      });
    });
  }

  /** TxR, for a probe. */
  readonly count: Observable = {
    course: () => this.counter.courseOn(this.clock),
    onChange: (listener) => {
      this.clock.onChange(listener);
      this.counter.onChange(listener);
    },
  };

  readonly reset = this.change(() => {
    this.writeControl(TACLR.mask);
    for (const block of this.blocks) block.reset();
  });

  /** For the entry into CCR0's vector, and for the start of a DMA transfer. */
  readonly clearFlag = this.change((index: number) => this.blocks[index].clearFlag());

  /** Wraps anything that changes the timer: the count is brought up to now, and the plan redone. */
  private change<Value = void>(apply: (value: Value) => void): (value: Value) => void {
    return (value) => {
      if (this.isAtWork) {
        apply(value);
        return;
      }
      const { ticks } = this.clock;
      while (this.state.eventTick <= ticks) this.runEvent();
      this.isAtWork = true;
      this.counter.moveTo(ticks);
      this.coasting.end();
      apply(value);
      this.finish();
    };
  }

  /** The bits of TBCTL that are unused in TACTL. */
  private get timerBControl(): number {
    return this.wiring.name === 'TB' ? this.state.control : 0;
  }

  /** None while no latch waits to be loaded. */
  private get groups(): readonly LatchGroup[] {
    for (const block of this.blocks) {
      if (block.isLatchStale) return this.groupings[TBCLGRP.of(this.timerBControl)];
    }
    return NO_GROUPS;
  }

  private writeControl(control: number): void {
    const { clock } = this;
    this.state.control = TACLR.with(control, false);
    const source = MC.of(control) === STOP ? null : TASSEL.of(control);
    this.wiring.countsPin.set(source !== null && PIN_SOURCES.includes(source));
    clock.select(source, 1 << ID.of(control));
    if (!TACLR.isSet(control)) return;
    clock.clearDivider();
    this.counter.write(0);
  }

  /** TxIV: the highest flag that is enabled, CCR0's apart. */
  private get vector(): number {
    const { blocks } = this;
    for (let index = 1; index < blocks.length; index++) {
      if (blocks[index].wantsInterrupt) return 2 * index;
    }
    const { control } = this.state;
    return TAIFG.isSet(control) && TAIE.isSet(control) ? this.wiring.registers.overflowVector : 0;
  }

  private vectorAccess(): RegisterAccess {
    const clear = this.change((vector: number) => {
      if (vector === this.wiring.registers.overflowVector) this.state.control &= ~TAIFG.mask;
      else if (vector !== 0) this.blocks[vector / 2].clearFlag();
    });
    const clearHighest = () => clear(this.vector);
    return { read: () => this.vector, afterRead: clearHighest, write: clearHighest };
  }

  private ring(): void {
    this.runEvent();
    if (this.groups.length > 0 || !this.coasting.begin()) return;
    this.state.eventTick = Infinity;
    this.alarm.cancel();
  }

  private runEvent(): void {
    const { counter, groups, state } = this;
    const isCounting = !counter.isParked;
    this.isAtWork = true;
    counter.moveTo(state.eventTick);
    if (counter.count === 0) {
      if (isCounting) state.control |= TAIFG.mask;
      for (const group of groups) group.loadAtZero();
    }
    if (isCounting) for (const block of this.blocks) block.compare();
    for (const group of groups) if (group.isDueAfterCompare) group.load();
    this.finish();
  }

  /** Lets the rest of the chip see the new state, and sets the alarm. */
  private finish(): void {
    const { counter, blocks, state, wiring } = this;
    for (const block of blocks) block.driveOutput();
    const { groups } = this;
    for (const group of groups) group.loadIfImmediate();
    const maximum = MAXIMUM_COUNTS[CNTL.of(this.timerBControl)];
    counter.configure(MC.of(state.control), blocks[0].latch, maximum);

    let ticks = TAIFG.isSet(state.control) ? NEVER : counter.ticksTo(0);
    for (const block of blocks) ticks = Math.min(ticks, block.ticksToChange());
    for (const group of groups) ticks = Math.min(ticks, group.ticksToLoad());
    state.eventTick = ticks < NEVER ? counter.tick + ticks : Infinity;
    this.alarm.at(state.eventTick);
    this.isAtWork = false;

    wiring.ccr0Interrupt.set(blocks[0].wantsInterrupt);
    wiring.sharedInterrupt.set(this.vector !== 0);
    wiring.ccr0DmaRequest.set(blocks[0].wantsDma);
    wiring.ccr2DmaRequest.set(blocks[2].wantsDma);
  }
}
