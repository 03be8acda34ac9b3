/** A bench as the automatic layout sees it: pieces that have or want a spot, and links between them. */

import type { Description, PlacedPart } from '../../../projects/description/description.ts';
import { isInstrument, netNamer, partOf, RAILS } from '../../editing/ends.ts';
import { box, fromGrid, ORIGIN, snap, type Box, type Vector } from '../geometry.ts';
import { MOST_LOOSE_LEADS } from '../schematic/connections.ts';
import type { Look } from '../schematic/laid-part.ts';
import { layNote } from '../schematic/schematic.ts';
import { plainPose, Poser, type Pose } from './poses.ts';
import type { Sketch } from './sketch.ts';

export interface Spot extends Vector {
  readonly pose: Pose;
  /** The pose's room, moved here. */
  readonly room: Box;
}

export interface Piece {
  /** A note and a junction have none. */
  readonly part?: PlacedPart;
  readonly isInstrument?: boolean;
  readonly poses: readonly Pose[];
  readonly links: Link[];
  /** The parts like it that come just before and after it. They look best in line. */
  readonly twins: Piece[];
  /** Those of its kind, itself among them, in the order of the description. */
  family: readonly Piece[];
  spot?: Spot;
}

export interface Link {
  readonly pieces: readonly [Piece, Piece];
  readonly ends: readonly [string, string];
  readonly net: string;
  /** A `tag` is not drawn, and only keeps its pieces near each other. */
  readonly kind: 'wire' | 'lead' | 'tag';
  sketch?: Sketch;
}

export function spotAt(pose: Pose, { x, y }: Vector): Spot {
  const { left, top, right, bottom } = pose.room;
  return { pose, x, y, room: box(left + x, top + y, right + x, bottom + y) };
}

function piece(poses: readonly Pose[], at: Vector | undefined): Piece {
  return { poses, links: [], twins: [], family: [], spot: at && spotAt(poses[0], at) };
}

/** Whether it is wired straight to a part that has a row of pins. */
export function isOnChip({ links }: Piece): boolean {
  return links.some(({ pieces }) =>
    pieces.some(({ poses }) => poses[0].pins.size > MOST_LOOSE_LEADS),
  );
}

/** Parts are of a kind if they have the same type and value, and all or none are on a chip. */
function findFamilies(pieces: readonly Piece[]): void {
  const kindOf = (piece: Piece) => {
    const { part } = piece;
    return `${part?.type} ${String(part?.settings.ohms)} ${isOnChip(piece)}`;
  };
  for (const family of Map.groupBy(pieces, kindOf).values()) {
    for (const [index, member] of family.entries()) {
      member.family = family;
      member.twins.push(...[family[index - 1], family[index + 1]].filter(Boolean));
    }
  }
}

/** The parts come first, in the order of the description. */
export function piecesOf(description: Description, look: Look): Piece[] {
  const poser = new Poser(description, look);
  const parts: Piece[] = description.parts.map((part) => ({
    ...piece(poser.posesOf(part), part.at && snap(fromGrid(part.at))),
    part,
    isInstrument: isInstrument(look.catalog, part),
  }));
  const junctions = description.nets.flatMap(({ name, at }) =>
    at ? [piece([plainPose(box(0, 0, 0, 0), [{ ...ORIGIN, end: name }])], snap(fromGrid(at)))] : [],
  );
  const notes = description.notes.map((note) => piece([plainPose(layNote(note).box)], ORIGIN));

  const owners = new Map<string, Piece>();
  for (const owner of [...parts, ...junctions])
    for (const end of owner.poses[0].pins.keys()) owners.set(end, owner);
  const netOf = netNamer(description.wires);
  const wireCounts = Map.groupBy(description.wires.flat(), (end) => end);
  function link(ends: readonly [string, string], isDrawn: boolean): void {
    const [a, b] = ends.map((end) => owners.get(end));
    if (!a || !b || a === b) return;
    const instrument = [a, b].find((one) => one.isInstrument);
    // Many leads on pins that have wires already cannot be kept clear, and are shown as tags.
    const isTangled =
      (instrument?.poses[0].pins.size ?? 0) > MOST_LOOSE_LEADS &&
      ends.some((end) => wireCounts.get(end)?.length !== 1);
    const kind = !isDrawn || isTangled ? 'tag' : instrument ? 'lead' : 'wire';
    const made: Link = { pieces: [a, b], ends, net: netOf(ends[0]), kind };
    a.links.push(made);
    b.links.push(made);
  }

  const lastLabelled = new Map<string, string>();
  for (const wire of description.wires) {
    link(wire, true);
    const label = wire.find((end) => !partOf(end) && !owners.has(end) && !RAILS.includes(end));
    if (label === undefined) continue;
    const end = wire[wire[0] === label ? 1 : 0];
    link([lastLabelled.get(label) ?? end, end], false);
    lastLabelled.set(label, end);
  }
  findFamilies(parts);
  return [...parts, ...junctions, ...notes];
}
