/** How soon `bench430 run` is done with a millisecond of firmware, against a Node that does nothing. */

import { join } from 'node:path';
import { COMMAND, REPOSITORY } from '../support/build.ts';
import { bestSeconds, inScratchFolder, outputOf, printTable, ratio } from './timing.ts';

const EXAMPLE = join(REPOSITORY, 'projects/examples/dimmer');
const ROUNDS = 3;

function rowsFor(node, inputs) {
  const version = outputOf(node, '--version').trim();
  const works = [
    () => outputOf(node, '--eval', ''),
    ...inputs.map(
      ([, path]) =>
        () =>
          outputOf(node, COMMAND, 'run', path, '--for', '1ms'),
    ),
  ];
  const rounds = Array.from({ length: ROUNDS }, () => bestSeconds(...works));
  const [bare, ...times] = works.map((_, at) => 1000 * Math.min(...rounds.map((all) => all[at])));
  return inputs.map(([title], at) => {
    return [title, version, Math.round(times[at]), Math.round(bare), ratio(times[at] / bare)];
  });
}

export async function start() {
  await inScratchFolder((folder) => {
    const [image, project] = ['dimmer.hex', 'dimmer.bench430'].map((name) => join(folder, name));
    outputOf(process.execPath, COMMAND, 'build', join(EXAMPLE, 'dimmer.s43'), '-o', image);
    outputOf(process.execPath, COMMAND, 'pack', EXAMPLE, '-o', project);
    const inputs = [
      ['An image', image],
      ['A bench and its source', EXAMPLE],
      ['A project file', project],
    ];
    // The second is the computer's own Node, which runs npm.
    const nodes = new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath]);
    printTable(
      'The start of `bench430 run`, as a whole process',
      ['Input', 'Node', 'ms', 'Node alone, ms', 'Ratio'],
      [...nodes].flatMap((node) => rowsFor(node, inputs)),
    );
  });
}
