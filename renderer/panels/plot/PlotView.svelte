<!-- @component Shows a plot, and tells how much room there is for one. It redraws only what changed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { isSameTraces, type Plot } from './plot.ts';
  import { marksSvg } from './svg.ts';
  import { paintTraces } from './trace-painter.ts';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    plot: Plot;
    width: number;
    height: number;
    /** Says what to do when there is nothing to see. */
    hint?: string;
    children?: Snippet;
  }

  let {
    plot,
    width = $bindable(),
    height = $bindable(),
    hint,
    children,
    ...rest
  }: Props = $props();

  let painted: Plot | undefined;

  // A plot that keeps its lists of marks from frame to frame is not written out again.
  const { under: underMarks, over: overMarks, area } = $derived(plot);
  const under = $derived(marksSvg(underMarks));
  const over = $derived(marksSvg(overMarks));

  function paint(canvas: HTMLCanvasElement) {
    const { traces } = plot;
    const isSameSize = painted?.area.width === area.width && painted.area.height === area.height;
    if (painted && isSameSize && isSameTraces(painted.traces, traces)) return;
    paintTraces(canvas, traces, area);
    painted = plot;
  }

  const showing = (markup: string) => (svg: SVGElement) => void (svg.innerHTML = markup);
</script>

<div class="view" bind:clientWidth={width} bind:clientHeight={height} {...rest}>
  <svg width={plot.width} height={plot.height} aria-hidden="true" {@attach showing(under)}></svg>
  <canvas
    style:left="{area.x}px"
    style:top="{area.y}px"
    style:width="{area.width}px"
    style:height="{area.height}px"
    {@attach paint}
  ></canvas>
  <svg width={plot.width} height={plot.height} aria-hidden="true" {@attach showing(over)}></svg>
  {#if hint}
    <p style:left="{area.x}px" style:width="{area.width}px"><span>{hint}</span></p>
  {/if}
  {@render children?.()}
</div>

<style>
  .view {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: hidden auto;
    contain: strict;
    user-select: none;
    touch-action: pan-y;
  }

  svg,
  canvas,
  p {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
  }

  p {
    display: grid;
    place-content: center;
    height: calc(100% - 12px);
    margin: 0;
    padding: 0 24px;
    color: var(--text-muted);
    text-align: center;
  }

  span {
    padding: 6px 12px;
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
