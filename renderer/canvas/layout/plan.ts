/** Pieces in their spots, and what is untidy about them, as a cost in grid steps of wire. */

import { box, distance, GRID, ORIGIN, overlap, step, type Vector } from '../geometry.ts';
import { isOnChip, type Link, type Piece, type Spot } from './pieces.ts';
import {
  costOfSketch,
  meet,
  passesOver,
  sketchThrough,
  sketchWire,
  type Sketch,
  type WireEnd,
} from './sketch.ts';

export type Move = ReadonlyMap<Piece, Spot | undefined>;

const COST = {
  overlap: 50,
  wireOverPart: 32,
  crossing: 7,
  sharedLane: 18,
  upsideDownRail: 12,
  turned: 0.3,
  /** Of twins that are in no row or column, and of twins that are turned differently. */
  outOfLine: 3,
  unlike: 2,
  /** For each step from the middle, which draws in what is wired to nothing else. */
  remote: 0.08,
  /** For each step of the height of the view that shows it all, and of the width and the height. */
  view: 1.2,
  outline: 0.15,
  /** For each lane that a bundle lacks to jog in. */
  narrow: 3,
};
const WEIGHTS = { wire: 1, lead: 0.7, tag: 0.12 };
/** The width of the canvas over its height. */
const ASPECT = 1.8;
/** How much is kept free in front of a pin whose wire has no other end yet. */
const STUB = 7 * GRID;

export function endOf({ pieces, ends }: Link, side: number): WireEnd | undefined {
  const { spot } = pieces[side];
  const pin = spot?.pose.pins.get(ends[side]);
  if (!spot || !pin) return undefined;
  const { x, y } = spot;
  const { left, top, right, bottom } = spot.pose.shell;
  const shell = box(left + x, top + y, right + x, bottom + y);
  return { x: x + pin.x, y: y + pin.y, facing: pin.facing ?? ORIGIN, shell };
}

function sketchOf(link: Link): Sketch | undefined {
  const [from, to] = [endOf(link, 0), endOf(link, 1)];
  if (from && to) return link.kind === 'tag' ? sketchThrough([from, to]) : sketchWire(from, to);
  const only = from ?? to;
  return only && { ...sketchThrough([only, step(only, only.facing, STUB)]), steps: 0 };
}

function collide(one: Piece, other: Piece): boolean {
  const [a, b] = [one.spot, other.spot];
  if (!a || !b || one === other || !overlap(a.room, b.room)) return false;
  const isStack = a.x === b.x && a.y !== b.y && a.pose.stacks && b.pose.stacks;
  return !(isStack && one.family === other.family && one.family.length > 2 && isOnChip(one));
}

function costOfPassing({ sketch, kind }: Link, { spot }: Piece): number {
  if (!sketch || !spot || kind === 'tag' || !overlap(sketch.bounds, spot.room)) return 0;
  for (const solid of spot.pose.solids)
    if (passesOver(sketch, solid, spot)) return COST.wireOverPart;
  return 0;
}

function costOfCrossing(one: Link, other: Link): number {
  if (!one.sketch || !other.sketch || one.kind === 'tag' || other.kind === 'tag') return 0;
  const meeting = meet(one.sketch, other.sketch);
  if (!meeting || one.net === other.net) return 0;
  return COST[meeting] * Math.min(WEIGHTS[one.kind], WEIGHTS[other.kind]) ** 0.5;
}

function costOfTwins(a: Spot, b: Spot | undefined): number {
  if (!b) return 0;
  return (
    (a.x === b.x || a.y === b.y ? 0 : COST.outOfLine) +
    (a.pose.rotation === b.pose.rotation ? 0 : COST.unlike)
  );
}

export class Plan {
  readonly pieces: readonly Piece[];
  /** How many comparisons it has made, which bounds a search alike on every computer. */
  work = 0;
  readonly #links: readonly Link[];
  readonly #middle: Vector;

