/** Section 1.4: the address space, as the CPU and the DMA see it. Word accesses ignore bit 0. */

import { PAGE_SHIFT, READABLE, WRITABLE, type Memory } from './memory.ts';
import { PERIPHERALS_END, type DirectAccess, type RegisterFile } from './register-file.ts';

/** `JMP $`. Busy flash reads as this, and so does vacant memory, which parks a runaway CPU. */
export const JUMP_TO_SELF = 0x3fff;

export type Access = 'read' | 'write' | 'fetch';

/** The flash controller's say over its cells. */
export interface FlashGate {
  /** A read or a fetch while flash is busy. It gets JUMP_TO_SELF. */
  accessWhileBusy(access: 'read' | 'fetch', address: number): void;
  write(address: number, value: number, isByte: boolean): void;
}

export class Bus {
  readonly memory: Memory;
  readonly registers: RegisterFile;
  flash: FlashGate | null = null;
  /** Called before any access that is more than plain memory, so the CPU can bring time up to date. */
  beforeEffect: () => void = () => {};
  /** For a debugger: hears of each such read, and of each such write once it is done. */
  onAccess: ((access: 'read' | 'write', address: number, isByte: boolean) => void) | null = null;
  /** Hears of a push below the stack's floor, or to more than plain memory, before it is made. */
  onDoubtfulPush: (address: number) => void = () => {};
  private readonly onVacant: (access: Access, address: number) => void;

  constructor(memory: Memory, registers: RegisterFile, onVacant: Bus['onVacant']) {
    this.memory = memory;
    this.registers = registers;
    this.onVacant = onVacant;
  }

  read(address: number, isByte: boolean): number {
    const { memory } = this;
    if (memory.pages[address >> PAGE_SHIFT] & READABLE) return memory.get(address, isByte);
    const aligned = isByte ? address : address & ~1;
    this.beforeEffect();
    this.onAccess?.('read', aligned, isByte);
    if (aligned >= PERIPHERALS_END) {
      const word = this.readGuarded('read', aligned);
      return isByte ? (word >> (8 * (aligned & 1))) & 0xff : word;
    }
    if (!this.registers.registerAt(aligned)) this.onVacant('read', aligned);
    return this.registers.read(aligned, isByte);
  }

  fetch(address: number): number {
    const { memory } = this;
    if (memory.pages[address >> PAGE_SHIFT] & READABLE) return memory.get(address, false);
    this.beforeEffect();
    return this.readGuarded('fetch', address);
  }

  write(address: number, value: number, isByte: boolean): void {
    const { memory } = this;
    if (memory.pages[address >> PAGE_SHIFT] & WRITABLE) {
      if (isByte) memory.bytes[address] = value;
      else memory.words[address >> 1] = value;
      return;
    }
    const aligned = isByte ? address : address & ~1;
    this.beforeEffect();
    if (aligned < PERIPHERALS_END) {
      if (!this.registers.registerAt(aligned)) this.onVacant('write', aligned);
      this.registers.write(aligned, value, isByte);
    } else if (memory.isFlash(aligned)) {
      this.flash?.write(aligned, value, isByte);
    } else if (memory.cellOf(aligned) >= 0) {
      memory.set(memory.cellOf(aligned), value, isByte);
    } else {
      this.onVacant('write', aligned);
    }
    this.onAccess?.('write', aligned, isByte);
  }

  push(address: number, value: number, isByte: boolean): void {
    const { pages, stackFloor } = this.memory;
    if (address < stackFloor || !(pages[address >> PAGE_SHIFT] & WRITABLE)) {
      this.beforeEffect();
      this.onDoubtfulPush(address);
    }
    this.write(address, value, isByte);
  }

  /** There is none while a debugger listens to the bus. */
  directAt(address: number): DirectAccess | undefined {
    const isOpen = address < PERIPHERALS_END && this.onAccess === null;
    return isOpen ? this.registers.directAt(address) : undefined;
  }

  /** One byte, with no side effect. Vacant memory shows as the CPU would read it. */
  peek(address: number): number {
    if (address < PERIPHERALS_END) return this.registers.peek(address, true);
    const cell = this.memory.cellOf(address);
    return cell >= 0 ? this.memory.bytes[cell] : (JUMP_TO_SELF >> (8 * (address & 1))) & 0xff;
  }

  peekWord(address: number): number {
    return this.peek(address & ~1) | (this.peek(address | 1) << 8);
  }

  private readGuarded(access: 'read' | 'fetch', address: number): number {
    const { memory } = this;
    const cell = memory.cellOf(address);
    if (cell < 0) this.onVacant(access, address);
    else if (memory.isFlashBusy && memory.isFlash(cell)) this.flash?.accessWhileBusy(access, cell);
    else return memory.get(cell, false);
    return JUMP_TO_SELF;
  }
}
