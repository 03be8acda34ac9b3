#!/usr/bin/env node
/** The `bench430` command. It must load on old versions of Node, to find a newer one. */

const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { loadBundle } = require('./load-bundle.js');
const { BUILD_FOLDER, fail, isNodeRecent, recentNode, runChild } = require('./processes.js');

const entry = join(BUILD_FOLDER, 'cli', 'cli.cjs');

if (!existsSync(entry)) fail('Bench430 is not built. Run `npm run build` first.');

if (isNodeRecent() || require('./node-20.js').takesOn(process.argv.slice(2))) {
  if (process.channel) {
    // Whoever started us is gone, and nobody is left to stop us.
    process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  loadBundle(entry);
} else {
  const child = runChild(recentNode(), process.argv.slice(1), { isTied: true });
  void child.then((status) => (process.exitCode = status));
}
