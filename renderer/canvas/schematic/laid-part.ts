/** A part's symbol, put at its place on the bench. */

import { terminalsOf } from '../../../instruments/parts/declaration.ts';
import type { PlacedPart } from '../../../projects/description/description.ts';
import { declarationOf, endAt, type Catalog } from '../../editing/ends.ts';
import type { PartSymbol } from '../drawings/drawing.ts';
import { draw } from '../drawings/drawings.ts';
import {
  box,
  centerOf,
  fromGrid,
  GRID,
  placeBox,
  snap,
  step,
  turn,
  type Box,
  type Rotation,
  type Vector,
} from '../geometry.ts';
import type { Ink } from '../inks.ts';
import { text, textWidth, type Shape } from '../shapes.ts';

/** What a symbol depends on besides its part. */
export interface Look {
  readonly catalog: Catalog;
  /** The groups of pins that the user has opened or folded, as `ID:GROUP`. */
  readonly openGroups: Readonly<Record<string, boolean>>;
  leadInk(type: string, terminal: string): Ink | undefined;
}

/** A place where wires end: a pin, or a junction, which faces nowhere. */
export interface Anchor extends Vector {
  readonly end: string;
  readonly facing?: Vector;
  readonly ink?: Ink;
}

export interface LaidPart {
  readonly part: PlacedPart;
  readonly symbol: PartSymbol;
  readonly origin: Vector;
  readonly rotation: Rotation;
  readonly body: Box;
  readonly anchors: readonly Required<Omit<Anchor, 'ink'>>[];
  readonly label: { readonly box: Box; readonly shapes: readonly Shape[] };
}

export function symbolOf(part: PlacedPart, look: Look, wiredEnds: ReadonlySet<string>): PartSymbol {
  const declaration = declarationOf(look.catalog, part);
  return draw({
    declaration,
    settings: part.settings,
    terminals: terminalsOf(declaration, part.settings),
    isFlipped: part.rotation === 180,
    isWired: (terminal) => wiredEnds.has(endAt(part.id, terminal)),
    isOpen: (group) => look.openGroups[endAt(part.id, group)],
    leadInk: (terminal) => look.leadInk(part.type, terminal),
  });
}

/** The id and the value go above the body, or on a side that has no pins. */
function labelOf(id: string, value: string, body: Box, facings: Vector[]): LaidPart['label'] {
  const { x, y } = centerOf(body);
  const isFree = (dx: number, dy: number) => !facings.some((way) => way.x === dx && way.y === dy);
  if (isFree(0, -1)) {
    const half = textWidth(`${id} ${value}`.trim()) / 2;
    const split = x - half + textWidth(id);
    const middle = body.top - 11;
    const shapes = value
      ? [
          text(split, middle, id, { align: 'end', isBold: true }),
          text(split + 6, middle, value, { align: 'start', ink: 'muted' }),
        ]
      : [text(x, middle, id, { isBold: true })];
    return { box: box(x - half, middle - 7, x + half, middle + 7), shapes };
  }
  const width = Math.max(textWidth(id), textWidth(value));
  const isLeft = isFree(-1, 0) && !isFree(1, 0);
  const align = isLeft ? 'end' : 'start';
  const start = isLeft ? body.left - 8 : body.right + 8;
  const left = isLeft ? start - width : start;
  const middle = isLeft || isFree(1, 0) ? y : body.top;
  return {
    box: box(left, middle - 15, left + width, middle + 15),
    shapes: [
      text(start, middle - (value ? 8 : 0), id, { align, isBold: true }),
      ...(value ? [text(start, middle + 8, value, { align, ink: 'muted' })] : []),
    ],
  };
}

export function layPart(part: PlacedPart, symbol: PartSymbol): LaidPart {
  const origin = snap(fromGrid(part.at ?? [0, 0]));
  const rotation = symbol.flips && part.rotation === 180 ? 0 : (part.rotation ?? 0);
  const body = placeBox(symbol.body, origin, rotation);
  const anchors = symbol.pins.map((pin) => ({
    ...step(origin, turn(pin, rotation)),
    end: endAt(part.id, pin.name),
    facing: turn(pin.facing, rotation),
  }));
  const label = labelOf(
    part.id,
    symbol.value ?? '',
    body,
    anchors.map(({ facing }) => facing),
  );
  return { part, symbol, origin, rotation, body, anchors, label };
}

/** Whether it lies level and is thin enough, as a resistor is, for another to lie on the next row. */
export function canStack({ body, anchors }: LaidPart): boolean {
  return body.bottom - body.top <= GRID && anchors.every(({ facing }) => facing.y === 0);
}

/** In a stack there is no room above a part, so its id and its value stand small over its legs. */
export function withStacksLabelled(parts: readonly LaidPart[]): LaidPart[] {
  const keyOf = ({ origin }: LaidPart, rows = 0) => `${origin.x} ${origin.y + rows * GRID}`;
  const thin = new Set(parts.filter(canStack).map((laid) => keyOf(laid)));
  return parts.map((laid) => {
    if (!canStack(laid) || !(thin.has(keyOf(laid, -1)) || thin.has(keyOf(laid, 1)))) return laid;
    const { part, symbol, body, origin } = laid;
    const y = origin.y - 7;
    const shapes = [
      text(body.left - 1, y, part.id, { size: 9.5, align: 'end', isBold: true }),
      text(body.right + 1, y, symbol.value ?? '', { size: 9.5, align: 'start', ink: 'muted' }),
    ];
    return { ...laid, label: { box: body, shapes } };
  });
}
