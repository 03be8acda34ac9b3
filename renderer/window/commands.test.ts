import { expect, test } from 'vitest';
import { commandFor, COMMANDS } from './commands.ts';

test('no two commands share a key', () => {
  const keys = Object.values(COMMANDS).flatMap((command) => command.keys ?? []);
  expect(new Set(keys).size).toBe(keys.length);
});

test('Command stands for Ctrl, and a sign is the same with or without Shift', () => {
  expect(commandFor({ key: 'z', metaKey: true, shiftKey: true }, 'bench')).toBe(COMMANDS.redo);
  expect(commandFor({ key: '+', shiftKey: true }, 'bench')).toBe(COMMANDS.zoomIn);
});

test('a field keeps what is typed in it, and a button its space bar', () => {
  for (const stroke of [
    { key: 'r' },
    { key: '/' },
    { key: 'Backspace' },
    { key: 'z', ctrlKey: true },
  ]) {
    expect(commandFor(stroke, 'bench')).toBeDefined();
    expect(commandFor(stroke, 'text')).toBeUndefined();
  }
  expect(commandFor({ key: ' ' }, 'control')).toBeUndefined();
  expect(commandFor({ key: 'F8' }, 'text')).toBe(COMMANDS.runOrPause);
  expect(commandFor({ key: 'p', ctrlKey: true }, 'text')).toBe(COMMANDS.startScreen);
});
