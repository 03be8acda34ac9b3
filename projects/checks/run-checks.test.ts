import { expect, test } from 'vitest';
import { bitsOf } from '../../tests/instruments/traffic.ts';
import { bytesOf, sourceOf } from '../../tests/support/samples.ts';
import { loadPartsOrFail } from '../bench-setup.ts';
import { readDocument } from '../description/read-description.ts';
import { filesInMemory } from '../firmware/files-in-memory.ts';
import { runChecks } from './run-checks.ts';

function run(bench, files = {}, options = {}) {
  const { description } = readDocument(bench);
  const loads = loadPartsOrFail(description, filesInMemory(files));
  return runChecks(description, loads, { withTraces: true, ...options }).checks;
}

/** Plays each line's levels on `ID:out`, one every 10 µs. */
function onLines(lines, checks) {
  const parts = Object.entries(lines).map(([id, [first]]) => {
    return { id, type: 'function-generator', shape: 'dc', offset: 3.3 * first };
  });
  const actions = Object.entries(lines).flatMap(([id, levels]) =>
    levels.map((level, step) => ({ at: step / 1e5, set: `${id}.offset`, to: 3.3 * level })),
  );
  return run({ parts, actions, checks: checks.map((check) => ({ of: 'a:out', ...check })) });
}

function onChip(body, checks, more = {}) {
  const parts = [{ id: 'u1', type: 'msp430', firmware: 'main.s43' }, ...(more.parts ?? [])];
  return run({ ...more, parts, checks }, { 'main.s43': bytesOf(body) });
}

const close = (value) => expect.closeTo(value, 10);
const PULSES = { a: [0, 1, 0, 1, 1, 1, 0, 0, 1, 0], b: [1, 1, 1, 1, 0, 0, 0, 0, 0, 0] };

test('edges are counted by slope, from the very start of the window', () => {
  const edges = { measure: 'edges', expect: 3 };
  const checks = [edges, { ...edges, slope: 'either' }, { ...edges, from: '30us', to: '70us' }];
  expect(onLines(PULSES, checks)).toMatchObject([
    { passed: true, measured: 3 },
    { passed: false, measured: 6 },
    { passed: false, measured: 1 },
  ]);
});

test('an edge is timed from time 0, and one that is missing fails', () => {
  const time = { measure: 'edge-time', slope: 'falling', atMost: '65us' };
  expect(
    onLines(
      PULSES,
      [2, 3, 4].map((nth) => ({ ...time, nth })),
    ),
  ).toMatchObject([
    { passed: true, measured: close(60e-6) },
    { passed: false, measured: close(90e-6) },
    { passed: false, measured: null, problem: 'the window holds only 3 falling edges' },
  ]);
});

test('the worst pulse decides, and the trace shows it', () => {
  const width = { measure: 'pulse-width', expect: '10us', within: '1us' };
  const checks = [width, { ...width, pulse: 3 }, { ...width, level: 'low' }];
  const [worst, third, low] = onLines(PULSES, checks);
  expect(worst).toMatchObject({ passed: false, measured: close(30e-6) });
  expect(worst.trace).toMatchObject({
    from: close(15e-6),
    to: close(75e-6),
    marks: [{ from: close(30e-6), to: close(60e-6), text: 'pulse 2 of 3' }],
  });
  const { max } = worst.trace.lanes[0];
  expect([0.2, 0.5, 0.9].map((share) => max[share * max.length])).toEqual([0, 3.3, 0]);
  expect(third.passed).toBe(true);
  expect(low.measured).toBeCloseTo(20e-6, 10);
});

test("a delay runs from the reference's edge to the next of the signal", () => {
  const delay = { measure: 'delay', reference: 'b:out', referenceSlope: 'falling', atMost: '30us' };
  const checks = [delay, { ...delay, slope: 'falling' }, { ...delay, reference: 'a:out' }];
  const same = { ...delay, reference: 'a:out', referenceSlope: 'rising' };
  expect(onLines(PULSES, [...checks, same, { ...delay, nth: 2 }])).toMatchObject([
    { passed: false, measured: close(40e-6) },
    { passed: true, measured: close(20e-6) },
    { passed: true, measured: close(10e-6) },
    { passed: true, measured: close(20e-6) },
    { passed: false, problem: 'b:out has only 1 falling edge' },
  ]);
});

test('UART traffic is compared word by word, and a framing error is a word', () => {
  const frame = (byte, stop = 1) => [0, ...bitsOf(byte), stop, 1];
  const a = [1, ...frame(0x4f), ...frame(0x4b), ...frame(0x0d, 0)];
  const goals = [{ contains: "'OK'" }, { equals: '4f ?? !' }, { lacks: '!' }, { contains: 'F4' }];
  const results = onLines(
    { a },
    goals.map((goal) => ({ measure: 'uart', baud: 1e5, ...goal })),
  );
  expect(results[0].measured).toBe('4F 4B !');
  expect(results.map(({ passed }) => passed)).toEqual([true, true, false, false]);
});

