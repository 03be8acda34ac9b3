/** CPU-bound firmware: `bench430 run` against `mspdebug sim` on one image, each a whole process. */

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND } from '../support/build.ts';
import { lacks } from '../support/tools.ts';
import { bestSeconds, inScratchFolder, outputOf, printTable, ratio, secondsOf } from './timing.ts';

const IN_ASSEMBLY = ['sieve', 'crc', 'sort', 'recursion', 'arithmetic'];
/** From `programs/`, with the rounds that make about 400 million cycles. */
const IN_C = { protocol: 2700, filter: 4500 };
/** In a short run, Node's start and ours are half of our time. A long one has so many times the rounds. */
const LONG_TIMES = 3;

const bench430 = (...args) => outputOf(process.execPath, COMMAND, ...args);

/** Does for a program in C what `workloads/frame.inc` does for one in assembly. */
const frameInC = (rounds) => `#include <msp430.h>
  unsigned work(void), sum;
  void (*volatile finish)(void);
  void done(void) { for (;;); }
  int main(void) {
    WDTCTL = WDTPW + WDTHOLD;
    BCSCTL2 = SELM_2;
    for (int round = 0; round < ${rounds}; round++) sum += work();
    finish = done;
    finish();
  }`;

function sourcesOf(folder, workload, times) {
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  if (workload in IN_C) {
    const frame = write('frame.c', frameInC(times * IN_C[workload]));
    return [frame, join(import.meta.dirname, 'programs', `${workload}.c`)];
  }
  const read = (name) => readFileSync(join(import.meta.dirname, 'workloads', name), 'utf8');
  write('frame.inc', read('frame.inc').replace('#ROUNDS', `#ROUNDS*${times}`));
  return [write(`${workload}.s43`, read(`${workload}.s43`))];
}

/** `time` is given the two commands, and gives their seconds. */
function compare(folder, workload, times, time) {
  const image = join(folder, `${workload}.elf`);
  bench430('build', ...sourcesOf(folder, workload, times), '--device', 'msp430f169', '-o', image);
  const sum = workload in IN_C ? 'sum' : '0x0200';
  const options = ['--for', '1000s', '--until', 'done', '--read', `${sum}:2`, '--json'];
  // Each device that it has slows mspdebug down, so it gets the multiplier only where that is used.
  const devices = workload === 'filter' ? ['simio add hwmult multiplier'] : [];
  const commands = [...devices, `prog ${image}`, 'setbreak done', 'run', `md ${sum} 2`];
  let report;
  let dump;
  const [ours, theirs] = time(
    () => (report = JSON.parse(bench430('run', image, ...options))),
    () => (dump = outputOf('mspdebug', '-n', 'sim', ...commands)),
  );
  const theirSum = /\w{5}: (\w\w) (\w\w) +\|/.exec(dump)?.slice(1).join('');
  if (report.reads[`${sum}:2`] !== theirSum) throw new Error(`The results of ${workload} differ`);
  const millions = report.chips.u1.cycles / 1e6;
  const cells = [millions, millions / ours, millions / theirs].map(Math.round);
  return [...cells, ratio(theirs / ours)];
}

function rowOf(folder, workload) {
  const short = compare(folder, workload, 1, bestSeconds);
  const long = compare(folder, workload, LONG_TIMES, (...works) => works.map(secondsOf));
  return [workload, ...long, short[0], short.at(-1)];
}

export async function cpu() {
  if (lacks('mspdebug')) return;
  await inScratchFolder((folder) =>
    printTable(
      'CPU-bound firmware, whole process against whole process',
      ['Workload', 'M cycles', 'Bench430 M/s', 'mspdebug M/s', 'Ratio', 'Short run', 'Its ratio'],
      [...IN_ASSEMBLY, ...Object.keys(IN_C)].map((workload) => rowOf(folder, workload)),
    ),
  );
}
