/**
 * Loads the command's CommonJS bundle, with the bytecode that its first run left beside it. Node's
 * own compile cache would do, but Node 20 has none. The next build clears the caches away.
 */

const { readFileSync, renameSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

/** These are loaded when first used: the build's lazy chunks, and Node's modules that few runs need. */
const LAZY = /^\.\/lazy-|^node:(child_process|crypto)$/;

/** Each command calls other functions, so each has its own caches. */
const COMMAND = /^(run|build|check)$/.test(process.argv[2]) ? process.argv[2] : 'other';

/** @type {Map<string, { exports: object }>} */
const loaded = new Map();

/** @type {Map<string, Script>} By the path of each one's cache. */
const scripts = new Map();
/** A run that needs a new chunk also calls new functions of the others, so all are saved again. */
let isCacheLacking = false;
process.on('exit', (status) => status === 0 && isCacheLacking && scripts.forEach(saveCache));

/** @param {string} path */
function readIfThere(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/**
 * At the end of a run, the cache also holds the functions that were compiled on their first call.
 * @param {Script} script
 * @param {string} path
 */
function saveCache(script, path) {
  const draft = `${path}.${process.pid}`;
  try {
    // The first write fails at once in a folder that is not ours, which then does without.
    writeFileSync(draft, '');
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, path);
  } catch {
    rmSync(draft, { force: true });
  }
}

/**
 * @param {string} path
 * @returns {object}
 */
function loadBundle(path) {
  const known = loaded.get(path);
  if (known) return known.exports;
  const module = { exports: {} };
  loaded.set(path, module);

  const cachePath = [path, statSync(path).mtimeMs, process.versions.v8, COMMAND, 'cache'].join('.');
  // The build has wrapped the chunk in a function, in plain ASCII, so the text needs no work.
  const text = readFileSync(path, 'latin1');
  const script = new Script(text, { filename: path, cachedData: readIfThere(cachePath) });
  scripts.set(cachePath, script);
  isCacheLacking ||= script.cachedDataRejected !== false;

  const folder = dirname(path);
  const requireOther = createRequire(path);
  /** @param {string} name */
  const requireAny = (name) => {
    const load = () =>
      name.startsWith('./') ? loadBundle(join(folder, name)) : requireOther(name);
    return LAZY.test(name) ? new Proxy({}, { get: (_, key) => load()[key] }) : load();
  };
  script.runInThisContext()(module.exports, requireAny, module, path, folder);
  // The bundler exports getters, which are slow to call through. No export changes from here on.
  module.exports = { ...module.exports };
  return module.exports;
}

exports.loadBundle = loadBundle;
