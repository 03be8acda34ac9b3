/** The app's memory over a quarter of an hour of the first example, with its scope running. */

import { max } from 'd3';
import { showPanel } from '../e2e/support/panels.ts';
import { expect, measureApp, MEGABYTE, residentBytes } from './running-app.ts';

const MINUTES = 15;
/** The traces and the history have filled by then. */
const FILLED_MINUTES = 3;
const HEADER = ['Minute', 'Simulated s', 'Host', 'Its traces', 'Page', 'Its heap', 'Its nodes'];

async function sample(app, service, devtools) {
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  const { nodes } = await devtools.send('Memory.getDOMCounters');
  const { seconds, traceBytes } = await service.frame([]);
  const renderers = (await app.processes()).filter(({ type }) => type === 'renderer');
  const page = max(renderers, ({ id }) => residentBytes(id));
  const sizes = [residentBytes(app.host.pid), traceBytes, page, usedSize];
  return [seconds, ...sizes.map((bytes) => bytes / MEGABYTE), nodes];
}

export async function memory() {
  await measureApp('Memory in MB, with the first example at real time', HEADER, async (app) => {
    await app.restart();
    const scope = await showPanel(app.page, 'Oscilloscope scope');
    await expect(scope.named('Capture')).toHaveText('Triggered');
    const service = await app.service();
    const devtools = await app.page.context().newCDPSession(app.page);
    const samples = [await sample(app, service, devtools)];
    for (let minute = 1; minute <= MINUTES; minute++) {
      await app.page.waitForTimeout(60_000);
      samples.push(await sample(app, service, devtools));
    }
    const growth = samples[MINUTES].map((last, at) => last - samples[FILLED_MINUTES][at]);
    const row = (label, values) => [label, ...values.map((value) => Number(value.toFixed(1)))];
    return [
      ...samples.map((values, minute) => row(minute, values)),
      row(`Growth after ${FILLED_MINUTES}`, growth),
    ];
  });
}
