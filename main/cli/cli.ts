/** The command line. Each command's code is loaded only when it is called, for a quick start. */

import { Command, CommanderError } from 'commander';
import { DEFAULT_DEVICE } from '../../emulator/devices/devices.ts';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../../projects/input-error.ts';
import {
  parseDevice,
  parseJobs,
  parsePort,
  parseSeconds,
  parseTimeout,
  repeated,
} from './arguments.ts';
import type { BuildOptions } from './build.ts';
import type { CheckOptions } from './check.ts';
import { print, STATUS, warn } from './output.ts';
import type { PackOptions } from './pack.ts';
import type { RunOptions } from './run.ts';

const program = new Command('bench430')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    writeOut: (text) => print(text.trimEnd()),
    outputError: (text) => warn(text.replace(/^error: /, '').trimEnd()),
  })
  .helpCommand(true)
  .argument('[FILE...]', 'open the app on a project, a bench description, an image or sources')
  .action(async (paths: string[]) => {
    const commands = program.commands.map((command) => command.name());
    await (await import('./open-app.ts')).openApp(paths, commands);
  });

program
  .command('serve')
  .description('serve the app to a browser on this computer, and print its address')
  .argument('[FILE...]', 'what to open, in place of the last project')
  .option('--port <N>', 'the port to listen on (default: any free one)', parsePort)
  .action(async (paths: string[], { port }: { port?: number }) => {
    await (await import('./serve.ts')).serve(paths, port);
  });

program
  .command('run')
  .description('run without a window, as fast as it can')
  .argument('<FILE...>', 'a project, a bench description, an image, or sources')
  .option('--device <D>', `the chip for firmware alone (default: ${DEFAULT_DEVICE})`, parseDevice)
  .option('--for <TIME>', 'simulated time, such as 100ms', parseSeconds('--for'), 1)
  .option('--until <ADDRESS>', 'stop just before the first chip executes this address or symbol')
  .option('--read <ADDRESS:BYTES>', "report the first chip's memory; repeatable", repeated)
  .option('--probe <ID:TERMINAL>', 'record the net at a terminal; repeatable', repeated)
  .option('--vcd <OUT>', "write the probes' logic levels")
  .option('--csv <OUT>', "write the probes' volts")
  .option('--step <TIME>', 'the time between rows of --csv (default: 10us)', parseSeconds('--step'))
  .option('--json', 'print one JSON object')
  .action(async (paths: string[], options: RunOptions) => {
    await (await import('./run.ts')).run(paths, options);
  });

program
  .command('build')
  .description('build an image from sources')
  .argument('<SOURCE...>')
  .option('--device <D>', 'the chip', parseDevice, DEFAULT_DEVICE)
  .requiredOption('-o, --output <OUT>', 'Intel HEX for .hex, TI-TXT for .txt, ELF for .elf')
  .action(async (paths: string[], options: BuildOptions) => {
    await (await import('./build.ts')).build(paths, options);
  });

program
  .command('check')
  .description("run each file's checks, or an exercise's checks on each file")
  .argument('<FILE...>')
  .option('--against <EXERCISE>', "use this bench and its checks, with each file's firmware")
  .option('--confine', 'refuse a bench description that names firmware outside its own folder')
  .option('--json', 'print one JSON object')
  .option('--traces', 'add to the JSON the piece of trace behind each result')
  .option('--csv <OUT>', 'write a row for each file')
  .option('--details', 'print every result of every submission, in place of the table')
  .option('--timeout <TIME>', 'the real time that one file may take', parseTimeout, 60)
  .option('--jobs <N>', 'how many files to check at once (default: one for each core)', parseJobs)
  .action(async (paths: string[], options: CheckOptions) => {
    await (await import('./check.ts')).check(paths, options);
  });

program
  .command('pack')
  .description('make one project file from a bench description and its sources')
  .argument('<DESCRIPTION>')
  .requiredOption('-o, --output <PROJECT>', 'the .bench430 file to write')
  .option('--force', 'take firmware that does not build, and replace a history or captures')
  .action(async (path: string, options: PackOptions) => {
    await (await import('./pack.ts')).pack(path, options);
  });

program
  .command('unpack')
  .description('write a project as bench.json and its sources')
  .argument('<PROJECT>')
  .requiredOption('-o, --output <FOLDER>', 'the folder to write into')
  .option('--force', 'replace files that differ')
  .action(async (path: string, options: PackOptions) => {
    (await import('./pack.ts')).unpack(path, options);
  });

function statusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.done : STATUS.badInput;
  if (error instanceof InputError) {
    warn(error.message);
    return STATUS.badInput;
  }
  const { message, stack = message } = error as Error;
  warn(`Bench430 met a fault of its own: ${process.env.BENCH430_DEBUG ? stack : message}`);
  return STATUS.ownFault;
}

program.parseAsync().catch((error: unknown) => (process.exitCode = statusFor(error)));
