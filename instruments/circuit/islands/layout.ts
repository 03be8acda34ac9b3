/** The members of an island, and the slots that its nets have in its equations. */

import { Device } from '../devices/device.ts';
import { DiodeDevice } from '../devices/diode.ts';
import { Branch, Store, type Element } from '../elements.ts';
import { Groups } from '../groups.ts';
import type { Net } from '../net.ts';

/** Which nets have no path to a rail, with the switches as they stand. */
export interface Floating {
  readonly floats: readonly boolean[];
  /** One net of each floating group. It keeps its voltage, and the rest of the group follows it. */
  readonly anchors: readonly number[];
}

/** The slots are those of `nets`, then that of GND, then that of VCC. */
export class Layout {
  readonly nets: readonly Net[];
  readonly supply: Net;
  readonly elements: readonly Element[];
  readonly branches: readonly Branch[];
  /** The branches that can have a voltage behind them. */
  readonly sources: readonly Branch[];
  readonly stores: readonly Store[];
  readonly devices: readonly Device[];
  readonly diodes: readonly DiodeDevice[];

  constructor(elements: readonly Element[], supply: Net) {
    const touched = new Set(elements.flatMap(({ leads }) => leads.map(({ net }) => net)));
    this.nets = [...touched].filter(({ rail }) => rail === null);
    this.supply = supply;
    this.elements = elements;
    this.branches = elements.filter((element) => element instanceof Branch);
    this.sources = this.branches.filter(({ role }) => role !== 'resistor');
    this.stores = elements.filter((element) => element instanceof Store);
    this.devices = elements.filter((element) => element instanceof Device);
    this.diodes = elements.filter((element) => element instanceof DiodeDevice);
    for (const element of elements)
      element.slots = element.leads.map(({ net }) => this.slotOf(net));
  }

  get usesSupply(): boolean {
    return this.elements.some(({ slots }) => slots.includes(this.nets.length + 1));
  }

  slotOf(net: Net): number {
    const { nets } = this;
    if (net.rail === null) return nets.indexOf(net);
    return net.rail === 'GND' ? nets.length : nets.length + 1;
  }

  findFloating(): Floating {
    const ground = this.nets.length;
    const groups = new Groups<number>();
    groups.join(ground, ground + 1);
    for (const element of this.elements) {
      if (element instanceof Branch && element.state.siemens === 0) continue;
      for (const [a, b] of element.paths) groups.join(element.slots[a], element.slots[b]);
    }
    const floats = this.nets.map((_, slot) => !groups.areJoined(slot, ground));
    const anchors = [...floats.keys()].filter((slot) => floats[slot] && groups.of(slot) === slot);
    return { floats, anchors };
  }
}
