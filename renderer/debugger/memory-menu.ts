/** What can be done with a variable or a register. */

import { hex } from '../../emulator/hex.ts';
import type { Bench } from '../canvas/bench.svelte.ts';
import type { MenuEntry } from '../controls/menu.ts';
import { endAt } from '../editing/ends.ts';
import { clippedTo, instrumentsAtHand } from '../editing/probes.ts';
import { clipLead } from '../editing/signals.ts';
import { leadColor } from '../panels/channel-colors.ts';
import { theme } from '../theme/theme.svelte.ts';
import { withTarget } from './breakpoint-list.ts';

export interface Subject {
  readonly expression: string;
  /** Undefined for what lies in a register of the CPU, or nowhere. */
  readonly address?: number;
  /** Its name means nothing outside the present frame. */
  readonly isLocal?: boolean;
  readonly signal?: string;
}

function scopeEntries(bench: Bench, end: string): MenuEntry[] {
  const { editor } = bench;
  const { description, catalog } = editor;
  return instrumentsAtHand(description, catalog)
    .filter(({ part }) => part.type === 'oscilloscope')
    .map(({ part, leads }) => ({
      label: `Show on ${part.id}`,
      choices: leads.map((lead) => {
        const present = clippedTo(description, part, lead);
        return {
          label: lead.toUpperCase(),
          color: leadColor(part.type, lead, theme.current),
          isChosen: present === end,
          note: present && `Now on ${present}`,
          run() {
            editor.change(clipLead(description, catalog, part, lead, present === end ? null : end));
            bench.showPanel?.(part.id);
          },
        };
      }),
    }));
}

export function memoryMenu(bench: Bench, { expression, address, isLocal, signal }: Subject) {
  const { debug } = bench;
  const { chip = '' } = debug;
  const target = isLocal ? hex(address ?? 0) : expression;
  const action = (label: string, run: () => unknown) => ({
    label,
    run,
    isDisabled: address === undefined,
  });
  const stopOn = (on: 'write' | 'read') => () => {
    debug.setBreakpoints(withTarget(debug.breakpoints, chip, on, target));
    bench.session.notices.tell(`The bench will stop at each ${on} of ${expression}.`);
  };
  const entries: MenuEntry[] = [
    action('Go back to its last write', () => debug.backToWrite(expression)),
    action('Stop when it is written', stopOn('write')),
    action('Stop when it is read', stopOn('read')),
    action('Show in memory', () => {
      debug.memoryAt = hex(address ?? 0);
      debug.show('memory');
    }),
  ];
  return signal ? [...entries, ...scopeEntries(bench, endAt(chip, signal))] : entries;
}
