/** `npm run bench` runs every suite but the slow ones, and `npm run bench -- cpu app` those that it names. */

import { cpus } from 'node:os';
import { app } from './app.ts';
import { benches } from './benches.ts';
import { compiler } from './compiler.ts';
import { cpu } from './cpu.ts';
import { frames } from './frames.ts';
import { grading } from './grading.ts';
import { labs } from './labs.ts';
import { memory } from './memory.ts';
import { rewind } from './rewind.ts';
import { scaling } from './scaling.ts';
import { start } from './start.ts';

const USUAL = { cpu, start, compiler, benches, scaling, frames, app, rewind, grading };
const SUITES = { ...USUAL, labs, memory };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". There are: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) await SUITES[name]();
