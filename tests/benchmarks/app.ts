/** What a user of the app waits for, and what it costs. */

import { median, transpose } from 'd3';
import { openBench, showPanel } from '../e2e/support/panels.ts';
import { busyBench } from './app-frame.ts';
import { expect, measureApp, sideBySide } from './running-app.ts';
import { ratio } from './timing.ts';

const TURNS = 21;
const PAUSED_WATCHES = 5;
/** Of a core. */
const SETTLED_SHARE = 0.05;
/** For two panels side by side. */
const WIDE = { width: 1920, height: 1080 };

const KNOB = {
  parts: [
    { id: 'scope', type: 'oscilloscope', timePerDivision: '10us' },
    { id: 'gen', type: 'function-generator', shape: 'dc', offset: 0 },
  ],
  wires: [['scope:ch1', 'gen:out']],
};

/** In the page, from its first moment: the times at which a trace, and then all else, is in a frame. */
function watchStart() {
  const hasTrace = () => {
    const canvas = document.querySelector('section[aria-label^="Oscilloscope"] canvas');
    const { width = 0, height = 0 } = canvas ?? {};
    if (!canvas?.style.width || width * height === 0) return false;
    // A copy, as reading a canvas back makes Chromium draw it more slowly ever after.
    const copy = new OffscreenCanvas(width, height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    return copy.getImageData(0, 0, width, height).data.some((value) => value > 0);
  };
  const hasAll = () =>
    ['.cm-line', '.bench canvas[aria-busy=false]'].every((one) => document.querySelector(one));
  const timeOf = async (isShown) => {
    do await new Promise(requestAnimationFrame);
    while (!isShown());
    return Date.now();
  };
  window.shownAt = timeOf(hasTrace).then(async (traceAt) => [traceAt, await timeOf(hasAll)]);
}

async function firstExample(app) {
  const { page } = app;
  // A Chromium that has just been launched is busy for seconds with a start-up of its own.
  const browserShare = async () => (await app.ratesOf(() => app.processorSeconds(), 1000))[0];
  await expect.poll(browserShare).toBeLessThan(SETTLED_SHARE);
  const watching = await page.addInitScript(watchStart);
  const start = Date.now();
  await app.restart();
  const shownAt = await page.evaluate(() => window.shownAt);
  await watching.dispose();
  const [trace, all] = shownAt.map((at) => `${((at - start) / 1000).toFixed(2)} s`);
  const rows = [
    ['From the command to a running trace', trace],
    ['  and to the drawn bench and the editor', all],
  ];

  const service = await app.service();
  for (const label of ['Real time', 'Unlimited']) {
    await page.getByLabel('Speed', { exact: true }).selectOption({ label });
    const [speed] = await app.ratesOf(async () => [(await service.frame([])).seconds]);
    rows.push([`Speed with the scope running: ${label.toLowerCase()}`, ratio(speed)]);
  }
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(page.getByText('paused', { exact: true })).toBeVisible();
  // Each process collects its garbage once, some time after a pause. A steady cost is in every watch.
  const watches = [];
  while (watches.length < PAUSED_WATCHES) {
    watches.push(await app.ratesOf(() => app.processorSeconds()));
  }
  const shares = transpose(watches).map((rates) => Math.min(...rates));
  const [browser, host] = shares.map((share) => `${(100 * share).toFixed(1)} % of a core`);
  return [...rows, ['While paused: Chromium', browser], ['While paused: the host', host]];
}

/** From the slider's event to the first picture after the scope has read the new level. */
async function knobToFrame(app) {
  await openBench(app, KNOB.parts, KNOB.wires, {}, sideBySide(KNOB.parts));
  const scope = await showPanel(app.page, 'Oscilloscope scope');
  const generator = await showPanel(app.page, 'Function generator gen');
  await expect(scope.named('CH1 Maximum')).toHaveText('0.000 V');
  // Not the minimum: the turn that passes the trigger level is held on the screen, with its old level.
  const reading = await scope.named('CH1 Maximum').elementHandle();
  const delays = [];
  for (let turn = 0; turn < TURNS; turn++) {
    const delay = generator.named('Level slider').evaluate(
      async (slider, [readout, position]) => {
        const [before, start] = [readout.textContent, performance.now()];
        slider.value = position;
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        do await new Promise(requestAnimationFrame);
        while (readout.textContent === before);
        return performance.now() - start;
      },
      [reading, 110 + 2 * turn],
    );
    delays.push(await delay);
  }
  const text = `${median(delays).toFixed(0)} ms, at worst ${Math.max(...delays).toFixed(0)}`;
  return [['From a knob to its effect in a frame', text]];
}

export async function app() {
  await measureApp('The app', ['Figure', 'Measured'], async (running) => {
    const rows = await firstExample(running);
    await running.page.setViewportSize(WIDE);
    return [...rows, ...(await knobToFrame(running)), ...(await busyBench(running))];
  });
}
