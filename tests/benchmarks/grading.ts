/** Grades a class with the built command: 100 different submissions of a one-second lab in C. */

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { readDocument } from '../../projects/description/read-description.ts';
import { encodeProject } from '../../projects/storage/project-database.ts';
import { COMMAND } from '../support/build.ts';
import { bytesOf } from '../support/samples.ts';
import { inScratchFolder, printTable, ratio, secondsOf } from './timing.ts';

const SUBMISSIONS = 100;
const WINDOW = { of: 'u1:P1.2', from: '0.1s', to: '1s' };

const { description } = readDocument({
  parts: [
    { id: 'u1', type: 'msp430', firmware: 'main.c' },
    { id: 'r1', type: 'resistor', ohms: 330 },
    { id: 'led', type: 'led' },
  ],
  wires: [
    ['u1:P1.2', 'r1:a'],
    ['r1:b', 'led:anode'],
    ['led:cathode', 'GND'],
  ],
  checks: [
    { measure: 'frequency', ...WINDOW, expect: 256, within: 1 },
    { measure: 'duty', ...WINDOW, atLeast: 0.5 },
    { measure: 'memory', of: 'u1', address: 'ticks', at: '1s', expect: 256, within: 2 },
    { measure: 'diagnostics', to: '1s' },
  ],
});

/** The CPU never sleeps. The duty is `high` in 128, so from 64 on it passes. */
const sourceOf = (high) => `#include <msp430.h>
volatile unsigned ticks, sum;
#pragma vector = TIMERA0_VECTOR
__interrupt void tick(void) { ticks++; }
int main(void) {
  WDTCTL = WDTPW | WDTHOLD;
  P1DIR = P1SEL = BIT2;
  TACCR0 = 127;
  TACCR1 = ${high};
  TACCTL0 = CCIE;
  TACCTL1 = OUTMOD_7;
  TACTL = TASSEL_1 | MC_1;
  __enable_interrupt();
  for (;;) sum += ticks;
}
`;

function gradeIn(folder) {
  const write = (name, high) => {
    const files = { 'main.c': bytesOf(sourceOf(high)) };
    writeFileSync(join(folder, name), encodeProject({ description, files, layout: {} }));
    return name;
  };
  const names = Array.from({ length: SUBMISSIONS }, (_, n) => write(`${n}.bench430`, 15 + n));
  const line = [COMMAND, 'check', ...names, '--against', write('lab.bench430', 1), '--json'];
  const runs = [...new Set([1, availableParallelism()])].map((jobs) => {
    let output = '';
    const seconds = secondsOf(() => {
      const options = { cwd: folder, encoding: 'utf8' } as const;
      output = spawnSync(process.execPath, [...line, '--jobs', String(jobs)], options).stdout;
    });
    const { files } = JSON.parse(output);
    const broken = files.find(({ error }) => error);
    if (broken) throw new Error(broken.error);
    return { jobs, seconds, passes: files.filter(({ passed }) => passed).length };
  });
  printTable(
    `Grading ${SUBMISSIONS} submissions of a one-second lab`,
    ['Threads', 'Passed', 'Seconds', 'Against real time', 'Against one thread'],
    runs.map(({ jobs, seconds, passes }) => [
      jobs,
      passes,
      seconds.toFixed(1),
      ratio(SUBMISSIONS / seconds),
      ratio(runs[0].seconds / seconds),
    ]),
  );
}

export const grading = () => inScratchFolder(gradeIn);
