/**
 * Bus traffic and memory as a row of words, such as `S W48 00 Sr R48 19 80 N P`. A goal may also
 * hold text in single quotes, and `??` for any one word of data.
 */

import { capitalHex, hexBytes } from '../../emulator/hex.ts';

export const ANY_WORD = '??';

const MARKS = ['S', 'Sr', 'P', 'N', 'reset', 'presence', '!', ANY_WORD];

function wordsOfPiece(piece: string): string[] | undefined {
  const [, quoted] = /^'([^]*)'$/.exec(piece) ?? [];
  if (quoted !== undefined) return hexBytes(new TextEncoder().encode(quoted));
  const mark = MARKS.find((each) => each.toLowerCase() === piece.toLowerCase());
  if (mark) return [mark];
  const [, direction, digits] = /^([rw]?)(?:0x)?([\da-f]{1,4})$/i.exec(piece) ?? [];
  return digits ? [direction.toUpperCase() + capitalHex(parseInt(digits, 16))] : undefined;
}

/** `stray` is the first piece that is no word. */
export function parseWords(text: string): { words: string[]; stray?: string } {
  const pieces = text.match(/'[^']*'|[^\s,]+/g) ?? [];
  return {
    words: pieces.flatMap((piece) => wordsOfPiece(piece) ?? []),
    stray: pieces.find((piece) => !wordsOfPiece(piece)),
  };
}

function fits(word: string, wanted: string): boolean {
  return word === wanted || (wanted === ANY_WORD && /^[\dA-F]+$/.test(word));
}

/** Where `wanted` first stands in `words`, or -1. */
export function indexOfWords(words: readonly string[], wanted: readonly string[]): number {
  for (let start = 0; start + wanted.length <= words.length; start++) {
    if (wanted.every((word, at) => fits(words[start + at], word))) return start;
  }
  return -1;
}

/** The same words, with those that are printable as text in quotes. */
export function spelledOut(text: string): string {
  return text.replace(/\b(?:(?!27|7F)[2-7][\dA-F](?: |$)){1,200}/g, (run) => {
    const codes = run
      .trim()
      .split(' ')
      .map((word) => parseInt(word, 16));
    return `'${String.fromCharCode(...codes)}'${run.endsWith(' ') ? ' ' : ''}`;
  });
}
