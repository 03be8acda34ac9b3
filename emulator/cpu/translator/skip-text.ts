/**
 * A jump over a few register instructions, as in a CRC or a division, goes by the data, and the
 * host's processor guesses it wrong half the time. It is cheaper to do them always, and keep their
 * results or not by a mask.
 */

import { isInMemory, nextAddress, storesTo, type Instruction } from '../decode.ts';
import { SR } from '../registers.ts';
import { instructionText, registersOf } from './instruction-text.ts';
import { isBranch, lastOf, type Block } from './region.ts';

const MOST_SKIPPED = 3;

function staysInRegisters(instruction: Instruction): boolean {
  const { operation, source, destination } = instruction;
  if (!operation?.formula || isBranch(instruction) || storesTo(instruction, SR)) return false;
  return !isInMemory(source) && !isInMemory(destination);
}

/** Whether a jump to `target` passes over just this block, and the block suits a mask. */
export function isSkip(block: Block, target: number): boolean {
  const { instructions } = block;
  const isShort = instructions.length <= MOST_SKIPPED && nextAddress(lastOf(block)) === target;
  return isShort && instructions.every(staysInRegisters);
}

/** Runs the block, and takes its cycles from the budget, unless `isSkipped` is true. */
export function skipText({ instructions, cycles }: Block, isSkipped: string): string {
  const registers = new Set(instructions.flatMap(registersOf));
  const locals = ['C', 'V', 'nz', ...Array.from(registers, (register) => `r${register}`)];
  return `{
    const skipped = (0 - (${isSkipped})) | 0, ${locals.map((it) => `old${it} = ${it}`).join(', ')};
    ${instructions.map((instruction) => `{ ${instructionText(instruction)} }`).join('\n')}
    ${locals.map((it) => `${it} ^= (${it} ^ old${it}) & skipped;`).join(' ')}
    budget = (budget - (${cycles} & ~skipped)) | 0;
  }`;
}
