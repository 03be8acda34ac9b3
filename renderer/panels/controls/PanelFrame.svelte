<!-- @component The case of a front panel: a bar of controls over the screen and whatever is beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, bar, children }: { label: string; bar: Snippet; children: Snippet } = $props();
</script>

<section aria-label={label}>
  <header>{@render bar()}</header>
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: hidden;
    background: var(--surface);
    font-size: 12px;
    container: panel / inline-size;
    --control-height: 24px;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 14px;
    align-items: center;
    padding: 5px 8px;
    border-bottom: 1px solid var(--border);
  }

  header :global(.group) {
    display: flex;
    gap: 4px;
    align-items: center;
  }

  header :global(.group.last) {
    margin-left: auto;
  }

  header :global(.group > .caption) {
    margin-right: 2px;
  }

  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  @container panel (width < 1040px) {
    header {
      column-gap: 8px;
    }

    header :global(.wide-only) {
      display: none;
    }
  }
</style>
