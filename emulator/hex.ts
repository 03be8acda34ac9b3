/** `1f00` */
export function hexDigits(value: number | bigint, count: number): string {
  return value.toString(16).padStart(count, '0');
}

/** As in listings, images and bus traffic: `1F`. */
export function capitalHex(value: number, count = 2): string {
  return hexDigits(value, count).toUpperCase();
}

export function hexBytes(bytes: Iterable<number>): string[] {
  return Array.from(bytes, (byte) => capitalHex(byte));
}

/** As every tool reads it: `0x1f00`. */
export function hex(value: number | bigint, count = 4): string {
  return `0x${hexDigits(value, count)}`;
}
