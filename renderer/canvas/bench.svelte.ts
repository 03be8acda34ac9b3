/** One project's canvas, as the rest of the window works it. */

import { tick } from 'svelte';
import { Code } from '../code/code.svelte.ts';
import { Debugging } from '../debugger/debugging.svelte.ts';
import { copy, paste, type Clipping } from '../editing/clipboard.ts';
import type { Editor } from '../editing/editor.svelte.ts';
import { endAt, partOf } from '../editing/ends.ts';
import { allItems, move, partItem, placesOf, remove, rotate, type Item } from '../editing/items.ts';
import { Exercise } from '../exercise/exercise.svelte.ts';
import type { Point } from '../../projects/description/description.ts';
import { ProblemList, type ListedProblem } from '../problems/problem-list.ts';
import { saveFile } from '../session/files.ts';
import type { Session } from '../session/session.svelte.ts';
import { theme, type ThemeName } from '../theme/theme.svelte.ts';
import { Camera } from './camera.svelte.ts';
import { centerOf, grow, toGrid } from './geometry.ts';
import { Gestures } from './gestures.svelte.ts';
import type { Painter } from './paint/painter.ts';
import { toSvg } from './paint/svg.ts';
import { withoutPlaces } from './layout/auto-layout.ts';
import { liveFigures, stillFigures } from './schematic/figures.ts';
import { foldOf, placeOf } from './schematic/hits.ts';
import { figure, rect, type Figure } from './shapes.ts';

const EXPORT_MARGIN = 24;

/** It outlives a project, so that parts can be copied from one to the next. */
let clipboard = $state.raw<Clipping>();

export class Bench {
  readonly session: Session;
  readonly editor: Editor;
  readonly code: Code;
  readonly debug: Debugging;
  readonly exercise: Exercise;
  readonly gestures: Gestures;
  readonly camera: Camera;
  readonly figures: readonly Figure[];
  readonly problems: readonly ListedProblem[];
  painter = $state.raw<Painter>();
  /** Brings an instrument's panel to the front. The dock provides it. */
  showPanel?: (id: string) => void;

  constructor(session: Session) {
    const { editor } = session;
    this.session = session;
    this.editor = editor;
    this.code = new Code(session);
    this.debug = new Debugging(session, this.code);
    this.exercise = new Exercise(session);
    this.gestures = new Gestures(editor);
    this.camera = new Camera(editor.layout.view, (view) => editor.arrange({ view }));
    const problemList = new ProblemList();
    this.problems = $derived(problemList.at(session.frame));
    const still = $derived(stillFigures(this.gestures.schematic));
    this.figures = $derived([
      ...still,
      ...liveFigures(this.gestures.schematic, session.frame?.parts ?? {}, (end) =>
        session.levels.levelAt(end),
      ),
    ]);
  }

  get hasSelection(): boolean {
    const items = allItems(this.editor.description);
    return this.editor.selection.some((item) => items.includes(item));
  }

  get canPaste(): boolean {
    return !!clipboard;
  }

  selectAll(): void {
    this.editor.selection = allItems(this.editor.description);
  }

  /** Shows an item's settings, ready to type over its main value, or else its first field. */
  async showSettings(item: Item): Promise<void> {
    this.editor.selection = [item];
    this.editor.arrange({ sideTab: 'settings' });
    await tick();
    const find = (selector: string) =>
      document.querySelector<HTMLInputElement>(`#side ${selector}`);
    const field = find('.main-value input') ?? find(':is(input, textarea)');
    field?.focus();
    field?.select();
  }

  remove(): void {
    this.editor.change(remove(this.editor.description, this.editor.selection));
    this.editor.selection = [];
  }

  rotate(): void {
    this.editor.change(rotate(this.editor.description, this.editor.selection));
  }

  nudge(by: Point): void {
    this.editor.change(move(this.editor.description, this.editor.selection, by));
  }

  copy(): void {
    const clipping = copy(this.editor.description, this.editor.selection);
    if (placesOf(clipping).length > 0) clipboard = clipping;
  }

  /** Under the mouse if it is on the canvas, and else beside the original. */
  paste(point = this.gestures.pointer): void {
    if (!clipboard) return;
    const [[x, y]] = placesOf(clipboard);
    const { description, items } = paste(
      this.editor.description,
      clipboard,
      point ? toGrid(point) : [x + 2, y + 3],
    );
    this.editor.change(description);
    this.editor.selection = items;
    // The next one then lands beside this one, not on it.
    this.copy();
  }

  tidy(): void {
    this.editor.change(withoutPlaces(this.editor.description));
    this.camera.fit();
  }

  /** Selects a part and brings it, or its terminal, to the middle, unfolding the pin if need be. */
  reveal(end: string): void {
    const id = partOf(end) ?? end;
    const { schematic } = this.gestures;
    const fold = schematic.parts.map((laid) => foldOf(laid, end)).find(Boolean);
    if (fold && !schematic.anchors.has(end)) {
      this.editor.arrange({
        openGroups: { ...this.editor.layout.openGroups, [endAt(id, fold.group)]: true },
      });
    }
    const place = placeOf(this.gestures.schematic, end);
    if (place) this.camera.lookAt(centerOf(place));
    this.editor.selection = [partItem(id)];
  }

  /** With no paper behind it. */
  toSvg(inTheme: ThemeName): string {
    const area = grow(this.gestures.schematic.bounds, EXPORT_MARGIN);
    return toSvg(this.figures, area, inTheme, this.editor.description.title);
  }

  async exportAs(format: 'png' | 'svg'): Promise<void> {
    const { title } = this.editor.description;
    const area = grow(this.gestures.schematic.bounds, EXPORT_MARGIN);
    const paper = theme.current === 'light' ? '#ffffff' : 'paper';
    const figures = [figure('paper', [rect(area, 0, { fill: paper })]), ...this.figures];
    const contents =
      format === 'svg'
        ? new Blob([toSvg(figures, area, theme.current, title)], { type: 'image/svg+xml' })
        : await this.painter?.toPng(figures, area, theme.current);
    if (!contents) throw new Error('The picture could not be made. Export it as SVG instead.');
    saveFile(`${title || 'bench'}.${format}`, contents);
  }
}
