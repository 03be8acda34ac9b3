/** The reference CPU: one instruction at a time, in the plainest way. */

import type { Bus } from '../bus/bus.ts';
import { incrementOf, isInMemory, nextAddress } from './decode.ts';
import type { Instruction, Operand } from './decode.ts';
import { conditionText, PACK_FLAGS, UNPACK_FLAGS } from './flag-text.ts';
import { decimalAdd, formulaText, readsDestination, type Operation } from './instruction-set.ts';
import { PC, SP, SR, writableBits } from './registers.ts';

/** Gives the result, with the new SR in the upper 16 bits. A jump's gives 1 if it is taken. */
type Calculation = (src: number, dst: number, sr: number) => number;

/** An instruction with its formula compiled. */
export interface Executable extends Instruction {
  readonly calculate: Calculation;
  readonly readsDestination: boolean;
}

function calculationText({ formula, condition }: Operation, isByte: boolean): string {
  if (condition) return `return ${conditionText(condition)} ? 1 : 0;`;
  if (!formula) return 'return 0;';
  return `${formulaText(formula, isByte)} return result | ((${PACK_FLAGS}) << 16);`;
}

const calculations = new Map<number, Calculation>();

function calculationFor(operation: Operation, isByte: boolean): Calculation {
  const key = operation.opcode + Number(isByte);
  let calculation = calculations.get(key);
  if (!calculation) {
    const text = `return (src, dst, sr) => { let ${UNPACK_FLAGS} ${calculationText(operation, isByte)} };`;
    calculation = new Function('decimalAdd', text)(decimalAdd) as Calculation;
    calculations.set(key, calculation);
  }
  return calculation;
}

export function prepare(instruction: Instruction): Executable {
  const { address, word, operation, isByte, source, destination, length, cycles } = instruction;
  return {
    address,
    word,
    operation,
    isByte,
    source,
    destination,
    length,
    cycles,
    calculate: operation ? calculationFor(operation, isByte) : () => 0,
    readsDestination: operation !== null && readsDestination(operation),
  };
}

const WRITABLE_BITS = Int32Array.from({ length: 16 }, (_, register) => writableBits(register));

export class Interpreter {
  private readonly registers: Int32Array;
  private readonly bus: Pick<Bus, 'read' | 'write' | 'push'>;

  constructor(registers: Int32Array, bus: Interpreter['bus']) {
    this.registers = registers;
    this.bus = bus;
  }

  execute(instruction: Executable): void {
    const { registers } = this;
    const { operation, source, isByte } = instruction;
    const next = nextAddress(instruction);
    // As a source, PC has moved past the instruction's first word and no further.
    registers[PC] = (instruction.address + 2) & 0xffff;
    switch (operation?.form) {
      case 'double': {
        const src = this.readSource(instruction, this.locateSource(instruction));
        registers[PC] = next;
        const address = this.addressOf(instruction.destination);
        const dst = instruction.readsDestination
          ? this.read(instruction.destination, address, isByte)
          : 0;
        this.finish(instruction, address, instruction.calculate(src, dst, registers[SR]));
        return;
      }
      case 'single': {
        const address = this.locateSource(instruction);
        const dst = this.readSource(instruction, address);
        registers[PC] = next;
        this.finish(instruction, address, instruction.calculate(0, dst, registers[SR]));
        return;
      }
      case 'jump':
        registers[PC] = instruction.calculate(0, 0, registers[SR]) ? source.value : next;
        return;
      case 'push':
      case 'call': {
        // SP drops before the operand is located, in CALL as in PUSH.
        this.lowerSp();
        const top = registers[SP];
        const value = this.readSource(instruction, this.locateSource(instruction));
        const isCall = operation.form === 'call';
        this.bus.push(top, isCall ? next : value, isByte);
        registers[PC] = isCall ? value & WRITABLE_BITS[PC] : next;
        return;
      }
      case 'reti':
        registers[SR] = this.pop() & WRITABLE_BITS[SR];
        registers[PC] = this.pop() & WRITABLE_BITS[PC];
        return;
    }
  }

  push(value: number): void {
    this.lowerSp();
    this.bus.push(this.registers[SP], value, false);
  }

  private pop(): number {
    const value = this.bus.read(this.registers[SP], false);
    this.registers[SP] = (this.registers[SP] + 2) & 0xffff;
    return value;
  }

  private lowerSp(): void {
    this.registers[SP] = (this.registers[SP] - 2) & 0xffff;
  }

  /** The first operand's address. @Rn+ moves on here, so the destination sees the new value. */
  private locateSource(instruction: Instruction): number {
    const { source } = instruction;
    const address = this.addressOf(source);
    if (source.mode === 'autoincrement') {
      this.registers[source.register] = (address + incrementOf(instruction)) & 0xffff;
    }
    return address;
  }

  private readSource({ source, isByte }: Instruction, address: number): number {
    return this.read(source, address, isByte);
  }

  /** Meaningless for an operand that is not in memory. */
  private addressOf({ mode, register, value }: Operand): number {
    if (mode === 'absolute' || mode === 'symbolic') return value;
    return (this.registers[register] + value) & 0xffff;
  }

  private read(operand: Operand, address: number, isByte: boolean): number {
    if (isInMemory(operand)) return this.bus.read(address, isByte);
    const value = operand.mode === 'register' ? this.registers[operand.register] : operand.value;
    return isByte ? value & 0xff : value;
  }

  /** A result stored in SR wins over the flags. */
  private finish(instruction: Instruction, address: number, outcome: number): void {
    const { operation, destination, isByte } = instruction;
    const result = outcome & 0xffff;
    this.registers[SR] = outcome >> 16;
    if (!operation?.stores) return;
    if (destination.mode === 'register') {
      this.registers[destination.register] = result & WRITABLE_BITS[destination.register];
    } else if (isInMemory(destination)) {
      this.bus.write(address, result, isByte);
    }
  }
}
