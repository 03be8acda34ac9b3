/** Turns a schematic into figures, in the order that they are painted. */

import type { Diagnostic } from '../../../emulator/diagnostics.ts';
import { endAt, isAnonymous } from '../../editing/ends.ts';
import { netItem, noteItem, partItem, wireItem, type Item } from '../../editing/items.ts';
import { grow } from '../geometry.ts';
import type { Level } from '../levels.ts';
import {
  circle,
  figure,
  path,
  polyline,
  rect,
  text,
  type Figure,
  type Paint,
  type Shape,
} from '../shapes.ts';
import { placeOf } from './hits.ts';
import { NOTE, type LaidNote, type Schematic } from './schematic.ts';

function noteShapes({ box, lines }: LaidNote): Shape[] {
  const top = box.top + (NOTE.padding + NOTE.lineHeight) / 2;
  return [
    rect(box, 5, { fill: 'note' }),
    ...lines.map((line, row) =>
      text(box.left + NOTE.padding, top + row * NOTE.lineHeight, line, {
        size: NOTE.size,
        align: 'start',
      }),
    ),
  ];
}

/** All that changes only with an edit. */
export function stillFigures(schematic: Schematic): Figure[] {
  const { parts, wires, tags, junctions, dots, gaps, notes } = schematic;
  // A lead shares its first stretch with the wire that it probes, and lies under it there.
  const leadsFirst = wires.toSorted((a, b) => Number(!a.ink) - Number(!b.ink));
  return [
    ...notes.map((note, index) => figure(noteItem(index), noteShapes(note))),
    figure('wires', [
      ...leadsFirst.map(({ path, ink = 'wire' }) => polyline(path, { stroke: ink })),
      ...[...dots, ...junctions].map(({ x, y }) => circle(x, y, 4, { fill: 'wire' })),
      ...junctions
        .filter(({ net }) => !isAnonymous(net))
        .map(({ x, y, net }) =>
          text(x + 7, y - 11, net.name, { size: 11, align: 'start', isMono: true }),
        ),
    ]),
    figure(
      'tags',
      tags.flatMap(({ shapes }) => shapes),
    ),
    ...parts.map(({ part, symbol, origin, rotation }) =>
      figure(partItem(part.id), symbol.shapes, origin, rotation),
    ),
    figure('labels', [
      ...parts.flatMap(({ label }) => label.shapes),
      ...gaps.map(({ x, y }) => circle(x, y, 4.5, { fill: 'paper', stroke: 'warning' })),
    ]),
  ];
}

export function liveFigures(
  { parts }: Schematic,
  views: Readonly<Record<string, unknown>>,
  levelAt: (end: string) => Level,
): Figure[] {
  return parts.flatMap(({ part: { id }, symbol, origin, rotation }) => {
    const shapes = symbol.live?.({ view: views[id], level: (name) => levelAt(endAt(id, name)) });
    return shapes ? [figure(`live ${id}`, shapes, origin, rotation)] : [];
  });
}

export function selectionFigure(schematic: Schematic, selection: readonly Item[]): Figure {
  const chosen = new Set(selection);
  const frame: Paint = { stroke: 'accent', width: 1.5 };
  const { parts, wires, tags, junctions, notes } = schematic;
  const boxes = [
    ...parts.filter(({ part }) => chosen.has(partItem(part.id))).map(({ body }) => grow(body, 3)),
    ...tags.filter(({ wire }) => chosen.has(wireItem(wire))).map(({ box }) => grow(box, 3)),
    ...notes.filter((_, index) => chosen.has(noteItem(index))).map(({ box }) => grow(box, 3)),
  ];
  return figure('selection', [
    ...boxes.map((box) => rect(box, 10, frame)),
    ...wires
      .filter(({ wire }) => chosen.has(wireItem(wire)))
      .map(({ path }) => polyline(path, { stroke: 'accent', width: 8, opacity: 0.35 })),
    ...junctions
      .filter(({ net }) => chosen.has(netItem(net.name)))
      .map(({ x, y }) => circle(x, y, 8, frame)),
  ]);
}

/** A warning sign at each terminal or part that a diagnostic names. */
export function problemFigure(schematic: Schematic, diagnostics: readonly Diagnostic[]): Figure {
  const places = new Set(diagnostics.flatMap(({ terminal, part }) => terminal ?? part ?? []));
  const shapes = [...places].flatMap((name) => {
    const place = placeOf(schematic, name);
    if (!place) return [];
    const at = `M${place.right} ${place.top}`;
    return [
      path(`${at} m0 -8 l8 14 h-16 Z`, { fill: 'warning', stroke: 'warning', width: 3 }),
      path(`${at} m0 -4 v4.5 m0 3.4 v0.2`, { stroke: 'paper' }),
    ];
  });
  return figure('problems', shapes);
}
