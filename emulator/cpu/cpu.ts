/**
 * The CPU on the time line. An instruction takes effect at the MCLK edge that ends it. The CPU runs
 * ahead through all that end before the next event; the one that does not is begun, and an alarm
 * finishes it. So every event, and every other chip, sees the CPU exactly where it would be.
 */

import { Traps } from '../debug/traps.ts';
import type { DiagnosticCode, Place } from '../diagnostics.ts';
import { hex } from '../hex.ts';
import type { Scope } from '../simulation.ts';
import { CodeCache } from './code-cache.ts';
import { incrementOf, isIllegal, loadsSp, type Instruction } from './decode.ts';
import { Handlers } from './handlers.ts';
import { CpuHooks } from './hooks.ts';
import { INTERRUPT_CYCLES, RESET_CYCLES } from './instruction-set.ts';
import { Interpreter } from './interpreter.ts';
import { EMPTY_VECTOR, RESET_PRIORITY, vectorAddress } from './interrupts.ts';
import { CPUOFF, GIE, LOW_POWER_BITS, PC, SP, SR, writableBits } from './registers.ts';
import type { Entry, Slot } from './slot.ts';
import { CpuTiming } from './timing.ts';
import { MOST_BLOCK_CYCLES } from './translator/region.ts';
import type { BusControl, CpuWiring } from './wiring.ts';

const INDIRECT_READ_CYCLE = 2;
/** Translated code is called anew this often, since only a call gets V8's best version of it. */
const MOST_CYCLES_AT_ONCE = 2 ** 17;
/** With an event nearer than this, it pays to run fine translations, which stop right before it. */
const CLOSE_CYCLES = 200;

export class Cpu extends CpuTiming implements BusControl {
  readonly registers: Int32Array;
  readonly handlers: Handlers;
  readonly traps: Traps;
  readonly hooks = new CpuHooks();
  private readonly scope: Scope;
  private readonly wiring: CpuWiring;
  private readonly interpreter: Interpreter;
  private readonly code: CodeCache;
  private executing: Instruction | null = null;
  private stoppedAtBreakpoint = false;

  constructor(scope: Scope, wiring: CpuWiring) {
    super(scope, wiring.mclk);
    this.scope = scope;
    this.wiring = wiring;
    this.registers = scope.keep(new Int32Array(16));
    this.handlers = new Handlers(scope);
    this.traps = new Traps({
      timeline: scope.timeline,
      bus: wiring.bus,
      forgetCode: () => this.code.clear(),
      activeAddress: () => this.activeAddress,
    });
    this.interpreter = new Interpreter(this.registers, wiring.bus);
    const { bus, interrupts } = wiring;
    const machine = { registers: this.registers, bus, interrupts, startTick: () => this.tick };
    this.code = new CodeCache(machine, wiring.heat);
    wiring.bus.beforeEffect = () => this.catchUp();
    wiring.interrupts.onRequest = () => this.wake();
    scope.onRestore(() => this.code.dropStale());
  }

  /** That of the interrupt whose handler runs, or -1. */
  get handledPriority(): number {
    return this.handlers.priority;
  }

  get isAtBreakpoint(): boolean {
    return this.stoppedAtBreakpoint;
  }

  get isNmiPending(): boolean {
    return this.wiring.interrupts.highest(false) >= 0;
  }

  tickOfIndirectRead(address: number): number {
    const { executing } = this;
    if (!this.isRunning || executing === null) return Infinity;
    const { mode, register } = executing.source;
    if (mode !== 'indirect' && mode !== 'autoincrement') return Infinity;
    const read = this.registers[register] - (mode === 'indirect' ? 0 : incrementOf(executing));
    return (read & ~1) === address ? this.tick - executing.cycles + INDIRECT_READ_CYCLE : Infinity;
  }

  setBreakpoints(addresses: readonly number[]): void {
    this.code.setBreakpoints(addresses);
  }

