/** `bench430 run`: a bench without a window, as fast as it goes. */

import { Bench } from '../../instruments/bench/bench.ts';
import { chipsOf, powerOf } from '../../instruments/bench/chips.ts';
import { meanAmps } from '../../instruments/power/messages.ts';
import { benchSetup, loadPartsOrFail } from '../../projects/bench-setup.ts';
import { textOf } from '../../projects/checks/meters/text.ts';
import { BenchNames } from '../../projects/description/bench-names.ts';
import type { Description } from '../../projects/description/description.ts';
import { chipsIn } from '../../projects/description/edit-description.ts';
import { Field } from '../../projects/description/field.ts';
import { declarationOf } from '../../projects/description/read-parts.ts';
import { InputError } from '../../projects/input-error.ts';
import { locateDiagnostics } from '../../projects/locate-diagnostics.ts';
import { openPaths } from '../../projects/open-input.ts';
import { checkOutputs, parseRead, parseUntil } from './arguments.ts';
import { print, printJson, warnOfLoads } from './output.ts';
import { ProbeFiles, type ProbeOptions } from './probe-files.ts';
import { summarize, type RunReport } from './run-report.ts';

export interface RunOptions extends ProbeOptions {
  readonly device?: string;
  readonly until?: string;
  readonly read?: readonly string[];
  readonly probe?: readonly string[];
  readonly json?: boolean;
}

function checkChipOptions(description: Description, { device, until, read }: RunOptions): void {
  const chip = chipsIn(description).at(0);
  if (device !== undefined && device !== chip?.settings.device) {
    throw new InputError('--device is for firmware alone. A bench names its own chips.');
  }
  if (!chip && (until !== undefined || read !== undefined)) {
    throw new InputError('--until and --read need a chip, and this bench has none.');
  }
}

function powerReport(bench: Bench, id: string): RunReport['power'][string] {
  const reading = powerOf(bench, id);
  const modes = Object.fromEntries(reading.modes.map(({ name, seconds }) => [name, seconds]));
  return { meanAmps: meanAmps(reading), modes };
}

export async function run(paths: readonly string[], options: RunOptions): Promise<void> {
  checkOutputs([options.vcd ?? [], options.csv ?? []].flat(), paths);
  const { description, files } = await openPaths(paths, { ...options, folder: process.cwd() });
  checkChipOptions(description, options);
  const loads = loadPartsOrFail(description, files);
  const bench = new Bench(benchSetup(description, loads));
  const chips = chipsOf(bench);
  for (const { profile } of chips.values()) profile.stopSampling();
  const [firstId, first] = chips.entries().next().value ?? [''];

  const symbols = loads.get(firstId)?.attachments.image?.symbols ?? {};
  const reads = (options.read ?? []).map((typed) => ({ typed, ...parseRead(typed, symbols) }));
  if (options.until !== undefined) first?.setBreakpoints([parseUntil(options.until, symbols)]);
  const names = new BenchNames(description);
  const probes = (options.probe ?? []).map((typed) => {
    const name = names.end(new Field(typed, '--probe'));
    if (options.vcd !== undefined && names.signal(name)?.scale) {
      throw new InputError(`--vcd holds logic levels, and ${name} is a number. Use --csv for it.`);
    }
    return { name, trace: bench.record(name) };
  });

  const probeFiles = new ProbeFiles(probes, description.supply, options);
  warnOfLoads(loads);
  do {
    bench.runUntil(Math.min(options.for, bench.seconds + probeFiles.sliceSeconds));
    probeFiles.advance(bench.seconds);
  } while (bench.seconds < options.for && !first?.isAtBreakpoint);
  probeFiles.close();

  const hexAt = (address: number, length: number) =>
    Buffer.from(Array.from({ length }, (_, at) => first?.peek(address + at) ?? 0)).toString('hex');
  const terminals = description.parts.filter(({ type }) => type === 'terminal');
  const displays = description.parts.filter(({ type }) => declarationOf(type).isDisplay);
  const report: RunReport = {
    seconds: bench.seconds,
    stopped: first?.isAtBreakpoint ? 'until' : 'time',
    chips: Object.fromEntries(
      Array.from(chips, ([id, chip]) => [
        id,
        { cycles: chip.cycles, registers: [...chip.registers] },
      ]),
    ),
    power: Object.fromEntries(Array.from(chips.keys(), (id) => [id, powerReport(bench, id)])),
    reads: Object.fromEntries(reads.map((read) => [read.typed, hexAt(read.address, read.length)])),
    terminals: Object.fromEntries(terminals.map(({ id }) => [id, textOf(bench, id)])),
    displays: Object.fromEntries(displays.map(({ id }) => [id, textOf(bench, id)])),
    probes: Object.fromEntries(
      probes.map(({ name, trace }) => [name, trace.voltsAt(bench.seconds)]),
    ),
    diagnostics: locateDiagnostics(bench.simulation.diagnostics, loads),
  };
  if (options.json) printJson(report);
  else print(summarize(report, (end) => names.signal(end)?.scale));
}
