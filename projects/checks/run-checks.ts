/** Runs a bench for as long as its checks need, and judges them. */

import { Bench, type BenchOptions } from '../../instruments/bench/bench.ts';
import { formatQuantity } from '../../instruments/units/quantity.ts';
import { benchSetup, type Loads } from '../bench-setup.ts';
import { BenchNames } from '../description/bench-names.ts';
import type { Description } from '../description/description.ts';
import { locateDiagnostics } from '../locate-diagnostics.ts';
import { evidenceOf } from './evidence.ts';
import { meetsGoal } from './goals.ts';
import { CHECK_KINDS } from './kinds.ts';
import { nothingToMeasure, type Probe, type Reading } from './meters/meter.ts';
import { meterFor } from './meters/meters.ts';
import type { CheckResult, CheckRun, TimedCheck } from './results.ts';

export interface RunOptions extends Pick<BenchOptions, 'traceBytes'> {
  /** Whether results come with their piece of trace. */
  readonly withTraces?: boolean;
}

/** A check with no end lasts this long after its start, or after the last action. */
const DEFAULT_SECONDS = 1;

/** One check through a run. */
class Watch {
  readonly check: TimedCheck;
  readonly meter: { begin?(): void; read(): Reading };
  private readonly probes = new Map<string, Probe>();

  constructor(bench: Bench, names: BenchNames, check: TimedCheck) {
    this.check = check;
    const probe = (end = '') => {
      const scale = names.signal(end)?.scale;
      const threshold = check.threshold ?? scale?.threshold ?? bench.appliedSetup.supply / 2;
      const made = { trace: bench.record(end), scale, threshold };
      this.probes.set(end, made);
      return made;
    };
    this.meter = meterFor(check.measure)({ bench, check, probe });
  }

  judge(withTrace: boolean): CheckResult {
    const { check, probes } = this;
    const reading = this.forgotten() ?? this.meter.read();
    const { measured, problem } = reading;
    const trace = withTrace ? evidenceOf(probes, check, reading) : undefined;
    const passed = measured !== null && meetsGoal(check, measured);
    return { ...check, measured, passed, ...(problem && { problem }), ...(trace && { trace }) };
  }

  /** A trace has bounded memory, and a result from half a window would mislead. */
  private forgotten(): Reading | undefined {
    const { measure, from } = this.check;
    const start = Math.max(...Array.from(this.probes.values(), ({ trace }) => trace.start));
    if (start <= from || CHECK_KINDS[measure].targets.of?.is !== 'end') return undefined;
    const earliest = formatQuantity(start, 's');
    return nothingToMeasure(`the recording reaches back only to ${earliest}. Shorten the window`);
  }
}

export function runChecks(
  description: Description,
  loads: Loads,
  { withTraces, traceBytes }: RunOptions = {},
): CheckRun {
  const bench = new Bench(benchSetup(description, loads), { traceBytes });
  const names = new BenchNames(description);
  const lastAction = Math.max(0, ...description.actions.map(({ at }) => at));
  const watches = description.checks.map((check) => {
    const { from = 0, to = Math.max(from, lastAction) + DEFAULT_SECONDS } = check;
    return new Watch(bench, names, { ...check, from, to });
  });
  const moments = new Set(watches.flatMap(({ check }) => [check.from, check.to]));
  const results: CheckResult[] = [];
  // Each is judged as soon as it ends, while the recording still holds its window.
  for (const seconds of [...moments].sort((a, b) => a - b)) {
    bench.runUntil(seconds);
    watches.forEach((watch, index) => {
      if (watch.check.from === seconds) watch.meter.begin?.();
      if (watch.check.to === seconds) results[index] = watch.judge(withTraces ?? false);
    });
  }
  return { checks: results, diagnostics: locateDiagnostics(bench.simulation.diagnostics, loads) };
}
