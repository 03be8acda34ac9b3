import { expect, test } from 'vitest';
import { ACLK_SECONDS, feed, runUntil, send, spiPair } from '../../../../tests/serial/benches.ts';
import { program, Rig } from '../../../../tests/support/rig.ts';

const [STE, SIMO, SOMI, UCLK] = ['P3.0', 'P3.1', 'P3.2', 'P3.3'];
const MODES = ['0', 'CKPL', 'CKPH', 'CKPH+CKPL'];

const received = (chip) => (chip.isSet('IFG1', 'URXIFG0') ? chip.read('U0RXBUF') : null);
const drives = (chip, ...pins) => pins.map((pin) => chip.chip.pin(pin).isOutput);

function exchange(a, b, fromMaster, fromSlave) {
  b.write('U0TXBUF', fromSlave);
  send(a, fromMaster);
  return [received(b), received(a)];
}

test.each(MODES)('with %s, master and slave exchange characters', (mode) => {
  const [a, b] = spiPair({ clocking: `STC+${mode}` });
  expect(exchange(a, b, 0xa6, 0xc5)).toEqual([0xa6, 0xc5]);
  expect(exchange(a, b, 0x19, 0x3a)).toEqual([0x19, 0x3a]);
  expect(a.diagnostics).toEqual([]);
});

test.each([
  ['0', true, 0],
  ['CKPL', false, 0],
  ['CKPH', true, 2],
  ['CKPH+CKPL', false, 2],
])(
  'Figure 14-9 with %s: the first edge rises (%s), %i clocks after the MSB',
  (mode, rises, lag) => {
    const [a] = spiPair({ U0TCTL: `STC+SSEL0+${mode}`, U0BR0: 4 });
    const simo = a.trace(SIMO);
    const from = a.seconds;
    a.write('U0TXBUF', 0x80);
    const edges = a.edges(UCLK, 0.002);
    const msb = simo.seek(from, a.seconds, 1.65, 'above');
    expect(edges.map(({ time }) => (time - msb) / ACLK_SECONDS)).toEqual(
      Array.from({ length: 16 }, (_, edge) => expect.closeTo(lag + 2 * edge, 2)),
    );
    expect(edges[0].high).toBe(rises);
  },
);

test.each([
  ['CKPH', 0xa6],
  ['CKPL', 0xa6],
  ['0', 0xa6 >> 1],
])('with %s, a register that shifts on the rising edge takes 166 as %i', (mode, stages) => {
  const rig = new Rig({
    parts: [{ id: 'sr', type: '74hc595' }],
    wires: [
      [`u1:${SIMO}`, 'sr:SER'],
      [`u1:${UCLK}`, 'sr:SRCLK'],
    ],
  });
  rig.write('U0CTL', 'CHAR+SYNC+MM+SWRST');
  rig.write('U0TCTL', `SSEL1+STC+${mode}`);
  rig.write('U0BR0', 2);
  rig.write('P3SEL', 0x0a);
  rig.write('ME1', 'USPIE0');
  rig.clear('U0CTL', 'SWRST');
  send(rig, 0xa6);
  expect(rig.bench.view().parts.sr).toEqual({ stages });
});

test('a slave that samples on the edge that moves SIMO is one bit behind', () => {
  const [a, b] = spiPair({ clocking: 'STC+CKPH', U0TCTL: 'STC+SSEL1' });
  send(a, 0xa6);
  expect(received(b)).toBe(0xa6 >> 1);
});

test.each([2, 3, 7])(
  'UCLK is BRCLK / %i, with no modulation and no gap between characters',
  (U0BR0) => {
    const [a] = spiPair({ U0TCTL: 'STC+SSEL0', U0BR0, U0MCTL: 0xff });
    feed(a, [1, 2]);
    const rises = a.edges(UCLK, 0.005).filter(({ high }) => high);
    const periods = rises.slice(1).map(({ time }, at) => (time - rises[at].time) / ACLK_SECONDS);
    expect(periods.map(Math.round)).toEqual(Array(14).fill(U0BR0));
  },
);

test.each(MODES)('with %s and seven bits, the top of UxTXBUF arrives at the bottom', (mode) => {
  const [a, b] = spiPair({ format: '0', clocking: `STC+${mode}` });
  expect(exchange(a, b, 0xa7, 0xff)).toEqual([0xa7 >> 1, 0x7f]);
});

