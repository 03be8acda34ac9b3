/** The open project. A change shows at once, and is taken back if the service refuses it. */

import type { Settings } from '../../instruments/parts/declaration.ts';
import { withTurns, type Turns } from '../../instruments/rewind/messages.ts';
import type { Edit, OpenProject, Outcome, UploadedFile } from '../../main/messages.ts';
import type { Description } from '../../projects/description/description.ts';
import { layOut } from '../canvas/layout/auto-layout.ts';
import type { Look } from '../canvas/schematic/laid-part.ts';
import { readLayout, type Layout } from '../session/layout.ts';
import { declarationOf, findPart, type Catalog } from './ends.ts';
import {
  record,
  redo,
  rewritten,
  startHistory,
  undo,
  type History,
  type Revision,
} from './history.ts';
import type { Item } from './items.ts';
import { dropLooseWires, setSettings } from './parts.ts';

export interface EditorHost extends Omit<Look, 'openGroups'> {
  send(edit: Edit): Promise<Outcome>;
  warn(message: string): void;
}

function changedFiles(before: Revision['files'], after: Revision['files']): Edit['files'] {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return Object.fromEntries(names.map((name) => [name, after[name] ?? null]));
}

export class Editor {
  /** The file that it is saved in. */
  path: string;
  readonly catalog: Catalog;
  selection = $state.raw<readonly Item[]>([]);

  readonly #host: EditorHost;
  #layout: Layout;
  #openGroups: Layout['openGroups'];
  #history: History;
  #description: Description;
  #files: Revision['files'];
  #acted = $state.raw<Turns | null>(null);
  #standing: Description;
  /** The history as of the last edit that the service took. */
  #accepted: History;
  #editsUnderWay = 0;

  constructor({ path, description, files, layout }: OpenProject, host: EditorHost) {
    this.path = $state(path);
    this.catalog = host.catalog;
    this.#host = host;
    this.#layout = $state.raw(readLayout(layout));
    this.#openGroups = $derived(this.#layout.openGroups);
    this.#accepted = startHistory({ description: layOut(description, this.look), files });
    this.#history = $state.raw(this.#accepted);
    // Typing changes the history at every key, and must not redraw the bench.
    this.#description = $derived(this.#history.present.description);
    this.#files = $derived(this.#history.present.files);
    this.#standing = $derived(withTurns(this.#description, this.#acted));
  }

  /** Every part in it has a place. */
  get description(): Description {
    return this.#description;
  }

  /** The description with its knobs and switches where timed actions have left them. For display. */
  get standing(): Description {
    return this.#standing;
  }

  get files(): Revision['files'] {
    return this.#files;
  }

  get layout(): Layout {
    return this.#layout;
  }

  get look(): Look {
    return { catalog: this.catalog, openGroups: this.#openGroups, leadInk: this.#host.leadInk };
  }

  get canUndo(): boolean {
    return this.#history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.#history.future.length > 0;
  }

  /** Changes that name the same `gesture`, one after another, are one step to undo. */
  change(description: Description, gesture?: symbol): void {
    if (description !== this.description) void this.apply({ description }, gesture);
  }

  /** Says whether the service took it. */
  apply(edit: Edit, gesture?: symbol): Promise<boolean> {
    const { description = this.description, files = {}, isDraft } = edit;
    const kept = Object.entries({ ...this.files, ...files }).flatMap(([name, bytes]) =>
      bytes ? [[name, bytes] as const] : [],
    );
    const revision = {
      description: layOut(description, this.look),
      files: Object.fromEntries(kept),
    };
    return this.#advance(record(this.#history, revision, gesture), isDraft);
  }

  /** Saves typed text. It is no step to undo here, and the chips go on as they are. */
  rewrite({ name, bytes }: UploadedFile): void {
    const edit = { files: { [name]: bytes }, isDraft: true };
    void this.#enter(rewritten(this.#history, name, bytes), edit);
  }

  /** Takes note of a file that the service has changed by itself. */
  adopt({ name, bytes }: UploadedFile): void {
    if (!Object.hasOwn(this.files, name)) return;
    this.#accepted = rewritten(this.#accepted, name, bytes);
    this.#history = rewritten(this.#history, name, bytes);
  }

  /** Undo passes over the settings on an instrument's panel. */
  set(id: string, settings: Settings, gesture?: symbol): void {
    const part = findPart(this.description, id);
    if (!part) return;
    const declared = declarationOf(this.catalog, part).settings;
    if (Object.keys(settings).every((name) => declared[name]?.onPanel))
      return this.operate(id, settings);
    this.#takeOver(id, settings);
    this.change(dropLooseWires(setSettings(this.description, id, settings), this.catalog), gesture);
  }

  /** Changes settings with no step to undo, as the press of a button does. */
  operate(id: string, settings: Settings): void {
    this.#takeOver(id, settings);
    this.#put(id, settings);
  }

  /** Takes note of what timed actions have done to the running bench. */
  seeActed(acted: Turns | null): void {
    if (this.#editsUnderWay > 0 || JSON.stringify(acted) === JSON.stringify(this.#acted)) return;
    this.#acted = acted;
  }

  /** Puts the knobs where they stood at the moment that the bench has gone to. */
  follow(turns: Turns): void {
    if (this.#editsUnderWay > 0) return;
    const description = withTurns(this.description, turns);
    const present = { files: this.files, description };
    void this.#enter({ ...this.#history, present }, { description, isEcho: true });
  }

  undo(): void {
    if (this.canUndo) void this.#advance(undo(this.#history, this.catalog));
  }

  redo(): void {
    if (this.canRedo) void this.#advance(redo(this.#history, this.catalog));
  }

  /** Keeps something about the window in the project. */
  arrange(changes: Partial<Layout>): void {
    this.#layout = { ...this.#layout, ...changes };
    const layout = Object.fromEntries(
      Object.entries(changes).map(([key, value]) => [key, value ?? null]),
    );
    void this.#send({ layout });
  }

  /**
   * The bench heeds only what changes in the description. So a setting that an action has moved is
   * first written down as it stands, or it could not be put back to the value that is described.
   */
  #takeOver(id: string, settings: Settings): void {
    const parts = this.#acted?.parts ?? {};
    const moved = Object.entries(Object.hasOwn(parts, id) ? parts[id] : {});
    const { taken, left = [] } = Object.groupBy(moved, ([name]) =>
      Object.hasOwn(settings, name) ? 'taken' : 'left',
    );
    if (!taken) return;
    this.#acted = { parts: { ...parts, [id]: Object.fromEntries(left) } };
    this.#put(id, Object.fromEntries(taken));
  }

  #put(id: string, settings: Settings): void {
    const present = { files: this.files, description: setSettings(this.description, id, settings) };
    void this.#advance({ ...this.#history, present });
  }

  #advance(history: History, isDraft?: boolean): Promise<boolean> {
    const { description, files } = history.present;
    return this.#enter(history, { description, files: changedFiles(this.files, files), isDraft });
  }

  async #enter(history: History, edit: Edit): Promise<boolean> {
    this.#history = history;
    this.#editsUnderWay++;
    const isTaken = await this.#send(edit);
    if (isTaken) this.#accepted = history;
    if (--this.#editsUnderWay === 0) this.#history = this.#accepted;
    return isTaken;
  }

  async #send(edit: Edit): Promise<boolean> {
    const outcome = await this.#host
      .send(edit)
      .catch((error: Error) => ({ ok: false, message: error.message }) as const);
    if (!outcome.ok) this.#host.warn(outcome.message);
    return outcome.ok;
  }
}
