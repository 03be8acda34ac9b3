/** Where routed wires of different nets meet. */

import { boxAround, grow, overlap, type Box, type Vector } from '../geometry.ts';

export interface NetPath {
  readonly net: string;
  readonly path: readonly Vector[];
}

function legsOf(path: readonly Vector[]): Box[] {
  return path.slice(1).map((to, index) => grow(boxAround([path[index], to]), 1));
}

/** The indices of each two paths that cross or touch, once for every place where they do. */
export function crossingsOf(paths: readonly NetPath[]): [number, number][] {
  const legs = paths.flatMap(({ net, path }, index) =>
    legsOf(path).map((box) => ({ net, box, index })),
  );
  const found: [number, number][] = [];
  for (const [at, one] of legs.entries()) {
    for (let later = at + 1; later < legs.length; later++) {
      const other = legs[later];
      if (overlap(one.box, other.box) && one.net !== other.net)
        found.push([one.index, other.index]);
    }
  }
  return found;
}
