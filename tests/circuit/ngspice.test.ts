import { describe, expect, it } from 'vitest';
import { edgesOf } from '../support/rig.ts';
import { lacks } from '../support/tools.ts';
import { benchFrom, codesOf, setupOf } from './bench-of.ts';
import { runSpice } from './ngspice.ts';
import { LINEAR, NONLINEAR } from './reference-circuits.ts';

/** SPICE cannot step in no time, so its points may lie this far to the side of ours. */
const SLACK_SECONDS = 2e-9;

function crossingsOf(points, level) {
  return points.slice(1).flatMap(([time, volts], index) => {
    const [before, was] = points[index];
    if (was > level === volts > level) return [];
    return before + ((time - before) * (level - was)) / (volts - was);
  });
}

function compare({ parts, nets, probe, seconds, crossing, spiceSteps }, tolerance) {
  const setup = setupOf(parts, nets);
  const all = runSpice(setup, nets, probe, seconds, spiceSteps);
  const points = all.filter(([time]) => time > SLACK_SECONDS);
  const bench = benchFrom(setup);
  const trace = bench.record(probe);
  bench.runUntil(seconds * 1.01);
  expect(points.at(-1)[0] / seconds).toBeCloseTo(1, 6);
  expect(codesOf(bench)).toEqual([]);

  let [low, high, worst] = [Infinity, -Infinity, 0];
  for (const [time, volts] of points) {
    const { min, max } = trace.extremes(time - SLACK_SECONDS, time + SLACK_SECONDS, 1);
    worst = Math.max(worst, min[0] - volts, volts - max[0]);
    [low, high] = [Math.min(low, volts), Math.max(high, volts)];
  }
  expect(high - low).toBeGreaterThan(0.5);
  expect(worst / (high - low)).toBeLessThan(tolerance);

  if (!crossing) return;
  const theirs = crossingsOf(points, crossing.volts);
  const ours = edgesOf(trace, points[0][0], seconds, crossing.volts);
  expect(theirs.length).toBeGreaterThan(0);
  expect(ours).toHaveLength(theirs.length);
  const late = Math.max(...ours.map(({ time }, index) => Math.abs(time - theirs[index])));
  expect(late / crossing.tau).toBeLessThan(0.001);
}

describe.skipIf(lacks('ngspice'))('against ngspice', () => {
  it.each(Object.keys(LINEAR))('%s is within 0.5 % of its swing', (name) => {
    compare(LINEAR[name], 0.005);
  });

  it.each(Object.keys(NONLINEAR))('%s is within 2 % of its swing', (name) => {
    compare(NONLINEAR[name], 0.02);
  });
});
