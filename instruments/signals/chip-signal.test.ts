import { describe, expect, it } from 'vitest';
import { deviceNamed, DEVICES } from '../../emulator/devices/devices.ts';
import { innerSignalsOf, POWER_MODES } from '../../emulator/devices/inner-signals.ts';
import {
  alarmsUntil,
  benchFrom,
  generator,
  resistor,
  setupOf,
} from '../../tests/circuit/bench-of.ts';
import { assemble } from '../../tests/support/assemble.ts';
import { program } from '../../tests/support/rig.ts';
import { measure } from '../../tests/support/measure.ts';

const TICK = 1 / 32768;
const SIGNALS = innerSignalsOf(deviceNamed('msp430f169'));
const INTERRUPTS = SIGNALS.find(({ name }) => name === 'INTERRUPT').scale.names;

function setupWith(source, parts = {}, nets = []) {
  const attachments = { u1: { image: assemble(source) } };
  return setupOf({ u1: ['msp430'], ...parts }, nets, { attachments });
}

function recorded(source, names, seconds, parts, nets) {
  const bench = benchFrom(setupWith(source, parts, nets));
  const traces = names.map((name) => bench.record(`u1:${name}`));
  bench.runUntil(seconds);
  return traces;
}

/** The values that a code takes in turn, by name. */
function namesOver(trace, from, to, names) {
  const samples = Array.from({ length: 20_000 }, (_, at) => from + ((to - from) * at) / 20_000);
  const all = samples.map((seconds) => names[trace.voltsAt(seconds)]);
  return all.filter((name, at) => name !== all[at - 1]);
}

const timer = (mode, top) => `mov #${top}, &TACCR0\n mov #TASSEL_1+MC_${mode}, &TACTL`;

const NAPPING = program(
  `mov #CCIE, &TACCTL0
   mov #OUTMOD_7, &TACCTL1
   mov #25, &TACCR1
   ${timer(1, 99)}
   bis #LPM3+GIE, sr`,
  { TIMERA0: 'xor.b #1, &P1DIR\n reti' },
);

it.each(DEVICES.map((device) => [device.name, device]))(
  'the %s has every signal that it declares',
  (name, device) => {
    const bench = benchFrom(setupOf({ u1: ['msp430', { device: name }] }, []));
    const traces = innerSignalsOf(device).map((signal) => bench.record(`u1:${signal.name}`));
    bench.runUntil(1e-3);
    expect(traces.map((trace) => trace.voltsAt(1e-3))).not.toContain(NaN);
  },
);

describe('a count', () => {
  it('is a staircase of CCR0 + 1 steps in up mode', () => {
    const [tar] = recorded(program(timer(1, 99)), ['TAR'], 1);
    const of = (kind) => measure(tar, 0.01, 0.01 + 20_000 * TICK, kind);
    expect([of('min'), of('max')]).toEqual([0, 99]);
    expect(of('period')).toBeCloseTo(100 * TICK, 12);
    expect(of('mean')).toBeCloseTo(49.5, 6);
    expect(of('rms')).toBeCloseTo(Math.sqrt((99 * 199) / 6), 6);
  });

  it('is a triangle of 2 x CCR0 steps in up/down mode', () => {
    const [tar] = recorded(program(timer(3, 50)), ['TAR'], 1);
    expect(measure(tar, 0.01, 1, 'period')).toBeCloseTo(100 * TICK, 12);
    expect(measure(tar, 0.01, 0.01 + 1000 * TICK, 'mean')).toBeCloseTo(25, 6);
  });

  it.each([1, 2, 3])('is what the CPU would read, while CCR0 moves in mode %i', (mode) => {
    const source = program(`
      mov #300, &TACCR0
      mov #TASSEL_2+ID_1+MC_${mode}, &TACTL
      again: mov #230, r4
      wait: dec r4
      jnz wait
      xor #256, &TACCR0
      jmp again`);
    const bench = benchFrom(setupWith(source));
    const tar = bench.record('u1:TAR');
    const times = Array.from({ length: 2000 }, (_, at) => at * 7.3e-6);
    const read = times.map((seconds) => {
      bench.runUntil(seconds);
      return bench.model('u1').chip.peekWord(0x170);
    });
    expect(new Set(read).size).toBeGreaterThan(100);
    expect(times.map((seconds) => tar.voltsAt(seconds))).toEqual(read);
    const mean = read.reduce((sum, count) => sum + count) / read.length;
    expect(tar.moments(0, times.at(-1)).mean / mean).toBeCloseTo(1, 1);
  });

  it('and a clock cost no events and no memory, however long they run', () => {
    const setup = setupWith(program(`mov #TASSEL_2+MC_2, &TACTL\n bis #LPM0, sr`));
    const bench = benchFrom(setup);
    const tar = bench.record('u1:TAR');
    bench.record('u1:SMCLK');
    bench.runUntil(1);
    const bytes = bench.traceBytes;
    expect(alarmsUntil(bench, 3600)).toBe(0);
    expect(bench.traceBytes).toBe(bytes);
    expect(measure(tar, 3000, 3600, 'max')).toBe(0xffff);
  });
});

