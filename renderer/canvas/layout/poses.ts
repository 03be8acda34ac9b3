/** The ways that a part may be turned, and the room that it takes in each, about its own origin. */

import type { Description, PlacedPart } from '../../../projects/description/description.ts';
import { isInstrument, partOf, RAILS, signalEnds } from '../../editing/ends.ts';
import { boxAround, corners, GRID, grow, step, type Box, type Rotation } from '../geometry.ts';
import { MOST_LOOSE_LEADS } from '../schematic/connections.ts';
import {
  canStack,
  layPart,
  symbolOf,
  type Anchor,
  type LaidPart,
  type Look,
} from '../schematic/laid-part.ts';
import { tagAt } from '../schematic/tags.ts';

export interface Pose {
  readonly rotation: Rotation;
  /** The body out to the tips of the pins, which its own wires go around. */
  readonly shell: Box;
  /** What no wire should pass over: the shell, the label and the tags. */
  readonly solids: readonly Box[];
  /** What no other part may enter: those, and lanes for wires to turn in. */
  readonly room: Box;
  readonly pins: ReadonlyMap<string, Anchor>;
  /** It may lie on the row next to another that can. */
  readonly stacks: boolean;
  /** How many of its rails point the wrong way: VCC down, or GND up. */
  readonly upsideDownRails: number;
}

const CLEARANCE = 6;

/** Of something that only stands in the way, or of a junction. */
export function plainPose(area: Box, pins: readonly Anchor[] = []): Pose {
  return {
    rotation: 0,
    shell: area,
    solids: pins.length > 0 ? [] : [area],
    room: grow(area, CLEARANCE),
    pins: new Map(pins.map((pin) => [pin.end, pin])),
    stacks: false,
    upsideDownRails: 0,
  };
}

export class Poser {
  readonly #look: Look;
  readonly #wiredEnds: ReadonlySet<string>;
  /** The rails, the labels and the inner signals at each end. */
  readonly #tags = new Map<string, string[]>();

  constructor(description: Description, look: Look) {
    const { wires, nets } = description;
    const signals = new Set(signalEnds(description, look.catalog));
    this.#look = look;
    this.#wiredEnds = new Set(wires.flat());
    const junctions = new Set(nets.filter(({ at }) => at).map(({ name }) => name));
    for (const [end, name] of wires.flatMap((wire) => [wire, wire.toReversed()])) {
      if ((partOf(name) && !signals.has(name)) || junctions.has(name)) continue;
      this.#tags.set(end, [...(this.#tags.get(end) ?? []), name]);
    }
  }

  /** The first is the upright one, or the only one if its rotation or its place is given. */
  posesOf(part: PlacedPart): Pose[] {
    const first = this.#lay(part, part.rotation ?? 0);
    const { staysUpright, flips } = first.symbol;
    const isSettled = part.at !== undefined || part.rotation !== undefined;
    const others: Rotation[] = isSettled ? [] : flips ? [180] : staysUpright ? [] : [90, 180, 270];
    return [first, ...others.map((rotation) => this.#lay(part, rotation))].map((laid) =>
      this.#pose(laid),
    );
  }

  #lay(part: PlacedPart, rotation: Rotation): LaidPart {
    const turned: PlacedPart = { ...part, at: [0, 0], rotation };
    return layPart(turned, symbolOf(turned, this.#look, this.#wiredEnds));
  }

  #pose(laid: LaidPart): Pose {
    const { part, body, label, anchors } = laid;
    const wired = anchors.filter(({ end }) => this.#wiredEnds.has(end));
    const hasBundle = isInstrument(this.#look.catalog, part) && wired.length > MOST_LOOSE_LEADS;
    const lanes = hasBundle ? 3 : part.type === 'msp430' ? 1 : 0;
    const tags = wired.flatMap((pin) =>
      (this.#tags.get(pin.end) ?? []).map((name) => ({ pin, name })),
    );
    const shell = boxAround([...corners(body), ...anchors]);
    const solids = [
      grow(shell, -1),
      label.box,
      ...tags.map(({ pin, name }) => tagAt(pin, name).box),
    ];
    const fronts = wired.map((pin) => step(pin, pin.facing, lanes * GRID));
    const isUpsideDown = ({ pin, name }: (typeof tags)[number]) =>
      pin.facing.y !== 0 && name === RAILS[pin.facing.y > 0 ? 0 : 1];
    return {
      rotation: part.rotation ?? 0,
      shell,
      solids: solids.map((solid, index) => (index > 0 ? grow(solid, 3) : solid)),
      room: grow(
        boxAround([...solids.flatMap(corners), ...fronts]),
        anchors.length > 3 ? 2 * CLEARANCE : CLEARANCE,
      ),
      pins: new Map(wired.map((pin) => [pin.end, pin])),
      stacks: canStack(laid) && tags.length === 0,
      upsideDownRails: tags.filter(isUpsideDown).length,
    };
  }
}
