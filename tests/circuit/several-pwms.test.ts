import { describe, expect, it } from 'vitest';
import { program, Rig } from '../support/rig.ts';
import { alarmsUntil, setupOf } from './bench-of.ts';

const TICK = 1 / 8e6;
const PERIOD = 200 * TICK;
/** Through a pin of 27 Ω and a resistor of 973 Ω, or two pins and 946 Ω. */
const AMPS = 3.3e-3;

/** P1.2 is high for the first 50 of 200 ticks, P1.3 for the rest, and P1.7 always. */
const LINES = `mov.b #SELS, &BCSCTL2
  mov.b #BIT2+BIT3, &P1SEL
  mov.b #BIT2+BIT3+BIT7, &P1DIR
  mov.b #BIT7, &P1OUT
  mov #199, &TACCR0
  mov #50, &TACCR1
  mov #50, &TACCR2
  mov #OUTMOD_7, &TACCTL1
  mov #OUTMOD_3, &TACCTL2
  mov #TASSEL_2+MC_1, &TACTL`;

const resistor = (id, ohms) => ({ id, type: 'resistor', ohms });
const capacitor = (id, farads) => ({ id, type: 'capacitor', farads });

function coasting(parts, nets, moreLines = '') {
  const source = program(`${LINES}\n${moreLines}\nbis #LPM0, sr`);
  const rig = new Rig({ source, parts, wires: setupOf({}, nets).wires });
  rig.run(400 * PERIOD);
  return rig;
}

function measure(rig, end, seconds) {
  const trace = rig.bench.record(end);
  rig.run(seconds);
  const window = [rig.seconds - seconds, rig.seconds];
  const { min, max } = trace.extremes(...window, 1);
  return { mean: trace.moments(...window).mean, min: min[0], max: max[0] };
}

/** Of the supply current, less that of a chip with no load. */
function expectAmps(rig, expected) {
  const bare = measure(coasting([], []), 'u1:ICC', PERIOD).mean;
  const found = measure(rig, 'u1:ICC', 10 * PERIOD);
  for (const [name, amps] of Object.entries(expected)) {
    expect(found[name] - bare, name).toBeCloseTo(amps, 6);
  }
}

describe('the supply current under PWMs that cost no events', () => {
  it('flows from a high pin while the PWM at the far end is low', () => {
    const rig = coasting([resistor('r', 946)], ['u1:P1.7 r:a', 'r:b u1:P1.2']);
    expectAmps(rig, { mean: 0.75 * AMPS, min: 0, max: AMPS });
  });

  it('is steady through a load between two opposite PWMs', () => {
    const rig = coasting([resistor('r', 946)], ['u1:P1.2 r:a', 'r:b u1:P1.3']);
    expect(alarmsUntil(rig.bench, rig.seconds + PERIOD)).toBe(0);
    expectAmps(rig, { mean: AMPS, min: AMPS, max: AMPS });
  });

  it('comes in pulses from a PWM that is wired to ground', () => {
    expectAmps(coasting([], ['u1:P1.2 GND']), { mean: 3.3 / 27 / 4, min: 0, max: 3.3 / 27 });
  });

  it.each([
    ['goes from corner to corner', [{ id: 'meter', type: 'multimeter' }], ' meter:volts'],
    ['loops', [], ''],
  ])('adds pulses to the charge of a filter that %s', (_, meter, lead) => {
    const parts = [resistor('r', 973), resistor('s', 973), capacitor('c', 1e-10), ...meter];
    const rig = coasting(parts, ['u1:P1.2 r:a', `r:b c:a${lead}`, 'u1:P1.3 s:a', 'GND c:b s:b']);
    expectAmps(rig, { mean: 0.75 * AMPS + (3.3 * 1e-10) / PERIOD, min: 0, max: AMPS });
  });

  it('goes on from a snapshot', () => {
    const rig = coasting([resistor('r', 973)], ['u1:P1.2 r:a', 'r:b GND']);
    const snapshot = rig.bench.snapshot();
    rig.write('TACCR1', 150);
    rig.run(100 * PERIOD);
    rig.bench.restore(snapshot);
    expectAmps(rig, { mean: AMPS / 4, min: 0, max: AMPS });
  });
});

describe('two PWMs that cost no events', () => {
  const adder = [resistor('r', 1000), resistor('s', 1000)];

  it('cancel if they are opposite, on a modulated DCO too', () => {
    const lines = 'mov.b #0CBh, &DCOCTL\n mov.b #87h, &BCSCTL1\n clr.b &BCSCTL2';
    const rig = coasting(adder, ['u1:P1.2 r:a', 'u1:P1.3 s:a', 'r:b s:b'], lines);
    for (const periods of [20, 500, 500]) {
      const { min, max } = measure(rig, 'r:b', periods * PERIOD);
      expect([min, max]).toEqual([expect.closeTo(1.65, 6), expect.closeTo(1.65, 6)]);
    }
  });

  it('have the mean of their duties, whatever their periods', () => {
    const lines = `bis.b #BIT1, &P4SEL
      bis.b #BIT1, &P4DIR
      mov #262, &TBCCR0
      mov #30, &TBCCR1
      mov #OUTMOD_7, &TBCCTL1
      mov #TBSSEL_2+MC_1, &TBCTL`;
    const rig = coasting(adder, ['u1:P1.2 r:a', 'u1:P4.1 s:a', 'r:b s:b'], lines);
    expect(measure(rig, 'r:b', 100 * 263 * PERIOD).mean).toBeCloseTo(1.65 * (1 / 4 + 30 / 263), 6);
  });

  it('are reported when they fight for only a few ticks', () => {
    const lines = 'mov #56, &TACCR2\n mov #OUTMOD_7, &TACCTL2';
    const rig = coasting([{ id: 'sw', type: 'button' }], ['u1:P1.2 sw:a', 'sw:b u1:P1.3'], lines);
    rig.runTicks('smclk', 300 - rig.peek('TAR'));
    rig.adjust('sw', { pressed: true });
    rig.run(2 * PERIOD);
    expect(rig.diagnostics).toEqual(['short-circuit']);
  });
});
