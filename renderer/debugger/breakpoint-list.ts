/** Edits to the list of breakpoints. */

import { hex } from '../../emulator/hex.ts';
import type {
  Breakpoint,
  BreakpointStatus,
  SourcePlace,
} from '../../instruments/debugger/messages.ts';

/** A breakpoint, and what the bench has made of it. */
export interface Placed {
  readonly breakpoint: Breakpoint;
  readonly status: BreakpointStatus | undefined;
}

const FRESH = { condition: '', isEnabled: true };

/** The line that it shows on, if it is in this chip's `file`. */
export function lineOf({ breakpoint, status }: Placed, chip: string, file: string) {
  const place = status?.source ?? (breakpoint.on === 'line' ? breakpoint : undefined);
  return breakpoint.chip === chip && place?.file === file ? place.line : undefined;
}

export function isAt({ breakpoint, status }: Placed, chip: string, address: number): boolean {
  return breakpoint.chip === chip && status?.addresses.includes(address) === true;
}

/** Takes away those at the place, or else puts one there. */
export function toggled(
  list: readonly Placed[],
  chip: string,
  place: SourcePlace | number,
): Breakpoint[] {
  const isAddress = typeof place === 'number';
  const isThere = (placed: Placed) =>
    isAddress ? isAt(placed, chip, place) : lineOf(placed, chip, place.file) === place.line;
  const kept = list.filter((placed) => !isThere(placed)).map(({ breakpoint }) => breakpoint);
  if (kept.length < list.length) return kept;
  const added: Breakpoint = isAddress
    ? { ...FRESH, chip, on: 'address', target: hex(place) }
    : { ...FRESH, chip, on: 'line', file: place.file, line: place.line };
  return [...kept, added];
}

export function withTarget(
  list: readonly Breakpoint[],
  chip: string,
  on: Exclude<Breakpoint['on'], 'line'>,
  target: string,
): Breakpoint[] {
  const isSame = (it: Breakpoint) => it.chip === chip && it.on === on && it.target === target;
  return [...list.filter((it) => !isSame(it)), { ...FRESH, chip, on, target }];
}

/** Follows an edit of `file`. Gives the very same list if none has moved. */
export function moved(
  list: readonly Breakpoint[],
  file: string,
  lineAfter: (line: number) => number,
): readonly Breakpoint[] {
  const after = list.map((it) => {
    const line = it.on === 'line' && it.file === file ? lineAfter(it.line) : undefined;
    return it.on !== 'line' || line === undefined || line === it.line ? it : { ...it, line };
  });
  return after.some((it, index) => it !== list[index]) ? after : list;
}

export function titleOf({ breakpoint, status }: Placed): string {
  if (breakpoint.on === 'line')
    return `${breakpoint.file}:${status?.source?.line ?? breakpoint.line}`;
  const words = { address: 'At', write: 'Write to', read: 'Read of', access: 'Access to' };
  return `${words[breakpoint.on]} ${breakpoint.target}`;
}
