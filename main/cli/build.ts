/** `bench430 build`: sources to an image file. */

import { dirname, extname } from 'node:path';
import { deviceNamed } from '../../emulator/devices/devices.ts';
import { namedFiles } from '../../projects/description/named-files.ts';
import { makeFolder, replaceFile } from '../../projects/files/disk.ts';
import { loadFirmware, writeImage } from '../../projects/firmware/firmware.ts';
import { InputError } from '../../projects/input-error.ts';
import { openPaths } from '../../projects/open-input.ts';
import { checkOutputs } from './arguments.ts';
import { print, warn } from './output.ts';

export interface BuildOptions {
  readonly device: string;
  readonly output: string;
}

const FORMATS = ['hex', 'txt', 'elf'] as const;

export async function build(paths: readonly string[], options: BuildOptions): Promise<void> {
  const { output } = options;
  const format = FORMATS.find((name) => `.${name}` === extname(output).toLowerCase());
  if (!format) throw new InputError(`${output} names no format. End it in .hex, .txt or .elf.`);
  checkOutputs([output], paths);
  const input = await openPaths(paths, { ...options, folder: process.cwd() });
  if (input.kind !== 'firmware') {
    throw new InputError(`${paths[0]} is a whole bench. Give the sources of its firmware.`);
  }
  const device = deviceNamed(options.device);
  const { image, warnings } = loadFirmware(namedFiles(input.description), input.files, device);
  warnings.forEach(warn);
  makeFolder(dirname(output));
  replaceFile(output, writeImage(image, format, device));
  const size = image.segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
  print(`${output}: ${size} bytes for the ${device.name.toUpperCase()}`);
}
