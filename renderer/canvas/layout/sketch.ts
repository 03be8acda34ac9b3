/** A quick guess at the path that the router will give a wire. It knows only the wire's own two parts. */

import { boxAround, GRID, step, type Box, type Vector } from '../geometry.ts';

export interface WireEnd extends Vector {
  /** Zero for a junction. */
  readonly facing: Vector;
  readonly shell: Box;
}

export interface Sketch {
  readonly points: readonly Vector[];
  readonly bounds: Box;
  readonly steps: number;
  readonly bends: number;
}

/** A bend is as bad as this many steps of length. */
const BEND = 2.5;

export function costOfSketch({ steps, bends }: Sketch): number {
  return steps + BEND * bends;
}

/** Whether the line from `a` to `b` enters a box that has been moved `by`. */
function enters(a: Vector, b: Vector, area: Box, by: Vector): boolean {
  const [left, right] = [area.left + by.x, area.right + by.x];
  if ((a.x <= left && b.x <= left) || (a.x >= right && b.x >= right)) return false;
  const [top, bottom] = [area.top + by.y, area.bottom + by.y];
  return !((a.y <= top && b.y <= top) || (a.y >= bottom && b.y >= bottom));
}

export function passesOver({ points }: Sketch, area: Box, by: Vector): boolean {
  for (let leg = 1; leg < points.length; leg++)
    if (enters(points[leg - 1], points[leg], area, by)) return true;
  return false;
}

function sideOf(a: Vector, b: Vector, point: Vector): number {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

function legsMeet(a: Vector, b: Vector, c: Vector, d: Vector): boolean {
  return (
    Math.min(a.x, b.x) <= Math.max(c.x, d.x) &&
    Math.min(c.x, d.x) <= Math.max(a.x, b.x) &&
    Math.min(a.y, b.y) <= Math.max(c.y, d.y) &&
    Math.min(c.y, d.y) <= Math.max(a.y, b.y) &&
    sideOf(a, b, c) * sideOf(a, b, d) <= 0 &&
    sideOf(c, d, a) * sideOf(c, d, b) <= 0
  );
}

export function meet(one: Sketch, other: Sketch): 'crossing' | 'sharedLane' | undefined {
  const [a, b] = [one.bounds, other.bounds];
  if (a.left > b.right || b.left > a.right || a.top > b.bottom || b.top > a.bottom)
    return undefined;
  const [p, q] = [one.points, other.points];
  let found: 'crossing' | undefined;
  for (let i = 1; i < p.length; i++) {
    for (let j = 1; j < q.length; j++) {
      if (!legsMeet(p[i - 1], p[i], q[j - 1], q[j])) continue;
      if (sideOf(p[i - 1], p[i], q[j - 1]) * sideOf(p[i - 1], p[i], q[j]) === 0)
        return 'sharedLane';
      found = 'crossing';
    }
  }
  return found;
}

export function sketchThrough(points: readonly Vector[]): Sketch {
  let [length, bends, lastWay] = [0, 0, 0];
  for (let leg = 1; leg < points.length; leg++) {
    const [dx, dy] = [points[leg].x - points[leg - 1].x, points[leg].y - points[leg - 1].y];
    const way = 3 * Math.sign(dx) + Math.sign(dy);
    if (way === 0) continue;
    length += Math.abs(dx) + Math.abs(dy);
    if (lastWay !== 0 && way !== lastWay) bends++;
    lastWay = way;
  }
  return { points, bounds: boxAround(points), steps: length / GRID, bends };
}

function touches(a: Vector, b: Vector, { left, top, right, bottom }: Box): boolean {
  if ((a.x < left && b.x < left) || (a.x > right && b.x > right)) return false;
  return left < right && !((a.y < top && b.y < top) || (a.y > bottom && b.y > bottom));
}

/** The best of the ways between two doorsteps that keep off both parts. */
function bestOf(from: WireEnd, to: WireEnd, ways: readonly Vector[][]): Sketch | undefined {
  let best: Sketch | undefined;
  for (const way of ways) {
    const isBlocked = way.some(
      (point, at) =>
        at > 0 &&
        (touches(way[at - 1], point, from.shell) || touches(way[at - 1], point, to.shell)),
    );
    if (isBlocked) continue;
    const sketch = sketchThrough([from, ...way, to]);
    if (!best || costOfSketch(sketch) < costOfSketch(best)) best = sketch;
  }
  return best;
}

export function sketchWire(from: WireEnd, to: WireEnd): Sketch {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const ahead = dx * from.facing.x + dy * from.facing.y;
  const behind = -dx * to.facing.x - dy * to.facing.y;
  const agreement = from.facing.x * to.facing.x + from.facing.y * to.facing.y;
  if (ahead > 0 && agreement < 0) {
    if (dx === 0 || dy === 0) return sketchThrough([from, to]);
    // Where the router will put the jog is open, so it slants. Wires that keep their order do not meet.
    const reach = Math.min(GRID, ahead / 2) - 1;
    return sketchThrough([from, step(from, from.facing, reach), step(to, to.facing, reach), to]);
  }
  if (ahead > 0 && behind > 0 && agreement === 0)
    return sketchThrough([from, step(from, from.facing, ahead), to]);

  const [p, q] = [step(from, from.facing, GRID), step(to, to.facing, GRID)];
  const viaRow = (y: number) => [p, { x: p.x, y }, { x: q.x, y }, q];
  const viaColumn = (x: number) => [p, { x, y: p.y }, { x, y: q.y }, q];
  const around = ({ left, top, right, bottom }: Box) => [
    viaRow(top - 2 * GRID),
    viaRow(bottom + GRID),
    viaColumn(left - GRID),
    viaColumn(right + GRID),
  ];
  return (
    bestOf(from, to, [viaRow(p.y), viaRow(q.y)]) ??
    bestOf(from, to, [...around(from.shell), ...around(to.shell)]) ?? {
      ...sketchThrough([from, ...viaRow(p.y), to]),
      bends: 10,
    }
  );
}
