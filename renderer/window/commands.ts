/** Every command once, for the keys, the menus and the list of shortcuts. */

import { flushSync } from 'svelte';
import type { Bench } from '../canvas/bench.svelte.ts';
import type { MenuAction } from '../controls/menu.ts';
import type { Point } from '../../projects/description/description.ts';
import { DEBUG_COMMANDS } from '../debugger/commands.ts';
import { EXERCISE_COMMANDS } from '../exercise/commands.ts';
import { PROJECT_COMMANDS } from '../projects/commands.ts';
import { chooseFiles } from '../session/files.ts';

export interface WindowCommand {
  readonly label: string;
  /** Such as `Ctrl+Shift+Z`. Ctrl stands for the Command key too. The first is the one shown. */
  readonly keys?: readonly string[];
  /** Its keys work wherever the focus is, but for text fields. Others need it on the bench. */
  readonly isGlobal?: boolean;
  isEnabled?(bench: Bench): boolean;
  /** `key` is the one of its keys that was pressed, if any was. */
  run(bench: Bench, key?: string): unknown;
}

export type Commands = Record<string, WindowCommand>;

const ZOOM_STEP = 1.25;

function onSelection(label: string, keys: string[], run: WindowCommand['run']): WindowCommand {
  return { label, keys, isEnabled: (bench) => bench.hasSelection, run };
}

function nudge(way: string, by: Point): WindowCommand {
  return onSelection(`Move ${way.toLowerCase()}`, [way], (bench) => bench.nudge(by));
}

export const RUN_COMMANDS = {
  runOrPause: {
    label: 'Run or pause',
    keys: ['Space', 'F8'],
    isGlobal: true,
    run: ({ session, code }) =>
      session.frame?.isRunning ? session.command({ kind: 'pause' }) : code.run(),
  },
  buildAndRun: {
    label: 'Build and run',
    keys: ['Ctrl+Enter', 'F7'],
    isGlobal: true,
    isEnabled: ({ code }) => code.built.length > 0,
    run: ({ code }) => code.buildAndRun(),
  },
  step: {
    label: 'Step one instruction',
    keys: ['Ctrl+F11'],
    isGlobal: true,
    run: ({ session, debug }) => session.command({ kind: 'step', chip: debug.chip }),
  },
  reset: {
    label: 'Reset',
    keys: ['Shift+F8'],
    isGlobal: true,
    run: ({ session }) => session.command({ kind: 'reset' }),
  },
  ...DEBUG_COMMANDS,
} satisfies Commands;

export const WINDOW_COMMANDS = {
  undo: {
    label: 'Undo',
    keys: ['Ctrl+Z'],
    isGlobal: true,
    isEnabled: ({ editor }) => editor.canUndo,
    run: ({ editor }) => editor.undo(),
  },
  redo: {
    label: 'Redo',
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    isGlobal: true,
    isEnabled: ({ editor }) => editor.canRedo,
    run: ({ editor }) => editor.redo(),
  },
  ...PROJECT_COMMANDS,
  ...EXERCISE_COMMANDS,
  newProject: { label: 'New project', run: ({ session }) => session.newProject(null) },
  open: {
    label: 'Open a project or firmware…',
    keys: ['Ctrl+O'],
    isGlobal: true,
    run: async ({ session }) => session.receive(await chooseFiles()),
  },
  saveCopy: {
    label: 'Save a copy…',
    keys: ['Ctrl+S'],
    isGlobal: true,
    run: ({ session }) => session.saveCopy(),
  },
  exportPng: { label: 'Export the bench as PNG…', run: (bench) => bench.exportAs('png') },
  exportSvg: { label: 'Export the bench as SVG…', run: (bench) => bench.exportAs('svg') },
  search: {
    label: 'Search the parts',
    keys: ['/'],
    isGlobal: true,
    run({ editor, exercise }) {
      if (exercise.isPinned) flushSync(() => editor.arrange({ isExercisePinned: false }));
      document.getElementById('part-search')?.focus();
    },
  },
  sideTab: {
    label: 'Go to a tab on the right',
    keys: Array.from({ length: 7 }, (_, index) => `Ctrl+${index + 1}`),
    isGlobal: true,
    run(_bench, key = '1') {
      const tabs = document.querySelectorAll<HTMLElement>('#side [id^=tab-]');
      const tab = tabs[Number(key.at(-1)) - 1];
      tab.click();
      tab.focus();
    },
  },
  shortcuts: {
    label: 'Keyboard shortcuts',
    keys: ['?'],
    isGlobal: true,
    run: () => document.getElementById('shortcuts')?.togglePopover(),
  },
} satisfies Commands;

