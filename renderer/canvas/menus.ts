/** What a right-click on the bench offers. */

import { terminalsOf } from '../../instruments/parts/declaration.ts';
import type { MenuEntry } from '../controls/menu.ts';
import type { Editor } from '../editing/editor.svelte.ts';
import { declarationOf, endAt, neighbors, partOf, RAILS } from '../editing/ends.ts';
import { remove, wireItem } from '../editing/items.ts';
import { clippedTo, instrumentsAtHand, isLead, type Instrument } from '../editing/probes.ts';
import { clipLead } from '../editing/signals.ts';
import { connect, disconnect } from '../editing/wires.ts';
import { chooseFiles } from '../session/files.ts';
import { COMMANDS, menuAction } from '../window/commands.ts';
import type { Bench } from './bench.svelte.ts';
import type { Vector } from './geometry.ts';
import { anchorOf, type Hit } from './schematic/hits.ts';
import { signalEntries } from './signal-menu.ts';
import { JUNCTION_TOOL, LABEL_TOOL, NOTE_TOOL } from './tools.ts';

const PORT_WIDTH = 8;

function rowLabel({ declaration, part }: Instrument, all: readonly Instrument[]): string {
  const isOneOfMany = all.filter((other) => other.declaration === declaration).length > 1;
  return isOneOfMany ? `${declaration.title} ${part.id}` : declaration.title;
}

function probe(
  bench: Bench,
  { part }: Instrument,
  leads: readonly string[],
  ends: readonly (string | null)[],
): void {
  const { editor } = bench;
  const isNew = !editor.description.parts.some(({ id }) => id === part.id);
  editor.change(
    ends.reduce(
      (built, end, index) => clipLead(built, editor.catalog, part, leads[index], end),
      editor.description,
    ),
  );
  if (isNew) bench.camera.fit();
  bench.showPanel?.(part.id);
}

/** A row of channels for each instrument. Choosing the channel that is there takes it off. */
function probeRows(bench: Bench, end: string): MenuEntry[] {
  const { editor } = bench;
  const instruments = instrumentsAtHand(editor.description, editor.catalog);
  return instruments
    .filter(({ part }) => part.id !== partOf(end))
    .map((instrument) => ({
      label: rowLabel(instrument, instruments),
      choices: instrument.leads.map((lead) => {
        const now = clippedTo(editor.description, instrument.part, lead);
        return {
          label: lead.toUpperCase(),
          color: editor.look.leadInk(instrument.part.type, lead),
          isChosen: now === end,
          note: now && `Now on ${now}`,
          run: () => probe(bench, instrument, [lead], [now === end ? null : end]),
        };
      }),
    }));
}

/** A whole port goes to eight channels of an instrument that has as many. */
function portRows(bench: Bench, ends: readonly string[]): MenuEntry[] {
  const { editor } = bench;
  const instruments = instrumentsAtHand(editor.description, editor.catalog);
  return instruments
    .filter(({ leads }) => leads.length >= PORT_WIDTH)
    .map((instrument) => ({
      label: rowLabel(instrument, instruments),
      choices: Array.from(
        { length: Math.floor(instrument.leads.length / PORT_WIDTH) },
        (_, bank) => {
          const leads = instrument.leads.slice(bank * PORT_WIDTH, bank * PORT_WIDTH + ends.length);
          const isChosen = leads.every(
            (lead, bit) => clippedTo(editor.description, instrument.part, lead) === ends[bit],
          );
          const targets = isChosen ? ends.map(() => null) : ends;
          return {
            label: `${leads[0]}–${leads.at(-1)}`.toUpperCase(),
            isChosen,
            run: () => probe(bench, instrument, leads, targets),
          };
        },
      ),
    }));
}

