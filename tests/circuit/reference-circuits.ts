/**
 * The circuits that are checked against ngspice. `probe` is compared for `seconds`. With `crossing`,
 * so are the times at which it passes `volts`, against the circuit's time constant.
 */

import { capacitor, generator, inductor, resistor } from './bench-of.ts';

function ladder(bits) {
  const parts = { end: resistor(20e3) };
  const nets = ['end:b GND'];
  for (let bit = 0; bit < bits; bit++) {
    parts[`u${bit}`] = ['pins', { hertz: 8e3 / 2 ** bit }];
    parts[`leg${bit}`] = resistor(20e3);
    const isLast = bit === bits - 1;
    if (!isLast) parts[`rung${bit}`] = resistor(10e3);
    const before = bit === 0 ? 'end:a' : `rung${bit - 1}:b`;
    nets.push(`u${bit}:b leg${bit}:a`, `leg${bit}:b ${before}${isLast ? '' : ` rung${bit}:a`}`);
  }
  return { parts, nets, probe: `leg${bits - 1}:b`, seconds: 1e-3 };
}

export const LINEAR = {
  divider: {
    parts: {
      gen: generator('sine', 1e3, 2, 1),
      a: resistor(4.7e3),
      b: resistor(2.2e3),
      up: resistor(10e3),
    },
    nets: ['gen:out a:a', 'a:b b:a up:a', 'b:b GND', 'up:b VCC'],
    probe: 'b:a',
    seconds: 2e-3,
  },
  RC: {
    parts: { gen: generator('square', 200, 1.5, 1.5), r: resistor(10e3), c: capacitor(100e-9) },
    nets: ['gen:out r:a', 'r:b c:a', 'c:b GND'],
    probe: 'c:a',
    seconds: 10e-3,
    crossing: { volts: 1.7, tau: 1e-3 },
  },
  'RLC ringing': {
    parts: { gen: generator('square', 500, 1, 1), l: inductor(10e-3), c: capacitor(47e-9) },
    nets: ['gen:out l:a', 'l:b c:a', 'c:b GND'],
    probe: 'c:a',
    seconds: 1.5e-3,
    crossing: { volts: 1.9, tau: 4e-4 },
  },
  'band-pass under a triangle': {
    parts: {
      gen: generator('triangle', 1e3, 2),
      c1: capacitor(220e-9),
      r1: resistor(1e3),
      r2: resistor(2.2e3),
      c2: capacitor(22e-9),
      c3: capacitor(10e-9),
    },
    nets: ['gen:out c1:a', 'c1:b r1:a r2:a', 'r2:b c2:a c3:a', 'GND r1:b c2:b c3:b'],
    probe: 'c2:a',
    seconds: 3e-3,
    crossing: { volts: 0.3, tau: 2.2e-4 },
  },
  'tank under a sine': {
    parts: {
      gen: generator('sine', 4.5e3, 2),
      r: resistor(2e3),
      l: inductor(10e-3),
      c: capacitor(100e-9),
    },
    nets: ['gen:out r:a', 'r:b l:a c:a', 'GND l:b c:b'],
    probe: 'c:a',
    seconds: 2e-3,
    crossing: { volts: 0.2, tau: 4e-4 },
  },
  'R-2R ladder': ladder(4),
  'PWM filter': {
    parts: {
      u: ['pins', { hertz: 31.25e3 }],
      r1: resistor(1e3),
      c1: capacitor(100e-9),
      r2: resistor(10e3),
      c2: capacitor(10e-9),
    },
    nets: ['u:b r1:a', 'r1:b c1:a r2:a', 'r2:b c2:a', 'GND c1:b c2:b'],
    probe: 'c2:a',
    seconds: 1e-3,
    crossing: { volts: 1, tau: 1e-4 },
  },
};

