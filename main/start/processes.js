/** For the scripts that run before anything is installed or built: plain JavaScript, no packages. */

const { existsSync } = require('node:fs');
const { dirname, join, resolve } = require('node:path');

const PACKAGE_FOLDER = join(__dirname, '..', '..');
const BUILD_FOLDER = resolve(PACKAGE_FOLDER, process.env.BENCH430_OUT || 'out');

/** SQLite's binding crashes the process on older ones. */
const OLDEST_NODE = 22;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  process.stderr.write(`${message}\n`);
  process.exit(2);
}

function isNodeRecent() {
  return parseInt(process.versions.node) >= OLDEST_NODE;
}

/** The binary that the `node` package fetched, if its install script was allowed to run. */
function packagedNode() {
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = require.resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, 'node', 'bin', name)).find(existsSync);
}

function recentNode() {
  return (
    (isNodeRecent() ? process.execPath : packagedNode()) ??
    fail(
      `Bench430 needs Node ${OLDEST_NODE} or later, and this is ${process.versions.node}. ` +
        'Install a newer Node, or let npm fetch one: run `npm rebuild node --ignore-scripts=false` ' +
        'in the project where Bench430 is installed, or with -g if it is global.',
    )
  );
}

/**
 * The script behind a package's command.
 * @param {string} name
 * @param {string} command
 */
function scriptOf(name, command) {
  const manifest = join(PACKAGE_FOLDER, 'node_modules', name, 'package.json');
  return join(dirname(manifest), require(manifest).bin[command]);
}

/**
 * Runs a program in our place: it has our terminal and gets our signals. A tied child, which must
 * be Node, also learns when we are killed outright.
 * @param {string} program
 * @param {string[]} args
 * @param {{ isTied?: boolean, cwd?: string, env?: NodeJS.ProcessEnv }} options
 * @returns {Promise<number>} Its exit status.
 */
function runChild(program, args, { isTied = false, ...options } = {}) {
  const { spawn } = require('node:child_process');
  const child = spawn(program, args, { ...options, stdio: isTied ? [0, 1, 2, 'ipc'] : 'inherit' });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => child.kill(signal);
  for (const signal of signals) process.on(signal, forward);
  return new Promise((end) => {
    child.on('error', (error) => fail(`Cannot start ${program}: ${error.message}`));
    child.on('exit', (status, signal) => {
      for (const name of signals) process.off(name, forward);
      if (signal) process.kill(process.pid, signal);
      end(status ?? 1);
    });
  });
}

module.exports = {
  BUILD_FOLDER,
  PACKAGE_FOLDER,
  fail,
  isNodeRecent,
  packagedNode,
  recentNode,
  runChild,
  scriptOf,
};
