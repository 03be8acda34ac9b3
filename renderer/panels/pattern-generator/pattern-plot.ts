/** One round of a pattern, a lane for each line, and what a click on it changes. */

import { range, scaleLinear } from 'd3';
import { capitalHex } from '../../../emulator/hex.ts';
import { csvLines, csvNumber } from '../../../instruments/export/table.ts';
import { OUTPUTS, type PatternSettings } from '../../../instruments/pattern-generator/messages.ts';
import { formatQuantity } from '../../../instruments/units/quantity.ts';
import type { ThemeName } from '../../theme/theme.svelte.ts';
import { seriesColor } from '../channel-colors.ts';
import { captionOf, readout, titleOf, type Reading } from '../controls/wording.ts';
import { bottomLabels, graticule, INKS, outline } from '../plot/marks.ts';
import { inset, type Box, type Line, type Mark, type Plot, type Size } from '../plot/plot.ts';
import { FIGURE_SIZE, type Figure } from '../plot/report.ts';

const LABELS_WIDTH = 40;
/** Narrower steps get no grid line, and no value above them. */
const LEAST_PIXELS = { line: 5, value: 17 };
/** The share of a lane that its trace leaves free above and below. */
const LANE_MARGIN = 0.22;

export interface PatternScene {
  readonly words: readonly number[];
  /** The step to highlight, or -1. */
  readonly step: number;
  readonly settings: PatternSettings;
  readonly theme: ThemeName;
}

const patternArea = (size: Size): Box => inset(size, LABELS_WIDTH, 18);

export function patternPlot({ words, step, settings, theme }: PatternScene, size: Size): Plot {
  const { lines, rate } = settings;
  const inks = INKS[theme];
  const area = patternArea(size);
  const [stepWidth, laneHeight] = [area.width / words.length, area.height / lines];
  const leftOf = (index: number) => area.x + index * stepWidth;
  const time = scaleLinear([0, words.length / rate], [area.x, area.x + area.width]);
  const xs = stepWidth < LEAST_PIXELS.line ? [] : range(words.length).map(leftOf);
  const under: Mark[] = [
    ...graticule(
      area,
      xs,
      range(lines).map((line) => area.y + line * laneHeight),
      inks,
    ),
    ...bottomLabels({ ticks: time.ticks(8), toPixel: time, unit: 's' }, area, inks.label),
  ];
  if (step >= 0) {
    const d = outline({ ...area, x: leftOf(step), width: Math.max(1, stepWidth) });
    under.push({ kind: 'path', d, fill: inks.cursor, fillOpacity: 0.15 });
  }
  for (const [index, word] of stepWidth < LEAST_PIXELS.value ? [] : words.entries()) {
    const text = capitalHex(word % 2 ** lines);
    under.push({
      kind: 'text',
      x: leftOf(index + 0.5),
      y: area.y - 8,
      text,
      color: inks.label,
      anchor: 'middle',
    });
  }
  const x = Float32Array.from(
    words.flatMap((_, index) => [index, index + 1]),
    (at) => at * stepWidth,
  );
  const traces = range(lines).map((line): Line => {
    const color = seriesColor(line, theme);
    const y = area.y + (line + 0.5) * laneHeight;
    under.push({
      kind: 'text',
      x: area.x - 8,
      y,
      text: titleOf(OUTPUTS[line]),
      color,
      anchor: 'end',
      isBold: true,
    });
    const heightOf = (word: number) =>
      (line + ((word >> line) & 1 ? LANE_MARGIN : 1 - LANE_MARGIN)) * laneHeight;
    const heights = Float32Array.from(
      words.flatMap((word) => [word, word]),
      heightOf,
    );
    return { kind: 'line', color, opacity: 1, x, y: heights };
  });
  return { ...size, area, under, traces, over: [] };
}

/** As the `steps` setting takes them, with runs written short. */
export function stepsText(words: readonly number[]): string {
  const starts = range(words.length).filter((at) => words[at] !== words[at - 1]);
  const runs = starts.map((start, run) => {
    const length = (starts[run + 1] ?? words.length) - start;
    return `0x${capitalHex(words[start])}${length > 1 ? `*${length}` : ''}`;
  });
  return runs.join(' ');
}

/** The settings with the bit under a point flipped, or nothing if there is none there. */
export function flippedAt(x: number, y: number, area: Box, { words, settings }: PatternScene) {
  const step = Math.floor(((x - area.x) / area.width) * words.length);
  const line = Math.floor(((y - area.y) / area.height) * settings.lines);
  if (!(step >= 0 && step < words.length && line >= 0 && line < settings.lines)) return undefined;
  const steps = stepsText(words.with(step, words[step] ^ (1 << line)));
  return { pattern: 'custom', steps } as const;
}

export function patternReadings({ words, settings }: PatternScene): Reading[] {
  return [
    { label: 'Length', text: `${words.length} ${words.length === 1 ? 'step' : 'steps'}` },
    { label: 'One step', text: readout(1 / settings.rate, 's') },
    { label: 'One round', text: readout(words.length / settings.rate, 's') },
  ];
}

export function patternCsv({ words, settings }: PatternScene): string {
  const outputs = OUTPUTS.slice(0, settings.lines);
  const rows = words.map((word, step) => [
    csvNumber(step / settings.rate, 12),
    ...outputs.map((_, line) => (word >> line) & 1),
  ]);
  return csvLines([['time', ...outputs], ...rows]);
}

export function patternFigure(id: string, scene: PatternScene): Figure {
  const { pattern, high, repeat } = scene.settings;
  const items = [
    titleOf(pattern),
    `High level ${formatQuantity(high, 'V')}`,
    repeat ? 'Repeated' : 'Played once',
  ];
  return {
    title: `Pattern generator ${id}`,
    plot: patternPlot({ ...scene, step: -1, theme: 'light' }, FIGURE_SIZE),
    captions: [{ items: [...items, ...patternReadings(scene).map(captionOf)] }],
  };
}
