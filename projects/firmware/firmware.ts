/** The way in for all firmware: one image, or sources to build. */

import type { DebugInfo } from '../../emulator/debug/debug-info.ts';
import type { Device } from '../../emulator/devices/device.ts';
import { hex } from '../../emulator/hex.ts';
import type { Image } from '../../emulator/image.ts';
import { InputError } from '../input-error.ts';
import { formatBytes } from '../limits.ts';
import type { NamedFile, ProjectFiles } from '../project-files.ts';
import { build, type Build, type BuildOptions, type ListingEntry } from './build.ts';
import { readLines } from './images/dwarf-lines.ts';
import { writeElf } from './images/elf-writer.ts';
import { doubtsAbout, foreignStackOf, misfitOf } from './images/fit.ts';
import { readerOf, type ImageReader } from './images/formats.ts';
import { ImageFault } from './images/image-builder.ts';
import { writeIntelHex } from './images/intel-hex.ts';
import { wordAt } from './images/memory-image.ts';
import { writeTiTxt } from './images/ti-txt.ts';
import { LIMITS } from './limits.ts';
import { RESET_VECTOR } from './linker/section-names.ts';
import { isHeaderName, languageOf } from './recognize.ts';
import { formatMessage, Messages, SourceError } from './source/messages.ts';
import { SourceFile } from './source/source-file.ts';

export type FirmwareOptions = BuildOptions;
export type ImageFormat = 'hex' | 'txt' | 'elf';

export interface Firmware {
  readonly image: Image;
  readonly warnings: string[];
  /** Which line made which bytes. Empty for an image that was built elsewhere. */
  readonly listing: readonly ListingEntry[];
  /** An image that was built elsewhere has lines at most. */
  readonly debug?: DebugInfo;
}

const ERASED = 0xffff;

function checkFit(image: Image, device: Device): void {
  const { segments } = image;
  if (segments.length === 0) throw new ImageFault('The image is empty');
  const stack = foreignStackOf(segments);
  if (stack !== undefined) {
    const cause = `The program puts its stack at ${hex(stack)}, which suits no MSP430x1xx`;
    throw new ImageFault(`${cause}. It was built for a chip of another MSP430 family`);
  }
  const misfit = misfitOf(segments, device);
  const hasVector = (wordAt(image, RESET_VECTOR) ?? ERASED) !== ERASED;
  if (hasVector && misfit) throw new ImageFault(misfit.text);
  if (hasVector) return;
  const cause = misfit
    ? `It has bytes at ${hex(misfit.address)} too, so it is probably for another kind of chip`
    : 'It may be only a part of a program';
  throw new ImageFault(
    `The image has no reset vector at ${hex(RESET_VECTOR)}, so an MSP430 cannot start it. ${cause}`,
  );
}

function loadImage(
  file: NamedFile,
  read: ImageReader,
  device: Device,
  messages: Messages,
): Image | undefined {
  const { name, bytes } = file;
  try {
    if (bytes.length > LIMITS.imageBytes) {
      const limit = formatBytes(LIMITS.imageBytes);
      throw new ImageFault(
        `The file is ${formatBytes(bytes.length)}, and the limit for an image is ${limit}`,
      );
    }
    const image = read(file);
    checkFit(image, device);
    for (const { text } of doubtsAbout(image.segments, device)) {
      messages.aboutFile(name, 'warning', text);
    }
    return image;
  } catch (error) {
    if (error instanceof SourceError) messages.error(error.place, error.message);
    else if (error instanceof ImageFault) messages.aboutFile(name, 'error', error.message);
    else throw error;
    return undefined;
  }
}

function firmwareOf(result: Pick<Build, 'image' | 'messages' | 'listing'>): Firmware {
  const { image, messages, listing } = result;
  const texts = messages.map(formatMessage);
  if (!image) throw new InputError(texts.join('\n'));
  return { image, warnings: texts, listing };
}

/** Throws an `InputError` that holds every message. */
export function loadFirmware(
  names: readonly string[],
  files: ProjectFiles,
  device: Device,
  options?: FirmwareOptions,
): Firmware {
  for (const file of names.flatMap((name) => files.find(name) ?? [])) {
    const read = readerOf(file);
    if (!read) continue;
    if (names.length > 1) {
      throw new InputError(
        `${file.name} is a finished image, so it cannot be combined with other files`,
      );
    }
    const messages = new Messages();
    const image = loadImage(file, read, device, messages);
    const firmware = firmwareOf({ image, messages: messages.list, listing: [] });
    const lines = readLines(file.bytes, firmware.image);
    return { ...firmware, debug: { lines, functions: [], globals: [], types: [] } };
  }
  const built = build(names, files, device, options);
  if (built.image?.segments.length === 0) {
    throw new InputError(
      `${names[0]}: error: The program is empty: it has no instruction and no data`,
    );
  }
  return { ...firmwareOf(built), debug: built.debug };
}

export function looksLikeFirmware(file: NamedFile): 'image' | 'source' | 'header' | undefined {
  if (readerOf(file)) return 'image';
  if (isHeaderName(file.name)) return 'header';
  const start = { name: file.name, bytes: file.bytes.subarray(0, LIMITS.sourceBytes) };
  return languageOf(SourceFile.of(start)) && 'source';
}

export function writeImage(image: Image, format: ImageFormat, device: Device): Uint8Array {
  if (format === 'elf') return writeElf(image, device);
  return new TextEncoder().encode(format === 'hex' ? writeIntelHex(image) : writeTiTxt(image));
}
