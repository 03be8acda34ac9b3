<!-- @component The parts drawer. Drag a part or click it into the hand; Enter places it at once. -->
<script lang="ts">
  import { Search } from '@lucide/svelte';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import { allTools, searchTools, type Tool } from '../canvas/tools.ts';
  import Empty from './Empty.svelte';
  import ToolIcon from './ToolIcon.svelte';

  const { bench }: { bench: Bench } = $props();
  const { editor, gestures, camera, session } = $derived(bench);

  let query = $state('');
  let areIconsDue = $state(false);
  $effect(() => void session.afterFirstFrame(true).then((isDue) => (areIconsDue = isDue)));
  const tools = $derived(allTools(editor.catalog.values()));
  const found = $derived(searchTools(tools, query));
  const groups = $derived(Object.entries(Object.groupBy(found, ({ category }) => category)));
  const inHand = $derived(gestures.gesture?.kind === 'place' ? gestures.gesture.tool : undefined);

  function addByKeyboard(tool: Tool) {
    gestures.cancel();
    if (gestures.use(tool)) camera.fit();
    else
      session.notices.tell(
        `${tool.title} goes on a pin or a wire. From the keyboard, use the Circuit tab.`,
      );
  }

  function pickUp(event: PointerEvent, tool: Tool) {
    if (event.button !== 0) return;
    if (inHand === tool) gestures.cancel();
    else gestures.take(tool);
  }
</script>

<nav aria-label="Palette">
  <label>
    <Search size={14} />
    <input
      id="part-search"
      type="search"
      placeholder="Search parts"
      aria-label="Search parts"
      autocomplete="off"
      bind:value={query}
      onkeydown={({ key }) => key === 'Enter' && query && found[0] && addByKeyboard(found[0])}
    />
  </label>
  <div class="list">
    <!-- A search makes the groups anew, so that a folded one hides nothing that was found. -->
    {#each groups as [category, members] (category + !query)}
      <details open>
        <summary class="caption">{category}</summary>
        {#each members ?? [] as tool (tool)}
          <button
            title={tool.summary}
            aria-pressed={inHand === tool}
            onpointerdown={(event) => pickUp(event, tool)}
            onclick={({ detail }) => detail === 0 && addByKeyboard(tool)}
          >
            <ToolIcon {tool} {editor} isDue={areIconsDue} />
            <span>{tool.title}</span>
          </button>
        {/each}
      </details>
    {:else}
      <Empty title="No such part">Try a shorter word, such as “res” or “scope”.</Empty>
    {/each}
  </div>
</nav>

<style>
  nav {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    border-right: 1px solid var(--border);
    background: var(--surface);
    user-select: none;
  }

  label {
    display: grid;
    align-items: center;
    margin: 8px 8px 2px;
    color: var(--text-muted);
  }

  label :global(svg) {
    position: absolute;
    margin-left: 8px;
  }

  input {
    padding-left: 28px;
    color: var(--text);
  }

  .list {
    padding: 0 6px 8px;
    overflow-y: auto;
  }

  summary {
    padding: 9px 6px 2px;
    cursor: pointer;
  }

  button {
    gap: 8px;
    justify-content: start;
    width: 100%;
    height: 28px;
    padding: 0 4px;
    border: 0;
    vertical-align: top;
    cursor: grab;
  }

  button:not(:hover, [aria-pressed='true']) {
    background: none;
  }

  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
