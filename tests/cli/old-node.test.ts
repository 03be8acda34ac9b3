/** The command under a Node that says it is version 20. */

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packagedNode } from '../../main/start/processes.js';
import { BUILD_FOLDER, COMMAND, REPOSITORY } from '../support/build.ts';
import { folderWith } from '../support/folders.ts';

const AS_NODE_20 = [
  '--import',
  `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '20.0.0' });
    delete Map.groupBy; delete Object.groupBy; delete Promise.withResolvers;`,
];

// On a recent Node, `npm test` does not fetch another.
describe.runIf(packagedNode())("with the node package's binary", () => {
  test('it hands on the exit status', () => {
    const result = spawnSync(process.execPath, [...AS_NODE_20, COMMAND, 'check', 'none.json']);
    expect([result.status, String(result.stderr)]).toEqual([2, expect.stringMatching(/none.json/)]);
  });

  test.each(['SIGTERM', 'SIGKILL'])('%s leaves no server behind', async (signal) => {
    const env = { ...process.env, BENCH430_HOME: folderWith() };
    const child = spawn(process.execPath, [...AS_NODE_20, COMMAND, 'serve'], { env });
    onTestFinished(() => void child.kill());
    const [address] = await once(createInterface(child.stdout), 'line');
    child.kill(signal);
    // Its output closes only when the process that it started has gone too.
    await once(child, 'close');
    await expect(fetch(address)).rejects.toThrow();
  });
});

describe('with no newer Node to be found', () => {
  function alone(files, ...args) {
    const folder = folderWith(files);
    cpSync(join(REPOSITORY, 'main/start'), join(folder, 'main/start'), { recursive: true });
    const command = [...AS_NODE_20, join(folder, 'main/start/bench430.js'), ...args];
    const env = { BENCH430_OUT: BUILD_FOLDER };
    return spawnSync(process.execPath, command, { env, cwd: folder, encoding: 'utf8' });
  }

  test('it builds and runs a source by itself', () => {
    const source = 'int answer; int main(void) { answer = 6 * 7; for (;;); }';
    const options = ['--for', '1ms', '--read', 'answer:2', '--json'];
    const { stdout } = alone({ 'main.c': source }, 'run', 'main.c', ...options);
    expect(JSON.parse(stdout).reads).toEqual({ 'answer:2': '2a00' });
  });

  test.each([
    ['the app', []],
    ['a project', ['run', 'lab.bench430']],
    ['a project under another name', ['run', 'lab.db']],
  ])('it refuses %s clearly', (_, args) => {
    const { status, stderr } = alone({ 'lab.db': 'SQLite format 3\0' }, ...args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/needs Node 22.* is 20/)]);
  });
});
