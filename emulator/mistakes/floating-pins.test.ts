import { describe, expect, test } from 'vitest';
import { capacitor, problemsOf, resistor, runLines, wired } from '../../tests/support/problems.ts';
import { program } from '../../tests/support/rig.ts';

const pinsOf = (rig) => problemsOf(rig).map(({ code, terminal }) => `${code} ${terminal}`);
const floating = (...pins) => pins.map((pin) => `floating-input u1:${pin}`);

const POLL = 'poll: bit.b #BIT3, &P1IN | jmp poll';
const BUTTON = ['u1:P1.3', { type: 'button' }, 'GND'];
const PULL_UP = ['u1:P1.3', resistor(47e3), 'VCC'];

test('a button with no pull-up is reported once, with its line and the first read', () => {
  const rig = runLines(`nop\n${POLL}`, wired(BUTTON));
  expect(problemsOf(rig)).toMatchObject([
    { code: 'floating-input', terminal: 'u1:P1.3', address: rig.value('poll'), count: 1 },
  ]);
  expect(problemsOf(rig)[0].time).toBeLessThan(1e-4);
});

describe('what holds a pin', () => {
  test.each([
    ['a pull-up', [BUTTON, PULL_UP]],
    ['a pull-down of 4.7 MΩ', [['u1:P1.3', resistor(4.7e6), 'GND']]],
    ['a pressed button', [['u1:P1.3', { type: 'button', pressed: true }, 'GND']]],
    ['a pull-up and a capacitor', [PULL_UP, ['u1:P1.3', capacitor(1e-7), 'GND']]],
  ])('%s does', (_, parts) => {
    expect(runLines(`nop\n${POLL}`, wired(...parts)).diagnostics).toEqual([]);
  });

  test('a capacitor does not, nor does a probe', () => {
    const debounced = wired(BUTTON, ['u1:P1.3', capacitor(1e-7), 'GND']);
    expect(pinsOf(runLines(`nop\n${POLL}`, debounced))).toEqual(floating('P1.3'));
    const parts = [{ id: 'scope', type: 'oscilloscope' }];
    const probed = runLines(`nop\n${POLL}`, { parts, wires: [['scope:ch1', 'u1:P1.3']] });
    expect(pinsOf(probed)).toEqual(floating('P1.3'));
  });

  test('another chip does, even if it starts a little later', () => {
    const source = program('mov #500, r4\nwait: dec r4\n jnz wait\n bis.b #BIT0, &P1DIR');
    const parts = [{ id: 'u2', type: 'msp430', source }];
    const rig = runLines(`nop\n${POLL}`, { parts, wires: [['u2:P1.0', 'u1:P1.3']] });
    expect(rig.diagnostics).toEqual([]);
  });

  test('taking the pull-up away while it runs is noticed', () => {
    const rig = runLines(`nop\n${POLL}`, wired(BUTTON, PULL_UP));
    rig.apply({ wires: wired(BUTTON).wires });
    rig.run(0.01);
    expect(pinsOf(rig)).toEqual(floating('P1.3'));
  });
});

test.each([
  ['a mask in a register', 'mov #BIT5, r5 | bit.b r5, &P1IN', ['P1.5']],
  ['a mask after the read', 'mov.b &P1IN, r5 | and #BIT2, r5 | jz done | nop', ['P1.2']],
  ['a copy in memory', 'mov.b &P4IN, &200h | bit.b #BIT6, &200h', ['P4.6']],
  ['a shift into carry', 'mov.b &P1IN, r5 | rra r5 | rra r5 | jc done | nop', ['P1.1']],
  ['the sign', 'tst.b &P2IN | jn done | nop', ['P2.7']],
  ["a caller's test", 'call #get | bit #1, r12 | jmp done\nget: mov.b &P1IN, r12 | ret', ['P1.0']],
  [
    'two pins together',
    'mov.b &P1IN, r5 | and #3, r5 | cmp #3, r5 | jz done | nop',
    ['P1.0', 'P1.1'],
  ],
  ['masking the floating pins off', 'mov.b &P1IN, r5 | and #BIT3, r5 | jz done | nop', []],
  ['copying a whole port', 'mov.b &P1IN, &P2OUT | mov.b &P1IN, &200h', []],
  ['testing its own output', 'bis.b #BIT0, &P1DIR | bit.b #BIT0, &P1IN', []],
  ['testing an analog pin', 'bis.b #BIT0, &P6SEL | bit.b #BIT0, &P6IN', []],
])('with only P1.3 held, %s', (_, lines, pins) => {
  expect(pinsOf(runLines(lines, wired(PULL_UP)))).toEqual(floating(...pins));
});

