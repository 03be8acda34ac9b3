/** Finds places for parts that have none, such that wires are short and straight and seldom cross. */

import { greatest, sum } from 'd3';
import type { Description } from '../../../projects/description/description.ts';
import { netNamer } from '../../editing/ends.ts';
import { boxAround, corners, GRID, grow, snap, toGrid } from '../geometry.ts';
import { crossingsOf } from '../schematic/crossings.ts';
import type { Look } from '../schematic/laid-part.ts';
import { schematicOf } from '../schematic/schematic.ts';
import { piecesOf, spotAt, type Piece } from './pieces.ts';
import { Plan } from './plan.ts';
import { search } from './search.ts';
import { costOfSketch, sketchThrough } from './sketch.ts';

/** Parts after this many are put in rows, so that a huge bench opens quickly. */
const MOST_SEARCHED = 80;
/** Each is searched and routed, and the tidiest is taken. With more wires there is time for one. */
const ATTEMPTS = [true, true, true, false, false].map((hasArrays, index) => ({
  seed: index / 5,
  hasArrays,
}));
const MOST_WIRES_TO_COMPARE = 80;
/** In grid steps of wire: the harm of a crossing, and the worth of a part that lies in an array. */
const ROUTED_CROSSING = 6;
const IN_ARRAY = 16;

/** A chip goes first, then what is wired to it, outwards and the largest first, and instruments last. */
function inPlacingOrder(pieces: readonly Piece[]): Piece[] {
  const neighborsOf = ({ links }: Piece) => links.flatMap((link) => link.pieces);
  const reached = new Set(pieces.filter(({ spot }) => spot).flatMap(neighborsOf));
  const waiting = new Set(pieces.filter(({ spot }) => !spot));
  const urgency = (piece: Piece) => {
    const { isInstrument, part, links } = piece;
    const rank = isInstrument ? 0 : reached.has(piece) ? 3 : part?.type === 'msp430' ? 2 : 1;
    return rank + links.length / (links.length + 1);
  };
  const order: Piece[] = [];
  for (let next; (next = greatest(waiting, urgency));) {
    order.push(next);
    waiting.delete(next);
    for (const neighbor of neighborsOf(next)) reached.add(neighbor);
  }
  return order;
}

/** Puts pieces in rows under all the rest, with no thought for their wires. */
function shelve(pieces: readonly Piece[], rest: readonly Piece[]): void {
  const all = boxAround(rest.flatMap(({ spot }) => (spot ? corners(spot.room) : [])));
  let [x, y, nextY] = [all.left, all.bottom + GRID, all.bottom];
  for (const piece of pieces) {
    const [pose] = piece.poses;
    const { left, top, right, bottom } = grow(pose.room, GRID);
    if (x > all.right) [x, y] = [all.left, nextY];
    piece.spot = spotAt(pose, snap({ x: x - left, y: y - top }));
    x += right - left;
    nextY = Math.max(nextY, y + bottom - top);
  }
}

function withSpots(description: Description, pieces: readonly Piece[]): Description {
  const parts = description.parts.map((part, index) => {
    const { spot } = pieces[index];
    if (part.at || !spot) return part;
    const { rotation } = spot.pose;
    return { ...part, at: toGrid(spot), ...(rotation !== 0 && { rotation }) };
  });
  return { ...description, parts };
}

/** The search goes by sketches of the wires. This goes by the router's own paths. */
function costAsRouted(description: Description, look: Look): number {
  const netOf = netNamer(description.wires);
  const paths = schematicOf(description, look).wires.map(({ wire, path }) => ({
    net: netOf(wire[0]),
    path,
  }));
  return (
    sum(paths, ({ path }) => costOfSketch(sketchThrough(path))) +
    ROUTED_CROSSING * crossingsOf(paths).length
  );
}

export function layOut(description: Description, look: Look): Description {
  if (description.parts.every(({ at }) => at)) return description;
  const pieces = piecesOf(description, look);
  const loose = inPlacingOrder(pieces);
  const plan = new Plan(pieces);
  let best = { cost: Infinity, laidOut: description };
  // A lone part, such as the instrument of a new probe, must appear at once.
  const isHurried =
    loose.length === 1 ||
    loose.length > MOST_SEARCHED ||
    description.wires.length > MOST_WIRES_TO_COMPARE;
  for (const attempt of isHurried ? ATTEMPTS.slice(-1) : ATTEMPTS) {
    plan.make(new Map(loose.map((piece) => [piece, undefined])));
    const inArrays = search(plan, loose.slice(0, MOST_SEARCHED), attempt);
    shelve(loose.slice(MOST_SEARCHED), pieces);
    const laidOut = withSpots(description, pieces);
    if (isHurried) return laidOut;
    const cost = plan.costOf(pieces) + costAsRouted(laidOut, look) - IN_ARRAY * inArrays;
    if (cost < best.cost) best = { cost, laidOut };
  }
  return best.laidOut;
}

/** Forgets every part's place, for `layOut` to find anew. */
export function withoutPlaces(description: Description): Description {
  return {
    ...description,
    parts: description.parts.map(({ id, type, settings }) => ({ id, type, settings })),
  };
}
