/**
 * Decoded instructions, and translations of those that run often. None of it is state: dropping it
 * changes the speed and nothing else.
 */

import type { Bus } from '../bus/bus.ts';
import { PAGE_SHIFT, READABLE, type Memory } from '../bus/memory.ts';
import type { Span } from '../devices/device.ts';
import { decode, isIllegal, loadsSp, LONGEST_INSTRUCTION, storesTo } from './decode.ts';
import type { Instruction } from './decode.ts';
import { prepare, type Executable } from './interpreter.ts';
import { SR } from './registers.ts';
import { canTranslate } from './translator/instruction-text.ts';
import { findRegion, isComputedBranch } from './translator/region.ts';
import { findStrands } from './translator/strands.ts';
import { translate, type Machine, type Translation } from './translator/translate.ts';

/** How often an instruction is interpreted before the code around it is translated. */
export const DEFAULT_HEAT = 400;

/** Translations are joined when one has left for the other this many times as often. */
const JOINING_HEAT = 1000;

/** Code that is rewritten this often while translated is left to the interpreter. */
const MOST_REWRITES = 4;

/** Translated code leaves for a computed branch's further targets. */
const MOST_TARGETS = 32;

const WORDS = 0x8000;

export class Slot {
  readonly instruction: Executable;
  /** The CPU has more to do after it than count cycles, as when it loads SP or SR. */
  readonly isSpecial: boolean;
  /** For a computed branch: where it has gone so far. */
  readonly targets: number[] | null;
  isBreakpoint: boolean;
  /** Runs left before it is hot. Below 0, it is in a translation or never will be. */
  countdown: number;
  isTranslated = false;
  /** How often translated code has left for it. */
  landings = 0;
  /** Set where a strand of translated code begins. */
  translation: Translation | null = null;
  strand = 0;
  blockCycles = 0;

  constructor(instruction: Instruction, isBreakpoint: boolean, countdown: number) {
    this.instruction = prepare(instruction);
    const isReti = instruction.operation?.form === 'reti';
    this.targets = !isReti && isComputedBranch(instruction) ? [] : null;
    this.isSpecial =
      this.targets !== null ||
      isIllegal(instruction) ||
      loadsSp(instruction) ||
      storesTo(instruction, SR) ||
      isReti;
    this.isBreakpoint = isBreakpoint;
    this.countdown = countdown;
  }

  noteTarget(address: number): void {
    const { targets } = this;
    if (targets && targets.length < MOST_TARGETS && !targets.includes(address))
      targets.push(address);
  }
}

export class CodeCache {
  private readonly bus: Bus;
  private readonly memory: Memory;
  private readonly machine: Machine;
  private readonly heat: number;
  private readonly slots = new Array<Slot | undefined>(WORDS).fill(undefined);
  private readonly translated: Slot[] = [];
  private readonly rewrites = new Uint8Array(WORDS);
  /** The pages that instructions were decoded from, and the words as they were then. */
  private readonly codePages = new Set<number>();
  private readonly decodedWords = new Int32Array(WORDS).fill(-1);
  private breakpoints: ReadonlySet<number> = new Set();

  /** A `heat` of Infinity never translates. */
  constructor(machine: Machine, heat: number) {
    this.machine = machine;
    this.bus = machine.bus;
    this.memory = machine.bus.memory;
    this.heat = heat === Infinity ? -1 : heat;
    this.memory.onChange = (span) => this.invalidate(span);
  }

  at(address: number): Slot {
    const slot = this.slots[address >> 1];
    if (slot !== undefined && this.memory.pages[address >> PAGE_SHIFT] & READABLE) return slot;
    return this.fetch(address);
  }

  setBreakpoints(addresses: readonly number[]): void {
    const before = this.breakpoints;
    this.breakpoints = new Set(addresses);
    for (const address of [...before, ...addresses]) {
      const slot = this.slots[address >> 1];
      const isBreakpoint = this.breakpoints.has(address);
      if (slot?.instruction.address !== address || slot.isBreakpoint === isBreakpoint) continue;
      if (slot.isTranslated) this.dropTranslations();
      slot.isBreakpoint = isBreakpoint;
      slot.countdown = this.heat;
    }
  }

