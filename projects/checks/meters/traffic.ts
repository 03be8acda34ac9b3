/** Reads a bus with the logic analyzer's decoders, into the words of words.ts. */

import { capitalHex } from '../../../emulator/hex.ts';
import type { Annotation, DecoderOptions } from '../../../instruments/decoders/messages.ts';
import type { Lines } from '../../../instruments/decoders/reader.ts';
import { Transcript } from '../../../instruments/decoders/transcript.ts';
import { optionsOf, type Check } from '../kinds.ts';
import { indexOfWords, parseWords } from '../words.ts';
import { nothingToMeasure, type Meter } from './meter.ts';

const WORDS_SHOWN = 12;

/** By an annotation's longest text. An acknowledge goes without saying. */
const EVENTS: Readonly<Partial<Record<string, string>>> = {
  Start: 'S',
  'Repeated start': 'Sr',
  Stop: 'P',
  ACK: '',
  NACK: 'N',
  Reset: 'reset',
  Presence: 'presence',
};

function wordOf({ kind, texts: [text], value }: Annotation): string {
  const event = EVENTS[text];
  if (event !== undefined) return event;
  if (kind === 'error' || value === undefined) return '!';
  const [, direction = ''] = /^(?=Read 0x|Write 0x)(.)/.exec(text) ?? [];
  return direction + capitalHex(value);
}

function decoderOptions(check: Check): DecoderOptions {
  const { baud, bits, parity, edge, order } = optionsOf(check);
  return {
    Protocol: check.measure as DecoderOptions['Protocol'],
    Name: '',
    Data: 'd0',
    Clock: check.clock === undefined ? 'none' : 'd1',
    Select: check.select === undefined ? 'none' : 'd2',
    Miso: 'none',
    Baud: baud,
    Bits: bits,
    Parity: parity,
    Edge: edge,
    Order: order,
    Radix: 'hex',
  };
}

/** Where the words are that decide the check: forbidden ones, or the longest start of the wanted. */
function decisiveIndex({ contains, equals, lacks }: Check, words: readonly string[]): number {
  const forbidden = lacks === undefined ? -1 : indexOfWords(words, parseWords(lacks).words);
  if (forbidden >= 0) return forbidden;
  const wanted = parseWords(contains ?? equals ?? '').words.slice(0, WORDS_SHOWN);
  while (indexOfWords(words, wanted) < 0) wanted.pop();
  return indexOfWords(words, wanted);
}

export const trafficMeter: Meter = ({ check, probe }) => {
  const data = probe(check.of);
  const [d1, d2] = [check.clock, check.select].map((end) => (end ? probe(end).trace : undefined));
  return {
    read() {
      const lines = { d0: data.trace, d1, d2 } as Lines;
      const transcript = new Transcript(lines, data.threshold, decoderOptions(check), check.from);
      transcript.advance(check.to);
      if (transcript.from > check.from) {
        return nothingToMeasure('the window holds too much traffic. Shorten it');
      }
      const all = transcript.rows[0]
        .map((annotation) => ({
          from: annotation.from,
          to: annotation.to,
          text: wordOf(annotation),
        }))
        .filter(({ text }) => text !== '');
      const words = all.map(({ text }) => text);
      const first = decisiveIndex(check, words);
      const marks = all.slice(first, first + WORDS_SHOWN);
      if (marks.length === 0) return { measured: '' };
      const [{ from }, { to }] = [marks[0], marks[marks.length - 1]];
      const margin = (to - from) / WORDS_SHOWN;
      return { measured: words.join(' '), marks, focus: { from: from - margin, to: to + margin } };
    },
  };
};
