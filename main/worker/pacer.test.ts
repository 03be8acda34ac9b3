import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from './pacer.ts';

let busyMs = 0;

beforeEach(() => {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'Date'],
  });
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + busyMs);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** A bench whose every simulated second costs `costMs` of pretended real time. */
function benchCosting(costMs) {
  return {
    costMs,
    seconds: 0,
    runUntil(seconds) {
      busyMs += (seconds - this.seconds) * this.costMs;
      this.seconds = seconds;
      return true;
    },
  };
}

test.each([1, 0.001, 20])('at speed %d simulated time is real time times the speed', (speed) => {
  const bench = benchCosting(0);
  const pacer = new Pacer(bench);
  pacer.start(speed);
  vi.advanceTimersByTime(2000);
  expect(bench.seconds / speed).toBeCloseTo(2, 2);
  expect(pacer.speedReached / speed).toBeCloseTo(1, 2);
});

test('it can catch up in the middle of a rest, but not once it is stopped', () => {
  const bench = benchCosting(0);
  const pacer = new Pacer(bench);
  pacer.start(1);
  vi.advanceTimersByTime(103);
  pacer.catchUp();
  expect(bench.seconds).toBeCloseTo(0.103, 9);
  pacer.stop();
  vi.advanceTimersByTime(100);
  pacer.catchUp();
  expect([bench.seconds, vi.getTimerCount()]).toEqual([expect.closeTo(0.103, 9), 0]);
});

test('a bench that cannot keep up yields often, and tells the speed that it reaches', () => {
  const pacer = new Pacer(benchCosting(100_000));
  pacer.start(null);
  for (let slice = 0; slice < 200; slice++) {
    const before = busyMs;
    vi.runOnlyPendingTimers();
    expect(busyMs - before).toBeLessThan(20);
  }
  expect(pacer.speedReached).toBeCloseTo(0.01, 2);
});

test('time that was lost is not raced after', () => {
  const bench = benchCosting(0);
  new Pacer(bench).start(1);
  busyMs += 60_000;
  vi.advanceTimersByTime(1000);
  expect(bench.seconds).toBeCloseTo(1.1, 1);
});

test('paused, it leaves no timer', () => {
  const pacer = new Pacer(benchCosting(0));
  pacer.start(1);
  vi.advanceTimersByTime(50);
  expect(vi.getTimerCount()).toBe(1);
  pacer.stop();
  expect(vi.getTimerCount()).toBe(0);
});
