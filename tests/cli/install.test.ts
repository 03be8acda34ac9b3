/** What npm installs, without the registry: the tarball's files, beside its declared dependencies. */

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { clientOf } from '../hosts/client.ts';
import { BUILD_FOLDER, REPOSITORY } from '../support/build.ts';
import { folderWith } from '../support/folders.ts';

const manifest = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));

function copyOf(...names) {
  const folder = folderWith({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  for (const name of names) cpSync(join(REPOSITORY, name), join(folder, name), { recursive: true });
  return folder;
}

function installTarball() {
  const source = copyOf('.gitignore', 'main', 'projects');
  for (const name of ['cli', 'main', 'renderer']) {
    cpSync(join(BUILD_FOLDER, name), join(source, 'out', name), { recursive: true });
  }
  const cwd = folderWith();
  const options = ['--offline', '--no-update-notifier', '--loglevel=error'];
  const tarball = execFileSync('npm', ['pack', source, ...options], { cwd, encoding: 'utf8' });
  execFileSync('tar', ['-xf', tarball.trim()], { cwd });
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(join(REPOSITORY, 'node_modules', name), join(cwd, 'node_modules', name));
  }
  return join(cwd, 'package');
}

test.skipIf(process.platform === 'win32')('the tarball packs, runs and serves', async () => {
  const installed = installTarball();
  const cwd = folderWith({
    'main.c': '#include <stdlib.h>\nint n;\nint main(void) { n = atoi("258"); for (;;); }',
  });
  const options = { cwd, env: { BENCH430_HOME: cwd }, encoding: 'utf8' };
  const line = (text) => [join(installed, manifest.bin.bench430), ...text.split(' ')];
  const bench430 = (text) => execFileSync(process.execPath, line(text), options);

  cpSync(join(installed, 'projects/examples/dimmer'), join(cwd, 'dimmer'), { recursive: true });
  bench430('pack dimmer -o a.bench430');
  expect(JSON.parse(bench430('run a.bench430 --for 2ms --json')).seconds).toBe(0.002);
  const { reads } = JSON.parse(bench430('run main.c --for 20ms --read n:2 --json'));
  expect(reads).toEqual({ 'n:2': '0201' });
  expect(existsSync(join(installed, 'projects/labs'))).toBe(false);

  const host = spawn(process.execPath, line('serve'), options);
  onTestFinished(async () => void (host.kill('SIGKILL') && (await once(host, 'exit'))));
  const [address] = await once(createInterface(host.stdout), 'line');
  expect((await fetch(address)).status).toBe(200);
  const { calls } = await clientOf(address);
  expect((await calls.newProject('01-blink')).ok).toBe(true);
  await expect.poll(async () => (await calls.frame([])).seconds, { timeout: 20_000 }).not.toBe(0);
});

const FROM_GIT = { npm_config_global: 'true', _PACOTE_NO_PREPARE_: 'git+file:///clone' };

test.each([
  ['does nothing after `npm ci`', { npm_command: 'ci' }, 0, /^$/],
  ['installs for `npm pack`', { npm_command: 'pack' }, 2, /through npm/],
  ["installs for another project's sake", { npm_config_local_prefix: '/other' }, 2, /through npm/],
  ['names the flag that a global install from git lacks', FROM_GIT, 2, /add --install-links/],
])('`prepare` %s', (_, env, status, message) => {
  const cwd = copyOf('main/start');
  // Given no npm to install with, it stops as soon as it tries.
  const result = spawnSync(process.execPath, manifest.scripts.prepare.split(' ').slice(1), {
    cwd,
    env: { npm_command: 'install', npm_config_local_prefix: cwd, ...env },
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
