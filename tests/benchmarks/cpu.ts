/** CPU-bound firmware: `bench430 run` against `mspdebug sim` on one image, each a whole process. */

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND } from '../support/build.ts';
import { lacks } from '../support/tools.ts';
import { bestSeconds, inScratchFolder, outputOf, printTable, ratio } from './timing.ts';

const IN_ASSEMBLY = ['sieve', 'crc', 'sort', 'recursion', 'arithmetic'];
/** From `programs/`, with the rounds that make about 400 million cycles. */
const IN_C = { protocol: 2700, filter: 4500 };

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

function sourcesOf(folder, workload) {
  if (!(workload in IN_C)) return [join(import.meta.dirname, 'workloads', `${workload}.s43`)];
  writeFileSync(join(folder, 'frame.c'), frameInC(IN_C[workload]));
  return [join(folder, 'frame.c'), join(import.meta.dirname, 'programs', `${workload}.c`)];
}

function compare(folder, workload) {
  const image = join(folder, `${workload}.elf`);
  bench430('build', ...sourcesOf(folder, workload), '--device', 'msp430f169', '-o', image);
  const sum = workload in IN_C ? 'sum' : '0x0200';
  const options = ['--for', '1000s', '--until', 'done', '--read', `${sum}:2`, '--json'];
  // Each device that it has slows mspdebug down, so it gets the multiplier only where that is used.
  const devices = workload === 'filter' ? ['simio add hwmult multiplier'] : [];
  const commands = [...devices, `prog ${image}`, 'setbreak done', 'run', `md ${sum} 2`];
  let report;
  let dump;
  const [ours, theirs, ourStart] = bestSeconds(
    () => (report = JSON.parse(bench430('run', image, ...options))),
    () => (dump = outputOf('mspdebug', '-n', 'sim', ...commands)),
    () => bench430('run', image, '--for', '1ms'),
  );
  const theirSum = /\w{5}: (\w\w) (\w\w) +\|/.exec(dump)?.slice(1).join('');
  if (report.reads[`${sum}:2`] !== theirSum) throw new Error(`The results of ${workload} differ`);
  const millions = report.chips.u1.cycles / 1e6;
  const cells = [millions, millions / ours, millions / theirs].map(Math.round);
  return [workload, ...cells, ratio(theirs / ours), ratio(theirs / (ours - ourStart))];
}

export async function cpu() {
  if (lacks('mspdebug')) return;
  await inScratchFolder((folder) =>
    printTable(
      'CPU-bound firmware, whole process against whole process',
      ['Workload', 'M cycles', 'Bench430 M/s', 'mspdebug M/s', 'Ratio', 'Without our start'],
      [...IN_ASSEMBLY, ...Object.keys(IN_C)].map((workload) => compare(folder, workload)),
    ),
  );
}
