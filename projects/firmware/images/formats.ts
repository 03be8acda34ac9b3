/** Tells the formats apart by content: Tektronix files are named .hex, and COFF files .out. */

import { hexDigits } from '../../../emulator/hex.ts';
import type { Image } from '../../../emulator/image.ts';
import type { NamedFile } from '../../project-files.ts';
import { decodeText } from '../../text/decode.ts';
import { SourceFile } from '../source/source-file.ts';
import { readCoff } from './coff.ts';
import { readElf } from './elf-reader.ts';
import { ImageFault } from './image-builder.ts';
import { INTEL_HEX } from './intel-hex.ts';
import { isRemark, readRecords } from './records.ts';
import { S_RECORDS } from './s-records.ts';
import { TEKTRONIX } from './tektronix.ts';
import { TI_TXT } from './ti-txt.ts';

/** Throws an `ImageFault`, or a `SourceError` where the format has lines. */
export type ImageReader = (file: NamedFile) => Image;

const SNIFFED_BYTES = 4096;
/** A file whose first line is damaged still shows its format in the next few. */
const SNIFFED_RECORDS = 3;

const TEXT_FORMATS = [INTEL_HEX, TI_TXT, S_RECORDS, TEKTRONIX];

function refuseUbrof(): never {
  throw new ImageFault(
    "This is UBROF, IAR's closed format. In IAR, open Project > Options > Linker > Output, " +
      'choose Other with the format msp430-txt or intel-extended, build again, and load that file',
  );
}

/** Each pattern is over the file's first bytes, in hexadecimal. */
const BINARY_FORMATS: [RegExp, ImageReader][] = [
  [/^7f454c46/, ({ bytes }) => readElf(bytes)],
  [/^c200..00/, ({ bytes }) => readCoff(bytes)],
  // A linked program (.d43) and an object (.r43). Both begin with the time of day.
  [/^a5.{12}bd|^010[\da-f]03/, refuseUbrof],
];

export function readerOf({ bytes }: NamedFile): ImageReader | undefined {
  const head = Array.from(bytes.subarray(0, 8), (byte) => hexDigits(byte, 2)).join('');
  const binary = BINARY_FORMATS.find(([pattern]) => pattern.test(head));
  if (binary) return binary[1];
  const lines = decodeText(bytes.subarray(0, SNIFFED_BYTES)).split('\n');
  const records = lines
    .map((line) => line.trim())
    .filter((line) => !isRemark(line))
    .slice(0, SNIFFED_RECORDS);
  const format = TEXT_FORMATS.find(({ opening }) => records.some((record) => opening.test(record)));
  return format && ((file) => readRecords(SourceFile.of(file), format));
}
