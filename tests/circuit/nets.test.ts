import { describe, expect, it } from 'vitest';
import {
  alarmsUntil,
  benchOf,
  capacitor,
  codesOf,
  generator,
  inductor,
  PIN_OHMS,
  resistor,
  voltsOf,
  steadyWave,
} from './bench-of.ts';

const rc = (settings = {}) =>
  benchOf({ u: ['pins', settings], r: resistor(10e3), c: capacitor(100e-9) }, [
    'VCC r:a',
    'r:b c:a u:a',
    'c:b GND',
  ]);
/** Of the circuit above. */
const TAU = 1e-3;

describe('a pad', () => {
  it('floats at 0 V at first, and keeps its last voltage', () => {
    const bench = benchOf({ u: ['pins'] }, []);
    const { a } = bench.model('u');
    expect([a.volts(), a.sourceOhms(), a.isWired]).toEqual([0, Infinity, false]);
    a.drive(3.3, 25);
    expect([a.volts(), a.sourceOhms(), voltsOf(bench, 'u:a')]).toEqual([3.3, 25, 3.3]);
    a.float();
    expect([a.volts(), voltsOf(bench, 'u:a')]).toEqual([3.3, NaN]);
  });

  it('sags under a load', () => {
    const bench = benchOf({ u: ['pins'], r: resistor(475) }, ['u:a r:a', 'r:b GND']);
    bench.model('u').a.drive(3, 25);
    expect(voltsOf(bench, 'u:a')).toBeCloseTo(2.85, 12);
  });

  it('is on its rail unless it is wired to more than a probe', () => {
    const supplyOf = (nets) =>
      voltsOf(benchOf({ u: ['pins'], r: resistor(1), scope: ['oscilloscope'] }, nets), 'u:VCC');
    expect(supplyOf([])).toBe(3.3);
    expect(supplyOf(['u:VCC scope:ch1'])).toBe(3.3);
    expect(supplyOf(['u:VCC r:a', 'r:b GND'])).toBe(0);
  });

  it('drives a clock with no events until something listens', () => {
    const bench = benchOf({ u: ['pins'] }, ['u:a u:b']);
    const { b, trigger, state } = bench.model('u');
    const trace = bench.record('u:a');
    b.driveClock(steadyWave(0, 1e6), 0, 3.3, 25);
    expect(alarmsUntil(bench, 1.00000075)).toBe(0);
    expect(trigger.high).toBe(false);
    expect(trace.moments(0, 1).mean).toBeCloseTo(1.65, 8);
    trigger.listen(true);
    expect(alarmsUntil(bench, 1.00000275)).toBe(4);
    expect(state.edges.map(({ high }) => high)).toEqual([true, false, true, false]);
    expect(state.edges[1].time).toBeCloseTo(1.0000015, 14);
  });
});

describe('resistors', () => {
  const knob = (top) =>
    benchOf({ pot: ['potentiometer', { ohms: 10e3, position: 0.25 }], u: ['pins'] }, [
      ...top,
      'pot:low GND',
      'pot:wiper u:a',
    ]);

  it('divide at a wiper, which has the resistance of both halves side by side', () => {
    const bench = knob(['pot:high VCC']);
    expect(voltsOf(bench, 'u:a')).toBeCloseTo(0.825, 12);
    expect(bench.model('u').a.sourceOhms()).toBeCloseTo(1875, 9);
    bench.set('pot.position', 1);
    bench.set('supply', 2);
    expect(voltsOf(bench, 'u:a')).toBeCloseTo(2, 5);
  });

  it('give nothing from a potentiometer with no supply', () => {
    expect(voltsOf(knob([]), 'u:a')).toBe(0);
  });

  it('join through a named net and a button', () => {
    const bench = benchOf({ a: resistor(1e3), b: resistor(2e3), sw: ['button'] }, [
      'VCC a:a',
      'a:b mid',
      'mid b:a',
      'b:b sw:a',
      'sw:b GND',
    ]);
    expect(voltsOf(bench, 'mid')).toBeCloseTo(3.3, 9);
    bench.set('sw.pressed', true);
    expect(voltsOf(bench, 'mid')).toBeCloseTo(2.2, 4);
  });

  it('scale a generator with no events', () => {
    const bench = benchOf({ gen: generator('sine', 1e3, 2), a: resistor(950), b: resistor(1e3) }, [
      'gen:out a:a',
      'a:b b:a',
      'b:b GND',
    ]);
    const trace = bench.record('b:a');
    expect(alarmsUntil(bench, 100)).toBe(0);
    expect(trace.voltsAt(50.00025)).toBeCloseTo(1, 9);
    expect(trace.moments(0, 100).meanSquare).toBeCloseTo(0.5, 7);
    expect(trace.seek(7, 8, 0.5, 'above')).toBeCloseTo(7 + 1e-3 / 12, 12);
    expect(trace.seek(7, 0, 0.5, 'above')).toBeCloseTo(6.999 + 5e-3 / 12, 12);
  });
});

