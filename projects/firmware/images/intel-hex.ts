/** Intel HEX: `:`, a count, an address, a type, the data and a checksum. */

import { capitalHex, hexBytes } from '../../../emulator/hex.ts';
import type { Image } from '../../../emulator/image.ts';
import { ImageFault } from './image-builder.ts';
import {
  bigEndian,
  bytesOfDigits,
  checkLength,
  checkSum,
  recordsOf,
  sumOf,
  type TextFormat,
} from './records.ts';

const DATA = 0;
const END = 1;
const SEGMENT_BASE = 2;
const LINEAR_BASE = 4;
/** These give an entry point, which an MSP430 takes from its reset vector. */
const START_ADDRESSES = [3, 5];
const FRAME_BYTES = 5;
const END_RECORD = ':00000001FF';

export const INTEL_HEX: TextFormat = {
  opening: /^:\w{4}/,
  ending: END_RECORD,
  reader(builder) {
    let base = 0;
    return (record) => {
      if (record[0] !== ':') throw new ImageFault("A record of Intel HEX begins with ':'");
      const bytes = bytesOfDigits(record.slice(1));
      if (bytes.length < FRAME_BYTES) throw new ImageFault('The record is cut short');
      const [count, , , type] = bytes;
      const data = bytes.subarray(4, -1);
      checkLength(count, data.length, 'data bytes');
      checkSum(bytes[bytes.length - 1], -sumOf(bytes.subarray(0, -1)));
      if (type === DATA) builder.put(base + bigEndian(bytes.subarray(1, 3)), data);
      else if (type === SEGMENT_BASE) base = bigEndian(data) * 0x10;
      else if (type === LINEAR_BASE) base = bigEndian(data) * 0x10000;
      else if (type !== END && !START_ADDRESSES.includes(type)) {
        throw new ImageFault(`Intel HEX has no record of type ${capitalHex(type)}`);
      }
      return type === END;
    };
  },
};

export function writeIntelHex({ segments }: Image): string {
  const records = segments.flatMap(recordsOf).map(({ address, bytes }) => {
    const fields = [bytes.length, address >> 8, address & 0xff, DATA, ...bytes];
    return `:${hexBytes([...fields, -sumOf(fields) & 0xff]).join('')}`;
  });
  return [...records, END_RECORD, ''].join('\r\n');
}
