/** Our C compiler against clang: the cycles and the size of its code, and the time of a build. */

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Machine } from '../compiler/machine.ts';
import { buildC } from '../compiler/programs.ts';
import { COMMAND } from '../support/build.ts';
import { lacks } from '../support/tools.ts';
import { bestSeconds, inScratchFolder, outputOf, printTable, ratio } from './timing.ts';

const PROGRAMS = join(import.meta.dirname, 'programs');
const LINES_TO_BUILD = 1000;

/** Both compilers' code is linked with this and our library, so only their own work differs. */
const FRAME = {
  'main.c': `unsigned work(void), result;
    int main(void) { *(volatile unsigned *)0x120 = 0x5a80; result = work(); }`,
  'shifts.c': readFileSync(join(import.meta.dirname, '../compiler/clang-shifts.c')),
};

function clangAssembly(path, level) {
  const flags = ['--target=msp430', '-ffreestanding', '-funsigned-char', '-fno-addrsig', '-S'];
  return outputOf('clang-19', ...flags, level, path, '-o', '-');
}

/** `bytes` are those of the program's own code and constants. */
function measure(name, text) {
  const { image, listing } = buildC({ ...FRAME, [name]: text });
  const machine = new Machine(image);
  machine.runTo('work');
  const before = machine.chip.cycles;
  machine.runTo('_exit');
  const own = listing.filter(({ file, address }) => file === name && address >= 0x4000);
  const bytes = own.reduce((sum, entry) => sum + entry.bytes.length, 0);
  return { cycles: machine.chip.cycles - before, bytes, result: machine.read('result') };
}

function compare(name) {
  const path = join(PROGRAMS, name);
  const ours = measure(name, readFileSync(path));
  const [fast, small] = ['-O2', '-Os'].map((level) =>
    measure('clang.s', clangAssembly(path, level)),
  );
  if (ours.result !== fast.result) throw new Error(`The results of ${name} differ`);
  const cycles = [ours.cycles, fast.cycles, ratio(ours.cycles / fast.cycles)];
  return [name, ...cycles, ours.bytes, small.bytes, ratio(ours.bytes / small.bytes)];
}

export function codeAgainstClang() {
  printTable(
    'C: our code against that of clang-19, on the F1611',
    ['Program', 'Cycles', '-O2', 'Ratio', 'Bytes', '-Os', 'Ratio'],
    readdirSync(PROGRAMS).map(compare),
  );
}

/** The programs above, over and over under new names, with a `main` that prints every result. */
export function longProgram() {
  const texts = readdirSync(PROGRAMS).map((name) => readFileSync(join(PROGRAMS, name), 'utf8'));
  const parts = [];
  while (parts.join('').split('\n').length < LINES_TO_BUILD) {
    const text = texts[parts.length % texts.length];
    const outer = text.matchAll(
      /^\w.*?(\w+)(?:\(.*\{| =|;|\[)|^(?:struct|enum) (\w+) \{|\b([A-Z]{2,})\b/gm,
    );
    const names = [...outer].map((match) => match.findLast(Boolean)).concat('b', 'product');
    const own = new RegExp(`\\b(${names.filter((name) => name !== 'NULL').join('|')})\\b`, 'g');
    parts.push(text.replace(own, `$1_${parts.length}`));
  }
  const calls = parts.map((_, index) => `  printf("%u\\n", work_${index}());\n`);
  return `#include <msp430.h>\n#include <stdio.h>\n${parts.join('')}
int putchar(int c) { return TXBUF0 = c; }\nint main(void) {\n${calls.join('')}}\n`;
}

function timeOfBuild(folder) {
  const [source, text] = [join(folder, 'long.c'), longProgram()];
  writeFileSync(source, text);
  const options = ['--device', 'msp430f1611', '-o', join(folder, 'long.hex')];
  const [ours, again, bare] = bestSeconds(
    () => outputOf(process.execPath, COMMAND, 'build', source, ...options),
    () => buildC(text),
    () => outputOf(process.execPath, '-e', ''),
  );
  const row = (title, seconds) => [title, Math.round(1000 * seconds), ratio(seconds / bare)];
  printTable(
    `C: building ${text.split('\n').length} lines with printf`,
    ['Way', 'ms', "Against Node's start"],
    [row('bench430 build, whole process', ours), row('Again, as the editor does', again)],
  );
}

export async function compiler() {
  if (!lacks('clang-19')) codeAgainstClang();
  await inScratchFolder(timeOfBuild);
}
