/** Picks the code to translate together: what has run and can be reached from a hot address. */

import { nextAddress, storesTo, type Instruction } from '../decode.ts';
import { CYCLES } from '../instruction-set.ts';
import { PC, SP } from '../registers.ts';

/** Instructions that run one after another. Only the first is jumped to, and only the last jumps. */
export interface Block {
  readonly address: number;
  readonly instructions: readonly Instruction[];
  readonly cycles: number;
}

export interface Region {
  /** By address. */
  readonly blocks: ReadonlyMap<number, Block>;
  /** Where the interpreter hands over, such as after an instruction that only it can do. */
  readonly entries: readonly number[];
  /** Where the region's calls come back to. */
  readonly returnAddresses: readonly number[];
  /** By the address of each computed branch: where it has been seen to go. */
  readonly computedTargets: ReadonlyMap<number, readonly number[]>;
}

/** An instruction that has run. */
export interface Sighting {
  readonly instruction: Instruction;
  /** Whether it can be translated. */
  readonly isMember: boolean;
  /** Whether there must be a way in at it. */
  readonly isEntry: boolean;
  /** Where it has gone, if it is a computed branch. */
  readonly targets: readonly number[];
}

/** V8 will not optimise a function that is much longer. */
const MOST_INSTRUCTIONS = 250;
/** A block that does not fit before the next event is interpreted, so keep blocks short. */
const MOST_IN_BLOCK = 12;
export const MOST_BLOCK_CYCLES = MOST_IN_BLOCK * CYCLES.indexed.toMemory;

export function isBranch(instruction: Instruction): boolean {
  const form = instruction.operation?.form;
  return form === 'jump' || form === 'call' || form === 'reti' || storesTo(instruction, PC);
}

/** Where a branch goes, if that is written in it. */
export function fixedTarget(instruction: Instruction): number | undefined {
  const { operation, source, isByte } = instruction;
  if (operation?.form === 'jump') return source.value;
  const isDirect = operation?.form === 'call' || (operation?.mnemonic === 'mov' && !isByte);
  return isDirect && source.mode === 'immediate' ? source.value & ~1 : undefined;
}

/** RET or RETI. */
export function isReturn(instruction: Instruction): boolean {
  if (instruction.operation?.form === 'reti') return true;
  const { mode, register } = instruction.source;
  return storesTo(instruction, PC) && mode === 'autoincrement' && register === SP;
}

/** As for a `switch` with a table, or a call through a pointer. */
export function isComputedBranch(instruction: Instruction): boolean {
  return isBranch(instruction) && fixedTarget(instruction) === undefined && !isReturn(instruction);
}

/** The known addresses that may run right after an instruction. */
export function successors(instruction: Instruction): number[] {
  if (!isBranch(instruction)) return [nextAddress(instruction)];
  const { form, mnemonic } = instruction.operation ?? {};
  const goesOn = form === 'jump' && mnemonic !== 'jmp';
  const target = fixedTarget(instruction);
  return [...(target === undefined ? [] : [target]), ...(goesOn ? [nextAddress(instruction)] : [])];
}

export function lastOf({ instructions }: Block): Instruction {
  return instructions[instructions.length - 1];
}

export function instructionsOf({ blocks }: Region): Instruction[] {
  return [...blocks.values()].flatMap((block) => block.instructions);
}

export function findRegion(
  entry: number,
  scout: (address: number) => Sighting | undefined,
): Region {
  const members = new Map<number, Instruction>();
  const entries = [entry];
  const returnAddresses: number[] = [];
  const computedTargets = new Map<number, readonly number[]>();
  const leaders = new Set<number>();
  const visited = new Set([entry]);
  for (const address of visited) {
    const sighting = scout(address);
    if (!sighting) continue;
    if (members.size >= MOST_INSTRUCTIONS) break;
    const { instruction, isMember, isEntry, targets } = sighting;
    const comesBackTo = instruction.operation?.form === 'call' ? [nextAddress(instruction)] : [];
    const following = [...successors(instruction), ...comesBackTo, ...targets];
    if (targets.length > 0) computedTargets.set(address, targets);
    entries.push(...targets);
    if (isMember) members.set(address, instruction);
    else entries.push(...following);
    if (isEntry) entries.push(address);
    returnAddresses.push(...comesBackTo);
    for (const next of following) {
      if (isBranch(instruction) || visited.has(next)) leaders.add(next);
      visited.add(next);
    }
  }

  for (const address of entries) leaders.add(address);
  const blocks = new Map<number, Block>();
  for (const address of leaders) {
    const instructions: Instruction[] = [];
    for (let instruction = members.get(address); instruction;) {
      instructions.push(instruction);
      const next = nextAddress(instruction);
      if (instructions.length === MOST_IN_BLOCK) leaders.add(next);
      instruction = isBranch(instruction) || leaders.has(next) ? undefined : members.get(next);
    }
    const cycles = instructions.reduce((sum, instruction) => sum + instruction.cycles, 0);
    if (instructions.length > 0) blocks.set(address, { address, instructions, cycles });
  }
  return { blocks, entries, returnAddresses, computedTargets };
}
