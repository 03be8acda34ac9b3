import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../projects/limits.ts';
import { described, look } from '../../../tests/support/bench-drawing.ts';
import { DENSE_BENCHES } from '../../../tests/support/dense-benches.ts';
import { crossingsIn, expectTidy } from '../../../tests/support/tidiness.ts';
import { distance } from '../geometry.ts';
import { schematicOf } from '../schematic/schematic.ts';
import { layOut, withoutPlaces } from './auto-layout.ts';

const resistor = (id, at) => ({ id, type: 'resistor', at });

const SHIPPED = ['examples', 'labs'].flatMap((shelf) =>
  readdirSync(`projects/${shelf}`)
    .filter((name) => !name.includes('.'))
    .map((name) => `projects/${shelf}/${name}/bench.json`),
);

// A tap on one of four parallel wires crosses those outside it: 0 + 1 + 2 + 3 for the keypad's
// pull-ups, and 2 + 0 for the analyzer's leads. The others can be drawn with no crossing.
test.each([
  ['an LCD and a keypad', 6],
  ['a multiplexed display', 0],
  ['an R-2R ladder', 0],
  ['an op-amp stage', 0],
  ['two chips', 2],
  ['a row of LEDs', 0],
])('%s gets at most two crossings more than the %i of a drawing by hand', (name, byHand) => {
  const laidOut = layOut(described(DENSE_BENCHES[name]), look);
  expectTidy(laidOut);
  expect(crossingsIn(laidOut)).toBeLessThanOrEqual(byHand + 2);
});

test.each(SHIPPED)('%s is tidy as it is, and without its places', (path) => {
  const shipped = described(JSON.parse(readFileSync(path, 'utf8')));
  expectTidy(shipped);
  const anew = layOut(withoutPlaces(shipped), look);
  expectTidy(anew);
  expect(crossingsIn(anew)).toBeLessThanOrEqual(crossingsIn(shipped) + 2);
});

test('a bench is laid out the same way each time', () => {
  const bench = described(DENSE_BENCHES['two chips']);
  expect(layOut(bench, look)).toEqual(layOut(bench, look));
});

test('the automatic layout moves no part that has a place, and puts a new one near its pin', () => {
  const parts = [resistor('r1', [30, 30]), { id: 'r2', type: 'resistor' }];
  const placed = layOut(described({ parts, wires: [['r1:b', 'r2:a']] }), look);
  const { anchors } = schematicOf(placed, look);
  expect(placed.parts[0].at).toEqual([30, 30]);
  expect(distance(anchors.get('r1:b'), anchors.get('r2:a'))).toBeLessThanOrEqual(40);
});

test('the most parts that a bench may have all get places of their own', () => {
  const parts = Array.from({ length: LIMITS.parts }, (_, index) => ({
    id: `r${index}`,
    type: 'resistor',
  }));
  expectTidy(layOut(described({ parts }), look));
});

test('any set of loads on a chip is laid out tidily', () => {
  const pins = fc.uniqueArray(fc.integer({ min: 8, max: 55 }), { minLength: 1, maxLength: 8 });
  const property = fc.property(pins, (numbers) => {
    const loads = numbers.map((number) => ({ id: `r${number}`, type: 'resistor' }));
    const wires = numbers.flatMap((number) => [
      [`u1:P${number >> 3}.${number & 7}`, `r${number}:a`],
      [`r${number}:b`, 'GND'],
    ]);
    expectTidy(layOut(described({ parts: [{ id: 'u1', type: 'msp430' }, ...loads], wires }), look));
  });
  fc.assert(property, { seed: 430, numRuns: 8 });
});