export const NONLINEAR = {
  rectifier: {
    parts: { gen: generator('sine', 1e3, 5), d: ['diode'], c: capacitor(1e-6), r: resistor(4.7e3) },
    nets: ['gen:out d:anode', 'd:cathode c:a r:a', 'GND c:b r:b'],
    probe: 'c:a',
    seconds: 4e-3,
    crossing: { volts: 3.6, tau: 4.7e-3 },
  },
  clamp: {
    parts: { gen: generator('sine', 1e3, 3), c: capacitor(1e-6), d: ['diode'], r: resistor(100e3) },
    nets: ['gen:out c:a', 'c:b d:cathode r:a', 'GND d:anode r:b'],
    probe: 'r:a',
    seconds: 4e-3,
  },
  'Zener limiter': {
    parts: { gen: generator('triangle', 1e3, 8), r: resistor(470), z: ['zener'] },
    nets: ['gen:out r:a', 'r:b z:cathode', 'z:anode GND'],
    probe: 'r:b',
    seconds: 2e-3,
  },
  'transistor switch': {
    parts: {
      gen: generator('triangle', 1e3, 1, 1),
      rb: resistor(10e3),
      q: ['npn'],
      rc: resistor(220),
      led: ['led'],
      up: resistor(10e3),
    },
    nets: [
      'gen:out rb:a',
      'rb:b q:base',
      'q:emitter GND',
      'q:collector rc:a up:a',
      'rc:b led:cathode',
      'VCC led:anode up:b',
    ],
    probe: 'q:collector',
    seconds: 2e-3,
  },
  'PNP switch into a capacitor': {
    parts: {
      u: ['pins', { hertz: 500 }],
      rb: resistor(47e3),
      q: ['pnp'],
      r: resistor(4.7e3),
      c: capacitor(100e-9),
    },
    nets: ['u:b rb:a', 'rb:b q:base', 'q:emitter VCC', 'q:collector r:a c:a', 'GND r:b c:b'],
    probe: 'c:a',
    seconds: 3.9e-3,
    crossing: { volts: 1.5, tau: 4.7e-4 },
  },
  'NPN switch that saturates into a capacitor': {
    parts: {
      u: ['pins', { hertz: 31e3 }],
      rb: resistor(10e3),
      q: ['npn'],
      r: resistor(1e3),
      c: capacitor(10e-9),
    },
    nets: ['u:b rb:a', 'rb:b q:base', 'GND q:emitter c:b', 'q:collector r:a c:a', 'VCC r:b'],
    probe: 'c:a',
    seconds: 1.2e-4,
    crossing: { volts: 1.65, tau: 1e-5 },
  },
  'MOSFET switch into a capacitor': {
    parts: { u: ['pins', { hertz: 31e3 }], m: ['nmos'], r: resistor(1e3), c: capacitor(10e-9) },
    nets: ['u:b m:gate', 'GND m:source c:b', 'm:drain r:a c:a', 'VCC r:b'],
    probe: 'c:a',
    seconds: 1.2e-4,
    crossing: { volts: 1.65, tau: 1e-5 },
  },
  'common-emitter stage': {
    parts: {
      psu: ['dc-supply', { volts: 9 }],
      gen: generator('sine', 2e3, 0.2),
      c: capacitor(47e-9),
      top: resistor(47e3),
      low: resistor(10e3),
      q: ['npn'],
      rc: resistor(4.7e3),
      re: resistor(1e3),
    },
    nets: [
      'gen:out c:a',
      'c:b top:b low:a q:base',
      'psu:plus top:a rc:a',
      'rc:b q:collector',
      'q:emitter re:a',
      'GND low:b re:b',
    ],
    probe: 'q:collector',
    seconds: 4e-3,
  },
  'CMOS inverter': {
    parts: {
      gen: generator('triangle', 1e3, 1.65, 1.65),
      n: ['nmos', { threshold: 1, ohms: 200 }],
      p: ['pmos', { threshold: 1, ohms: 300 }],
      c: capacitor(10e-9),
    },
    nets: ['gen:out n:gate p:gate', 'n:drain p:drain c:a', 'p:source VCC', 'GND n:source c:b'],
    probe: 'c:a',
    seconds: 2e-3,
  },
  'coil with a flyback diode': {
    parts: {
      u: ['pins', { hertz: 2e3 }],
      m: ['nmos'],
      l: inductor(10e-3),
      r: resistor(47),
      d: ['diode'],
    },
    nets: ['u:b m:gate', 'm:source GND', 'm:drain l:a d:anode', 'l:b r:a', 'VCC r:b d:cathode'],
    probe: 'r:a',
    seconds: 1.9e-3,
    crossing: { volts: 2, tau: 2e-4 },
  },
  'op-amp amplifier': {
    parts: {
      gen: generator('sine', 20e3, 0.6),
      high: ['dc-supply'],
      low: ['dc-supply', { volts: -5 }],
      amp: ['op-amp'],
      input: resistor(1e3),
      feedback: resistor(10e3),
    },
    nets: [
      'gen:out input:a',
      'input:b amp:in- feedback:a',
      'feedback:b amp:out',
      'amp:in+ GND',
      'high:plus amp:V+',
      'low:plus amp:V-',
    ],
    probe: 'amp:out',
    seconds: 1.5e-4,
  },
  'op-amp Schmitt trigger': {
    parts: {
      gen: generator('sine', 2e3, 1.5, 1.65),
      amp: ['op-amp'],
      up: resistor(10e3),
      down: resistor(10e3),
      feedback: resistor(10e3),
    },
    nets: [
      'gen:out amp:in-',
      'amp:in+ up:a down:a feedback:a',
      'feedback:b amp:out',
      'up:b VCC',
      'down:b GND',
    ],
    probe: 'amp:out',
    seconds: 1e-3,
    crossing: { volts: 1.65, tau: 8e-5 },
  },
  'relaxation oscillator': {
    parts: {
      amp: ['op-amp'],
      up: resistor(10e3),
      down: resistor(10e3),
      feedback: resistor(10e3),
      r: resistor(10e3),
      c: capacitor(47e-9),
    },
    nets: [
      'amp:in+ up:a down:a feedback:a',
      'amp:out feedback:b r:a',
      'r:b c:a amp:in-',
      'up:b VCC',
      'GND down:b c:b',
    ],
    probe: 'c:a',
    seconds: 2e-3,
    // With fewer, ngspice's own error over the flips adds up to more than the limit.
    spiceSteps: 40e3,
    crossing: { volts: 1.65, tau: 4.7e-4 },
  },
};
