import { expect, test } from 'vitest';
import { benchOf, resistor, voltsOf } from '../../tests/circuit/bench-of.ts';
import { generatorBench, watcher } from '../../tests/instruments/signals.ts';

const scopeOn = (generators, scope = {}) => watcher(generatorBench(generators, { scope }), 'scope');

test('a periodic signal stands still, with the trigger in the middle', () => {
  const look = scopeOn([{ frequency: 1234.5 }]);
  const [first, ...later] = [0.0173, 0.0339, 1.7, 3600].map(
    (seconds) => look(seconds).channels[0].max,
  );
  for (const max of later)
    max.forEach((volts, column) => expect(volts).toBeCloseTo(first[column], 4));
  expect(first[499]).toBeCloseTo(1.65, 4);
});

test('the position says how much before the trigger is shown', () => {
  const { window, acquisition } = scopeOn([{}], { position: -2e-3 })(1);
  expect([window.from, window.to].map((time) => time - acquisition.origin)).toEqual([
    expect.closeTo(-4.5e-3, 9),
    expect.closeTo(0.5e-3, 9),
  ]);
});

test('a glitch of 100 ns shows at 1 s a division', () => {
  const glitch = { shape: 'pulse', frequency: 0.05, width: 100e-9, phase: -100 };
  const [{ max }] = scopeOn([glitch], { timePerDivision: 1 })(12).channels;
  expect(max.filter((volts) => volts > 3.2)).toHaveLength(1);
});

test('only wired channels are shown, with phases against the first', () => {
  const { channels } = scopeOn([{}, { shape: 'square', duty: 0.2, phase: -45 }], {
    allMeasurements: true,
  })(1);
  expect(channels.map(({ channel }) => channel)).toEqual(['ch1', 'ch2']);
  expect(channels[1].measured).toMatchObject({
    frequency: expect.closeTo(1000, 5),
    duty: expect.closeTo(0.2, 6),
    mean: expect.closeTo(0.2 * 3.3, 4),
    phase: expect.closeTo(-45, 3),
  });
});

test('AC coupling takes the mean away, for the trigger too', () => {
  const screen = scopeOn([{ frequency: 777, amplitude: 0.01, offset: 3 }], {
    ch1Coupling: 'ac',
    allMeasurements: true,
    triggerLevel: 0,
    triggerHysteresis: 1e-3,
  })(1);
  expect(screen.acquisition.status).toBe('triggered');
  expect(screen.channels[0].measured).toMatchObject({
    max: expect.closeTo(0.01, 5),
    rms: expect.closeTo(0.01 * Math.SQRT1_2, 5),
  });
});

test('math channels: sine less cosine has √2 of their amplitude, and their product twice the frequency', () => {
  const inputs = [0, 90].map((phase) => ({ amplitude: 1, offset: 0, phase }));
  const settings = {
    math1Shown: true,
    math2Shown: true,
    math2Operation: 'multiply',
    triggerLevel: 0,
  };
  const [, , difference, product] = scopeOn(inputs, settings)(1).channels;
  expect(difference.measured.max).toBeCloseTo(Math.SQRT2, 3);
  expect(product.measured.frequency).toBeCloseTo(2000, 0);
});

test('a math channel does not alias, even with a whole number of periods in each column', () => {
  const inputs = [0, 90].map((phase) => ({ amplitude: 1, offset: 0, phase, frequency: 1024e3 }));
  const settings = {
    math1Shown: true,
    triggerLevel: 0,
    timePerDivision: 0.05,
    allMeasurements: true,
  };
  const { min, max, measured } = scopeOn(inputs, settings)(2).channels[2];
  expect(Math.min(...max)).toBeGreaterThan(0.85);
  expect(Math.max(...min)).toBeLessThan(-0.85);
  expect(measured.max).toBeCloseTo(Math.SQRT2, 3);
  expect(measured.rms).toBeCloseTo(1, 1);
  expect(measured.frequency / 1024e3).toBeCloseTo(1, 4);
});

