<!-- @component A project, an example or a lab on the start screen. All of it is one button. -->
<script lang="ts">
  import { FileX } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import type { Description } from '../../projects/description/description.ts';
  import type { Thumbnails } from './thumbnails.ts';

  interface Props {
    title: string;
    detail: string;
    /** Without one, the card shows the `problem`. */
    description?: Description;
    problem?: string;
    tooltip?: string;
    badge?: string;
    thumbnails: Thumbnails;
    onopen: () => void;
    /** Takes the title's place. */
    editing?: Snippet;
    buttons?: Snippet;
  }

  const { title, detail, description, problem, tooltip, badge, ...parts }: Props = $props();

  let isInSight = $state(false);

  function watch(card: Element) {
    const observer = new IntersectionObserver((entries) => {
      isInSight ||= entries.some(({ isIntersecting }) => isIntersecting);
    });
    observer.observe(card);
    return () => observer.disconnect();
  }
</script>

<li aria-label={title} {@attach watch}>
  <div class="picture">
    {#if !description}
      <FileX size={20} />
      <p>{problem}</p>
    {:else if isInSight}
      {#await parts.thumbnails.of(description) then src}<img {src} alt="" />{/await}
    {/if}
    {#if badge}<mark>{badge}</mark>{/if}
  </div>
  <div class="words">
    {#if parts.editing}
      <div class="above">{@render parts.editing()}</div>
    {:else}
      <button class="open" title={tooltip ?? title} onclick={parts.onopen}>{title}</button>
    {/if}
    <small>{detail}</small>
  </div>
  <div class="above buttons">{@render parts.buttons?.()}</div>
</li>

<style>
  li {
    position: relative;
    display: grid;
    grid-template: 124px auto / minmax(0, 1fr) auto;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface);
  }

  li:hover {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }

  .picture {
    display: grid;
    grid-column: span 2;
    place-content: center;
    justify-items: center;
    overflow: hidden;
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
    color: var(--danger);
  }

  img {
    position: absolute;
    width: 100%;
    height: 123px;
    inset: 0;
    object-fit: scale-down;
  }

  p {
    margin: 4px 10px 0;
    color: var(--text-muted);
    font-size: var(--text-size-small);
    text-align: center;
    overflow-wrap: anywhere;
  }

  mark {
    position: absolute;
    top: 8px;
    right: 8px;
    padding: 1px 8px;
    border-radius: 9px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: var(--text-size-small);
    font-weight: 600;
  }

  .words {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 4px 6px 9px 12px;
  }

  .open,
  small {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .open {
    display: block;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    font-weight: 600;
    text-align: left;
  }

  li:has(.open:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  .open::after {
    position: absolute;
    inset: 0;
    content: '';
  }

  small {
    color: var(--text-muted);
    font-size: 12px;
  }

  .above {
    z-index: 1;
  }

  .buttons {
    align-self: center;
    margin-right: 6px;
  }
</style>
