/** The shapes of the generator, from -1 to 1, as functions of the phase in cycles. */

import type { GeneratorSettings } from './messages.ts';

export type Range = [least: number, greatest: number];

/** A straight part of a shape, from some phase on. */
export interface Piece {
  readonly untilCycles: number;
  readonly value: number;
  /** For each cycle. */
  readonly slope: number;
}

export interface Shape {
  readonly periodCycles: number;
  /** Where it waits between bursts. */
  readonly rest: number;
  valueAt(cycles: number): number;
  range(from: number, to: number): Range;
  /** A sine has no pieces. */
  pieceAt?(cycles: number): Piece;
}

export const SINE: Shape = {
  periodCycles: 1,
  rest: 0,
  valueAt: (cycles) => Math.sin(2 * Math.PI * (cycles - Math.floor(cycles))),
  range(from, to) {
    const passes = (phase: number) => Math.floor(to - phase) >= Math.ceil(from - phase);
    const [first, last] = [this.valueAt(from), this.valueAt(to)];
    return [passes(0.75) ? -1 : Math.min(first, last), passes(0.25) ? 1 : Math.max(first, last)];
  },
};

type Corner = readonly [cycles: number, value: number];

/** Straight lines through a few corners, from phase 0 to 1. Two corners at one phase are a step. */
class Outline implements Shape {
  readonly periodCycles = 1;
  readonly rest: number;
  private readonly lines: { start: number; end: number; value: number; slope: number }[];

  constructor(rest: number, ...corners: Corner[]) {
    this.rest = rest;
    this.lines = corners
      .slice(1)
      .map((to, index) => ({ from: corners[index], to }))
      .filter(({ from, to }) => to[0] > from[0])
      .map(({ from, to }) => {
        const slope = (to[1] - from[1]) / (to[0] - from[0]);
        return { start: from[0], end: to[0], value: from[1], slope };
      });
  }

  valueAt(cycles: number): number {
    return this.pieceAt(cycles).value;
  }

  pieceAt(cycles: number): Piece {
    const period = Math.floor(cycles);
    const { lines } = this;
    let index = 0;
    while (index < lines.length && period + lines[index].end <= cycles) index++;
    const { start, end, value, slope } = lines[index % lines.length];
    return { untilCycles: period + end, value: value + slope * (cycles - period - start), slope };
  }

  range(from: number, to: number): Range {
    const end = Math.min(to, from + 1);
    let [least, greatest] = [Infinity, -Infinity];
    for (let cycles = from; cycles <= end;) {
      const { untilCycles, value, slope } = this.pieceAt(cycles);
      const last = value + slope * (Math.min(untilCycles, end) - cycles);
      least = Math.min(least, value, last);
      greatest = Math.max(greatest, value, last);
      if (untilCycles <= cycles) break;
      cycles = untilCycles;
    }
    return [least, greatest];
  }
}

/** Holds each sample of a table in turn, as the DAC of a real generator does. */
export class Staircase implements Shape {
  readonly periodCycles: number;
  readonly rest = 0;
  private readonly length: number;
  private readonly samplesPerCycle: number;
  /** Binary trees with the samples as their leaves, so that a range costs a logarithm. */
  private readonly least: Float64Array;
  private readonly greatest: Float64Array;

  constructor(samples: Float64Array, periodCycles: number) {
    const { length } = samples;
    this.periodCycles = periodCycles;
    this.length = length;
    this.samplesPerCycle = length / periodCycles;
    this.least = new Float64Array(2 * length);
    this.least.set(samples, length);
    this.greatest = this.least.slice();
    for (let node = length - 1; node > 0; node--) {
      this.least[node] = Math.min(this.least[2 * node], this.least[2 * node + 1]);
      this.greatest[node] = Math.max(this.greatest[2 * node], this.greatest[2 * node + 1]);
    }
  }

  valueAt(cycles: number): number {
    return this.least[this.length + (this.indexAt(cycles) % this.length)];
  }

  pieceAt(cycles: number): Piece {
    const untilCycles = (this.indexAt(cycles) + 1) / this.samplesPerCycle;
    return { untilCycles, value: this.valueAt(cycles), slope: 0 };
  }

  range(from: number, to: number): Range {
    const { length } = this;
    const count = this.indexAt(to) - this.indexAt(from) + 1;
    if (count >= length) return [this.least[1], this.greatest[1]];
    const first = this.indexAt(from) % length;
    const range: Range = [Infinity, -Infinity];
    this.widen(range, first, Math.min(first + count, length));
    this.widen(range, 0, first + count - length);
    return range;
  }

  private indexAt(cycles: number): number {
    const index = Math.floor(cycles * this.samplesPerCycle);
    return (index + 1) / this.samplesPerCycle <= cycles ? index + 1 : index;
  }

  private widen(range: Range, first: number, end: number): void {
    const take = (node: number) => {
      range[0] = Math.min(range[0], this.least[node]);
      range[1] = Math.max(range[1], this.greatest[node]);
    };
    for (let low = first + this.length, high = end + this.length; low < high;) {
      if (low & 1) take(low++);
      if (high & 1) take(--high);
      low >>= 1;
      high >>= 1;
    }
  }
}

function rectangle(duty: number): Shape {
  return new Outline(-1, [0, 1], [duty, 1], [duty, -1], [1, -1]);
}

/** The shapes that need a table, each made when it is first asked for. */
export interface Tables {
  noise(): Shape;
  arbitrary(): Shape;
}

export function shapeOf(settings: Readonly<GeneratorSettings>, tables: Tables): Shape {
  const { shape, duty, width, frequency } = settings;
  switch (shape) {
    case 'sine':
    case 'dc':
      return SINE;
    case 'square':
      return rectangle(duty);
    case 'pulse':
      return rectangle(Math.min(1, width * frequency));
    case 'triangle':
      return new Outline(0, [0, 0], [duty / 2, 1], [1 - duty / 2, -1], [1, 0]);
    case 'ramp':
      return new Outline(-1, [0, -1], [1, 1]);
    case 'noise':
    case 'arbitrary':
      return tables[shape]();
  }
}
