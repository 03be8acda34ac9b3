/**
 * A region as one JavaScript function: a `switch` over its strands inside a loop, with registers and
 * flags in locals.
 */

import type { Bus } from '../../bus/bus.ts';
import { PACK_FLAGS, UNPACK_FLAGS } from '../flag-text.ts';
import { decimalAdd } from '../instruction-set.ts';
import type { Interrupts } from '../interrupts.ts';
import { PC, SR } from '../registers.ts';
import { directAddressesOf, registersOf } from './instruction-text.ts';
import { instructionsOf, type Region } from './region.ts';
import { strandText } from './strand-text.ts';
import type { Strand } from './strands.ts';

/**
 * Runs from a strand's head for at most `budget` cycles, which must cover that block, and returns
 * how many of them are left.
 */
export type Translation = (strand: number, budget: number) => number;

/** What translated code works on. */
export interface Machine {
  readonly registers: Int32Array;
  readonly bus: Bus;
  readonly interrupts: Pick<Interrupts, 'isAnyRequested'>;
  /** The MCLK tick at which the translation was entered. */
  readonly startTick: () => number;
}

export function translate(
  region: Region,
  strands: readonly Strand[],
  machine: Machine,
): Translation {
  const strandAt = new Map(strands.map(([head], index) => [head.address, index]));
  const headCycles = Int32Array.from(strands, ([head]) => head.cycles);
  const instructions = instructionsOf(region);
  const used = [...new Set(instructions.flatMap(registersOf))];
  const direct = [...new Set(instructions.flatMap(directAddressesOf))];
  const cases = strands.map(
    (strand, index) => `case ${index}: ${strandText(strand, region, strandAt)}`,
  );
  const text = `
    const { registers, bus, interrupts, startTick, decimalAdd, headCycles } = scope;
    const { memory } = bus, { bytes, words, pages } = memory;
    ${direct.map((address) => `const io${address} = bus.directAt(${address});`).join(' ')}
    return function region(strand, allowed) {
      const stackFloor = memory.stackFloor;
      let sr = registers[${SR}], ${UNPACK_FLAGS}
      ${used.map((register) => `let r${register} = registers[${register}];`).join(' ')}
      let pc = 0, unspent = 0, budget = (allowed - headCycles[strand]) | 0;
      run: for (;;) switch (strand) {
        ${cases.join('\n')}
      }
      registers[${PC}] = pc;
      registers[${SR}] = ${PACK_FLAGS};
      ${used.map((register) => `registers[${register}] = r${register};`).join(' ')}
      return (budget + unspent) | 0;
    };`;
  return new Function('scope', text)({ ...machine, decimalAdd, headCycles }) as Translation;
}