describe('capacitors and inductors', () => {
  it('charge in closed form, with no events', () => {
    const bench = rc();
    expect(alarmsUntil(bench, TAU)).toBe(0);
    expect(voltsOf(bench, 'c:a')).toBeCloseTo(3.3 * (1 - 1 / Math.E), 6);
    expect(bench.model('u').a.sourceOhms()).toBeLessThan(0.01);
  });

  it('trip a trigger at the exact time, with one event', () => {
    const bench = rc({ listens: true });
    expect(alarmsUntil(bench, 1)).toBe(1);
    const [{ time, high }] = bench.model('u').state.edges;
    expect(high).toBe(true);
    expect(time / TAU).toBeCloseTo(-Math.log(1 - 1.7 / 3.3), 6);
  });

  it('follow a sine with the gain and lag of a low-pass filter', () => {
    const corner = 1 / (2 * Math.PI * TAU);
    const bench = benchOf(
      { gen: generator('sine', corner, 1), r: resistor(9950), c: capacitor(100e-9) },
      ['gen:out r:a', 'r:b c:a', 'c:b GND'],
    );
    const trace = bench.record('c:a');
    expect(alarmsUntil(bench, 1000 / corner)).toBe(0);
    expect(trace.extremes(1, 2, 1).max[0]).toBeCloseTo(Math.SQRT1_2, 5);
    expect(trace.seek(100 / corner, 2, 0, 'above') * corner).toBeCloseTo(100.125, 6);
    expect(trace.moments(100 / corner, 900 / corner).meanSquare).toBeCloseTo(0.25, 6);
  });

  it('lag a ramp by one time constant', () => {
    const bench = benchOf(
      { gen: generator('triangle', 1, 1), r: resistor(9950), c: capacitor(100e-9) },
      ['gen:out r:a', 'r:b c:a', 'c:b GND'],
    );
    bench.runUntil(1.1);
    expect(Math.abs(voltsOf(bench, 'r:a') - voltsOf(bench, 'c:a'))).toBeCloseTo(4 * TAU * 0.995, 7);
  });

  it('share their charge when a switch joins them, and keep it', () => {
    const parts = {
      a: capacitor(1e-6),
      b: capacitor(3e-6),
      fill: ['button', { pressed: true }],
      join: ['button'],
    };
    const bench = benchOf(parts, ['VCC fill:a', 'fill:b a:a join:a', 'join:b b:a', 'GND a:b b:b']);
    bench.runUntil(1);
    bench.set('fill.pressed', false);
    bench.set('join.pressed', true);
    bench.runUntil(1e5);
    expect(voltsOf(bench, 'b:a')).toBeCloseTo(3.3 / 4, 6);
    expect(codesOf(bench)).toEqual([]);
  });

  it('reach the overshoot that their damping gives', () => {
    const bench = benchOf({ r: resistor(40), l: inductor(10e-3), c: capacitor(1e-6) }, [
      'VCC r:a',
      'r:b l:a',
      'l:b c:a',
      'c:b GND',
    ]);
    const trace = bench.record('c:a');
    bench.runUntil(1);
    const damping = 0.2;
    const overshoot = Math.exp((-Math.PI * damping) / Math.sqrt(1 - damping ** 2));
    expect(trace.extremes(0, 1, 1).max[0]).toBeCloseTo(3.3 * (1 + overshoot), 3);
  });

  it('are right at critical damping, where two modes coincide', () => {
    const bench = benchOf({ r: resistor(199.998), l: inductor(10e-3), c: capacitor(1e-6) }, [
      'VCC r:a',
      'r:b l:a',
      'l:b c:a',
      'c:b GND',
    ]);
    bench.runUntil(1e-4);
    expect(voltsOf(bench, 'c:a')).toBeCloseTo(3.3 * (1 - 2 / Math.E), 4);
  });

  it('are right with three tuned branches alike, whose modes repeat', () => {
    const branch = (n) => ({ [`l${n}`]: inductor(10e-3), [`c${n}`]: capacitor(1e-6) });
    const nets = [1, 2, 3].flatMap((n) => [`r:b l${n}:a`, `l${n}:b c${n}:a`, `c${n}:b GND`]);
    const bench = benchOf({ r: resistor(40 / 3), ...branch(1), ...branch(2), ...branch(3) }, [
      'VCC r:a',
      ...nets,
    ]);
    bench.runUntil((Math.PI * 1e-4) / Math.sqrt(0.96));
    expect(voltsOf(bench, 'c2:a')).toBeCloseTo(
      3.3 * (1 + Math.exp((-0.2 * Math.PI) / Math.sqrt(0.96))),
      3,
    );
  });

  it('time a relaxation oscillator by its two thresholds', () => {
    const bench = benchOf(
      { u: ['pins', { inverts: true }], r: resistor(10e3 - PIN_OHMS), c: capacitor(100e-9) },
      ['u:b r:a', 'r:b c:a u:a', 'c:b GND'],
    );
    bench.runUntil(0.1);
    const { edges } = bench.model('u').state;
    const period = Math.log(1.7 / 1.1) + Math.log((3.3 - 1.1) / (3.3 - 1.7));
    expect((edges[102].time - edges[2].time) / 50 / TAU).toBeCloseTo(period, 5);
    expect(codesOf(bench)).toEqual([]);
  });
});

