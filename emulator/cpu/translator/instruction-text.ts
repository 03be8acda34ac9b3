/**
 * One instruction as JavaScript. Registers are the locals r1 to r15. The text holds decoded numbers
 * only. It touches plain memory and direct registers alone: where it would do anything else, it
 * leaves before it has changed a thing, and the interpreter does that instruction.
 */

import type { Bus } from '../../bus/bus.ts';
import { PAGE_SHIFT, READABLE, WRITABLE } from '../../bus/memory.ts';
import { PERIPHERALS_END } from '../../bus/register-file.ts';
import { incrementOf, isIllegal, isInMemory, loadsSp, nextAddress, storesTo } from '../decode.ts';
import type { Instruction, Operand } from '../decode.ts';
import { PACK_FLAGS, UNPACK_FLAGS } from '../flag-text.ts';
import { formulaText, readsDestination } from '../instruction-set.ts';
import { C, CG, GIE, LOW_POWER_BITS, PC, SP, SR, writableBits } from '../registers.ts';

function isFixed({ mode }: Operand): boolean {
  return mode === 'absolute' || mode === 'symbolic';
}

function isPeripheral(operand: Operand): boolean {
  return isFixed(operand) && operand.value < PERIPHERALS_END;
}

/** MOV, BIC or BIS, unless it is plainly a change of the low-power mode. */
function suitsSr({ operation, source, isByte }: Instruction): boolean {
  const isNumber = source.mode === 'constant' || source.mode === 'immediate';
  return !isByte && !operation?.formula?.flags && !(isNumber && source.value & LOW_POWER_BITS);
}

/** CLRC or SETC. */
function setsOnlyCarry({ operation, source, isByte }: Instruction): boolean {
  const isBitOperation = operation?.mnemonic === 'bic' || operation?.mnemonic === 'bis';
  return isBitOperation && !isByte && source.mode === 'constant' && source.value === C;
}

function destinationAccess({ operation }: Instruction): number {
  return operation?.stores ? WRITABLE : READABLE;
}

export function canTranslate(instruction: Instruction, bus: Bus): boolean {
  const { operation, source, destination, isByte } = instruction;
  if (operation === null || isIllegal(instruction) || operation.form === 'reti') return false;
  if (operation.form === 'jump') return true;
  if (loadsSp(instruction)) return false;
  if (storesTo(instruction, SR) && !suitsSr(instruction)) return false;
  if (source.mode === 'indirect' && source.register === PC) return false;
  const usesStack = operation.form === 'push' || operation.form === 'call';
  if (usesStack && source.register === SP) return false;
  const isPlain = (operand: Operand, access: number) => {
    if (isPeripheral(operand)) return !isByte && bus.directAt(operand.value & ~1) !== undefined;
    return !isFixed(operand) || (bus.memory.pages[operand.value >> PAGE_SHIFT] & access) !== 0;
  };
  return isPlain(source, READABLE) && isPlain(destination, destinationAccess(instruction));
}

/** The general registers that the text of an instruction may name. */
export function registersOf({ operation, source, destination }: Instruction): number[] {
  const usesStack = operation?.form === 'push' || operation?.form === 'call';
  const named = [source.register, destination.register, usesStack ? SP : CG];
  return named.filter((register) => register === SP || register > CG);
}

/** The addresses of the direct registers that its text names, each as `io` and that number. */
export function directAddressesOf({ operation, source, destination }: Instruction): number[] {
  const operands = operation?.form === 'jump' ? [] : [source, destination];
  return operands.filter(isPeripheral).map(({ value }) => value & ~1);
}

/**
 * The statements for any instruction but a jump. One that changes PC leaves it in `pc`. `leave` is
 * the statement that hands it over to the interpreter, and `endTick` gives the tick at its end.
 */
