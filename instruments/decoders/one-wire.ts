/** 1-Wire at standard speed: how long the line is low tells a 1, a 0 and a reset apart. */

import { capitalHex } from '../../emulator/hex.ts';
import type { LogicLine } from '../measure/logic-line.ts';
import type { Decoder, Reader, Waiting } from './reader.ts';
import { control, cutShort, fault, word } from './words.ts';

const ONE_SECONDS = 15e-6;
const SLOT_SECONDS = 60e-6;
const LONGEST_ZERO_SECONDS = 120e-6;
const RESET_SECONDS = 480e-6;
const PRESENCE_WAIT_SECONDS = 60e-6;
/** A pulse of exactly a limit's length is within it, whatever the rounding. */
const TOLERANCE_SECONDS = 1e-9;
const BYTE_BITS = 8;

const ROM_COMMANDS: Record<number, string> = {
  0x33: 'Read ROM',
  0x55: 'Match ROM',
  0xcc: 'Skip ROM',
  0xec: 'Alarm search',
  0xf0: 'Search ROM',
};

function* presence(reader: Reader, line: LogicLine): Waiting {
  const released = reader.now;
  if (yield* reader.change(released + PRESENCE_WAIT_SECONDS + TOLERANCE_SECONDS)) {
    const from = reader.now;
    yield* reader.edge(line, true);
    reader.emit(control(from, reader.now, 'Presence', 'P'));
  } else {
    reader.emit(fault(released, reader.now, 'No presence pulse', 'None'));
  }
}

export const oneWire: Decoder = function* (reader, { Data, Radix }) {
  const line = reader.open(Data);
  let [byte, bitsRead, byteFrom, isCommand] = [0, 0, 0, false];
  for (;;) {
    yield* reader.edge(line, false);
    const from = reader.now;
    yield* reader.edge(line, true);
    const lowSeconds = reader.now - from;
    if (lowSeconds > LONGEST_ZERO_SECONDS + TOLERANCE_SECONDS) {
      if (bitsRead > 0) reader.emit(cutShort(byteFrom, from, bitsRead, BYTE_BITS));
      bitsRead = 0;
      isCommand = lowSeconds > RESET_SECONDS - TOLERANCE_SECONDS;
      if (isCommand) {
        reader.emit(control(from, reader.now, 'Reset', 'R'));
        yield* presence(reader, line);
      } else {
        reader.emit(fault(from, reader.now, 'Too long for a bit, too short for a reset', 'Pulse?'));
      }
      continue;
    }
    if (bitsRead === 0) [byte, byteFrom] = [0, from];
    byte |= Number(lowSeconds < ONE_SECONDS) << bitsRead;
    if (++bitsRead < BYTE_BITS) continue;
    const to = Math.max(reader.now, from + SLOT_SECONDS);
    const data = word(byteFrom, to, byte, { Bits: BYTE_BITS, Radix });
    const command = isCommand && ROM_COMMANDS[byte];
    const texts = [`${command} 0x${capitalHex(byte)}`, ...data.texts];
    reader.emit(command ? { ...data, kind: 'control', texts } : data);
    [bitsRead, isCommand] = [0, false];
  }
};
