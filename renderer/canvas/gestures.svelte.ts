/** What the mouse does on the bench. Points are in the bench's plane. */

import type { Description, Point } from '../../projects/description/description.ts';
import type { Editor } from '../editing/editor.svelte.ts';
import { endAt, findPart } from '../editing/ends.ts';
import { move, type Item } from '../editing/items.ts';
import { isLead } from '../editing/probes.ts';
import { addNet, connect, newJunction, splitWire } from '../editing/wires.ts';
import type { Control } from './drawings/drawing.ts';
import { boxAround, distance, ORIGIN, step, toGrid, type Vector } from './geometry.ts';
import { fractionOf, notchOf, valueAt } from './knob-scale.ts';
import { anchorOf, hitAt, itemsIn, type Hit } from './schematic/hits.ts';
import { schematicOf, type Schematic } from './schematic/schematic.ts';
import { joinTouching } from './schematic/touching.ts';
import type { Tool } from './tools.ts';

type Knob = Extract<Control, { kind: 'knob' }>;
type PartHit = Extract<Hit, { kind: 'part' }>;

export type Gesture =
  /** The camera does the panning. If the mouse has not moved, it was a click on nothing. */
  | { readonly kind: 'pan' }
  | { readonly kind: 'select'; readonly from: Vector }
  | { readonly kind: 'move'; readonly from: Vector; readonly hit: Hit & { item: Item } }
  | {
      readonly kind: 'turn';
      readonly from: Vector;
      readonly hit: PartHit;
      readonly knob: Knob;
      readonly step: symbol;
    }
  | { readonly kind: 'press'; readonly release: () => void }
  /** After a click on a pin, the wire follows the mouse with no button held. */
  | { readonly kind: 'wire'; readonly from: string; readonly step: symbol }
  | { readonly kind: 'place'; readonly tool: Tool };

/** How far the mouse goes to turn a knob from end to end. */
const KNOB_TRAVEL = 160;
const CLICK_SLACK = 4;

export class Gestures {
  gesture = $state.raw<Gesture>();
  /** Undefined while the mouse is off the canvas. */
  pointer = $state.raw<Vector>();
  readonly schematic: Schematic;
  readonly hit: Hit | undefined;

  readonly #editor: Editor;
  #shiftX = $state(0);
  #shiftY = $state(0);
  #pressedAt = ORIGIN;
  #wheelStep?: { part: string; step: symbol };

