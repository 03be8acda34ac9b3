/** Chapter 9: one port of eight pins. P1 and P2 have interrupts. */

import type { RegisterAccess } from '../../bus/register-file.ts';
import type { InterruptLine } from '../../cpu/interrupts.ts';
import type { PortPin } from '../../pins/port-pin.ts';
import type { Scope } from '../../simulation.ts';
import type { PortRegisterKind } from './registers.ts';

/** The bits of a port that have no pin, such as P2.6 and P2.7 on small parts, are null. */
type Pins = readonly (PortPin | null)[];

export class Port {
  private readonly pins: Pins;
  private readonly interrupt: InterruptLine | null;
  private readonly state = { OUT: 0, DIR: 0, IFG: 0, IES: 0, IE: 0, SEL: 0 };

  constructor(scope: Scope, pins: Pins, interrupt: InterruptLine | null) {
    this.pins = pins;
    this.interrupt = interrupt;
    scope.keep(this.state);
    pins.forEach((pin, index) => {
      if (!pin || !interrupt) return;
      pin.listen(true);
      pin.onEdge = (high) => {
        const isFalling = ((this.state.IES >> index) & 1) === 1;
        if (high !== isFalling) this.write('IFG', this.state.IFG | (1 << index));
      };
    });
  }

  access(kind: PortRegisterKind): RegisterAccess {
    if (kind === 'IN') return { read: () => this.levels() };
    const { state } = this;
    if (kind === 'OUT') return { read: () => state.OUT, write: (value) => this.writeOut(value) };
    return { read: () => state[kind], write: (value) => this.write(kind, value) };
  }

  /** PxOUT and PxIES keep their values through every reset. */
  clear(): void {
    for (const kind of ['DIR', 'SEL', 'IE', 'IFG'] as const) this.write(kind, 0);
  }

  powerOn(out: number, ies: number): void {
    this.writeOut(out);
    this.state.IES = ies;
  }

  private levels(): number {
    let levels = 0;
    for (let index = 0; index < 8; index++) if (this.pins[index]?.high) levels |= 1 << index;
    return levels;
  }

  /** It has a short path of its own, since firmware may toggle a pin every few cycles. */
  private writeOut(value: number): void {
    const changed = this.state.OUT ^ value;
    this.state.OUT = value;
    for (let left = changed; left !== 0; left &= left - 1) {
      const mask = left & -left;
      this.pins[31 - Math.clz32(mask)]?.setOut((value & mask) !== 0);
    }
  }

  private write(kind: Exclude<PortRegisterKind, 'IN' | 'OUT'>, value: number): void {
    const { state } = this;
    const changed = state[kind] ^ value;
    state[kind] = value;
    if (kind === 'IES') {
      // Section 9.2.5: the flag sets on a rising edge of PxIN xor PxIES, whichever of them moves.
      this.write('IFG', state.IFG | (changed & (this.levels() ^ value) & ~state.SEL));
    } else if (kind === 'IE' || kind === 'IFG') {
      this.interrupt?.set((state.IFG & state.IE) !== 0);
    }
    if (kind === 'IES' || kind === 'IE') return;
    for (let left = changed; left !== 0; left &= left - 1) {
      const mask = left & -left;
      const pin = this.pins[31 - Math.clz32(mask)];
      // More edges cannot change a flag that is set, so they need cost nothing.
      if (kind === 'IFG') pin?.listen((value & mask) === 0);
      else pin?.setFunction(!!(state.DIR & mask), !!(state.SEL & mask));
    }
  }
}
