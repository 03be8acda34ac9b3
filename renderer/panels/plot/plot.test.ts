import { expect, test } from 'vitest';
import { HIGH, LOW } from '../../../instruments/logic-analyzer/messages.ts';
import { bottomLabels } from './marks.ts';
import { bandOf, eachRun, isSameTraces, TRACE_WIDTH } from './plot.ts';
import { figureSvg } from './report.ts';
import { paintMark } from './trace-painter.ts';

const AREA = { x: 50, y: 10, width: 600, height: 100 };
const stepBand = (high = 5) => {
  const levels = [0, 0, high, high, NaN, high];
  return bandOf({ min: levels, max: levels }, (volts) => 100 - 10 * volts, '#102030');
};

test('a step between two columns is drawn, a flat stretch is one run, and a gap is none', () => {
  const band = stepBand();
  const runs = [];
  eachRun(band, (first, end) =>
    runs.push([first, end, band.bottom[first] - band.top[first] - TRACE_WIDTH]),
  );
  const run = (first, end, height) => [first, end, expect.closeTo(height, 4)];
  expect(runs).toEqual([run(0, 2, 0), run(2, 3, 50), run(3, 4, 0), run(5, 6, 0)]);
});

function boxesPainted(mark, scale) {
  const boxes = [];
  paintMark({ fillRect: (...box) => boxes.push(box) }, mark, AREA, scale);
  return boxes;
}

test('columns are painted on whole pixels of the display, and leave no seam', () => {
  const spans = boxesPainted(stepBand(), 1.125).map(([left, , width]) => [left, left + width]);
  // Each of the six columns is 112.5 pixels wide.
  expect(spans).toEqual([
    [0, 225],
    [225, 338],
    [338, 450],
    [563, 675],
  ]);
});

test('a lane is a line along its levels, with a tint where it is high and nothing where it floats', () => {
  const levels = Uint8Array.of(LOW, LOW, LOW | HIGH, HIGH, HIGH, 0);
  expect(boxesPainted({ kind: 'lane', opacity: 1, levels, top: 10, bottom: 20 }, 1)).toEqual([
    [0, 19, 200, 1],
    [200, 10, 100, 10],
    [300, 10, 200, 1],
    [300, 11, 200, 9],
  ]);
});

test('a picture is redrawn only when it has changed', () => {
  expect(isSameTraces([stepBand()], [stepBand()])).toBe(true);
  expect(isSameTraces([stepBand()], [stepBand(5.1)])).toBe(false);
});

test('labels far from zero get the digits that tell them apart, and room', () => {
  const ticks = Array.from({ length: 11 }, (_, at) => 1.5 + at * 1e-6);
  const axis = { ticks, toPixel: (time) => 50 + (time - 1.5) * 6e7, unit: 's' };
  const texts = bottomLabels(axis, AREA, '#000').map(({ text }) => text);
  expect(texts.slice(0, 3)).toEqual(['1.5 s', '1.500002 s', '1.500004 s']);
});

test('typed text is never markup in a figure', () => {
  const typed = '</text><script>"&\0\ud800';
  const over = [{ kind: 'text', x: 0, y: 0, text: typed, color: '#000' }];
  const plot = { width: 700, height: 130, area: AREA, under: [], traces: [stepBand()], over };
  const svg = figureSvg({ title: typed, plot, captions: [{ items: [typed] }] });
  expect(svg.split('&#60;/text&#62;&#60;script&#62;&#34;&#38;  <')).toHaveLength(5);
  expect(svg).not.toContain('<script');
});
