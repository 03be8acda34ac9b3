/** The debugger in the editor: breakpoints in the margin, and the lines that the CPU is at. */

import { RangeSet, StateEffect, StateField, type Extension, type Text } from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker, type ViewUpdate } from '@codemirror/view';
import type { CodePlace } from '../../instruments/debugger/messages.ts';
import { following, type TextContext } from '../code/text/context.svelte.ts';
import { lineOf, moved } from './breakpoint-list.ts';
import { DEBUG_TAB } from './debugging.svelte.ts';
import './marks.css';

/** A class of `marks.css`, on a line. */
interface Mark {
  readonly line: number;
  readonly kind: string;
}

class Sign extends GutterMarker {
  override readonly elementClass: string;

  constructor(kind: string) {
    super();
    this.elementClass = kind;
  }

  override eq(other: Sign): boolean {
    return other.elementClass === this.elementClass;
  }
}

function startOf(doc: Text, line: number): number {
  return doc.line(Math.max(1, Math.min(line, doc.lines))).from;
}

const setMarks = StateEffect.define<readonly Mark[]>();

const MARKS = StateField.define({
  create: () => ({ signs: RangeSet.of<Sign>([]), lines: Decoration.none }),
  update({ signs, lines }, { effects, changes, newDoc }) {
    const marks = effects.findLast((effect) => effect.is(setMarks))?.value as Mark[] | undefined;
    if (!marks) return { signs: signs.map(changes), lines: lines.map(changes) };
    const tinted = marks.filter(({ kind }) => kind.startsWith('at-'));
    const tint = ({ line, kind }: Mark) =>
      Decoration.line({ class: kind }).range(startOf(newDoc, line));
    const sign = ({ line, kind }: Mark) => new Sign(kind).range(startOf(newDoc, line));
    return {
      signs: RangeSet.of(marks.map(sign), true),
      lines: Decoration.set(tinted.map(tint), true),
    };
  },
  provide: (field) => EditorView.decorations.from(field, ({ lines }) => lines),
});

export function debugMarks({ bench: { debug, editor }, file }: TextContext): Extension {
  /** Coming back to the Code tab does not take the reader to the same stop again. */
  let shownStop: unknown;
  const lineHere = (place: CodePlace | undefined) =>
    debug.fileOf(place) === file.name ? place?.source?.line : undefined;

  function marksNow(): Mark[] {
    const { frames, frame, culprit, placed, chip = '' } = debug;
    const breakpoints = placed.map((one) => {
      const { isEnabled, condition } = one.breakpoint;
      const isLive = isEnabled && !one.status?.problem;
      const kind = `breakpoint ${isLive ? '' : 'idle'} ${condition ? 'conditional' : ''}`;
      return { line: lineOf(one, chip, file.name), kind };
    });
    return [
      ...breakpoints,
      { line: lineHere(frames.at(0)), kind: 'at-present' },
      { line: frame > 0 ? lineHere(frames.at(frame)) : undefined, kind: 'at-caller' },
      { line: lineHere(culprit), kind: 'at-culprit' },
    ].filter((mark): mark is Mark => mark.line !== undefined);
  }

  function follow({ docChanged, selectionSet, changes, state, startState }: ViewUpdate): void {
    const lineAt = (position: number) => state.doc.lineAt(position).number;
    if (selectionSet) debug.cursor = { file: file.name, line: lineAt(state.selection.main.head) };
    if (!docChanged) return;
    const lineAfter = (line: number) => {
      // It goes with the line's first word, so a new line above pushes it down.
      const { from, text } = startState.doc.lineAt(startOf(startState.doc, line));
      return lineAt(changes.mapPos(from + Math.max(0, text.search(/\S/)), 1));
    };
    debug.setBreakpoints(moved(debug.breakpoints, file.name, lineAfter));
  }

  return [
    MARKS,
    EditorView.updateListener.of(follow),
    gutter({
      class: 'debug-margin',
      markers: ({ state }) => state.field(MARKS).signs,
      renderEmptyElements: true,
      domEventHandlers: {
        mousedown({ state }, { from }) {
          debug.toggleBreakpoint({ file: file.name, line: state.doc.lineAt(from).number });
          return true;
        },
      },
    }),
    following(marksNow, (view, marks) => view.dispatch({ effects: setMarks.of(marks) })),
    following(
      () => lineHere(debug.focus) && `${lineHere(debug.focus)} ${debug.lap?.seconds}`,
      (view, focus) => {
        const isOld = focus === shownStop && editor.layout.sideTab !== DEBUG_TAB;
        shownStop = focus;
        if (!focus || isOld) return;
        const at = startOf(view.state.doc, parseInt(focus));
        view.dispatch({
          effects: EditorView.scrollIntoView(at, { yMargin: view.dom.clientHeight / 4 }),
        });
      },
    ),
  ];
}
