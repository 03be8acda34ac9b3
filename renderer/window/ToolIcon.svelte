<!-- @component A tool's drawing, small and without its writing. -->
<script lang="ts">
  import type { Editor } from '../editing/editor.svelte.ts';
  import { toSvg } from '../canvas/paint/svg.ts';
  import { figure } from '../canvas/shapes.ts';
  import type { Tool } from '../canvas/tools.ts';
  import { theme } from '../theme/theme.svelte.ts';
  import { untrack } from 'svelte';

  const { tool, editor, isDue }: { tool: Tool; editor: Editor; isDue: boolean } = $props();

  function draw(holder: HTMLElement) {
    const { shapes, icon } = tool.picture(
      untrack(() => editor.description),
      editor.look,
    );
    const outlines = figure(
      'icon',
      (icon.shapes ?? shapes).filter(({ kind }) => kind !== 'text'),
    );
    const svg = toSvg([outlines], icon.area, theme.current, '');
    holder.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
  }
</script>

<span aria-hidden="true" {@attach isDue && draw}></span>

<style>
  span {
    display: grid;
    flex: none;
    place-items: center;
    width: 36px;
    height: 22px;
    pointer-events: none;
  }

  span :global(svg) {
    width: auto;
    max-width: 36px;
    height: 22px;
  }

  span :global(*) {
    stroke-width: 1.2px;
    vector-effect: non-scaling-stroke;
  }
</style>
