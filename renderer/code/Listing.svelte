<!-- @component Addresses, bytes and cycles. Only the rows in sight are in the page. -->
<script lang="ts">
  import { capitalHex } from '../../emulator/hex.ts';
  import { listingRows } from '../../projects/firmware/language/listing.ts';
  import Empty from '../window/Empty.svelte';
  import type { Code } from './code.svelte.ts';

  const { code }: { code: Code } = $props();

  const ROW_PIXELS = 20;
  const rows = $derived(
    code.report ? listingRows(code.report, (name) => code.fileNamed(name)?.source) : [],
  );
  let scrollTop = $state(0);
  let height = $state(0);
  const first = $derived(Math.floor(scrollTop / ROW_PIXELS));
  const shown = $derived(rows.slice(first, first + Math.ceil(height / ROW_PIXELS)));
</script>

{#if rows.length === 0}
  <Empty title="Nothing is built yet">
    The listing shows what each line becomes, once there is code.
  </Empty>
{:else}
  <div
    bind:clientHeight={height}
    onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
  >
    <table aria-label="Listing" style:--row="{ROW_PIXELS}px">
      <thead>
        <tr><th>Address</th><th>Bytes</th><th>Cycles</th><th>Source</th></tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" style:height="{first * ROW_PIXELS}px"></tr>
        {#each shown as row (row)}
          <tr>
            <td>{row.address === undefined ? '' : capitalHex(row.address, 4)}</td>
            <td>{row.bytes}</td>
            <td>{row.cycles}</td>
            <td>
              {#if row.text}
                <button
                  class:isHeading={row.address === undefined}
                  title="{row.file}:{row.line}"
                  onclick={() => code.goTo(row)}
                >
                  {row.text}
                </button>
              {/if}
            </td>
          </tr>
        {/each}
        <tr aria-hidden="true" style:height="{(rows.length - first - shown.length) * ROW_PIXELS}px"
        ></tr>
      </tbody>
    </table>
  </div>
{/if}

<style>
  div {
    height: 100%;
    overflow-y: auto;
    overflow-anchor: none;
    border-top: 1px solid var(--border);
  }

  table {
    width: 100%;
    border-spacing: 0;
    font: 12px / var(--row) var(--font-mono);
    table-layout: fixed;
    white-space: pre;
  }

  th {
    position: sticky;
    top: 0;
    background: var(--surface-raised);
    color: var(--text-muted);
    font: 600 var(--text-size-small) / 24px var(--font);
    text-align: left;
  }

  th,
  td {
    padding: 0 0 0 10px;
  }

  tr > :nth-child(1) {
    width: 60px;
    color: var(--text-muted);
  }

  tr > :nth-child(2) {
    width: 126px;
  }

  tr > :nth-child(3) {
    width: 46px;
    text-align: center;
  }

  td:nth-child(2) {
    color: var(--code-register);
  }

  td:nth-child(3) {
    color: var(--code-constant);
  }

  tbody tr {
    height: var(--row);
  }

  tbody tr:hover {
    background: var(--accent-soft);
  }

  button {
    display: block;
    width: 100%;
    height: var(--row);
    padding: 0;
    overflow: hidden;
    border: 0;
    background: none;
    text-align: left;
    text-overflow: ellipsis;
    white-space: pre;
  }

  .isHeading {
    color: var(--code-keyword);
  }
</style>
