/**
 * The formulas of one chunk, packed. Fresh memory is most of what recording costs, so the usual
 * forms are short. A chunk keeps a time, a kind and one value for each change, and the rest is here.
 */

import { Formula } from '../circuit/curves/formula.ts';

/** The kinds from here up are formulas. The value of the first three is a place in the pool. */
export const FIRST_FORMULA_KIND = 2;
const GENERAL = FIRST_FORMULA_KIND;
/** The others have their origin at their change. */
const PARABOLA = GENERAL + 1;
const DECAY = GENERAL + 2;
/** A PWM's filter heads for two levels by turns. Such a decay's value is its amplitude. */
const FIRST_USUAL_DECAY = GENERAL + 3;
const USUAL_DECAYS = 4;

const SHORT_SIZE = 3;
const HEAD_SIZE = 5;
const FIRST_LENGTH = 256;

const NO_NUMBERS = new Float64Array(0);
const unpacked = new Formula();

/** Where a formula's time, kind and value lie. */
export interface Changes {
  readonly times: Float64Array;
  readonly kinds: Uint8Array;
  readonly values: Float64Array;
}

export class FormulaPool {
  private numbers = NO_NUMBERS;
  private used = 0;
  /** The rate and the level of each usual decay. */
  private readonly decays: number[] = [];

  get bytes(): number {
    return 8 * this.numbers.length;
  }

  /** Fills in the kind and the value of a change that has its time. */
  pack(formula: Formula, changes: Changes, index: number): void {
    const { terms, size, isOneDecay } = formula;
    const beginsHere = formula.origin === changes.times[index];
    const usual = beginsHere && isOneDecay ? this.usualDecayLike(formula) : -1;
    if (usual >= 0) {
      changes.kinds[index] = FIRST_USUAL_DECAY + usual;
      changes.values[index] = terms[2];
      return;
    }
    const isShort = beginsHere && (isOneDecay || size === 0);
    const at = this.reserve(isShort ? SHORT_SIZE : HEAD_SIZE + size, changes.times.length - index);
    const { numbers } = this;
    const kind = isShort ? (isOneDecay ? DECAY : PARABOLA) : GENERAL;
    changes.kinds[index] = kind;
    changes.values[index] = at;
    numbers[at] = formula.level;
    numbers[at + 1] = kind === DECAY ? terms[0] : formula.slope;
    numbers[at + 2] = kind === DECAY ? terms[2] : formula.bend;
    if (isShort) return;
    numbers[at + 3] = formula.origin;
    numbers[at + 4] = size;
    for (let i = 0; i < size; i++) numbers[at + HEAD_SIZE + i] = terms[i];
  }

  /** The formula is good until the next call. */
  unpack({ times, kinds, values }: Changes, index: number): Formula {
    const { numbers, decays } = this;
    const kind = kinds[index];
    if (kind >= FIRST_USUAL_DECAY) {
      const at = 2 * (kind - FIRST_USUAL_DECAY);
      unpacked.begin(times[index], decays[at + 1]).addTerm(decays[at], 0, values[index], 0);
      return unpacked;
    }
    const at = values[index] | 0;
    unpacked.begin(kind === GENERAL ? numbers[at + 3] : times[index], numbers[at]);
    if (kind === DECAY) {
      unpacked.addTerm(numbers[at + 1], 0, numbers[at + 2], 0);
      return unpacked;
    }
    unpacked.slope = numbers[at + 1];
    unpacked.bend = numbers[at + 2];
    if (kind === GENERAL) unpacked.size = numbers[at + 4] | 0;
    for (let i = 0; i < unpacked.size; i++) unpacked.terms[i] = numbers[at + HEAD_SIZE + i];
    return unpacked;
  }

  /** Frees what the last formula took. */
  release({ kinds, values }: Changes, index: number): void {
    if (kinds[index] < FIRST_USUAL_DECAY) this.used = values[index] | 0;
  }

  /** The first few decays of a chunk become its usual ones. -1 for any other. */
  private usualDecayLike({ terms, level }: Formula): number {
    const { decays } = this;
    for (let at = 0; at < decays.length; at += 2) {
      if (decays[at] === terms[0] && decays[at + 1] === level) return at >> 1;
    }
    return decays.length < 2 * USUAL_DECAYS ? (decays.push(terms[0], level) >> 1) - 1 : -1;
  }

  /** A trace that outgrows the first pool is a busy one, and gets room for the whole chunk. */
  private reserve(size: number, changesLeft: number): number {
    const { used, numbers } = this;
    if (used + size > numbers.length) {
      const expected = used + size * (numbers.length === 0 ? 1 : changesLeft);
      this.numbers = new Float64Array(Math.max(FIRST_LENGTH, expected));
      this.numbers.set(numbers);
    }
    this.used += size;
    return used;
  }
}
