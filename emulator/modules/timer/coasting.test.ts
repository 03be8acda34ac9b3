import { describe, expect, it } from 'vitest';
import { alarmsUntil } from '../../../tests/circuit/bench-of.ts';
import { program, Rig } from '../../../tests/support/rig.ts';

const TICK = 1 / 8e6;
const PERIOD = 200 * TICK;

/** A PWM on P1.2 that is high for 50 of 200 ticks, and has been left alone for 200 periods. */
function coasting(options = {}) {
  const lines = `mov.b #SELS, &BCSCTL2
    bis.b #BIT2, &P1SEL
    bis.b #BIT2, &P1DIR
    mov #199, &TACCR0
    mov #50, &TACCR1
    mov #OUTMOD_7, &TACCTL1
    mov #TASSEL_2+MC_1, &TACTL
    bis #LPM0, sr`;
  const rig = new Rig({ source: program(lines), ...options });
  rig.run(200 * PERIOD);
  return rig;
}

function runToCount(rig, count) {
  rig.runTicks('smclk', 200 + count - rig.peek('TAR'));
}

/** In ticks: how long each level lasts. */
function widthsOf(edges) {
  return edges.slice(1).map(({ time }, index) => +((time - edges[index].time) / TICK).toFixed(4));
}

describe('a fast PWM that is left alone', () => {
  it('costs no events, and keeps its edges on the pin and inside the chip', () => {
    const rig = coasting();
    rig.run(1);
    expect(alarmsUntil(rig.bench, 2)).toBe(0);
    for (const signal of ['P1.2', 'TA1']) {
      runToCount(rig, 100);
      expect(widthsOf(rig.edges(signal, 2 * PERIOD))).toEqual([50, 150, 50]);
    }
  });

  it('shows its level in CCI and PxIN', () => {
    const rig = coasting();
    const levels = [0, 49, 50, 199].map((count) => {
      runToCount(rig, count);
      return [rig.isSet('TACCTL1', 'CCI'), rig.isSet('P1IN', 'BIT2')];
    });
    expect(levels).toEqual([true, true, false, false].map((high) => [high, high]));
  });

  it('takes a new duty amid a pulse', () => {
    const rig = coasting();
    runToCount(rig, 10);
    rig.write('TACCR1', 80);
    expect(widthsOf(rig.edges('P1.2', 2 * PERIOD))).toEqual([120, 80, 120]);
  });

  it('follows a change of its clock', () => {
    const rig = coasting();
    runToCount(rig, 100);
    rig.set('BCSCTL2', 'DIVS_1');
    expect(widthsOf(rig.edges('P1.2', 4 * PERIOD))).toEqual([100, 300, 100]);
  });

  it('triggers a converter that chooses it later', () => {
    const rig = coasting();
    runToCount(rig, 100);
    rig.write('ADC12CTL1', 'SHS_1+SHP');
    rig.write('ADC12CTL0', 'ADC12ON+SHT0_2+ENC');
    rig.run(90 * TICK);
    expect(rig.isSet('ADC12CTL1', 'ADC12BUSY')).toBe(false);
    rig.run(20 * TICK);
    expect(rig.isSet('ADC12CTL1', 'ADC12BUSY')).toBe(true);
  });

  it('goes on loading a DAC12 that chooses it later', () => {
    const rig = coasting();
    rig.write('DAC12_0CTL', 'DAC12AMP_5+DAC12LSEL_2+DAC12ENC');
    rig.run(200 * PERIOD);
    rig.clear('DAC12_0CTL', 'DAC12IFG');
    rig.run(PERIOD);
    expect(rig.isSet('DAC12_0CTL', 'DAC12IFG')).toBe(true);
  });

  it('is still reported when a short begins later', () => {
    const parts = [{ id: 'sw', type: 'button' }];
    const wires = [
      ['u1:P1.2', 'sw:a'],
      ['sw:b', 'GND'],
    ];
    const rig = coasting({ parts, wires });
    rig.write('TACCR1', 2);
    rig.run(200 * PERIOD);
    runToCount(rig, 50);
    rig.adjust('sw', { pressed: true });
    rig.run(2 * PERIOD);
    expect(rig.diagnostics).toEqual(['short-circuit']);
  });

  it('draws its pulses from the supply', () => {
    const parts = [{ id: 'r', type: 'resistor', ohms: 973 }];
    const wires = [
      ['u1:P1.2', 'r:a'],
      ['r:b', 'GND'],
    ];
    const [loaded, bare] = [coasting({ parts, wires }), coasting()].map((rig) => {
      const trace = rig.trace('ICC');
      rig.run(10 * PERIOD);
      const window = [rig.seconds - 10 * PERIOD, rig.seconds];
      return { mean: trace.moments(...window).mean, peak: trace.extremes(...window, 1).max[0] };
    });
    expect(loaded.peak - bare.peak).toBeCloseTo(3.3e-3, 6);
    expect(loaded.mean - bare.mean).toBeCloseTo(3.3e-3 / 4, 6);
  });
});
