/** TI-TXT: `@` and an address, lines of bytes, and `q` at the end. */

import { capitalHex, hexBytes } from '../../../emulator/hex.ts';
import type { Image } from '../../../emulator/image.ts';
import { ImageFault } from './image-builder.ts';
import { bytesOfDigits, recordsOf, type TextFormat } from './records.ts';

export const TI_TXT: TextFormat = {
  opening: /^@\w+$/,
  ending: 'q',
  reader(builder) {
    let address: number | undefined;
    return (record) => {
      if (record.toLowerCase() === 'q') return true;
      if (record[0] === '@') {
        if (!/^@[\da-f]{1,8}$/i.test(record)) {
          throw new ImageFault("Expected a hexadecimal address after '@'");
        }
        address = parseInt(record.slice(1), 16);
        return false;
      }
      if (address === undefined) {
        throw new ImageFault("An '@' line with an address must come before the bytes");
      }
      const pairs = record.split(/\s+/);
      const odd = pairs.find((pair) => pair.length !== 2);
      if (odd) {
        throw new ImageFault(`${JSON.stringify(odd.slice(0, 20))} is not a byte of two digits`);
      }
      builder.put(address, bytesOfDigits(pairs.join('')));
      address += pairs.length;
      return false;
    };
  },
};

export function writeTiTxt({ segments }: Image): string {
  const lines = segments.flatMap((segment) => [
    `@${capitalHex(segment.address, 4)}`,
    ...recordsOf(segment).map(({ bytes }) => hexBytes(bytes).join(' ')),
  ]);
  return [...lines, 'q', ''].join('\r\n');
}
