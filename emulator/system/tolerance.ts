import type { Scope } from '../simulation.ts';
import type { Environment } from './environment.ts';

/** Draws an error between `-limit` and `limit` for a real part. An ideal one has none. */
export type Tolerance = (limit: number) => number;

/** Call it while constructing. */
export function toleranceOf(scope: Scope, { conditions }: Environment): Tolerance {
  const random = scope.random();
  return (limit) => (conditions.realPart ? random.between(-limit, limit) : 0);
}

/** Draws what the guide leaves undefined: 0 on an ideal part. Call it while constructing. */
export function undefinedWordsOf(scope: Scope, { conditions }: Environment): () => number {
  const random = scope.random();
  return () => (conditions.realPart ? Math.floor(random.between(0, 0x10000)) : 0);
}
