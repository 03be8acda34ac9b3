/**
 * One strand as JavaScript: a loop around labelled blocks. A block's cycles are taken from `budget`
 * on the way into it. Whatever leaves sets `pc`, and puts in `unspent` what it took and did not use.
 */

import { nextAddress } from '../decode.ts';
import { conditionText } from '../flag-text.ts';
import { instructionText } from './instruction-text.ts';
import { fixedTarget, isBranch, isReturn, lastOf, type Block, type Region } from './region.ts';
import { isSkip, skipText } from './skip-text.ts';
import type { Strand } from './strands.ts';

function leaveText(address: number | string, unspent = 0): string {
  return `{ pc = ${address}; unspent = ${unspent}; break run; }`;
}

function bodyText({ instructions, cycles }: Block): string {
  let unspent = cycles;
  const lines = instructions.map((instruction) => {
    const leave = leaveText(instruction.address, unspent);
    unspent -= instruction.cycles;
    const endTick = `startTick() + (allowed - budget - ${unspent})`;
    return instruction.operation?.form === 'jump'
      ? ''
      : `{ ${instructionText(instruction, leave, endTick)} }`;
  });
  return lines.join('\n');
}

/** `strandAt` gives the number of the strand that begins at an address. */
export function strandText(
  strand: Strand,
  region: Region,
  strandAt: ReadonlyMap<number, number>,
): string {
  const [head, ...others] = strand;
  const number = strandAt.get(head.address) ?? 0;

  const jumpText = (from: Block, to: Block) => {
    if (to === head) return 'continue;';
    if (to.address > from.address && others.includes(to)) return `break to${to.address};`;
    const next = strandAt.get(to.address);
    return next === number + 1 ? 'break own;' : `strand = ${next}; continue run;`;
  };

  const goTo = (from: Block, address: number) => {
    const to = region.blocks.get(address);
    if (!to) return leaveText(address);
    const charge = `if ((budget = (budget - ${to.cycles}) | 0) < 0) ${leaveText(address, to.cycles)}`;
    return `{ ${charge} ${jumpText(from, to)} }`;
  };

  /** For a branch that has left its target in `pc`. */
  const dispatchText = (from: Block) => {
    const last = lastOf(from);
    const likely = isReturn(last)
      ? region.returnAddresses
      : region.computedTargets.get(last.address);
    const known = likely?.filter((address) => strandAt.has(address)) ?? [];
    const cases = known.map((address) => `case ${address}: ${goTo(from, address)}`);
    return `switch (pc) { ${cases.join('\n')} } break run;`;
  };

  const endText = (block: Block) => {
    const last = lastOf(block);
    const next = nextAddress(last);
    const target = isBranch(last) ? fixedTarget(last) : next;
    if (target === undefined) return dispatchText(block);
    const { condition, mnemonic } = last.operation ?? {};
    if (!condition || mnemonic === 'jmp') return goTo(block, target);
    const isTaken = conditionText(condition);
    const passed = region.blocks.get(next);
    if (!passed || !others.includes(passed) || !isSkip(passed, target)) {
      return `if (${isTaken}) ${goTo(block, target)} ${goTo(block, next)}`;
    }
    const leave = leaveText(`${isTaken} ? ${target} : ${next}`);
    return `if (budget < ${passed.cycles}) ${leave} ${skipText(passed, isTaken)} ${goTo(passed, target)}`;
  };

  const labels = others.map(({ address }) => `to${address}: {`).reverse();
  const blocks = strand.map((block) => `${bodyText(block)}\n${endText(block)}`);
  return `own: for (;;) { ${labels.join(' ')}\n${blocks.join('\n}\n')}\n}`;
}
