/** What the terminal's panel, the checks and the command line exchange with its model. */

import { choice, toggle } from '../acquisition/messages.ts';

/** The model takes no notice of these. */
export const PANEL_SETTINGS = {
  view: { ...choice('View', ['text', 'hex', 'plot']), isOutsideTime: true },
  lineEnding: {
    ...choice('Line ending', ['cr-lf', 'cr', 'lf', 'none']),
    summary: 'What the Enter key sends.',
    isOutsideTime: true,
  },
  times: { ...toggle('Show times', false), isOutsideTime: true },
};

/** The terminal keeps the last so many bytes that it has received. */
export const MOST_RECEIVED_BYTES = 2 ** 20;
/** What would make more than this wait to be sent is refused whole. */
export const MOST_UNSENT_BYTES = 2 ** 20;

export type TerminalAction =
  /** Sent as UTF-8, with its line endings as they are. */
  | { readonly kind: 'send'; readonly text: string }
  | { readonly kind: 'send'; readonly bytes: Uint8Array }
  /** Drops all that waits to be sent. The character under way is finished. */
  | { readonly kind: 'cancel' };

export type TerminalRequest =
  | { readonly kind: 'text' }
  /** Offsets count from the first byte ever received. */
  | { readonly kind: 'bytes'; readonly from: number; readonly limit?: number };

export interface TextAnswer {
  /** UTF-8 where the bytes are valid. Any other byte is the character with its number. */
  readonly text: string;
}

/** The bits of a byte's mark. A break is a zero with a framing error, and gains its mark later. */
export const MARKS = { framing: 1, parity: 2, break: 4 } as const;

export interface BytesAnswer {
  /** The offset of the first byte here. It is later than was asked for if older ones are gone. */
  readonly from: number;
  /** How many have been received. A rewind lowers it. */
  readonly total: number;
  readonly bytes: Uint8Array;
  readonly marks: Uint8Array;
  /** When each start bit began. */
  readonly seconds: Float64Array;
}

export interface TerminalView {
  readonly received: number;
  readonly unsent: number;
}
