/**
 * The script that one frame of the instruments costs, with 4 scope and 16 logic channels live: the
 * models' answers, the plots up to their SVG text, and the calls that paint their traces.
 */

import { chromium } from '@playwright/test';
import { least, range, sum, transpose } from 'd3';
import { LINES } from '../../instruments/decoders/messages.ts';
import { INPUTS } from '../../instruments/oscilloscope/messages.ts';
import config from '../../playwright.config.ts';
import { analyzerPlot } from '../../renderer/panels/logic-analyzer/analyzer-plot.ts';
import { rowsShown } from '../../renderer/panels/logic-analyzer/rows.ts';
import { scopePlot } from '../../renderer/panels/oscilloscope/scope-plot.ts';
import { marksSvg } from '../../renderer/panels/plot/svg.ts';
import { paintMark } from '../../renderer/panels/plot/trace-painter.ts';
import { benchOf, capacitor, generator, resistor } from '../circuit/bench-of.ts';
import { lacks } from '../support/tools.ts';
import { printTable, ratio } from './timing.ts';

const SIZE = { width: 800, height: 240 };
const COLUMNS = { scope: 722, logic: 648 };
const EDGES = [100, 1e3, 10e3, 100e3, 1e6, 10e6];
const ROUNDS = 7;
const FRAMES = 50;
/** The canvas's own share is timed in Chromium. */
const IDLE_PEN = { fillRect() {} };
/** The fastest pin toggles at this rate, and each of the others at half that of the one before. */
const HERTZ = 1.25e6;
const RECORDED_SECONDS = 2.1;
const EDGES_PER_SECOND = 4 * HERTZ;

function busyBench() {
  const counter = LINES.map((line, bit) => [line, ['pins', { hertz: HERTZ / 2 ** bit }]]);
  const parts = {
    ...Object.fromEntries(counter),
    gen: generator('sine', 10e3, 1.5, 1.65),
    r: resistor(1000),
    c: capacitor(10e-9),
    scope: ['oscilloscope'],
    logic: ['logic-analyzer', { decoder1Protocol: 'uart', decoder1Data: 'd8' }],
  };
  const nets = [
    ...LINES.map((line) => `${line}:b logic:${line}`),
    ...['d0:b', 'd5:b', 'gen:out', 'c:a'].map((end, at) => `${end} scope:${INPUTS[at]}`),
    'd7:b r:a',
    'r:b c:a',
    'c:b GND',
  ];
  return benchOf(parts, nets);
}

function draw(id, screen, settings, pen) {
  const scene = { screen, settings, theme: 'dark' };
  const plot =
    id === 'scope'
      ? scopePlot({ ...scene, selected: 'ch1', glows: [] }, SIZE)
      : analyzerPlot({ ...scene, rows: rowsShown(settings, (line) => line) }, SIZE);
  for (const mark of plot.traces) paintMark(pen, mark, plot.area, 1);
  return marksSvg(plot.under) + marksSvg(plot.over);
}

/** In milliseconds of this thread's processor time. */
function meanCost(work) {
  const start = process.threadCpuUsage();
  for (let frame = 0; frame < FRAMES; frame++) work();
  const { user, system } = process.threadCpuUsage(start);
  return (user + system) / 1000 / FRAMES;
}

/** Of the model and of the plot. Each frame triggers anew and shows another window. */
function frameCost(bench, id, widest, boxes) {
  let screen;
  let timePerDivision = widest;
  const model = meanCost(() => {
    timePerDivision *= 0.9999;
    const request = { kind: 'screen', columns: COLUMNS[id], lines: LINES, acquisition: null };
    screen = bench.query(id, { ...request, settings: { timePerDivision } });
  });
  const settings = { ...bench.settingsOf(id), timePerDivision };
  draw(id, screen, settings, { fillRect: (...box) => boxes.push(box) });
  return [model, meanCost(() => draw(id, screen, settings, IDLE_PEN))];
}

function measureZoom(bench, edges) {
  const timePerDivision = edges / EDGES_PER_SECOND / 10;
  const boxes = [];
  const parts = ['scope', 'logic'].flatMap((id) => frameCost(bench, id, timePerDivision, boxes));
  return { parts, boxes };
}

/** In the page: the best milliseconds that a canvas's calls take for each list of boxes. */
async function timePainting({ lists, size, rounds, repeats }) {
  const canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), size));
  const context = canvas.getContext('2d');
  const best = lists.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, boxes] of lists.entries()) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) {
        context.clearRect(0, 0, size.width, size.height);
        for (const box of boxes) context.fillRect(box[0], box[1], box[2], box[3]);
      }
      best[index] = Math.min(best[index], (performance.now() - start) / repeats);
    }
  }
  return best;
}

async function paintingCosts(lists) {
  const browser = await chromium.launch(config.use.launchOptions);
  try {
    const page = await browser.newPage();
    // The page's clock is coarse, so each timing takes in several pictures.
    return await page.evaluate(timePainting, { lists, size: SIZE, rounds: ROUNDS, repeats: 10 });
  } finally {
    await browser.close();
  }
}

export async function frames() {
  if (lacks('chromium')) return;
  const bench = busyBench();
  bench.runUntil(RECORDED_SECONDS);
  // The zooms take turns, so that a busy spell of the machine hits them alike.
  const rounds = range(ROUNDS).map(() => EDGES.map((edges) => measureZoom(bench, edges)));
  const best = transpose(rounds).map((turns) => least(turns, ({ parts }) => sum(parts)));
  const painting = await paintingCosts(best.map(({ boxes }) => boxes));
  const costs = best.map(({ parts }, at) => [...parts, painting[at]]);
  const totalAt = (edges) => sum(costs[EDGES.indexOf(edges)]);
  printTable(
    'One frame of 4 scope and 16 logic channels, in milliseconds',
    ['Edges on screen', 'Scope', 'Its plot', 'Analyzer', 'Its plot', 'Canvas', 'All'],
    costs.map((parts, at) => [
      EDGES[at].toLocaleString('en'),
      ...[...parts, sum(parts)].map((value) => value.toFixed(2)),
    ]),
  );
  console.log(`  10 million edges against 10 thousand: ${ratio(totalAt(10e6) / totalAt(10e3))}`);
}
