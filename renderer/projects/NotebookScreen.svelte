<!-- @component The project's notes, beside the captures that were kept in it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { notesName, notesOf } from '../../projects/text/notes.ts';
  import type { Session } from '../session/session.svelte.ts';
  import Empty from '../window/Empty.svelte';
  import KeptCapture from './KeptCapture.svelte';
  import Screen from './Screen.svelte';

  const props: { session: Session } = $props();
  const session = untrack(() => props.session);
  const { editor, captures } = session;

  function write(text: string) {
    editor.rewrite({ name: notesName(editor.files), bytes: new TextEncoder().encode(text) });
  }
</script>

<Screen {session} title="Notes and captures">
  <div class="columns">
    <textarea
      aria-label="Notes"
      placeholder="What you tried, what you expected and what you measured. It is saved as you type."
      data-first-focus
      value={untrack(() => notesOf(editor.files))}
      oninput={({ currentTarget }) => write(currentTarget.value)}></textarea>
    <section aria-label="Captures">
      {#each captures.list.toReversed() as capture (capture.id)}
        <KeptCapture {session} {capture} />
      {:else}
        <Empty title="No captures yet">
          On an instrument's panel, choose Export and then Keep in the project. Its picture and its
          data stay here.
        </Empty>
      {/each}
    </section>
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 2fr);
    height: 100%;
  }

  textarea {
    margin: 16px 0 16px 16px;
    padding: 12px 14px;
    border-radius: 8px;
    background: var(--surface);
    font-size: 14px;
    line-height: 1.55;
    resize: none;
  }

  section {
    padding: 14px 14px 0;
    overflow-y: auto;
  }
</style>
