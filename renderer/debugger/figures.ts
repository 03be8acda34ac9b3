/** How the debugger writes its numbers and places. */

import { hex } from '../../emulator/hex.ts';
import type { CodePlace, SourcePlace } from '../../instruments/debugger/messages.ts';
import { formatQuantity } from '../../instruments/units/quantity.ts';

export function lineName({ file, line }: SourcePlace): string {
  return `${file.split('/').at(-1)}:${line}`;
}

export function placeName({ source, address }: CodePlace): string {
  return source ? lineName(source) : hex(address);
}

export interface Lap {
  readonly cycles: number;
  readonly seconds: number;
}

/**
 * Such as `1,024 cycles, 128 µs`. Both are negative after a step back. A chip that was programmed in
 * between counts its cycles anew, and where that shows, the time stands alone.
 */
export function lapText(from: Lap, to: Lap): string {
  const cycles = to.cycles - from.cycles;
  const seconds = Number((to.seconds - from.seconds).toFixed(10));
  const time = formatQuantity(seconds, 's');
  if (cycles * seconds < 0) return time;
  return `${cycles.toLocaleString('en')} ${Math.abs(cycles) === 1 ? 'cycle' : 'cycles'}, ${time}`;
}

/** The project's file that a line table means. One from elsewhere has paths of another computer. */
export function fileFor(path: string, names: readonly string[]): string | undefined {
  if (names.includes(path)) return path;
  const baseOf = (name: string) => name.toLowerCase().split('/').at(-1);
  return names.find((name) => baseOf(name) === baseOf(path));
}
