<!-- @component A titled block of a side tab, with buttons beside its title. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    summary?: string;
    buttons?: Snippet;
    children?: Snippet;
  }

  const { title, summary, buttons, children }: Props = $props();
</script>

<section aria-label={title}>
  <header>
    <h2>{title}</h2>
    {@render buttons?.()}
  </header>
  {#if summary}<p>{summary}</p>{/if}
  {@render children?.()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 600px);
    gap: 6px;
    padding: 8px 13px 14px;
    border-bottom: 1px solid var(--border);
  }

  section:last-child {
    border: 0;
  }

  header {
    display: flex;
    align-items: center;
    min-height: var(--control-height);
  }

  h2 {
    flex: 1;
    margin: 0;
    font-size: var(--text-size);
    font-weight: 600;
  }

  p {
    margin: -6px 0 4px;
    color: var(--text-muted);
    font-size: 12px;
  }
</style>
