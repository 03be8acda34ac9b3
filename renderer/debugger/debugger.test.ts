import { expect, it } from 'vitest';
import { moved, toggled, withTarget } from './breakpoint-list.ts';
import { fileFor, lapText } from './figures.ts';
import { memoryRows } from './panes/memory-rows.ts';
import { changedKeys, LastStop } from './stops.ts';

const [AT_LINE] = toggled([], 'u1', { file: 'a.c', line: 3 });

it('a breakpoint comes off where it is shown, by its line or by its address', () => {
  const placed = [
    { breakpoint: AT_LINE, status: { source: { file: 'a.c', line: 5 }, addresses: [0x1100] } },
  ];
  expect(toggled(placed, 'u1', { file: 'a.c', line: 5 })).toEqual([]);
  expect(toggled(placed, 'u1', 0x1100)).toEqual([]);
  expect(toggled(placed, 'u2', 0x1100)).toMatchObject([
    AT_LINE,
    { on: 'address', target: '0x1100' },
  ]);
});

it('a watchpoint is not added twice', () => {
  expect(withTarget(withTarget([], 'u1', 'write', 'x'), 'u1', 'write', 'x')).toHaveLength(1);
});

it('breakpoints follow an edit of their own file only', () => {
  const list = [AT_LINE];
  expect(moved(list, 'a.c', (line) => line + 2)).toMatchObject([{ line: 5 }]);
  expect(moved(list, 'b.c', (line) => line + 2)).toBe(list);
  expect(moved(list, 'a.c', (line) => line)).toBe(list);
});

it('a reading is compared with the stop before, however often it is looked at', () => {
  const lastStop = new LastStop();
  const looks = [
    [1, 'a'],
    [undefined, 'b'],
    [2, 'c'],
    [2, 'd'],
    [3, 'e'],
  ];
  expect(looks.map(([seconds, reading]) => lastStop.before(seconds, reading))).toEqual([
    'a',
    undefined,
    'a',
    'a',
    'd',
  ]);
});

it('what has only just come into sight has not changed', () => {
  const [before, now] = [
    { a: 1, b: 2 },
    { a: 1, b: 3, c: 4 },
  ].map((it) => new Map(Object.entries(it)));
  expect([...changedKeys(before, now)]).toEqual(['b']);
});

it('the stopwatch counts both ways', () => {
  const [from, to] = [
    { cycles: 100, seconds: 0.1 },
    { cycles: 2100, seconds: 0.10025 },
  ];
  expect([lapText(from, to), lapText(to, from)]).toEqual([
    '2,000 cycles, 250 µs',
    '-2,000 cycles, -250 µs',
  ]);
});

it("a source is found by its name, whatever another computer's path", () => {
  expect(fileFor('C:/work/Main.c', ['util.c', 'src/main.c'])).toBe('src/main.c');
  expect(fileFor('domain.c', ['main.c'])).toBeUndefined();
});

it('memory is shown in little-endian words, with gaps', () => {
  const cells = [
    { at: 0x9fe, value: 0x0041 },
    { at: 0xa00, value: undefined },
  ];
  expect(memoryRows(0x9fe, [0x41, 0, -1, -1], 2)).toEqual([
    { address: 0x9fe, cells, text: 'A···' },
  ]);
});

it('a lap over the programming of a chip has no negative count of cycles', () => {
  expect(lapText({ cycles: 9000, seconds: 1 }, { cycles: 20, seconds: 3 })).toBe('2 s');
});
