/** Asynchronous serial: idle high, a start bit, data from its lowest bit, parity and a stop bit. */

import { capitalHex } from '../../emulator/hex.ts';
import type { Decoder } from './reader.ts';
import { fault, word } from './words.ts';

export const uart: Decoder = function* (reader, options) {
  const { Baud, Bits, Parity } = options;
  const line = reader.open(options.Data);
  const bitsAfterStart = Bits + (Parity === 'none' ? 1 : 2);
  for (;;) {
    yield* reader.edge(line, false);
    const from = reader.now;
    yield* reader.until(from + 0.5 / Baud);
    if (line.high) {
      reader.emit(fault(from, reader.now, 'False start bit', 'Start?'));
      continue;
    }
    let frame = 0;
    let ones = 0;
    for (let bit = 0; bit < bitsAfterStart; bit++) {
      yield* reader.until(from + (bit + 1.5) / Baud);
      frame |= Number(line.high) << bit;
      if (line.high && bit < bitsAfterStart - 1) ones++;
    }
    // The next start bit may come at any time after the middle of this stop bit.
    const to = reader.now;
    const value = frame & ((1 << Bits) - 1);
    const isParityWrong = Parity !== 'none' && ones % 2 !== (Parity === 'odd' ? 1 : 0);
    const trouble = !line.high ? 'Framing' : isParityWrong ? 'Parity' : null;
    if (frame === 0) {
      reader.emit({ ...fault(from, to, 'Break'), value });
    } else if (trouble) {
      const shown = capitalHex(value, Math.ceil(Bits / 4));
      reader.emit({ ...fault(from, to, `${trouble} error: 0x${shown}`, `${shown}!`), value });
    } else {
      reader.emit(word(from, to, value, options));
    }
  }
};
