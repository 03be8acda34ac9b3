/** One decoded instruction in the code cache, with what has been learnt of it. */

import { isIllegal, loadsSp, storesTo, type Instruction } from './decode.ts';
import { prepare, type Executable } from './interpreter.ts';
import { SR } from './registers.ts';
import { isComputedBranch } from './translator/region.ts';
import type { Translation } from './translator/translate.ts';

/** Translated code leaves for a computed branch's further targets. */
const MOST_TARGETS = 32;

/** A way into translated code. */
export interface Entry {
  readonly translation: Translation;
  readonly strand: number;
  /** It needs a budget of this many cycles. */
  readonly cycles: number;
}

export class Slot {
  readonly instruction: Executable;
  /** The CPU has more to do after it than count cycles, as when it loads SP or SR. */
  readonly isSpecial: boolean;
  /** For a computed branch: where it has gone so far. */
  readonly targets: number[] | null;
  isBreakpoint: boolean;
  /** Runs left before it is hot. Below 0, it is in a translation or never will be. */
  countdown: number;
  isTranslated = false;
  /** How often translated code has left for it. */
  landings = 0;
  /** Set where a strand of translated code begins. */
  entry: Entry | null = null;
  /** Into a translation that can begin and end at any instruction, for when events come thick. */
  fineEntry: Entry | null = null;
  /** How often it has been interpreted shortly before an event. */
  closeRuns = 0;

  constructor(instruction: Instruction, isBreakpoint: boolean, countdown: number) {
    this.instruction = prepare(instruction);
    this.targets = isComputedBranch(instruction) ? [] : null;
    this.isSpecial =
      this.targets !== null ||
      isIllegal(instruction) ||
      loadsSp(instruction) ||
      storesTo(instruction, SR) ||
      instruction.operation?.form === 'reti';
    this.isBreakpoint = isBreakpoint;
    this.countdown = countdown;
  }

  noteTarget(address: number): void {
    const { targets } = this;
    if (targets === null || targets.includes(address)) return;
    if (targets.length < MOST_TARGETS) targets.push(address);
  }
}
