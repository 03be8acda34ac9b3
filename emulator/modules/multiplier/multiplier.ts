/** Chapter 7: the hardware multiplier. */

import type { RegisterFile } from '../../bus/register-file.ts';
import type { Register } from '../../bus/register.ts';
import type { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import type { Clock } from '../../time/clock.ts';
import { MAC, MACS, MPY, MPYS, OP2, RESHI, RESLO, SUMEXT } from './registers.ts';

/** Section 7.2: a result is ready this many MCLK cycles after the write to OP2. */
const RESULT_CYCLES = 3;

/** Table 7-1. */
const OPERATIONS = [
  { register: MPY, isSigned: false, accumulates: false },
  { register: MPYS, isSigned: true, accumulates: false },
  { register: MAC, isSigned: false, accumulates: true },
  { register: MACS, isSigned: true, accumulates: true },
];

/** Places in the array of results. */
const LOW = 0;
const HIGH = 1;
const EXTENSION = 2;

export interface MultiplierWiring {
  readonly mclk: Clock;
  readonly tickOfIndirectRead: (address: number) => number;
  /** The DMA's trigger. It dips at each write to OP2. */
  readonly ready: Signal;
  /** High while a DMA channel has selected that trigger. */
  readonly isAwaited: Signal;
}

function signed(word: number): number {
  return (word << 16) >> 16;
}

export class Multiplier {
  private readonly scope: Scope;
  private readonly wiring: MultiplierWiring;
  private readonly state = { operation: 0, op1: 0, op2: 0, readyTick: 0 };
  private readonly results: Uint16Array;
  /** What a read gets that comes before `readyTick`. */
  private readonly oldResults: Uint16Array;

  constructor(scope: Scope, wiring: MultiplierWiring) {
    this.scope = scope;
    this.wiring = wiring;
    scope.keep(this.state);
    this.results = scope.keep(new Uint16Array(3));
    this.oldResults = scope.keep(new Uint16Array(3));
    wiring.ready.set(true);
  }

  map(file: RegisterFile): void {
    const { state, results } = this;
    const { mclk, ready, isAwaited } = this.wiring;
    const always = () => true;
    OPERATIONS.forEach(({ register }, operation) => {
      const read = () => state.op1;
      const write = (value: number) => {
        state.op1 = value;
        state.operation = operation;
      };
      file.map(register, { read, write, direct: { read, write, canWrite: always } });
    });
    file.map(OP2, {
      read: () => state.op2,
      write: (value) => {
        this.multiply(value, mclk.ticks);
        // The DMA takes RESULT_CYCLES to get to its read, so its trigger need not wait for the result.
        ready.set(false);
        ready.set(true);
      },
      direct: {
        read: () => state.op2,
        write: (value, tick) => this.multiply(value, tick),
        canWrite: () => !isAwaited.high,
      },
    });
    [RESLO, RESHI, SUMEXT].forEach((register, place) => {
      const write = (value: number) => {
        if (!register.readOnly) results[place] = value;
      };
      file.map(register, {
        read: () => (this.isTooSoon(register) ? this.oldResults : results)[place],
        afterRead: () => this.checkRead(register),
        write,
        direct: { read: () => results[place], write, canWrite: always },
      });
    });
  }

  powerOn(undefinedWord: () => number): void {
    this.state.op1 = undefinedWord();
    this.state.op2 = undefinedWord();
    this.results.set(this.results.map(undefinedWord));
  }

  private multiply(op2: number, tick: number): void {
    const { state, results, oldResults } = this;
    const { isSigned, accumulates } = OPERATIONS[state.operation];
    state.op2 = op2;
    state.readyTick = tick + RESULT_CYCLES;
    for (let place = LOW; place <= EXTENSION; place++) oldResults[place] = results[place];

    const product = isSigned ? signed(state.op1) * signed(op2) : state.op1 * op2;
    const sum = product + (accumulates ? results[HIGH] * 0x10000 + results[LOW] : 0);
    results[LOW] = sum;
    results[HIGH] = sum >> 16;
    // Table 7-3: the sign of the 32 bits, even after an overflow, or else the carry.
    results[EXTENSION] = isSigned ? sum >> 31 : Number(sum >= 2 ** 32);
  }

  /** Section 7.2.4: only indirect addressing is quick enough to beat the result. */
  private isTooSoon({ address }: Register): boolean {
    return this.wiring.tickOfIndirectRead(address) < this.state.readyTick;
  }

  private checkRead(register: Register): void {
    if (!this.isTooSoon(register)) return;
    this.scope.report(
      'multiplier-not-ready',
      `${register.name} was read through @Rn straight after the write to OP2, before the result ` +
        'was ready. Put a NOP between the two.',
    );
  }
}
