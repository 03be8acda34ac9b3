<!-- @component A stretch of the address space, in bytes or in words. -->
<script lang="ts">
  import { ChevronDown, ChevronUp } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { hex, hexDigits } from '../../../emulator/hex.ts';
  import { LONGEST_EXPRESSION } from '../../../instruments/debugger/messages.ts';
  import type { Bench } from '../../canvas/bench.svelte.ts';
  import IconButton from '../../controls/IconButton.svelte';
  import { Asking, changesIn } from '../asking.svelte.ts';
  import Editable from '../Editable.svelte';
  import { memoryRows } from './memory-rows.ts';

  const { bench, chip }: { bench: Bench; chip: string } = $props();
  const { debug, session } = untrack(() => bench);

  const PAGE_BYTES = 256;
  let size = $state<1 | 2>(2);
  const asking = new Asking(session, () => {
    return {
      kind: 'memory',
      chip,
      frame: debug.frame,
      expression: debug.memoryAt,
      length: PAGE_BYTES,
    };
  });
  const { start, bytes, problem } = $derived(
    asking.answer ?? { start: 0, bytes: [], problem: undefined },
  );
  const rows = $derived(memoryRows(start, bytes, size));
  const isChanged = changesIn(
    () => asking.stoppedAt,
    () => new Map(bytes.map((byte, offset) => [start + offset, byte])),
  );
  const turn = (pages: number) => (debug.memoryAt = hex((start + pages * PAGE_BYTES) & 0xffff));
  const store = (address: number, typed: string) =>
    debug.assign(
      `${size === 1 ? 'byte' : 'word'}(${hex(address)})`,
      /^[\da-f]+$/i.test(typed) ? `0x${typed}` : typed,
    );
</script>

<div class="debug-bar">
  <input
    aria-label="Address"
    placeholder="An address or a name, such as 0x1100 or SP"
    spellcheck="false"
    maxlength={LONGEST_EXPRESSION}
    aria-invalid={!!problem}
    value={debug.memoryAt}
    onchange={({ currentTarget }) => (debug.memoryAt = currentTarget.value)}
  />
  <select aria-label="Show as" bind:value={size}>
    <option value={2}>Words</option>
    <option value={1}>Bytes</option>
  </select>
  <IconButton icon={ChevronUp} label="Lower addresses" onclick={() => turn(-1)} />
  <IconButton icon={ChevronDown} label="Higher addresses" onclick={() => turn(1)} />
</div>
{#if problem}<p class="debug-note">{problem}</p>{/if}
<ul class="debug-list">
  {#each rows as { address, cells, text } (address)}
    <li>
      <span class="muted">{hexDigits(address, 4)}</span>
      <span class="cells">
        {#each cells as { at, value } (at)}
          <Editable
            label={hex(at)}
            text={value === undefined ? '--'.repeat(size) : hexDigits(value, 2 * size)}
            isChanged={isChanged(at) || isChanged(at + size - 1)}
            onenter={value === undefined ? undefined : (typed) => store(at, typed)}
          />
        {/each}
      </span>
      <span class="text muted wide">{text}</span>
    </li>
  {/each}
</ul>

<style>
  .cells {
    display: flex;
  }

  .cells > :global(span) {
    color: var(--border-strong);
  }

  .text {
    font-size: var(--text-size-small);
    white-space: pre;
  }
</style>
