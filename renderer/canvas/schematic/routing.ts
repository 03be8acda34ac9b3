/** Routes all the wires of a board, and then tries other orders for those that cross. */

import { netNamer } from '../../editing/ends.ts';
import type { Vector } from '../geometry.ts';
import { crossingsOf } from './crossings.ts';
import { Router, type Board, type Lead } from './router.ts';

export interface Routing {
  /** The corners of each lead's path, ends included. */
  readonly paths: readonly (readonly Vector[])[];
  /** Where a net branches. */
  readonly dots: readonly Vector[];
}

type Paths = ReadonlyMap<Lead, readonly Vector[]>;

/** The cells that second tries may visit. A dragged part is routed anew at each step. */
const UNTANGLING_VISITS = 60_000;
/** With more wires than this, even looking for crossings takes too long. */
const MOST_UNTANGLED = 200;

const span = ({ from, to }: Lead) => Math.abs(from.x - to.x) + Math.abs(from.y - to.y);
const isProbe = ({ from, to }: Lead) => Number(!!(from.ink ?? to.ink));
const height = ({ from, to }: Lead) => from.y + to.y;

/** A bundle that jogs comes out clean in one of these orders. */
const ORDERS: readonly ((a: Lead, b: Lead) => number)[] = [
  (a, b) => height(b) - height(a),
  (a, b) => height(a) - height(b),
];

function crossingsIn(paths: Paths): [number, number][] {
  return crossingsOf([...paths].map(([{ net }, path]) => ({ net, path })));
}

/** The sets of wires that cross among themselves. */
function tanglesIn(paths: Paths): Lead[][] {
  const leads = [...paths.keys()];
  const crossings = crossingsIn(paths);
  const tangleOf = netNamer(crossings.map(([a, b]) => [String(a), String(b)]));
  const tangles = Map.groupBy(new Set(crossings.flat()), (index) => tangleOf(String(index)));
  return [...tangles.values()].map((tangle) => tangle.map((index) => leads[index]));
}

/** Lays the other paths as they are, and then routes `leads` in their order. */
function reroute(router: Router, paths: Paths, leads: readonly Lead[]): Paths {
  router.clear();
  for (const [lead, path] of paths) if (!leads.includes(lead)) router.lay(path, lead.net);
  return new Map([...paths, ...leads.map((lead) => [lead, router.route(lead)] as const)]);
}

function untangle(router: Router, tangled: Paths): Paths {
  let paths = tangled;
  router.visitsLeft = Math.min(router.visitsLeft, UNTANGLING_VISITS);
  for (const order of ORDERS) {
    for (const tangle of tanglesIn(paths)) {
      const faultsBefore = router.faults;
      const tried = reroute(
        router,
        paths,
        tangle.toSorted((a, b) => isProbe(a) - isProbe(b) || order(a, b)),
      );
      if (router.visitsLeft <= 0) return paths;
      const isSound = router.faults === faultsBefore;
      if (isSound && crossingsIn(tried).length < crossingsIn(paths).length) paths = tried;
    }
  }
  return paths;
}

/** The circuit's wires go before instruments' leads, and short ones, with least choice, first. */
export function routeAll(board: Board): Routing {
  const router = new Router(board);
  const leads = board.leads.toSorted((a, b) => isProbe(a) - isProbe(b) || span(a) - span(b));
  let paths = reroute(router, new Map(), leads);
  if (leads.length <= MOST_UNTANGLED) {
    paths = untangle(router, paths);
    reroute(router, paths, []);
  }
  return { paths: board.leads.map((lead) => paths.get(lead) ?? []), dots: router.dots() };
}