  /** For a debugger. After a change to PC or SR, the instruction under way is given up. */
  setRegister(register: number, value: number): void {
    const { state, registers } = this;
    registers[register] = value & writableBits(register);
    if (register !== PC && register !== SR) return;
    if (state.phase !== 'instruction' && state.phase !== 'asleep') return;
    state.gie = (registers[SR] & GIE) !== 0;
    this.setPowerBits(registers[SR]);
    this.begin('between', this.wiring.mclk.ticks, 0);
  }

  /** Section 2.1.3. Unless `isHeld`, it then starts from the reset vector. */
  reset(isHeld: boolean): void {
    const { state } = this;
    this.registers[SR] = 0;
    state.gie = false;
    state.phase = 'held';
    this.handlers.clear();
    this.hooks.handlerChanged(false);
    this.applyPowerBits(0);
    this.alarm.cancel();
    if (!isHeld) this.begin('reset', this.wiring.mclk.ticks, RESET_CYCLES);
  }

  private wake(): void {
    const { state, wiring } = this;
    if (!state.gie) this.hooks.masked();
    if (state.phase !== 'asleep' || this.granted.high) return;
    if (wiring.interrupts.highest(state.gie) >= 0) this.begin('asleep', wiring.mclk.ticks, 0);
  }

  protected resume(): void {
    const { state } = this;
    this.tick = state.endTick;
    this.stoppedAtBreakpoint = false;
    this.isRunning = true;
    this.isLimitStale = true;
    if (state.phase === 'instruction') {
      state.cycles += state.phaseCycles;
      this.execute(this.code.at(this.registers[PC]));
    } else if (state.phase === 'flash wait') {
      state.cycles += state.phaseCycles;
    } else if (state.phase === 'interrupt') {
      this.enterInterrupt();
    } else if (state.phase === 'reset') {
      this.leaveReset();
    }
    const yields = state.isBusWanted;
    if (state.phase !== 'held' && !yields) this.runAhead();
    this.isRunning = false;
    if (!yields) return;
    if (state.phase !== 'held') state.phase = 'between';
    this.request(false);
  }

  private runAhead(): void {
    const { state, registers, code, traps } = this;
    const { interrupts } = this.wiring;
    for (;;) {
      const priority = interrupts.highest(state.gie);
      const sr = registers[SR];
      state.gie = (sr & GIE) !== 0;
      if (priority >= 0) {
        if (!this.takeInterrupt(priority)) return;
        continue;
      }
      if (sr & CPUOFF) {
        state.phase = 'asleep';
        // Else these would tell how the run was sliced.
        state.endTick = state.phaseCycles = 0;
        this.wake();
        return;
      }

      state.address = registers[PC];
      const slot = code.at(state.address);
      const { cycles } = slot.instruction;
      if ((slot.isBreakpoint || traps.isStepping) && !this.waitsForFlash) this.haltTimeline(slot);
      const end = state.cycles + cycles;
      if (end > state.sampleAt) state.sampleAt = this.hooks.sample(state.address, end);
      if (this.isLimitStale) this.findLimit();
      const budget = Math.min(this.limit - this.tick, MOST_CYCLES_AT_ONCE) | 0;
      if (budget < cycles) {
        this.begin(this.waitsForFlash ? 'flash wait' : 'instruction', this.tick, cycles);
        return;
      }

      const isClose = budget < CLOSE_CYCLES;
      const entry = (isClose ? slot.fineEntry : null) ?? slot.entry;
      if (entry !== null && this.runTranslated(entry, budget)) continue;
      code.translations.noteRun(slot, isClose);
      this.tick += cycles;
      state.cycles += cycles;
      this.execute(slot);
    }
  }

  /** Returns whether it got anywhere. */
  private runTranslated({ translation, strand, cycles }: Entry, budget: number): boolean {
    const { state } = this;
    const { interrupts, bus } = this.wiring;
    const allowed = Math.min(budget, state.sampleAt - state.cycles) | 0;
    if (allowed < cycles || bus.memory.isFlashBusy) return false;
    // Translated code cannot raise a request, but one that EINT has held back may be waiting.
    if (interrupts.highest(state.gie) >= 0) return false;
    const left = translation(strand, allowed);
    this.tick += allowed - left;
    state.cycles += allowed - left;
    if (left > MOST_BLOCK_CYCLES) this.code.translations.noteLanding(this.registers[PC]);
    return left < allowed;
  }

