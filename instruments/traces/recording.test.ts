import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Timeline } from '../../emulator/time/timeline.ts';
import { Formula } from '../circuit/curves/formula.ts';
import { TraceMemory } from './trace-memory.ts';

function recorder(capBytes = Infinity) {
  const timeline = new Timeline();
  const memory = new TraceMemory(timeline, capBytes);
  const trace = memory.open('a');
  const hold = (seconds, volts, onto = trace) => {
    timeline.now = seconds;
    onto.hold(volts);
  };
  return { timeline, memory, trace, hold };
}

/** A level for each whole second, rarely far from zero. */
const levelAt = (second) => ((second * 7919) % 1009 === 0 ? (second % 13) - 6 : (second % 3) / 4);

describe('a trace', () => {
  it('gives the voltage after a step, and NaN outside its time', () => {
    const { trace, hold, timeline } = recorder();
    hold(0, 1);
    hold(1, 2);
    timeline.now = 2;
    expect([-1, 0, 1, 2, 3].map((time) => trace.voltsAt(time))).toEqual([NaN, 1, 2, 2, NaN]);
    expect([...trace.extremes(-1.5, 4.5, 4).max]).toEqual([NaN, 2, 2, NaN]);
  });

  it('forgets what lasted no time, and leaves gaps out of its means', () => {
    const { trace, hold } = recorder();
    hold(0, 1);
    hold(1, 9);
    hold(1, 1);
    hold(2, NaN);
    hold(5, 4);
    hold(6, 4);
    expect(trace.seek(0, 6, 5, 'above')).toBeNull();
    expect(trace.moments(0, 6)).toEqual({ mean: 2, meanSquare: 6 });
    expect([...trace.extremes(0, 6, 3).min]).toEqual([1, NaN, 4]);
  });

  it('agrees with a plain scan of its changes, in any window', () => {
    const { trace, hold } = recorder();
    const count = 20_000;
    for (let second = 0; second <= count; second++) hold(second, levelAt(second));
    const second = fc.integer({ min: 0, max: count - 1 });
    const property = fc.property(second, second, fc.integer({ min: 0, max: 5 }), (a, b, level) => {
      const [from, to] = [Math.min(a, b), Math.max(a, b) + 1];
      const levels = Array.from({ length: to - from }, (_, i) => levelAt(from + i));
      const { min, max } = trace.extremes(from, to, 1);
      expect([min[0], max[0]]).toEqual([Math.min(...levels), Math.max(...levels)]);
      const mean = levels.reduce((sum, volts) => sum + volts) / levels.length;
      expect(trace.moments(from, to).mean).toBeCloseTo(mean, 10);
      const first = levels.findIndex((volts) => volts > level);
      const last = levels.findLastIndex((volts) => volts < -level);
      expect(trace.seek(from, to - 0.5, level, 'above')).toBe(first < 0 ? null : from + first);
      const end = Math.min(to - 0.5, from + last + 1);
      expect(trace.seek(to - 0.5, from, -level, 'below')).toEqual(
        last < 0 ? null : expect.closeTo(end, 9),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it('agrees with close sampling of a formula', () => {
    const number = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
    const term = fc.tuple(
      number(-9, 0),
      fc.oneof(fc.constant(0), number(1, 60)),
      number(-2, 2),
      number(-2, 2),
    );
    const property = fc.property(
      number(-1, 1),
      fc.array(term, { minLength: 1, maxLength: 3 }),
      (slope, terms) => {
        const { trace, timeline } = recorder();
        const formula = Object.assign(new Formula().begin(0, 0.5), { slope });
        for (const [rate, omega, real, imaginary] of terms)
          formula.addTerm(rate, omega, real, omega && imaginary);
        trace.follow(formula);
        timeline.now = 1;
        const count = 20_000;
        const samples = Array.from({ length: count }, (_, i) => formula.voltsAt((i + 0.5) / count));
        const top = Math.max(...samples);
        expect(trace.extremes(0, 1, 1).max[0]).toBeCloseTo(
          Math.max(top, formula.voltsAt(0), formula.voltsAt(1)),
          4,
        );
        const meanSquare = samples.reduce((sum, volts) => sum + volts ** 2, 0) / count;
        expect(trace.moments(0, 1).meanSquare).toBeCloseTo(meanSquare, 4);
        const level = top - 0.01;
        if (formula.voltsAt(0) > level || formula.voltsAt(1) > level) return;
        const isAbove = (volts) => volts > level;
        expect(trace.seek(0, 1, level, 'above')).toBeCloseTo(samples.findIndex(isAbove) / count, 3);
        expect(trace.seek(1, 0, level, 'above')).toBeCloseTo(
          samples.findLastIndex(isAbove) / count,
          3,
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('is cut back with the time line, summaries and all', () => {
    const { trace, hold, timeline, memory } = recorder();
    for (let second = 0; second < 10_000; second++) hold(second, second);
    trace.extremes(0, 10_000, 10);
    timeline.now = 5000.5;
    memory.cutBack();
    for (let second = 5001; second < 10_000; second++) hold(second, second % 2);
    expect(trace.extremes(0, 10_000, 1).max[0]).toBe(5000);
  });
});

describe('the memory of traces', () => {
  it('stays under its cap at the cost of the busiest trace', () => {
    const cap = 2 ** 20;
    const { trace, hold, memory } = recorder(cap);
    const slow = memory.open('slow');
    let most = 0;
    for (let second = 0; second < 500_000; second++) {
      hold(second, second % 2);
      if (second % 50 === 0) hold(second, second, slow);
      most = Math.max(most, memory.bytes);
    }
    expect(most).toBeLessThanOrEqual(cap);
    expect(slow.start).toBe(0);
    expect(trace.start).toBeGreaterThan(450_000);
    expect(trace.voltsAt(trace.start - 1)).toBeNaN();
    expect(trace.moments(0, 500_000).mean).toBeCloseTo(0.5, 3);
  });
});

it('a busy trace forgets what is older than it need reach, and a quiet one does not', () => {
  const { memory, trace, hold } = recorder();
  const quiet = memory.open('b');
  memory.busySeconds = 300_000;
  for (let second = 0; second <= 1e6; second++) {
    hold(second, second % 2);
    if (second % 100 === 0) hold(second, second, quiet);
  }
  expect(trace.start).toBeLessThanOrEqual(700_000);
  expect(trace.start).toBeGreaterThan(690_000);
  expect(quiet.start).toBe(0);
});
