import { expect, test } from 'vitest';
import { described, look } from '../../../tests/support/bench-drawing.ts';
import { schematicOf } from './schematic.ts';
import { joinTouching } from './touching.ts';

/** A resistor is four steps from tip to tip. */
const row = (...xs) =>
  described({ parts: xs.map((x, index) => ({ id: `r${index}`, type: 'resistor', at: [x, 0] })) });

test('a part that is put down tip to tip with another is wired to it, and no other part is', () => {
  expect(joinTouching(row(0, 4, 8), ['part r2'], look).wires).toEqual([['r1:b', 'r2:a']]);
});

test('a part that is put on top of another is not wired to it', () => {
  expect(joinTouching(row(0, 0), ['part r1'], look).wires).toEqual([]);
});

test('tips that touch are marked until they are joined', () => {
  expect(schematicOf(row(0, 4), look).gaps).toMatchObject([{ x: 40, y: 0 }]);
  expect(schematicOf(joinTouching(row(0, 4), ['part r1'], look), look).gaps).toEqual([]);
});
