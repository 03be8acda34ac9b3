<!-- @component The handout and the goals for a student, and their editor for an instructor. -->
<script lang="ts">
  import { FileText, ListChecks, Pin, PinOff, Square } from '@lucide/svelte';
  import { tick } from 'svelte';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import IconButton from '../controls/IconButton.svelte';
  import Empty from '../window/Empty.svelte';
  import { EXERCISE_COMMANDS } from './commands.ts';
  import './content.css';
  import Drawn from './Drawn.svelte';
  import type { View } from './exercise.svelte.ts';
  import ExerciseEditor from './ExerciseEditor.svelte';
  import Goals from './Goals.svelte';
  import { renderMarkdown } from './markdown.ts';

  const { bench }: { bench: Bench } = $props();
  const { editor, exercise } = $derived(bench);
  const { check, exportReport } = EXERCISE_COMMANDS;

  const VIEWS: [View, string][] = [
    ['handout', 'Handout'],
    ['goals', 'Goals'],
    ['edit', 'Edit'],
  ];
  const hasChecks = $derived(editor.description.checks.length > 0);

  async function togglePin() {
    exercise.togglePin();
    await tick();
    // The pane was made anew on the other side, and the focus follows it.
    document.getElementById('exercise-pin')?.focus();
  }

  function keepPlace(body: HTMLElement) {
    const { view, scrolled } = exercise;
    body.scrollTop = scrolled[view];
    body.onscroll = () => (scrolled[view] = body.scrollTop);
  }
</script>

{#snippet nothing(title: string)}
  <Empty {title}>
    Open a lab from the start screen, or make this project an exercise under Edit.
  </Empty>
{/snippet}

<div class="tab">
  <header>
    <div role="group" aria-label="View of the exercise">
      {#each VIEWS as [view, title] (view)}
        <button aria-pressed={exercise.view === view} onclick={() => (exercise.view = view)}>
          {title}
        </button>
      {/each}
    </div>
    <button
      title="Save notes, circuit, code, captures and results as one HTML file"
      onclick={() => exportReport.run(bench)}
    >
      <FileText size={14} /> <span>Report</span>
    </button>
    {#if exercise.isChecking}
      <button class="run" onclick={() => exercise.stop()}><Square size={12} /> Stop</button>
    {:else}
      <button
        class="run primary"
        title="{check.label} ({check.keys[0]})"
        disabled={!hasChecks}
        onclick={() => check.run(bench)}
      >
        <ListChecks size={15} /> Check
      </button>
    {/if}
    {#if exercise.isPinned}
      <IconButton
        id="exercise-pin"
        icon={PinOff}
        label="Unpin, and show the palette"
        onclick={togglePin}
      />
    {:else}
      <button
        id="exercise-pin"
        title="Pin this on the left, to see it with the code"
        onclick={togglePin}
      >
        <Pin size={14} /> <span>Pin left</span>
      </button>
    {/if}
  </header>
  {#key exercise.view}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard scrolls it) -->
    <div class="body" tabindex="0" {@attach keepPlace}>
      {#if exercise.view === 'edit'}
        <ExerciseEditor {bench} />
      {:else if exercise.view === 'goals'}
        {#if hasChecks}<Goals {bench} />{:else}{@render nothing('No goals')}{/if}
      {:else if exercise.handout.trim()}
        <article class="prose" aria-label="Handout">
          <Drawn markup={renderMarkdown(exercise.handout, editor.files)} />
        </article>
      {:else}
        {@render nothing('No handout')}
      {/if}
    </div>
  {/key}
</div>

<style>
  .tab {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    padding: 7px 8px;
    container-type: inline-size;
    border-bottom: 1px solid var(--border);
  }

  [role='group'] {
    display: flex;
    flex: 1;
  }

  [aria-pressed='false']:not(:hover) {
    border-color: transparent;
    background: none;
    color: var(--text-muted);
  }

  @container (width < 450px) {
    /* Out of sight, and still the buttons' spoken name. */
    span {
      position: absolute;
      clip-path: inset(50%);
    }
  }

  .run {
    width: 84px;
  }

  .body {
    overflow-y: auto;
  }

  article {
    padding: 14px 16px 24px;
    font-size: 13.5px;
  }
</style>