test('UTXIFG is set as a character starts, and URXIFG and TXEPT as it ends', () => {
  const [a] = spiPair();
  a.write('U0TXBUF', 1);
  a.run(10e-6);
  expect([a.peek('IFG1') & 0xc0, a.isSet('U0TCTL', 'TXEPT')]).toEqual([0x80, false]);
  a.run(100e-6);
  expect([a.peek('IFG1') & 0xc0, a.isSet('U0TCTL', 'TXEPT')]).toEqual([0xc0, true]);
});

test('an unread character sets OE alone, until the buffer is read', () => {
  const [a, b] = spiPair();
  send(a, 1, 2);
  expect([b.peek('U0RCTL'), received(b), b.peek('U0RCTL')]).toEqual([0x20, 2, 0]);
});

test('LISTEN feeds SIMO back to the master', () => {
  const [a, b] = spiPair({ U0CTL: 'CHAR+SYNC+MM+LISTEN+SWRST' });
  expect(exchange(a, b, 0x96, 0x00)).toEqual([0x96, 0x96]);
});

test.each(['0', 'CKPH'])('with %s, a slave buffers a second character, then repeats it', (mode) => {
  const [a, b] = spiPair({ clocking: `STC+${mode}` });
  b.write('U0TXBUF', 0x81);
  b.write('U0TXBUF', 0xc2);
  const answers = [0, 0, 0].map((byte) => {
    send(a, byte);
    return received(a);
  });
  expect(answers).toEqual([0x81, 0xc2, 0xc2]);
});

test('a slave needs no clock of its own, and works in LPM4', () => {
  const [a, b] = spiPair({ sources: [program(), program('bis #LPM4, sr')] });
  expect([exchange(a, b, 3, 4), b.chip.mode, a.diagnostics]).toEqual([[3, 4], 'LPM4', []]);
});

test('a master without USPIE waits for it, and clearing it lets the character finish', () => {
  const [a, b] = spiPair({ ME1: 0 });
  a.write('U0TXBUF', 0x42);
  expect(a.edges(UCLK, 0.001)).toEqual([]);
  a.set('ME1', 'USPIE0');
  a.run(30e-6);
  for (const chip of [a, b]) chip.clear('ME1', 'USPIE0');
  a.run(0.001);
  expect(received(b)).toBe(0x42);
});

test('a slave without USPIE ignores the clock', () => {
  const [a, b] = spiPair();
  b.clear('ME1', 'USPIE0');
  send(a, 1);
  expect(received(b)).toBe(null);
});

test('SWRST ends a transfer at once', () => {
  const [a] = spiPair();
  a.write('U0TXBUF', 1);
  a.run(30e-6);
  a.set('U0CTL', 'SWRST');
  expect([a.edges(UCLK, 0.001), received(a), a.volts(UCLK)]).toEqual([[], null, 0]);
});

test('a high STE frees SOMI and halts a four-pin slave, which goes on where it was', () => {
  const [a, b] = spiPair({ clocking: '0', U0TCTL: 'STC+SSEL0' });
  b.drive(STE, 0);
  expect(drives(b, SOMI)).toEqual([true]);
  const moveSteAfterFourBits = (byte, volts) => {
    a.write('U0TXBUF', byte);
    runUntil(a, () => a.isSet('IFG1', 'UTXIFG0'));
    a.run(30 * ACLK_SECONDS);
    b.drive(STE, volts);
    a.run(0.002);
  };
  moveSteAfterFourBits(0xa1, 3.3);
  expect([drives(b, SOMI), received(b)]).toEqual([[false], null]);
  moveSteAfterFourBits(0x25, 0);
  expect(received(b)).toBe(0xa5);
});

test.each([
  ['0', [false, false], true],
  ['STC', [true, true], false],
])('a low STE on a master with %s leaves it driving %j, and FE %s', (pins, outputs, conflicts) => {
  const [a] = spiPair({ U0TCTL: `SSEL1+${pins}`, P3SEL: 0x0f });
  a.drive(STE, 3.3);
  expect([drives(a, SIMO, UCLK), a.isSet('U0RCTL', 'FE')]).toEqual([[true, true], false]);
  a.drive(STE, 0);
  expect([drives(a, SIMO, UCLK), a.isSet('U0RCTL', 'FE')]).toEqual([outputs, conflicts]);
});

test.each([
  [{ U0TCTL: 'SSEL1' }, 'usart-setup'],
  [{ U0BR0: 1 }, 'usart-setup'],
  [{ U0TCTL: 'STC' }, 'clock-stopped'],
  [{ P3SEL: 0x06 }, 'pin-not-selected'],
])('a master with %j gets %s', (changes, code) => {
  const [a] = spiPair(changes);
  a.write('U0TXBUF', 1);
  a.run(0.02);
  expect(a.diagnostics).toEqual([code]);
});
