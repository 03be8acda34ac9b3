<!-- @component The oscilloscope's keys for the view and the cursors. -->
<script lang="ts">
  import Columns from '@lucide/svelte/icons/separator-vertical';
  import Rows from '@lucide/svelte/icons/separator-horizontal';
  import Eye from '@lucide/svelte/icons/eye';
  import Sigma from '@lucide/svelte/icons/sigma';
  import { MATH_CHANNELS, type ScopeSettings } from '../../../instruments/oscilloscope/messages.ts';
  import IconButton from '../../controls/IconButton.svelte';
  import Knob from '../controls/Knob.svelte';
  import type { Knobs } from '../controls/knobs.svelte.ts';
  import Popover from '../controls/Popover.svelte';
  import Segments from '../controls/Segments.svelte';
  import SoftKeys from '../controls/SoftKeys.svelte';
  import { titleOf } from '../controls/wording.ts';
  import { timeCursorsToggled } from '../time-base/time-axis.ts';

  interface Props {
    knobs: Knobs<ScopeSettings>;
    onvoltcursors: () => void;
  }

  const { knobs, onvoltcursors }: Props = $props();
  const settings = $derived(knobs.values);
</script>

<SoftKeys>
  <Segments {knobs} name="view" />
  {#if settings.view === 'time'}
    <IconButton
      icon={Columns}
      label="Time cursors"
      pressed={settings.timeCursors}
      onclick={() => knobs.set(timeCursorsToggled(settings))}
    />
    <IconButton
      icon={Rows}
      label="Voltage cursors"
      pressed={settings.voltCursors}
      onclick={onvoltcursors}
    />
    <IconButton
      icon={Sigma}
      label="All measurements"
      pressed={settings.allMeasurements}
      onclick={() => knobs.set({ allMeasurements: !settings.allMeasurements })}
    />
    <Popover label="Display options">
      {#snippet face()}<Eye size={15} />{/snippet}
      {#each MATH_CHANNELS as channel (channel)}
        <Knob {knobs} name="{channel}Shown" label="Math channel {titleOf(channel)}" />
      {/each}
      <Knob {knobs} name="persistence" />
      {#each settings.timeCursors ? ['timeA', 'timeB'] : [] as name (name)}<Knob
          {knobs}
          {name}
        />{/each}
      {#each settings.voltCursors ? ['cursorSource', 'voltsA', 'voltsB'] : [] as name (name)}
        <Knob {knobs} {name} />
      {/each}
    </Popover>
  {/if}
</SoftKeys>
