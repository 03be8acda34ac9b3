/** What is read from inside a chip, and what the bench has to say about it. */

import type { Chip } from '../../../emulator/chip.ts';
import { declarationsOf } from '../../../emulator/devices/declarations.ts';
import { SUPPLY_CURRENT } from '../../../emulator/devices/inner-signals.ts';
import type { Diagnostic } from '../../../emulator/diagnostics.ts';
import { hexBytes } from '../../../emulator/hex.ts';
import { ChipModel } from '../../../instruments/parts/msp430.ts';
import { meanAmps, readingSince } from '../../../instruments/power/messages.ts';
import { optionsOf, type CheckOptions } from '../kinds.ts';
import { nothingToMeasure, type Meter, type Reading, type Rig } from './meter.ts';

function chipOf({ bench, check }: Rig): ChipModel {
  const model = bench.model(check.of ?? '');
  if (!(model instanceof ChipModel)) throw new Error(`${check.of} is no chip`);
  return model;
}

/** Takes a number, a symbol of the firmware or a peripheral register's name. */
function addressOf({ image, device }: Chip, place: string): number | undefined {
  if (/^\d/.test(place)) return Number(place);
  if (image?.symbols && Object.hasOwn(image.symbols, place)) return image.symbols[place];
  const registers = declarationsOf(device).flatMap((module) => module.registers);
  return registers.find(({ name }) => name === place.toUpperCase())?.address;
}

function readMemory(rig: Rig, length: number, read: (bytes: Uint8Array) => Reading): Reading {
  const { chip } = chipOf(rig);
  const [place, offset = '0'] = optionsOf(rig.check).address.split('+');
  const base = addressOf(chip, place);
  if (base === undefined) return nothingToMeasure(`the firmware has no global named ${place}`);
  const start = base + Number(offset);
  if (start + length > 0x10000) return nothingToMeasure('it reaches beyond 0xffff');
  return read(Uint8Array.from({ length }, (_, at) => chip.peek(start + at)));
}

function numberIn(bytes: Uint8Array, { format, mask }: CheckOptions): Reading {
  const word = bytes.reduceRight((high, byte) => (high << 8) | byte, 0) & (mask ?? -1);
  const unused = 32 - 8 * bytes.length;
  if (format[0] === 'u') return { measured: word >>> 0 };
  if (format[0] === 's') return { measured: (word << unused) >> unused };
  const [measured] = new Float32Array(Int32Array.of(word).buffer);
  return Number.isFinite(measured) ? { measured } : nothingToMeasure(`it holds ${measured}`);
}

export const memoryMeter: Meter = (rig) => {
  const options = optionsOf(rig.check);
  const { address, format } = options;
  const isVariable = Object.hasOwn(chipOf(rig).chip.image?.symbols ?? {}, address.split('+')[0]);
  if (isVariable) rig.probe(`${rig.check.of}:${address}.${format}`);
  const length = Number(format.slice(1)) / 8;
  return { read: () => readMemory(rig, length, (bytes) => numberIn(bytes, options)) };
};

export const bytesMeter: Meter = (rig) => ({
  read: () =>
    readMemory(rig, optionsOf(rig.check).length, (bytes) => ({
      measured: hexBytes(bytes).join(' '),
    })),
});

export const currentMeter: Meter = (rig) => {
  const { power } = chipOf(rig);
  rig.probe(`${rig.check.of}:${SUPPLY_CURRENT.name}`);
  let first = power.read();
  return {
    begin: () => (first = power.read()),
    read: () => ({ measured: meanAmps(readingSince(first, power.read())) }),
  };
};

export const diagnosticsMeter: Meter = ({ bench, check }) => {
  const { codes, except } = optionsOf(check);
  const counts = ({ code }: Diagnostic) =>
    (codes === '' || codes.split(' ').includes(code)) && !except.split(' ').includes(code);
  let earlier: number[] = [];
  return {
    begin() {
      // One that is raised again only has its count increased.
      earlier = bench.simulation.diagnostics.map(({ time, count }) =>
        time < check.from ? count : 0,
      );
    },
    read() {
      const raised = bench.simulation.diagnostics.filter(
        (diagnostic, index) => counts(diagnostic) && diagnostic.count > (earlier[index] ?? 0),
      );
      return { measured: [...new Set(raised.map(({ code }) => code))].join(' ') };
    },
  };
};
