<!-- @component A choice whose options are all in sight. Choosing the present one again counts too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ChoiceSetting } from '../../../instruments/parts/declaration.ts';
  import type { Knobs } from './knobs.svelte.ts';
  import { titleOf } from './wording.ts';

  interface Props {
    knobs: Knobs;
    name: string;
    onchoose?: (choice: string) => void;
    /** Drawn before each option's name. */
    icon?: Snippet<[choice: string]>;
  }

  const { knobs, name, onchoose, icon }: Props = $props();
  const { label, choices } = $derived(knobs.declarationOf(name) as ChoiceSetting);

  function choose(choice: string) {
    knobs.set({ [name]: choice });
    onchoose?.(choice);
  }
</script>

<div role="group" aria-label={label} title={label}>
  {#each choices as choice (choice)}
    <button
      type="button"
      aria-label={titleOf(choice)}
      aria-pressed={knobs.values[name] === choice}
      onclick={() => choose(choice)}
    >
      {@render icon?.(choice)}
      <span class:optional={icon}>{titleOf(choice)}</span>
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: inset 0 0 0 1px var(--border);
  }

  button {
    padding: 0 var(--segment-padding, 7px);
    border: 0;
  }

  button[aria-pressed='false']:not(:hover) {
    background: none;
    color: var(--text-muted);
  }

  @container panel (width < 900px) {
    .optional {
      display: none;
    }
  }
</style>
