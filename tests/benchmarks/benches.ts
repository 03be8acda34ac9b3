/** Whole benches against the clock on the wall, with their instruments recording. */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bench } from '../../instruments/bench/bench.ts';
import { benchSetup, loadPartsOrFail } from '../../projects/bench-setup.ts';
import { openUploads } from '../../projects/open-input.ts';
import { COMMAND } from '../support/build.ts';
import { lacks } from '../support/tools.ts';
import * as load from './pwm-loads.ts';
import { bestSeconds, inScratchFolder, outputOf, printTable, ratio } from './timing.ts';

const FOLDER = join(import.meta.dirname, 'benches');
const HERTZ = 8e6;
/** Those of bare.s43. */
const BARE_CYCLES = 200 * 65_536 * 8;

const chip = (firmware) => ({ id: 'u1', type: 'msp430', firmware });
const scope = { id: 'scope', type: 'oscilloscope' };
const probed = (firmware, pin) => ({ parts: [chip(firmware), scope], wires: [['scope:ch1', pin]] });

const joined = (firmware, ...pieces) => ({
  parts: [chip(firmware), scope, ...pieces.flatMap(({ parts }) => parts)],
  wires: pieces.flatMap(({ wires }) => wires),
});
const pwm = (...pieces) => joined('pwm.s43', ...pieces);

const BUSY = joined('busy.s43', load.FILTER, load.SAMPLING);
const SATURATING = [load.NPN_SWITCH, load.CAPACITOR_ON_SWITCH];

/** Title, simulated seconds, description. */
export const BENCHES = [
  ['Polling a flag at 8 MHz', 2, probed('poll.s43', 'u1:P1.0')],
  ['Toggling a probed pin at 8 MHz', 2, probed('toggle.s43', 'u1:P1.0')],
  ['An 8 MHz clock on a probed pin', 200, probed('clock.s43', 'u1:P1.4')],
  ['31 kHz PWM into an RC filter', 100, pwm(load.FILTER)],
  ['  with a new duty in each period', 2, joined('ramp.s43', load.FILTER)],
  ['The filter, then an emitter follower', 2, pwm(load.FILTER, load.FOLLOWER)],
  ['The filter, then a common-emitter stage', 2, pwm(load.FILTER, load.COMMON_EMITTER)],
  ['The PWM, an NPN switch, a filter', 2, pwm(load.NPN_SWITCH, load.FILTER_ON_SWITCH)],
  ['The PWM, a MOSFET switch into 10 nF', 1, pwm(load.MOSFET_SWITCH, load.CAPACITOR_ON_SWITCH)],
  ['The PWM, an NPN switch into 10 nF', 1, pwm(...SATURATING)],
  ['  with a new duty in each period', 0.5, joined('ramp.s43', ...SATURATING)],
  ['The filter, 65 kHz ADC interrupt, DAC', 2, BUSY],
  ['A day in LPM3, waking each second', 86_400, { parts: [chip('sleep.s43')] }],
];

export async function setupOf(description) {
  const sources = readdirSync(FOLDER).map((name) => ({
    name,
    bytes: readFileSync(join(FOLDER, name)),
  }));
  const bytes = Buffer.from(JSON.stringify({ format: 1, ...description }));
  const input = await openUploads([{ name: 'bench.json', bytes }, ...sources]);
  return benchSetup(input.description, loadPartsOrFail(input.description, input.files));
}

/** mspdebug's time is that of a run to the end, less that of one that only loads the image. */
async function busyAgainstMspdebug(folder) {
  const image = join(folder, 'bare.elf');
  const source = join(FOLDER, 'bare.s43');
  outputOf(process.execPath, COMMAND, 'build', source, '--device', 'msp430f169', '-o', image);
  const mspdebug = (...commands) => outputOf('mspdebug', '-n', 'sim', `prog ${image}`, ...commands);
  const bench = new Bench(await setupOf(BUSY));
  const [ours, running, loading] = bestSeconds(
    () => bench.runUntil(bench.seconds + BARE_CYCLES / HERTZ),
    () => mspdebug('setbreak done', 'run'),
    () => mspdebug(),
  );
  const theirs = running - loading;
  const rates = [ours, theirs].map((seconds) => Math.round(BARE_CYCLES / 1e6 / seconds));
  printTable(
    'The busy bench against mspdebug on a bare CPU',
    ['M cycles', 'Bench430 M/s', 'mspdebug M/s', 'Ratio'],
    [[Math.round(BARE_CYCLES / 1e6), ...rates, ratio(theirs / ours)]],
  );
}

export async function benches() {
  const rows = [];
  for (const [title, simulated, description] of BENCHES) {
    const bench = new Bench(await setupOf(description));
    const [seconds] = bestSeconds(() => bench.runUntil(bench.seconds + simulated));
    const [fault] = bench.simulation.diagnostics;
    if (fault) throw new Error(`${title}: ${fault.message}`);
    rows.push([title, simulated, seconds.toFixed(3), ratio(simulated / seconds)]);
  }
  printTable('Benches against real time', ['Bench', 'Simulated s', 'Real s', 'Ratio'], rows);
  if (lacks('mspdebug')) return;
  await inScratchFolder(busyAgainstMspdebug);
}
