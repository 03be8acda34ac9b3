import { expect, test } from 'vitest';
import { program, Rig } from '../../../tests/support/rig.ts';

const rates = ({ chip: { clocks } }) =>
  [clocks.mclk, clocks.smclk, clocks.aclk].map(({ hertz }) => Math.round(hertz));
const dcoHertz = (rig) => rig.chip.clocks.smclk.hertz;

function faultPersists(rig) {
  rig.clear('IFG1', 'OFIFG');
  return rig.isSet('IFG1', 'OFIFG');
}

function onXt2(options?) {
  const rig = new Rig(options);
  rig.clear('BCSCTL1', 'XT2OFF');
  rig.run(100e-6);
  rig.clear('IFG1', 'OFIFG');
  rig.write('BCSCTL2', 'SELM_2+SELS');
  return rig;
}

test('after reset MCLK and SMCLK are the DCO at 750 kHz, and ACLK is the watch crystal', () => {
  const rig = new Rig();
  expect(['DCOCTL', 'BCSCTL1', 'BCSCTL2'].map((name) => rig.peek(name))).toEqual([0x60, 0x84, 0]);
  expect(rates(rig)).toEqual([750_000, 750_000, 32_768]);
});

test('RSELx and DCOx give the typical rates of the data sheet, and never move ACLK', () => {
  const rig = new Rig();
  const kilohertz = [0, 1, 2, 3, 4, 5, 6, 7].map((range) => {
    rig.write('BCSCTL1', 0x80 + range);
    return Math.round(dcoHertz(rig) / 1000);
  });
  expect(kilohertz).toEqual([130, 180, 280, 470, 750, 1300, 2000, 3200]);
  rig.write('DCOCTL', 0xff);
  expect(rates(rig)).toEqual([4_900_000, 4_900_000, 32_768]);
});

test('32 modulated cycles last (32 - MODx) slow ones and MODx fast ones', () => {
  const rig = new Rig();
  const periodAt = (dcoctl) => {
    rig.write('DCOCTL', dcoctl);
    const { smclk } = rig.chip.clocks;
    return smclk.timeOf(smclk.ticks + 33) - smclk.timeOf(smclk.ticks + 1);
  };
  const mixed = (21 * periodAt(0x60) + 11 * periodAt(0x80)) / 32;
  expect(periodAt(0x60 + 11)).toBeCloseTo(mixed, 12);
});

test('each clock has its own divider', () => {
  const rig = onXt2();
  rig.write('BCSCTL2', 'SELM_2+DIVM_1+SELS+DIVS_2');
  rig.set('BCSCTL1', 'DIVA_3');
  expect(rates(rig)).toEqual([4e6, 2e6, 4096]);
});

test('the CPU runs at the rate of MCLK', () => {
  const rig = onXt2();
  const before = rig.chip.cycles;
  rig.run(0.01);
  expect(Math.abs(rig.chip.cycles - before - 80_000)).toBeLessThanOrEqual(4);
});

test('a switch of source waits for a rising edge of the new clock, then a whole cycle', () => {
  const rig = new Rig();
  const { mclk, aclk } = rig.chip.clocks;
  rig.write('BCSCTL2', 'SELM_3');
  expect(mclk.timeOf(mclk.ticks + 1)).toBe(aclk.timeOf(aclk.ticks + 2));
});

test.each([
  ['P2.0', 32_768],
  ['P5.6', 32_768],
  ['P1.4', 750e3],
  ['P5.5', 750e3],
  ['P5.4', 750e3],
])('%s carries its clock of %d Hz once selected', (pin, hertz) => {
  const rig = new Rig();
  const mask = 1 << Number(pin[3]);
  rig.write(`P${pin[1]}DIR`, mask);
  expect(rig.edges(pin, 0.001)).toEqual([]);
  rig.write(`P${pin[1]}SEL`, mask);
  const edges = rig.edges(pin, 0.001);
  expect(edges[11].time - edges[1].time).toBeCloseTo(5 / hertz, 10);
});

test('OFIFG can be cleared from 50 µs after XT2 starts', () => {
  const rig = new Rig();
  expect(rig.isSet('IFG1', 'OFIFG')).toBe(true);
  expect(faultPersists(rig)).toBe(false);
  rig.clear('BCSCTL1', 'XT2OFF');
  rig.run(45e-6);
  expect(faultPersists(rig)).toBe(true);
  rig.run(10e-6);
  expect([faultPersists(rig), rig.diagnostics]).toEqual([false, []]);
});

test('when XT2 fails, OFIFG sets and MCLK falls back to the DCO, but SMCLK stops', () => {
  const rig = onXt2();
  rig.adjust('u1', { xt2: null });
  rig.run(60e-6);
  expect(rig.isSet('IFG1', 'OFIFG')).toBe(true);
  expect(rates(rig)).toEqual([750e3, 0, 32_768]);
});