  constructor(editor: Editor) {
    this.#editor = editor;
    this.schematic = $derived(schematicOf(this.#shifted(editor.standing), editor.look));
    this.hit = $derived(this.pointer && hitAt(this.schematic, this.pointer));
  }

  take(tool: Tool): void {
    this.gesture = { kind: 'place', tool };
  }

  startWire(from: string): void {
    this.gesture = { kind: 'wire', from, step: Symbol() };
  }

  down(point: Vector, isAdding = false): void {
    this.pointer = this.#pressedAt = point;
    const { hit } = this;
    if (this.gesture) return;
    if (!hit) this.gesture = isAdding ? { kind: 'select', from: point } : { kind: 'pan' };
    else if (hit.kind === 'pin') this.startWire(hit.anchor.end);
    else if (isAdding) this.#toggle(hit.item);
    else if (hit.kind === 'part' && hit.control && hit.control.kind !== 'fold')
      this.#work(hit, hit.control, point);
    else {
      if (!this.#editor.selection.includes(hit.item)) this.#editor.selection = [hit.item];
      this.gesture = { kind: 'move', from: point, hit };
    }
  }

  move(point: Vector): void {
    this.pointer = point;
    const { gesture } = this;
    if (gesture?.kind === 'move') {
      [this.#shiftX, this.#shiftY] = toGrid(step(point, gesture.from, -1));
    } else if (gesture?.kind === 'turn') {
      const { from, hit, knob } = gesture;
      this.#turn(hit, knob, (point.x - from.x + from.y - point.y) / KNOB_TRAVEL, gesture.step);
    }
  }

  /** `isStill` says that the mouse has not moved on the screen since it was pressed. */
  up(point: Vector, isStill = distance(point, this.#pressedAt) < CLICK_SLACK): void {
    this.move(point);
    const { gesture } = this;
    const editor = this.#editor;
    if (gesture?.kind === 'wire') return this.#landWire(gesture, point, isStill);
    if (gesture?.kind === 'place' && !this.use(gesture.tool, point, this.hit)) return;
    if (gesture?.kind === 'pan' && isStill) editor.selection = [];
    if (gesture?.kind === 'select') {
      const caught = itemsIn(this.schematic, boxAround([gesture.from, point]));
      editor.selection = [...editor.selection.filter((item) => !caught.includes(item)), ...caught];
    }
    if (gesture?.kind === 'move') {
      const moved = this.#shifted(editor.description);
      if (moved !== editor.description)
        editor.change(joinTouching(moved, editor.selection, editor.look));
      if (isStill && !this.#fold(gesture.hit)) editor.selection = [gesture.hit.item];
    }
    this.cancel();
  }

  /** Turns the knob under the mouse, if there is one, and says whether there was. */
  wheel(notches: number): boolean {
    const { hit } = this;
    if (hit?.kind !== 'part' || hit.control?.kind !== 'knob') return false;
    if (this.#wheelStep?.part !== hit.part.id)
      this.#wheelStep = { part: hit.part.id, step: Symbol() };
    this.#turn(hit, hit.control, notches * notchOf(hit.control), this.#wheelStep.step);
    return true;
  }

  cancel(): void {
    if (this.gesture?.kind === 'press') this.gesture.release();
    this.gesture = undefined;
    [this.#shiftX, this.#shiftY] = [0, 0];
  }

  /** Says whether the tool could be used there. */
  use(tool: Tool, point?: Vector, hit?: Hit): boolean {
    const at = hit?.kind === 'wire' ? hit.at : point;
    const placement = tool.use(this.#editor.description, at && toGrid(at), hit);
    if (!placement) return false;
    const { description, item } = placement;
    this.#editor.change(at ? joinTouching(description, [item], this.#editor.look) : description);
    this.#editor.selection = [item];
    return true;
  }

  /** The description with the selection where it has been dragged to. */
  #shifted(description: Description): Description {
    const by: Point = [this.#shiftX, this.#shiftY];
    return by[0] || by[1] ? move(description, this.#editor.selection, by) : description;
  }

  #toggle(item: Item): void {
    const { selection } = this.#editor;
    this.#editor.selection = selection.includes(item)
      ? selection.filter((other) => other !== item)
      : [...selection, item];
  }

  #work(hit: PartHit, control: Exclude<Control, { kind: 'fold' }>, from: Vector): void {
    const editor = this.#editor;
    const { id } = hit.part;
    editor.selection = [hit.item];
    if (control.kind === 'knob') {
      this.gesture = { kind: 'turn', from, hit, knob: control, step: Symbol() };
    } else if (control.up) {
      const { down, up } = control;
      editor.operate(id, down);
      this.gesture = { kind: 'press', release: () => editor.operate(id, up) };
    } else {
      editor.set(id, control.down);
    }
  }

  /** `part` is as it was when the turn began. */
  #turn({ part }: PartHit, knob: Knob, turns: number, undoStep: symbol): void {
    const { setting } = knob;
    const value = valueAt(knob, fractionOf(knob, Number(part.settings[setting])) + turns);
    const now = findPart(this.#editor.standing, part.id)?.settings[setting];
    if (turns !== 0 && value !== now) this.#editor.set(part.id, { [setting]: value }, undoStep);
  }

  /** Opens or folds the group whose heading was hit, and says whether one was. */
  #fold(hit: Hit | undefined): boolean {
    if (hit?.kind !== 'part' || hit.control?.kind !== 'fold') return false;
    const { group, isOpen } = hit.control;
    const { openGroups } = this.#editor.layout;
    this.#editor.arrange({ openGroups: { ...openGroups, [endAt(hit.part.id, group)]: !isOpen } });
    return true;
  }

  /** A wire ends on a pin or a wire. A click on a free spot gives it a corner, and it goes on. */
  #landWire(
    { from, step: undoStep }: Extract<Gesture, { kind: 'wire' }>,
    point: Vector,
    isStill: boolean,
  ): void {
    const editor = this.#editor;
    const { description, catalog } = editor;
    const { hit } = this;
    const end = anchorOf(hit)?.end;
    if (end === from || this.#fold(hit)) return;
    this.cancel();
    if (end) {
      editor.change(connect(description, from, end), undoStep);
    } else if (hit?.kind === 'tag' || hit?.kind === 'wire') {
      const plainEnds = hit.wire.filter((other) => !isLead(description, catalog, other));
      const isProbing = plainEnds.length < 2 || isLead(description, catalog, from);
      if (hit.wire.includes(from)) return;
      if (hit.kind === 'wire' && !isProbing) {
        const net = newJunction(description, toGrid(hit.at));
        editor.change(connect(splitWire(description, hit.wire, net), from, net.name), undoStep);
      } else {
        const drawn = plainEnds.find((other) => this.schematic.anchors.has(other));
        editor.change(connect(description, from, drawn ?? hit.wire[0]), undoStep);
      }
    } else if (!hit && isStill) {
      const net = newJunction(description, toGrid(point));
      editor.change(connect(addNet(description, net), from, net.name), undoStep);
      this.gesture = { kind: 'wire', from: net.name, step: undoStep };
    }
  }
}
