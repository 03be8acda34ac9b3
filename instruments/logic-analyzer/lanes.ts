/** What the analyzer shows and exports of the lines themselves. */

import type { TimeWindow } from '../acquisition/messages.ts';
import type { Probe } from '../export/probe.ts';
import { csvLines, csvNumber } from '../export/table.ts';
import { previousChange } from '../measure/edges.ts';
import { crossNextEdge, LogicLine } from '../measure/logic-line.ts';
import type { Trace } from '../traces/trace.ts';
import { HIGH, LOW, MOST_EXPORTED_EDGES, type Pulse } from './messages.ts';

/**
 * After so many columns in a row with edges, only every `BUSY_STRIDE`th is looked at while they last.
 * No edge is lost by it, but a pause of fewer columns than that may be drawn as busy.
 */
const BUSY_RUN = 8;
const BUSY_STRIDE = 4;

function levelsIn(trace: Trace, volts: number, from: number, to: number): number {
  const { min, max } = trace.extremes(from, to, 1);
  return (min[0] <= volts ? LOW : 0) | (max[0] > volts ? HIGH : 0);
}

/** Leaps from edge to edge, so a quiet lane costs next to nothing. The capture ends at `end`. */
export function laneOf(
  trace: Trace,
  volts: number,
  window: TimeWindow,
  end: number,
  columns: number,
): Uint8Array {
  const lane = new Uint8Array(columns);
  const seconds = (window.to - window.from) / columns;
  const to = Math.min(window.to, end);
  const columnAt = (time: number) => Math.floor((time - window.from) / seconds);
  const startOf = (column: number) => window.from + column * seconds;
  const edgeAfter = (from: number, level: number, limit: number) =>
    trace.seek(from, limit, volts, level > volts ? 'below' : 'above');
  const last = Math.min(columns - 1, columnAt(to));
  for (let column = 0, run = 0; column <= last;) {
    const ahead = column + BUSY_STRIDE - 1;
    if (run >= BUSY_RUN && ahead < last) {
      const busyTo = columnAt(trace.busyUntil?.(startOf(column), to, volts, seconds) ?? -Infinity);
      const from = startOf(ahead);
      if (busyTo > ahead || levelsIn(trace, volts, from, from + seconds) === (LOW | HIGH)) {
        lane.fill(LOW | HIGH, column, (column = Math.max(busyTo, ahead + 1)));
        continue;
      }
      run = 0;
    }
    const from = Math.min(startOf(column), to);
    const level = trace.voltsAt(from);
    const isRecorded = !Number.isNaN(level);
    const edge = isRecorded ? edgeAfter(from, level, to) : trace.seek(from, to, -Infinity, 'above');
    const edgeColumn = edge === null ? last + 1 : Math.max(column, columnAt(edge));
    if (isRecorded) lane.fill(level > volts ? HIGH : LOW, column, edgeColumn);
    if (edge === null) break;
    lane[edgeColumn] = isRecorded
      ? LOW | HIGH
      : levelsIn(trace, volts, edge, startOf(edgeColumn + 1));
    run = edgeColumn === column ? run + 1 : 0;
    column = edgeColumn + 1;
  }
  return lane;
}

/** Null unless the capture, which ends at `end`, holds an edge on either side of `seconds`. */
export function pulseAt(
  trace: Trace,
  volts: number,
  seconds: number,
  end: number,
): Omit<Pulse, 'line'> | null {
  if (Number.isNaN(trace.voltsAt(seconds))) return null;
  const from = previousChange(trace, seconds, trace.start, volts);
  const line = new LogicLine(trace, volts, seconds);
  const { high } = line;
  const to = crossNextEdge([line], end);
  if (from === null || to === null) return null;
  const next = crossNextEdge([line], end);
  return { from, to, high, periodSeconds: next === null ? null : next - from };
}

function linesOf(probes: readonly Probe[], volts: number, from: number): LogicLine[] {
  return probes.map(({ trace }) => new LogicLine(trace, volts, from));
}

export function isExportable(probes: readonly Probe[], volts: number, window: TimeWindow): boolean {
  let edges = 0;
  for (const line of linesOf(probes, volts, window.from)) {
    for (; line.nextEdge(window.to) < Infinity; line.cross()) {
      if (++edges > MOST_EXPORTED_EDGES) return false;
    }
  }
  return true;
}

/** A row for the start of the window and for each moment at which any level changes. */
export function levelsCsv(probes: readonly Probe[], volts: number, window: TimeWindow): string {
  const lines = linesOf(probes, volts, window.from);
  let text = csvLines([['time', ...probes.map(({ name }) => name)]]);
  for (let at: number | null = window.from; at !== null; at = crossNextEdge(lines, window.to)) {
    text += `${[csvNumber(at, 14), ...lines.map(({ high }) => Number(high))].join(',')}\n`;
  }
  return text;
}
