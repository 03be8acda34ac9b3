<!-- @component The whole window. It takes dropped files, and says why a request failed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { Bench } from '../canvas/bench.svelte.ts';
  import { hitAt } from '../canvas/schematic/hits.ts';
  import Screens from '../projects/Screens.svelte';
  import type { Session } from '../session/session.svelte.ts';
  import { commandFor, nameOf, type Focus } from './commands.ts';
  import Empty from './Empty.svelte';
  import Panes from './Panes.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import TopBar from './TopBar.svelte';

  const { session }: { session: Session } = $props();

  const bench = $derived(session.editor && untrack(() => new Bench(session)));
  let isDragging = $state(false);

  function focusOf(target: EventTarget | null): Focus {
    if (!(target instanceof HTMLElement) || target.matches('body, .bench canvas')) return 'bench';
    const isField = target.matches('textarea, input:not([type=range], [type=checkbox])');
    return isField || target.closest('.cm-editor') ? 'text' : 'control';
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key === 'Escape' && bench.gestures.gesture) return bench.gestures.cancel();
    const command = commandFor(event, focusOf(event.target));
    if (!command || event.defaultPrevented || command.isEnabled?.(bench) === false) return;
    if (event.key !== 'Escape') event.preventDefault();
    command.run(bench, nameOf(event));
  }

  function ondragover(event: DragEvent) {
    isDragging = !!event.dataTransfer?.types.includes('Files');
    if (isDragging) event.preventDefault();
  }

  async function ondrop(event: DragEvent) {
    isDragging = false;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    const isOnBench = focusOf(event.target) === 'bench';
    const point = bench.camera.toBench({ x: event.offsetX, y: event.offsetY });
    const hit = isOnBench ? hitAt(bench.gestures.schematic, point) : undefined;
    await session.receive(files, hit?.kind === 'part' ? hit.part.id : undefined);
  }
</script>

<svelte:head><title>{bench.editor.description.title || 'Untitled'} – Bench430</title></svelte:head>

<svelte:window
  {onkeydown}
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => (isDragging &&= !!relatedTarget)}
  onunhandledrejection={(event) => {
    event.preventDefault();
    session.report(event.reason);
  }}
/>

<div class="window">
  <TopBar {bench} />
  {#key bench}<Panes {bench} />{/key}
</div>
<Shortcuts />
<Screens {session} />
{#if isDragging}
  <div class="drop">
    <Empty title="Drop it here">
      Firmware goes into the chip. A project or a bench description opens.
    </Empty>
  </div>
{/if}

<style>
  .window {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100vh;
    overflow: hidden;
  }

  .drop {
    position: fixed;
    inset: 8px;
    z-index: 10;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--surface) 80%, transparent);
    font-size: 16px;
    pointer-events: none;
  }
</style>