it('clocks and timer outputs swing to the supply, and MCLK stops in LPM3', () => {
  const [aclk, mclk, ta1] = recorded(NAPPING, ['ACLK', 'MCLK', 'TA1'], 0.1);
  expect(measure(aclk, 0.01, 0.02, 'frequency')).toBeCloseTo(32768, 3);
  expect(measure(aclk, 0.01, 0.02, 'max')).toBe(3.3);
  expect(measure(ta1, 0.01, 0.1, 'duty')).toBeCloseTo(0.25, 9);
  const rollOver = ta1.seek(ta1.seek(0.01, 0.1, 1, 'below'), 0.1, 1, 'above');
  expect(measure(mclk, rollOver + 2 * TICK, rollOver + 90 * TICK, 'peak-to-peak')).toBe(0);
});

it('CAOUT follows the comparator with no pin selected', () => {
  const source = program('mov.b #P2CA0, &CACTL2\n mov.b #CARSEL+CAREF_2+CAON, &CACTL1');
  const parts = { gen: generator('sine', 1000, 1, 1.65) };
  const [caout] = recorded(source, ['CAOUT'], 0.02, parts, ['gen:out u1:P2.3']);
  expect(measure(caout, 0.005, 0.02, 'frequency')).toBeCloseTo(1000, 3);
});

it('the mode is active for the entry, the handler and its RETI', () => {
  const [mode, interrupt, mclk] = recorded(NAPPING, ['MODE', 'INTERRUPT', 'MCLK'], 0.02);
  expect(namesOver(mode, 0, 0.005, POWER_MODES).join()).toMatch(/reset,active,LPM3,active,LPM3$/);
  const woke = mode.seek(0.01, 0.02, 6.5, 'above');
  const entered = interrupt.seek(woke, 0.02, 0.5, 'above');
  const left = interrupt.seek(entered, 0.02, 0.5, 'below');
  const cycle = measure(mclk, entered, left, 'period');
  expect(INTERRUPTS[interrupt.voltsAt(entered)]).toBe('TIMERA0');
  // Table 3-14 and 3-16: 6 cycles to enter, 4 for the XOR with a constant and 5 for the RETI.
  expect((entered - woke) / cycle).toBeGreaterThan(5);
  expect((left - entered) / cycle).toBeCloseTo(9, 6);
  expect(mode.seek(woke, 0.02, 6.5, 'below')).toBe(left);
});

it('a nested interrupt gives way to the one that it broke into', () => {
  const source = program('mov.b #1, &P1IE\n mov.b #1, &P2IE\n eint\n mov.b #1, &P1IFG', {
    PORT1: 'clr.b &P1IFG\n eint\n mov.b #1, &P2IFG\n nop\n nop\n reti',
    PORT2: 'clr.b &P2IFG\n reti',
  });
  const [interrupt] = recorded(source, ['INTERRUPT'], 2e-3);
  expect(namesOver(interrupt, 0, 2e-3, INTERRUPTS).join()).toBe('none,PORT1,PORT2,PORT1,none');
});

it('clipping probes on and off changes nothing in the run', () => {
  const parts = { scope: ['oscilloscope'], r: resistor(1000), c: ['capacitor'], led: ['led'] };
  const nets = ['u1:P1.0 r:a', 'r:b c:a led:anode', 'GND c:b led:cathode'];
  const setup = setupWith(NAPPING.replace('begin:', 'begin: mov.b #1, &P1OUT'), parts, nets);
  const [plain, probed] = [benchFrom(setup), benchFrom(setup)];
  for (const { name } of SIGNALS) {
    probed.runUntil(probed.seconds + 1.7e-3);
    probed.apply({ ...setup, wires: [...setup.wires, ['scope:ch1', `u1:${name}`]] });
  }
  for (const bench of [plain, probed]) bench.runUntil(0.05);
  expect(probed.simulation.snapshot()).toEqual(plain.simulation.snapshot());
});

it('a scope keeps its inner signal through a rewind and a new chip', () => {
  const setup = setupWith(NAPPING, { scope: ['oscilloscope'] }, ['scope:ch1 u1:TAR']);
  const bench = benchFrom(setup);
  const csv = (from) =>
    bench.query('scope', { kind: 'csv', window: { from, to: from + 0.02 }, names: { ch1: 'TAR' } });
  bench.runUntil(0.01);
  const snapshot = bench.snapshot();
  bench.runUntil(0.02);
  const before = csv(0);
  bench.restore(snapshot);
  bench.runUntil(0.02);
  expect(csv(0)).toBe(before);
  bench.apply({ ...setup, attachments: { u1: { image: assemble(program(timer(1, 200))) } } });
  bench.runUntil(0.04);
  expect([before.includes(',200\n'), csv(0.02).includes(',200\n')]).toEqual([false, true]);
});

it('a signal drives no circuit', () => {
  const bench = benchFrom(setupWith(NAPPING, { r: resistor(1000) }, ['u1:TAR r:a', 'r:b GND']));
  bench.runUntil(0.002);
  expect(bench.view().volts['r:a']).toBe(0);
});
