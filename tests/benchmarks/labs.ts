/** Whether every example, and every lab with its starter and with its solution, holds real time. */

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, measureApp } from './running-app.ts';
import { ratio } from './timing.ts';

const LABS = join(import.meta.dirname, '..', '..', 'projects', 'labs');
const WARMING_SECONDS = 0.5;
const WATCH_MS = 1500;
const HEADER = ['Project', 'At real time', 'Frames a second', 'Unlimited', 'On a whole core'];

/** The files that take the place of a lab's starter. An example has none. */
function solutionOf(id) {
  const folder = join(LABS, id, 'solution');
  if (!existsSync(folder)) return undefined;
  const entries = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
  return Object.fromEntries(entries);
}

async function speedsOf(app, service) {
  const seconds = async () => (await service.frame([])).seconds;
  await service.command({ kind: 'speed', speed: 1 });
  await expect.poll(seconds).toBeGreaterThan((await seconds()) + WARMING_SECONDS);
  const read = async () => [await app.framesHeard(), await seconds(), app.hostSeconds()];
  const [frames, speed] = await app.ratesOf(read, WATCH_MS);
  await service.command({ kind: 'speed', speed: null });
  const [, fastest, cores] = await app.ratesOf(read, WATCH_MS);
  return [ratio(speed), frames.toFixed(0), ratio(fastest), ratio(fastest / cores)];
}

export async function labs() {
  await measureApp('Simulated seconds for each real one', HEADER, async (app) => {
    await app.restart();
    const service = await app.service();
    const rows = [];
    for (const { id } of await service.listExamples()) {
      expect(await service.newProject(id)).toMatchObject({ ok: true });
      rows.push([id, ...(await speedsOf(app, service))]);
      const files = solutionOf(id);
      if (!files) continue;
      expect(await service.edit({ files })).toMatchObject({ ok: true });
      rows.push(['  solved', ...(await speedsOf(app, service))]);
    }
    return rows;
  });
}
