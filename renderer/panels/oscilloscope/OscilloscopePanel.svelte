<!-- @component The oscilloscope's front panel. -->
<script lang="ts">
  import { stepFrom, TIME_BASE_SETTINGS } from '../../../instruments/acquisition/messages.ts';
  import { CHANNELS, INPUTS, MATH_CHANNELS } from '../../../instruments/oscilloscope/messages.ts';
  import type {
    Channel,
    ScopeScreen,
    ScopeSettings,
  } from '../../../instruments/oscilloscope/messages.ts';
  import { theme } from '../../theme/theme.svelte.ts';
  import ExportMenu from '../controls/ExportMenu.svelte';
  import Knob from '../controls/Knob.svelte';
  import PanelFrame from '../controls/PanelFrame.svelte';
  import type { PanelProps } from '../panel.ts';
  import PlotView from '../plot/PlotView.svelte';
  import { csvFile } from '../plot/report.ts';
  import Gestures from '../time-base/Gestures.svelte';
  import { columnsFor, LiveScreen } from '../time-base/live-screen.svelte.ts';
  import RunControls from '../time-base/RunControls.svelte';
  import ScreenColumn from '../time-base/ScreenColumn.svelte';
  import ChannelCard from './ChannelCard.svelte';
  import { GLOW_SECONDS, Persistence } from './persistence.ts';
  import { scalesOf } from './scales.ts';
  import { ScopeKnobs } from './scope-knobs.ts';
  import {
    inputsAt,
    offsetLabel,
    scopeArea,
    scopePlot,
    timeBackdrop,
    withTraces,
  } from './scope-plot.ts';
  import {
    exportedName,
    scopeFigure,
    scopeHint,
    screenReadings,
    voltCursorsToggled,
  } from './scope-words.ts';
  import ScopeKeys from './ScopeKeys.svelte';
  import ScopeTrigger from './ScopeTrigger.svelte';

  const VIEW_OPTIONS = {
    time: [],
    xy: ['xSource', 'ySource'],
    fft: ['fftSource', 'fftSpan', 'fftWindow'],
  };

  const panel: PanelProps = $props();
  let width = $state(0);
  let height = $state(0);
  let chosen = $state<Channel>('ch1');

  const scales = $derived(scalesOf(panel.link));
  const knobs = new ScopeKnobs(
    () => panel,
    () => scales,
  );
  const settings = $derived(knobs.values);
  const live = new LiveScreen<ScopeScreen>(
    () => panel.link,
    () =>
      width > 0 ? { settings, columns: columnsFor(scopeArea({ width, height }).width) } : null,
  );
  const screen = $derived(live.screen);

  // As text, which stays equal from frame to frame, so that what follows from it is kept.
  const tracedNames = $derived(screen?.channels.map(({ channel }) => channel).join() ?? '');
  const channels = $derived(tracedNames.split(',').filter(Boolean) as Channel[]);
  const isRolling = $derived(screen?.acquisition.status === 'rolling');
  const selected = $derived([chosen, ...CHANNELS].find((one) => channels.includes(one)) ?? chosen);
  const cards = $derived([...INPUTS, ...MATH_CHANNELS.filter((math) => settings[`${math}Shown`])]);

  // The first screen with other settings wipes the afterglow. A rolling trace would only smear it.
  const persistence = $derived.by(() => {
    const shown = live.shownSettings as ScopeSettings | undefined;
    return new Persistence(
      shown && live.status !== 'rolling' ? GLOW_SECONDS[shown.persistence] : 0,
    );
  });
  const glows = $derived(persistence.add(screen?.channels ?? [], performance.now() / 1000));
  const scene = $derived({ screen, settings, scales, selected, glows, theme: theme.current });
  const setup = $derived({ settings, scales, selected, channels, isRolling, theme: theme.current });
  const backdrop = $derived(timeBackdrop(setup, { width, height }));
  const plot = $derived(
    settings.view === 'time' ? withTraces(backdrop, scene) : scopePlot(scene, { width, height }),
  );

  function onpick(seconds: number, within: number, y: number) {
    const origin = screen?.acquisition.origin ?? null;
    if (origin !== null)
      panel.link.goToEdge(inputsAt(scene, plot.area, y), origin + seconds, within);
  }

  async function autoset() {
    knobs.set(await panel.link.query({ kind: 'autoset' }));
    live.run();
  }

  async function csv() {
    const names = screen?.channels.map(({ channel }) => [
      channel,
      exportedName(settings, channel, panel.link),
    ]);
    const request = { kind: 'csv', window: screen?.window, names: Object.fromEntries(names ?? []) };
    return csvFile(await panel.link.query(request));
  }
</script>

{#snippet viewOptions()}
  {#each VIEW_OPTIONS[settings.view] as name (name)}<Knob {knobs} {name} />{/each}
{/snippet}

<PanelFrame label="Oscilloscope {panel.part.id}">
  {#snippet bar()}
    <RunControls {knobs} running={live} />
    <button type="button" title="Fit the scales and the trigger to the signals" onclick={autoset}>
      Autoset
    </button>
    <ScopeTrigger {knobs} />
    <div class="group last">
      <ExportMenu
        {panel}
        disabled={!screen?.channels.length}
        figure={() => scopeFigure(panel.part.id, scene, panel.link)}
        data={[{ extension: 'csv', summary: 'Volts across the screen', make: csv }]}
      />
    </div>
  {/snippet}

  <ScreenColumn
    readings={screenReadings({ screen: live.readout, settings, scales, selected })}
    controls={settings.view === 'time' ? undefined : viewOptions}
  >
    <PlotView {plot} hint={scopeHint(scene, panel.link)} bind:width bind:height>
      {#if settings.view === 'time'}
        <Gestures
          {knobs}
          running={live}
          area={backdrop.area}
          grips={backdrop.grips}
          upright={backdrop.grips.find(({ label }) => label === offsetLabel(selected))}
          zoom={(seconds, way) => stepFrom(TIME_BASE_SETTINGS.timePerDivision, seconds, way)}
          {onpick}
        />
      {/if}
    </PlotView>
  </ScreenColumn>
  <ScopeKeys {knobs} onvoltcursors={() => knobs.set(voltCursorsToggled(scene))} />
  <aside aria-label="Channels">
    {#each cards as channel (channel)}
      <ChannelCard
        {panel}
        {knobs}
        {channel}
        screen={live.readout}
        picture={live.readout?.channels.find((one) => one.channel === channel)}
        isSelected={channel === selected}
        onselect={() => (chosen = channel)}
      />
    {/each}
  </aside>
</PanelFrame>

<style>
  aside {
    flex: none;
    width: 304px;
    overflow-y: auto;
    border-left: 1px solid var(--border);
    contain: strict;
  }
</style>
