/** Where everything on the bench lies: parts, wires, tags, junctions and notes. */

import type { Wire } from '../../../instruments/bench/setup.ts';
import type { Description, NamedNet, Note } from '../../../projects/description/description.ts';
import { netNamer, terminalOf } from '../../editing/ends.ts';
import {
  box,
  boxAround,
  corners,
  fromGrid,
  grow,
  snap,
  type Box,
  type Vector,
} from '../geometry.ts';
import type { Ink } from '../inks.ts';
import { textWidth } from '../shapes.ts';
import { connectionsOf, type LaidTag } from './connections.ts';
import {
  layPart,
  symbolOf,
  withStacksLabelled,
  type Anchor,
  type LaidPart,
  type Look,
} from './laid-part.ts';
import type { Board } from './router.ts';
import { routeAll, type Routing } from './routing.ts';
import { looseContacts } from './touching.ts';

export interface LaidWire {
  readonly wire: Wire;
  readonly path: readonly Vector[];
  /** Its colour, if it is an instrument's lead. */
  readonly ink?: Ink;
}

export interface LaidNote {
  readonly box: Box;
  readonly lines: readonly string[];
}

export interface Schematic {
  readonly parts: readonly LaidPart[];
  readonly anchors: ReadonlyMap<string, Anchor>;
  readonly wires: readonly LaidWire[];
  readonly tags: readonly LaidTag[];
  readonly junctions: readonly (Vector & { readonly net: NamedNet })[];
  readonly dots: readonly Vector[];
  /** Where pins touch that are not joined. */
  readonly gaps: readonly Vector[];
  readonly notes: readonly LaidNote[];
  readonly bounds: Box;
}

const BODY_CLEARANCE = 3;
export const NOTE = { padding: 10, lineHeight: 18, size: 12.5 };

export function layNote({ text, at }: Note): LaidNote {
  const { x, y } = fromGrid(at);
  const wrapped = (line: string) => line.match(/.{1,44}(?:\s+|$)|.{44}/gu) ?? [''];
  const lines = text
    .split(/\r?\n/)
    .flatMap(wrapped)
    .map((line) => line.trimEnd());
  const width = Math.max(40, ...lines.map((line) => textWidth(line, NOTE.size) * 0.92));
  return {
    lines,
    box: box(x, y, x + width + 2 * NOTE.padding, y + lines.length * NOTE.lineHeight + NOTE.padding),
  };
}

/** Most edits, such as the turn of a knob, move nothing, and so need no new routes. */
let lastRouted: { board: string; routing: Routing } | undefined;

function routeIfChanged(board: Board): Routing {
  const text = JSON.stringify(board);
  if (lastRouted?.board !== text) lastRouted = { board: text, routing: routeAll(board) };
  return lastRouted.routing;
}

export function schematicOf(description: Description, look: Look): Schematic {
  const wiredEnds = new Set(description.wires.flat());
  const parts = withStacksLabelled(
    description.parts.map((part) => layPart(part, symbolOf(part, look, wiredEnds))),
  );
  const junctions = description.nets.flatMap((net) =>
    net.at ? [{ ...snap(fromGrid(net.at)), net }] : [],
  );
  const notes = description.notes.map(layNote);

  const anchors = new Map<string, Anchor>(
    junctions.map(({ x, y, net }) => [net.name, { x, y, end: net.name }]),
  );
  for (const { part, anchors: pins } of parts) {
    for (const pin of pins)
      anchors.set(pin.end, { ...pin, ink: look.leadInk(part.type, terminalOf(pin.end)) });
  }

  const netOf = netNamer(description.wires);
  const { spans, tags } = connectionsOf(description.wires, anchors, parts);
  const obstacles = [
    ...parts.flatMap(({ body, label }) => [
      { box: grow(body, BODY_CLEARANCE) },
      { box: label.box },
    ]),
    ...tags.map(({ box, over }) => ({ box, net: over && netOf(over.end) })),
    ...notes.map(({ box }) => ({ box })),
  ];
  const { paths, dots } = routeIfChanged({
    obstacles,
    anchors: [...anchors.values()].map((anchor) => ({ ...anchor, net: netOf(anchor.end) })),
    leads: spans.map(({ from, to }) => ({ from, to, net: netOf(from.end) })),
  });
  const wires = spans.map(({ wire, from, to }, index) => ({
    wire,
    path: paths[index],
    ink: from.ink ?? to.ink,
  }));
  const points = [
    ...obstacles.flatMap(({ box }) => corners(box)),
    ...anchors.values(),
    ...paths.flat(),
  ];
  const bounds = points.length > 0 ? boxAround(points) : box(0, 0, 0, 0);
  const gaps = looseContacts(parts, description.wires).map(([pin]) => pin);
  return { parts, anchors, wires, tags, junctions, dots, gaps, notes, bounds };
}
