/** The changes that are worth trying on a layout, chosen by chance from a fixed seed. */

import { randomLcg } from 'd3';
import {
  centerOf,
  DOWN,
  GRID,
  LEFT,
  ORIGIN,
  RIGHT,
  snap,
  step,
  turn,
  UP,
  type Vector,
} from '../geometry.ts';
import { spotAt, type Piece, type Spot } from './pieces.ts';
import { endOf, type Move } from './plan.ts';
import type { Pose } from './poses.ts';

export interface Attempt {
  /** From 0 to 1. */
  readonly seed: number;
  /** Whether each family of parts stays in an evenly spaced line. */
  readonly hasArrays: boolean;
}

const WAYS = [RIGHT, DOWN, LEFT, UP];
const LEAST_ARRAY = 3;

export class Mover {
  readonly random: () => number;
  readonly #all: readonly Piece[];
  readonly #loose: readonly Piece[];
  /** Each piece, with all that hang from it and from nothing that was placed earlier. */
  readonly #trains = new Map<Piece, Piece[]>();

  readonly #arrays = new Map<Piece, Piece[]>();

  /** `loose` is in the order of placing. */
  constructor(all: readonly Piece[], loose: readonly Piece[], { seed, hasArrays }: Attempt) {
    this.random = randomLcg(seed);
    this.#all = all;
    this.#loose = loose;
    for (const [index, head] of loose.entries()) {
      const later = new Set(loose.slice(index + 1));
      const train = new Set([head]);
      for (const { links } of train) {
        for (const next of links.flatMap(({ pieces }) => pieces))
          if (later.has(next)) train.add(next);
      }
      this.#trains.set(head, [...train]);
      const kin = head.family.filter((member) => loose.includes(member));
      if (hasArrays && kin.length >= LEAST_ARRAY) this.#arrays.set(head, kin);
    }
  }

