/** Where the built files lie. Every bundle of `main/` is written to one folder, so this holds. */

import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

const BUILD_FOLDER = join(import.meta.dirname, '..');

export const RENDERER_FOLDER = join(BUILD_FOLDER, 'renderer');
export const ICON_PATH = join(RENDERER_FOLDER, 'icon.png');
export const PRELOAD_PATH = join(BUILD_FOLDER, 'preload', 'preload.cjs');
export const SHELL_PATH = join(BUILD_FOLDER, 'main', 'shell.mjs');

// A thread cannot be counted on to read inside Electron's archive, so its files lie beside it.
const UNPACKED_FOLDER = BUILD_FOLDER.replace(/\bapp\.asar(?=[\\/])/, 'app.asar.unpacked');

/** A build that wants more is ended, and the app goes on. */
const BUILDER_LIMITS = { maxOldGenerationSizeMb: 1024 };
/** Left alone, the engine's space for new objects creeps up to 128 MB over ten minutes of running. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 24 };

export const THREADS = {
  startWorker: () =>
    new Worker(join(UNPACKED_FOLDER, 'main', 'worker.mjs'), { resourceLimits: WORKER_LIMITS }),
  startBuilder: () =>
    new Worker(join(UNPACKED_FOLDER, 'main', 'builder.mjs'), { resourceLimits: BUILDER_LIMITS }),
};

/** Starts a thread now, for the first who asks. Until then it does not keep the process alive. */
export function withHeadStart(start: () => Worker): () => Worker {
  let early: Worker | undefined = start();
  const discard = () => (early = undefined);
  early.on('error', discard).on('exit', discard).unref();
  return () => {
    const worker = early ?? start();
    discard();
    worker.ref();
    return worker;
  };
}