test('HF mode needs a fast crystal, and waiting for one that is not there is named', () => {
  for (const [lfxt1, diagnostics] of [
    [4e6, []],
    [32_768, ['clock-stopped']],
  ]) {
    const rig = new Rig({ lfxt1 });
    rig.set('BCSCTL1', 'XTS');
    rig.run(0.001);
    expect([faultPersists(rig), rig.diagnostics]).toEqual([lfxt1 < 1e6, diagnostics]);
  }
});

test('a missing watch crystal raises no fault', () => {
  const rig = new Rig({ lfxt1: null });
  expect([faultPersists(rig), rates(rig)[2]]).toEqual([false, 0]);
});

test('without XT2, OFIFG cannot be cleared in LF mode, and LFXT1 stands in for XT2', () => {
  const rig = new Rig({ device: 'msp430f1121a' });
  rig.write('BCSCTL2', 'SELM_2+SELS');
  expect([faultPersists(rig), rates(rig)]).toEqual([true, [32_768, 32_768, 32_768]]);
});

test('XT2OFF and OSCOFF stop no crystal that MCLK or SMCLK uses', () => {
  const rig = new Rig({ source: program('mov.b #SELM_3+SELS, &BCSCTL2\n bis #OSCOFF, sr') });
  rig.run(0.01);
  expect(rates(rig)).toEqual([32_768, 8e6, 32_768]);
});

test('a signal on XIN takes the place of the crystal', () => {
  const rig = new Rig();
  rig.generate('XIN', { shape: 'square', frequency: 10e3, amplitude: 1.65, offset: 1.65 });
  rig.run(0.001);
  const before = rig.chip.clocks.aclk.ticks;
  rig.run(0.1);
  expect(rig.chip.clocks.aclk.ticks - before).toBe(1000);
});

test('the DCO loses 0.38 % a degree, and 5 % a volt', () => {
  expect(dcoHertz(new Rig({ temperature: 75 }))).toBeCloseTo(750e3 * (1 - 50 * 0.0038));
  expect(dcoHertz(new Rig({ supply: 2.2 }))).toBeCloseTo(750e3 * (1 - 0.8 * 0.05));
});

function biasedBy(ohms) {
  const rig = new Rig({
    parts: [{ id: 'r', type: 'resistor', ohms }],
    wires: [
      ['r:a', 'u1:P2.5'],
      ['r:b', 'VCC'],
    ],
  });
  rig.write('BCSCTL2', 'DCOR');
  return rig;
}

// TI's figures. At 300 kΩ, the guide's value for the internal resistor, it is the rate after reset.
test.each([
  [22e3, 5.5e6],
  [220e3, 860e3],
  [300e3, 750e3],
  [470e3, 400e3],
])("with DCOR, %d Ω gives %d Hz, within the data sheets' tolerance", (ohms, hertz) => {
  expect(Math.abs(dcoHertz(biasedBy(ohms)) / hertz - 1)).toBeLessThan(0.15);
});

test('with DCOR, 100 kΩ from P2.5 to VCC gives 1.95 MHz, and no resistor stops the DCO', () => {
  const rig = biasedBy(100e3);
  expect(dcoHertz(rig) / 1.95e6).toBeCloseTo(1, 3);
  rig.apply({ wires: [] });
  expect([dcoHertz(rig), rig.diagnostics]).toEqual([0, ['clock-stopped']]);
});

test("a real part has its seed's DCO within the data sheet, and a slow watch crystal", () => {
  const rigs = [1, 2, 3, 1].map((seed) => new Rig({ realPart: true, seed }));
  const dcos = rigs.map(dcoHertz);
  expect(new Set(dcos).size).toBe(3);
  expect(dcos.filter((hertz) => hertz > 610e3 && hertz < 900e3)).toHaveLength(4);
  rigs[0].run(0.19);
  expect(rates(rigs[0])[2]).toBe(0);
  rigs[0].run(0.82);
  expect(rates(rigs[0])[2]).toBe(32_768);
});

test.each([
  ['an ideal part', false, 'LPM3', 0],
  ['a real part', true, 'LPM0', 0],
  ['a real part', true, 'LPM2', 0],
  ['a real part', true, 'LPM3', 6e-6],
  ['a real part', true, 'LPM4', 6e-6],
])('%s (%s) enters a handler from %s after 6 cycles and %d s', (_, realPart, mode, seconds) => {
  const lines = `clr.b &P1IES\n clr.b &P1IFG\n bis.b #1, &P1IE\n sleep: bis #${mode}+GIE, sr`;
  const rig = new Rig({ realPart, source: program(lines, { PORT1: 'reti' }) });
  rig.drive('P1.0', 0);
  rig.runTo('sleep');
  const cycleSeconds = 1 / dcoHertz(rig);
  rig.run(1e-3);
  const start = rig.seconds;
  rig.set('P1IFG', 1);
  rig.runTo('PORT1_handler');
  // The first of the six cycles is partly gone.
  const cycles = (rig.seconds - start - seconds) / cycleSeconds;
  expect(Math.ceil(cycles - 1e-6)).toBe(6);
});
