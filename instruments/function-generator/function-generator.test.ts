import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { benchOf, generator, resistor } from '../../tests/circuit/bench-of.ts';
import { generated } from '../../tests/instruments/signals.ts';
import { measure } from '../../tests/support/measure.ts';
import { defaultSettings } from '../parts/declaration.ts';
import { GeneratedWave } from './generated-wave.ts';
import { GENERATOR } from './messages.ts';
import { roundOf } from './modulation.ts';
import { shapeOf, Staircase } from './shapes.ts';

const unit = (settings, seconds = 0.1, rest = {}) =>
  generated({ amplitude: 1, offset: 0, ...settings }, seconds, rest);
const eighths = (trace) => [0, 1, 2, 3, 4, 5, 6, 7].map((step) => trace.voltsAt(step * 125e-6));
const near = (values) => values.map((value) => expect.closeTo(value, 6));
const ROOT = Math.SQRT1_2;

test.each([
  [{ shape: 'sine' }, [0, ROOT, 1, ROOT, 0, -ROOT, -1, -ROOT]],
  [{ shape: 'sine', phase: -90 }, [-1, -ROOT, 0, ROOT, 1, ROOT, 0, -ROOT]],
  [{ shape: 'square' }, [1, 1, 1, 1, -1, -1, -1, -1]],
  [{ shape: 'square', duty: 0.25 }, [1, 1, -1, -1, -1, -1, -1, -1]],
  [{ shape: 'square', duty: 1 }, [1, 1, 1, 1, 1, 1, 1, 1]],
  [{ shape: 'triangle' }, [0, 0.5, 1, 0.5, 0, -0.5, -1, -0.5]],
  [{ shape: 'ramp' }, [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75]],
  [{ shape: 'pulse', width: 300e-6 }, [1, 1, 1, -1, -1, -1, -1, -1]],
  [{ shape: 'dc', offset: 2 }, [2, 2, 2, 2, 2, 2, 2, 2]],
])('the first period of %j', (settings, expected) => {
  expect(eighths(unit(settings))).toEqual(near(expected));
});

test('an arbitrary wave holds each sample for its share of the period', () => {
  const attachments = { gen: { samples: Float64Array.of(0, 1, -1, 0.5) } };
  expect(eighths(unit({ shape: 'arbitrary' }, 0.1, { attachments }))).toEqual(
    near([0, 0, 1, 1, -1, -1, 0.5, 0.5]),
  );
});

test('a load of 50 ohms halves the output', () => {
  const bench = benchOf({ gen: generator('sine', 1000, 2), r: resistor(50) }, [
    'gen:out r:a',
    'r:b GND',
  ]);
  const trace = bench.record('r:a');
  bench.runUntil(0.01);
  expect(measure(trace, 0, 0.01, 'max')).toBeCloseTo(1, 5);
});

test('the phase runs on through a change of frequency, also after a restore', () => {
  const bench = benchOf({ gen: generator('sine', 1000, 1) }, []);
  const trace = bench.record('gen:out');
  bench.runUntil(1.125e-3);
  const snapshot = bench.snapshot();
  bench.set('gen.frequency', 7777);
  bench.runUntil(2e-3);
  bench.restore(snapshot);
  bench.set('gen.frequency', 250);
  bench.runUntil(5e-3);
  expect([1.125e-3, 1.625e-3, 2.625e-3].map((time) => trace.voltsAt(time))).toEqual(
    near([ROOT, 1, 0]),
  );
});

test('noise is even between its peaks, and follows the seed', () => {
  const noise = (seed) => unit({ shape: 'noise', frequency: 40e3 }, 0.1, { seed });
  expect(measure(noise(1), 0, 0.1, 'rms')).toBeCloseTo(1 / Math.sqrt(3), 1);
  expect(measure(noise(1), 0, 0.1, 'mean')).toBeCloseTo(0, 1);
  expect(eighths(noise(1))).toEqual(eighths(noise(1)));
  expect(eighths(noise(1))).not.toEqual(eighths(noise(2)));
});

