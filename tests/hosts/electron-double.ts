/** A stand-in for the `electron` module. It records what the shell asks of it, and shows nothing. */

import { EventEmitter } from 'node:events';
import { createRequire, registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { folderWith } from '../support/folders.ts';
import { clientOver } from './client.ts';

const SOURCE = `export const { app, BrowserWindow, dialog, Menu, protocol, session } = globalThis.electron;`;

/** Emits a cancellable event, and tells whether it was prevented. */
export function isPrevented(emitter, name, details = {}, ...args) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}

export function electronDouble({ isFirstInstance = true } = {}) {
  const ready = Promise.withResolvers();
  const windows = [];
  const recorders = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
  const app = Object.assign(new EventEmitter(), recorders('quit', 'setName', 'setPath'), {
    commandLine: recorders('appendSwitch'),
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    whenReady: () => ready.promise,
  });

  class BrowserWindow extends EventEmitter {
    destroyed = false;
    toPage = new EventEmitter();
    webContents = Object.assign(new EventEmitter(), recorders('setWindowOpenHandler', 'reload'), {
      ipc: new EventEmitter(),
      isDestroyed: () => this.destroyed,
      send: (channel, message) => this.toPage.emit(channel, structuredClone(message)),
    });

    constructor(options) {
      super();
      Object.assign(
        this,
        { options },
        recorders('show', 'focus', 'restore', 'isMinimized', 'loadURL'),
      );
      windows.push(this);
    }

    isDestroyed() {
      return this.destroyed;
    }

    destroy() {
      this.destroyed = true;
      this.emit('closed');
      app.emit('window-all-closed');
    }

    /** Plays the page at `url`, or a frame inside `parent`. */
    client(url, parent = null) {
      const senderFrame = { url, parent };
      return clientOver({
        post: (message) => {
          this.webContents.ipc.emit('bench430', { senderFrame }, structuredClone(message));
        },
        onMessage: (listener) => this.toPage.on('bench430', listener),
      });
    }
  }

  const defaultSession = Object.assign(
    new EventEmitter(),
    recorders('setPermissionRequestHandler', 'setPermissionCheckHandler'),
    recorders('setSpellCheckerEnabled', 'setSpellCheckerLanguages'),
  );
  return {
    app,
    BrowserWindow,
    dialog: recorders('showOpenDialog', 'showMessageBox'),
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
    protocol: recorders('registerSchemesAsPrivileged', 'handle'),
    session: { defaultSession },
    windows,
    becomeReady: ready.resolve,
  };
}

let loads = 0;

/** Loads a built shell afresh with Node's own loader, as Electron would. */
export function loadShell(path: string, electron, args: string[]): void {
  const url = `double:electron/${++loads}`;
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      if (specifier === 'electron') return { url, shortCircuit: true };
      return next(specifier, context);
    },
    load: (wanted, context, next) =>
      wanted === url
        ? { format: 'module', source: SOURCE, shortCircuit: true }
        : next(wanted, context),
  });
  const { argv } = process;
  const listeners = ['SIGINT', 'SIGTERM'].map((signal) => [signal, process.listeners(signal)]);
  onTestFinished(() => {
    hooks.deregister();
    process.argv = argv;
    for (const [signal, before] of listeners) {
      for (const added of process.listeners(signal)) {
        if (!before.includes(added)) process.off(signal, added);
      }
    }
  });
  process.argv = ['bench430', ...args];
  globalThis.electron = electron;
  const entry = `import ${JSON.stringify(`${pathToFileURL(path).href}?${loads}`)};`;
  // `require` refuses a top-level await, which would hang Electron.
  createRequire(import.meta.url)(join(folderWith({ 'entry.mjs': entry }), 'entry.mjs'));
}
