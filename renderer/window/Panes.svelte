<!-- @component One project's panes: the palette or the exercise, the bench, the side and the instruments. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import BenchCanvas from '../canvas/BenchCanvas.svelte';
  import Dock from '../dock/Dock.svelte';
  import ExercisePane from '../exercise/ExercisePane.svelte';
  import { PANELS } from '../panels/panels.ts';
  import Side from '../side/Side.svelte';
  import { openTabOf } from '../side/tabs.ts';
  import NoticeList from './NoticeList.svelte';
  import Palette from './Palette.svelte';
  import Splitter from './Splitter.svelte';

  const props: { bench: Bench } = $props();
  // These panes are made anew for each project, and must not see the next one as they go.
  const bench = untrack(() => props.bench);
  const { editor, session } = bench;
  bench.debug.keepFollowing();

  const SIDE = { least: 260, leavingAtLeast: 560, share: 0.36, usualAtMost: 620 };
  const PINNED = { least: 260, leavingAtLeast: 240, share: 0.28, usualAtMost: 560 };
  const DOCK = { least: 34, leavingAtLeast: 200, share: 0.43, empty: 76 };
  const width = $derived(innerWidth.current ?? 0);
  const height = $derived(innerHeight.current ?? 0);
  const widestSide = $derived(Math.max(SIDE.least, width - SIDE.leavingAtLeast));
  const tallestDock = $derived(Math.max(DOCK.least, height - DOCK.leavingAtLeast));
  const isWide = $derived(openTabOf(bench).isWide);
  const wantedWidth = $derived(
    (isWide ? undefined : editor.layout.sideWidth) ??
      editor.layout.wideSideWidth ??
      Math.min(SIDE.usualAtMost, Math.round(width * SIDE.share)),
  );
  let sideWidth = $derived(Math.min(widestSide, Math.max(SIDE.least, wantedWidth)));
  const widestPinned = $derived(Math.max(PINNED.least, width - sideWidth - PINNED.leavingAtLeast));
  const wantedPinned = $derived(
    editor.layout.exerciseWidth ?? Math.min(PINNED.usualAtMost, Math.round(width * PINNED.share)),
  );
  let pinnedWidth = $derived(Math.min(widestPinned, Math.max(PINNED.least, wantedPinned)));
  let dockHeight = $derived(
    Math.min(
      tallestDock,
      Math.max(DOCK.least, editor.layout.dockHeight ?? Math.round(height * DOCK.share)),
    ),
  );
  const hasPanels = $derived(editor.description.parts.some(({ type }) => PANELS[type]));
</script>

<div class="panes">
  {#if bench.exercise.isPinned}
    <aside class="pinned" aria-label="Pinned exercise" style:width="{pinnedWidth}px">
      <ExercisePane {bench} />
      <Splitter
        label="Width of the exercise"
        edge="right"
        bind:size={pinnedWidth}
        min={PINNED.least}
        max={widestPinned}
        onsettle={(size) => editor.arrange({ exerciseWidth: size })}
      />
    </aside>
  {:else}
    <div class="palette"><Palette {bench} /></div>
  {/if}
  <main>
    <BenchCanvas {bench} />
    {#if !session.screens.shown}<NoticeList {session} />{/if}
  </main>
  <aside id="side" class="side" aria-label="Side" style:width="{sideWidth}px">
    <Splitter
      label="Width of the side"
      edge="left"
      bind:size={sideWidth}
      min={SIDE.least}
      max={widestSide}
      onsettle={(size) => editor.arrange({ wideSideWidth: size, sideWidth: undefined })}
    />
    <div class="sheet" class:isMaximized={isWide && bench.code.isMaximized}><Side {bench} /></div>
  </aside>
  <section
    class="dock"
    aria-label="Instruments"
    style:height="{hasPanels ? dockHeight : DOCK.empty}px"
  >
    {#if hasPanels}
      <Splitter
        label="Height of the instruments"
        edge="top"
        bind:size={dockHeight}
        min={DOCK.least}
        max={tallestDock}
        onsettle={(size) => editor.arrange({ dockHeight: size })}
      />
    {/if}
    <Dock {bench} />
  </section>
</div>

<style>
  .panes {
    display: grid;
    grid-template:
      'palette bench side' minmax(0, 1fr)
      'dock dock side' auto / auto minmax(0, 1fr) auto;
  }

  .panes > * {
    position: relative;
    min-width: 0;
    min-height: 0;
  }

  .palette {
    width: 196px;
  }

  .pinned {
    border-right: 1px solid var(--border);
    background: var(--surface);
    --label-width: 104px;
  }

  .side {
    grid-area: side;
    border-left: 1px solid var(--border);
    background: var(--surface);
  }

  .sheet {
    height: 100%;
    background: inherit;
  }

  /* It lies over the other panes, so that they keep their sizes. */
  .isMaximized {
    position: absolute;
    right: 0;
    z-index: 5;
    width: 100vw;
  }

  .dock {
    grid-area: dock;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
</style>
