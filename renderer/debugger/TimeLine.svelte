<!-- @component The bench's history, along the foot of the top bar. Dragging it moves the bench in time. -->
<script lang="ts">
  import { SkipForward } from '@lucide/svelte';
  import { formatQuantity } from '../../instruments/units/quantity.ts';
  import type { Bench } from '../canvas/bench.svelte.ts';

  const { bench }: { bench: Bench } = $props();
  const { session, debug } = $derived(bench);

  const NOTCHES = 2000;
  const { from, to } = $derived(session.frame?.history ?? { from: 0, to: 0 });
  const seconds = $derived(session.frame?.seconds ?? 0);
  const isPast = $derived(seconds < to);
  /** The handle follows the hand, and the bench follows as fast as it can. */
  let held = $state<number>();
  const notch = $derived(
    held ?? (isPast ? Math.round((NOTCHES * (seconds - from)) / (to - from)) : NOTCHES),
  );
  const timeText = (time: number) => formatQuantity(time, 's', 4, true);

  async function move(wanted: number) {
    held = wanted;
    await debug.goTo(wanted === NOTCHES ? Infinity : from + ((to - from) * wanted) / NOTCHES);
  }

  $effect(() => {
    if (Math.abs((held ?? NaN) - (NOTCHES * (seconds - from)) / (to - from)) < 1) held = undefined;
  });
</script>

<section class="line readout" class:isPast aria-label="History of the run">
  <span
    title="The history begins at power-on, or at the last change to the circuit or the firmware"
  >
    {from === 0 ? '0 s' : timeText(from)}
  </span>
  <input
    type="range"
    aria-label="Time line"
    aria-valuetext={timeText(seconds)}
    title="Drag to go back in time"
    max={NOTCHES}
    disabled={to === from}
    style:--share={notch / NOTCHES}
    bind:value={() => notch, move}
    onblur={() => (held = undefined)}
  />
  {#if isPast}
    <button title="Go to the latest moment" onclick={() => move(NOTCHES)}>
      {timeText(to - seconds)} back <SkipForward size={11} fill="currentColor" />
    </button>
  {:else}
    <span class="now">now</span>
  {/if}
</section>

<style>
  .line {
    display: grid;
    grid-template-columns: 58px minmax(0, 1fr) 122px;
    gap: 6px;
    align-items: center;
    height: 18px;
    margin-top: -3px;
    padding: 0 10px 2px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-size-small);
    white-space: nowrap;
    contain: strict;
    --ink: var(--border-strong);
  }

  .isPast {
    --ink: var(--warning);
  }

  .line:hover:not(.isPast) {
    --ink: var(--accent);
  }

  input {
    height: 15px;
    border-radius: 0;
    background: linear-gradient(90deg, var(--ink) calc(100% * var(--share)), var(--border) 0)
      center / 100% 3px no-repeat;
  }

  input::-webkit-slider-thumb {
    width: 11px;
    height: 11px;
    cursor: grab;
  }

  .isPast input::-webkit-slider-thumb {
    background: var(--warning);
  }

  button {
    justify-content: space-between;
    height: 15px;
    padding: 0 3px;
    border: 0;
    border-radius: 3px;
    color: var(--warning);
  }

  button:not(:hover) {
    background: none;
  }

  .now {
    padding-left: 3px;
  }
</style>
