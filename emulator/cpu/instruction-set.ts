/**
 * Section 3.4: the one description of the instruction set. The decoder, the disassembler and the
 * assembler read its encodings, and both the interpreter and the translator compile its formulas.
 */

import { resultFlagsText } from './flag-text.ts';
import { C, GIE, N, Z } from './registers.ts';

/**
 * JavaScript expressions over `src`, `dst` and the flag `C`, all unsigned. `BITS` is 8 or 16, `TOP`
 * is the number of the sign bit, and `MASK` is all ones.
 */
export interface Formula {
  /** Known as `raw` to the flags, and as `result` once cut to size. */
  readonly value: string;
  /** Each gives 0 or 1. N and Z follow from the result. Left out where no flag changes. */
  readonly flags?: { readonly C: string; readonly V: string };
}

export interface Operation {
  readonly mnemonic: string;
  /** Its word, with every other field zero. */
  readonly opcode: number;
  readonly form: 'double' | 'single' | 'push' | 'call' | 'reti' | 'jump';
  readonly summary: string;
  readonly hasByteForm: boolean;
  readonly formula?: Formula;
  /** False for CMP and BIT, which only set flags. */
  readonly stores?: boolean;
  /** When a jump is taken, over `Z`, which is true or false, and `C`, `N` and `V`, each 0 or 1. */
  readonly condition?: string;
}

const NOT_ZERO = '(result + MASK) >> BITS';
const LOGIC_FLAGS = { C: NOT_ZERO, V: '0' };
const SHIFT_FLAGS = { C: 'dst & 1', V: '0' };

function sum(addend: string, carry: string): Formula {
  return {
    value: `dst + ${addend} + ${carry}`,
    flags: { C: 'raw >> BITS', V: `((${addend} ^ result) & (dst ^ result)) >> TOP` },
  };
}

/** Formulas may call this. The carry comes out above the last digit. */
export function decimalAdd(src: number, dst: number, carry: number, bits: number): number {
  let digits = 0;
  for (let shift = 0; shift < bits; shift += 4) {
    const digit = ((src >> shift) & 15) + ((dst >> shift) & 15) + carry;
    carry = digit > 9 ? 1 : 0;
    digits |= ((digit + 6 * carry) & 15) << shift;
  }
  return digits | (carry << bits);
}

function double(mnemonic: string, opcode: number, summary: string, formula: Formula): Operation {
  const stores = mnemonic !== 'cmp' && mnemonic !== 'bit';
  return { mnemonic, opcode, form: 'double', summary, hasByteForm: true, formula, stores };
}

function single(mnemonic: string, opcode: number, summary: string, formula: Formula): Operation {
  const hasByteForm = mnemonic === 'rrc' || mnemonic === 'rra';
  return { mnemonic, opcode, form: 'single', summary, hasByteForm, formula, stores: true };
}

function control(form: 'push' | 'call' | 'reti', opcode: number, summary: string): Operation {
  return { mnemonic: form, opcode, form, summary, hasByteForm: form === 'push' };
}

function jump(mnemonic: string, opcode: number, summary: string, condition: string): Operation {
  return { mnemonic, opcode, form: 'jump', summary, hasByteForm: false, condition };
}

