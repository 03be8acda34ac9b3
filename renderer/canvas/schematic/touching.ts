/** Pins that lie tip to tip look joined. A part that is put down so is wired; any other is marked. */

import type { Wire } from '../../../instruments/bench/setup.ts';
import type { Description } from '../../../projects/description/description.ts';
import { netNamer, partOf } from '../../editing/ends.ts';
import { partItem, type Item } from '../../editing/items.ts';
import { connect } from '../../editing/wires.ts';
import { layPart, symbolOf, type Anchor, type LaidPart, type Look } from './laid-part.ts';

/** The pairs of pins that touch and are not on one net. */
export function looseContacts(
  parts: readonly LaidPart[],
  wires: readonly Wire[],
): [Anchor, Anchor][] {
  const netOf = netNamer(wires);
  const pins = parts.flatMap(({ anchors }) => anchors);
  return [...Map.groupBy(pins, ({ x, y }) => `${x} ${y}`).values()].flatMap(([first, ...others]) =>
    others
      .filter(({ end }) => netOf(end) !== netOf(first.end))
      .map((other): [Anchor, Anchor] => [first, other]),
  );
}

/** Wires the parts among `items` to the pins of other parts that theirs meet head on or at a corner. */
export function joinTouching(
  description: Description,
  items: readonly Item[],
  look: Look,
): Description {
  const wiredEnds = new Set(description.wires.flat());
  const parts = description.parts.map((part) => layPart(part, symbolOf(part, look, wiredEnds)));
  const isPut = ({ end }: Anchor) => items.includes(partItem(partOf(end) ?? ''));
  // Pins that face the same way belong to parts that are heaped on each other.
  const isHeaped = ({ facing: a }: Anchor, { facing: b }: Anchor) => a?.x === b?.x && a?.y === b?.y;
  return looseContacts(parts, description.wires)
    .filter(([a, b]) => isPut(a) !== isPut(b) && !isHeaped(a, b))
    .reduce((built, [a, b]) => connect(built, a.end, b.end), description);
}
