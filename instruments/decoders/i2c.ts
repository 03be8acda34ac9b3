/** I²C: SDA moves while SCL is high only to start or stop. Each byte is followed by an ACK bit. */

import { capitalHex } from '../../emulator/hex.ts';
import type { Annotation, DecoderOptions } from './messages.ts';
import type { Decoder } from './reader.ts';
import { control, cutShort, fault, word } from './words.ts';

const BYTE_BITS = 8;
const READ_BIT = 1;

function addressOf(from: number, to: number, byte: number): Annotation {
  const [direction, address] = [byte & READ_BIT ? 'Read' : 'Write', capitalHex(byte >> 1)];
  const texts = [`${direction} 0x${address}`, `${direction[0]} ${address}`, address];
  return { ...control(from, to, ...texts), value: byte >> 1 };
}

/** A master ends a read by not acknowledging. Any other NACK means that something is wrong. */
function acknowledgeOf(from: number, to: number, isHigh: boolean, isReading: boolean): Annotation {
  if (!isHigh) return control(from, to, 'ACK', 'A');
  return (isReading ? control : fault)(from, to, 'NACK', 'N');
}

export const i2c: Decoder = function* (reader, { Data, Clock, Radix }: DecoderOptions) {
  if (Clock === 'none') return;
  const [sda, scl] = [reader.open(Data), reader.open(Clock)];
  let phase: 'idle' | 'address' | 'write' | 'read' = 'idle';
  let [byte, bitsRead, from] = [0, 0, 0];
  for (;;) {
    const [sdaWasHigh, sclWasHigh] = [sda.high, scl.high];
    yield* reader.change();
    const { now } = reader;
    if (sclWasHigh && scl.high && sda.high !== sdaWasHigh) {
      // The clock pulse under a stop or a repeated start is no bit.
      if (bitsRead > 1) reader.emit(cutShort(from, now, bitsRead - 1, BYTE_BITS));
      if (!sda.high) {
        const texts = phase === 'idle' ? ['Start', 'S'] : ['Repeated start', 'Sr'];
        reader.emit(control(now, now, ...texts));
      } else if (phase !== 'idle') {
        reader.emit(control(now, now, 'Stop', 'P'));
      }
      phase = sda.high ? 'idle' : 'address';
      bitsRead = 0;
    } else if (phase !== 'idle' && scl.high && !sclWasHigh) {
      if (bitsRead === 0) [byte, from] = [0, now];
      if (bitsRead++ < BYTE_BITS) {
        byte = (byte << 1) | Number(sda.high);
        continue;
      }
      const halfBit = (now - from) / BYTE_BITS / 2;
      const to = now - halfBit;
      const data = word(from, to, byte, { Bits: BYTE_BITS, Radix });
      reader.emit(phase === 'address' ? addressOf(from, to, byte) : data);
      reader.emit(acknowledgeOf(to, now + halfBit, sda.high, phase === 'read'));
      if (phase === 'address') phase = byte & READ_BIT ? 'read' : 'write';
      bitsRead = 0;
    }
  }
};