describe('a pin that floats for a part of the time', () => {
  const eeprom = {
    parts: [{ id: 'm', type: 'spi-eeprom' }],
    wires: [
      ['m:CS', 'u1:P2.0'],
      ['m:SCK', 'u1:P2.1'],
      ['m:SI', 'u1:P2.2'],
      ['m:SO', 'u1:P1.3'],
    ],
  };
  /** Sends an instruction and a further byte again and again, and shifts in all 16 bits of SO. */
  const exchanging = (instruction) => `
      mov.b #7, &P2DIR
    frame: mov.b #1, &P2OUT | mov #${instruction << 8}, r4 | mov #16, r5
    next: clr.b &P2OUT | tst r4 | jge clock | bis.b #4, &P2OUT
    clock: bis.b #2, &P2OUT | bit.b #BIT3, &P1IN | rlc r4 | dec r5 | jnz next | jmp frame`;
  const [WRDI, RDSR] = [4, 5];

  test('is no fault if a slave drives it in its turn, but is if it never does', () => {
    expect(runLines(exchanging(RDSR), eeprom).diagnostics).toEqual([]);
    expect(pinsOf(runLines(exchanging(WRDI), eeprom))).toEqual(floating('P1.3'));
  });

  test('is a fault if only the chip itself drives it', () => {
    const lines = 'turn: bit.b #BIT3, &P1IN | xor.b #BIT3, &P1DIR | jmp turn';
    expect(pinsOf(runLines(lines, wired(BUTTON)))).toEqual(floating('P1.3'));
  });

  test('is a fault once a button with no pull-up has been let go', () => {
    const rig = runLines(
      `nop\n${POLL}`,
      wired(['u1:P1.3', { type: 'button', pressed: true }, 'GND']),
    );
    const { id } = rig.setup.parts[1];
    for (const pressed of [false, true, false]) {
      rig.adjust(id, { pressed });
      rig.run(1e-3);
    }
    expect(rig.diagnostics).toEqual([]);
    rig.run(0.01);
    expect(pinsOf(rig)).toEqual(floating('P1.3'));
  });
});

describe('an enabled interrupt', () => {
  const ENABLE = 'nop\nenable: bis.b #BIT3, &P1IE';

  test('on a floating pin is reported at the line that enables it', () => {
    const rig = runLines(`${ENABLE} | bis #LPM4+GIE, sr`, wired(BUTTON));
    expect(problemsOf(rig)).toMatchObject([{ terminal: 'u1:P1.3', address: rig.value('enable') }]);
  });

  test('is no fault with a pull-up, or on a pin that then becomes an output', () => {
    const sleep = 'clr.b &P1IFG | bis #LPM4+GIE, sr';
    expect(runLines(`${ENABLE} | ${sleep}`, wired(BUTTON, PULL_UP)).diagnostics).toEqual([]);
    expect(runLines(`${ENABLE} | bis.b #BIT3, &P1DIR | ${sleep}`).diagnostics).toEqual([]);
  });
});

test('RST with only a capacitor is reported, and with a pull-up too it is not', () => {
  const filter = ['u1:RST', capacitor(1e-9), 'GND'];
  expect(pinsOf(runLines('', wired(filter)))).toEqual(floating('RST'));
  expect(runLines('', wired(filter, ['u1:RST', resistor(47e3), 'VCC'])).diagnostics).toEqual([]);
});