  /** After a restore: drops what was decoded from words that now read otherwise. */
  dropStale(): void {
    const { decodedWords, memory } = this;
    for (const page of this.codePages) {
      for (let start = page << PAGE_SHIFT; start >> PAGE_SHIFT === page; start += 2) {
        const word = decodedWords[start >> 1];
        if (word < 0 || word === memory.words[start >> 1]) continue;
        decodedWords[start >> 1] = -1;
        this.invalidate({ start, end: start + 2 });
      }
    }
  }

  clear(): void {
    this.slots.fill(undefined);
    this.translated.length = 0;
    this.memory.unguardAll();
  }

  /** Translated code has left for this address, with cycles to spare. */
  noteLanding(address: number): void {
    const slot = this.slots[address >> 1];
    if (slot === undefined || !slot.isTranslated) return;
    const landings = slot.landings++;
    if (landings === this.heat * JOINING_HEAT) this.translateAround(slot, true);
    else if (landings === this.heat && slot.translation === null) this.translateAround(slot);
  }

  /**
   * Translates the code around a slot that has become hot. It stops at other translations, which V8
   * has already optimised, unless it `joins` them.
   */
  translateAround(hot: Slot, joins = false): void {
    const { slots, memory } = this;
    if (memory.isFlashBusy) {
      hot.countdown = this.heat;
      return;
    }
    if (!this.canTranslate(hot.instruction)) return;
    const isEntry = (address: number) => Boolean(slots[address >> 1]?.translation);
    const region = findRegion(hot.instruction.address, {
      seen: (address) =>
        isEntry(address) && !joins ? undefined : slots[address >> 1]?.instruction,
      canTranslate: (instruction) => this.canTranslate(instruction),
      targetsOf: (address) => slots[address >> 1]?.targets ?? [],
      isEntry,
    });
    const strands = findStrands(region);
    const translation = translate(region, strands, this.machine);
    for (const { instructions } of region.blocks.values()) {
      for (const { address } of instructions) {
        const slot = this.at(address);
        if (!slot.isTranslated) this.translated.push(slot);
        slot.isTranslated = true;
        slot.countdown = -1;
      }
    }
    strands.forEach(([head], strand) => {
      const slot = this.at(head.address);
      slot.translation = translation;
      slot.strand = strand;
      slot.blockCycles = head.cycles;
    });
  }

  private canTranslate(instruction: Instruction): boolean {
    const { address } = instruction;
    if (this.breakpoints.has(address) || this.rewrites[address >> 1] >= MOST_REWRITES) return false;
    return canTranslate(instruction, this.bus);
  }

  /** What comes from vacant memory, the mirror of RAM or busy flash is fetched anew each time. */
  private fetch(address: number): Slot {
    const { memory } = this;
    let isPlain = true;
    const instruction = decode(address, (at) => {
      isPlain &&= (memory.pages[at >> PAGE_SHIFT] & READABLE) !== 0 && at >= address;
      // Translations write to fixed addresses unchecked, so they go when a page turns into code.
      if (memory.guard(at)) this.dropTranslations();
      this.codePages.add(at >> PAGE_SHIFT);
      this.decodedWords[at >> 1] = memory.words[at >> 1];
      return this.bus.fetch(at);
    });
    const slot = new Slot(instruction, this.breakpoints.has(address), isPlain ? this.heat : -1);
    if (isPlain) this.slots[address >> 1] = slot;
    return slot;
  }

  private invalidate({ start, end }: Span): void {
    for (let address = Math.max(0, start - LONGEST_INSTRUCTION + 2); address < end; address += 2) {
      const slot = this.slots[address >> 1];
      if (slot === undefined || address + slot.instruction.length <= start) continue;
      this.slots[address >> 1] = undefined;
      if (!slot.isTranslated) continue;
      this.rewrites[address >> 1]++;
      this.dropTranslations();
    }
  }

  private dropTranslations(): void {
    for (const slot of this.translated.splice(0)) {
      slot.isTranslated = false;
      slot.translation = null;
      slot.landings = 0;
      slot.countdown = this.heat;
    }
  }
}
