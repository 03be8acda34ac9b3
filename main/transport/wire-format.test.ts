import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from './wire-format.ts';

test('a message arrives as a structured clone of it would', () => {
  const message = {
    numbers: [NaN, Infinity, -Infinity, 0.1, -0, 2 ** 53, 1e300, -7],
    missing: undefined,
    nothing: null,
    text: 'Ω 汉字',
    bytes: Uint8Array.of(1, 2, 3),
    columns: Float32Array.of(0, 1.5, NaN, 4).subarray(1, 3),
    times: Float64Array.of(1e-9),
    levels: Uint16Array.of(0xffff),
  };
  expect(decode(encode(message))).toStrictEqual(message);
});

test('an error keeps its message', () => {
  expect(decode(encode(new RangeError('too far')))).toMatchObject({ message: 'too far' });
});

test('any value comes back whole, even one that looks like a mark of the format', () => {
  const odd = fc.constantFrom('~', 'undefined', '__proto__');
  const values = [odd, fc.double(), fc.string({ unit: 'binary' }), fc.constant(undefined)];
  const anything = fc.anything({
    key: odd,
    values,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  });
  const isKept = (value) => expect(decode(encode(value))).toEqual(value);
  fc.assert(
    fc.property(anything, (value) => void isKept(value)),
    { seed: 430 },
  );
  isKept(['~', 'undefined']);
});

test('a message that is cut short in its text is refused', () => {
  expect(() => decode(encode({ text: 'whole' }).subarray(0, 10))).toThrow();
});
