<!-- @component The draggable edge of a pane. The arrow keys move it too. -->
<script lang="ts">
  interface Props {
    label: string;
    edge: 'top' | 'left' | 'right';
    size: number;
    min: number;
    max: number;
    /** Called when a drag is over. */
    onsettle: (size: number) => void;
  }

  let { label, edge, size = $bindable(), min, max, onsettle }: Props = $props();

  const KEY_STEPS: Record<string, number> = {
    ArrowUp: 20,
    ArrowLeft: 20,
    ArrowDown: -20,
    ArrowRight: -20,
  };
  let farEdge: number | undefined;

  const sign = $derived(edge === 'right' ? -1 : 1);
  const along = ({ clientX, clientY }: PointerEvent) => sign * (edge === 'top' ? clientY : clientX);
  const resize = (wanted: number) => (size = Math.round(Math.max(min, Math.min(max, wanted))));

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    farEdge = along(event) + size;
  }

  function onlostpointercapture() {
    farEdge = undefined;
    onsettle(size);
  }
</script>

<div
  class={edge}
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-valuenow={size}
  aria-valuemin={min}
  aria-valuemax={max}
  {onpointerdown}
  {onlostpointercapture}
  onpointermove={(event) => farEdge !== undefined && resize(farEdge - along(event))}
  onkeydown={({ key }) => KEY_STEPS[key] && onsettle(resize(size + sign * KEY_STEPS[key]))}
></div>

<style>
  div {
    position: absolute;
    z-index: 5;
    outline-offset: -2px;
    touch-action: none;
  }

  div:hover {
    background: var(--accent);
    opacity: 0.6;
  }

  .top {
    inset: -3px 0 auto;
    height: 5px;
    cursor: row-resize;
  }

  .left,
  .right {
    width: 5px;
    cursor: col-resize;
  }

  .left {
    inset: 0 auto 0 -3px;
  }

  .right {
    inset: 0 -3px 0 auto;
  }
</style>
