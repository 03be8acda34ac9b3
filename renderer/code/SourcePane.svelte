<!-- @component The editor, with its tools above and the build's findings below. -->
<script lang="ts">
  import { Ellipsis, ListOrdered, Maximize2, Minimize2, Play, Search } from '@lucide/svelte';
  import { ENCODING_NAMES } from '../../projects/text/editable-text.ts';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import IconButton from '../controls/IconButton.svelte';
  import Menu from '../controls/Menu.svelte';
  import { menuUnder, type OpenMenu } from '../controls/menu.ts';
  import ChipState from './ChipState.svelte';
  import FileTabs from './FileTabs.svelte';
  import LinkForm from './LinkForm.svelte';
  import LinkStatus from './LinkStatus.svelte';
  import MemoryMeter from './MemoryMeter.svelte';
  import { firmwareMenu } from './menus.ts';
  import MessageList from './MessageList.svelte';
  import type { OpenFile } from './open-file.svelte.ts';
  import type TextView from './text/TextView.svelte';
  import './code.css';

  const { bench, file }: { bench: Bench; file: OpenFile } = $props();
  const { code } = $derived(bench);

  const MOST_NAMED = 8;
  const encoding = $derived(ENCODING_NAMES[file.format.encoding]);
  let textView = $state<TextView>();
  let menu = $state.raw<OpenMenu>();
  let isLinking = $state(false);

  function openMenu(button: Element) {
    menu = menuUnder(
      button,
      'Firmware',
      firmwareMenu(bench, () => (isLinking = true)),
    );
  }
</script>

<div class="tools">
  <button
    class:primary={code.report && code.report.onChip !== 'same'}
    title="Build, restart the chip and run (Ctrl+Enter)"
    aria-busy={code.isBuilding}
    onclick={() => code.buildAndRun()}
  >
    <Play size={13} fill="currentColor" /> Build and run
  </button>
  <ChipState report={code.report} />
  <IconButton
    icon={Search}
    label="Find and replace"
    shortcut="Ctrl+F"
    disabled={!textView}
    onclick={() => textView?.search()}
  />
  <IconButton
    icon={ListOrdered}
    label="Listing"
    pressed={code.isListing}
    onclick={() => (code.isListing = !code.isListing)}
  />
  <IconButton
    icon={code.isMaximized ? Minimize2 : Maximize2}
    label={code.isMaximized ? 'Show the bench again' : 'Maximise the editor'}
    onclick={() => (code.wantsWholeWindow = !code.isMaximized)}
  />
  <IconButton
    icon={Ellipsis}
    label="Export, link and options"
    aria-haspopup="menu"
    onclick={({ currentTarget }) => openMenu(currentTarget)}
  />
</div>
{#if isLinking}
  <div class="code-banner"><LinkForm {bench} onclose={() => (isLinking = false)} /></div>
{/if}
<LinkStatus {bench} />
{#if code.isListing}
  <div class="text">
    {#await import('./Listing.svelte') then { default: Listing }}<Listing {code} />{/await}
  </div>
{:else}
  <FileTabs {bench} />
  {#if file.lost.length > 0}
    <div class="code-banner warning" role="alert">
      <p>
        <strong>{file.lost.slice(0, MOST_NAMED).join(' ')}</strong> cannot be saved in {encoding},
        this file's encoding, and is saved as <strong>?</strong>. UTF-8 holds every character, but
        changes the bytes of strings that are not plain ASCII.
      </p>
      <button onclick={() => code.convertToUtf8(file)}>Convert to UTF-8</button>
    </div>
  {/if}
  <div class="text">
    {#await bench.session.afterFirstFrame(import('./text/TextView.svelte')) then { default: View }}
      <View bind:this={textView} {bench} {file} />
    {/await}
  </div>
{/if}
<MessageList {code} />
<footer>
  {#if code.report?.kind === 'sources'}
    <MemoryMeter label="Flash" use={code.report.flash} />
    <MemoryMeter label="RAM" use={code.report.ram} />
  {/if}
  <span title="The file is saved in this encoding">{encoding}</span>
</footer>

{#if menu}<Menu {menu} onclose={() => (menu = undefined)} />{/if}

<style>
  .tools,
  footer {
    display: flex;
    flex: none;
    align-items: center;
  }

  .tools {
    gap: 2px;
    padding: 6px 8px;
  }

  [aria-busy='true'] {
    cursor: progress;
  }

  .text {
    flex: 1;
    min-height: 0;
    background: var(--code-paper);
  }

  footer {
    gap: 16px;
    height: 24px;
    padding: 0 10px;
    overflow: hidden;
    border-top: 1px solid var(--border);
    color: var(--text-muted);
    font-size: var(--text-size-small);
    white-space: nowrap;
  }

  footer > span {
    margin-left: auto;
  }
</style>
