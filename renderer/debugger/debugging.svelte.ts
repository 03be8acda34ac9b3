/** One project's debugger, as the rest of the window works it. */

import { untrack } from 'svelte';
import type { ChipView } from '../../instruments/bench/messages.ts';
import { DEBUGGER, MOST_BREAKPOINTS } from '../../instruments/debugger/messages.ts';
import type { Breakpoint, CodePlace, FrameView } from '../../instruments/debugger/messages.ts';
import type { Order, SourcePlace, Stop } from '../../instruments/debugger/messages.ts';
import { CODE_TAB, type Code } from '../code/code.svelte.ts';
import type { Editor } from '../editing/editor.svelte.ts';
import type { Session } from '../session/session.svelte.ts';
import { Asking } from './asking.svelte.ts';
import { toggled, type Placed } from './breakpoint-list.ts';
import { fileFor, type Lap } from './figures.ts';
import { LastStop } from './stops.ts';

export const DEBUG_TAB = 'debug';

const POWER_ON: Lap = { cycles: 0, seconds: 0 };

type StepKind = 'step-into' | 'step-over' | 'step-out' | 'back-instruction' | 'back-line';

export class Debugging {
  /** The id of the chip that the views show, which is the editor's too. */
  readonly chip: string | undefined;
  readonly view: ChipView | undefined;
  readonly isPaused: boolean;
  readonly stop: Stop | undefined;
  readonly breakpoints: readonly Breakpoint[];
  readonly placed: readonly Placed[];
  /** The call stack, the innermost first. It is empty while the bench runs. */
  readonly frames: readonly FrameView[];
  /** The instruction that the stop is about, such as the write that a watchpoint saw. */
  readonly culprit: CodePlace | undefined;
  /** What the code pane is to bring into sight. */
  readonly focus: CodePlace | undefined;
  /** The present count of cycles and time, and those at the stop before. */
  readonly lap: Lap | undefined;
  readonly lastLap: Lap | undefined;
  stopwatchZero = $state.raw(POWER_ON);
  /** The frame whose variables are shown. */
  frame = $state(0);
  /** For Run to cursor. */
  cursor = $state.raw<SourcePlace | number>();
  memoryAt = $state('');

  readonly #session: Session;
  readonly #editor: Editor;
  readonly #code: Code;
  #stack = $state.raw<Asking<'stack'>>();
  #pointedAt = $state.raw<CodePlace>();
  #wantedMoment: number | undefined;

