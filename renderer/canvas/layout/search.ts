/** Puts the pieces down one by one, and then improves on that by simulated annealing. */

import { boxAround, corners, GRID, ORIGIN, snap } from '../geometry.ts';
import { Mover, type Attempt } from './moves.ts';
import { spotAt, type Piece, type Spot } from './pieces.ts';
import type { Move, Plan } from './plan.ts';

const TRIES = { single: 150, array: 600 };
const MOVES = { perPiece: 400, least: 1200 };
/** The most comparisons for placing, and again for improving. */
const MOST_WORK = 3e6;
/** How much worse a move may make things and still stand a fair chance, at first and at last. */
const HEAT = { first: 9, last: 0.4 };

/** Beyond everything else there is always room. */
function spotBeyond({ pieces }: Plan, { poses: [pose] }: Piece): Spot {
  const rooms = pieces.flatMap(({ spot }) => (spot ? corners(spot.room) : []));
  const { right, top } = boxAround(rooms);
  return spotAt(
    pose,
    rooms.length > 0 ? snap({ x: right - pose.room.left + GRID, y: top - pose.room.top }) : ORIGIN,
  );
}

/** Makes the best of many moves of the same pieces that leaves them clear of the rest, if any does. */
function tryMany(
  plan: Plan,
  propose: () => Move,
  tries: number,
  mostWork: number,
  toBeat: number,
): void {
  const until = plan.work + mostWork;
  let best = toBeat;
  for (let tried = 0; tried < tries && plan.work < until; tried++) {
    const move = propose();
    const group = [...move.keys()];
    const undo = plan.make(move);
    const cost = plan.isClear(group) ? plan.costOf(group, best) : Infinity;
    if (cost < best) best = cost;
    else undo();
  }
}

function place(plan: Plan, mover: Mover, piece: Piece, mostWork: number): void {
  const isFirst = plan.pieces.every(({ spot }) => !spot);
  plan.make(new Map([[piece, spotBeyond(plan, piece)]]));
  const tries = isFirst ? 0 : TRIES.single * Math.min(3, Math.max(1, piece.links.length / 2));
  tryMany(
    plan,
    () => new Map([[piece, mover.spotFor(piece)]]),
    tries,
    mostWork,
    plan.costOf([piece]),
  );
}

function spotsOf(pieces: readonly Piece[]): Move {
  return new Map(pieces.map((piece) => [piece, piece.spot]));
}

function anneal(plan: Plan, mover: Mover, loose: readonly Piece[]): Move {
  const start = plan.work;
  let best = spotsOf(loose);
  let aboveBest = 0;
  for (let moves = 0, progress = 0; progress < 1; moves++) {
    const heat = HEAT.first * (HEAT.last / HEAT.first) ** progress;
    const move = mover.next();
    const group = [...move.keys()];
    const before = plan.costOf(group);
    const limit = before - heat * Math.log(1 - mover.random());
    const undo = plan.make(move);
    const after = plan.costOf(group, limit);
    if (after < limit) aboveBest += after - before;
    else undo();
    if (aboveBest < -1e-6 && after < limit && plan.isClear(loose))
      [best, aboveBest] = [spotsOf(loose), 0];
    progress = Math.max(
      moves / Math.max(MOVES.least, MOVES.perPiece * loose.length),
      (plan.work - start) / MOST_WORK,
    );
  }
  return best;
}

/**
 * Gives a spot to each of `loose`, in that order, and says how many of them lie in arrays. If nothing
 * else has a spot, the first stays at the origin.
 */
export function search(plan: Plan, loose: readonly Piece[], attempt: Attempt): number {
  const free = plan.pieces.some(({ spot }) => spot) ? loose : loose.slice(1);
  const mover = new Mover(plan.pieces, free, attempt);
  const work = MOST_WORK / loose.length;
  for (const piece of loose) {
    if (!piece.spot && mover.isInArray(piece))
      tryMany(plan, () => mover.array(piece), TRIES.array, work * piece.family.length, Infinity);
    if (!piece.spot) place(plan, mover, piece, work);
  }
  if (free.length > 0) plan.make(anneal(plan, mover, free));
  return free.filter((piece) => mover.isInArray(piece)).length;
}
