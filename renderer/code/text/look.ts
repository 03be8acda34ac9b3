/** The editor's look. Its colours are CSS variables, so it follows the theme by itself. */

import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, tooltips } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { switching, type TextContext } from './context.svelte.ts';

const NOTHING: Extension = [];

const COLORS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--code-comment)' },
  { tag: [tags.keyword, tags.typeName, tags.bool, tags.null], color: 'var(--code-keyword)' },
  { tag: tags.processingInstruction, color: 'var(--code-directive)' },
  { tag: tags.special(tags.variableName), color: 'var(--code-register)' },
  { tag: [tags.string, tags.character, tags.escape], color: 'var(--code-string)' },
  { tag: tags.number, color: 'var(--code-number)' },
  { tag: [tags.labelName, tags.function(tags.definition(tags.variableName))], fontWeight: '700' },
]);

const underline = (color: string) => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy var(${color})`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

const TEXT = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '19px' },
  '.cm-content': { padding: '6px 0 40px' },
  '.cm-cursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-gutters': { border: '0', background: 'var(--code-paper)', color: 'var(--code-comment)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '34px', paddingRight: '6px', fontSize: '11px' },
  '.cm-activeLine': { background: 'var(--code-line)' },
  '.cm-activeLineGutter': { background: 'var(--code-line)', color: 'var(--text)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground':
    { background: 'var(--code-selection)' },
  '.cm-selectionMatch, &.cm-focused .cm-matchingBracket': { background: 'var(--accent-soft)' },
  '.cm-searchMatch': { background: 'var(--code-match)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--warning)' },
  '.cm-specialChar': { color: 'var(--danger)' },
  '.cm-register, .cm-option-register .cm-completionLabel': { color: 'var(--code-register)' },
  '.cm-constant, .cm-option-constant .cm-completionLabel': { color: 'var(--code-constant)' },
  '.cm-keyword, .cm-option-instruction .cm-completionLabel': { color: 'var(--code-keyword)' },
  '.cm-lintRange-error': underline('--danger'),
  '.cm-lintRange-warning': underline('--warning'),
});

const POP_UPS = EditorView.theme({
  '.cm-tooltip': {
    overflow: 'hidden auto',
    border: '1px solid var(--border-strong)',
    borderRadius: '8px',
    background: 'var(--surface)',
    boxShadow: 'var(--shadow)',
    font: '12px / 1.45 var(--font)',
  },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--border)' },
  '.cm-diagnostic': { maxWidth: '440px', padding: '6px 10px' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--danger)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '440px',
    maxHeight: '220px',
    fontFamily: 'var(--font-mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '0 10px', lineHeight: '22px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'inherit',
  },
  '.cm-completionLabel': { display: 'inline-block', minWidth: '10ch' },
  '.cm-completionMatchedText': { fontWeight: '700', textDecoration: 'none' },
  '.cm-completionDetail': { color: 'var(--text-muted)', font: '12px var(--font)' },
});

const SEARCH_WORDS = EditorState.phrases.of({
  next: 'Next',
  previous: 'Previous',
  'match case': 'Case',
  regexp: 'Regex',
  'by word': 'Whole word',
  replace: 'Replace',
  'replace all': 'Replace all',
});

const SEARCH = EditorView.theme({
  '.cm-panels': {
    zIndex: '1',
    borderColor: 'var(--border)',
    background: 'var(--surface-raised)',
    color: 'inherit',
  },
  '.cm-panel.cm-search': { padding: '4px 24px 4px 8px', fontSize: '12px' },
  '.cm-panel.cm-search [name=select]': { display: 'none' },
  '.cm-panel.cm-search .cm-textfield': { width: 'max(100px, 100% - 365px)' },
  '.cm-panel.cm-search label': { color: 'var(--text-muted)', fontSize: 'inherit' },
  '.cm-panel.cm-search input[type=checkbox]': { height: 'auto', verticalAlign: 'middle' },
  '.cm-panel.cm-search [name=close]': { top: '6px', fontSize: '16px' },
  '.cm-textfield, .cm-button, .cm-button:active': {
    height: '24px',
    padding: '0 7px',
    border: '1px solid var(--border-strong)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface)',
    fontSize: 'inherit',
  },
});

export function look({ bench }: TextContext): Extension {
  const wrapping = () => (bench.editor.layout.wrapsLines ? EditorView.lineWrapping : NOTHING);
  // The side clips what is in it, and help may be wider.
  const popUps = tooltips({ parent: document.body });
  return [
    syntaxHighlighting(COLORS),
    TEXT,
    POP_UPS,
    SEARCH,
    SEARCH_WORDS,
    popUps,
    switching(wrapping),
  ];
}
