/** Electron's entry. It makes a window and a menu, and hands messages and files to the service. */

import { app, dialog, type BrowserWindow } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { THREADS } from '../installation.ts';
import { defaultDataFolder } from '../service/data-folder.ts';
import { Service } from '../service/service.ts';
import { installMenu } from './menu.ts';
import { createWindow, prepareChromium, prepareSession } from './window.ts';

let running: { service: Service; window: BrowserWindow } | undefined;
let firstPaths = pathsAmong(process.argv);

/** The program comes first, and then the app's own path if it is not packaged. */
function pathsAmong(args: readonly string[]): string[] {
  const operands = args.filter((arg) => !arg.startsWith('-')).slice(process.defaultApp ? 2 : 1);
  // A Linux file manager may give an address.
  return operands.map((path) =>
    path.startsWith('file:///') ? fileURLToPath(path) : resolve(path),
  );
}

function open(paths: string[]): void {
  if (!running) {
    if (paths.length > 0) firstPaths = paths;
    return;
  }
  const { service, window } = running;
  if (paths.length > 0) void service.open(paths);
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}

/** Saves first. If that fails, the user may stay and export the project. */
async function closeWhenSaved(service: Service, window: BrowserWindow): Promise<void> {
  const state = await service.save();
  if (state.kind === 'failed') {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Your last changes are not saved.',
      detail: state.message,
      buttons: ['Stay', 'Quit without saving'],
      cancelId: 0,
    });
    if (response === 0) return;
  }
  window.destroy();
}

async function chooseImagePath(window: BrowserWindow): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Link an image',
    properties: ['openFile'],
    filters: [
      { name: 'Images', extensions: ['hex', 'a43', 'txt', 'elf', 'out', 's19', 'srec'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return filePaths[0];
}

function start(): void {
  const service = new Service({
    dataFolder: defaultDataFolder(),
    ...THREADS,
    paths: firstPaths,
    chooseImagePath: () => chooseImagePath(window),
  });
  prepareSession();
  installMenu(open);
  const window: BrowserWindow = createWindow(service);
  running = { service, window };
  // Quitting closes the window first, so this covers both.
  window.on('close', (event) => {
    event.preventDefault();
    void closeWhenSaved(service, window);
  });
  // Windows shuts down without closing it.
  window.on('session-end', () => void service.save());
  app.on('window-all-closed', () => void service.close().finally(() => app.quit()));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.quit());
}

/** Electron keeps its single-instance lock with its caches, so each data folder gets one app. */
function placeCaches(): void {
  const path = join(defaultDataFolder(), 'window');
  try {
    mkdirSync(path, { recursive: true });
    app.setPath('userData', path);
  } catch {
    // Electron's own folder will do. The service tells the user what it cannot save.
  }
}

app.setName('Bench430');
placeCaches();
if (app.requestSingleInstanceLock({ paths: firstPaths })) {
  prepareChromium();
  // macOS delivers a file by this event, even before `ready`. Other systems start the app again.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  // Its arguments arrive in another order, so it sends its own reading of them.
  app.on('second-instance', (_event, _args, _folder, sent) => {
    open((sent as { paths?: string[] } | null)?.paths ?? []);
  });
  // Electron is not ready until this module has finished, so an `await` here would hang.
  void app.whenReady().then(start);
} else {
  app.quit();
}
