<script lang="ts">
  import type { Bench } from '../canvas/bench.svelte.ts';
  import { openTabOf, SIDE_TABS } from './tabs.ts';

  const { bench }: { bench: Bench } = $props();

  const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
  const open = $derived(openTabOf(bench));

  function onkeydown({ key }: KeyboardEvent) {
    const next =
      STEPS[key] && SIDE_TABS.at((SIDE_TABS.indexOf(open) + STEPS[key]) % SIDE_TABS.length);
    if (!next) return;
    bench.editor.arrange({ sideTab: next.id });
    document.getElementById(`tab-${next.id}`)?.focus();
  }
</script>

<div class="side">
  <div role="tablist">
    {#each SIDE_TABS as tab, index (tab.id)}
      {@const count = tab.count?.(bench)}
      <button
        id="tab-{tab.id}"
        role="tab"
        title="{tab.title} (Ctrl+{index + 1})"
        aria-selected={tab === open}
        tabindex={tab === open ? 0 : -1}
        onclick={() => bench.editor.arrange({ sideTab: tab.id })}
        {onkeydown}
      >
        <tab.icon size={15} />
        <span class="title">{tab.title}</span>
        {#if count}<span class="count">{count}</span>{/if}
      </button>
    {/each}
  </div>
  <div role="tabpanel" tabindex="0" aria-labelledby="tab-{open.id}"><open.content {bench} /></div>
</div>

<style>
  .side {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  [role='tablist'] {
    display: flex;
    padding: 0 4px;
    container-type: inline-size;
    box-shadow: inset 0 -1px var(--border);
  }

  button {
    gap: 4px;
    height: 32px;
    padding: 0 9px;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
  }

  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }

  button > :global(svg) {
    display: none;
  }

  @container (width < 462px) {
    button {
      flex: auto;
      padding: 0 4px;
    }

    [aria-selected='false'] > :global(svg) {
      display: block;
    }

    /* Out of sight, and still the tab's spoken name. */
    [aria-selected='false'] > .title {
      position: absolute;
      clip-path: inset(50%);
    }
  }

  .count {
    min-width: 16px;
    padding: 0 4px;
    border-radius: 8px;
    background: var(--warning);
    color: var(--surface);
    font-size: var(--text-size-small);
    font-weight: 700;
    line-height: 16px;
  }

  [role='tabpanel'] {
    overflow-y: auto;
    contain: strict;
    --label-width: clamp(104px, 32%, 180px);
  }
</style>
