<!-- @component The instructions around the debugger's place, as they lie in memory now. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { hex, hexDigits } from '../../emulator/hex.ts';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import Empty from '../window/Empty.svelte';
  import { Asking } from './asking.svelte.ts';
  import { isAt } from './breakpoint-list.ts';
  import { lineName } from './figures.ts';

  const { bench, chip }: { bench: Bench; chip: string } = $props();
  const { debug, session } = untrack(() => bench);

  /** The listing stays where it is until the place comes this near to its end. */
  const MARGIN_ROWS = 3;
  let around = $state<number>();
  const listing = new Asking(session, () =>
    around === undefined ? undefined : { kind: 'listing', chip, address: around },
  );
  const rows = $derived(listing.answer ?? []);
  const focus = $derived(debug.focus?.address);

  $effect(() => {
    const index = untrack(() => rows).findIndex(({ address }) => address === focus);
    const isWellWithin = index >= MARGIN_ROWS && index < untrack(() => rows.length) - MARGIN_ROWS;
    if (focus !== undefined && !isWellWithin) around = focus;
  });

  const marksOf = (address: number) => ({
    'at-present': debug.frames.at(0)?.address === address,
    'at-caller': debug.frame > 0 && debug.frames.at(debug.frame)?.address === address,
    'at-culprit': debug.culprit?.address === address,
  });
</script>

{#if rows.length === 0}
  <Empty title="No instruction to show">
    Pause the bench or take a step, to see where the CPU is.
  </Empty>
{:else}
  <ol class="readout" aria-label="Disassembly">
    {#each rows as { address, words, text, cycles, label, source } (address)}
      {@const found = debug.placed.find((placed) => isAt(placed, chip, address))?.breakpoint}
      {@const idle = found?.isEnabled === false}
      {#if label}<li class="label">{label}:</li>{/if}
      <li
        class={['debug-row', marksOf(address)]}
        aria-current={debug.frames.at(0)?.address === address}
        {@attach (row) => void (address === focus && row.scrollIntoView({ block: 'nearest' }))}
      >
        <button
          class={[
            'debug-sign',
            marksOf(address),
            { breakpoint: found, idle, conditional: found?.condition },
          ]}
          aria-label="Breakpoint at {hex(address)}"
          aria-pressed={!!found}
          onclick={() => debug.toggleBreakpoint(address)}
        ></button>
        <button
          class="instruction"
          class:isCursor={debug.cursor === address}
          title={words.map((word) => hexDigits(word, 4)).join(' ')}
          onclick={() => (debug.cursor = address)}
        >
          <span class="muted">{hexDigits(address, 4)}</span>
          <span class="text">{text}</span>
          <small>{source ? lineName(source) : ''}</small>
          <small title="Cycles">{cycles}</small>
        </button>
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    height: 100%;
    margin: 0;
    padding: 0 0 57px;
    overflow: hidden auto;
    font-size: 12.5px;
    line-height: 19px;
    list-style: none;
  }

  li {
    display: flex;
    scroll-margin: 57px;
  }

  .label {
    padding-left: 28px;
    font-weight: 700;
  }

  li button,
  li button:hover {
    height: 19px;
    padding: 0;
    border: 0;
    border-radius: 0;
    background: none;
  }

  .instruction {
    flex: 1;
    gap: 14px;
    min-width: 0;
    margin-inline: 4px;
    padding-inline: 4px;
    cursor: default;
  }

  li .isCursor,
  li .isCursor:hover {
    background: var(--code-selection);
  }

  .text {
    flex: 1;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
  }

  .muted,
  small {
    color: var(--code-comment);
    font-size: var(--text-size-small);
  }
</style>
