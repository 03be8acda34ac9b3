import { describe, expect, test } from 'vitest';
import { Rig } from '../../../tests/support/rig.ts';

describe.each([
  { T: 'TA', port: 'P1', pin: 'P1.2', bit: 'BIT2' },
  { T: 'TB', port: 'P4', pin: 'P4.1', bit: 'BIT1' },
])('$T', ({ T, port, pin, bit }) => {
  const [CCTL, CCR] = [`${T}CCTL1`, `${T}CCR1`];

  function capturing(control) {
    const rig = new Rig();
    rig.drive(pin, 0);
    rig.write(`${port}SEL`, bit);
    rig.write(CCTL, `CAP+${control}`);
    rig.write(`${T}CTL`, 'TASSEL_2+MC_2');
    return rig;
  }

  function driveAfter(rig, ticks, volts) {
    rig.runTicks('smclk', ticks);
    rig.drive(pin, volts);
  }

  test.each([
    ['CM_0', [0, 0]],
    ['CM_1', [10, 10]],
    ['CM_2', [0, 25]],
    ['CM_3', [10, 25]],
  ])('%s copies the count at its edges, and sets CCIFG', (edges, captures) => {
    const rig = capturing(edges);
    driveAfter(rig, 10, 3.3);
    const first = rig.read(CCR);
    driveAfter(rig, 15, 0);
    expect([first, rig.read(CCR)]).toEqual(captures);
    expect([rig.isSet(CCTL, 'CCIFG'), rig.isSet(CCTL, 'COV')]).toEqual([edges !== 'CM_0', false]);
  });

  test('CCI shows the selected input, and cannot be written', () => {
    const rig = capturing('CM_0');
    const cciAfter = (control) => {
      rig.write(CCTL, control);
      return rig.isSet(CCTL, 'CCI');
    };
    expect(['CCI', 'CCIS_2', 'CCIS_3'].map(cciAfter)).toEqual([false, false, true]);
    rig.drive(pin, 3.3);
    expect(['CCIS_0', 'CCIS_2'].map(cciAfter)).toEqual([true, false]);
  });

  test('with SCS a capture waits for the falling edge of the timer clock', () => {
    const rig = capturing('CM_3+SCS');
    const tick = 1 / 750e3;
    driveAfter(rig, 10, 3.3);
    rig.run(0.4 * tick);
    expect(rig.isSet(CCTL, 'CCIFG')).toBe(false);
    rig.run(0.2 * tick);
    expect(rig.read(CCR)).toBe(10);
    rig.drive(pin, 0);
    rig.run(tick);
    expect(rig.read(CCR)).toBe(11);
  });

  test('a second capture before a read sets COV, which only software clears', () => {
    const rig = capturing('CM_3');
    driveAfter(rig, 10, 3.3);
    expect(rig.peek(CCR)).toBe(10);
    driveAfter(rig, 10, 0);
    expect([rig.read(CCR), rig.isSet(CCTL, 'COV')]).toEqual([20, true]);
    driveAfter(rig, 10, 3.3);
    expect(rig.isSet(CCTL, 'COV')).toBe(true);
    rig.clear(CCTL, 'COV');
    driveAfter(rig, 10, 0);
    expect(rig.isSet(CCTL, 'COV')).toBe(false);
  });

  test('software captures by switching between GND and VCC', () => {
    const rig = capturing('CM_3+CCIS_2');
    rig.runTicks('smclk', 7);
    rig.set(CCTL, 'CCIS0');
    expect(rig.read(CCR)).toBe(7);
    rig.runTicks('smclk', 7);
    rig.clear(CCTL, 'CCIS0');
    expect(rig.read(CCR)).toBe(14);
  });

  test('the pin is not heard unless it is selected', () => {
    const rig = capturing('CM_3');
    rig.write(`${port}SEL`, 0);
    driveAfter(rig, 10, 3.3);
    expect(rig.isSet(CCTL, 'CCIFG')).toBe(false);
  });
});

test.each([
  ['TA', 2, 'CM_1', 128],
  ['TA', 2, 'CM_2', 128],
  ['TA', 2, 'CM_3', 64],
  ['TB', 6, 'CM_1', 128],
])('%s block %d captures ACLK with %s, which measures SMCLK', (T, block, edges, clocks) => {
  const rig = new Rig({ xt2: 128 * 32768 });
  rig.clear('BCSCTL1', 'XT2OFF');
  rig.write('BCSCTL2', 'SELS');
  rig.write(`${T}CCTL${block}`, `CAP+CCIS_1+${edges}`);
  rig.write(`${T}CTL`, 'TASSEL_2+MC_2');
  const seconds = clocks / 128 / 32768;
  rig.run(seconds);
  const first = rig.read(`${T}CCR${block}`);
  rig.run(seconds);
  expect(rig.read(`${T}CCR${block}`) - first).toBe(clocks);
});

test('block 1 of Timer_A captures the edges of CAOUT', () => {
  const rig = new Rig();
  rig.drive('P2.3', 0.5);
  rig.write('CACTL1', 'CAON+CARSEL+CAREF_2');
  rig.write('CACTL2', 'P2CA0');
  rig.write('TACCTL1', 'CAP+CM_1+CCIS_1');
  rig.write('TACTL', 'TASSEL_2+MC_2');
  rig.runTicks('smclk', 40);
  rig.drive('P2.3', 2.5);
  rig.runTicks('smclk', 40);
  expect(rig.peek('TACCR1')).toBe(40);
});

test('SCCI latches the input at each compare, though CCIFG is set already', () => {
  const rig = new Rig();
  rig.write('P1SEL', 'BIT2');
  rig.write('TACCR0', 9);
  rig.write('TACCR1', 5);
  rig.write('TACCTL1', 'CCIFG+SCCI+0x200');
  rig.write('TACTL', 'TASSEL_2+MC_1');
  expect(rig.peek('TACCTL1')).toBe(rig.value('CCIFG'));
  const scciAfter = (ticks) => {
    rig.runTicks('smclk', ticks);
    return rig.isSet('TACCTL1', 'SCCI');
  };
  rig.drive('P1.2', 3.3);
  expect([4, 1].map(scciAfter)).toEqual([false, true]);
  rig.runTicks('smclk', 1);
  rig.drive('P1.2', 0);
  expect([8, 1].map(scciAfter)).toEqual([true, false]);
});

test('SCCI follows the input for as long as the count equals TACCRx', () => {
  const rig = new Rig();
  rig.write('P1SEL', 'BIT2');
  rig.write('TACCR1', 5);
  rig.write('TACTL', 'TASSEL_1+MC_2');
  const scciWith = (volts) => {
    rig.drive('P1.2', volts);
    rig.run(1e-6);
    return rig.isSet('TACCTL1', 'SCCI');
  };
  rig.runTicks('aclk', 5);
  expect([3.3, 0, 3.3].map(scciWith)).toEqual([true, false, true]);
  rig.write('TACCR1', 8);
  expect(scciWith(0)).toBe(true);
  rig.runTicks('aclk', 3);
  expect([0, 3.3].map(scciWith)).toEqual([false, true]);
  rig.runTicks('aclk', 1);
  expect(scciWith(0)).toBe(true);
});
