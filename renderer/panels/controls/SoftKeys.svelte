<!-- @component A column of buttons beside a screen, for what the screen shows. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div role="group" aria-label="Beside the screen">{@render children()}</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
    width: 40px;
    padding: 4px 3px;
    overflow: hidden auto;
    border-left: 1px solid var(--border);
    scrollbar-width: none;
  }

  div > :global(button) {
    width: auto;
  }

  div > :global([role='group']) {
    flex: none;
    flex-direction: column;
    margin-bottom: 4px;
    font-size: var(--text-size-small);
    --segment-padding: 0;
  }
</style>
