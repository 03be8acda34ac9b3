<!-- @component One instrument's front panel. If it fails, the rest of the window goes on. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Editor } from '../editing/editor.svelte.ts';
  import { declarationOf, findPart } from '../editing/ends.ts';
  import type { PanelLink } from '../panels/panel.ts';
  import { PANELS } from '../panels/panels.ts';
  import Empty from '../window/Empty.svelte';

  const { editor, id, link }: { editor: Editor; id: string; link: PanelLink } = $props();

  const first = untrack(() => findPart(editor.description, id));
  // A deleted part is gone a moment before its panel is, and the panel must not see it go.
  const part = $derived(
    editor.standing.parts.find((other) => other.id === id && other.type === first?.type) ?? first,
  );
</script>

{#if part}
  {@const Panel = PANELS[part.type]}
  <svelte:boundary onerror={(error) => console.error(error)}>
    <Panel {part} declaration={declarationOf(editor.catalog, part)} {link} />
    {#snippet failed(error, reset)}
      <Empty title="This panel has failed">
        {String(error)} <button onclick={reset}>Try again</button>
      </Empty>
    {/snippet}
  </svelte:boundary>
{/if}
