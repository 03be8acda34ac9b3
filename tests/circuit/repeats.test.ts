/** What an island does once it has settled into the period of its drive. */

import { describe, expect, it } from 'vitest';
import {
  alarmsUntil,
  benchFrom,
  benchOf,
  capacitor,
  codesOf,
  generator,
  PIN_OHMS,
  resistor,
  setupOf,
  voltsOf,
  steadyWave,
} from './bench-of.ts';

describe('a filter on a square wave', () => {
  const TAU = 1e-4;
  const HALF = 5e-5;
  /** The square goes from 0 to 3 V, so each half period covers the same share of what is left. */
  const CREST = 3 / (1 + Math.exp(-HALF / TAU));
  const risen = (t) => 3 - CREST * Math.exp(-t / TAU);
  const NETS = ['gen:out r:a', 'r:b c:a u:a', 'c:b GND'];
  const parts = (pins = {}) => ({
    gen: generator('square', 0.5 / HALF, 1.5, 1.5),
    r: resistor(950),
    c: capacitor(100e-9),
    u: ['pins', pins],
  });

  it('costs no events once it has settled, and is recorded all the same', () => {
    const bench = benchOf(parts({ clamps: true }), NETS);
    const trace = bench.record('c:a');
    bench.runUntil(0.01);
    expect(alarmsUntil(bench, 100)).toBe(0);
    expect(trace.voltsAt(50 + 2e-5)).toBeCloseTo(risen(2e-5), 5);
    expect(trace.extremes(1, 99, 1).max[0]).toBeCloseTo(CREST, 5);
    expect(trace.extremes(7 + 4e-5, 7 + 6e-5, 1).max[0]).toBeCloseTo(CREST, 5);
    expect(trace.extremes(7 + 1e-5, 7 + 2e-5, 1).min[0]).toBeCloseTo(risen(1e-5), 5);
    expect(trace.moments(1, 99).mean).toBeCloseTo(1.5, 8);
    const halfMean = 3 - ((2 * CREST - 3) * TAU) / HALF;
    expect(trace.moments(1, 1 + 3 * HALF).mean).toBeCloseTo((3 + halfMean) / 3, 5);
    const crossing = TAU * Math.log(CREST / 1.5);
    expect(trace.seek(7, 8, 1.5, 'above') - 7).toBeCloseTo(crossing, 9);
  });

  it('trips a trigger with one event an edge, at the exact time', () => {
    const bench = benchOf(parts(), NETS);
    const { trigger, state } = bench.model('u');
    trigger.setThresholds(1.3, 1.7);
    bench.runUntil(1);
    trigger.listen(true);
    expect(alarmsUntil(bench, 1 + 4 * HALF)).toBe(4);
    expect(state.edges.map(({ high }) => high)).toEqual([true, false, true, false]);
    expect(state.edges[2].time - 1 - 2 * HALF).toBeCloseTo(TAU * Math.log(CREST / 1.3), 9);
  });

  it.each([
    ['a setting', (bench) => bench.set('gen.shape', 'dc'), 1.5],
    ['rewiring', (bench) => bench.apply(setupOf(parts(), ['GND c:b', 'c:a u:a'])), null],
  ])('goes on from where it was after %s, and again after a snapshot', (_, change, target) => {
    const bench = benchOf(parts(), NETS);
    bench.runUntil(1 + 2e-5);
    const snapshot = bench.snapshot();
    const end = target ?? risen(2e-5);
    for (let round = 0; round < 2; round++) {
      change(bench);
      bench.runUntil(bench.seconds + TAU);
      expect(voltsOf(bench, 'c:a')).toBeCloseTo(end + (risen(2e-5) - end) / Math.E, 5);
      bench.restore(snapshot);
    }
  });

  it('keeps its events while a meter follows it, or a pin is overloaded', () => {
    const metered = benchOf({ ...parts(), m: ['multimeter'] }, [...NETS, 'm:volts c:a']);
    const shorted = benchOf({ ...parts(), r: resistor(10) }, [...NETS, 'gen:out u:b']);
    shorted.model('u').b.drive(0, PIN_OHMS);
    for (const bench of [metered, shorted]) {
      bench.runUntil(0.01 + HALF / 2);
      expect(alarmsUntil(bench, bench.seconds + 10 * HALF)).toBeGreaterThanOrEqual(10);
    }
  });

  it('filters a pin’s clock to its mean', () => {
    const bench = benchOf({ u: ['pins'], r: resistor(1e3), c: capacitor(1e-9) }, [
      'u:b r:a',
      'r:b c:a',
      'c:b GND',
    ]);
    const trace = bench.record('c:a');
    bench.model('u').b.driveClock(steadyWave(0, 8e6), 0, 3.3, PIN_OHMS);
    expect(bench.runUntil(10, 1000)).toBe(true);
    expect(trace.moments(1, 10).mean).toBeCloseTo(1.65, 6);
  });
});