  constructor(pieces: readonly Piece[]) {
    this.pieces = pieces;
    this.#middle = pieces.find(({ spot }) => spot)?.spot ?? ORIGIN;
    this.#links = [...new Set(pieces.flatMap(({ links }) => links))];
    for (const link of this.#links) link.sketch = sketchOf(link);
  }

  /** Gives the function that takes the move back. */
  make(move: Move): () => void {
    const undoings: (() => void)[] = [];
    for (const [piece, spot] of move) {
      const before = piece.spot;
      undoings.push(() => (piece.spot = before));
      piece.spot = spot;
    }
    for (const link of linksOf(move.keys())) {
      const before = link.sketch;
      undoings.push(() => (link.sketch = before));
      link.sketch = sketchOf(link);
    }
    return () => undoings.forEach((undo) => undo());
  }

  /** All of the cost that these pieces have a share in. It stops counting at `limit`. */
  costOf(group: readonly Piece[], limit = Infinity): number {
    const links = linksOf(group);
    let cost = this.#costOfExtent();
    for (const link of links) {
      const { sketch, kind } = link;
      if (sketch) cost += WEIGHTS[kind] * costOfSketch(sketch) + this.#costOfSqueeze(link);
    }
    for (const piece of group) {
      const { spot } = piece;
      if (cost >= limit) return cost;
      if (!spot) continue;
      // A pair within the group is met twice.
      const shareOf = (other: Piece) => (group.includes(other) ? 0.5 : 1);
      cost +=
        spot.pose.upsideDownRails * COST.upsideDownRail + (spot.pose.rotation ? COST.turned : 0);
      cost += (COST.remote * distance(spot, this.#middle)) / GRID;
      for (const twin of piece.twins) cost += shareOf(twin) * costOfTwins(spot, twin.spot);
      for (const other of this.pieces) {
        if (collide(piece, other)) cost += shareOf(other) * COST.overlap;
      }
      for (const link of this.#links) {
        const passing = costOfPassing(link, piece);
        if (passing > 0 && !links.has(link)) cost += passing;
      }
      this.work += this.pieces.length + this.#links.length;
    }
    for (const link of links) {
      if (cost >= limit) return cost;
      for (const piece of this.pieces) cost += costOfPassing(link, piece);
      for (const other of this.#links) {
        const crossing = other === link ? 0 : costOfCrossing(link, other);
        if (crossing > 0) cost += links.has(other) ? crossing / 2 : crossing;
      }
      this.work += this.pieces.length + this.#links.length;
    }
    return cost;
  }

  /** Whether none of these lies on another piece. */
  isClear(group: readonly Piece[]): boolean {
    return group.every((piece) => !this.pieces.some((other) => collide(piece, other)));
  }

  /** Wires that jog side by side need a lane each. */
  #costOfSqueeze({ sketch, kind }: Link): number {
    if (!sketch || sketch.bends !== 2 || sketch.points.length !== 4 || kind === 'tag') return 0;
    const [from, door, , to] = sketch.points;
    const [dx, dy] = [Math.abs(to.x - from.x) / GRID, Math.abs(to.y - from.y) / GRID];
    const [along, across] = door.y === from.y ? [dx, dy] : [dy, dx];
    return COST.narrow * Math.max(0, Math.min(across, 4) + 1 - along);
  }

  #costOfExtent(): number {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { spot } of this.pieces) {
      if (!spot) continue;
      left = Math.min(left, spot.room.left);
      top = Math.min(top, spot.room.top);
      right = Math.max(right, spot.room.right);
      bottom = Math.max(bottom, spot.room.bottom);
    }
    const [width, height] = [Math.max(0, right - left) / GRID, Math.max(0, bottom - top) / GRID];
    return COST.view * Math.max(width / ASPECT, height) + COST.outline * (width + height);
  }
}

function linksOf(pieces: Iterable<Piece>): Set<Link> {
  const links = new Set<Link>();
  for (const piece of pieces) for (const link of piece.links) links.add(link);
  return links;
}
