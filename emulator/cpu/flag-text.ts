/**
 * How compiled formulas hold the flags. `C` and `V` are 0 or 1. N and Z stay as the result that
 * gave them, in `nz`, so setting them costs nothing. Bit 16 stands for N where both are set.
 */

import { C, FLAGS, N, V, Z } from './registers.ts';

const IS_ZERO = '((nz & 65535) === 0)';
const NEGATIVE = '(((nz >> 15) | (nz >> 16)) & 1)';

/** Sets the flags from `sr`. After `let`, it declares them. */
export const UNPACK_FLAGS = `C = sr & ${C}, V = (sr & ${V}) >> 8, nz = (~sr & ${Z}) | ((sr & ${N}) << 14);`;

/** An expression for `sr` with the present flags. */
export const PACK_FLAGS = `(sr & ${~FLAGS}) | C | ((((nz & 65535) - 1) >> 16) & ${Z}) | (${NEGATIVE} << 2) | (V << 8)`;

/** Sets N and Z from `result`. */
export function resultFlagsText(isByte: boolean): string {
  return isByte ? 'nz = result << 8;' : 'nz = result;';
}

export function conditionText(condition: string): string {
  return condition.replace('Z', IS_ZERO).replace('N', NEGATIVE);
}
