import { describe, expect, it } from 'vitest';
import {
  alarmsUntil,
  benchFrom,
  benchOf,
  capacitor,
  codesOf,
  generator,
  inductor,
  resistor,
  setupOf,
  voltsOf,
  steadyWave,
} from './bench-of.ts';

/** Pin `b` of this is high for the first half second. */
const high = ['pins', { hertz: 1 }];
const clamped = ['pins', { clamps: true }];

const FAULTS = {
  'a pin wired to a rail': [{ u: high }, ['u:b GND'], 'short-circuit', 'u:b', /straight to GND/],
  'two outputs that fight': [
    { u: high, v: ['pins', { hertz: 100 }] },
    ['u:b v:b'],
    'short-circuit',
    'u:b',
    /and v:b both drive/,
  ],
  'a generator on an output': [
    { u: high, gen: generator('square', 1e3, 1.65, 1.65) },
    ['u:b gen:out'],
    'short-circuit',
    'u:b',
    /gen:out/,
  ],
  'an LED with no resistor on a pin': [
    { u: ['pins', { hertz: 31e3 }], led: ['led'] },
    ['u:b led:anode', 'led:cathode GND'],
    'short-circuit',
    'u:b',
    /resistor in series with led:anode/,
  ],
  'an LED across the rails': [
    { led: ['led'] },
    ['VCC led:anode', 'led:cathode GND'],
    'short-circuit',
    'led:anode',
    /burn/,
  ],
  'a button across the rails': [
    { sw: ['button', { pressed: true }] },
    ['VCC sw:a', 'sw:b GND'],
    'short-circuit',
    'sw:a',
    /66 A/,
  ],
  'a coil on a pin': [
    { u: high, l: inductor(1) },
    ['u:b l:a', 'l:b GND'],
    'short-circuit',
    'u:b',
    /too much/,
  ],
  'a wire across the rails': [
    { r: resistor(1e3) },
    ['r:a VCC GND'],
    'short-circuit',
    'r:a',
    /VCC to GND/,
  ],
  'a shorted supply': [
    { psu: ['dc-supply'] },
    ['psu:plus GND'],
    'short-circuit',
    'psu:plus',
    /250 A/,
  ],
  'two supplies in parallel': [
    { a: ['dc-supply'], b: ['dc-supply'] },
    ['a:plus b:plus'],
    'parallel-supplies',
    'b:plus',
    /parallel/,
  ],
  'a supply on the VCC rail': [
    { a: ['dc-supply', { volts: 3.3 }] },
    ['a:plus VCC'],
    'parallel-supplies',
    'a:plus',
    /parallel/,
  ],
  'a gate with no wire': [
    { m: ['nmos'], r: resistor(1e3) },
    ['VCC r:a', 'r:b m:drain', 'm:source GND'],
    'floating-node',
    'm:gate',
    /direct current/,
  ],
  'an input behind a capacitor': [
    { amp: ['op-amp'], c: capacitor(1e-6) },
    ['VCC c:a', 'c:b amp:in+', 'amp:out amp:in-'],
    'floating-node',
    'amp:in+',
    /direct current/,
  ],
  'parts that lead nowhere': [
    { r: resistor(1e3), led: ['led'] },
    ['r:b led:anode'],
    'floating-node',
    'r:b',
    /no path/,
  ],
  'a sine around zero on a pin': [
    { u: clamped, gen: generator('sine', 1e3, 1) },
    ['gen:out u:a'],
    'overvoltage',
    'u:a',
    /below its ground/,
  ],
  'an inverter wired to itself': [
    { u: ['pins', { inverts: true }] },
    ['u:a u:b'],
    'zero-delay-loop',
    'u:a',
    /no delay/,
  ],
  'a source whose current no number can hold': [
    { gen: generator('dc', 1, 0, 1e300), d: ['diode'] },
    ['gen:out d:anode', 'd:cathode GND'],
    'no-solution',
    'd:anode',
    /no voltages that fit/,
  ],
  'a negative resistance': [{ r: resistor(-5) }, [], 'bad-value', undefined, /cannot be -5/],
  'a capacitor of nothing': [
    { c: capacitor(0) },
    ['VCC c:a', 'c:b GND'],
    'bad-value',
    undefined,
    /cannot be 0/,
  ],
};

