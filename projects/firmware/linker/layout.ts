/** Gives every section its address in one device's memory. */

import { compareText } from '../../../emulator/compare-text.ts';
import type { Device, Span } from '../../../emulator/devices/device.ts';
import type { Messages } from '../source/messages.ts';
import type { Section } from './object.ts';
import { reportShortage, type Claim } from './shortage.ts';
import { isRamRole, roleOf, ROLES, VECTOR_TABLE, type Role } from './section-names.ts';

export interface Layout {
  readonly addresses: ReadonlyMap<Section, number>;
  /** The extent of the sections of each name. */
  readonly spans: ReadonlyMap<string, Span>;
  /** The extent of the initialised and of the other variables, for start-up code. */
  readonly data: Span;
  readonly variables: Span;
  readonly kept: Span;
  /** Where flash holds the first values of `data`, if the program copies them itself. */
  readonly dataCopy?: number;
}

const INFO_A = 0x1080;

function regionOf(role: Role, { memory }: Device): { name: string; span: Span } {
  if (isRamRole(role)) return { name: 'RAM', span: memory.ram };
  if (role === 'infoA' || role === 'infoB') {
    const start = role === 'infoA' ? INFO_A : memory.infoFlash.start;
    return { name: 'information flash', span: { start, end: memory.infoFlash.end } };
  }
  return { name: 'flash', span: { start: memory.mainFlash.start, end: VECTOR_TABLE } };
}

export function alignUp(address: number, alignment: number): number {
  return Math.ceil(address / alignment) * alignment;
}

/** Sections that lie one after another, as one block. */
function pack(sections: readonly Section[]) {
  let size = 0;
  let alignment = 2;
  const offsets = sections.map((section) => {
    const offset = alignUp(size, section.alignment);
    size = offset + section.size;
    alignment = Math.max(alignment, section.alignment);
    return offset;
  });
  return { offsets, size, alignment };
}

/** Start-up code falls through from one section to the next, and treats variables as one run. */
function blocksOf(role: Role, sections: readonly Section[]): Section[][] {
  const named = [...Map.groupBy(sections, (section) => section.name).values()];
  if (role === 'startup') named.sort(([one], [other]) => compareText(one.name, other.name));
  const isOneRun = role === 'startup' || isRamRole(role);
  return isOneRun && named.length > 0 ? [named.flat()] : named;
}

class Allocator {
  /** In address order. */
  private readonly taken: Span[] = [];

  take(start: number, size: number): void {
    const index = this.taken.findLastIndex((span) => span.start <= start);
    if (size > 0) this.taken.splice(index + 1, 0, { start, end: start + size });
  }

  /** The lowest address in the region with room, which may run past the region's end. */
  lowestFit(region: Span, size: number, alignment: number): number {
    let address = alignUp(region.start, alignment);
    for (const { start, end } of this.taken) {
      if (start >= Math.min(address + size, region.end)) break;
      address = Math.max(address, alignUp(end, alignment));
    }
    return address;
  }
}

function extentOf(
  sections: readonly Section[],
  addresses: Layout['addresses'],
  empty: number,
): Span {
  const last = sections.at(-1);
  if (!last) return { start: empty, end: empty };
  const end = (addresses.get(last) ?? empty) + last.size;
  return { start: addresses.get(sections[0]) ?? empty, end };
}

export function layOut(
  sections: readonly Section[],
  device: Device,
  copiesData: boolean,
  messages: Messages,
): Layout {
  const addresses = new Map<Section, number>();
  const allocator = new Allocator();
  const allClaims: Claim[] = [];
  const { ram } = device.memory;

  const allocate = (role: Role, block: readonly Section[]): number => {
    const { size, alignment } = pack(block);
    const { name, span } = regionOf(role, device);
    const lowest = allocator.lowestFit(span, size, alignment);
    const excess = size > 0 ? lowest + size - span.end : 0;
    allClaims.push({ region: name, room: span.end - span.start, sections: block, size, excess });
    const address = role === 'stack' ? span.end - alignUp(size, 2) : lowest;
    allocator.take(address, size);
    return address;
  };

  for (const section of sections) {
    if (section.address === undefined) continue;
    addresses.set(section, section.address);
    allocator.take(section.address, section.size);
  }
  const byRole = Map.groupBy(
    sections.filter((section) => !addresses.has(section)),
    roleOf,
  );
  const placed = (role: Role) => blocksOf(role, byRole.get(role) ?? []);
  for (const role of ROLES) {
    for (const block of placed(role)) {
      const start = allocate(role, block);
      pack(block).offsets.forEach((offset, index) => addresses.set(block[index], start + offset));
    }
  }

  const extent = (group: readonly Section[]) => extentOf(group, addresses, ram.start);
  const named = [...Map.groupBy(sections, (section) => section.name)];
  const data = placed('data').flat();
  const dataCopy = copiesData ? allocate('constants', data) : undefined;
  for (const [name, claims] of Map.groupBy(allClaims, (claim) => claim.region)) {
    reportShortage(name, claims, device, messages);
  }
  return {
    addresses,
    spans: new Map([
      ['CSTACK', { start: ram.end, end: ram.end }],
      ...named.map(([name, group]) => [name, extent(group)] as const),
    ]),
    data: extent(data),
    variables: extent(placed('variables').flat()),
    kept: extent(placed('kept').flat()),
    dataCopy,
  };
}