/** `port` is such as `u1:P1`. It gives nothing for anything else. */
function portEntries(bench: Bench, port: string): MenuEntry[] {
  const { editor } = bench;
  const chip = editor.description.parts.find(
    ({ id, type }) => type === 'msp430' && id === partOf(port),
  );
  const terminals = chip ? terminalsOf(declarationOf(editor.catalog, chip), chip.settings) : [];
  const ends = terminals
    .map(({ name }) => endAt(chip?.id ?? '', name))
    .filter((end) => end.startsWith(`${port}.`));
  return ends.length > 0
    ? [{ heading: `All of ${port}` }, ...portRows(bench, ends.sort()), 'divider']
    : [];
}

function tieRow(editor: Editor, end: string): MenuEntry {
  const labels = editor.description.nets.filter(({ at }) => !at).map(({ name }) => name);
  return {
    label: 'Tie to',
    choices: [...RAILS, ...labels].map((net) => {
      const isChosen = neighbors(editor.description.wires, end).includes(net);
      const run = () =>
        editor.change(
          isChosen
            ? remove(editor.description, [wireItem([end, net])])
            : connect(editor.description, end, net),
        );
      return { label: net, isChosen, run };
    }),
  };
}

export function terminalMenu(bench: Bench, end: string): MenuEntry[] {
  const { editor, gestures } = bench;
  const hit: Hit = { kind: 'pin', anchor: { x: 0, y: 0, end } };
  return [
    { heading: end },
    tieRow(editor, end),
    ...probeRows(bench, end),
    'divider',
    ...portEntries(bench, end.replace(/\.\d$/, '')),
    { label: 'Add a net label', run: () => gestures.use(LABEL_TOOL, undefined, hit) },
    {
      label: 'Disconnect',
      isDisabled: neighbors(editor.description.wires, end).length === 0,
      run: () => editor.change(disconnect(editor.description, end)),
    },
  ];
}

export function menuAt(bench: Bench, point: Vector, hit: Hit | undefined): MenuEntry[] {
  const { editor, gestures, session } = bench;
  const actions = (...names: (keyof typeof COMMANDS)[]) =>
    names.map((name) => menuAction(COMMANDS[name], bench));
  if (!hit) {
    return [
      { ...menuAction(COMMANDS.paste, bench), run: () => bench.paste(point) },
      { label: 'Add a note', run: () => gestures.use(NOTE_TOOL, point) },
      'divider',
      ...actions('selectAll', 'fit', 'tidy'),
      'divider',
      ...actions('exportPng', 'exportSvg'),
    ];
  }
  const end = anchorOf(hit)?.end;
  if (end && hit.kind === 'junction') {
    return [
      ...terminalMenu(bench, end),
      { label: 'Start a wire', run: () => gestures.startWire(end) },
      ...actions('remove'),
    ];
  }
  if (end) return terminalMenu(bench, end);
  if (hit.kind === 'wire') {
    const probed =
      hit.wire.find((other) => !isLead(editor.description, editor.catalog, other)) ?? hit.wire[0];
    return [
      { heading: hit.wire.join(' – ') },
      ...probeRows(bench, probed),
      'divider',
      { label: 'Add a junction', run: () => gestures.use(JUNCTION_TOOL, point, hit) },
      { label: 'Replace with net labels', run: () => gestures.use(LABEL_TOOL, point, hit) },
      ...actions('remove'),
    ];
  }
  if (hit.kind !== 'part')
    return hit.kind === 'note' ? actions('cut', 'copy', 'remove') : actions('remove');
  const { id, type } = hit.part;
  const load = {
    label: 'Load firmware…',
    run: async () => session.receive(await chooseFiles(), id),
  };
  return [
    ...(hit.control?.kind === 'fold'
      ? portEntries(bench, endAt(id, hit.control.group))
      : signalEntries(bench, hit.part)),
    { label: 'Settings', run: () => bench.showSettings(hit.item) },
    ...(type === 'msp430' ? [load] : []),
    ...actions('rotate', 'cut', 'copy', 'remove'),
  ];
}
