/**
 * Sorts a region's blocks into strands, whose branches JavaScript can say without a `goto`. A strand
 * is entered at its first block, the head. Within it, a branch goes forward, or back to the head.
 */

import { lastOf, successors, type Block, type Region } from './region.ts';

/** In address order. A block but the head may be in a second strand too. */
export type Strand = readonly Block[];

/** After an event, the interpreter runs on to the next head, so keep strands short. */
const MOST_INSTRUCTIONS = 32;
const MOST_COPIES = 2;

const byAddress = (a: Block, b: Block) => a.address - b.address;

function backwardTargets(block: Block): number[] {
  return successors(lastOf(block)).filter((address) => address <= block.address);
}

/** In address order. */
export function findStrands({ blocks, entries, returnAddresses }: Region): Strand[] {
  const ordered = [...blocks.values()].sort(byAddress);
  const heads = new Set([...entries, ...returnAddresses, ...ordered.flatMap(backwardTargets)]);
  const copies = new Map<Block, number>();

  /** What the head reaches but has no room for becomes a head, always further on. */
  const strandFrom = (head: Block): Strand => {
    const strand: Block[] = [];
    const reached = new Set([head.address]);
    let room = MOST_INSTRUCTIONS;
    for (const block of ordered) {
      if (!reached.has(block.address) || (block !== head && heads.has(block.address))) continue;
      const copy = (copies.get(block) ?? 0) + 1;
      if (block !== head && (block.instructions.length > room || copy > MOST_COPIES)) {
        heads.add(block.address);
        continue;
      }
      strand.push(block);
      copies.set(block, copy);
      room -= block.instructions.length;
      for (const address of successors(lastOf(block))) reached.add(address);
    }
    return strand;
  };

  return ordered.flatMap((block) => (heads.has(block.address) ? [strandFrom(block)] : []));
}