const SOUND = {
  'parts with no wires': [
    { u: clamped, m: ['nmos'], amp: ['op-amp'], r: resistor(1), psu: ['dc-supply'] },
    [],
  ],
  'an open button': [{ u: clamped, sw: ['button'] }, ['u:a sw:a', 'sw:b GND']],
  'a potentiometer at the end of its track': [
    { pot: ['potentiometer', { position: 0 }], u: clamped },
    ['pot:low GND', 'pot:high VCC', 'pot:wiper u:a'],
  ],
  'an LED behind 100 Ω': [
    { u: high, r: resistor(100), led: ['led'] },
    ['u:b r:a', 'r:b led:anode', 'led:cathode GND'],
  ],
  'a pin that charges a large capacitor': [
    { u: high, c: capacitor(470e-6) },
    ['u:b c:a', 'c:b GND'],
  ],
  'a supply that charges a large capacitor': [
    { psu: ['dc-supply'], c: capacitor(1e-3), d: ['diode'] },
    ['psu:plus c:a d:cathode', 'GND c:b d:anode'],
  ],
  'capacitors in series': [
    { a: capacitor(1e-6), b: capacitor(1e-6) },
    ['VCC a:a', 'a:b b:a', 'b:b GND'],
  ],
  'two outputs that agree': [
    { u: ['pins', { hertz: 1e3 }], v: ['pins', { hertz: 1e3 }] },
    ['u:b v:b'],
  ],
  'a diode behind a gigavolt and a teraohm': [
    { gen: generator('dc', 1, 0, 1e9), r: resistor(1e12), d: ['diode'] },
    ['gen:out r:a', 'r:b d:anode', 'd:cathode GND'],
  ],
  'supplies in series': [{ a: ['dc-supply'], b: ['dc-supply'] }, ['a:plus b:minus']],
  'a sine from rail to rail': [
    { u: clamped, gen: generator('sine', 1e3, 1.9, 1.65) },
    ['gen:out u:a'],
  ],
  'a 16 MHz clock on an input that listens': [
    { u: ['pins', { listens: true }], gen: generator('square', 16e6, 1.65, 1.65) },
    ['gen:out u:a'],
    1e-4,
  ],
};

describe('a fault is reported at its place', () => {
  it.each(Object.keys(FAULTS))('%s', (name) => {
    const [parts, nets, code, terminal, message] = FAULTS[name];
    const bench = benchOf(parts, nets);
    bench.runUntil(0.02);
    const part = terminal?.split(':')[0] ?? Object.keys(parts)[0];
    expect(bench.view().diagnostics).toMatchObject([
      { code, part, message: expect.stringMatching(message) },
    ]);
    expect(bench.view().diagnostics[0].terminal).toBe(terminal);
  });

  it('a clock that is shorted, whichever half of its cycle it begins in', () => {
    const bench = benchOf({ u: ['pins'] }, ['u:b GND']);
    bench.model('u').b.driveClock(steadyWave(1e-4, 1e3), 0, 3.3, 25);
    bench.runUntil(0.01);
    expect(codesOf(bench)).toEqual(['short-circuit']);
  });

  it('and a floating node is taken back once it is wired', () => {
    const parts = { r: resistor(1e3), led: ['led'] };
    const bench = benchOf(parts, ['r:b led:anode']);
    bench.apply(setupOf(parts, ['r:b led:anode', 'r:a VCC']));
    expect(codesOf(bench)).toEqual([]);
  });
});

describe('a sound circuit gets no report', () => {
  it.each(Object.keys(SOUND))('%s', (name) => {
    const [parts, nets, seconds = 0.7] = SOUND[name];
    const bench = benchOf(parts, nets);
    bench.runUntil(seconds);
    expect(bench.view().diagnostics).toEqual([]);
  });
});

describe('protection diodes', () => {
  it('hold a pin half a volt outside its rails, and let go again', () => {
    const bench = benchOf({ u: clamped, gen: generator('sine', 1e3, 5), r: resistor(9930) }, [
      'gen:out r:a',
      'r:b u:a',
    ]);
    const trace = bench.record('u:a');
    bench.runUntil(0.01);
    const { min, max } = trace.extremes(0.005, 0.01, 1);
    expect(max[0]).toBeCloseTo(3.8 + (1.2 * 20) / 10e3, 5);
    expect(min[0]).toBeCloseTo(-0.5 - (4.5 * 20) / 10e3, 5);
    expect(trace.voltsAt(0.009 + 5e-3 / 12)).toBeCloseTo(2.5, 9);
  });

  it('cost no events within the rails', () => {
    const bench = benchOf({ u: clamped, gen: generator('triangle', 1e6, 1.65, 1.65) }, [
      'gen:out u:a',
    ]);
    expect(alarmsUntil(bench, 1)).toBe(0);
  });

  it('follow the supply', () => {
    const bench = benchFrom(
      setupOf({ u: clamped, psu: ['dc-supply'], r: resistor(1e6) }, ['psu:plus r:a', 'r:b u:a'], {
        actions: [
          { at: 1, set: 'supply', to: 2 },
          { at: 2, set: 'supply', to: 5 },
        ],
      }),
    );
    const voltsAt = (seconds) => bench.runUntil(seconds) && voltsOf(bench, 'u:a').toFixed(3);
    expect([0.5, 1.5, 2.5].map(voltsAt)).toEqual(['3.800', '2.500', '5.000']);
  });
});
