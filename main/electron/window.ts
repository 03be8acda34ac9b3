/** The app's window, and the fences around its page. */

import { app, BrowserWindow, protocol, session } from 'electron';
import { extname } from 'node:path';
import { ICON_PATH, PRELOAD_PATH, RENDERER_FOLDER } from '../installation.ts';
import { readRendererFile } from '../renderer-files.ts';
import type { Service } from '../service/service.ts';
import { CHANNEL, OPEN_CHANNEL } from './channel.ts';

/** A scheme of our own gives the page an origin and headers, and none of the rights of `file:`. */
const SCHEME = 'app';
const PAGE = `${SCHEME}://bench430/`;

/** Electron takes all this only before it is ready. */
export function prepareChromium(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
  // The page's policy does not bind Chromium itself, which would look for a proxy, for one.
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
}

export function prepareSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readRendererFile(RENDERER_FOLDER, new URL(url).pathname);
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.body, { headers: file.headers });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // A session fetches a dictionary for each of its languages, whether it checks spelling or not.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
  // A download that is given no path gets Electron's save dialog.
  defaultSession.on('will-download', (_event, item) => {
    const extension = extname(item.getFilename()).slice(1);
    const filters = extension ? [{ name: `${extension} files`, extensions: [extension] }] : [];
    item.setSaveDialogOptions({ title: 'Save', filters });
  });
}

export function createWindow(service: Service): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 900,
    minHeight: 560,
    show: false,
    title: 'Bench430',
    icon: ICON_PATH,
    webPreferences: {
      preload: PRELOAD_PATH,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const contents = window.webContents;
  // Reloading is the only navigation. This also stops a dropped file from replacing the page.
  contents.on('will-navigate', (event) => event.url === PAGE || event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  let hasLoaded = false;
  contents.on('did-finish-load', () => (hasLoaded = true));
  contents.on('render-process-gone', (_event, { reason }) => {
    // A page that dies while it loads would be reloaded for ever.
    if (hasLoaded && (reason === 'crashed' || reason === 'oom')) contents.reload();
    hasLoaded = false;
  });

  const listen = (channel: string, listener: (message: unknown) => void) => {
    contents.ipc.on(channel, ({ senderFrame }, message) => {
      if (senderFrame?.parent === null && senderFrame.url.startsWith(PAGE)) listener(message);
    });
  };
  listen(OPEN_CHANNEL, (path) => void service.open([String(path)]));
  const disconnect = service.connect({
    post: (message) => contents.isDestroyed() || contents.send(CHANNEL, message),
    onMessage: (listener) => listen(CHANNEL, listener),
  });
  window.on('closed', disconnect);
  window.once('ready-to-show', () => window.show());
  void window.loadURL(PAGE);
  return window;
}
