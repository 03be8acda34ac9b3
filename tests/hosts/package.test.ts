/** Lays out the real packages around a placeholder for Electron, and runs the app from their files. */

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { scriptOf } from '../../main/start/processes.js';
import { BUILD_FOLDER, REPOSITORY } from '../support/build.ts';
import { folderWith } from '../support/folders.ts';
import { electronDouble, loadShell } from './electron-double.ts';
import { PLACEHOLDER, requireTool } from './placeholder-electron.ts';

const asar = requireTool('@electron/asar');
const { FuseV1Options, getCurrentFuseWire } = requireTool('@electron/fuses');

const ICONS = 'main/electron/icons';
const SOURCES = ['package.json', 'package-lock.json', 'electron-builder.yml', 'renderer/icon.svg'];
const MAC_APP = 'mac/Bench430.app';
const LAYOUTS = {
  linux: { program: 'linux-unpacked/bench430', resources: 'linux-unpacked/resources' },
  win32: { program: 'win-unpacked/Bench430.exe', resources: 'win-unpacked/resources' },
  darwin: { program: MAC_APP, resources: `${MAC_APP}/Contents/Resources` },
};
const PATIENCE = { timeout: 20_000 };

let project;
afterAll(() => project && rmSync(project, { recursive: true, force: true }));

/** The path of something that electron-builder made. The first call runs it. */
function made(...steps) {
  if (!project) {
    project = mkdtempSync(join(tmpdir(), 'bench430-'));
    const copy = (from, to) => cpSync(from, join(project, to), { recursive: true });
    for (const name of [...SOURCES, ICONS]) copy(join(REPOSITORY, name), name);
    for (const name of ['main', 'preload', 'renderer'])
      copy(join(BUILD_FOLDER, name), `out/${name}`);
    symlinkSync(join(REPOSITORY, 'node_modules'), join(project, 'node_modules'));
    const options = [
      ...'--linux dir --win dir --mac dir --x64'.split(' '),
      `-c.electronDist=${folderWith(PLACEHOLDER)}`,
      // Signing takes a Mac.
      '-c.electronFuses.resetAdHocDarwinSignature=false',
    ];
    const builder = scriptOf('electron-builder', 'electron-builder');
    execFileSync(process.execPath, [builder, ...options], { cwd: project, stdio: 'pipe' });
  }
  return join(project, 'dist', ...steps);
}

describe.runIf(process.platform === 'linux')('the desktop package', { timeout: 180_000 }, () => {
  test.each(Object.keys(LAYOUTS))(
    'for %s holds SQLite alone, and has its fuses set',
    async (os) => {
      const archive = made(LAYOUTS[os].resources, 'app.asar');
      const packages = asar
        .listPackage(archive)
        .filter((path) => /node_modules\/[^/]+$/.test(path));
      expect(packages).toEqual(['/node_modules/better-sqlite3']);
      const addon = `node_modules/better-sqlite3/prebuilds/${os}-x64.node`;
      expect(existsSync(join(`${archive}.unpacked`, addon))).toBe(true);

      const wire = await getCurrentFuseWire(made(LAYOUTS[os].program));
      const on = Object.keys(wire).filter((fuse) => wire[fuse] === '1'.charCodeAt(0));
      expect(on.flatMap((fuse) => FuseV1Options[fuse] ?? [])).toEqual([
        'EnableEmbeddedAsarIntegrityValidation',
        'OnlyLoadAppFromAsar',
      ]);
    },
  );

  test('for Windows has our icon and name in its program', () => {
    const { Data, NtExecutable, NtExecutableResource, Resource } = requireTool('resedit');
    const program = readFileSync(made(LAYOUTS.win32.program));
    const { icons } = Data.IconFile.from(readFileSync(join(REPOSITORY, ICONS, 'icon.ico')));
    expect(program.includes(Buffer.from(icons.at(-1).data.bin))).toBe(true);
    const { entries } = NtExecutableResource.from(NtExecutable.from(program));
    const [version] = Resource.VersionInfo.fromEntries(entries);
    expect(version.getStringValues({ lang: 1033, codepage: 1200 }).ProductName).toBe('Bench430');
  });

  test('for macOS has our icon, and claims project files', () => {
    const info = requireTool('plist').parse(
      readFileSync(made(MAC_APP, 'Contents/Info.plist'), 'utf8'),
    );
    expect(info.CFBundleDocumentTypes).toMatchObject([{ CFBundleTypeExtensions: ['bench430'] }]);
    const icon = readFileSync(made(LAYOUTS.darwin.resources, info.CFBundleIconFile));
    expect(icon.equals(readFileSync(join(REPOSITORY, ICONS, 'icon.icns')))).toBe(true);
  });

  test('compiles, runs and saves a C program from its own files', async () => {
    const archive = made(LAYOUTS.linux.resources, 'app.asar');
    const folder = folderWith({
      'main.c': `#include <msp430.h>
        #include <stdlib.h>
        int main(void) { WDTCTL = WDTPW | WDTHOLD; P1OUT = P1DIR = atoi("1"); for (;;); }`,
      'bench.json': JSON.stringify({
        parts: [{ id: 'u1', type: 'msp430', firmware: 'main.c' }],
        checks: [{ measure: 'mean', of: 'u1:P1.0', from: '20ms', to: '21ms', atLeast: 3 }],
      }),
    });
    // Electron reads the archive as a folder of the same name.
    const installed = join(folder, 'app.asar');
    asar.extractAll(archive, installed);
    cpSync(`${archive}.unpacked`, `${installed}.unpacked`, { recursive: true });
    const { main } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    vi.stubEnv('BENCH430_HOME', join(folder, 'home'));
    const electron = electronDouble();
    loadShell(join(installed, main), electron, [join(folder, 'bench.json')]);
    electron.becomeReady();
    await expect.poll(() => electron.windows).toHaveLength(1);
    const [window] = electron.windows;
    const { calls } = window.client(window.loadURL.mock.calls[0][0]);
    const greeting = await calls.greet();
    expect([greeting.notices, existsSync(greeting.project.path)]).toEqual([[], true]);
    await expect.poll(async () => (await calls.frame([])).seconds, PATIENCE).toBeGreaterThan(0);
    expect((await calls.runChecks()).value.checks).toMatchObject([{ of: 'u1:P1.0', passed: true }]);
    window.destroy();
    await vi.waitFor(() => expect(electron.app.quit).toHaveBeenCalled(), PATIENCE);
  });
});