export const BENCH_COMMANDS = {
  selectAll: { label: 'Select all', keys: ['Ctrl+A'], run: (bench) => bench.selectAll() },
  cut: onSelection('Cut', ['Ctrl+X'], (bench) => {
    bench.copy();
    bench.remove();
  }),
  copy: onSelection('Copy', ['Ctrl+C'], (bench) => bench.copy()),
  paste: {
    label: 'Paste',
    keys: ['Ctrl+V'],
    isEnabled: (bench) => bench.canPaste,
    run: (bench) => bench.paste(),
  },
  remove: onSelection('Delete', ['Delete', 'Backspace'], (bench) => bench.remove()),
  rotate: onSelection('Rotate', ['R'], (bench) => bench.rotate()),
  left: nudge('Left', [-1, 0]),
  right: nudge('Right', [1, 0]),
  up: nudge('Up', [0, -1]),
  down: nudge('Down', [0, 1]),
  cancel: {
    label: 'Cancel, or select nothing',
    keys: ['Escape'],
    run({ gestures, editor }) {
      if (gestures.gesture) gestures.cancel();
      else editor.selection = [];
    },
  },
  fit: { label: 'Fit to view', keys: ['F'], run: ({ camera }) => camera.fit() },
  zoomIn: { label: 'Zoom in', keys: ['+', '='], run: ({ camera }) => camera.zoomBy(ZOOM_STEP) },
  zoomOut: { label: 'Zoom out', keys: ['-'], run: ({ camera }) => camera.zoomBy(1 / ZOOM_STEP) },
  tidy: { label: 'Tidy the layout', keys: ['Shift+T'], run: (bench) => bench.tidy() },
} satisfies Commands;

export const COMMANDS = { ...RUN_COMMANDS, ...WINDOW_COMMANDS, ...BENCH_COMMANDS };

export function menuAction(command: WindowCommand, bench: Bench): MenuAction {
  return {
    label: command.label,
    shortcut: command.keys?.[0],
    isDisabled: command.isEnabled?.(bench) === false,
    run: () => command.run(bench),
  };
}

type Keystroke = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** Where the focus is: on the bench or nowhere, on a button or the like, or where one types. */
export type Focus = 'bench' | 'control' | 'text';

export function nameOf({ key, ctrlKey, metaKey, shiftKey, altKey }: Keystroke): string {
  const name =
    key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key.replace('Arrow', '');
  // Whether a sign needs Shift depends on the keyboard.
  const isShifted = shiftKey && /^[a-z]/i.test(name);
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${isShifted ? 'Shift+' : ''}${name}`;
}

export function commandFor(stroke: Keystroke, focus: Focus): WindowCommand | undefined {
  const keys = nameOf(stroke);
  const command = Object.values<WindowCommand>(COMMANDS).find((candidate) =>
    candidate.keys?.includes(keys),
  );
  if (focus === 'bench') return command;
  const belongsToFocus =
    focus === 'text' ? !/F\d+$|^Ctrl\+([OSPHJ\d]|Enter)$/.test(keys) : keys === 'Space';
  return command?.isGlobal && !belongsToFocus ? command : undefined;
}
