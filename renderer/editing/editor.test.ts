import { expect, test, vi } from 'vitest';
import { editorOn } from '../../tests/support/bench-drawing.ts';
import { findPart } from './ends.ts';

const BENCH = {
  parts: [
    { id: 'u1', type: 'msp430' },
    { id: 'pot', type: 'potentiometer', position: 0.25 },
    { id: 'gen', type: 'function-generator', frequency: 100 },
  ],
  wires: [
    ['pot:wiper', 'u1:P6.0'],
    ['gen:out', 'u1:P1.0'],
  ],
};

const settingsOf = (editor, id) => findPart(editor.description, id).settings;

test('one drag of a knob is one step to undo, and the next drag is another', () => {
  const { editor } = editorOn(BENCH);
  const [first, second] = [Symbol(), Symbol()];
  for (const position of [0.3, 0.4, 0.5]) editor.set('pot', { position }, first);
  for (const position of [0.6, 0.7]) editor.set('pot', { position }, second);
  editor.undo();
  expect(settingsOf(editor, 'pot').position).toBe(0.5);
  editor.undo();
  expect(settingsOf(editor, 'pot').position).toBe(0.25);
  expect(editor.canUndo).toBe(false);
  editor.redo();
  expect(settingsOf(editor, 'pot').position).toBe(0.5);
});

test('undo does not take away notes that were begun after the step', () => {
  const { editor } = editorOn(BENCH);
  editor.set('pot', { position: 1 });
  editor.rewrite({ name: 'notes.md', bytes: Uint8Array.of(65) });
  editor.undo();
  expect(editor.files).toEqual({ 'notes.md': Uint8Array.of(65) });
});

test('undo and redo leave the settings on a panel as they are', () => {
  const { editor } = editorOn(BENCH);
  editor.set('pot', { position: 1 });
  editor.set('gen', { frequency: 200 });
  editor.undo();
  expect(settingsOf(editor, 'pot').position).toBe(0.25);
  expect(settingsOf(editor, 'gen').frequency).toBe(200);
  editor.set('gen', { frequency: 300 });
  editor.redo();
  expect(settingsOf(editor, 'pot').position).toBe(1);
  expect(settingsOf(editor, 'gen').frequency).toBe(300);
});

test('a refused edit is explained and taken back, with its step', async () => {
  const { editor, warnings } = editorOn(BENCH);
  editor.set('pot', { position: 7 });
  await vi.waitFor(() => expect(settingsOf(editor, 'pot').position).toBe(0.25));
  expect(warnings).toEqual([expect.stringContaining('position')]);
  expect(editor.canUndo).toBe(false);
});

test('only files that change are sent, and undo brings back one that was replaced', async () => {
  const { editor, edits } = editorOn(BENCH);
  const [old, fresh, other] = [1, 2, 3].map((byte) => Uint8Array.of(byte));
  await editor.apply({ files: { 'old.hex': old, 'notes.txt': other } });
  await editor.apply({ files: { 'old.hex': null, 'new.hex': fresh } });
  editor.undo();
  expect(edits.at(-1).files).toEqual({ 'old.hex': old, 'new.hex': null });
});

test('a smaller chip loses the wires of the pins that it lacks, until undone', () => {
  const { editor } = editorOn(BENCH);
  editor.set('u1', { device: 'msp430f1121' });
  expect(editor.description.wires).toEqual([['gen:out', 'u1:P1.0']]);
  editor.undo();
  expect(editor.description.wires).toEqual(BENCH.wires);
});

test('a damaged entry of the layout costs only itself', () => {
  const layout = {
    theme: 'light',
    view: { x: 0, y: 0, zoom: 0 },
    openGroups: 7,
    sideWidth: 'wide',
  };
  expect(editorOn(BENCH, layout).editor.layout).toEqual({
    theme: 'light',
    openGroups: {},
    breakpoints: [],
    watches: [],
  });
});

test('a knob that an action has turned shows so, is not saved so, and can be turned back', () => {
  const { editor, edits } = editorOn(BENCH);
  editor.seeActed({ parts: { pot: { position: 0.9 } } });
  expect(findPart(editor.standing, 'pot').settings.position).toBe(0.9);
  expect(edits).toEqual([]);

  editor.set('pot', { position: 0.25 });
  expect(findPart(editor.standing, 'pot').settings.position).toBe(0.25);
  expect(edits.map((edit) => settingsOf(edit, 'pot').position)).toEqual([0.9, 0.25]);
});
