/** Which code is translated, and when. The ways in are kept in its slots. */

import type { Entry, Slot } from '../slot.ts';
import { canTranslate } from './instruction-text.ts';
import { findRegion, instructionsOf, type Region } from './region.ts';
import { findStrands } from './strands.ts';
import { translate, type Machine } from './translate.ts';

/** How often an instruction is interpreted before the code around it is translated. */
export const DEFAULT_HEAT = 400;
/**
 * Translations are joined when one has left for the other this many times as often: sooner if they
 * are small, since V8 then optimises the whole in a few milliseconds.
 */
const JOINING_HEAT = { small: 15, any: 1000 };
const SMALL_INSTRUCTIONS = 64;
/** A fine one is made when events have cut the usual one short this many times as often. */
const FINE_HEAT = 10;

/** Code that is rewritten this often while translated is left to the interpreter. */
const MOST_REWRITES = 4;

const hasEntry = ({ entry }: Slot) => entry !== null;
const keepEntry = (head: Slot, entry: Entry) => (head.entry = entry);
const lacksFineEntry = ({ isTranslated, fineEntry }: Slot) => isTranslated && fineEntry === null;

export class Translations {
  private readonly machine: Machine;
  /** By address / 2. */
  private readonly slots: readonly (Slot | undefined)[];
  private readonly heat: number;
  private readonly translated: Slot[] = [];
  private readonly rewrites = new Map<number, number>();

  constructor(machine: Machine, slots: readonly (Slot | undefined)[], heat: number) {
    this.machine = machine;
    this.slots = slots;
    this.heat = heat;
  }

  /** The slot is about to be interpreted. `isClose` tells that the next event is near. */
  noteRun(slot: Slot, isClose: boolean): void {
    if (slot.countdown >= 0 && --slot.countdown < 0) this.translateAround(slot);
    if (!isClose || !lacksFineEntry(slot) || this.machine.bus.memory.isFlashBusy) return;
    if (slot.closeRuns++ !== this.heat * FINE_HEAT) return;
    const region = this.regionAround(slot, lacksFineEntry, () => true);
    this.translate(region, (head, entry) => (head.fineEntry = entry));
  }

  /** Translated code has left for this address, with cycles to spare. */
  noteLanding(address: number): void {
    const slot = this.slots[address >> 1];
    if (slot === undefined || !slot.isTranslated) return;
    const landings = slot.landings++;
    const { heat } = this;
    if (landings === heat * JOINING_HEAT.any) this.joinAround(slot, Infinity);
    else if (landings === heat * JOINING_HEAT.small) this.joinAround(slot, SMALL_INSTRUCTIONS);
    else if (landings === heat && !hasEntry(slot)) this.translateAround(slot);
  }

  /** The translated instruction at this address has been written over. */
  noteRewrite(address: number): void {
    this.rewrites.set(address, (this.rewrites.get(address) ?? 0) + 1);
    this.drop();
  }

  drop(): void {
    for (const slot of this.translated.splice(0)) {
      slot.isTranslated = false;
      slot.entry = slot.fineEntry = null;
      slot.landings = slot.closeRuns = 0;
      slot.countdown = this.heat;
    }
  }

  /** It stops at other translations, which V8 has already optimised. */
  private translateAround(hot: Slot): void {
    if (this.machine.bus.memory.isFlashBusy) {
      hot.countdown = this.heat;
    } else if (this.canTranslate(hot)) {
      const region = this.regionAround(hot, (slot) => !hasEntry(slot), hasEntry);
      this.translate(region, keepEntry);
    }
  }

  private joinAround(hot: Slot, mostInstructions: number): void {
    const region = this.regionAround(hot, () => true, hasEntry);
    if (instructionsOf(region).length <= mostInstructions) this.translate(region, keepEntry);
  }

  private regionAround(
    hot: Slot,
    mayInclude: (slot: Slot) => boolean,
    isEntry: (slot: Slot) => boolean,
  ): Region {
    return findRegion(hot.instruction.address, (address) => {
      const slot = this.slots[address >> 1];
      if (slot === undefined || !mayInclude(slot)) return undefined;
      const { instruction, targets } = slot;
      const isMember = this.canTranslate(slot);
      return { instruction, isMember, isEntry: isEntry(slot), targets: targets ?? [] };
    });
  }

  private translate(region: Region, keep: (head: Slot, entry: Entry) => void): void {
    const strands = findStrands(region);
    const translation = translate(region, strands, this.machine);
    for (const { address } of instructionsOf(region)) {
      const slot = this.slots[address >> 1];
      if (slot === undefined) continue;
      if (!slot.isTranslated) this.translated.push(slot);
      slot.isTranslated = true;
      slot.countdown = -1;
    }
    strands.forEach(([{ address, cycles }], strand) => {
      const head = this.slots[address >> 1];
      if (head) keep(head, { translation, strand, cycles });
    });
  }

  private canTranslate({ instruction, isBreakpoint }: Slot): boolean {
    const isRestless = (this.rewrites.get(instruction.address) ?? 0) >= MOST_REWRITES;
    return !isBreakpoint && !isRestless && canTranslate(instruction, this.machine.bus);
  }
}