  /** Somewhere that suits one of its wires or twins, or else beside any other piece. */
  spotFor(piece: Piece): Spot {
    const chance = this.random();
    const twin = piece.twins.length > 0 ? this.#pick(piece.twins).spot : undefined;
    if (twin && chance < 0.25) {
      return spotAt(poseLike(piece, twin), step(twin, this.#pick(WAYS), this.#steps(4)));
    }
    return (chance < 0.95 && this.#beforePin(piece)) || this.#besideAny(piece);
  }

  isInArray(piece: Piece): boolean {
    return this.#arrays.has(piece);
  }

  /** The whole family in a row, a column or a staircase, about a spot that suits this one. */
  array(piece: Piece): Move {
    const kin = this.#arrays.get(piece) ?? [piece];
    const spot = piece.spot && this.random() < 0.4 ? piece.spot : this.spotFor(piece);
    const by = this.#strideOf(kin, spot.pose);
    return new Map(
      kin.map((member, index) => [
        member,
        spotAt(poseLike(member, spot), step(spot, by, index - kin.indexOf(piece))),
      ]),
    );
  }

  /** For a layout in which all have their spots. */
  next(): Move {
    const piece = this.#pick(this.#loose);
    if (this.isInArray(piece) && this.random() < 0.5)
      return this.random() < 0.7 ? this.array(piece) : this.#reversed(piece);
    const move = new Map(this.#moveOf(piece));
    for (const [member, to] of [...move]) {
      const kin = this.#arrays.get(member);
      if (!kin || !to) continue;
      const by = step(to, member.spot as Spot, -1);
      for (const one of kin) move.set(one, spotAt(poseLike(one, to), step(one.spot as Spot, by)));
    }
    return move;
  }

  /** Turns an array's order around on one axis, and with it that of an array that it is wired to. */
  #reversed(piece: Piece): Move {
    const axis = this.random() < 0.5 ? 'x' : 'y';
    const partner = this.#pick([piece, ...piece.links.flatMap(({ pieces }) => pieces)]);
    const move = new Map<Piece, Spot>();
    for (const kin of [piece, partner].map((member) => this.#arrays.get(member) ?? [])) {
      for (const [index, member] of kin.entries()) {
        const [own, opposite] = [member.spot, kin[kin.length - 1 - index].spot] as Spot[];
        move.set(member, spotAt(own.pose, { ...own, [axis]: opposite[axis] }));
      }
    }
    return move;
  }

  #moveOf(piece: Piece): Move {
    const chance = this.random();
    if (chance < 0.4) return new Map([[piece, this.spotFor(piece)]]);
    const by = step(ORIGIN, this.#pick(WAYS), this.#steps(1));
    if (chance < 0.58) return shifted([piece], by);
    const train = this.#trains.get(piece) ?? [];
    if (chance < 0.68) return shifted(train, by);
    if (chance < 0.78) return this.#carry(piece, train);
    if (chance < 0.84) return this.#swap(piece);
    if (chance < 0.9) return shifted(this.#inLine(piece), by);
    return shifted(
      this.#beyond(piece, this.random() < 0.7 ? this.#either(by) : this.#pick(WAYS)),
      by,
    );
  }

  /** From each member of an array to the next: snug, or in step with the pins that they are wired to. */
  #strideOf([first, second]: readonly Piece[], { room, stacks }: Pose): Vector {
    const which = Math.floor(this.random() * first.links.length);
    const [a, b] = [first, second].map((member) => {
      const link = member.links.at(which);
      return link && endOf(link, 1 - link.pieces.indexOf(member));
    });
    if (a && b && this.random() < 0.5) {
      const stagger = this.random() < 0.3 ? 0 : this.#steps(3);
      return step(step(b, a, -1), this.#either(a.facing), stagger);
    }
    const way = this.#pick(WAYS);
    const least = way.x ? room.right - room.left : stacks ? GRID : room.bottom - room.top;
    const pitch = Math.ceil(least / GRID) * GRID + this.#steps(1) - GRID;
    const stagger = this.random() < 0.6 ? 0 : this.#steps(2);
    return step(step(ORIGIN, way, pitch), this.#either(turn(way, 90)), stagger);
  }

  #beforePin(piece: Piece): Spot | undefined {
    const links = piece.links.filter(({ pieces }) =>
      pieces.every((one) => one === piece || one.spot),
    );
    if (links.length === 0) return undefined;
    const link = this.#pick(links);
    const side = link.pieces.indexOf(piece);
    const pose = this.#pick(piece.poses);
    const [own, other] = [pose.pins.get(link.ends[side]), endOf(link, 1 - side)];
    if (!own || !other) return undefined;
    const way = other.facing.x || other.facing.y ? other.facing : this.#pick(WAYS);
    const reach = piece.links.length > 2 ? 7 : 3.5;
    const ahead = step(other, way, this.#steps(reach));
    const tip =
      this.random() < 0.35 ? ahead : step(ahead, this.#either(turn(way, 90)), this.#steps(reach));
    return spotAt(pose, snap(step(tip, own, -1)));
  }

  #besideAny(piece: Piece): Spot {
    const pose = this.#pick(piece.poses);
    const others = this.#all.flatMap((other) => (other !== piece && other.spot) || []);
    if (others.length === 0) return spotAt(pose, ORIGIN);
    const { room } = this.#pick(others);
    const way = this.#pick(WAYS);
    const { x, y } = step(centerOf(room), centerOf(pose.room), -1);
    const beside = {
      x: way.x > 0 ? room.right - pose.room.left : way.x < 0 ? room.left - pose.room.right : x,
      y: way.y > 0 ? room.bottom - pose.room.top : way.y < 0 ? room.top - pose.room.bottom : y,
    };
    const along = step(beside, this.#either(turn(way, 90)), this.#steps(4) - GRID);
    return spotAt(pose, snap(step(along, way, this.#steps(1))));
  }

  /** Takes a piece elsewhere with its train, which is mirrored if the piece turns about. */
  #carry(head: Piece, train: readonly Piece[]): Move {
    const [from, to] = [head.spot as Spot, this.spotFor(head)];
    if (Math.abs(to.pose.rotation - from.pose.rotation) !== 180)
      return new Map([...shifted(train, step(to, from, -1)), [head, to]]);
    const mirrored = (piece: Piece): [Piece, Spot] => {
      const { x, y, pose } = piece.spot as Spot;
      const opposite = piece.poses.find(({ rotation }) => rotation === 180 - pose.rotation);
      return [piece, spotAt(opposite ?? pose, { x: to.x - (x - from.x), y: to.y + (y - from.y) })];
    };
    return new Map([...train.map(mirrored), [head, to]]);
  }

  #swap(piece: Piece): Move {
    const other = this.#pick(this.#loose.filter(({ part }) => part?.type === piece.part?.type));
    const into = (mover: Piece, spot: Spot): [Piece, Spot] => [
      mover,
      spotAt(poseLike(mover, spot), spot),
    ];
    return new Map([into(piece, other.spot as Spot), into(other, piece.spot as Spot)]);
  }

  /** Those of its type that share its row or its column. */
  #inLine({ spot, part }: Piece): Piece[] {
    const axis = this.random() < 0.5 ? 'x' : 'y';
    return this.#loose.filter(
      (other) => other.part?.type === part?.type && other.spot?.[axis] === spot?.[axis],
    );
  }

  /** Those that lie at least as far as it does in one direction. */
  #beyond(piece: Piece, way: Vector): Piece[] {
    const reach = ({ spot }: Piece) => (spot ? spot.x * way.x + spot.y * way.y : 0);
    return this.#loose.filter((other) => reach(other) >= reach(piece));
  }

  #pick<Thing>(things: readonly Thing[]): Thing {
    return things[Math.floor(this.random() * things.length)];
  }

  #either(way: Vector): Vector {
    return this.random() < 0.5 ? way : { x: -way.x, y: -way.y };
  }

  /** One grid step or more, and usually not many more than `usual`. */
  #steps(usual: number): number {
    return GRID * (1 + Math.floor(-usual * Math.log(1 - this.random())));
  }
}

function poseLike({ poses }: Piece, { pose }: Spot): Pose {
  return poses.find(({ rotation }) => rotation === pose.rotation) ?? poses[0];
}

function shifted(pieces: readonly Piece[], by: Vector): Move {
  return new Map(
    pieces.map((piece) => [piece, piece.spot && spotAt(piece.spot.pose, step(piece.spot, by))]),
  );
}
