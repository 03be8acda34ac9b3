/** Decides how each wire is shown: as a path to be routed, or as tags at its ends. */

import type { Wire } from '../../../instruments/bench/setup.ts';
import { partOf, terminalOf } from '../../editing/ends.ts';
import { boxAround, grow, overlap } from '../geometry.ts';
import type { Anchor, LaidPart } from './laid-part.ts';
import { leadTagAt, tagAt, type Tag } from './tags.ts';

export interface Span {
  readonly wire: Wire;
  readonly from: Anchor;
  readonly to: Anchor;
}

export interface LaidTag extends Tag {
  readonly wire: Wire;
  /** The pin whose own wires may run under it. */
  readonly over?: Anchor;
}

/** More leads than this are a bundle, which is drawn whole only if it has a clear way. */
export const MOST_LOOSE_LEADS = 4;

function hasClearWay(bundle: readonly Span[], parts: readonly LaidPart[]): boolean {
  const ends = bundle.flatMap(({ from, to }) => [from, to]);
  const way = grow(boxAround(ends), 1);
  return !parts.some(({ body }) => overlap(body, way));
}

const channelOf = ({ from }: Span) => terminalOf(from.end).toUpperCase();

function hasRoomForTags(lead: Span): boolean {
  const { from, to } = lead;
  return !overlap(leadTagAt(from, to.end, 'wire').box, leadTagAt(to, channelOf(lead), 'wire').box);
}

/** The leads, turned to start at their instrument, that would tangle with all that they pass. */
function tangledLeads(spans: readonly Span[], parts: readonly LaidPart[]): Span[] {
  const leads = spans
    .map((span) => (span.from.ink ? span : { ...span, from: span.to, to: span.from }))
    .filter(({ from }) => from.ink);
  return [...Map.groupBy(leads, ({ from }) => partOf(from.end)).values()]
    .filter((bundle) => bundle.length > MOST_LOOSE_LEADS && !hasClearWay(bundle, parts))
    .flat()
    .filter(hasRoomForTags);
}

export function connectionsOf(
  wires: readonly Wire[],
  anchors: ReadonlyMap<string, Anchor>,
  parts: readonly LaidPart[],
): { spans: Span[]; tags: LaidTag[] } {
  const spans: Span[] = [];
  const tags: LaidTag[] = [];
  const reaches = new Map<Anchor, number>();
  const stack = (anchor: Anchor, make: (offset: number) => LaidTag) => {
    const offset = reaches.get(anchor) ?? 0;
    const tag = make(offset);
    reaches.set(anchor, offset + tag.length);
    tags.push(tag);
  };

  for (const wire of wires) {
    const [from, to] = wire.map((end) => anchors.get(end));
    const only = from ?? to;
    if (from && to) spans.push({ wire, from, to });
    else if (only) stack(only, (offset) => ({ ...tagAt(only, wire[from ? 1 : 0], offset), wire }));
  }
  const tangled = tangledLeads(spans, parts);
  for (const lead of tangled) {
    const { wire, from, to } = lead;
    const { ink = 'wire' } = from;
    const channel = channelOf(lead);
    stack(from, (offset) => ({ ...leadTagAt(from, to.end, ink, offset), wire, over: from }));
    stack(to, (offset) => ({ ...leadTagAt(to, channel, ink, offset), wire, over: to }));
  }
  return { spans: spans.filter(({ wire }) => !tangled.some((lead) => lead.wire === wire)), tags };
}