describe('a transistor stage on a square wave', () => {
  /** The gate never reaches the threshold, so the filter is stepped but exactly linear. */
  const filter = (farads, duty) =>
    benchOf(
      {
        gen: generator('square', 10e3, 0.5, 0.5, { duty }),
        r: resistor(950),
        c: capacitor(farads),
        m: ['nmos', { threshold: 2 }],
      },
      ['gen:out r:a', 'r:b c:a m:gate', 'GND c:b m:source', 'm:drain VCC'],
    );

  it('settles at its mean, and follows a change of a thousandth in its duty', () => {
    const bench = filter(2e-6, 0.4);
    const trace = bench.record('c:a');
    bench.runUntil(0.04);
    expect(trace.moments(0.039, 0.04).mean).toBeCloseTo(0.4, 3);
    bench.set('gen.duty', 0.401);
    bench.runUntil(0.08);
    expect(trace.moments(0.079, 0.08).mean).toBeCloseTo(0.401, 3);
  });

  it('does not take a slow climb for a repeat', () => {
    const bench = filter(1e-3, 0.4);
    bench.runUntil(0.05);
    expect(voltsOf(bench, 'c:a')).toBeCloseTo(0.4 * (1 - Math.exp(-0.05)), 4);
  });

  it('does not lose a slow decay under a large ripple', () => {
    const bench = benchOf(
      {
        gen: generator('square', 1e3, 1, 1),
        r: resistor(950),
        upper: capacitor(1e-6),
        lower: capacitor(1e-6),
        leak: resistor(2e6),
        m: ['nmos', { threshold: 2 }],
      },
      [
        'gen:out r:a',
        'r:b upper:a',
        'upper:b lower:a leak:a m:gate',
        'GND lower:b leak:b m:source',
      ],
    );
    const trace = bench.record('lower:a');
    bench.runUntil(1);
    // Half of the mean of 1 V leaks from both capacitors, with a time constant of 4 s.
    expect(trace.moments(0.999, 1).mean).toBeCloseTo(0.5 * Math.exp(-1 / 4), 2);
  });

  it('lets an integrator creep on a difference of a tenth of a millivolt', () => {
    const bench = benchOf(
      {
        gen: generator('square', 10e3, 1.65, 1.65),
        ref: generator('dc', 1, 0, 1.6501),
        r: resistor(9950),
        c: capacitor(1e-7),
        op: ['op-amp', { gain: 1e7 }],
      },
      ['gen:out r:a', 'r:b c:a op:in-', 'c:b op:out', 'ref:out op:in+'],
    );
    const trace = bench.record('op:out');
    bench.runUntil(0.11);
    const climb = trace.moments(0.109, 0.11).mean - trace.moments(0.009, 0.01).mean;
    expect(climb).toBeCloseTo((1e-4 / (10e3 * 1e-7)) * 0.1, 3);
  });

  it.each([1e-8, 1e-7, 1e-5])('follows a sweep into %s F as the closed form does', (farads) => {
    const gen = generator('square', 5e3, 0.5, 0.5, {
      modulation: 'sweep',
      sweepTo: 20e3,
      sweepTime: 0.004,
    });
    const parts = { gen, r: resistor(950), c: capacitor(farads) };
    const nets = ['gen:out r:a', 'r:b c:a', 'GND c:b'];
    const [exact, stepped] = [
      benchOf(parts, nets),
      benchOf({ ...parts, m: ['nmos', { threshold: 2 }] }, [...nets, 'm:gate c:a', 'm:source GND']),
    ];
    for (let seconds = 0; seconds < 0.01; seconds += 37e-6) {
      for (const bench of [exact, stepped]) bench.runUntil(seconds);
      expect(Math.abs(voltsOf(stepped, 'c:a') - voltsOf(exact, 'c:a'))).toBeLessThan(1e-3);
    }
  });

  it('runs the same from a snapshot taken amid an episode', () => {
    const setup = setupOf(
      {
        u: ['pins', { hertz: 31e3 }],
        rb: resistor(10e3),
        q: ['npn'],
        r: resistor(1e3),
        c: capacitor(10e-9),
      },
      ['u:b rb:a', 'rb:b q:base', 'GND q:emitter c:b', 'q:collector r:a c:a', 'VCC r:b'],
    );
    const bench = benchFrom(setup);
    const samples = () =>
      Array.from({ length: 40 }, () => {
        bench.runUntil(bench.seconds + 3e-6);
        return voltsOf(bench, 'c:a');
      });
    bench.runUntil(5.04e-4);
    const snapshot = bench.snapshot();
    const first = samples();
    bench.set('r.ohms', 470);
    samples();
    bench.restore(snapshot);
    expect(samples()).toEqual(first);
    expect(codesOf(bench)).toEqual([]);
  });
});
