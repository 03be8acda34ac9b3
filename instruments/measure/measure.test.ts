import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { benchOf, capacitor, generator, resistor } from '../../tests/circuit/bench-of.ts';
import { generated, pulses, stepped } from '../../tests/instruments/signals.ts';
import { measure } from '../../tests/support/measure.ts';
import { Excerpt } from './measure.ts';
import { PolylineTrace } from './polyline-trace.ts';
import { spectrum, strongestLine } from './spectrum.ts';

const wave = (shape, rest = {}) => generated({ shape, amplitude: 2, offset: 1, ...rest }, 0.1);

test.each([
  ['sine', 'mean', 1],
  ['sine', 'rms', Math.sqrt(1 + 4 / 2)],
  ['sine', 'min', -1],
  ['sine', 'max', 3],
  ['sine', 'peak-to-peak', 4],
  ['sine', 'frequency', 1000],
  ['sine', 'period', 1e-3],
  ['sine', 'duty', 0.5],
  ['sine', 'rise-time', (2 * Math.asin(0.8)) / (2 * Math.PI * 1000)],
  ['triangle', 'rms', Math.sqrt(1 + 4 / 3)],
  ['triangle', 'fall-time', 0.8 * 0.5e-3],
  ['ramp', 'rise-time', 0.8e-3],
  ['square', 'rms', Math.sqrt((9 + 1) / 2)],
])('a %s of 2 V about 1 V has the %s that arithmetic gives', (shape, kind, expected) => {
  expect(measure(wave(shape), 0.01, 0.02, kind) / expected).toBeCloseTo(1, 5);
});

test('frequency and duty come from whole periods, wherever the window lies', () => {
  const share = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.property(
    share(0.01, 0.99),
    share(0, 5),
    share(2.05, 30),
    (duty, start, periods) => {
      const trace = wave('square', { duty, frequency: 1234 });
      const [from, to] = [start / 1234, (start + periods) / 1234];
      expect(measure(trace, from, to, 'duty')).toBeCloseTo(duty, 9);
      expect(measure(trace, from, to, 'frequency')).toBeCloseTo(1234, 6);
    },
  );
  fc.assert(property, { seed: 430, numRuns: 60 });
});

test('a steady level has the duty 0 or 1, and no frequency', () => {
  const [low, high] = [0, 3.3].map((volts) => stepped([[0, volts]], 1));
  expect([measure(low, 0, 1, 'duty'), measure(high, 0, 1, 'duty')]).toEqual([0, 1]);
  expect(measure(high, 0, 1, 'frequency')).toBeNull();
  expect(measure(high, 0, 1, 'max')).toBe(3.3);
});

test('there is nothing to measure in less than a period, or where nothing was recorded', () => {
  expect(measure(pulses([[0.2, 0.1]], 1), 0, 1, 'duty')).toBeNull();
  expect(measure(stepped([], 1), 0, 1, 'mean')).toBeNull();
  expect(measure(wave('sine'), 5, 6, 'max')).toBeNull();
});

test('chatter about the middle is one edge', () => {
  const period = [0, 0.9, 1.1, 0.95, 1.05, 2, 2, 1.1, 0.9, 1.05, 0, 0];
  const steps = Array.from({ length: 120 }, (_, at) => [at / 12, period[at % 12]]);
  expect(measure(stepped(steps, 10), 0, 10, 'frequency')).toBeCloseTo(1, 9);
});

test('a step rises in no time, and an RC in RC ln 9', () => {
  const parts = { gen: generator('square', 100, 1, 1), r: resistor(950), c: capacitor(100e-9) };
  const bench = benchOf(parts, ['gen:out r:a', 'r:b c:a', 'c:b GND']);
  const trace = bench.record('c:a');
  bench.runUntil(0.03);
  expect(measure(trace, 0.006, 0.03, 'rise-time') / (100e-6 * Math.log(9))).toBeCloseTo(1, 4);
  expect(measure(wave('square'), 0, 0.01, 'rise-time')).toBe(0);
});

test.each([30, -135, 90])('a sine that leads by %i degrees reads so', (phase) => {
  const [own, reference] = [phase, 0].map(
    (phase) => new Excerpt(wave('sine', { phase }), 0.0123, 0.02),
  );
  expect(own.phaseAgainst(reference)).toBeCloseTo(phase, 3);
});

test('a computed trace is measured like a recorded one', () => {
  const sawtooth = new PolylineTrace([0, 1, 1, 2, 2, 3, 3, 4], [0, 3, 0, 3, 0, 3, 0, 3]);
  const kinds = ['mean', 'rms', 'max', 'frequency', 'duty', 'rise-time'];
  const expected = [1.5, Math.sqrt(3), 3, 1, 0.5, 0.8].map((value) => expect.closeTo(value, 9));
  expect(kinds.map((kind) => measure(sawtooth, 0, 4, kind))).toEqual(expected);
});

describe('a spectrum', () => {
  const dbv = (peak) => 20 * Math.log10(peak / Math.SQRT2);

  test.each(['rectangular', 'hann', 'blackman-harris', 'flat-top'])(
    'with the %s window gives a sine on a bin its RMS level',
    (window) => {
      const levels = spectrum(wave('sine', { frequency: 1250 }), 0.1, 10e3, window);
      expect(levels[64]).toBeCloseTo(dbv(2), 2);
      expect(levels[0]).toBeCloseTo(0, 2);
      expect(levels[200]).toBeLessThan(-120);
    },
  );

  test('of a square has odd harmonics of 4 / (π n)', () => {
    const levels = spectrum(wave('square', { frequency: 1010 }), 0.1, 10e3, 'flat-top');
    const at = (harmonic) => levels[Math.round((harmonic * 1010 * 512) / 10e3)];
    for (const n of [1, 3, 5]) expect(at(n)).toBeCloseTo(dbv((2 * 4) / (Math.PI * n)), 0);
    expect(at(2)).toBeLessThan(at(1) - 35);
  });

  test('places its strongest line between bins', () => {
    const { hertz } = strongestLine(
      spectrum(wave('sine', { frequency: 3333 }), 0.1, 10e3, 'hann'),
      10e3,
    );
    expect(Math.abs(hertz - 3333)).toBeLessThan(1);
  });

  test('needs its whole record', () => {
    expect(spectrum(wave('sine'), 0.05, 10e3, 'hann')).toBeNull();
  });
});
