/**
 * Decoded instructions, and translations of those that run often. None of it is state: dropping it
 * changes the speed and nothing else.
 */

import type { Bus } from '../bus/bus.ts';
import { PAGE_SHIFT, READABLE, type Memory } from '../bus/memory.ts';
import type { Span } from '../devices/device.ts';
import { decode, LONGEST_INSTRUCTION } from './decode.ts';
import { Slot } from './slot.ts';
import type { Machine } from './translator/translate.ts';
import { Translations } from './translator/translations.ts';

const WORDS = 0x8000;

export class CodeCache {
  readonly translations: Translations;
  private readonly bus: Bus;
  private readonly memory: Memory;
  private readonly heat: number;
  private readonly slots = new Array<Slot | undefined>(WORDS).fill(undefined);
  /** The pages that instructions were decoded from, and the words as they were then. */
  private readonly codePages = new Set<number>();
  private readonly decodedWords = new Int32Array(WORDS).fill(-1);
  private breakpoints: ReadonlySet<number> = new Set();

  /** A `heat` of Infinity never translates. */
  constructor(machine: Machine, heat: number) {
    this.bus = machine.bus;
    this.memory = machine.bus.memory;
    this.heat = heat === Infinity ? -1 : heat;
    this.translations = new Translations(machine, this.slots, this.heat);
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
      if (slot.isTranslated) this.translations.drop();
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
    this.translations.drop();
    this.memory.unguardAll();
  }

  /** What comes from vacant memory, the mirror of RAM or busy flash is fetched anew each time. */
  private fetch(address: number): Slot {
    const { memory } = this;
    let isPlain = true;
    const instruction = decode(address, (at) => {
      isPlain &&= (memory.pages[at >> PAGE_SHIFT] & READABLE) !== 0 && at >= address;
      // Translations write to fixed addresses unchecked, so they go when a page turns into code.
      if (memory.guard(at)) this.translations.drop();
      this.codePages.add(at >> PAGE_SHIFT);
      this.decodedWords[at >> 1] = memory.words[at >> 1];
      return this.bus.fetch(at);
    });
    const slot = new Slot(instruction, this.breakpoints.has(address), isPlain ? this.heat : -1);
    if (isPlain) this.slots[address >> 1] = slot;
    return slot;
  }

  private invalidate({ start, end }: Span): void {
    if (this.codePages.size === 0) return;
    for (let address = Math.max(0, start - LONGEST_INSTRUCTION + 2); address < end; address += 2) {
      const slot = this.slots[address >> 1];
      if (slot === undefined || address + slot.instruction.length <= start) continue;
      this.slots[address >> 1] = undefined;
      if (slot.isTranslated) this.translations.noteRewrite(address);
    }
  }
}
