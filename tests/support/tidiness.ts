/** What a tidy drawing of a bench is. */

import { expect } from 'vitest';
import type { Description } from '../../projects/description/description.ts';
import { boxAround, GRID, grow, overlap } from '../../renderer/canvas/geometry.ts';
import { schematicOf, type LaidWire } from '../../renderer/canvas/schematic/schematic.ts';
import { netNamer } from '../../renderer/editing/ends.ts';
import { look } from './bench-drawing.ts';

const legsOf = ({ path }: LaidWire) =>
  path.slice(1).map((to, index) => boxAround([path[index], to]));

/** No parts overlap, and each wire joins its pins at right angles, off bodies and other nets. */
export function expectTidy(description: Description): void {
  const { parts, wires, anchors } = schematicOf(description, look);
  const netOf = netNamer(description.wires);
  for (const [index, { body }] of parts.entries()) {
    expect(parts.slice(index + 1).filter((other) => overlap(body, other.body))).toEqual([]);
  }
  for (const laid of wires) {
    expect(anchors.get(laid.wire[0])).toMatchObject(laid.path[0]);
    expect(anchors.get(laid.wire[1])).toMatchObject(laid.path[laid.path.length - 1]);
    const foreignCorners = wires
      .filter(({ wire }) => netOf(wire[0]) !== netOf(laid.wire[0]))
      .flatMap(({ path }) => path);
    for (const leg of legsOf(laid)) {
      expect(leg.left === leg.right || leg.top === leg.bottom).toBe(true);
      expect(parts.filter(({ body }) => overlap(grow(leg, 1), body))).toEqual([]);
      expect(foreignCorners.filter((corner) => overlap(grow(leg, 1), boxAround([corner])))).toEqual(
        [],
      );
    }
  }
}

/** How many grid points lie on the wires of two nets. */
export function crossingsIn(description: Description): number {
  const netOf = netNamer(description.wires);
  const netsAt = new Map<string, Set<string>>();
  for (const laid of schematicOf(description, look).wires) {
    for (const { left, top, right, bottom } of legsOf(laid)) {
      for (let x = left; x <= right; x += GRID) {
        for (let y = top; y <= bottom; y += GRID)
          netsAt.set(`${x} ${y}`, new Set(netsAt.get(`${x} ${y}`)).add(netOf(laid.wire[0])));
      }
    }
  }
  return [...netsAt.values()].filter(({ size }) => size > 1).length;
}
