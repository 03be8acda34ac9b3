<!-- @component One field of a register. A click flips a bit, or offers a wider field's values. -->
<script lang="ts">
  import type { FieldView } from '../../../instruments/debugger/messages.ts';
  import Editable from '../Editable.svelte';

  interface Props {
    field: FieldView;
    /** The register's name. */
    of: string;
    isChanged: boolean;
    /** Left out if it can only be read. */
    onset?: (value: string) => unknown;
  }

  const { field, of, isChanged, onset }: Props = $props();
  const { name, summary, width, value, choices } = $derived(field);
  const label = $derived(`${of}.${name}`);
</script>

{#if width === 1}
  <button
    class="chip"
    class:isChanged
    aria-label={label}
    aria-pressed={value === 1}
    title="{name} is {value}. {summary}"
    disabled={!onset}
    onclick={() => onset?.(String(1 - value))}
  >
    {name}
  </button>
{:else}
  <span class="chip" class:isChanged title={summary}>
    {name}
    {#if choices.length > 0}
      <select
        aria-label={label}
        disabled={!onset}
        bind:value={() => value, (it) => onset?.(String(it))}
      >
        {#each choices as choice, code (code)}<option value={code}>{code}: {choice}</option>{/each}
      </select>
    {:else}
      <Editable {label} text={String(value)} onenter={onset} />
    {/if}
  </span>
{/if}

<style>
  .chip {
    display: inline-flex;
    gap: 2px;
    align-items: center;
    max-width: 100%;
    height: 20px;
    padding: 0 6px;
    border: 1px solid var(--border);
    border-radius: 4px;
    background: none;
    color: var(--text-muted);
    font: var(--text-size-small) var(--font-mono);
    opacity: 1;
  }

  span.chip {
    padding-right: 1px;
  }

  .chip > :global(*) {
    height: 18px;
    color: var(--text);
  }

  .chip[aria-pressed='true'] {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }

  .isChanged {
    outline: 2px solid var(--warning);
    outline-offset: -1px;
  }

  select {
    border: 0;
    background-color: var(--surface);
    field-sizing: content;
    opacity: 1;
  }
</style>
