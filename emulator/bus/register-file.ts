/** The peripheral space, 0000h to 01FFh, where each module maps its registers. */

import { widthOf, type Register } from './register.ts';

export const PERIPHERALS_END = 0x200;

/**
 * For a word register that needs no present time and sets nothing in motion, so that translated
 * code may use it without leaving. `tick` is the MCLK tick at which the instruction ends.
 */
export interface DirectAccess {
  read(): number;
  /** False while a write would do more, and so must go through the bus. */
  canWrite(): boolean;
  write(value: number, tick: number): void;
}

export interface RegisterAccess {
  /** The value now. It changes nothing, so a debugger may look too. */
  read(): number;
  /** What a read by the CPU or the DMA does besides, such as clearing a flag. */
  afterRead?(): void;
  /** Left out for a read-only register. `isByte` tells a byte write to a word register. */
  write?(value: number, isByte: boolean): void;
  direct?: DirectAccess;
}

interface Slot {
  readonly register: Register;
  readonly isWord: boolean;
  readonly access: RegisterAccess;
}

interface Overlay extends Slot {
  readonly isActive: () => boolean;
}

function slotFor(register: Register, access: RegisterAccess): Slot {
  return {
    register,
    isWord: widthOf(register) === 16,
    // One shape for every register keeps the calls quick.
    access: {
      read: access.read.bind(access),
      afterRead: access.afterRead?.bind(access),
      write: access.write?.bind(access),
      direct: access.direct,
    },
  };
}

function valueIn({ access, isWord }: Slot, address: number, isByte: boolean): number {
  const value = access.read();
  if (!isByte || !isWord) return value;
  return address & 1 ? value >> 8 : value & 0xff;
}

function place<S extends Slot>(slots: (S | undefined)[], slot: S): void {
  const { name, address } = slot.register;
  for (const at of slot.isWord ? [address, address + 1] : [address]) {
    const taken = slots[at];
    if (taken) throw new Error(`${name} overlaps ${taken.register.name}`);
    slots[at] = slot;
  }
}

/**
 * Section 1.4.3: word modules are for word instructions and byte modules for byte instructions.
 * A byte access to a word register reaches its low byte at the even address, where a write zeroes
 * the high byte. A word access to a byte register reaches that register alone.
 */
export class RegisterFile {
  private readonly slots = Array.from<Slot | undefined>({ length: PERIPHERALS_END });
  private readonly overlays = Array.from<Overlay | undefined>({ length: PERIPHERALS_END });

  map(register: Register, access: RegisterAccess): void {
    place(this.slots, slotFor(register, access));
  }

  /** Hides what is mapped at the same address while `isActive`, as I2C mode does in USART0. */
  overlay(register: Register, access: RegisterAccess, isActive: () => boolean): void {
    place(this.overlays, { ...slotFor(register, access), isActive });
  }

  /** For what only watches: hears of each read of what is mapped at an address by now. */
  afterRead(address: number, listener: () => void): void {
    for (const { access } of this.slotsAt(address)) {
      const { afterRead } = access;
      const both = () => {
        afterRead?.();
        listener();
      };
      access.afterRead = afterRead ? both : listener;
      access.direct = undefined;
    }
  }

  /** The same for writes. */
  afterWrite(address: number, listener: (written: number) => void): void {
    for (const { access } of this.slotsAt(address)) {
      const { write } = access;
      access.write = (value, isByte) => {
        write?.(value, isByte);
        listener(value);
      };
      access.direct = undefined;
    }
  }

  registerAt(address: number): Register | undefined {
    return this.slotAt(address)?.register;
  }

  directAt(address: number): DirectAccess | undefined {
    return this.slots[address]?.access.direct;
  }

  /** Reads with no side effect. A vacant address gives 0. */
  peek(address: number, isByte: boolean): number {
    const slot = this.slotAt(address);
    return slot === undefined ? 0 : valueIn(slot, address, isByte);
  }

  read(address: number, isByte: boolean): number {
    const slot = this.slotAt(address);
    if (slot === undefined) return 0;
    const value = valueIn(slot, address, isByte);
    slot.access.afterRead?.();
    return value;
  }

  write(address: number, value: number, isByte: boolean): void {
    const slot = this.slotAt(address);
    if (slot === undefined) return;
    if (!slot.isWord) slot.access.write?.(value & 0xff, isByte);
    else if ((address & 1) === 0) slot.access.write?.(value, isByte);
  }

  private slotsAt(address: number): Slot[] {
    return [this.slots[address], this.overlays[address]].filter((slot) => slot !== undefined);
  }

  private slotAt(address: number): Slot | undefined {
    const overlay = this.overlays[address];
    return overlay !== undefined && overlay.isActive() ? overlay : this.slots[address];
  }
}
