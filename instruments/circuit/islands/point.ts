import type { Layout } from './layout.ts';

/** A stepped island at one moment. */
export class Point {
  /** All that follows, in one list. */
  readonly numbers: Float64Array;
  /** By slot. */
  readonly volts: Float64Array;
  /** By store: the content, how fast that changes, and how far it has moved of late. */
  readonly contents: Float64Array;
  readonly rates: Float64Array;
  readonly travel: Float64Array;
  /** By diode. */
  readonly amps: Float64Array;

  constructor({ nets, stores, diodes }: Layout) {
    const slots = nets.length + 2;
    this.numbers = new Float64Array(slots + 3 * stores.length + diodes.length);
    let end = 0;
    const next = (length: number) => this.numbers.subarray(end, (end += length));
    this.volts = next(slots);
    this.contents = next(stores.length);
    this.rates = next(stores.length);
    this.travel = next(stores.length);
    this.amps = next(diodes.length);
  }
}

/** For lists this short, a loop is faster than `set`. */
export function copy(target: Float64Array, source: Float64Array): void {
  for (let i = 0; i < source.length; i++) target[i] = source[i];
}
