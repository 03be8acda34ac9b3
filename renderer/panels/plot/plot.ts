/**
 * A plot as plain data, in pixels. On the screen a canvas shows its traces and SVG the rest. For a
 * report, SVG draws it all.
 */

import { HIGH, LOW } from '../../../instruments/logic-analyzer/messages.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export interface PathMark {
  readonly kind: 'path';
  /** In SVG's path syntax. */
  readonly d: string;
  readonly stroke?: string;
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly isDashed?: boolean;
}

/** `y` is the middle of the line of text. */
export interface TextMark {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly color: string;
  readonly anchor?: 'middle' | 'end';
  readonly isBold?: boolean;
}

export type Mark = PathMark | TextMark;

/** From `top` to `bottom` in each of equal columns across the plot's area. NaN leaves a gap. */
export interface Band {
  readonly kind: 'band';
  readonly color: string;
  readonly opacity: number;
  readonly top: Float32Array;
  readonly bottom: Float32Array;
}

/** A logic signal between two heights, with the bits `LOW` and `HIGH` in each of equal columns. */
export interface Lane {
  readonly kind: 'lane';
  readonly color: string;
  readonly opacity: number;
  readonly levels: Uint8Array;
  readonly top: number;
  readonly bottom: number;
}

export interface Line {
  readonly kind: 'line';
  readonly color: string;
  readonly opacity: number;
  readonly x: Float32Array;
  readonly y: Float32Array;
}

/** Its pixels are counted from the corner of the plot's area, and it is cut off at that area. */
export type TraceMark = Band | Lane | Line;

export interface Plot extends Size {
  readonly area: Box;
  readonly under: readonly Mark[];
  readonly traces: readonly TraceMark[];
  readonly over: readonly Mark[];
}

export const TRACE_WIDTH = 1.6;
/** The opacity of the tint under a lane that is high. */
export const LANE_TINT = 0.16;
export const FONT_SIZE = 11;
/** Labels are in a monospaced font, so their widths are known without measuring. */
export const CHARACTER_WIDTH = 0.6 * FONT_SIZE;

export function inset(
  { width, height }: Size,
  left: number,
  top = 8,
  right = 20,
  bottom = 20,
): Box {
  return {
    x: left,
    y: top,
    width: Math.max(1, width - left - right),
    height: Math.max(1, height - top - bottom),
  };
}

export function clamp(value: number, least: number, greatest: number): number {
  return Math.min(greatest, Math.max(least, value));
}

/** A trace through the extremes of each column, which `toY` turns into pixels. */
export function bandOf(
  { min, max }: { min: ArrayLike<number>; max: ArrayLike<number> },
  toY: (value: number) => number,
  color: string,
  opacity = 1,
): Band {
  const top = new Float32Array(min.length);
  const bottom = new Float32Array(min.length);
  // Scales here are linear, and two numbers are much cheaper than a call for each column.
  const zero = toY(0);
  const slope = toY(1) - zero;
  for (let column = 0, before = 0; column < min.length; before = column++) {
    // A step that lies exactly between two columns is in neither, so each reaches its neighbour.
    const high = min[before] > max[column] ? min[before] : max[column];
    const low = max[before] < min[column] ? max[before] : min[column];
    top[column] = zero + slope * high - TRACE_WIDTH / 2;
    bottom[column] = zero + slope * low + TRACE_WIDTH / 2;
  }
  return { kind: 'band', color, opacity, top, bottom };
}

/** Visits each run of neighbouring columns that are alike, so a flat stretch is one shape. */
export function eachRun({ top, bottom }: Band, visit: (first: number, end: number) => void): void {
  for (let first = 0, end = 1; first < top.length; first = end++) {
    if (!(top[first] < bottom[first])) continue;
    while (end < top.length && top[end] === top[first] && bottom[end] === bottom[first]) end++;
    visit(first, end);
  }
}

/** Visits the boxes that make up a lane's line, or its tint. Each spans columns that are alike. */
export function eachLaneBox(
  { levels, top, bottom }: Lane,
  layer: 'line' | 'tint',
  visit: (first: number, end: number, top: number, bottom: number) => void,
): void {
  for (let first = 0, end = 1; first < levels.length; first = end++) {
    const level = levels[first];
    while (end < levels.length && levels[end] === level) end++;
    if (layer === 'tint') {
      if (level === HIGH) visit(first, end, top + 1, bottom);
    } else if (level !== 0) {
      visit(first, end, level & HIGH ? top : bottom - 1, level & LOW ? bottom : top + 1);
    }
  }
}

export function isSameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (a[index] === b[index]) continue;
    // Differences in rounding alone do not count, and NaN is the same as NaN.
    if (Math.abs(a[index] - b[index]) > 1e-4) return false;
    if (Number.isNaN(a[index]) !== Number.isNaN(b[index])) return false;
  }
  return true;
}

function numbersOf(mark: TraceMark): ArrayLike<number>[] {
  if (mark.kind === 'lane') return [[mark.top, mark.bottom], mark.levels];
  return mark.kind === 'band' ? [mark.top, mark.bottom] : [mark.x, mark.y];
}

export function isSameTraces(a: readonly TraceMark[], b: readonly TraceMark[]): boolean {
  const isSame = (mark: TraceMark, other: TraceMark) =>
    mark.color === other.color &&
    mark.opacity === other.opacity &&
    numbersOf(mark).every((numbers, at) => isSameNumbers(numbers, numbersOf(other)[at]));
  return a.length === b.length && a.every((mark, at) => isSame(mark, b[at]));
}
