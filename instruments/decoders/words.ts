import { capitalHex } from '../../emulator/hex.ts';
import type { Annotation, DecoderOptions } from './messages.ts';

const ESCAPES: Record<number, string> = { 0: '\\0', 9: '\\t', 10: '\\n', 13: '\\r', 32: '␣' };

/** A word as its decoder shows it, in several lengths. */
export function wordTexts(value: number, bits: number, radix: DecoderOptions['Radix']): string[] {
  const digits = capitalHex(value, Math.ceil(bits / 4));
  if (radix === 'decimal') return [String(value)];
  if (radix === 'binary') return [value.toString(2).padStart(bits, '0'), digits];
  const character = ESCAPES[value] ?? (value > 32 && value < 127 && String.fromCharCode(value));
  if (radix === 'ascii' && character) return [`'${character}' 0x${digits}`, character];
  return [`0x${digits}`, digits];
}

export function word(
  from: number,
  to: number,
  value: number,
  { Bits, Radix }: Pick<DecoderOptions, 'Bits' | 'Radix'>,
): Annotation {
  return { from, to, row: 0, kind: 'data', texts: wordTexts(value, Bits, Radix), value };
}

export function control(from: number, to: number, ...texts: string[]): Annotation {
  return { from, to, row: 0, kind: 'control', texts };
}

export function fault(from: number, to: number, ...texts: string[]): Annotation {
  return { from, to, row: 0, kind: 'error', texts: [...texts, '!'] };
}

/** A word that ended after too few bits. */
export function cutShort(from: number, to: number, bitsRead: number, bits: number): Annotation {
  return fault(from, to, `Incomplete: ${bitsRead} of ${bits} bits`, `${bitsRead}/${bits}`);
}
