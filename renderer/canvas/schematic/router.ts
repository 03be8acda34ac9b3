/** Finds right-angled paths for wires, one after another, by A* on the grid. */

import TinyQueue from 'tinyqueue';
import {
  boxAround,
  DOWN,
  GRID,
  grow,
  isInside,
  LEFT,
  RIGHT,
  step,
  UP,
  type Box,
  type Vector,
} from '../geometry.ts';
import type { Anchor } from './laid-part.ts';

export interface Lead {
  readonly from: Anchor;
  readonly to: Anchor;
  readonly net: string;
}

export interface Board {
  /** The wires of an obstacle's own `net`, if it has one, may pass under it. */
  readonly obstacles: readonly { readonly box: Box; readonly net?: string }[];
  /** Every pin and junction, wired or not. A wire over one would seem to join it. */
  readonly anchors: readonly (Anchor & { readonly net: string })[];
  readonly leads: readonly Lead[];
}

/** Nothing is forbidden, so that even parts heaped on each other get their wires. */
const COST = {
  step: 1,
  shared: 0.7,
  bend: 2.5,
  crossing: 3,
  doorstep: 4,
  obstacle: 40,
  touch: 80,
  /** For each step from the left or the top. Of equal paths, all then jog at the same end. */
  lean: 1e-4,
};
/** How far a path may stray from the box around its ends. */
const MARGIN = 24 * GRID;
/** Past this many cells a search gives way to a plain elbow, so that no bench freezes the window. */
const MOST_VISITS = { perWire: 20_000, inAll: 300_000 };
/** Opposite ways are two apart. */
const WAYS = [RIGHT, DOWN, LEFT, UP];

interface Visit extends Vector {
  readonly way: number;
  readonly cost: number;
  readonly estimate: number;
  readonly previous?: Visit;
}

interface Cell extends Vector {
  isBlocked?: boolean;
  /** The net of the pin that is here, and of the pin that this lies just in front of. */
  pin?: string;
  doorstep?: string;
  /** The net that leaves by each way. */
  readonly exits: (string | undefined)[];
}

const keyOf = ({ x, y }: Vector) => (x / GRID) * 2 ** 22 + y / GRID;
const opposite = (way: number) => (way + 2) % 4;
const wayOf = (facing?: Vector) => WAYS.findIndex(({ x, y }) => x === facing?.x && y === facing.y);

export class Router {
  readonly #cells = new Map<number, Cell>();
  readonly #anchors: Board['anchors'];
  /** A plain elbow is not among them. It may be of any length, and takes no cells. */
  readonly #found = new Set<readonly Vector[]>();
  /** Past this many more cells, every search gives way to a plain elbow. */
  visitsLeft = MOST_VISITS.inAll;
  /** How often a path was not found, or had to run over a part or along another net. */
  faults = 0;

