/** What the palette offers: every part, and the things that go with wiring. */

import type { PartDeclaration } from '../../instruments/parts/declaration.ts';
import type { Description, Point } from '../../projects/description/description.ts';
import { RAILS } from '../editing/ends.ts';
import { netItem, noteItem, partItem, wireItem, type Item } from '../editing/items.ts';
import { addPart, newPart } from '../editing/parts.ts';
import { addNet, connect, newJunction, newLabel, splitWire } from '../editing/wires.ts';
import type { PartSymbol } from './drawings/drawing.ts';
import { box, boxAround, corners, grow, ORIGIN, RIGHT } from './geometry.ts';
import { anchorOf, type Hit } from './schematic/hits.ts';
import { symbolOf, type Look } from './schematic/laid-part.ts';
import { tagAt } from './schematic/tags.ts';
import { circle, path, rect } from './shapes.ts';

export interface Placement {
  readonly description: Description;
  readonly item: Item;
}

export interface Tool {
  readonly title: string;
  readonly summary: string;
  readonly category: string;
  /** What follows the mouse, about the origin, and what the palette shows. */
  picture(description: Description, look: Look): Required<Pick<PartSymbol, 'shapes' | 'icon'>>;
  /** What to do with it, once it is in hand. */
  readonly hint: string;
  /** Without `at`, a part gets a place by itself. Undefined if it cannot go there. */
  use(description: Description, at?: Point, hit?: Hit): Placement | undefined;
}

/** Where a note or a junction goes when it is added by keyboard. */
const ABOVE_THE_CHIP: Point = [-6, -7];

export function partTool(declaration: PartDeclaration): Tool {
  const { title, summary, category } = declaration;
  return {
    title,
    summary,
    category,
    hint: `Click to place the ${title.toLowerCase()}`,
    picture(description, look) {
      const { shapes, icon, body, pins } = symbolOf(
        newPart(description, declaration),
        look,
        new Set(),
      );
      return { shapes, icon: icon ?? { area: grow(boxAround([...corners(body), ...pins]), 2) } };
    },
    use(description, at) {
      const part = newPart(description, declaration, at);
      return { description: addPart(description, part), item: partItem(part.id) };
    },
  };
}

function railTool(rail: string): Tool {
  const { shapes, box: area } = tagAt({ ...ORIGIN, end: '' }, rail);
  return {
    title: rail,
    summary: rail === 'GND' ? 'Ties a pin to ground.' : 'Ties a pin to the supply.',
    category: 'Wiring',
    hint: `Click the pin to tie to ${rail}`,
    picture: () => ({
      shapes,
      icon: { area: grow(rail === 'GND' ? area : box(-8, -14, 8, 0), 4) },
    }),
    use(description, _at, hit) {
      const end = anchorOf(hit)?.end;
      return end
        ? { description: connect(description, end, rail), item: wireItem([end, rail]) }
        : undefined;
    },
  };
}

export const LABEL_TOOL: Tool = {
  title: 'Net label',
  summary: 'Joins all pins whose labels have the same name, with no wire to draw.',
  category: 'Wiring',
  hint: 'Click the pin or wire to label',
  picture: () => ({
    shapes: tagAt({ ...ORIGIN, end: '', facing: RIGHT }, 'NET').shapes,
    icon: { area: box(-4, -12, 46, 12) },
  }),
  use(description, _at, hit) {
    const net = newLabel(description);
    const item = netItem(net.name);
    if (hit?.kind === 'wire') return { description: splitWire(description, hit.wire, net), item };
    const end = anchorOf(hit)?.end;
    return end
      ? { description: connect(addNet(description, net), end, net.name), item }
      : undefined;
  },
};

export const JUNCTION_TOOL: Tool = {
  title: 'Junction',
  summary: 'A point where wires meet. Drag it to lead a wire another way.',
  category: 'Wiring',
  hint: 'Click a wire or a free spot',
  picture: () => ({
    shapes: [path('M-14 0 H14 M0 0 V14', { stroke: 'wire' }), circle(0, 0, 4, { fill: 'line' })],
    icon: { area: box(-18, -10, 18, 18) },
  }),
  use(description, at = ABOVE_THE_CHIP, hit) {
    const net = newJunction(description, at);
    const built =
      hit?.kind === 'wire' ? splitWire(description, hit.wire, net) : addNet(description, net);
    return { description: built, item: netItem(net.name) };
  },
};

export const NOTE_TOOL: Tool = {
  title: 'Note',
  summary: 'A few words on the bench.',
  category: 'Wiring',
  hint: 'Click to place the note',
  picture: () => ({
    shapes: [
      rect(box(0, 0, 44, 30), 4, { fill: 'note', stroke: 'edge', width: 1 }),
      path('M9 11 h26 M9 19 h16', { stroke: 'muted' }),
    ],
    icon: { area: box(-4, -4, 48, 34) },
  }),
  use: (description, at = ABOVE_THE_CHIP) => ({
    description: { ...description, notes: [...description.notes, { text: 'Note', at }] },
    item: noteItem(description.notes.length),
  }),
};

/** What a first circuit needs is at the top, in sight on a small screen. */
const FIRST_CATEGORIES = ['Passive', 'Outputs', 'Inputs'];

export function allTools(declarations: Iterable<PartDeclaration>): Tool[] {
  const rank = ({ category }: Tool) => [...FIRST_CATEGORIES, category].indexOf(category);
  return [
    ...[...declarations].map(partTool).sort((a, b) => rank(a) - rank(b)),
    ...RAILS.map(railTool),
    LABEL_TOOL,
    JUNCTION_TOOL,
    NOTE_TOOL,
  ];
}

/** Every word must be found. Tools with it in their title come first. */
export function searchTools(tools: readonly Tool[], query: string): Tool[] {
  const words = query.toLowerCase().split(/\s+/);
  const has = (text: string) => words.every((word) => text.toLowerCase().includes(word));
  return tools
    .filter(({ title, summary, category }) => has(`${title} ${summary} ${category}`))
    .toSorted((a, b) => Number(has(b.title)) - Number(has(a.title)));
}
