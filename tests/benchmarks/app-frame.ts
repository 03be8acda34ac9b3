/** What a frame of 4 scope and 16 logic channels costs in the running app. */

import { sum } from 'd3';
import { LINES } from '../../instruments/decoders/messages.ts';
import { DEFAULT_TRACE_BYTES } from '../../instruments/traces/trace-memory.ts';
import { openBench, showPanel } from '../e2e/support/panels.ts';
import { program } from '../support/rig.ts';
import { expect, MEGABYTE, residentBytes, sideBySide, WATCH_MS } from './running-app.ts';
import { ratio } from './timing.ts';

const FRAME_LIMIT_MS = 4;
/** The engine has compiled what is hot after so many frames. */
const WARMING_FRAMES = 300;
const HOST_FRAMES = 1000;
const PATIENT = { timeout: 180_000 };
const TRACED = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks', 'MinorGC', 'MajorGC'];

/** Counts up on P1 and P2 together, as fast as it can. */
const COUNTER = program(`
      mov.b #0FFh, &P1DIR
      mov.b #0FFh, &P2DIR
    again: inc r4
      mov.b r4, &P1OUT
      swpb r4
      mov.b r4, &P2OUT
      swpb r4
      jmp again`);

const BUSY = {
  parts: [
    { id: 'u1', type: 'msp430', firmware: 'counter.s43' },
    { id: 'scope', type: 'oscilloscope' },
    { id: 'logic', type: 'logic-analyzer' },
    { id: 'r1', type: 'resistor', ohms: '1k' },
    { id: 'c1', type: 'capacitor', farads: '100n' },
  ],
  wires: [
    ...LINES.map((line, bit) => [`logic:${line}`, `u1:P${1 + (bit >> 3)}.${bit % 8}`]),
    ...['u1:P1.0', 'u1:P1.3', 'u1:P1.6', 'c1:a'].map((end, at) => [`scope:ch${at + 1}`, end]),
    ['u1:P1.5', 'r1:a'],
    ['r1:b', 'c1:a'],
    ['c1:b', 'GND'],
  ],
};

/** The processor time of a trace's events. One that lies inside another is not counted again. */
function millisecondsOf(events) {
  let reached = -Infinity;
  const outermost = events
    .toSorted((a, b) => a.ts - b.ts || b.dur - a.dur)
    .filter(({ ts, dur }) => ts >= reached && (reached = ts + dur));
  return sum(outermost, ({ tdur }) => tdur) / 1000;
}

/** The processor time of the page's thread for each frame, by Chromium's trace. */
async function pageMilliseconds(app) {
  const { browser, page } = app;
  await expect.poll(() => app.framesHeard(), PATIENT).toBeGreaterThan(WARMING_FRAMES);
  await browser.startTracing(page, { categories: TRACED });
  await page.waitForTimeout(WATCH_MS);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  // Each frame is asked for in one callback of the display.
  const asks = traceEvents.filter(({ name }) => name === 'FireAnimationFrame');
  const own = traceEvents.filter(
    ({ pid, tid, dur }) => dur && pid === asks[0].pid && tid === asks[0].tid,
  );
  return {
    script: millisecondsOf(own.filter(({ name }) => SCRIPT_EVENTS.includes(name))) / asks.length,
    all: millisecondsOf(own) / asks.length,
    perSecond: (1e6 * (asks.length - 1)) / (asks.at(-1).ts - asks[0].ts),
  };
}

/** The processor time of the whole host for each frame, with the bench paused. */
async function hostMilliseconds(app, service, columns) {
  const askFor = async (frames) => {
    for (let turn = 0; turn < frames; turn++) {
      // Each has its own window, since a screen that has not moved is not worked out again.
      const settings = { timePerDivision: 500e-6 * 0.99999 ** turn };
      const request = { kind: 'screen', lines: LINES, acquisition: null, settings };
      const asked = Object.entries(columns).map(([part, columns]) => ({
        part,
        request: { ...request, columns },
      }));
      await service.frame(asked);
    }
  };
  await askFor(HOST_FRAMES);
  const before = app.hostSeconds();
  await askFor(HOST_FRAMES);
  return (1000 * (app.hostSeconds() - before)) / HOST_FRAMES;
}

/** It runs until the traces are full, and then as long again. */
async function traceMemory({ host }, service) {
  await service.command({ kind: 'speed', speed: null });
  await service.command({ kind: 'run' });
  let [seconds, most] = [0, 0];
  const look = async () => {
    const frame = await service.frame([]);
    [seconds, most] = [frame.seconds, Math.max(most, frame.traceBytes)];
    return frame;
  };
  await expect
    .poll(async () => (await look()).traceBytes, PATIENT)
    .toBeGreaterThan(0.99 * DEFAULT_TRACE_BYTES);
  const fullAt = seconds;
  await expect.poll(async () => (await look()).seconds, PATIENT).toBeGreaterThan(2 * fullAt);
  const resident = residentBytes(host.pid) / MEGABYTE;
  const against = `${(most / MEGABYTE).toFixed(1)} MB, ${ratio(most / DEFAULT_TRACE_BYTES)}`;
  return [
    [`Traces after ${seconds.toFixed(0)} s, against their cap`, against],
    ['  the whole host, resident', `${resident.toFixed(0)} MB`],
  ];
}

export async function busyBench(app) {
  const { page } = app;
  await openBench(
    app,
    BUSY.parts,
    BUSY.wires,
    { 'counter.s43': COUNTER },
    sideBySide(BUSY.parts.slice(1, 3)),
  );
  const analyzer = await showPanel(page, 'Logic analyzer logic');
  const scope = await showPanel(page, 'Oscilloscope scope');
  await expect(scope.named('Capture')).toHaveText('Triggered');
  await expect(analyzer.named('Capture')).toHaveText('Triggered');
  const { script, all, perSecond } = await pageMilliseconds(app);
  const service = await app.service();
  await service.command({ kind: 'pause' });
  const widthOf = ({ region }) => region.locator('canvas').evaluate(({ width }) => width);
  const columns = { scope: await widthOf(scope), logic: await widthOf(analyzer) };
  const host = await hostMilliseconds(app, service, columns);
  const total = script + host;
  return [
    ['Frames of 4 scope and 16 logic channels', `${perSecond.toFixed(0)} a second`],
    ['  script in the page', `${script.toFixed(2)} ms`],
    ['  answering in the host', `${host.toFixed(2)} ms`],
    [
      `  together, against the limit of ${FRAME_LIMIT_MS} ms`,
      `${total.toFixed(2)} ms, ${ratio(total / FRAME_LIMIT_MS)}`,
    ],
    ["  besides, the page's layout and painting", `${(all - script).toFixed(2)} ms`],
    ...(await traceMemory(app, service)),
  ];
}
