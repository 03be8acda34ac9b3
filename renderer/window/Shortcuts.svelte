<script lang="ts">
  import { X } from '@lucide/svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { BENCH_COMMANDS, RUN_COMMANDS, WINDOW_COMMANDS, type Commands } from './commands.ts';

  /** More keys than this are a series, and are shown as one. */
  const MOST_KEYS = 2;
  const rowsOf = (commands: Commands) =>
    Object.values(commands).flatMap(({ label, keys }) =>
      keys ? [{ label, keys: keys.length > MOST_KEYS ? [`${keys[0]}…${keys.length}`] : keys }] : [],
    );
  const SECTIONS = {
    'Running and debugging': rowsOf(RUN_COMMANDS),
    'In the editor': [
      { label: 'Complete a name', keys: ['Ctrl+Space'] },
      { label: 'Go to the definition', keys: ['F12', 'Ctrl+click'] },
      { label: 'Find and replace', keys: ['Ctrl+F'] },
      { label: 'Comment out', keys: ['Ctrl+/'] },
      { label: 'Leave by keyboard', keys: ['Escape, Tab'] },
    ],
    'The project and the window': rowsOf(WINDOW_COMMANDS),
    'With the mouse': [
      { label: 'Pan', keys: ['Drag a free spot'] },
      { label: 'Zoom, or turn a knob', keys: ['Wheel'] },
      { label: 'Settings', keys: ['Double-click a part'] },
      { label: 'Wire', keys: ['Drag from a pin'] },
      { label: 'Probe', keys: ['Right-click a pin'] },
      { label: 'Select one more', keys: ['Shift+click'] },
      { label: 'Select an area', keys: ['Shift+drag'] },
      { label: 'Load firmware', keys: ['Drop a file'] },
    ],
    'On the bench': rowsOf(BENCH_COMMANDS),
  };
</script>

<div id="shortcuts" popover role="dialog" aria-label="Keyboard shortcuts">
  <div class="head">
    <h2>Keyboard shortcuts</h2>
    <span>On a Mac, read ⌘ for Ctrl</span>
    <IconButton icon={X} label="Close" shortcut="Escape" popovertarget="shortcuts" />
  </div>
  {#each Object.entries(SECTIONS) as [title, entries] (title)}
    <section>
      <h3 class="caption">{title}</h3>
      <dl>
        {#each entries as { label, keys } (label)}
          <div>
            <dt>{label.replace('…', '')}</dt>
            <dd>
              {#each keys as key (key)}<kbd>{key}</kbd>{/each}
            </dd>
          </div>
        {/each}
      </dl>
    </section>
  {/each}
</div>

<style>
  #shortcuts {
    width: min(1060px, 100vw - 32px);
    padding: 14px 24px 8px;
    columns: 300px;
    column-gap: 40px;
    border: 1px solid var(--border-strong);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }

  .head {
    display: flex;
    gap: 12px;
    align-items: center;
    margin: 0 -8px 14px 0;
    color: var(--text-muted);
    column-span: all;
  }

  h2 {
    margin: 0 auto 0 0;
    color: var(--text);
    font-size: 16px;
    font-weight: 600;
  }

  section {
    padding-bottom: 18px;
    break-inside: avoid;
  }

  #shortcuts::backdrop {
    background: #0006;
  }

  dl {
    display: grid;
    gap: 5px;
    margin: 8px 0 0;
  }

  dl div {
    display: flex;
    gap: 12px;
    align-items: start;
    justify-content: space-between;
  }

  dd {
    display: flex;
    gap: 4px;
    margin: 0;
  }

  kbd {
    padding: 0 6px;
    border: 1px solid var(--border);
    border-radius: 4px;
    background: var(--surface-raised);
    font: var(--text-size-small) / 18px var(--font);
    white-space: nowrap;
  }
</style>