export function instructionText(instruction: Instruction, leave = '', endTick = ''): string {
  const { operation, source, destination, isByte } = instruction;
  const isToSr = storesTo(instruction, SR);
  if (isToSr && setsOnlyCarry(instruction)) return `C = ${operation?.mnemonic === 'bis' ? 1 : 0};`;

  const checks: string[] = [];
  const mask = isByte ? 0xff : 0xffff;
  const step = source.mode === 'autoincrement' ? incrementOf(instruction) : 0;
  const increment = step ? `r${source.register} = (from + ${step}) & 65535;` : '';

  const cellAt = (name: string, address: string, access: number) => {
    checks.push(`const ${name} = ${address};`);
    checks.push(`if ((pages[${name} >> ${PAGE_SHIFT}] & ${access}) === 0) ${leave}`);
    return isByte ? `bytes[${name}]` : `words[${name} >> 1]`;
  };

  /** An expression for an operand's value. For one in plain memory it can be assigned to. */
  const place = (operand: Operand, name: string, access: number, pc: number, moved = 0) => {
    const { mode, register, value } = operand;
    if (isPeripheral(operand)) return `io${value & ~1}.read()`;
    if (isFixed(operand)) return isByte ? `bytes[${value}]` : `words[${value >> 1}]`;
    const contents = registerText(register, pc);
    if (mode === 'register') return isByte ? `(${contents} & 255)` : contents;
    if (!isInMemory(operand)) return String(value & mask);
    const offset = value + moved;
    return cellAt(name, offset ? `(${contents} + ${offset}) & 65535` : contents, access);
  };

  const next = nextAddress(instruction);
  const isSingle = operation?.form === 'single';
  const afterFirstWord = (instruction.address + 2) & 0xffff;
  const from = place(source, 'from', isSingle ? WRITABLE : READABLE, afterFirstWord);

  if (!operation?.formula) {
    const top = cellAt('top', '(r1 - 2) & 65535', WRITABLE);
    checks.push(`if (top < stackFloor) ${leave}`);
    const store =
      operation?.form === 'call' ? `${top} = ${next}; pc = src & 65534;` : `${top} = src;`;
    return [...checks, `const src = ${from};`, increment, 'r1 = top;', store].join(' ');
  }

  const moved = destination.register === source.register ? step : 0;
  const to = isSingle
    ? from
    : place(destination, 'to', destinationAccess(instruction), next, moved);
  const src = isSingle ? '' : `const src = ${from};`;
  const dst = readsDestination(operation) ? `const dst = ${to};` : '';
  const formula = formulaText(operation.formula, isByte);
  if (isToSr) return [...checks, src, dst, formula, srText(leave), increment].join(' ');

  let store = operation.stores ? storeText(destination, to) : '';
  if (store && isPeripheral(destination)) {
    const io = `io${destination.value & ~1}`;
    checks.push(`if (!${io}.canWrite()) ${leave}`);
    store = `${io}.write(result, ${endTick});`;
  }
  return [...checks, src, increment, dst, formula, store].join(' ');
}

/** To stop a clock, or to let in a request that waits, is the interpreter's work. */
function srText(leave: string): string {
  const letsIn = `((result & ${GIE}) !== 0 && interrupts.isAnyRequested)`;
  return `if (((result ^ sr) & ${LOW_POWER_BITS}) !== 0 || ${letsIn}) ${leave}
    sr = result & ${writableBits(SR)}; ${UNPACK_FLAGS}`;
}

function registerText(register: number, pc: number): string {
  if (register === PC) return String(pc);
  if (register === SR) return `(${PACK_FLAGS})`;
  return register === CG ? '0' : `r${register}`;
}

function storeText(destination: Operand, cell: string): string {
  const { mode, register } = destination;
  if (isInMemory(destination)) return `${cell} = result;`;
  if (mode !== 'register' || register === CG) return '';
  const target = register === PC ? 'pc' : `r${register}`;
  return register > CG ? `${target} = result;` : `${target} = result & ${writableBits(register)};`;
}
