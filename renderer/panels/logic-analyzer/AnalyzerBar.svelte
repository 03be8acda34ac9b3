<!-- @component The logic analyzer's controls for its trigger, its channels and its decoders. -->
<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable';
  import Binary from '@lucide/svelte/icons/binary';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import {
    LINES,
    PROTOCOLS,
    type LineName,
    type Protocol,
  } from '../../../instruments/decoders/messages.ts';
  import type { AnalyzerSettings, Slot } from '../../../instruments/logic-analyzer/messages.ts';
  import { theme } from '../../theme/theme.svelte.ts';
  import Knob from '../controls/Knob.svelte';
  import type { Knobs } from '../controls/knobs.svelte.ts';
  import Popover from '../controls/Popover.svelte';
  import SourcePicker from '../controls/SourcePicker.svelte';
  import { titleOf } from '../controls/wording.ts';
  import type { PanelProps } from '../panel.ts';
  import { lineColor } from './analyzer-plot.ts';
  import DecoderForm from './DecoderForm.svelte';
  import { freeSlot, newDecoder, portsAmong } from './rows.ts';

  interface Props {
    panel: PanelProps;
    knobs: Knobs<AnalyzerSettings>;
    wired: readonly LineName[];
  }

  const BANKS = [LINES.slice(0, 8), LINES.slice(8)];

  const { panel, knobs, wired }: Props = $props();
  const settings = $derived(knobs.values);
  const free = $derived(freeSlot(settings));
  let added = $state<Slot>();

  function probePort(bank: LineName[], select: HTMLSelectElement) {
    const port = select.value;
    select.value = '';
    bank.forEach((line, bit) => panel.link.wire(line, `${port}.${bit}`));
  }

  function addDecoder(protocol: Protocol) {
    added = free;
    if (added) knobs.set(newDecoder(added, protocol, wired));
  }
</script>

{#snippet pattern()}
  {#each wired as line (line)}<Knob {knobs} name="{line}Pattern" label={titleOf(line)} />{/each}
{/snippet}

<div class="group">
  <span class="caption">Trig<span class="wide-only">ger</span></span>
  <Knob {knobs} name="triggerOn" isBare />
  {#if settings.triggerOn === 'edge'}
    <Knob {knobs} name="triggerSource" isBare />
    <Knob {knobs} name="triggerSlope" isBare />
  {:else}
    {@const terms = wired.filter((line) => settings[`${line}Pattern`] !== 'any')}
    <Popover label="Pattern" children={pattern}>
      {#snippet face()}
        {terms
          .map((line) => `${titleOf(line)}=${Number(settings[`${line}Pattern`] === 'high')}`)
          .join(' ') || 'Choose levels…'}
      {/snippet}
    </Popover>
  {/if}
  <Popover label="Trigger options">
    {#snippet face()}<Sliders size={15} />{/snippet}
    {#each ['threshold', 'holdOff', 'position', 'roll'] as name (name)}<Knob
        {knobs}
        {name}
      />{/each}
  </Popover>
</div>
<div class="group">
  <Popover label="Channels">
    {#snippet face()}<Cable size={15} /><span class="wide-only">Channels</span>{/snippet}
    <div class="banks">
      {#each BANKS as bank (bank[0])}
        <div class="bank">
          <select
            class="port"
            aria-label="Port for {titleOf(bank[0])} to {titleOf(bank[7])}"
            onchange={({ currentTarget }) => probePort(bank, currentTarget)}
          >
            <option value="">Probe a whole port…</option>
            {#each portsAmong(panel.link.ends()) as port (port)}<option>{port}</option>{/each}
          </select>
          {#each bank as line (line)}
            <b style:color={lineColor(line, theme.current)}>{titleOf(line)}</b>
            <SourcePicker {panel} terminal={line} label="{titleOf(line)} source" />
          {/each}
        </div>
      {/each}
    </div>
  </Popover>
  <Popover label="Add a decoder" onclick={() => (added = undefined)}>
    {#snippet face()}<Binary size={15} />Decode{/snippet}
    {#if added && settings[`${added}Protocol`] !== 'off'}
      <DecoderForm {knobs} decoder={added} />
    {:else if free}
      {#each Object.entries(PROTOCOLS) as [protocol, { title }] (protocol)}
        <button type="button" onclick={() => addDecoder(protocol as Protocol)}>{title}</button>
      {/each}
    {:else}
      All decoders are in use. Click one's name to remove it.
    {/if}
  </Popover>
</div>

<style>
  .banks {
    display: flex;
    gap: 18px;
  }

  .bank {
    display: grid;
    grid-template-columns: 28px 130px;
    gap: 4px 6px;
    align-items: center;
  }

  .port {
    grid-column: span 2;
    margin-bottom: 4px;
  }
</style>