export const OPERATIONS: readonly Operation[] = [
  single('rrc', 0x1000, 'Shifts right; the carry enters at the top', {
    value: '(dst >> 1) | (C << TOP)',
    flags: SHIFT_FLAGS,
  }),
  single('swpb', 0x1080, 'Swaps the two bytes', { value: '(dst >> 8) | (dst << 8)' }),
  single('rra', 0x1100, 'Shifts right and keeps the sign', {
    value: '(dst >> 1) | (dst & (1 << TOP))',
    flags: SHIFT_FLAGS,
  }),
  single('sxt', 0x1180, 'Copies bit 7 into the high byte', {
    value: '(dst << 24) >> 24',
    flags: LOGIC_FLAGS,
  }),
  control('push', 0x1200, 'Lowers SP by 2 and stores the operand there'),
  control('call', 0x1280, 'Pushes the return address and goes to the operand'),
  control('reti', 0x1300, 'Returns from an interrupt: pops SR, then PC'),
  jump('jne', 0x2000, 'Jumps if not equal, or not zero', '!Z'),
  jump('jeq', 0x2400, 'Jumps if equal, or zero', 'Z'),
  jump('jnc', 0x2800, 'Jumps if no carry: lower, unsigned', 'C === 0'),
  jump('jc', 0x2c00, 'Jumps if carry: higher or the same, unsigned', 'C === 1'),
  jump('jn', 0x3000, 'Jumps if negative', 'N === 1'),
  jump('jge', 0x3400, 'Jumps if greater or equal, signed', 'N === V'),
  jump('jl', 0x3800, 'Jumps if less, signed', 'N !== V'),
  jump('jmp', 0x3c00, 'Jumps always', 'true'),
  double('mov', 0x4000, 'Copies the source', { value: 'src' }),
  double('add', 0x5000, 'Adds the source', sum('src', '0')),
  double('addc', 0x6000, 'Adds the source and the carry', sum('src', 'C')),
  double('subc', 0x7000, 'Subtracts the source and the borrow', sum('(src ^ MASK)', 'C')),
  double('sub', 0x8000, 'Subtracts the source; C means no borrow', sum('(src ^ MASK)', '1')),
  double('cmp', 0x9000, 'Sets the flags as SUB would', sum('(src ^ MASK)', '1')),
  double('dadd', 0xa000, 'Adds the source and the carry, in decimal digits', {
    value: 'decimalAdd(src, dst, C, BITS)',
    flags: { C: 'raw >> BITS', V: '0' },
  }),
  double('bit', 0xb000, 'Sets the flags as AND would', { value: 'dst & src', flags: LOGIC_FLAGS }),
  double('bic', 0xc000, 'Clears the bits that are set in the source', { value: 'dst & ~src' }),
  double('bis', 0xd000, 'Sets the bits that are set in the source', { value: 'dst | src' }),
  double('xor', 0xe000, 'Inverts the bits that are set in the source', {
    value: 'dst ^ src',
    flags: { C: NOT_ZERO, V: '(src & dst) >> TOP' },
  }),
  double('and', 0xf000, 'Keeps the bits that are set in the source', {
    value: 'dst & src',
    flags: LOGIC_FLAGS,
  }),
];

/** MOV alone does not read its destination, which matters where a read clears a flag. */
export function readsDestination({ mnemonic }: Operation): boolean {
  return mnemonic !== 'mov';
}

/** Statements that compute `result` from `src` and `dst`, and set the flags that change. */
export function formulaText({ value, flags }: Formula, isByte: boolean): string {
  const bits = isByte ? 8 : 16;
  const flagText = flags ? ` C = ${flags.C}; V = ${flags.V}; ${resultFlagsText(isByte)}` : '';
  return `const raw = ${value}, result = raw & MASK;${flagText}`
    .replaceAll('BITS', String(bits))
    .replaceAll('TOP', String(bits - 1))
    .replaceAll('MASK', String(2 ** bits - 1));
}

export const JUMP_ALIASES: Readonly<Record<string, string>> = {
  jnz: 'jne',
  jz: 'jeq',
  jlo: 'jnc',
  jhs: 'jc',
};

/** A shorthand for a double-operand instruction. `_` stands for its one operand, if it has one. */
export interface Emulation {
  readonly mnemonic: string;
  readonly operation: string;
  /** A number is a generated constant. */
  readonly source: number | '_' | '@sp+';
  readonly destination: '_' | 'pc' | 'sr' | 'r3';
  readonly summary: string;
}