  constructor({ obstacles, anchors }: Board) {
    this.#anchors = anchors;
    for (const { box, net } of obstacles) {
      const { left, top, right, bottom } = grow(box, 3);
      for (let x = Math.ceil(left / GRID) * GRID; x <= right; x += GRID) {
        for (let y = Math.ceil(top / GRID) * GRID; y <= bottom; y += GRID) {
          Object.assign(
            this.#cell({ x, y }),
            net === undefined ? { isBlocked: true } : { pin: net },
          );
        }
      }
    }
    for (const anchor of anchors) {
      Object.assign(this.#cell(anchor), { pin: anchor.net, isBlocked: false });
      if (anchor.facing) this.#cell(step(anchor, anchor.facing, GRID)).doorstep = anchor.net;
    }
    this.clear();
  }

  route(lead: Lead): Vector[] {
    const { from, to, net } = lead;
    const last = this.#search(lead);
    if (!last) {
      this.faults++;
      return [from, { x: to.x, y: from.y }, to].map(({ x, y }) => ({ x, y }));
    }
    const path = [{ x: last.x, y: last.y }];
    for (let visit = last; visit.previous; visit = visit.previous) {
      const { previous, way } = visit;
      if (visit.cost - previous.cost >= COST.obstacle) this.faults++;
      if (previous.way !== way || !previous.previous)
        path.unshift({ x: previous.x, y: previous.y });
    }
    this.#found.add(path);
    this.lay(path, net);
    return path;
  }

  /** Takes a path as given, for later ones to heed. */
  lay(path: readonly Vector[], net: string): void {
    if (!this.#found.has(path)) return;
    for (const [leg, to] of path.slice(1).entries()) {
      const from = path[leg];
      const way = wayOf({ x: Math.sign(to.x - from.x), y: Math.sign(to.y - from.y) });
      for (let at = from; at.x !== to.x || at.y !== to.y;) {
        this.#cell(at).exits[way] = net;
        at = step(at, WAYS[way], GRID);
        this.#cell(at).exits[opposite(way)] = net;
      }
    }
  }

  /** Forgets every path. */
  clear(): void {
    for (const cell of this.#cells.values()) cell.exits.length = 0;
    for (const anchor of this.#anchors) {
      if (anchor.facing) this.#cell(anchor).exits[opposite(wayOf(anchor.facing))] = anchor.net;
    }
  }

  dots(): Vector[] {
    return [...this.#cells.values()]
      .filter(({ exits }) =>
        exits.some((net) => net && exits.filter((other) => other === net).length > 2),
      )
      .map(({ x, y }) => ({ x, y }));
  }

  #cell({ x, y }: Vector): Cell {
    const cell = this.#cells.get(keyOf({ x, y })) ?? { x, y, exits: [] };
    this.#cells.set(keyOf(cell), cell);
    return cell;
  }

  #costOfEntering(point: Vector, way: number, net: string): number {
    const cell = this.#cells.get(keyOf(point));
    if (!cell) return COST.step;
    const isForeign = (owner?: string) => owner !== undefined && owner !== net;
    const entry = cell.exits[opposite(way)];
    let cost = entry === net ? COST.shared : COST.step;
    if (cell.isBlocked) cost += COST.obstacle;
    if (isForeign(cell.doorstep)) cost += COST.doorstep;
    if (isForeign(cell.pin) || isForeign(entry) || isForeign(cell.exits[way])) cost += COST.touch;
    else if (cell.exits.some(isForeign)) cost += COST.crossing;
    return cost;
  }

  #search({ from, to, net }: Lead): Visit | undefined {
    const region = grow(boxAround([from, to]), MARGIN);
    const arrival = to.facing && opposite(wayOf(to.facing));
    const start = { x: from.x, y: from.y, way: wayOf(from.facing), cost: 0, estimate: 0 };
    const queue = new TinyQueue<Visit>([start], (a, b) => a.estimate - b.estimate);
    const done = new Set<number>();
    for (let visit = queue.pop(); visit && done.size < MOST_VISITS.perWire; visit = queue.pop()) {
      if (visit.x === to.x && visit.y === to.y) return visit;
      const state = keyOf(visit) * 5 + visit.way;
      if (done.has(state)) continue;
      if (this.visitsLeft-- <= 0) break;
      done.add(state);
      for (const [way, direction] of WAYS.entries()) {
        const { x, y } = step(visit, direction, GRID);
        if (!isInside({ x, y }, region) || (visit.way >= 0 && way === opposite(visit.way)))
          continue;
        if (done.has(keyOf({ x, y }) * 5 + way)) continue;
        const stepsLeft = (Math.abs(to.x - x) + Math.abs(to.y - y)) / GRID;
        let cost = visit.cost + this.#costOfEntering({ x, y }, way, net);
        cost += (COST.lean * (direction.x === 0 ? x - region.left : y - region.top)) / GRID;
        if (visit.way >= 0 && way !== visit.way) cost += COST.bend * (visit.previous ? 1 : 1.5);
        if (stepsLeft === 0 && arrival !== undefined && way !== arrival) cost += COST.bend * 1.5;
        const estimate = cost + stepsLeft * COST.step + (x !== to.x && y !== to.y ? COST.bend : 0);
        queue.push({ x, y, way, cost, estimate, previous: visit });
      }
    }
    return undefined;
  }
}