describe('a trigger that does not listen', () => {
  it('remembers which threshold a sine passed last', () => {
    const bench = benchOf({ u: ['pins'], gen: generator('sine', 1e3, 1, 1.4) }, ['gen:out u:a']);
    const highAt = (seconds) => bench.runUntil(seconds) && bench.model('u').trigger.high;
    const times = [1e-5, 2.5e-4, 5e-4, 7.5e-4, 1, 1.00001, 1.0005, 1.00052, 1.00056];
    expect(times.map(highAt)).toEqual([false, true, true, false, false, false, true, true, false]);
  });
});

describe('a window', () => {
  it('tells once when one moving voltage overtakes another', () => {
    const bench = benchOf(
      { u: ['pins'], a: generator('sine', 1e3, 1), b: generator('sine', 1e3, 1, 0, { phase: 90 }) },
      ['a:out u:a', 'b:out u:b'],
    );
    const { window, state } = bench.model('u');
    window.watch(-Infinity, 0);
    bench.runUntil(1);
    expect(state.leaves).toEqual([{ time: expect.closeTo(1e-3 / 8, 14), above: true }]);
  });

  it('compares a filtered square wave with a triangle, across the corners of both', () => {
    const bench = benchOf(
      {
        u: ['pins', { compares: true }],
        a: generator('square', 7e3, 0.005),
        r: resistor(1e3),
        c: capacitor(1e-9),
        b: generator('triangle', 1e3, 1),
      },
      ['a:out r:a', 'r:b c:a u:a', 'c:b GND', 'b:out u:b'],
    );
    expect(bench.runUntil(0.0102, 1000)).toBe(true);
    expect(bench.model('u').state.leaves).toHaveLength(20);
  });

  it('tells of a voltage that is outside already, but not from inside the call', () => {
    const bench = benchOf({ u: ['pins'] }, ['u:b VCC', 'u:a GND']);
    const { window, state } = bench.model('u');
    window.watch(-1, 1);
    expect(state.leaves).toEqual([]);
    bench.runUntil(0);
    expect(state.leaves).toEqual([{ time: 0, above: false }]);
  });
});
