/**
 * Keeps a project's description and a bench that moves in time in step. Knobs go back with the
 * bench. Instruments and their probes stand outside time. A change to the circuit or the firmware
 * is where the history begins, so that going back never takes the user's work away.
 */

import type { RunningPart } from '../bench/parts.ts';
import type { BenchSetup } from '../bench/setup.ts';
import { hasSameProbes, isSameBuild, leadsOf, onlyWatches, turnsBetween } from './edit-kinds.ts';
import { History, type HistoryOptions } from './history.ts';
import { recordPast } from './late-probes.ts';
import { withTurns, type HistoryView, type Turns } from './messages.ts';

export interface EditOptions {
  /** The description only follows the knobs of a moment that the bench has gone to. */
  readonly isEcho?: boolean;
  /** Whether a probe that is new is to show what its pin did before. */
  readonly fillsProbes?: boolean;
}

export class DescribedBench {
  readonly history: History;
  /** As the description has it. */
  setup: BenchSetup;
  /** Each stays at hand while the bench is at a moment before it was added. */
  private readonly watchers = new Map<string, RunningPart>();

  constructor(setup: BenchSetup, options?: HistoryOptions) {
    this.history = new History(setup, options);
    this.setup = setup;
  }

  edit(edited: BenchSetup, { isEcho = false, fillsProbes = false }: EditOptions = {}): void {
    const { history, setup: before } = this;
    const turns = isEcho ? null : turnsBetween(before, edited);
    const isRebuilt = !isSameBuild(before, edited);
    this.setup = edited;
    if (turns || isRebuilt) this.applyHere(turns);
    else if (!hasSameProbes(before, edited)) this.moveProbes(before, fillsProbes);
    if (isRebuilt) history.forgetPast();
    for (const id of this.watchers.keys()) {
      if (!edited.parts.some((part) => part.id === id)) this.watchers.delete(id);
    }
  }

  act(part: string, action: unknown): void {
    // The future that this gives up may be where a probe was put on.
    if (!hasSameProbes(this.history.bench.appliedSetup, this.setup)) this.applyHere(null);
    this.history.perform({ kind: 'act', part, action });
  }

  query(id: string, request: unknown): unknown {
    const { bench } = this.history;
    const described = this.setup.parts.find((part) => part.id === id);
    if (!described) return null;
    const watcher = onlyWatches(described) && (bench.part(id) ?? this.watchers.get(id));
    if (!watcher) return bench.query(id, request);
    Object.assign(watcher.settings, described.settings);
    return watcher.model.query?.(request) ?? null;
  }

  view(): HistoryView {
    const { from, to, bench } = this.history;
    return { from, to, turns: turnsBetween(this.setup, bench.appliedSetup), acted: this.acted() };
  }

  private acted(): Turns | null {
    const { setup, history } = this;
    const ids = new Set(
      setup.actions.flatMap((action) =>
        'set' in action ? action.set.replace(/\.[^.]*$/, '') : [],
      ),
    );
    const parts = setup.parts
      .filter(({ id }) => ids.has(id))
      .map((part) => ({ ...part, settings: history.bench.settingsOf(part.id) ?? part.settings }));
    return turnsBetween(setup, { ...setup, parts });
  }

  /** Applies the description, with its knobs where they are at this moment but for `turns`. */
  private applyHere(turns: Turns | null): void {
    const { history } = this;
    history.settle();
    const standing = withTurns(this.setup, turnsBetween(this.setup, history.bench.appliedSetup));
    history.perform({ kind: 'apply', setup: withTurns(standing, turns) });
    for (const { id } of this.setup.parts.filter(onlyWatches)) {
      const watcher = history.bench.part(id);
      if (watcher) this.watchers.set(id, watcher);
    }
  }

  /** They go on at the latest moment, which leaves the run up to there as it was. */
  private moveProbes(before: BenchSetup, fills: boolean): void {
    const { history } = this;
    const { seconds, bench } = history;
    const earlier = leadsOf(before);
    const moved = [...leadsOf(this.setup)].filter(([input, end]) => earlier.get(input) !== end);
    const isFilled = moved.length > 0 && (fills || seconds < history.to);
    history.goTo(history.to);
    const ends = moved.map(([, end]) => end);
    const pasts = isFilled ? recordPast(history, ends, seconds) : [];
    this.applyHere(null);
    pasts.forEach((past, index) => past && bench.recordingOf(moved[index][0]).adopt(past));
    // A restore makes the instruments forget what they have worked out from their old traces.
    if (isFilled) bench.restore(bench.snapshot());
    history.goTo(seconds);
  }
}
