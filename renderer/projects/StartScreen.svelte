<!-- @component The user's projects, the examples and the labs, and what was lately deleted. -->
<script lang="ts">
  import { FolderOpen, Plus } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { chooseFiles } from '../session/files.ts';
  import type { Session } from '../session/session.svelte.ts';
  import { theme } from '../theme/theme.svelte.ts';
  import Empty from '../window/Empty.svelte';
  import Card from './Card.svelte';
  import { Library } from './library.svelte.ts';
  import ProjectCard from './ProjectCard.svelte';
  import Screen from './Screen.svelte';
  import { contentsOf, search, type Searchable } from './search.ts';
  import { Thumbnails } from './thumbnails.ts';
  import { dayAndTime } from './when.ts';

  const props: { session: Session } = $props();
  const session = untrack(() => props.session);

  /** So that the examples stay in sight, however many projects there are. */
  const FIRST_SHOWN = 10;

  const { look } = session.editor;
  const library = new Library(session);
  const thumbnails = $derived(new Thumbnails(look, theme.current));
  // The system may hand over another project while this shows.
  $effect(() => void (session.editor && library.refresh()));

  let query = $state('');
  let showsAll = $state(false);
  const found = <Entry extends Searchable>(entries: readonly Entry[] = []) =>
    search(entries, query, look.catalog);
  const listed = $derived(found(library.projects));
  const projects = $derived(listed.filter(({ place }) => place !== 'bin'));
  const deleted = $derived(listed.filter(({ place }) => place === 'bin'));
  const examples = $derived(found(library.examples));
  const shelves = $derived({
    Examples: examples.filter(({ description }) => !description.exercise),
    Labs: examples.filter(({ description }) => description.exercise),
  });

  async function openFile() {
    await session.receive(await chooseFiles());
  }
</script>

<Screen {session} title="Projects">
  {#snippet controls()}
    <input
      type="search"
      aria-label="Search the projects"
      placeholder="Search by name, part or chip"
      data-first-focus
      bind:value={query}
    />
    <button onclick={openFile}><FolderOpen size={15} />Open a file…</button>
    <button class="primary" onclick={() => session.newProject(null)}>
      <Plus size={15} />New project
    </button>
  {/snippet}

  {#if library.projects}
    {#if projects.length > 0}
      <section aria-label="Recent">
        <h3 class="caption">Recent</h3>
        <ul class="cards">
          {#each showsAll ? projects : projects.slice(0, FIRST_SHOWN) as project (project.path)}
            <ProjectCard {project} {library} {thumbnails} />
          {/each}
        </ul>
        {#if !showsAll && projects.length > FIRST_SHOWN}
          <button class="more" onclick={() => (showsAll = true)}>Show all {projects.length}</button>
        {/if}
      </section>
    {/if}
    {#each Object.entries(shelves).filter(([, shelf]) => shelf.length > 0) as [name, shelf] (name)}
      <section aria-label={name}>
        <h3 class="caption">{name} <small>Each opens as a new project of your own</small></h3>
        <ul class="cards">
          {#each shelf as { id, title, description } (id)}
            {@const detail = contentsOf(description)}
            <Card
              {title}
              {detail}
              {description}
              {thumbnails}
              onopen={() => session.newProject(id)}
            />
          {/each}
        </ul>
      </section>
    {/each}
    {#if deleted.length > 0}
      <section aria-label="Deleted">
        <h3 class="caption">Deleted <small>They are kept for 30 days</small></h3>
        <ul class="rows">
          {#each deleted as { path, title, usedAt } (path)}
            <li>
              <span>{title || 'Untitled'}</span>
              <small>{dayAndTime(usedAt)}</small>
              <button onclick={() => library.undelete(path)}>Put back</button>
            </li>
          {/each}
        </ul>
      </section>
    {/if}
    {#if listed.length + examples.length === 0}
      <Empty title="Nothing matches">Try fewer words, or a part such as “potentiometer”.</Empty>
    {/if}
  {/if}
</Screen>

<style>
  input {
    width: 260px;
  }

  section {
    margin: 16px 20px 22px;
  }

  ul {
    display: grid;
    margin: 8px 0 0;
    padding: 0;
    list-style: none;
  }

  .cards {
    grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
    gap: 14px;
  }

  .more {
    margin-top: 12px;
  }

  .rows {
    gap: 6px;
    max-width: 472px;
  }

  .rows li {
    display: flex;
    gap: 14px;
    align-items: center;
    white-space: nowrap;
  }

  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  small {
    color: var(--text-muted);
    font-size: 12px;
  }

  h3 small {
    margin-left: 8px;
    font-weight: 400;
    letter-spacing: 0;
    text-transform: none;
  }
</style>
