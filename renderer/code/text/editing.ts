/** Typing, selecting, searching and undoing. Every change is saved as it is made. */

import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
} from '@codemirror/commands';
import { bracketMatching, getIndentUnit, indentOnInput } from '@codemirror/language';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { countColumn, EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { hex } from '../../../emulator/hex.ts';
import { RAW_BYTE, rawByteOf } from '../../../projects/text/editable-text.ts';
import type { TextContext } from './context.svelte.ts';
import { steadyClick } from './steady-click.ts';

/** In the middle of a line it moves to the next column, as assembly is laid out. */
function tab(view: EditorView): boolean {
  const { state } = view;
  const { empty, head } = state.selection.main;
  if (!empty) return indentMore(view);
  const line = state.doc.lineAt(head);
  const unit = getIndentUnit(state);
  const column = countColumn(line.text, state.tabSize, head - line.from);
  const blanks = state.replaceSelection(' '.repeat(unit - (column % unit)));
  view.dispatch(blanks, { scrollIntoView: true, userEvent: 'input' });
  return true;
}

function unprintable(code: number, description: string | null, sign: string): HTMLElement {
  const character = String.fromCodePoint(code);
  const title = RAW_BYTE.test(character)
    ? `The byte ${hex(rawByteOf(character), 2)} is no character in this file's encoding. It is kept`
    : description;
  return Object.assign(document.createElement('span'), {
    className: 'cm-specialChar',
    textContent: sign,
    title,
  });
}

export function editing({ bench, file }: TextContext): Extension {
  const reassure = () => {
    bench.session.notices.tell('Sources are saved as you type. Ctrl+Enter puts them on the chip.');
    return true;
  };
  return [
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) bench.code.write(file, state.doc.toString());
    }),
    keymap.of([
      { key: 'Tab', run: tab, shift: indentLess },
      { key: 'Mod-s', run: reassure },
      // That one is the window's, for Build and run.
      ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
      ...searchKeymap,
      ...historyKeymap,
    ]),
    // The window loads a dropped file, so it is not pasted too.
    EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
    EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
    EditorState.allowMultipleSelections.of(true),
    EditorView.clickAddsSelectionRange.of(({ altKey }) => altKey),
    steadyClick,
    history(),
    search({ top: true }),
    lineNumbers(),
    drawSelection(),
    indentOnInput(),
    bracketMatching(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSelectionMatches({ minSelectionLength: 2 }),
    highlightSpecialChars({ addSpecialChars: RAW_BYTE, render: unprintable }),
  ];
}
