<!-- @component The bench: paints its figures, and hands the mouse to its gestures and its camera. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Menu from '../controls/Menu.svelte';
  import type { OpenMenu } from '../controls/menu.ts';
  import { theme } from '../theme/theme.svelte.ts';
  import Empty from '../window/Empty.svelte';
  import type { Bench } from './bench.svelte.ts';
  import CanvasOverlay from './CanvasOverlay.svelte';
  import { cursorFor, pointerFigures } from './feedback.ts';
  import { centerOf, distance, GRID, ORIGIN, type Vector } from './geometry.ts';
  import { menuAt } from './menus.ts';
  import { problemFigure, selectionFigure } from './schematic/figures.ts';
  import { placeOf } from './schematic/hits.ts';
  import { Speaker, tonesOf } from './speaker.ts';

  const { bench }: { bench: Bench } = $props();
  const { session, editor, gestures, camera } = $derived(bench);

  const CLICK_PIXELS = 4;
  let canvas: HTMLCanvasElement;
  let menu = $state.raw<OpenMenu>();
  let failure = $state('');
  let pressedAt = ORIGIN;

  const selection = $derived(selectionFigure(gestures.schematic, editor.selection));
  const pointer = $derived(pointerFigures(gestures, editor));
  const problems = $derived(problemFigure(gestures.schematic, session.frame?.diagnostics ?? []));
  const dotPitch = $derived(
    GRID * camera.transform.k * 2 ** Math.max(0, Math.ceil(Math.log2(0.75 / camera.transform.k))),
  );

  $effect(() => {
    const surface = canvas;
    const loading = untrack(() => session.afterFirstFrame(import('./paint/painter.ts')));
    const started = loading
      .then(({ Painter }) => Painter.create(surface))
      .then(
        (painter) => (bench.painter = painter),
        (error: Error) => void (failure = error.message),
      );
    // A canvas has no elements to find, so it tells those who drive it where a thing is.
    Object.assign(canvas, { locate });
    return () => void started.then((painter) => painter?.destroy());
  });

  $effect(() => {
    const syncMouse = camera.attach(canvas, movesCamera);
    $effect(syncMouse);
  });

  const speaker = new Speaker();
  $effect(() => speaker.play(tonesOf(gestures.schematic, session.newestFrame)));
  $effect(() => () => speaker.close());

  $effect(() => camera.follow(gestures.schematic.bounds));

  $effect(() => {
    const { transform, settledZoom, width, height } = camera;
    const figures = [...bench.figures, selection, problems, ...pointer];
    const picture = {
      figures,
      theme: theme.current,
      camera: transform,
      settledZoom,
      width,
      height,
    };
    const { painter } = bench;
    if (width > 0 && height > 0) untrack(() => painter?.paint(picture));
  });

  function locate(name: string): Vector | undefined {
    const place = placeOf(gestures.schematic, name);
    return place && camera.toScreen(centerOf(place));
  }

  function onScreen({ clientX, clientY }: MouseEvent): Vector {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  const onBench = (event: MouseEvent) => camera.toBench(onScreen(event));

  function movesCamera(event: MouseEvent): boolean {
    if (!(event instanceof WheelEvent))
      return event.button === 1 || gestures.gesture?.kind === 'pan';
    event.preventDefault();
    return event.ctrlKey || !gestures.wheel(-Math.sign(event.deltaY));
  }

  function onpointerdown(event: PointerEvent) {
    canvas.focus({ focusVisible: false });
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pressedAt = onScreen(event);
    gestures.down(onBench(event), event.shiftKey || event.ctrlKey || event.metaKey);
  }

  function onpointermove(event: PointerEvent) {
    const kind = gestures.gesture?.kind;
    if (kind === 'move' && distance(onScreen(event), pressedAt) >= CLICK_PIXELS) camera.hold();
    gestures.move(onBench(event));
  }

  function onpointerup(event: PointerEvent) {
    if (event.button !== 0) return;
    canvas.focus({ focusVisible: false });
    if (gestures.gesture?.kind === 'place') camera.hold();
    gestures.up(onBench(event), distance(onScreen(event), pressedAt) < CLICK_PIXELS);
  }

  /** A key or a heading that is clicked twice has only been worked twice. */
  function ondblclick() {
    const { hit } = gestures;
    if (!hit || hit.kind === 'pin') return;
    if (hit.kind === 'part' && hit.control && hit.control.kind !== 'knob') return;
    void bench.showSettings(hit.item);
  }

  function oncontextmenu(event: MouseEvent) {
    event.preventDefault();
    if (gestures.gesture) return gestures.cancel();
    const point = onBench(event);
    gestures.move(point);
    const { hit } = gestures;
    if (hit && 'item' in hit && !editor.selection.includes(hit.item)) editor.selection = [hit.item];
    menu = {
      label: 'Bench',
      x: event.clientX,
      y: event.clientY,
      entries: menuAt(bench, point, hit),
    };
  }
</script>

<div class="bench" bind:clientWidth={camera.width} bind:clientHeight={camera.height}>
  <div
    class="dots"
    style:background-size="{dotPitch}px {dotPitch}px"
    style:background-position="{camera.transform.x - dotPitch / 2}px {camera.transform.y -
      dotPitch / 2}px"
  ></div>
  <canvas
    bind:this={canvas}
    tabindex="0"
    aria-label="Bench. The Circuit tab lists the same parts and connections."
    aria-busy={!bench.painter}
    style:cursor={cursorFor(gestures.gesture, gestures.hit)}
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    {ondblclick}
    {oncontextmenu}
    onpointercancel={() => gestures.cancel()}
    onpointerleave={() => (gestures.pointer = undefined)}
  ></canvas>
  {#if failure}
    <Empty title="The bench cannot be drawn">
      The Circuit tab can still do all the wiring. ({failure})
    </Empty>
  {:else if editor.description.parts.length === 0}
    <Empty title="The bench is empty">
      Drag an MSP430 here from the palette, or open an example from the project menu.
    </Empty>
  {/if}
  <CanvasOverlay {bench} hasTooltip={!menu} />
</div>

{#if menu}<Menu {menu} onclose={() => (menu = undefined)} />{/if}

<style>
  .bench {
    position: relative;
    height: 100%;
    overflow: hidden;
    user-select: none;
  }

  .dots,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .dots {
    background-image: radial-gradient(var(--border) 1px, transparent 1.4px);
    pointer-events: none;
  }

  canvas {
    outline-offset: -2px;
    touch-action: none;
  }
</style>
