/** How cost grows with size: each row times a large case against a small one. */

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bench } from '../../instruments/bench/bench.ts';
import { assemble } from '../support/assemble.ts';
import { COMMAND } from '../support/build.ts';
import { setupOf } from './benches.ts';
import { bestSeconds, inScratchFolder, outputOf, printTable, ratio } from './timing.ts';

const SQUARE = { shape: 'square' };
/** It has too many corners to loop over, so each of its edges is an event. */
const SWEPT = { shape: 'square', modulation: 'sweep', sweepTo: 20e3 };
const FRAMES_PER_SECOND = 60;

/** Filters, each on a generator of its own at about 10 kHz. An idle one has a steady voltage. */
function filterBench(wave, driven, idle = 0) {
  const indices = Array.from({ length: driven + idle }, (_, index) => index);
  const waveOf = (n) => (n < driven ? wave : { shape: 'dc' });
  return {
    parts: indices.flatMap((n) => [
      { id: `g${n}`, type: 'function-generator', ...waveOf(n), frequency: 10e3 + n },
      { id: `r${n}`, type: 'resistor' },
      { id: `c${n}`, type: 'capacitor' },
    ]),
    wires: indices.flatMap((n) => [
      [`g${n}:out`, `r${n}:a`],
      [`r${n}:b`, `c${n}:a`],
      [`c${n}:b`, 'GND'],
    ]),
  };
}

/** A second from power-on, with each filter recorded. `read` is given each trace at each frame. */
async function filters(wave, driven, idle = 0, read = () => {}) {
  const setup = await setupOf(filterBench(wave, driven, idle));
  return () => {
    const bench = new Bench(setup);
    const traces = Array.from({ length: driven + idle }, (_, n) => bench.record(`c${n}:a`));
    for (let frame = 1; frame <= FRAMES_PER_SECOND; frame++) {
      bench.runUntil(frame / FRAMES_PER_SECOND);
      for (const trace of traces) read(trace, bench.seconds);
    }
  };
}

const draw = (trace, now) => trace.extremes(now - 1e-3, now, 200);

/** So that the small case is as warm as the large one, it is done ten times and counted once. */
function tenfold(title, large, small) {
  const tenSmall = () => {
    for (let round = 0; round < 10; round++) small();
  };
  return [title, large, tenSmall, 10];
}

/** A hundred frames, each of all the edges, at 1,200 pixels. */
async function zoom(edges) {
  const parts = [{ id: 'u1', type: 'msp430', firmware: 'toggle.s43' }];
  const bench = new Bench(await setupOf({ parts }));
  const trace = bench.record('u1:P1.0');
  const start = 0.001;
  bench.runUntil(start + (edges * 6) / 8e6);
  if (trace.start > start) throw new Error('The trace did not keep every edge');
  return () => {
    for (let frame = 0; frame < 100; frame++) trace.extremes(start, bench.seconds, 1200);
  };
}

/** Four lines in five are comments, equates or labels, so that the largest case fits in flash. */
function longSource(lines) {
  const groups = Array.from({ length: lines / 5 }, (_, n) =>
    [
      `; Step ${n}`,
      `size${n} EQU (${n} * 3) & 0FFh`,
      `step${n}:`,
      ` add #size${n}, R5`,
      ` jnz step${n}`,
    ].join('\n'),
  );
  return `${groups.join('\n')}\n ORG 0FFFEh\n DW step0\n`;
}

function assembly(lines) {
  const source = longSource(lines);
  return () => assemble(source);
}

/** A whole `bench430` process on a file that it writes first. */
function command(folder, verb, name, text, ...options) {
  writeFileSync(join(folder, name), text);
  return () => outputOf(process.execPath, COMMAND, verb, join(folder, name), ...options);
}

async function growth(folder) {
  const run = (wave, count) =>
    command(
      folder,
      'run',
      `${count}-${wave.modulation ?? 'steady'}.bench.json`,
      JSON.stringify({ format: 1, ...filterBench(wave, count) }),
    );
  const build = (lines) =>
    command(
      folder,
      'build',
      `${lines}.s43`,
      longSource(lines),
      '--device',
      'f169',
      '-o',
      join(folder, 'long.hex'),
    );
  const cases = [
    tenfold('50 filters on squares against 5', await filters(SQUARE, 50), await filters(SQUARE, 5)),
    tenfold(
      '  with each one drawn at each frame',
      await filters(SQUARE, 50, 0, draw),
      await filters(SQUARE, 5, 0, draw),
    ),
    ['  unrecorded, by bench430 run', run(SQUARE, 50), run(SQUARE, 5)],
    tenfold('50 filters on sweeps against 5', await filters(SWEPT, 50), await filters(SWEPT, 5)),
    ['  unrecorded, by bench430 run', run(SWEPT, 50), run(SWEPT, 5)],
    ['5 of those and 45 idle against 5', await filters(SWEPT, 5, 45), await filters(SWEPT, 5)],
    ['100 frames over 10 million edges against 10 thousand', await zoom(1e7), await zoom(1e4)],
    ['Assembling 50,000 lines against 5,000', assembly(50_000), assembly(5000)],
    ['  the same, by bench430 build', build(50_000), build(5000)],
  ];
  const rows = cases.map(([title, large, small, rounds = 1]) => {
    const [ofLarge, ofRounds] = bestSeconds(large, small);
    const seconds = [ofLarge, ofRounds / rounds];
    return [title, ...seconds.map((it) => (1000 * it).toFixed(1)), ratio(seconds[0] / seconds[1])];
  });
  printTable('Growth with size', ['Case', 'Large ms', 'Small ms', 'Ratio'], rows);
}

export const scaling = () => inScratchFolder(growth);