  constructor(session: Session, code: Code) {
    const { editor } = session;
    this.#session = session;
    this.#editor = editor;
    this.#code = code;
    this.chip = $derived(code.chip?.id);
    this.view = $derived(session.frame?.parts[this.chip ?? ''] as ChipView | undefined);
    this.isPaused = $derived(session.frame?.isRunning === false);
    this.stop = $derived(session.frame?.debug.stop ?? undefined);
    this.breakpoints = $derived(editor.layout.breakpoints);
    // Frames come many times a second, and what became of the breakpoints seldom changes.
    const statuses = $derived(JSON.stringify(session.frame?.debug.breakpoints ?? []));
    this.placed = $derived.by(() => {
      const known = JSON.parse(statuses) as Placed['status'][];
      const fits = known.length === this.breakpoints.length && code.report?.onChip !== 'older';
      return this.breakpoints.map((breakpoint, at) => ({
        breakpoint,
        status: fits ? known[at] : undefined,
      }));
    });
    const isAlive = $derived(this.view?.mode !== 'off' && this.view?.mode !== 'reset');
    const stack = $derived.by(() =>
      this.#stack?.stoppedAt === undefined ? undefined : this.#stack.answer,
    );
    this.frames = $derived(isAlive ? (stack?.frames ?? []) : []);
    this.culprit = $derived(stack?.culprit);
    const chosen = $derived(this.frame > 0 ? undefined : this.culprit);
    this.focus = $derived(this.#pointedAt ?? chosen ?? this.frames.at(this.frame));
    const lastStop = new LastStop<Lap | undefined>();
    const { view } = $derived(this);
    this.lap = $derived(view && { cycles: view.cycles, seconds: session.frame?.seconds ?? 0 });
    this.lastLap = $derived(
      lastStop.before(this.isPaused ? this.lap?.seconds : undefined, this.lap),
    );
  }

  /** Follows the bench to wherever it stops. To be called by a component that lasts. */
  keepFollowing(): void {
    const session = this.#session;
    this.#stack = new Asking(session, () =>
      this.chip ? { kind: 'stack', chip: this.chip } : undefined,
    );
    const stops = $derived(session.frame?.debug.stops);
    $effect(() => {
      void [stops, this.isPaused];
      untrack(() => this.#arrive());
    });
    $effect(() => {
      const { turns, acted = null, to = Infinity } = session.frame?.history ?? {};
      // It has to see every stop, even while no view shows it.
      void this.lastLap;
      if (to < this.stopwatchZero.seconds) this.stopwatchZero = POWER_ON;
      untrack(() => this.#editor.seeActed(acted));
      if (turns) untrack(() => this.#editor.follow(turns));
    });
  }

  step(kind: StepKind): Promise<void> | undefined {
    return this.chip === undefined ? undefined : this.order({ kind, chip: this.chip });
  }

  runToCursor(): Promise<void> | undefined {
    const { chip, cursor: place } = this;
    return chip && place !== undefined ? this.order({ kind: 'run-to', chip, place }) : undefined;
  }

  backToWrite(expression: string): Promise<void> {
    return this.order({ kind: 'back-to-write', ...this.#inFrame(expression) });
  }

  assign(expression: string, value: string, field?: string): Promise<void> {
    return this.order({ kind: 'assign', ...this.#inFrame(expression), value, field });
  }

  order(order: Order): Promise<void> {
    return this.#session.command({ kind: 'debug', order });
  }

  /** Pauses the bench at a moment. Of those that are asked for meanwhile, only the last counts. */
  async goTo(seconds: number): Promise<void> {
    const isBusy = this.#wantedMoment !== undefined;
    this.#wantedMoment = seconds;
    if (isBusy) return;
    try {
      for (let reached; reached !== this.#wantedMoment;) {
        reached = this.#wantedMoment;
        await this.order({ kind: 'go-to', seconds: reached });
      }
    } finally {
      this.#wantedMoment = undefined;
    }
  }

  /** Shows an address's line in the editor, or else its instruction in the debugger. */
  async showAddress(chip: string, address: number): Promise<void> {
    const request = { kind: 'place', chip, address };
    const { answers } = await this.#session.service.frame([{ part: DEBUGGER, request }]);
    const place = answers[0] as CodePlace | null;
    if (!place) return;
    this.#code.chooseChip(chip);
    const { source } = place;
    if (source && this.#code.built.includes(source.file)) return this.#code.goTo(source);
    this.pointAt(place);
    this.show();
  }

  /** Brings a place into the code pane, until the bench next stops. */
  pointAt(place: CodePlace | undefined): void {
    this.#pointedAt = place;
  }

  /** The name in the project of a place's source, if it is there. */
  fileOf(place: CodePlace | undefined): string | undefined {
    return place?.source && fileFor(place.source.file, this.#code.names);
  }

  show(pane?: string): void {
    const { sideTab, debugPane } = this.#editor.layout;
    if (sideTab === DEBUG_TAB && (!pane || pane === debugPane)) return;
    this.#editor.arrange({ sideTab: DEBUG_TAB, debugPane: pane ?? debugPane });
  }

  toggleBreakpoint(place = this.cursor): void {
    if (this.chip && place !== undefined)
      this.setBreakpoints(toggled(this.placed, this.chip, place));
  }

  setBreakpoints(breakpoints: readonly Breakpoint[]): void {
    if (breakpoints === this.breakpoints) return;
    if (breakpoints.length > MOST_BREAKPOINTS) {
      throw new Error(`A project can have ${MOST_BREAKPOINTS} breakpoints. Remove one first.`);
    }
    this.#editor.arrange({ breakpoints: [...breakpoints] });
    this.#session.frames.refresh();
  }

  #inFrame(expression: string) {
    return { chip: this.chip ?? '', frame: this.frame, expression };
  }

  #arrive(): void {
    this.frame = 0;
    const { stop } = this;
    if (stop?.reason !== 'moment') this.#pointedAt = undefined;
    if (!stop?.chip) return void (stop?.reason === 'edge' && this.show());
    this.#code.chooseChip(stop.chip);
    // Steps are followed in the editor too, and leave any other tab where it is.
    if (stop.reason !== 'step' || this.#editor.layout.sideTab === CODE_TAB) this.show();
  }
}
