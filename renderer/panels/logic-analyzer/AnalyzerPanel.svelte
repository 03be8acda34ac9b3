<!-- @component The logic analyzer's front panel. -->
<script lang="ts">
  import Columns from '@lucide/svelte/icons/separator-vertical';
  import Table from '@lucide/svelte/icons/table';
  import { stepAtLeast, TIME_BASE_SETTINGS } from '../../../instruments/acquisition/messages.ts';
  import { LINES } from '../../../instruments/decoders/messages.ts';
  import { MOST_EXPORTED_EDGES, slotsInUse } from '../../../instruments/logic-analyzer/messages.ts';
  import type {
    AnalyzerScreen,
    AnalyzerScreenRequest,
    AnalyzerSettings,
    Exported,
    TableEntry,
  } from '../../../instruments/logic-analyzer/messages.ts';
  import IconButton from '../../controls/IconButton.svelte';
  import { theme } from '../../theme/theme.svelte.ts';
  import ExportMenu from '../controls/ExportMenu.svelte';
  import Knob from '../controls/Knob.svelte';
  import { Knobs } from '../controls/knobs.svelte.ts';
  import PanelFrame from '../controls/PanelFrame.svelte';
  import Popover from '../controls/Popover.svelte';
  import SoftKeys from '../controls/SoftKeys.svelte';
  import SourcePicker from '../controls/SourcePicker.svelte';
  import { titleOf } from '../controls/wording.ts';
  import type { PanelProps } from '../panel.ts';
  import PlotView from '../plot/PlotView.svelte';
  import { csvFile } from '../plot/report.ts';
  import Gestures from '../time-base/Gestures.svelte';
  import { columnsFor, LiveScreen } from '../time-base/live-screen.svelte.ts';
  import RunControls from '../time-base/RunControls.svelte';
  import ScreenColumn from '../time-base/ScreenColumn.svelte';
  import { timeCursorReadings, timeCursorsToggled, timeScale } from '../time-base/time-axis.ts';
  import {
    analyzerArea,
    analyzerBackdrop,
    analyzerFigure,
    pulseReadings,
    snapToPulse,
    withCapture,
  } from './analyzer-plot.ts';
  import AnalyzerBar from './AnalyzerBar.svelte';
  import DecodedList from './DecodedList.svelte';
  import DecoderForm from './DecoderForm.svelte';
  import { rowsShown } from './rows.ts';

  const ZOOM_FACTOR = 1.4;
  const SNAP_DIVISIONS = 0.08;

  const panel: PanelProps = $props();
  let width = $state(0);
  let height = $state(0);
  let hover = $state.raw<AnalyzerScreenRequest['hover']>();
  let isListWanted = $state(true);

  const knobs = new Knobs<AnalyzerSettings>(() => panel);
  const settings = $derived(knobs.values);
  const wired = $derived(LINES.filter((line) => panel.link.wiredTo(line)));
  const columns = $derived(columnsFor(analyzerArea({ width, height }).width));
  const live = new LiveScreen<AnalyzerScreen>(
    () => panel.link,
    () => (width > 0 ? { settings, columns, lines: wired, hover } : null),
  );
  const screen = $derived(live.screen);
  const origin = $derived(screen?.acquisition.origin ?? null);
  const rows = $derived(rowsShown(settings, (line) => panel.link.wiredTo(line)));
  const scene = $derived({ screen, settings, rows, snap, theme: theme.current });
  const isRolling = $derived(screen?.acquisition.status === 'rolling');
  const setup = $derived({ settings, rows, snap, isRolling, theme: theme.current });
  const backdrop = $derived(analyzerBackdrop(setup, { width, height }));
  const plot = $derived(withCapture(backdrop, scene));
  const pulse = $derived(screen?.pulse);
  const hasDecoders = $derived(slotsInUse(settings).length > 0);

  const hint = $derived.by(() => {
    if (wired.length === 0) return 'Choose pins under Channels, or right-click a pin on the bench.';
    return screen && origin === null ? 'Waiting for a trigger.' : undefined;
  });

  function snap(seconds: number) {
    const reach = SNAP_DIVISIONS * settings.timePerDivision;
    return screen?.pulse && origin !== null
      ? snapToPulse(seconds, screen.pulse, origin, reach)
      : seconds;
  }

  function onhover(place: { x: number; y: number } | null) {
    const row = place && plot.rows.find(({ y, height }) => place.y >= y && place.y < y + height);
    const seconds = timeScale(settings, plot.area).invert(place?.x ?? 0);
    hover = row && !row.slot ? { line: row.line, seconds } : undefined;
  }

  function onpick(seconds: number, within: number) {
    if (hover && origin !== null) panel.link.goToEdge([hover.line], origin + seconds, within);
  }

  /** An entry that is too small to read, or too large to fit, is brought to two divisions. */
  function jump({ from, to }: TableEntry) {
    live.stop();
    const divisions = (to - from) / settings.timePerDivision;
    const fitted = stepAtLeast(TIME_BASE_SETTINGS.timePerDivision, (to - from) / 2);
    const isLegible = divisions === 0 || (divisions >= 0.5 && divisions <= 8);
    knobs.set({
      position: (from + to) / 2 - (origin ?? 0),
      ...(!isLegible && { timePerDivision: fitted }),
    });
  }

  async function exported(kind: 'csv' | 'vcd') {
    const names = Object.fromEntries(
      rows.flatMap(({ slot, line, title }) => (slot ? [] : [[line, title]])),
    );
    const text = await panel.link.query<Exported>({ kind, window: screen?.window, names });
    const limit = MOST_EXPORTED_EDGES.toLocaleString('en');
    if (text === null) return `The screen holds more than ${limit} edges. Zoom in, then export.`;
    return kind === 'csv' ? csvFile(text) : new Blob([text]);
  }
