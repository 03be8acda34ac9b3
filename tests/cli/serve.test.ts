import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Host } from '../e2e/support/host.ts';
import { clientOf } from '../hosts/client.ts';
import { BUILD_FOLDER, COMMAND } from '../support/build.ts';
import { folderWith } from '../support/folders.ts';

async function serve(...files) {
  const host = new Host();
  onTestFinished(() => host.dispose());
  await host.start(...files);
  return { host, ...(await clientOf(host.address)) };
}

test.each(['SIGINT', 'SIGTERM'])(
  '%s saves the last edit and ends with status 0',
  async (signal) => {
    const { host, calls } = await serve();
    await calls.edit({ layout: { zoom: 2 } });
    expect(await host.stop(signal)).toBe(0);
    await host.start();
    const next = await clientOf(host.address);
    expect((await next.calls.greet()).project.layout).toEqual({ zoom: 2 });
  },
);

test('a frame that is asked for as soon as the address is out is of the first example', async () => {
  const { calls } = await serve();
  expect((await calls.frame([])).parts).toHaveProperty('scope');
});

test('a bad FILE is named, and the app starts all the same', async () => {
  const { host, calls } = await serve(join(folderWith({ 'bad.bench430': 'x' }), 'bad.bench430'));
  const { project, notices } = await calls.greet();
  expect(project.description.title).toBe('Dimmer');
  expect(notices).toEqual([expect.stringContaining('bad.bench430: it is not a Bench430 project')]);
  expect(host.log).toContain('bad.bench430');
});

describe.runIf(process.platform === 'linux')('with no command', () => {
  /** A script stands where Electron's binary would be. */
  function start(display, script, ...args) {
    const folder = folderWith({ electron: `#!/bin/sh\n${script}\n` });
    chmodSync(join(folder, 'electron'), 0o755);
    const env = { BENCH430_HOME: folder, ELECTRON_OVERRIDE_DIST_PATH: folder, DISPLAY: display };
    const child = spawn(process.execPath, [COMMAND, ...args], {
      cwd: folder,
      env: { ...process.env, WAYLAND_DISPLAY: '', ...env },
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    return { child, folder };
  }

  test.each([
    ['', 'There is no display'],
    [':none', 'Electron did not start'],
  ])('on the display "%s" it says why, and serves the app', async (display, reason) => {
    const { child } = start(display, 'exit 1');
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    const [address] = await once(createInterface(child.stdout), 'line');
    expect((await fetch(address)).status).toBe(200);
    await vi.waitFor(() => expect(log).toMatch(new RegExp(`^${reason}.*\n$`)));
  });

  test('it hands the shell and the file to Electron', async () => {
    const { child, folder } = start(':none', 'echo "$@" > arguments', 'lab.bench430');
    expect((await once(child, 'exit'))[0]).toBe(0);
    expect(readFileSync(join(folder, 'arguments'), 'utf8')).toBe(
      `${join(BUILD_FOLDER, 'main/shell.mjs')} ${join(folder, 'lab.bench430')}\n`,
    );
  });
});
