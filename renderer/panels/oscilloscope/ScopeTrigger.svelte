<!-- @component The oscilloscope's controls for the trigger. -->
<script lang="ts">
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import type { ScopeSettings } from '../../../instruments/oscilloscope/messages.ts';
  import Knob from '../controls/Knob.svelte';
  import type { Knobs } from '../controls/knobs.svelte.ts';
  import Popover from '../controls/Popover.svelte';

  const { knobs }: { knobs: Knobs<ScopeSettings> } = $props();
  const settings = $derived(knobs.values);
</script>

<div class="group">
  <span class="caption">Trig<span class="wide-only">ger</span></span>
  <Knob {knobs} name="triggerSource" isBare />
  <Knob {knobs} name="triggerSlope" isBare />
  <Knob {knobs} name="triggerLevel" isBare />
  <Popover label="Trigger options">
    {#snippet face()}
      <Sliders size={15} />{#if settings.triggerOn !== 'edge'}Pulse{/if}
    {/snippet}
    <Knob {knobs} name="triggerOn" />
    {#if settings.triggerOn !== 'edge'}<Knob {knobs} name="triggerWidth" />{/if}
    {#each ['triggerHysteresis', 'holdOff', 'position', 'roll'] as name (name)}
      <Knob {knobs} {name} />
    {/each}
  </Popover>
</div>
