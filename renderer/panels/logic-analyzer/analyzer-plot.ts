/** Draws the logic analyzer's lanes, its decoders' bubbles and the pulse under the pointer. */

import { sum } from 'd3';
import type { LineName } from '../../../instruments/decoders/messages.ts';
import type {
  AnalyzerScreen,
  AnalyzerSettings,
  Pulse,
} from '../../../instruments/logic-analyzer/messages.ts';
import type { ThemeName } from '../../theme/theme.svelte.ts';
import { leadColor } from '../channel-colors.ts';
import { captionOf, readout, type Reading } from '../controls/wording.ts';
import { bottomLabels, crisp, graticule, INKS, outline, type Inks } from '../plot/marks.ts';
import { CHARACTER_WIDTH, clamp, inset } from '../plot/plot.ts';
import type { Box, Lane, Mark, Plot, Size } from '../plot/plot.ts';
import { FIGURE_SIZE, type Figure } from '../plot/report.ts';
import {
  timeAxis,
  timeBaseCaption,
  timeCursorReadings,
  timeFurniture,
} from '../time-base/time-axis.ts';
import type { Grip } from '../time-base/time-axis.ts';
import { bubbleMarks } from './bubbles.ts';
import { placeRows, type PlacedRow, type Row } from './rows.ts';

const LABEL_CHARACTERS = 17;
const LABELS_WIDTH = 132;

export interface AnalyzerScene {
  readonly screen: AnalyzerScreen | undefined;
  readonly settings: AnalyzerSettings;
  readonly rows: readonly Row[];
  readonly theme: ThemeName;
  /** Pulls a dragged cursor to an edge. */
  readonly snap?: (seconds: number) => number;
}

/** What the grid and labels depend on, none of which changes from frame to frame. */
export interface AnalyzerSetup extends Omit<AnalyzerScene, 'screen'> {
  readonly isRolling: boolean;
}

export interface AnalyzerPlot extends Plot {
  readonly rows: readonly PlacedRow[];
  readonly grips: readonly Grip[];
}

export const analyzerArea = (size: Size): Box => inset(size, LABELS_WIDTH);

export function lineColor(line: LineName, theme: ThemeName): string {
  return leadColor('logic-analyzer', line, theme) ?? INKS[theme].text;
}

function laneMark(levels: Uint8Array, y: number, height: number, color: string): Lane {
  const margin = Math.round(height / 5);
  return { kind: 'lane', color, opacity: 1, levels, top: y + margin, bottom: y + height - margin };
}

/** A dimension line across the pulse, with its width beside it. */
function pulseMarks(
  pulse: Pulse,
  xOf: (seconds: number) => number,
  row: PlacedRow,
  area: Box,
  inks: Inks,
): Mark[] {
  const [left, right, y] = [
    crisp(xOf(pulse.from)),
    crisp(xOf(pulse.to)),
    crisp(row.y + row.height / 2),
  ];
  const text = readout(pulse.to - pulse.from, 's');
  const width = text.length * CHARACTER_WIDTH + 10;
  const fits = right - left > width + 16;
  const beside = right + width + 6 < area.x + area.width ? right + 6 : left - width - 6;
  const x = fits ? (left + right - width) / 2 : beside;
  return [
    {
      kind: 'path',
      d: `M${left + 4} ${y - 3}l-4 3l4 3M${right - 4} ${y - 3}l4 3l-4 3M${left} ${y}H${right}`,
      stroke: inks.text,
    },
    {
      kind: 'path',
      d: outline({ x, y: y - 8, width, height: 16 }),
      fill: inks.screen,
      stroke: inks.axis,
    },
    { kind: 'text', x: x + width / 2, y, text, color: inks.text, anchor: 'middle' },
  ];
}

function rowLabel({ title, y, height, slot }: PlacedRow, color: string, inks: Inks): Mark[] {
  const text = title.length > LABEL_CHARACTERS ? `${title.slice(0, LABEL_CHARACTERS - 1)}…` : title;
  const middle = y + height / 2;
  if (slot) return [{ kind: 'text', x: 12, y: middle, text, color, isBold: true }];
  const [name, ...rest] = text.split(' ');
  return [
    { kind: 'text', x: 12, y: middle, text: name, color, isBold: true },
    {
      kind: 'text',
      x: 12 + 4 * CHARACTER_WIDTH,
      y: middle,
      text: rest.join(' '),
      color: inks.text,
    },
  ];
}

