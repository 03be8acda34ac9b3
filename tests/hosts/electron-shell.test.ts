/** The built shell, against a double of Electron. Electron itself is not run. */

import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { decodeProject } from '../../projects/storage/project-database.ts';
import { BUILD_FOLDER } from '../support/build.ts';
import { folderWith } from '../support/folders.ts';
import { imageSetting } from '../support/samples.ts';
import { electronDouble, isPrevented, loadShell } from './electron-double.ts';

const PAGE = 'app://bench430/';
const soon = (assertion) => vi.waitFor(assertion, { timeout: 20_000 });

function load(args = [], options = {}) {
  vi.stubEnv('BENCH430_HOME', folderWith());
  const electron = electronDouble(options);
  loadShell(join(BUILD_FOLDER, 'main/shell.mjs'), electron, args);
  return electron;
}

async function show(electron = load()) {
  electron.becomeReady();
  await soon(() => expect(electron.windows).toHaveLength(1));
  const [window] = electron.windows;
  onTestFinished(async () => {
    if (!window.isDestroyed()) window.destroy();
    await soon(() => expect(electron.app.quit).toHaveBeenCalled());
  });
  const { calls, heard } = window.client(PAGE);
  return { ...electron, ...(await calls.greet()), window, calls, heard };
}

/** Runs the built preload. A stand-in for a `File` has its path in `lies`. */
function preloadOf(window) {
  const page = {};
  const ipcRenderer = { send: vi.fn(), on: (_, listener) => listener('event', 'message') };
  const contextBridge = { exposeInMainWorld: (name, bridge) => (page[name] = bridge) };
  const webUtils = { getPathForFile: ({ lies }) => lies };
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), {
    require: (name) => ({ electron: { contextBridge, ipcRenderer, webUtils } })[name],
  });
  return { page, ipcRenderer };
}

test('the window waits for Electron, then shows the built page with a running bench', async () => {
  const electron = load();
  expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledOnce();
  expect(electron.windows).toEqual([]);
  const { window, protocol, calls } = await show(electron);
  expect(window.loadURL).toHaveBeenCalledWith(PAGE);
  expect(existsSync(window.options.icon)).toBe(true);
  const [, serve] = protocol.handle.mock.calls[0];
  const page = await serve({ url: PAGE });
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
  const [, script] = /<script[^>]* src="(.*?)"/.exec(await page.text());
  expect((await serve({ url: new URL(script, PAGE).href })).status).toBe(200);
  expect((await serve({ url: `${PAGE}..%2fmain/shell.mjs` })).status).toBe(404);
  await soon(async () => expect((await calls.frame([])).seconds).toBeGreaterThan(0));
});