/** The most specific first, for the disassembler. */
export const EMULATIONS: readonly Emulation[] = (
  [
    ['nop', 'mov', 0, 'r3', 'Does nothing for one cycle'],
    ['ret', 'mov', '@sp+', 'pc', 'Returns from a call'],
    ['clrc', 'bic', C, 'sr', 'Clears the carry flag'],
    ['clrz', 'bic', Z, 'sr', 'Clears the zero flag'],
    ['clrn', 'bic', N, 'sr', 'Clears the negative flag'],
    ['dint', 'bic', GIE, 'sr', 'Disables interrupts, one instruction later'],
    ['setc', 'bis', C, 'sr', 'Sets the carry flag'],
    ['setz', 'bis', Z, 'sr', 'Sets the zero flag'],
    ['setn', 'bis', N, 'sr', 'Sets the negative flag'],
    ['eint', 'bis', GIE, 'sr', 'Enables interrupts, one instruction later'],
    ['br', 'mov', '_', 'pc', 'Goes to any address'],
    ['pop', 'mov', '@sp+', '_', 'Takes the top of the stack and raises SP by 2'],
    ['clr', 'mov', 0, '_', 'Sets to zero'],
    ['inc', 'add', 1, '_', 'Adds 1'],
    ['incd', 'add', 2, '_', 'Adds 2'],
    ['dec', 'sub', 1, '_', 'Subtracts 1'],
    ['decd', 'sub', 2, '_', 'Subtracts 2'],
    ['adc', 'addc', 0, '_', 'Adds the carry'],
    ['dadc', 'dadd', 0, '_', 'Adds the carry, in decimal digits'],
    ['sbc', 'subc', 0, '_', 'Subtracts the borrow'],
    ['inv', 'xor', -1, '_', 'Inverts every bit'],
    ['tst', 'cmp', 0, '_', 'Compares with zero'],
    ['rla', 'add', '_', '_', 'Shifts left'],
    ['rlc', 'addc', '_', '_', 'Shifts left; the carry enters at the bottom'],
  ] as const
).map(([mnemonic, operation, source, destination, summary]) => {
  return { mnemonic, operation, source, destination, summary };
});

/** Table 3-2: the constants that R2 and R3 generate, with the As that selects each. */
export const GENERATED_CONSTANTS = [
  { value: 0, register: 3, as: 0 },
  { value: 1, register: 3, as: 1 },
  { value: 2, register: 3, as: 2 },
  { value: 0xffff, register: 3, as: 3 },
  { value: 4, register: 2, as: 2 },
  { value: 8, register: 2, as: 3 },
] as const;

export type Mode =
  | 'register'
  | 'constant'
  | 'indirect'
  | 'autoincrement'
  | 'immediate'
  | 'indexed'
  | 'symbolic'
  | 'absolute';

interface Cycles {
  readonly toRegister: number;
  readonly toPc: number;
  readonly toMemory: number;
  readonly single: number;
  readonly push: number;
  readonly call: number;
}

const FROM_REGISTER = { toRegister: 1, toPc: 2, toMemory: 4, single: 1, push: 3, call: 4 };
const FROM_ADDRESS = { toRegister: 3, toPc: 3, toMemory: 6, single: 4, push: 5, call: 5 };

/** Tables 3-15 and 3-16, by the first operand's mode. A generated constant costs as a register. */
export const CYCLES: Readonly<Record<Mode, Cycles>> = {
  register: FROM_REGISTER,
  constant: FROM_REGISTER,
  indirect: { toRegister: 2, toPc: 2, toMemory: 5, single: 3, push: 4, call: 4 },
  autoincrement: { toRegister: 2, toPc: 3, toMemory: 5, single: 3, push: 5, call: 5 },
  immediate: { toRegister: 2, toPc: 3, toMemory: 5, single: 3, push: 4, call: 5 },
  indexed: FROM_ADDRESS,
  symbolic: FROM_ADDRESS,
  absolute: FROM_ADDRESS,
};

export const JUMP_CYCLES = 2;
export const RETI_CYCLES = 5;
export const INTERRUPT_CYCLES = 6;
export const RESET_CYCLES = 4;