describe('modulation', () => {
  const frequencyNear = (trace, seconds, reach) =>
    measure(trace, seconds - reach, seconds + reach, 'frequency');

  test.each([
    ['linear', 50.5e3],
    ['logarithmic', 10e3],
  ])('a %s sweep from 1 to 100 kHz is at %i Hz half way, each time', (sweepScale, hertz) => {
    const trace = unit({ modulation: 'sweep', sweepTo: 100e3, sweepTime: 1, sweepScale }, 2);
    for (const seconds of [0.5, 1.5])
      expect(frequencyNear(trace, seconds, 0.01) / hertz).toBeCloseTo(1, 2);
  });

  test('a burst is whole cycles, then a rest', () => {
    const trace = unit({ shape: 'square', modulation: 'burst', burstCycles: 2, burstPeriod: 5e-3 });
    const levels = Array.from({ length: 12 }, (_, half) => trace.voltsAt((half + 0.5) * 0.5e-3));
    expect(levels).toEqual([1, -1, 1, -1, -1, -1, -1, -1, -1, -1, 1, -1]);
    expect(measure(trace, 1.6e-3, 4.9e-3, 'max')).toBe(-1);
  });

  test('AM has the depth that its crest and trough give', () => {
    const trace = unit({ frequency: 100e3, modulation: 'am', depth: 0.6 });
    const [crest, trough] = [2.5e-3, 7.5e-3].map((at) =>
      measure(trace, at - 1e-5, at + 1e-5, 'max'),
    );
    expect(crest).toBeCloseTo(1, 3);
    expect((crest - trough) / (crest + trough)).toBeCloseTo(0.6, 3);
  });

  test('FM swings by its deviation', () => {
    const trace = unit({ frequency: 100e3, modulation: 'fm', deviation: 20e3 });
    expect(frequencyNear(trace, 2.5e-3, 3e-5) / 120e3).toBeCloseTo(1, 3);
    expect(frequencyNear(trace, 7.5e-3, 3e-5) / 80e3).toBeCloseTo(1, 3);
  });
});

test('stretches move on and agree with the voltage, and a range holds it, even after a day', () => {
  const table = () => new Staircase(Float64Array.of(0.2, -1, 1, 0, 0.7, -0.3, 0.1), 1);
  const between = (min, max) =>
    fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
  const changes = fc.record({
    shape: fc.constantFrom(...GENERATOR.settings.shape.choices),
    modulation: fc.constantFrom(...GENERATOR.settings.modulation.choices),
    frequency: between(400, 50e3),
    duty: between(0, 1),
  });
  const property = fc.property(
    changes,
    between(0, 1),
    fc.constantFrom(0, 0.0099, 86_400),
    (changed, startCycles, start) => {
      const settings = { ...defaultSettings(GENERATOR), ...changed };
      const shape = shapeOf(settings, { noise: table, arbitrary: table });
      const wave = new GeneratedWave({
        shape,
        round: roundOf(settings),
        amplitude: 1,
        offset: 0,
        since: 0,
        startCycles,
      });
      for (let count = 0, from = start; count < 30 && from < Infinity; count++) {
        const { until, volts, slope, amplitude, omega, phase } = wave.stretchAt(from);
        expect(until).toBeGreaterThan(from);
        const half = Math.min(until - from, 1e-3) / 2;
        const actual = wave.voltsAt(from + half);
        const [least, greatest] = wave.range(start, from + half);
        if (half > 1e-8)
          expect(volts + slope * half + amplitude * Math.sin(omega * half + phase)).toBeCloseTo(
            actual,
            2,
          );
        expect(actual > least - 1e-3 && actual < greatest + 1e-3).toBe(true);
        from = until;
      }
    },
  );
  fc.assert(property, { seed: 430, numRuns: 300 });
});
