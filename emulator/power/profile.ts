/**
 * Where the CPU's cycles go. Those of each interrupt are counted exactly. Those of each function
 * are sampled, at cycle counts that do not depend on whether the code was translated.
 */

import type { Cpu } from '../cpu/cpu.ts';
import { INTERRUPT_CYCLES } from '../cpu/instruction-set.ts';
import { RESET_PRIORITY } from '../cpu/interrupts.ts';
import type { Image } from '../image.ts';
import type { Scope } from '../simulation.ts';
import { findFunctions, type FunctionStart } from './functions.ts';

/** The gap between samples is this share of the cycles so far, within these bounds. */
const GAP_SHARE = 1 / 1024;
const LEAST_GAP = 16;
const MOST_GAP = 65536;
/** Gaps vary by its multiples, so that no loop stays in step with them. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** For code below the first function, such as what was copied to RAM. */
const ELSEWHERE = { name: 'elsewhere', address: 0 };

export class Profile {
  private readonly cpu: Cpu;
  private readonly functions: readonly FunctionStart[];
  private readonly functionCycles: Float64Array;
  /** By priority. */
  private readonly handlerCycles: Float64Array;
  private readonly entries: Float64Array;
  private readonly state = { samples: 0, sampledTo: 0, priority: -1, since: 0 };

  constructor(scope: Scope, cpu: Cpu, image: Image | undefined) {
    this.cpu = cpu;
    this.functions = [ELSEWHERE, ...(image ? findFunctions(image) : [])];
    this.functionCycles = scope.keep(new Float64Array(this.functions.length));
    this.handlerCycles = scope.keep(new Float64Array(RESET_PRIORITY));
    this.entries = scope.keep(new Float64Array(RESET_PRIORITY));
    scope.keep(this.state);
    cpu.hooks.sample = (address, end) => this.sample(address, end);
    cpu.hooks.handlerChanged = (isEntry) => this.changeHandler(isEntry);
  }

  /** For a run whose functions nobody will ask about, since each sample stops translated code. */
  stopSampling(): void {
    this.cpu.hooks.sample = () => Infinity;
  }

  /** Each function's own cycles, without those of what it calls. Only those that have any. */
  get byFunction(): (FunctionStart & { cycles: number })[] {
    const all = this.functions.map((start, at) => ({ ...start, cycles: this.functionCycles[at] }));
    return all.filter(({ cycles }) => cycles > 0);
  }

  /** From entry to RETI, with what the handler calls, and without the interrupts nested in it. */
  get byInterrupt(): { priority: number; entries: number; cycles: number }[] {
    const { state, cpu } = this;
    const all = Array.from(this.entries, (entries, priority) => {
      const unbooked = priority === state.priority ? cpu.cycles - state.since : 0;
      return { priority, entries, cycles: this.handlerCycles[priority] + unbooked };
    });
    return all.filter(({ entries }) => entries > 0);
  }

  private sample(address: number, end: number): number {
    const { state, functions } = this;
    let low = 0;
    for (let high = functions.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (functions[middle].address <= address) low = middle;
      else high = middle;
    }
    this.functionCycles[low] += end - state.sampledTo;
    state.sampledTo = end;
    const gap = Math.min(MOST_GAP, Math.max(LEAST_GAP, end * GAP_SHARE));
    return end + Math.floor(gap * (0.5 + ((++state.samples * GOLDEN_RATIO) % 1)));
  }

  private changeHandler(isEntry: boolean): void {
    const { state, cpu } = this;
    const until = cpu.cycles - (isEntry ? INTERRUPT_CYCLES : 0);
    if (state.priority >= 0) this.handlerCycles[state.priority] += until - state.since;
    state.priority = cpu.handledPriority;
    state.since = until;
    if (isEntry) this.entries[state.priority]++;
  }
}