/** The screen with nothing captured on it. */
export function analyzerBackdrop(setup: AnalyzerSetup, size: Size): AnalyzerPlot {
  const { settings, isRolling, theme } = setup;
  const inks = INKS[theme];
  const room = analyzerArea(size);
  const rows = placeRows(setup.rows, room.y + 2, room.height - 4);
  const rowsHeight = 4 + sum(rows, ({ height }) => height);
  const area = { ...room, height: Math.max(room.height, rowsHeight) };
  const axis = timeAxis(settings, area);
  const under: Mark[] = [
    ...graticule(
      area,
      axis.ticks.map(axis.toPixel),
      rows.map(({ y, height }) => y + height),
      inks,
    ),
    ...bottomLabels(axis, area, inks.label),
    ...rows.flatMap((row) => rowLabel(row, lineColor(row.line, theme), inks)),
  ];
  const triggerColor =
    settings.triggerOn === 'edge' ? lineColor(settings.triggerSource, theme) : inks.label;
  const { marks, grips } = timeFurniture(
    settings,
    area,
    isRolling ? null : triggerColor,
    inks,
    setup.snap,
  );
  const height = size.height + area.height - room.height;
  return { width: size.width, height, area, under, traces: [], over: marks, rows, grips };
}

export function withCapture(
  backdrop: AnalyzerPlot,
  { screen, theme }: AnalyzerScene,
): AnalyzerPlot {
  const { area, rows } = backdrop;
  const inks = INKS[theme];
  const { from = 0, to = 1 } = screen?.window ?? {};
  const xOf = (seconds: number) =>
    area.x + area.width * clamp((seconds - from) / (to - from), 0, 1);
  const traces: Lane[] = [];
  const over: Mark[] = [];
  for (const row of rows) {
    const color = lineColor(row.line, theme);
    const lane = screen?.lanes[row.line];
    if (row.slot) {
      over.push(
        ...bubbleMarks(screen?.decoded[row.slot]?.[row.index] ?? [], xOf, row, color, inks),
      );
    } else if (lane) {
      traces.push(laneMark(lane, row.y - area.y, row.height, color));
    }
  }
  const pulseRow = rows.find(({ key }) => key === screen?.pulse?.line);
  if (screen?.pulse && pulseRow) over.push(...pulseMarks(screen.pulse, xOf, pulseRow, area, inks));
  return {
    ...backdrop,
    traces,
    over: over.length > 0 ? [...over, ...backdrop.over] : backdrop.over,
  };
}

export function analyzerPlot(scene: AnalyzerScene, size: Size): AnalyzerPlot {
  const isRolling = scene.screen?.acquisition.status === 'rolling';
  return withCapture(analyzerBackdrop({ ...scene, isRolling }, size), scene);
}

export function pulseReadings(pulse: Pulse | null | undefined): Reading[] {
  if (!pulse) return [];
  const { high, from, to, periodSeconds } = pulse;
  const share = periodSeconds && (to - from) / periodSeconds;
  return [
    { label: 'Width', text: readout(to - from, 's') },
    { label: 'Period', text: readout(periodSeconds, 's') },
    { label: 'Frequency', text: readout(periodSeconds && 1 / periodSeconds, 'Hz') },
    { label: 'Duty', text: readout(share && (high ? share : 1 - share), '%') },
  ];
}

/** The nearer edge of `pulse` if it is within `reach` of `seconds`. Times count from `origin`. */
export function snapToPulse(seconds: number, pulse: Pulse, origin: number, reach: number): number {
  const edges = [pulse.from - origin, pulse.to - origin];
  const [nearest] = edges.sort((a, b) => Math.abs(a - seconds) - Math.abs(b - seconds));
  return Math.abs(nearest - seconds) <= reach ? nearest : seconds;
}

export function analyzerFigure(id: string, scene: AnalyzerScene): Figure {
  const { screen, settings, rows } = scene;
  const size = { ...FIGURE_SIZE, height: 32 * (rows.length + 1) };
  const cutShort = rows.filter(({ title }) => title.length > LABEL_CHARACTERS);
  const threshold = `Threshold ${readout(settings.threshold, 'V')}`;
  return {
    title: `Logic analyzer ${id}`,
    plot: analyzerPlot(
      { ...scene, screen: screen && { ...screen, pulse: null }, theme: 'light' },
      size,
    ),
    captions: [
      { items: [...timeBaseCaption(settings, screen?.acquisition.origin ?? 0), threshold] },
      { items: timeCursorReadings(settings).map(captionOf) },
      { items: cutShort.map(({ title }) => title) },
    ],
  };
}
