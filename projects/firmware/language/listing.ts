/** A build's listing as rows to show: each source line, with what it became. */

import { decode } from '../../../emulator/cpu/decode.ts';
import { disassemble } from '../../../emulator/cpu/disassemble.ts';
import { hex, hexBytes } from '../../../emulator/hex.ts';
import type { Build, ListingEntry } from '../build.ts';
import { cyclesInWords } from './assembly-words.ts';
import type { Source } from './program.ts';
import type { Word } from './word.ts';

type Built = Pick<Build, 'listing' | 'symbols'>;

export interface ListingRow {
  readonly file: string;
  readonly line: number;
  /** Left out of a row that only quotes the line above what it became. */
  readonly address?: number;
  readonly bytes: string;
  readonly cycles?: number;
  readonly text: string;
}

const BYTES_IN_ROW = 6;

/** An instruction reads as words, as the guide gives it. Data is in the order of memory. */
function bytesInWords({ bytes, cycles }: Pick<ListingEntry, 'bytes' | 'cycles'>): string {
  const digits = hexBytes(bytes);
  if (cycles === undefined) return digits.join(' ');
  return digits.flatMap((low, at) => (at % 2 === 0 ? [digits[at + 1] + low] : [])).join(' ');
}

function rowsOf(entry: ListingEntry, text: string): ListingRow[] {
  const { file, line, address, bytes, cycles } = entry;
  return Array.from({ length: Math.ceil(bytes.length / BYTES_IN_ROW) }, (_, row) => {
    const start = row * BYTES_IN_ROW;
    const shown = bytesInWords({ bytes: bytes.subarray(start, start + BYTES_IN_ROW), cycles });
    return { file, line, cycles, address: address + start, bytes: shown, text: row ? '' : text };
  });
}

/** Runs of entries that follow each other and come from one line. */
function runsOf(listing: readonly ListingEntry[]): ListingEntry[][] {
  const runs: ListingEntry[][] = [];
  for (const entry of listing.toSorted((one, other) => one.address - other.address)) {
    const run = runs.at(-1);
    if (run?.[0].file === entry.file && run[0].line === entry.line) run.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

export function listingRows(
  { listing, symbols }: Built,
  sourceNamed: (file: string) => Source | undefined,
): ListingRow[] {
  const files = [...new Set(listing.map(({ file }) => file))];
  const linesOf = new Map(files.map((file) => [file, sourceNamed(file)?.text.split('\n')]));
  const labels = symbols.filter(({ kind }) => kind === 'label');
  const names = new Map(labels.map(({ name, value }) => [value, name]));
  const instructionOf = ({ address, bytes, cycles }: ListingEntry) => {
    if (cycles === undefined) return '';
    const wordAt = (at: number) => bytes[at - address] | (bytes[at - address + 1] << 8);
    return `  ${disassemble(decode(address, wordAt), (at) => names.get(at))}`;
  };
  return runsOf(listing).flatMap((run) => {
    const [{ file, line }] = run;
    const quote = linesOf.get(file)?.[line - 1]?.trim().replace(/\s+/g, ' ');
    const isAsWritten = run.length === 1 && sourceNamed(file)?.language === 'assembly';
    if (quote && isAsWritten) return rowsOf(run[0], quote);
    const heading = { file, line, bytes: '', text: quote ?? file };
    return [heading, ...run.flatMap((entry) => rowsOf(entry, instructionOf(entry)))];
  });
}

/** What the build made of a word: an instruction's code on this line, or a name's value. */
export function builtFacts(
  { listing, symbols }: Built,
  { name, kind }: Word,
  { file, line }: Pick<ListingEntry, 'file' | 'line'>,
): string | undefined {
  if (kind === 'instruction') {
    const entry = listing.find((it) => it.file === file && it.line === line);
    if (entry?.cycles === undefined) return undefined;
    return `Here: ${cyclesInWords(entry.cycles)}, ${bytesInWords(entry)} at ${hex(entry.address)}`;
  }
  const named = symbols.filter((symbol) => symbol.name === name);
  const symbol = named.find((it) => it.file === file) ?? named.at(0);
  if (!symbol) return undefined;
  const { value } = symbol;
  if (symbol.kind === 'label') return `At ${hex(value)}`;
  return value < 0 ? `Is ${value}` : `Is ${value}, or ${hex(value)}`;
}
