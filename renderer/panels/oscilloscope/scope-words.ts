/** What the oscilloscope says in words: readings, hints and the captions of its figure. */

import type { SignalScale } from '../../../emulator/devices/inner-signals.ts';
import { MEASUREMENTS } from '../../../instruments/measure/messages.ts';
import { INPUTS, measurementsShown } from '../../../instruments/oscilloscope/messages.ts';
import type {
  Channel,
  ChannelPicture,
  MathChannel,
  ScopeSettings,
} from '../../../instruments/oscilloscope/messages.ts';
import { formatQuantity } from '../../../instruments/units/quantity.ts';
import { captionOf, channelTitle, readout, titleOf, type Reading } from '../controls/wording.ts';
import type { PanelLink } from '../panel.ts';
import { FIGURE_SIZE, type Figure } from '../plot/report.ts';
import { roundTo, timeBaseCaption, timeCursorReadings } from '../time-base/time-axis.ts';
import { levelReadout } from './scales.ts';
import { channelColor, scopePlot, type ScopeScene } from './scope-plot.ts';

const SIGNS = { add: '+', subtract: '−', multiply: '×', divide: '÷' };

const unnamed = (scale?: SignalScale) => scale && { ...scale, names: undefined };

export function formulaOf(settings: ScopeSettings, channel: MathChannel): string {
  const [a, b] = [settings[`${channel}A`], settings[`${channel}B`]].map(titleOf);
  return `${a} ${SIGNS[settings[`${channel}Operation`]]} ${b}`;
}

/** What a channel is called in an exported file. */
export function exportedName(settings: ScopeSettings, channel: Channel, link: PanelLink): string {
  const isMath = channel === 'math1' || channel === 'math2';
  const source = isMath ? formulaOf(settings, channel) : link.wiredTo(channel);
  return channelTitle(channel, settings[`${channel}Name`], source);
}

export function measuredReadings(
  picture: ChannelPicture | undefined,
  isAll: boolean,
  scale?: SignalScale,
): Reading[] {
  return measurementsShown(isAll).map((kind) => {
    const { label, unit } = MEASUREMENTS[kind];
    const value = picture?.measured[kind];
    // A difference or a mean of codes is no code, and has no name.
    const own = kind === 'min' || kind === 'max' ? scale : unnamed(scale);
    return { label, text: unit === 'V' ? levelReadout(value, own) : readout(value, unit) };
  });
}

/** The line under the screen: the cursors, or the spectrum's peak. */
export function screenReadings({
  screen,
  settings,
  scales,
  selected,
}: Omit<ScopeScene, 'glows' | 'theme'>): Reading[] {
  const { view, timeCursors, voltCursors, voltsA, voltsB } = settings;
  if (view === 'xy') return [];
  if (view === 'fft') {
    const peak = screen?.spectrum?.peak;
    return [
      { label: 'Peak', text: readout(peak?.hertz, 'Hz') },
      { label: 'Peak level', text: readout(peak?.level, 'dBV') },
    ];
  }
  const readings = timeCursorReadings(settings);
  const volts = (label: string, value: number | undefined, scale?: SignalScale) =>
    readings.push({ label, text: levelReadout(value, scale) });
  if (timeCursors) {
    const picture = screen?.channels.find(({ channel }) => channel === selected);
    volts(`${titleOf(selected)} at A`, picture?.voltsAtCursors[0], scales?.[selected]);
    volts(`${titleOf(selected)} at B`, picture?.voltsAtCursors[1], scales?.[selected]);
  }
  if (voltCursors) {
    const scale = scales?.[settings.cursorSource];
    volts('Level A', voltsA, scale);
    volts('Level B', voltsB, scale);
    volts(scale ? 'Δ' : 'ΔV', voltsB - voltsA, unnamed(scale));
  }
  return readings;
}

/** Voltage cursors appear on the selected channel, two divisions either side of the middle. */
export function voltCursorsToggled({ settings, selected }: ScopeScene): Partial<ScopeSettings> {
  if (settings.voltCursors) return { voltCursors: false };
  const step = settings[`${selected}VoltsPerDivision`];
  const at = (divisions: number) =>
    roundTo(settings[`${selected}Offset`] + divisions * step, step / 20);
  return { voltCursors: true, cursorSource: selected, voltsA: at(-2), voltsB: at(2) };
}

export function scopeHint({ screen, settings }: ScopeScene, link: PanelLink): string | undefined {
  if (!INPUTS.some((input) => link.wiredTo(input))) {
    return 'Choose a source for a channel on the right, or right-click a pin on the bench.';
  }
  if (!screen) return undefined;
  const { view, xSource, ySource, triggerSource } = settings;
  const isEmpty = (channel: Channel) => !screen.channels.some((one) => one.channel === channel);
  if (screen.acquisition.origin === null)
    return `Waiting for a trigger on ${titleOf(triggerSource)}.`;
  if (view === 'fft' && !screen.spectrum)
    return 'Not enough of this channel is recorded for this span.';
  if (view === 'xy' && [xSource, ySource].some(isEmpty)) {
    return `XY needs a signal on both ${titleOf(xSource)} and ${titleOf(ySource)}.`;
  }
  if (screen.channels.length > 0) return undefined;
  return 'Nothing was recorded here. Run the bench to get a trace.';
}

function viewCaption({ screen, settings, scales }: ScopeScene): string[] {
  const { view, triggerOn, triggerSource, triggerSlope, triggerLevel, triggerWidth } = settings;
  if (view === 'xy') return [`X: ${titleOf(settings.xSource)}`, `Y: ${titleOf(settings.ySource)}`];
  if (view === 'fft') {
    return [
      `Spectrum of ${titleOf(settings.fftSource)} in dBV`,
      `${titleOf(settings.fftWindow)} window`,
    ];
  }
  const pulse =
    triggerOn === 'edge'
      ? ''
      : `, ${triggerOn.split('-')[0]} than ${formatQuantity(triggerWidth, 's')}`;
  return [
    ...timeBaseCaption(settings, screen?.acquisition.origin ?? 0),
    `Trigger: ${titleOf(triggerSource)} ${triggerSlope} at ${formatQuantity(triggerLevel, scales?.[triggerSource]?.unit ?? 'V')}${pulse}`,
  ];
}

export function scopeFigure(id: string, scene: ScopeScene, link: PanelLink): Figure {
  const { screen, settings, scales } = scene;
  const channels = (screen?.channels ?? []).map((picture) => {
    const { channel } = picture;
    const isAc =
      channel !== 'math1' && channel !== 'math2' && settings[`${channel}Coupling`] === 'ac';
    const items = [
      exportedName(settings, channel, link),
      `${formatQuantity(settings[`${channel}VoltsPerDivision`], scales?.[channel]?.unit ?? 'V')}/div${isAc ? ' AC' : ''}`,
      ...measuredReadings(picture, settings.allMeasurements, scales?.[channel]).map(captionOf),
    ];
    return { items, color: channelColor(channel, 'light') };
  });
  return {
    title: `Oscilloscope ${id}`,
    plot: scopePlot({ ...scene, theme: 'light' }, FIGURE_SIZE),
    captions: [
      ...channels,
      { items: viewCaption(scene) },
      { items: screenReadings(scene).map(captionOf) },
    ],
  };
}
