import { expect, test } from 'vitest';
import { described, look } from '../../../tests/support/bench-drawing.ts';
import { crossingsIn, expectTidy } from '../../../tests/support/tidiness.ts';
import { overlap } from '../geometry.ts';
import { schematicOf } from './schematic.ts';

const resistor = (id, at, rotation = 0) => ({ id, type: 'resistor', at, rotation });

test('pins that face each other get a straight wire', () => {
  const parts = [resistor('r1', [0, 0]), resistor('r2', [10, 0])];
  const { wires } = schematicOf(described({ parts, wires: [['r1:b', 'r2:a']] }), look);
  expect(wires[0].path).toEqual([
    { x: 40, y: 0 },
    { x: 160, y: 0 },
  ]);
});

test('a wire goes around a part that is in its way', () => {
  const parts = [resistor('r1', [0, 0]), resistor('r2', [20, 0]), resistor('r3', [10, 0], 90)];
  expectTidy(described({ parts, wires: [['r1:b', 'r2:a']] }));
});

test('a net has a dot where it branches, and none where two nets cross', () => {
  const parts = [
    resistor('w', [-8, 0]),
    resistor('e', [8, 0]),
    resistor('n', [0, -8], 90),
    resistor('s', [0, 8], 90),
  ];
  const dotsOf = (second) =>
    schematicOf(described({ parts, wires: [['w:b', 'e:a'], second] }), look).dots;
  expect(dotsOf(['n:b', 's:a'])).toEqual([]);
  expect(dotsOf(['n:b', 'e:a'])).toEqual([{ x: 0, y: 0 }]);
});

test('a rail or a label is a tag at the terminal, and no wire', () => {
  const bench = {
    parts: [resistor('r1', [0, 0])],
    nets: ['OUT'],
    wires: [
      ['r1:a', 'VCC'],
      ['OUT', 'r1:b'],
    ],
  };
  const { wires, tags } = schematicOf(described(bench), look);
  expect(wires).toEqual([]);
  expect(tags.map(({ shapes }) => shapes.at(-1).text)).toEqual(['VCC', 'OUT']);
});

test('a bundle of leads is drawn whole if its way is clear, and else as a tag at each end', () => {
  const colored = {
    ...look,
    leadInk: (type) => (type === 'logic-analyzer' ? '#123456' : undefined),
  };
  const wires = Array.from({ length: 8 }, (_, bit) => [`u1:P1.${bit}`, `logic:d${bit}`]);
  const parts = [
    { id: 'u1', type: 'msp430', at: [0, 0] },
    { id: 'logic', type: 'logic-analyzer', at: [30, 2] },
  ];
  expect(schematicOf(described({ parts, wires }), colored).wires).toHaveLength(8);
  const crowded = schematicOf(
    described({ parts: [...parts, resistor('r1', [15, 5])], wires }),
    colored,
  );
  expect(crowded.wires).toEqual([]);
  expect(crowded.tags.slice(0, 2).map(({ shapes }) => shapes.at(-1).text)).toEqual([
    'u1:P1.0',
    'D0',
  ]);

  // With the instrument close by, the two tags of a lead would lie on each other.
  for (let x = 8; x < 24; x++) {
    const near = [parts[0], { ...parts[1], at: [x, 2] }];
    const more = [...wires, ['u1:P4.0', 'logic:d8']];
    const { tags } = schematicOf(described({ parts: near, wires: more }), colored);
    for (const one of tags) {
      const twin = tags.find((other) => other !== one && other.wire === one.wire);
      expect(overlap(one.box, twin.box)).toBe(false);
    }
  }
});

test('parts that are a million steps apart still get their wire', () => {
  const parts = [resistor('r1', [0, 0]), resistor('r2', [1e6, 1e6])];
  expect(
    schematicOf(described({ parts, wires: [['r1:b', 'r2:a']] }), look).wires[0].path,
  ).toHaveLength(3);
});

test.each([5, -5])('a bundle that jogs by %i rows has no crossing', (rows) => {
  const wires = [...'abcdefg'].map((segment, bit) => [`u1:P1.${bit}`, `digit:${segment}`]);
  const parts = [
    { id: 'u1', type: 'msp430', at: [0, 0] },
    { id: 'digit', type: 'seven-segment', at: [22, 2 + rows] },
  ];
  expect(crossingsIn(described({ parts, wires }))).toBe(0);
});

test('resistors on neighbouring rows have labels that keep off each other', () => {
  const stack = [0, 1, 2].map((row) => resistor(`r${row}`, [0, row]));
  const { parts } = schematicOf(described({ parts: stack }), look);
  for (const { label, body, origin } of parts) {
    for (const { x, y } of label.shapes) {
      expect(x < body.left || x > body.right).toBe(true);
      expect(Math.abs(y - origin.y)).toBeLessThan(10);
    }
  }
});
