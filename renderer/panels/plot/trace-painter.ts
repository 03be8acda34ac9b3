/**
 * Paints traces on a 2D canvas, which the browser hands to the graphics card where there is one.
 * Where there is none, that is still several times cheaper than WebGL in software.
 */

import { clamp, eachLaneBox, eachRun, LANE_TINT, TRACE_WIDTH } from './plot.ts';
import type { Band, Lane, Line, Size, TraceMark } from './plot.ts';

export type Pen = Pick<
  CanvasRenderingContext2D,
  'fillRect' | 'beginPath' | 'moveTo' | 'lineTo' | 'stroke' | 'globalAlpha' | 'lineWidth'
>;

/** Fills whole columns of the display, since a shared pixel would show as a seam. */
function columnFiller(pen: Pen, columns: number, { width, height }: Size, scale: number) {
  const columnWidth = Math.round(scale * width) / columns;
  return (first: number, end: number, top: number, bottom: number) => {
    const left = Math.round(first * columnWidth);
    const right = Math.max(left + 1, Math.round(end * columnWidth));
    const y = scale * clamp(top, -1, height + 1);
    pen.fillRect(left, y, right - left, scale * clamp(bottom, -1, height + 1) - y);
  };
}

function paintBand(pen: Pen, band: Band, size: Size, scale: number): void {
  const fill = columnFiller(pen, band.top.length, size, scale);
  eachRun(band, (first, end) => fill(first, end, band.top[first], band.bottom[first]));
}

function paintLane(pen: Pen, lane: Lane, size: Size, scale: number): void {
  const fill = columnFiller(pen, lane.levels.length, size, scale);
  eachLaneBox(lane, 'line', fill);
  pen.globalAlpha = LANE_TINT * lane.opacity;
  eachLaneBox(lane, 'tint', fill);
}

function paintLine(pen: Pen, { x, y }: Line, scale: number): void {
  pen.beginPath();
  for (let at = 0; at < x.length; at++) {
    // A canvas passes over a point that is NaN.
    if (Number.isNaN(x[at - 1] + y[at - 1])) pen.moveTo(scale * x[at], scale * y[at]);
    else pen.lineTo(scale * x[at], scale * y[at]);
  }
  pen.lineWidth = scale * TRACE_WIDTH;
  pen.stroke();
}

/** `size` is in the plot's pixels, each of which is `scale` pixels of the display. */
export function paintMark(pen: Pen, mark: TraceMark, size: Size, scale: number): void {
  pen.globalAlpha = mark.opacity;
  if (mark.kind === 'band') paintBand(pen, mark, size, scale);
  else if (mark.kind === 'lane') paintLane(pen, mark, size, scale);
  else paintLine(pen, mark, scale);
}

export function paintTraces(canvas: HTMLCanvasElement, traces: readonly TraceMark[], size: Size) {
  const scale = devicePixelRatio;
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  if (!context) return;
  context.clearRect(0, 0, width, height);
  context.lineCap = context.lineJoin = 'round';
  for (const mark of traces) {
    context[mark.kind === 'line' ? 'strokeStyle' : 'fillStyle'] = mark.color;
    paintMark(context, mark, size, scale);
  }
}
