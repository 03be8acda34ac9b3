import { range } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Timeline } from '../../emulator/time/timeline.ts';
import { pulses } from '../../tests/instruments/signals.ts';
import { TraceMemory } from '../traces/trace-memory.ts';
import { laneOf } from './lanes.ts';
import { HIGH, LOW } from './messages.ts';

const BUSY = LOW | HIGH;

test('every edge marks its column, and any other column has its level unless amid busy ones', () => {
  const gaps = fc.array(fc.constantFrom(1e-7, 0.31, 0.47, 0.53, 0.71, 2.3, 9.7), {
    minLength: 100,
    maxLength: 300,
  });
  const property = fc.property(gaps, (lengths) => {
    let now = 0.0137;
    const edges = lengths.slice(lengths.length % 2).map((length) => (now += length));
    const list = edges.flatMap((time, at) => (at % 2 ? [] : [[time, edges[at + 1] - time]]));
    const lane = laneOf(pulses(list, 4000), 1.65, { from: 0, to: 200 }, 4000, 200);
    const busy = new Set(edges.map(Math.floor));
    const isWrong = (levels, column) => {
      if (busy.has(column)) return levels !== BUSY;
      if (levels === BUSY) return ![1, 2, 3].some((step) => busy.has(column + step));
      return levels !== (edges.filter((time) => time < column).length % 2 ? HIGH : LOW);
    };
    expect(lane.findIndex(isWrong)).toBe(-1);
  });
  fc.assert(property, { seed: 430, numRuns: 100 });
});

test('a lane is empty before its recording and after its capture', () => {
  const lane = laneOf(pulses([[1.5, 9]], 20), 1.65, { from: -2, to: 6 }, 3.5, 8);
  expect([...lane]).toEqual([0, 0, LOW, BUSY, HIGH, HIGH, 0, 0]);
});

test('a pause amid many chunks of dense traffic shows, and so does a level that only trembles', () => {
  const timeline = new Timeline();
  const trace = new TraceMemory(timeline, Infinity).open('line');
  // There are 10,000 changes in a column. They stop for columns 40 to 49, and stay low in 70 to 79.
  for (let change = 0; change < 1e6; change++) {
    timeline.now = change / 1e4;
    const decade = Math.floor(timeline.now / 10);
    trace.hold(decade === 4 ? 0 : (change % 2) * (decade === 7 ? 0.1 : 3.3));
  }
  const lane = laneOf(trace, 1.65, { from: 0.5, to: 99.5 }, 100, 99);
  const quiet = [...lane.keys()].filter((column) => lane[column] !== BUSY);
  expect(quiet).toEqual([...range(40, 49), ...range(70, 79)]);
});
