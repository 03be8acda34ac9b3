<!-- @component The exercise on the right, or word of where it went. -->
<script lang="ts">
  import type { Bench } from '../canvas/bench.svelte.ts';
  import Empty from '../window/Empty.svelte';
  import ExercisePane from './ExercisePane.svelte';

  const { bench }: { bench: Bench } = $props();
</script>

{#if bench.exercise.isPinned}
  <Empty title="The exercise is pinned on the left">
    Unpin it there to bring it back here, and the palette with it.
  </Empty>
{:else}
  <ExercisePane {bench} />
{/if}
