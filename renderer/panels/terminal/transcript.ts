/** The panel's copy of what a terminal has received, as rows of text or of hex. */

import { range } from 'd3';
import { capitalHex } from '../../../emulator/hex.ts';
import { MARKS, type BytesAnswer } from '../../../instruments/terminal/messages.ts';
import { textOf } from '../../../instruments/terminal/text.ts';

/** It keeps between this many bytes and twice as many. */
export const KEPT_BYTES = 2 ** 16;
/** A longer line goes on in another row. */
const ROW_BYTES = 200;
const HEX_ROW_BYTES = 16;
const [BACKSPACE, LF, CR] = [0x08, 0x0a, 0x0d];
const CONTROL_PICTURES = 0x2400;

export interface Piece {
  readonly text: string;
  /** What was wrong with its bytes on the line. */
  readonly fault?: string;
  /** It is about the bytes, as an offset or a time is, and is shown fainter. */
  readonly isAside?: boolean;
}

export interface Row {
  readonly seconds: number;
  readonly pieces: readonly Piece[];
}

export interface Received {
  readonly byte: number;
  /** A break gains its mark late. */
  marks: number;
  readonly seconds: number;
}

export function faultOf(marks: number): string | undefined {
  if (marks & MARKS.break) return 'break';
  if (marks & MARKS.framing) return 'framing error';
  return marks & MARKS.parity ? 'parity error' : undefined;
}

export const textOfRow = ({ pieces }: Row) => pieces.map(({ text }) => text).join('');

/** Characters that would act, or not show, are given a picture. */
function visible(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\p{Cf}]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '·';
  });
}

/** A byte with a fault may only look like a line ending. */
const endsLine = ({ byte, marks }: Received) => (byte === CR || byte === LF) && marks === 0;

export class Transcript {
  received: Received[] = [];
  /** The offset of the first of `received`. */
  private from = 0;
  /** The last byte heard, even if it has been cleared away. */
  private last: Received | undefined;
  /** The index in `received` at which each row of text begins. */
  private starts: number[] = [];
  /** The byte that has ended the last row, until its partner or other text comes. */
  private ending: number | 'paired' | undefined;

  /** Where to ask from. Hearing the last byte again shows whether the past is still the same. */
  get nextOffset(): number {
    return Math.max(0, this.total - 1);
  }

  /** All that the terminal has received, kept here or not. */
  get total(): number {
    return this.from + this.received.length;
  }

  get faults(): number {
    return this.received.reduce((count, { marks }) => count + Number(marks !== 0), 0);
  }

  /** Takes the answer for `nextOffset`. After `restarted`, it needs to be asked again. */
  add({ from, bytes, marks, seconds }: BytesAnswer): 'same' | 'changed' | 'restarted' {
    const { last } = this;
    const isJoined = last && from === this.nextOffset;
    if (last && from <= this.nextOffset && !(isJoined && seconds[0] === last.seconds)) {
      this.restart(0, []);
      this.last = undefined;
      return 'restarted';
    }
    const added = Array.from(bytes, (byte, at) => ({
      byte,
      marks: marks[at],
      seconds: seconds[at],
    }));
    if (!isJoined) {
      this.restart(from, added);
      return added.length > 0 ? 'changed' : 'same';
    }
    if (added.length === 1 && added[0].marks === last.marks) return 'same';
    last.marks = added[0].marks;
    for (const one of added.slice(1)) this.push(one);
    const surplus = this.received.length - KEPT_BYTES;
    if (surplus > KEPT_BYTES) this.restart(this.from + surplus, this.received.slice(surplus));
    return 'changed';
  }

  /** Forgets all so far. The terminal itself keeps it. */
  clear(): void {
    this.restart(this.total, []);
  }

  get textRowCount(): number {
    return this.starts.length;
  }

  /** A last line that has not ended yet is not among them. */
  get endedRowCount(): number {
    return this.starts.length - Number(this.starts.length > 0 && this.ending === undefined);
  }

  get hexRowCount(): number {
    return Math.ceil(this.received.length / HEX_ROW_BYTES);
  }

  textRow(index: number): Row {
    const all = this.received.slice(this.starts[index], this.starts[index + 1]);
    const shown: Received[] = [];
    for (const one of all) {
      if (one.byte === BACKSPACE && one.marks === 0) shown.pop();
      else if (!endsLine(one)) shown.push(one);
    }
    const breaks = range(shown.length).filter((at) => shown[at].marks !== shown[at - 1]?.marks);
    const pieces = breaks.map((start, piece) => {
      const bytes = Uint8Array.from(shown.slice(start, breaks[piece + 1]), ({ byte }) => byte);
      return { text: visible(textOf(bytes)), fault: faultOf(shown[start].marks) };
    });
    return { seconds: all[0].seconds, pieces };
  }

  hexRow(index: number): Row {
    const start = index * HEX_ROW_BYTES;
    const row = this.received.slice(start, start + HEX_ROW_BYTES);
    const printed = row.map(({ byte }) =>
      byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·',
    );
    const pieces = [
      { text: `${capitalHex(this.from + start, 6)} `, isAside: true },
      ...row.flatMap(({ byte, marks }) => [
        { text: ' ' },
        { text: capitalHex(byte), fault: faultOf(marks) },
      ]),
      { text: `${'   '.repeat(HEX_ROW_BYTES - row.length)}  ${printed.join('')}` },
    ];
    return { seconds: row[0].seconds, pieces };
  }

  private restart(from: number, received: readonly Received[]): void {
    Object.assign(this, { from, received: [], starts: [], ending: undefined });
    for (const one of received) this.push(one);
  }

  /** CR, LF, CR LF and LF CR each end one line. */
  private push(one: Received): void {
    const { ending, starts, received } = this;
    const isPartner = endsLine(one) && typeof ending === 'number' && ending !== one.byte;
    const isWithinCharacter = one.byte >> 6 === 0b10;
    const length = received.length - (starts.at(-1) ?? -Infinity);
    const isFull = length >= ROW_BYTES + (isWithinCharacter || endsLine(one) ? 3 : 0);
    if (!isPartner && (ending !== undefined || isFull)) starts.push(received.length);
    this.ending = isPartner ? 'paired' : endsLine(one) ? one.byte : undefined;
    this.last = one;
    received.push(one);
  }
}
