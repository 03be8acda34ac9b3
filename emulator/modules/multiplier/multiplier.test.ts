import fc from 'fast-check';
import { expect, test } from 'vitest';
import { program, Rig } from '../../../tests/support/rig.ts';

const results = (rig) => ['SUMEXT', 'RESHI', 'RESLO'].map((name) => rig.read(name));

function after(lines) {
  const rig = new Rig({ source: program(lines) });
  rig.runTo('done');
  return rig;
}

test.each([
  ['MPY', false, false],
  ['MPYS', true, false],
  ['MAC', false, true],
  ['MACS', true, true],
])('%s agrees with exact arithmetic', (register, isSigned, accumulates) => {
  const rig = new Rig();
  const word = fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 1, 0x7fff, 0x8000, 0xffff));
  const operand = (value) => (isSigned ? BigInt.asIntN(16, BigInt(value)) : BigInt(value));
  const check = (op1, op2, high, low) => {
    rig.write('RESHI', high);
    rig.write('RESLO', low);
    rig.write(register, op1);
    rig.write('OP2', op2);
    const before = accumulates ? (BigInt(high) << 16n) + BigInt(low) : 0n;
    const sum = before + operand(op1) * operand(op2);
    const extended = isSigned ? BigInt.asIntN(32, sum) : sum;
    const words = [32n, 16n, 0n].map((shift) => Number((extended >> shift) & 0xffffn));
    expect(results(rig)).toEqual(words);
  };
  fc.assert(fc.property(word, word, word, word, check), { seed: 7, numRuns: 200 });
});

test('after a MACS overflow SUMEXT is FFFFh, and after an underflow 0', () => {
  const sum = (high, low, op2) =>
    after(`mov #${high}, &RESHI\n mov #${low}, &RESLO\n mov #1, &MACS\n mov #${op2}, &OP2`);
  expect(results(sum(0x7fff, 0xffff, 1))).toEqual([0xffff, 0x8000, 0]);
  expect(results(sum(0x8000, 0, -1))).toEqual([0, 0x7fff, 0xffff]);
});

test('only OP2 starts an operation, and the first operand and its mode stay for the next', () => {
  const rig = after('mov #3, &MAC\n mov #5, &OP2\n mov #7, &OP2\n mov #9, &MPY');
  expect(results(rig)).toEqual([0, 0, 36]);
  expect(['MPY', 'MPYS', 'MAC', 'MACS', 'OP2'].map((name) => rig.read(name))).toEqual([
    9, 9, 9, 9, 7,
  ]);
});

test('a byte operand has a high byte of 0, until SXT extends its sign', () => {
  const bytes = 'mov #-1, &MPYS\n mov.b #0FEh, &0132h\n mov.b #0FDh, &0138h';
  expect(results(after(bytes))).toEqual([0, 0, 254 * 253]);
  expect(results(after(`${bytes}\n sxt &MPYS\n sxt &OP2`))).toEqual([0, 0, 6]);
});

test('SUMEXT cannot be written', () => {
  expect(after('mov #5, &013Eh').read('SUMEXT')).toBe(0);
});

test.each([
  ['mov &RESLO, r4', 42, []],
  ['mov 0(r5), r4', 42, []],
  ['nop\n mov @r5+, r4', 42, []],
  ['add @r6, &RESLO\n mov &RESLO, r4', 42, []],
  ['mov @r5, r4', 99, ['multiplier-not-ready']],
  ['mov @r5+, &202h\n mov &202h, r4', 99, ['multiplier-not-ready']],
])('straight after OP2, %j gets %d', (lines, value, diagnostics) => {
  const setUp = 'mov #RESLO, r5\n mov #200h, r6\n mov #99, &RESLO\n mov #6, &MPY\n mov #7, &OP2';
  const rig = after(`${setUp}\n ${lines}`);
  expect([rig.chip.registers[4], rig.diagnostics]).toEqual([value, diagnostics]);
});

test('no reset touches it', () => {
  const rig = new Rig();
  rig.write('MPY', 6);
  rig.write('OP2', 7);
  rig.drive('RST', 0);
  expect([rig.peek('MPY'), rig.peek('OP2'), rig.peek('RESLO')]).toEqual([6, 7, 42]);
});

test('on a real part its results are random at first, by the seed', () => {
  const atFirst = (seed) => results(new Rig({ realPart: true, seed }));
  expect(atFirst(1)).toEqual(atFirst(1));
  expect(atFirst(1)).not.toEqual(atFirst(2));
});

test('a hot loop accumulates its products, and the DMA still hears each once it listens', () => {
  const rig = after(`
      clr &RESLO
      clr &RESHI
      call #squares
      mov &RESLO, &0200h
      mov &RESHI, &0202h
      mov #DMA0TSEL_11, &DMACTL0
      mov #RESLO, &DMA0SA
      mov #0204h, &DMA0DA
      mov #2000, &DMA0SZ
      mov #DMAEN, &DMA0CTL
      call #squares
      jmp done
    squares: mov #1000, r4
    next: mov r4, &MAC
      mov r4, &OP2
      dec r4
      jnz next
      ret`);
  expect(rig.peek(0x200) + 0x10000 * rig.peek(0x202)).toBe((1000 * 1001 * 2001) / 6);
  expect(rig.peek('DMA0SZ')).toBe(1000);
});
