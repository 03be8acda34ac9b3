/** `npm start`, `test`, `run bench` and `prepare`. Each installs and builds, so a fresh clone works. */

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import {
  BUILD_FOLDER,
  fail,
  isNodeRecent,
  PACKAGE_FOLDER,
  packagedNode,
  recentNode,
  runChild,
  scriptOf,
} from './processes.js';

/** @param {...string} steps */
function readJson(...steps) {
  const path = join(PACKAGE_FOLDER, ...steps);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    return readJson(folder, 'package.json')?.version === packages[folder]?.version;
  });
}

/** Whether the file that a build writes last is newer than all that it is made from. */
function isBuilt() {
  /** @param {...string} steps */
  const changedMs = (...steps) => statSync(join(...steps), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['emulator', 'instruments', 'projects', 'main', 'renderer'].flatMap((folder) => {
    const names = readdirSync(join(PACKAGE_FOLDER, folder), { recursive: true, encoding: 'utf8' });
    return names.map((name) => join(folder, name));
  });
  const builtMs = changedMs(BUILD_FOLDER, 'renderer', 'index.html');
  return [...sources, 'package.json', 'package-lock.json', 'electron.vite.config.ts'].every(
    (name) => changedMs(PACKAGE_FOLDER, name) < builtMs,
  );
}

/**
 * Ends this script if the step fails.
 * @param {string} node
 * @param {string[]} args
 */
async function step(node, ...args) {
  const PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  // Whatever the npm that called us is doing, ours works in this folder.
  const env = { ...process.env, PATH, npm_config_global: 'false', npm_config_location: 'project' };
  const status = await runChild(node, args, { cwd: PACKAGE_FOLDER, env });
  if (status !== 0) process.exit(status);
}

async function install() {
  const npm = process.env.npm_execpath ?? fail('Run this through npm: `npm start` or `npm test`.');
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  if (!isInstalled()) {
    process.stderr.write('Installing packages…\n');
    const command = existsSync(join(PACKAGE_FOLDER, 'node_modules')) ? 'install' : 'ci';
    // SQLite comes ready built, yet its install script wants Python and a compiler.
    await step(process.execPath, npm, command, '--include=dev', '--ignore-scripts', ...quiet);
  }
  if (!isNodeRecent() && !packagedNode()) {
    await step(process.execPath, npm, 'rebuild', 'node', '--ignore-scripts=false', ...quiet);
  }
}

/** npm runs `prepare` to make a package, but also after installing in a clone, which needs no build. */
function isPackageWanted({ env } = process) {
  const isGlobal = env.npm_config_global === 'true';
  // Without that flag npm puts a link to its temporary clone in the package's place, then deletes it.
  if (isGlobal && env._PACOTE_NO_PREPARE_ && env.npm_config_install_links !== 'true') {
    fail('To install globally from git, npm needs one more flag: add --install-links.');
  }
  const isOwnProject = relative(PACKAGE_FOLDER, env.npm_config_local_prefix ?? '.') === '';
  return isGlobal || !isOwnProject || ['pack', 'publish'].includes(env.npm_command ?? '');
}

const [task, ...args] = process.argv.slice(2);
if (task === 'prepare' && !isPackageWanted()) process.exit();
await install();
const node = recentNode();
if (!isBuilt()) {
  process.stderr.write('Building…\n');
  await step(node, scriptOf('electron-vite', 'electron-vite'), 'build', '--logLevel', 'warn');
}

if (task === 'start') {
  const command = join(PACKAGE_FOLDER, 'main', 'start', 'bench430.js');
  const cwd = process.env.INIT_CWD;
  process.exitCode = await runChild(node, [command, ...args], { cwd, isTied: true });
} else if (task === 'bench') {
  await step(node, join(PACKAGE_FOLDER, 'tests/benchmarks/bench.ts'), ...args);
} else if (task === 'test') {
  await step(node, scriptOf('vitest', 'vitest'), 'run', ...args);
  if (args.length === 0) await step(node, join(PACKAGE_FOLDER, 'tests/e2e/support/run.ts'));
}