test('a signal less itself is flat at any time base', () => {
  const square = { shape: 'square', frequency: 1e6 };
  const settings = { math1Shown: true, timePerDivision: 0.05 };
  const { measured } = scopeOn([square, square], settings)(2).channels[2];
  expect([measured.min, measured.max]).toEqual([0, 0]);
});

test('a math channel keeps a glitch of 100 ns at 1 s a division, and a narrow pulse its duty', () => {
  const differenceOf = (pulse, timePerDivision) => {
    const inputs = [
      { shape: 'pulse', width: 100e-9, ...pulse },
      { shape: 'dc', offset: 1 },
    ];
    return scopeOn(inputs, { math1Shown: true, timePerDivision })(12).channels[2];
  };
  const { max } = differenceOf({ frequency: 0.05, phase: -100 }, 1);
  expect(max.filter((volts) => volts > 2.2)).toHaveLength(1);
  expect(differenceOf({ frequency: 10e3 }, 0.01).measured.duty).toBeCloseTo(100e-9 * 10e3, 6);
});

test('sine against cosine is a circle', () => {
  const { x, y } = scopeOn(
    [0, 90].map((phase) => ({ amplitude: 1, offset: 0, phase })),
    { view: 'xy' },
  )(1).xy;
  x.forEach((_, at) => expect(Math.hypot(x[at], y[at])).toBeCloseTo(1, 4));
});

test('a stopped capture stays while the bench runs on, and can be panned but not past its end', () => {
  const bench = generatorBench([{}]);
  const look = watcher(bench, 'scope');
  const acquisition = { ...look(1).acquisition, status: 'stopped' };
  bench.set('g1.frequency', 5000);
  const frequencyAt = (position) =>
    look(2, { acquisition, settings: { position } }).channels[0]?.measured.frequency;
  expect([frequencyAt(0), frequencyAt(-0.5)]).toEqual([
    expect.closeTo(1000, 5),
    expect.closeTo(1000, 5),
  ]);
  expect(frequencyAt(0.5)).toBeUndefined();
});

test.each([3, 47e3, 8e6])(
  'Autoset shows a few periods of %d Hz, filling half the screen or more',
  (frequency) => {
    const bench = generatorBench([{ frequency, amplitude: 0.07, offset: -4 }]);
    bench.runUntil(10);
    const settings = bench.query('scope', { kind: 'autoset' });
    const periods = 10 * settings.timePerDivision * frequency;
    expect(periods).toBeGreaterThanOrEqual(2.5);
    expect(periods).toBeLessThanOrEqual(6.25);
    expect(settings).toMatchObject({ ch1VoltsPerDivision: 0.02, ch1Offset: -4, triggerLevel: -4 });
    expect(watcher(bench, 'scope')(10, { settings }).acquisition.status).toBe('triggered');
  },
);

test('Autoset goes by the slow signal that is there now, not the fast one before it', () => {
  const bench = generatorBench([{ shape: 'square', frequency: 2e3 }]);
  bench.runUntil(10);
  bench.set(`${bench.partIds.find((id) => id !== 'scope')}.frequency`, 7.5);
  bench.runUntil(11.5);
  expect(bench.query('scope', { kind: 'autoset' }).timePerDivision).toBe(0.05);
});

test('a probe loads a net with 10 MΩ', () => {
  const bench = benchOf({ r: resistor(10e6), scope: ['oscilloscope'] }, [
    'VCC r:a',
    'r:b scope:ch1',
  ]);
  expect(voltsOf(bench, 'r:b')).toBeCloseTo(1.65, 3);
});

test('after a rewind the same screen shows the new past', () => {
  const bench = generatorBench([{ shape: 'dc', offset: 3.3 }]);
  const snapshot = bench.snapshot();
  const maxAt = (seconds) => watcher(bench, 'scope')(seconds).channels[0].measured.max;
  expect(maxAt(1)).toBeCloseTo(3.3, 3);
  bench.restore(snapshot);
  bench.set('g1.offset', 1);
  expect(maxAt(1)).toBeCloseTo(1, 3);
});
