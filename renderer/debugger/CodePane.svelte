<!-- @component The source that the CPU is in, or else its instructions. -->
<script lang="ts">
  import type { Bench } from '../canvas/bench.svelte.ts';
  import { chooseFiles, readFiles } from '../session/files.ts';
  import Disassembly from './Disassembly.svelte';
  import { placeName } from './figures.ts';

  const { bench, chip }: { bench: Bench; chip: string } = $props();
  const { code, debug } = $derived(bench);

  let wantsSource = $state(true);
  let last: string | undefined;
  // It stays on its file while the bench runs. Stopped in code that has no source, it has none.
  let name = $derived(debug.focus ? debug.fileOf(debug.focus) : (last ?? code.file?.name));
  $effect(() => void (last = name ?? last));
  const file = $derived(wantsSource && name ? code.fileNamed(name) : undefined);

  async function addSources() {
    const chosen = await readFiles(await chooseFiles());
    const files = Object.fromEntries(chosen.map((source) => [source.name, source.bytes]));
    if (chosen.length > 0) await bench.editor.apply({ files, isDraft: true });
  }
</script>

<div class="head">
  {#if file}
    <select aria-label="Source file" bind:value={name}>
      {#each code.names as choice (choice)}<option>{choice}</option>{/each}
    </select>
  {:else if debug.focus}
    <span class="readout">{debug.focus.label}</span>
    {#if debug.focus.source}<span>{placeName(debug.focus)}</span>{/if}
    {#if debug.focus.source && !name}
      <button
        class="add"
        title="Put a copy of the image's sources in the project"
        onclick={addSources}
      >
        Add sources…
      </button>
    {/if}
  {/if}
  {#if file && code.report?.onChip === 'older'}
    <button class="stale" title="Build and run" onclick={() => code.buildAndRun()}>
      The chip runs older code
    </button>
  {/if}
  <div role="group" aria-label="Code as">
    <button
      aria-pressed={!!file}
      disabled={!name}
      title={name ? undefined : 'The project has no source for this code'}
      onclick={() => (wantsSource = true)}
    >
      Source
    </button>
    <button aria-pressed={!file} onclick={() => (wantsSource = false)}>Disassembly</button>
  </div>
</div>
<div class="text">
  {#if file}
    {#await import('../code/text/TextView.svelte') then { default: View }}<View
        {bench}
        {file}
      />{/await}
  {:else}
    <Disassembly {bench} {chip} />
  {/if}
</div>

<style>
  .head {
    display: flex;
    flex: none;
    gap: 8px;
    align-items: center;
    padding: 3px 6px;
    overflow: hidden;
    background: var(--code-paper);
    color: var(--text-muted);
    font-size: 12px;
    white-space: nowrap;
    --control-height: 20px;
  }

  span:first-child {
    margin-left: 4px;
    color: var(--text);
  }

  select {
    border-color: transparent;
    background-color: transparent;
    color: var(--text);
    field-sizing: content;
  }

  [role='group'] {
    display: flex;
    margin-left: auto;
  }

  button {
    padding: 0 6px;
    border: 0;
  }

  button:not([aria-pressed='true'], :hover:enabled) {
    background: none;
  }

  .add {
    color: var(--accent);
  }

  .stale {
    color: var(--warning);
    font-weight: 600;
  }

  .text {
    flex: 1;
    min-height: 0;
    background: var(--code-paper);
  }
</style>
