/** A four-channel oscilloscope. It only records; all else is worked out when its panel asks. */

import { acquire, shownWindow } from '../acquisition/acquire.ts';
import { LastPicture } from '../acquisition/last-picture.ts';
import { windowOf, type ScreenRequest, type TimeWindow } from '../acquisition/messages.ts';
import { probe } from '../acquisition/probes.ts';
import { edgeTrigger, onSlopes, pulseTrigger, type Trigger } from '../acquisition/triggers.ts';
import { csvOfWindow } from '../export/csv.ts';
import { Excerpt } from '../measure/measure.ts';
import type { Measurement } from '../measure/messages.ts';
import { spectrum, strongestLine } from '../measure/spectrum.ts';
import { definePart } from '../parts/part.ts';
import type { Trace } from '../traces/trace.ts';
import { autoset } from './autoset.ts';
import { Capture, type Inputs } from './channels.ts';
import { CHANNELS, INPUTS, measurementsShown, OSCILLOSCOPE } from './messages.ts';
import type { ChannelPicture, ScopeRequest, ScopeScreen, ScopeSettings } from './messages.ts';

/** One round of the DCO's modulator, so that a modulated clock reads as its mean. */
const MEASURED_PERIODS = 32;
const XY_POINTS = 1000;
const CSV_STEPS = 10_000;
const TRIGGER_SETTINGS = Object.keys(OSCILLOSCOPE.settings).filter((name) =>
  name.startsWith('trigger'),
) as (keyof ScopeSettings)[];

function triggerOf(trace: Trace, settings: ScopeSettings): Trigger {
  const { triggerOn, triggerWidth } = settings;
  const threshold = { volts: settings.triggerLevel, hysteresis: settings.triggerHysteresis };
  const accepts = (seconds: number) =>
    triggerOn === 'narrower-pulse' ? seconds < triggerWidth : seconds > triggerWidth;
  return onSlopes(settings.triggerSlope, (slope) =>
    triggerOn === 'edge'
      ? edgeTrigger(trace, threshold, slope)
      : pulseTrigger(trace, threshold, slope, accepts),
  );
}

function triggerKey(settings: ScopeSettings): string {
  return String(TRIGGER_SETTINGS.map((name) => settings[name]));
}

/** Mean and RMS are over whole periods where it can count them all, as a "cycle mean" is. */
function measureAll(
  trace: Trace,
  excerpt: Excerpt,
  reference: Excerpt,
  kinds: readonly Measurement[],
) {
  const { periods } = excerpt;
  const isCounted = periods && periods.count < MEASURED_PERIODS;
  let averaged = isCounted ? undefined : excerpt;
  const valueOf = (kind: Measurement) => {
    if (kind === 'phase') return excerpt.phaseAgainst(reference);
    if (!periods || (kind !== 'mean' && kind !== 'rms')) return excerpt.measure(kind);
    return (averaged ??= new Excerpt(trace, periods.from, periods.to)).measure(kind);
  };
  return Object.fromEntries(kinds.map((kind) => [kind, valueOf(kind)]));
}

function picturesOf(
  capture: Capture,
  settings: ScopeSettings,
  { from, to }: TimeWindow,
  origin: number,
  columns: number,
): ChannelPicture[] {
  let reference: Excerpt | undefined;
  return CHANNELS.filter((channel) => settings[`${channel}Shown`]).flatMap((channel) => {
    const trace = capture.trace(channel);
    const excerpt = new Excerpt(trace, from, to, MEASURED_PERIODS);
    if (excerpt.measure('min') === null) return [];
    reference ??= excerpt;
    // Several periods in each column make a solid band, which looks the same at half the cost.
    const isSolid = (excerpt.measure('period') ?? Infinity) * columns < (to - from) / 2;
    const atCursor = (seconds: number) => trace.voltsAt(origin + seconds);
    return {
      channel,
      ...trace.extremes(from, to, isSolid ? Math.ceil(columns / 2) : columns),
      measured: measureAll(trace, excerpt, reference, measurementsShown(settings.allMeasurements)),
      voltsAtCursors: [atCursor(settings.timeA), atCursor(settings.timeB)] as const,
    };
  });
}

function xyOf(capture: Capture, settings: ScopeSettings, { from, to }: TimeWindow) {
  const [x, y] = [settings.xSource, settings.ySource].map((channel) => {
    const trace = capture.trace(channel);
    const voltsAt = (_: number, at: number) => trace.voltsAt(from + ((to - from) * at) / XY_POINTS);
    return new Float32Array(XY_POINTS).map(voltsAt);
  });
  return { x, y };
}

function spectrumOf(capture: Capture, settings: ScopeSettings, to: number) {
  const { fftSource, fftSpan, fftWindow } = settings;
  const levels = spectrum(capture.trace(fftSource), to, fftSpan, fftWindow);
  return levels ? { levels, peak: strongestLine(levels, fftSpan) } : undefined;
}

type Picture = Pick<ScopeScreen, 'channels' | 'xy' | 'spectrum'>;

function scopeScreen(
  inputs: Inputs,
  last: LastPicture<Picture>,
  settings: ScopeSettings,
  { acquisition: previous, columns }: ScreenRequest<ScopeSettings>,
  now: number,
): ScopeScreen {
  const latest = windowOf(settings, now - windowOf(settings, 0).to);
  const source = new Capture(inputs, settings, latest, now).trace(settings.triggerSource);
  const trigger = triggerOf(source, settings);
  const acquisition = acquire(previous, settings, trigger, triggerKey(settings), now);
  const { origin, capturedTo } = acquisition;
  const window = shownWindow(acquisition, settings, columns);
  if (origin === null) return { acquisition, window, channels: [] };
  const capture = new Capture(inputs, settings, window, capturedTo);
  const { view } = settings;
  const picture = last.of(window, capturedTo, [settings, columns], () => ({
    channels: picturesOf(capture, settings, window, origin, view === 'time' ? columns : 1),
    ...(view === 'xy' && { xy: xyOf(capture, settings, window) }),
    ...(view === 'fft' && {
      spectrum: spectrumOf(capture, settings, Math.min(window.to, capturedTo)),
    }),
  }));
  return { acquisition, window, ...picture };
}

export const oscilloscope = definePart(OSCILLOSCOPE, ({ scope, terminals, settings }) => {
  const inputs = probe(terminals, INPUTS);
  const last = new LastPicture<Picture>();
  scope.onRestore(() => last.forget());
  return {
    query(request: ScopeRequest) {
      const { now } = scope.timeline;
      if (request.kind === 'autoset') return autoset(inputs, now, settings.view);
      if (request.kind === 'screen') {
        return scopeScreen(inputs, last, { ...settings, ...request.settings }, request, now);
      }
      const { window, names } = request;
      const capture = new Capture(inputs, settings, window, now);
      const probes = CHANNELS.flatMap((channel) => {
        const name = names[channel];
        return name === undefined ? [] : { name, trace: capture.trace(channel) };
      });
      return csvOfWindow(probes, window, CSV_STEPS);
    },
  };
});