  /** Section 5.3.4: it has fetched a jump to itself, and not yet the instruction that lies there. */
  private get waitsForFlash(): boolean {
    const { memory } = this.wiring.bus;
    return memory.isFlashBusy && memory.isFlash(this.state.address);
  }

  private execute(slot: Slot): void {
    const { instruction } = slot;
    const { registers, state } = this;
    const before = registers[SR];
    this.executing = instruction;
    this.interpreter.execute(instruction);
    if (!slot.isSpecial) return;
    slot.noteTarget(registers[PC]);
    const after = registers[SR];
    if (instruction.operation?.form === 'reti') {
      state.gie = (after & GIE) !== 0;
      this.handlers.leave();
      this.hooks.handlerChanged(false);
      this.tellStatus();
    }
    if ((before ^ after) & LOW_POWER_BITS) this.setPowerBits(after);
    if (loadsSp(instruction)) this.hooks.stackLoaded();
    if (isIllegal(instruction)) {
      this.report(
        'illegal-instruction',
        `The word ${hex(instruction.word)} at ${hex(instruction.address)} is no instruction. ` +
          'The program has probably run into data: look for a missing jump or return.',
      );
    }
  }

  /** Returns whether the entry was done before the next event. */
  private takeInterrupt(priority: number): boolean {
    const { state, registers } = this;
    state.priority = priority;
    if (registers[SR] & CPUOFF) {
      this.applyPowerBits(0);
      this.tick = this.wiring.mclk.ticks;
    }
    state.phase = 'interrupt';
    if (this.isLimitStale) this.findLimit();
    if (this.tick + INTERRUPT_CYCLES > this.limit) {
      this.begin('interrupt', this.tick, INTERRUPT_CYCLES);
      return false;
    }
    this.tick += INTERRUPT_CYCLES;
    this.enterInterrupt();
    return true;
  }

  /** Section 2.2.3. A higher request that has come meanwhile goes first. */
  private enterInterrupt(): void {
    const { state, registers, interpreter } = this;
    const { interrupts } = this.wiring;
    const priority = Math.max(state.priority, interrupts.highest(state.gie));
    const sr = registers[SR];
    this.catchUp();
    state.cycles += INTERRUPT_CYCLES;
    interpreter.push(registers[PC]);
    interpreter.push(sr);
    interrupts.accept(priority);
    registers[SR] = 0;
    state.gie = false;
    this.handlers.enter(priority, registers[SP]);
    this.hooks.handlerChanged(true);
    this.tellStatus();
    if (sr & LOW_POWER_BITS) this.setPowerBits(0);
    this.loadVector(priority);
  }

  private leaveReset(): void {
    this.state.phase = this.loadVector(RESET_PRIORITY) ? 'between' : 'held';
    this.hooks.modeChanged();
    this.tellStatus();
  }

  private loadVector(priority: number): boolean {
    const address = vectorAddress(priority);
    const handler = this.wiring.bus.read(address, false);
    this.registers[PC] = handler & ~1;
    if (handler !== EMPTY_VECTOR) return true;
    const name = this.wiring.vectorName(priority);
    this.report(
      'missing-handler',
      `The CPU went through ${name} at ${hex(address)}, which is empty. Put a handler's address there.`,
      { address },
    );
    return false;
  }

  private haltTimeline({ isBreakpoint }: Slot): void {
    this.catchUp();
    this.traps.reach(this.state.address);
    this.stoppedAtBreakpoint = isBreakpoint;
  }

  private setPowerBits(sr: number): void {
    this.catchUp();
    this.applyPowerBits(sr & LOW_POWER_BITS);
  }

  private applyPowerBits(bits: number): void {
    this.state.powerBits = bits;
    this.hooks.modeChanged();
    this.tellStatus();
    this.wiring.setPowerBits(bits);
  }

  private report(code: DiagnosticCode, message: string, place?: Place): void {
    this.catchUp();
    this.scope.report(code, message, place);
  }
}
