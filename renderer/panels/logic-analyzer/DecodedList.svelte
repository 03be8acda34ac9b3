<!-- @component What the decoders have read, as a table that can be searched. A row leads to its place. -->
<script lang="ts">
  import { decoderTitle, rowsOf } from '../../../instruments/decoders/messages.ts';
  import { decoderOptions } from '../../../instruments/logic-analyzer/messages.ts';
  import type {
    AnalyzerScreen,
    AnalyzerSettings,
    DecodedTable,
    TableEntry,
  } from '../../../instruments/logic-analyzer/messages.ts';
  import type { PanelLink } from '../panel.ts';

  interface Props {
    link: PanelLink;
    settings: AnalyzerSettings;
    screen: AnalyzerScreen | undefined;
    onjump: (entry: TableEntry) => void;
  }

  const PAGE = 100;
  /** Faster than this, a table cannot be read. */
  const UPDATE_MILLISECONDS = 400;

  const { link, settings, screen, onjump }: Props = $props();
  let search = $state('');
  let limit = $state(PAGE);
  let table = $state.raw<DecodedTable>({ entries: [], hasMore: false, readTo: 0 });
  let hasAnswer = $state(false);
  let isBehind = $state(false);
  let chosen = $state<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const keyOf = ({ slot, row, from, texts }: TableEntry) => `${slot} ${row} ${from} ${texts[0]}`;

  function sourceOf({ slot, row }: TableEntry) {
    const options = decoderOptions(settings, slot);
    return options.Protocol === 'off'
      ? ''
      : `${decoderTitle(options)} ${rowsOf(options)[row] ?? ''}`;
  }

  async function update() {
    clearTimeout(timer);
    timer = undefined;
    const to = screen?.acquisition.capturedTo ?? 0;
    const answer = await link.query<DecodedTable | null>({ kind: 'table', search, to, limit });
    if (!answer) return;
    table = answer;
    hasAnswer = true;
    isBehind = answer.readTo < to && !!screen?.isDecoding;
  }

  $effect(() => {
    if (screen) timer ??= setTimeout(update, UPDATE_MILLISECONDS);
  });
  $effect(() => () => clearTimeout(timer));

  function showMore() {
    limit *= 2;
    void update();
  }

  function jump(entry: TableEntry) {
    chosen = keyOf(entry);
    onjump(entry);
  }
</script>

<aside aria-label="Decoded">
  <input
    type="search"
    aria-label="Search decoded"
    placeholder="Search: 0x4A, NACK, UART, error"
    maxlength="64"
    bind:value={search}
    oninput={update}
  />
  <div class="scroller">
    <div class="rows">
      {#if table.hasMore}<button type="button" class="more" onclick={showMore}>Earlier</button>{/if}
      <table class="readout">
        <tbody>
          {#each table.entries as entry (keyOf(entry))}
            <tr
              class={entry.kind}
              class:chosen={chosen === keyOf(entry)}
              onclick={() => jump(entry)}
            >
              <td class="muted">{entry.from.toFixed(6)} s</td>
              <td class="muted">{sourceOf(entry)}</td>
              <td><button type="button">{entry.texts[0]}</button></td>
            </tr>
          {:else}
            {#if hasAnswer}<tr>
                <td class="muted">{search ? 'Nothing matches.' : 'Nothing decoded yet.'}</td>
              </tr>{/if}
          {/each}
        </tbody>
      </table>
    </div>
  </div>
  {#if isBehind}<p class="muted">Still reading: complete up to {table.readTo.toFixed(2)} s</p>{/if}
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: min(300px, 38%);
    border-left: 1px solid var(--border);
    contain: strict;
  }

  input,
  .more {
    flex: none;
    margin: 4px 6px;
  }

  p {
    margin: 2px 8px;
    font-size: var(--text-size-small);
  }

  /* A reversed column keeps to its end, unless the user has scrolled away from it. */
  .scroller {
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    overflow: auto;
  }

  .rows {
    flex: 1 0 auto;
  }

  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-size-small);
    white-space: nowrap;
  }

  tr:hover {
    background: var(--surface-hover);
    cursor: pointer;
  }

  tr.chosen {
    background: var(--accent-soft);
  }

  td {
    padding: 1px 0 1px 8px;
  }

  td:last-child {
    width: 100%;
  }

  td button,
  td button:hover {
    height: auto;
    padding: 0;
    border: 0;
    background: none;
  }

  .muted {
    color: var(--text-muted);
  }

  .error {
    color: var(--danger);
  }
</style>
