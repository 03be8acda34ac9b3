/**
 * Starting a newer Node would double the time that a command takes to start, so Node 20 does by
 * itself what needs neither SQLite nor a thread.
 */

const { openSync, readSync, closeSync, statSync } = require('node:fs');
const { join } = require('node:path');

const SQLITE_SIGNATURE = 'SQLite';

/**
 * @param {string} path
 * @returns {boolean}
 */
function mayBeProject(path) {
  if (/\.bench430$/i.test(path)) return true;
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return mayBeProject(join(path, 'bench.json'));
    // A pipe cannot be read twice.
    if (!stats.isFile()) return true;
    const start = Buffer.alloc(SQLITE_SIGNATURE.length);
    const file = openSync(path, 'r');
    readSync(file, start);
    closeSync(file);
    return start.toString('latin1') === SQLITE_SIGNATURE;
  } catch {
    return false;
  }
}

/** @type {MapConstructor['groupBy']} */
function groupBy(items, keyOf) {
  const groups = new Map();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/**
 * Whether this Node does the command. If so, it gets the one thing of ES2024 that those commands use.
 * @param {string[]} args
 */
exports.takesOn = ([command, ...args]) => {
  const isSimple = command === 'run' || command === 'build';
  if (parseInt(process.versions.node) < 20 || !isSimple || args.some(mayBeProject)) return false;
  Map.groupBy ??= groupBy;
  return true;
};
