/** Writes marks as SVG. Whatever a user typed passes through `escape`, so it stays text. */

import { clamp, eachLaneBox, eachRun, FONT_SIZE, LANE_TINT, TRACE_WIDTH } from './plot.ts';
import type { Band, Lane, Line, Mark, Plot, Size, TraceMark } from './plot.ts';

const FONT = "'JetBrains Mono Variable', 'DejaVu Sans Mono', Consolas, Menlo, monospace";
/** It keeps a glitch of one column in sight. */
const OUTLINE_WIDTH = 0.5;
const BASELINE = 0.35 * FONT_SIZE;

/** XML has no way to write most control characters or half a surrogate pair. */
export function escape(text: string): string {
  const writable = text.replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, ' ');
  return writable.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const round = (pixels: number) => Math.round(pixels * 100) / 100;

function element(name: string, attributes: Record<string, unknown>, contents = ''): string {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) text += ` ${key}="${value}"`;
  }
  return contents ? `${text}>${contents}</${name}>` : `${text}/>`;
}

function markSvg(mark: Mark): string {
  if (mark.kind === 'text') {
    const { x, y, color, anchor, isBold } = mark;
    const attributes = { fill: color, 'text-anchor': anchor, 'font-weight': isBold && 700 };
    return element(
      'text',
      { x: round(x), y: round(y + BASELINE), ...attributes },
      escape(mark.text),
    );
  }
  const { d, stroke, fill = 'none', fillOpacity, isDashed } = mark;
  const dashes = isDashed && '4 3';
  return element('path', {
    d,
    stroke,
    fill,
    'fill-opacity': fillOpacity,
    'stroke-dasharray': dashes,
  });
}

export function marksSvg(marks: readonly Mark[]): string {
  return element('g', { 'font-family': FONT, 'font-size': FONT_SIZE }, marks.map(markSvg).join(''));
}

/** Outlines through the middles of the columns, which stay smooth when a figure is enlarged. */
function bandSvg(band: Band, { width, height }: Size): string {
  const { top, bottom, color, opacity } = band;
  const point = (column: number, y: number) =>
    `${round((column * width) / top.length)} ${round(clamp(y, -1, height + 1))}`;
  const outlines: { upper: string[]; lower: string[] }[] = [];
  let reached = -1;
  eachRun(band, (first, end) => {
    if (first !== reached) outlines.push({ upper: [], lower: [] });
    reached = end;
    const { upper, lower } = outlines[outlines.length - 1];
    for (const column of end - first > 1 ? [first, end] : [first + 0.5]) {
      upper.push(point(column, top[first]));
      lower.push(point(column, bottom[first]));
    }
  });
  const d = outlines.map(({ upper, lower }) => `M${[...upper, ...lower.reverse()].join('L')}z`);
  const pen = { stroke: color, 'stroke-width': OUTLINE_WIDTH, 'stroke-linejoin': 'round' };
  return element('path', { d: d.join(''), fill: color, opacity, ...pen });
}

function laneSvg(lane: Lane, { width }: Size): string {
  const xOf = (column: number) => round((column * width) / lane.levels.length);
  const layerSvg = (layer: 'line' | 'tint', opacity: number) => {
    let d = '';
    eachLaneBox(lane, layer, (first, end, top, bottom) => {
      d += `M${xOf(first)} ${top}H${xOf(end)}V${bottom}H${xOf(first)}z`;
    });
    return element('path', { d, fill: lane.color, opacity });
  };
  return layerSvg('tint', LANE_TINT * lane.opacity) + layerSvg('line', lane.opacity);
}

function lineSvg({ x, y, color, opacity }: Line): string {
  let d = '';
  x.forEach((_, index) => {
    const command = Number.isNaN(x[index - 1] + y[index - 1]) ? 'M' : 'L';
    if (!Number.isNaN(x[index] + y[index])) d += `${command}${round(x[index])} ${round(y[index])}`;
  });
  const pen = {
    'stroke-width': TRACE_WIDTH,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return element('path', { d, fill: 'none', stroke: color, opacity, ...pen });
}

/** An inner `svg` element cuts off what lies outside it. */
export function tracesSvg({ area, traces }: Plot): string {
  const svgOf = (mark: TraceMark) => {
    if (mark.kind === 'line') return lineSvg(mark);
    return mark.kind === 'band' ? bandSvg(mark, area) : laneSvg(mark, area);
  };
  return element('svg', { ...area }, traces.map(svgOf).join(''));
}

export function svgDocument(title: string, { width, height }: Size, contents: string): string {
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height };
  const viewBox = `0 0 ${width} ${height}`;
  return `${element('svg', { ...root, viewBox }, element('title', {}, escape(title)) + contents)}\n`;
}
