<!-- @component A button that opens a small sheet of further controls beside itself. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLButtonAttributes, 'children'> {
    label: string;
    /** What the button shows. Without it, the button is an invisible cover for part of a plot. */
    face?: Snippet;
    /** Gets the function that closes the sheet. */
    children: Snippet<[close: () => void]>;
  }

  const GAP = 4;

  const { label, face, children, ...attributes }: Props = $props();
  const id = $props.id();
  let button: HTMLButtonElement;
  let sheet: HTMLDivElement;
  let isOpen = $state(false);

  /** Panels lie at the bottom of the window, so a sheet opens towards the side with more room. */
  function place({ newState }: ToggleEvent) {
    isOpen = newState === 'open';
    const { top, bottom, left, right } = button.getBoundingClientRect();
    const opensUp = top > innerHeight - bottom;
    const opensLeft = left > innerWidth - right;
    Object.assign(sheet.style, {
      top: opensUp ? 'auto' : `${bottom + GAP}px`,
      bottom: opensUp ? `${innerHeight - top + GAP}px` : 'auto',
      left: opensLeft ? 'auto' : `${left}px`,
      right: opensLeft ? `${innerWidth - right}px` : 'auto',
      maxHeight: `${Math.max(top, innerHeight - bottom) - 2 * GAP}px`,
    });
  }
</script>

<button
  type="button"
  bind:this={button}
  class:cover={!face}
  class:open={isOpen}
  popovertarget={id}
  aria-label={label}
  title={label}
  {...attributes}
>
  {@render face?.()}
</button>
<div {id} popover role="dialog" aria-label={label} bind:this={sheet} onbeforetoggle={place}>
  {#if isOpen}
    <h2 class="caption">{label}</h2>
    {@render children(() => sheet.hidePopover())}
  {/if}
</div>

<style>
  button {
    flex: none;
    gap: 4px;
    padding: 0 5px;
    border-color: transparent;
    background: none;
    color: var(--text-muted);
  }

  button:hover:enabled,
  button.open {
    background: var(--surface-hover);
    color: var(--text);
  }

  button.cover {
    position: absolute;
  }

  button.cover:is(:hover, .open) {
    background: var(--accent-soft);
  }

  div {
    min-width: 250px;
    margin: 0;
    padding: 10px 12px 12px;
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    cursor: auto;
  }

  div:popover-open {
    display: grid;
    gap: 6px;
  }

  h2 {
    margin-bottom: 2px;
  }
</style>