test('SPI is read in the given bit order', () => {
  const bits = bitsOf(0xc1).reverse();
  const lines = { a: bits.flatMap((bit) => [bit, bit]), b: bits.flatMap(() => [0, 1]) };
  const spi = { measure: 'spi', clock: 'b:out', equals: 'C1' };
  expect(onLines(lines, [spi, { ...spi, order: 'lsb-first' }])).toMatchObject([
    { passed: true },
    { passed: false, measured: '83' },
  ]);
});

test('I2C shows conditions, addresses and missing acknowledges', () => {
  const bits = [...bitsOf((0x48 << 1) | 1).reverse(), 0, ...bitsOf(0x19).reverse(), 1];
  const a = [1, 0, 0, ...bits.flatMap((bit) => [bit, bit, bit]), 0, 0, 1];
  const b = [1, 1, 0, ...bits.flatMap(() => [0, 1, 0]), 0, 1, 1];
  const i2c = { measure: 'i2c', clock: 'b:out' };
  expect(
    onLines({ a, b }, [
      { ...i2c, equals: 's r48 ?? n p' },
      { ...i2c, contains: 'W48' },
    ]),
  ).toMatchObject([{ passed: true, measured: 'S R48 19 N P' }, { passed: false }]);
});

test('1-Wire shows a reset, its answer and a command', () => {
  const slot = (low, length) => Array.from({ length }, (_, step) => Number(step >= low));
  const command = bitsOf(0x33).flatMap((bit) => slot(bit ? 1 : 6, 8));
  const a = [1, ...slot(50, 53), ...slot(12, 48), ...command];
  const [result] = onLines({ a }, [{ measure: '1-wire', equals: 'reset presence 33' }]);
  expect(result).toMatchObject({ passed: true, measured: 'reset presence 33' });
});

test('memory is read by address, symbol and register', () => {
  const source = sourceOf(' mov #-2, &0x200\n mov.b #0x5A, &P1DIR\n jmp done\ntable: DW 7, 0x1234');
  const memory = { measure: 'memory', of: 'u1', at: '5ms' };
  const checks = [
    { ...memory, address: '0x200', format: 's16', expect: -2 },
    { ...memory, address: 'table + 2', expect: '0x1234' },
    { ...memory, address: 'P1DIR', format: 'u8', mask: '0x0F', expect: 10 },
    { ...memory, measure: 'bytes', address: 'table', length: 4, equals: '07 00 34 12' },
    { ...memory, address: 512, expect: -2 },
    { ...memory, address: 'toString', expect: 0 },
  ];
  expect(onChip(source, checks)).toMatchObject([
    ...Array(4).fill({ passed: true }),
    { passed: false, measured: 0xfffe },
    { passed: false, problem: 'the firmware has no global named toString' },
  ]);
});

test('mean current tells a sleeping chip from a busy one', () => {
  const checks = [{ measure: 'current', of: 'u1', from: '10ms', to: '20ms', atMost: '5uA' }];
  expect(onChip(sourceOf(' bis #LPM3, SR'), checks)[0].passed).toBe(true);
  const [busy] = onChip(sourceOf(''), checks);
  expect(busy.passed).toBe(false);
  expect(busy.measured).toBeGreaterThan(100e-6);
});

test('a diagnostic fails the windows that it is raised in, repeats included', () => {
  const source = sourceOf('').replace('WDTPW+WDTHOLD', 'WDTPW');
  const windows = [{ to: '20ms' }, { to: '60ms' }, { from: '60ms', to: '70ms' }, { from: '70ms' }];
  const spared = [{ except: ['watchdog-reset'] }, { codes: 'stack-overflow' }];
  const checks = [...windows, ...spared].map((own) => ({
    measure: 'diagnostics',
    to: 0.1,
    ...own,
  }));
  const measured = onChip(source, checks).map((result) => result.passed || result.measured);
  expect(measured).toEqual([true, 'watchdog-reset', true, 'watchdog-reset', true, true]);
});

test('a display is read at a moment', () => {
  const parts = [{ id: 'disp', type: 'seven-segment' }];
  const wires = [
    ['disp:common', 'GND'],
    ['disp:b', 'VCC'],
    ['disp:c', 'VCC'],
  ];
  const checks = ['1', '7'].map((equals) => ({ measure: 'display', of: 'disp', at: 0.1, equals }));
  expect(run({ parts, wires, checks })).toMatchObject([{ passed: true }, { passed: false }]);
});

test('a window that the traces have no room for fails, and a short one after it is measured', () => {
  const source = sourceOf(' bis.b #1, &P1DIR\nagain: xor.b #1, &P1OUT\n jmp again');
  const duty = { measure: 'duty', of: 'u1:P1.0', to: '1s', expect: 0.5, within: 0.05 };
  const bench = {
    parts: [{ id: 'u1', type: 'msp430', firmware: 'main.s43' }],
    checks: [duty, { ...duty, from: '999ms' }],
  };
  expect(run(bench, { 'main.s43': bytesOf(source) }, { traceBytes: 100_000 })).toMatchObject([
    { passed: false, measured: null, problem: expect.stringContaining('reaches back only to') },
    { passed: true },
  ]);
});