test('the page is sandboxed, and gets no navigation, window, permission or stranger', async () => {
  const { window, session, calls } = await show();
  const contents = window.webContents;
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(isPrevented(contents, 'will-navigate', { url: 'file:///dropped.hex' })).toBe(true);
  expect(isPrevented(contents, 'will-attach-webview')).toBe(true);
  expect(contents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const answer = vi.fn();
  session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](contents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
  await window.client('https://other.test/').calls.command.asEvent({ kind: 'pause' });
  await window.client(PAGE, { url: PAGE }).calls.command.asEvent({ kind: 'pause' });
  expect((await calls.frame([])).isRunning).toBe(true);
});

test('Chromium is told to resolve no name, seek no proxy and fetch no dictionary', async () => {
  const electron = load();
  expect(electron.app.commandLine.appendSwitch.mock.calls).toEqual([
    ['no-proxy-server'],
    ['host-resolver-rules', 'MAP * ~NOTFOUND'],
  ]);
  const { session } = await show(electron);
  expect(session.defaultSession.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
});

test('a page that crashes is reloaded, but not if it crashes again while it loads', async () => {
  const { webContents } = (await show()).window;
  const crash = () => webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  webContents.emit('did-finish-load');
  crash();
  crash();
  expect(webContents.reload).toHaveBeenCalledOnce();
});

test('the preload is CommonJS, and hands the page messages but no event', async () => {
  const { window } = await show();
  const { page, ipcRenderer } = preloadOf(window);
  const listener = vi.fn();
  page.bench430.onMessage(listener);
  page.bench430.post('call');
  expect(listener.mock.calls).toEqual([['message']]);
  expect(ipcRenderer.send.mock.calls).toEqual([['bench430', 'call']]);
});

test('a download goes through the save dialog', async () => {
  const { session } = await show();
  const item = { getFilename: () => 'scope.csv', setSaveDialogOptions: vi.fn() };
  expect(isPrevented(session.defaultSession, 'will-download', {}, item)).toBe(false);
  expect(item.setSaveDialogOptions.mock.calls[0][0].filters[0].extensions).toEqual(['csv']);
});

test('files open from the arguments, a second start and the menu', async () => {
  const image = imageSetting(1);
  const folder = folderWith({ 'a.txt': image, 'b.txt': image, 'c.txt': image });
  const { app, dialog, Menu, project, heard } = await show(load([join(folder, 'a.txt')]));
  app.emit('second-instance', {}, [], folder, { paths: [join(folder, 'b.txt')] });
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [join(folder, 'c.txt')] });
  const [menu] = Menu.setApplicationMenu.mock.calls[0];
  menu.find(({ label }) => label === '&File').submenu[0].click();
  const titles = () => [project, ...heard.opened].map(({ description }) => description.title);
  await soon(() => expect(titles()).toEqual(['a', 'b', 'c']));
});

test('an image to link is chosen in the file dialog', async () => {
  const { calls, dialog, hasFileDialog } = await show();
  dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: ['/lab/a.hex'] });
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] });
  const answers = [await calls.chooseImagePath(), await calls.chooseImagePath()];
  expect([hasFileDialog, ...answers]).toEqual([true, '/lab/a.hex', null]);
});

test('a project that is dropped or chosen in the page opens where it lies', async () => {
  const { window, calls, heard } = await show();
  const { bytes } = (await calls.exportProject()).value;
  const lies = join(folderWith({ 'lab.bench430': bytes }), 'lab.bench430');
  const { page, ipcRenderer } = preloadOf(window);
  expect([{ lies: '' }, { lies }].map(page.bench430.openInPlace)).toEqual([false, true]);
  for (const [channel, path] of ipcRenderer.send.mock.calls) {
    window.webContents.ipc.emit(channel, { senderFrame: { url: PAGE, parent: null } }, path);
  }
  await soon(() => expect(heard.opened.map(({ path }) => path)).toEqual([lies]));
});

test('a file that macOS delivers before Electron is ready is opened', async () => {
  const electron = load();
  const path = join(folderWith({ 'early.txt': imageSetting(1) }), 'early.txt');
  expect(isPrevented(electron.app, 'open-file', {}, path)).toBe(true);
  expect((await show(electron)).project.description.title).toBe('early');
});

test('a second instance hands over its files, given as paths or addresses, and quits', () => {
  const paths = [resolve('a.hex'), resolve('my lab.bench430')];
  const args = ['--some-switch', 'a.hex', pathToFileURL(paths[1]).href];
  const { app } = load(args, { isFirstInstance: false });
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ paths });
  expect(app.quit).toHaveBeenCalled();
});

test('closing the window saves first, and asks if that fails', async () => {
  const { window, calls, project, dialog, app } = await show();
  rmSync(dirname(project.path), { recursive: true });
  writeFileSync(dirname(project.path), '');
  await calls.edit({ layout: { zoom: 3 } });
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  expect(isPrevented(window, 'close')).toBe(true);
  await soon(() => expect(dialog.showMessageBox).toHaveBeenCalled());
  expect(window.isDestroyed()).toBe(false);

  rmSync(dirname(project.path));
  isPrevented(window, 'close');
  await soon(() => expect(app.quit).toHaveBeenCalled());
  const { layout } = decodeProject({ name: '', bytes: readFileSync(project.path) });
  expect(layout).toEqual({ zoom: 3 });
});
