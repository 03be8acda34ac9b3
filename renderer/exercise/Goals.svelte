<!-- @component Each goal with its result. One that failed lies open, showing its trace. -->
<script lang="ts">
  import { ChevronRight } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { goalOf, measuredOf, subjectOf } from '../../projects/checks/wording.ts';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import '../code/code.css';
  import Drawn from './Drawn.svelte';
  import RunStatus from './RunStatus.svelte';
  import { tracePicture } from './trace-picture.ts';
  import Verdict from './Verdict.svelte';

  const props: { bench: Bench } = $props();
  const bench = untrack(() => props.bench);
  const { editor, exercise } = bench;
  const diagnostics = $derived(exercise.attempt?.run?.diagnostics ?? []);
  bench.code.keepInspecting();
</script>

<header><RunStatus {bench} /></header>
{#if exercise.attempt?.run && bench.code.report?.onChip === 'older'}
  <div class="code-banner">
    <p>The bench itself still runs older code.</p>
    <button onclick={() => bench.code.buildAndRun()}>Build and run</button>
  </div>
{/if}
{#each editor.description.checks as check, index (index)}
  {@const result = exercise.resultOf(check)}
  <details
    aria-label={check.name}
    open={result?.passed === false}
    class:stale={result && (exercise.isStale || exercise.isChecking)}
  >
    <summary>
      <Verdict passed={result?.passed} />
      <b>{check.name}</b>
      <ChevronRight size={14} />
      <dl>
        {#if result}
          <div>
            <dt>{result.measured === null ? 'Not measured:' : 'Measured'}</dt>
            <dd class:failed={!result.passed}>{measuredOf(result)}</dd>
          </div>
        {/if}
        <div>
          <dt>Expected</dt>
          <dd>{goalOf(check)}</dd>
        </div>
      </dl>
    </summary>
    <p>{subjectOf(result ?? check)}</p>
    {#if result}<figure><Drawn markup={tracePicture(result)} /></figure>{/if}
  </details>
{/each}
{#if diagnostics.length > 0}
  <section aria-label="Diagnostics of the check">
    <h2 class="caption">Noticed during the check</h2>
    {#each diagnostics as { code, message, file, line }, index (index)}
      <div>
        <b>{code}</b>
        {#if file}<span>{file}:{line}</span>{/if}
        <br />{message}
      </div>
    {/each}
  </section>
{/if}

<style>
  header,
  summary,
  section {
    padding: 9px 13px;
  }

  header,
  details {
    border-bottom: 1px solid var(--border);
  }

  .code-banner {
    padding-inline: 13px;
    border-top: 0;
  }

  .stale {
    color: var(--text-muted);
    filter: grayscale(1);
  }

  summary {
    display: grid;
    grid-template-columns: 16px minmax(0, 1fr) 14px;
    gap: 2px 8px;
    align-items: center;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  summary:hover {
    background: var(--surface-raised);
  }

  summary > :global(svg) {
    color: var(--text-muted);
  }

  [open] summary > :global(svg) {
    rotate: 90deg;
  }

  b {
    font-weight: 600;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    grid-column: 2 / -1;
    gap: 0 16px;
    margin: 0;
    font-size: 12px;
  }

  dl div {
    display: flex;
    gap: 6px;
  }

  dt,
  details p,
  span {
    flex: none;
    color: var(--text-muted);
  }

  dd {
    margin: 0;
    white-space: pre-wrap;
  }

  .failed {
    color: var(--danger);
  }

  details p {
    margin: 0 13px 6px 37px;
    font-size: 12px;
  }

  figure {
    margin: 0 13px 8px 24px;
  }

  section {
    display: grid;
    gap: 8px;
  }
</style>
