/** What the text formats share: one record a line, in hexadecimal digits. */

import { hex } from '../../../emulator/hex.ts';
import type { Image, Segment } from '../../../emulator/image.ts';
import { SourceError } from '../source/messages.ts';
import type { SourceFile } from '../source/source-file.ts';
import { ImageBuilder, ImageFault } from './image-builder.ts';

export interface TextFormat {
  /** How a record begins. */
  readonly opening: RegExp;
  /** What must come last, for a format in which that shows that the file is whole. */
  readonly ending?: string;
  /** Gives a reader of one record, which says whether that was the last. */
  reader(builder: ImageBuilder): (record: string) => boolean;
}

const BYTES_PER_RECORD = 16;

export function isRemark(line: string): boolean {
  return /^(;|#|\/\/|$)/.test(line);
}

export function bytesOfDigits(digits: string): Uint8Array {
  const stray = /[^\da-f]/i.exec(digits)?.[0];
  if (stray) throw new ImageFault(`${JSON.stringify(stray)} is not a hexadecimal digit`);
  if (digits.length % 2 !== 0) throw new ImageFault('A digit is missing: they come in pairs');
  const pairAt = (index: number) => parseInt(digits.slice(2 * index, 2 * index + 2), 16);
  return Uint8Array.from({ length: digits.length / 2 }, (_, index) => pairAt(index));
}

export function bigEndian(bytes: Uint8Array): number {
  return bytes.reduce((value, byte) => value * 256 + byte, 0);
}

export function sumOf(values: Iterable<number>): number {
  return [...values].reduce((sum, value) => sum + value, 0);
}

export function checkLength(stated: number, found: number, unit: string): void {
  if (stated !== found) {
    throw new ImageFault(`The record says it has ${stated} ${unit}, but has ${found}`);
  }
}

export function checkSum(stated: number, computed: number): void {
  if (stated === (computed & 0xff)) return;
  const [said, found] = [stated, computed & 0xff].map((sum) => hex(sum, 2));
  throw new ImageFault(
    `The checksum is ${said}, but the record adds up to ${found}. The file is damaged`,
  );
}

/** A segment in lengths that fit a line. */
export function recordsOf({ address, bytes }: Segment): Segment[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_RECORD) }, (_, index) => {
    const offset = index * BYTES_PER_RECORD;
    return { address: address + offset, bytes: bytes.subarray(offset, offset + BYTES_PER_RECORD) };
  });
}

export function readRecords(file: SourceFile, format: TextFormat): Image {
  const builder = new ImageBuilder();
  const read = format.reader(builder);
  let last = { file, line: 1, column: 1, length: 1 };
  let hasEnded = false;
  for (const [index, text] of file.text.split('\n').entries()) {
    const record = text.trim();
    if (isRemark(record) || (hasEnded && !format.opening.test(record))) continue;
    last = { file, line: index + 1, column: text.indexOf(record) + 1, length: record.length };
    try {
      if (hasEnded) {
        throw new ImageFault('This comes after the end of the image. Were two files joined?');
      }
      hasEnded = read(record);
    } catch (error) {
      throw error instanceof ImageFault ? new SourceError(last, error.message) : error;
    }
  }
  if (format.ending && !hasEnded) {
    throw new SourceError(
      last,
      `The file is cut short: '${format.ending}' should follow this line`,
    );
  }
  return builder.finish();
}
