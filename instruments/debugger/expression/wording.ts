/** A value in words, by its type. */

import { hex } from '../../../emulator/hex.ts';
import type { Target } from '../program.ts';
import { elementOf, integerIn, membersOf, numberIn, pointeeOf, type Value } from './value.ts';

const SHOWN_ITEMS = 8;
const SHOWN_CHARACTERS = 48;

export interface Wording {
  readonly text: string;
  readonly aside?: string;
}

function isPrintable(code: number): boolean {
  return code >= 0x20 && code < 0x7f;
}

/** Undefined unless the characters there read as text. */
function stringIn(target: Target, value: Value, length: number): string | undefined {
  if (!/^(const |volatile )*char$/.test(pointeeOf(target, value)?.name ?? '')) return undefined;
  let text = '';
  for (let index = 0; index < length; index++) {
    if (index === SHOWN_CHARACTERS) return `${JSON.stringify(text)}…`;
    const code = numberIn(target.chip, elementOf(target, value, index));
    if (code === 0) break;
    if (!isPrintable(code) && ![9, 10, 13].includes(code)) return undefined;
    text += String.fromCharCode(code);
  }
  return JSON.stringify(text);
}

function integerWording(target: Target, value: Value): Wording {
  const { type, cells, bits } = value;
  const integer = integerIn(target.chip, value);
  const width = bits?.width ?? (cells ? 8 * cells.length : integer < -0x8000n ? 32 : 16);
  const unsigned = integer < 0n ? BigInt.asUintN(width, integer) : integer;
  const inHex = hex(unsigned, Math.ceil(width / 4));
  const code = Number(integer);
  const enumerators = type.kind === 'integer' ? type.enumerators : undefined;
  const named = enumerators?.find((it) => it.value === code);
  if (named) return { text: named.name, aside: String(integer) };
  const isCharacter = type.name.endsWith('char') && isPrintable(code);
  return { text: String(integer), aside: isCharacter ? `'${String.fromCharCode(code)}'` : inHex };
}

/** With as few digits as tell it from its neighbours. */
function floatText(number: number, size: number): string {
  for (let digits = 1; size === 4 && digits <= 9; digits++) {
    const short = Number(number.toPrecision(digits));
    if (Math.fround(short) === number) return String(short);
  }
  return String(number);
}

export function wordingOf(target: Target, value: Value, isNested = false): Wording {
  const { type } = value;
  const braced = (count: number, itemAt: (index: number) => Value) => {
    if (isNested) return '{…}';
    const textAt = (_: unknown, index: number) => wordingOf(target, itemAt(index), true).text;
    const shown = Array.from({ length: Math.min(count, SHOWN_ITEMS) }, textAt);
    return `{${shown.join(', ')}${count > SHOWN_ITEMS ? ', …' : ''}}`;
  };
  switch (type.kind) {
    case 'integer':
      return integerWording(target, value);
    case 'float':
      return { text: floatText(numberIn(target.chip, value), type.size) };
    case 'array': {
      const elementAt = (index: number) => elementOf(target, value, index);
      return { text: stringIn(target, value, type.length) ?? braced(type.length, elementAt) };
    }
    case 'struct':
    case 'union': {
      const members = membersOf(target, value);
      return { text: braced(members.length, (index) => members[index][1]) };
    }
    default: {
      const address = numberIn(target.chip, value);
      const string = address === 0 ? undefined : stringIn(target, value, Infinity);
      return { text: hex(address), aside: string ?? target.program.labelAt(address) };
    }
  }
}