</script>

<PanelFrame label="Logic analyzer {panel.part.id}">
  {#snippet bar()}
    <RunControls {knobs} running={live} />
    <AnalyzerBar {panel} {knobs} {wired} />
    <div class="group last">
      <ExportMenu
        {panel}
        disabled={origin === null || wired.length === 0}
        figure={() => analyzerFigure(panel.part.id, scene)}
        data={[
          { extension: 'csv', summary: 'Levels across the screen', make: () => exported('csv') },
          { extension: 'vcd', summary: 'For PulseView or GTKWave', make: () => exported('vcd') },
        ]}
      />
    </div>
  {/snippet}

  <ScreenColumn
    readings={[...timeCursorReadings(settings), ...pulseReadings(pulse)]}
    idle="Scroll to zoom, drag to pan. Point at a pulse to measure it."
  >
    <PlotView {plot} {hint} bind:width bind:height>
      <Gestures
        {knobs}
        running={live}
        area={backdrop.area}
        grips={backdrop.grips}
        zoom={(seconds, way) => Number((seconds * ZOOM_FACTOR ** way).toPrecision(3))}
        {onhover}
        {onpick}
      />
      {#each backdrop.rows as { key, title, line, slot, y, height } (key)}
        <Popover
          label={title}
          style="top: {y}px; left: 4px; width: {backdrop.area.x - 8}px; height: {height}px"
        >
          {#if slot}
            <DecoderForm {knobs} decoder={slot} />
          {:else}
            <SourcePicker {panel} terminal={line} label="{titleOf(line)} source" />
            <Knob {knobs} name="{line}Name" />
          {/if}
        </Popover>
      {/each}
    </PlotView>
  </ScreenColumn>
  <SoftKeys>
    <IconButton
      icon={Columns}
      label="Markers"
      pressed={settings.timeCursors}
      onclick={() => knobs.set(timeCursorsToggled(settings))}
    />
    {#if hasDecoders}
      <IconButton
        icon={Table}
        label="Decoded table"
        pressed={isListWanted}
        onclick={() => (isListWanted = !isListWanted)}
      />
    {/if}
  </SoftKeys>
  {#if hasDecoders && isListWanted}
    <DecodedList link={panel.link} {settings} {screen} onjump={jump} />
  {/if}
</PanelFrame>
