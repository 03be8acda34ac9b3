/** A bench that runs against real time, and obeys the toolbar and the debugger. */

import type { BenchSetup } from '../../instruments/bench/setup.ts';
import { Debugger, type Briefing } from '../../instruments/debugger/debugger.ts';
import { DEBUGGER, type Question } from '../../instruments/debugger/messages.ts';
import { DescribedBench } from '../../instruments/rewind/described-bench.ts';
import type { Command, Frame, Query } from '../messages.ts';
import { paceAfter, type Pace, type SetupEdit } from './messages.ts';
import { Pacer } from './pacer.ts';
import { TraceReach } from './trace-reach.ts';

/** A step waits this long, in simulated and in real time, for a sleeping CPU to wake. */
const LONGEST_STEP = { seconds: 1, ms: 100 };
const STEP_WITHOUT_CHIP_SECONDS = 1e-3;

/** All that a reset makes anew. */
interface Run {
  readonly described: DescribedBench;
  readonly debug: Debugger;
  readonly pacer: Pacer;
}

function powerUp(setup: BenchSetup, briefing: Briefing): Run {
  const described = new DescribedBench(setup);
  const debug = new Debugger(described, briefing);
  return { described, debug, pacer: new Pacer(debug) };
}

export class LiveBench {
  private wanted: Pace;
  private briefing: Briefing;
  private run: Run;
  private readonly reach = new TraceReach();

  constructor(setup: BenchSetup, pace: Pace, briefing: Briefing) {
    this.wanted = pace;
    this.briefing = briefing;
    this.run = powerUp(setup, briefing);
    this.resume();
  }

  private get pace(): Pace {
    return this.run.debug.isStopped ? { ...this.wanted, isRunning: false } : this.wanted;
  }

  apply(edited: BenchSetup, { unchanged, isEcho, briefing }: SetupEdit): void {
    const { described, debug } = this.run;
    const kept = unchanged.map((id) => [id, described.setup.attachments[id]] as const);
    const attachments = { ...edited.attachments, ...Object.fromEntries(kept) };
    this.wanted = this.pace;
    debug.edit({ ...edited, attachments }, { isEcho, fillsProbes: !this.wanted.isRunning });
    if (briefing) this.brief(briefing);
    this.reach.keepOnly(edited.parts);
    this.run.pacer.catchUp();
  }

  brief(briefing: Briefing): void {
    this.briefing = briefing;
    this.run.debug.brief(briefing);
  }

  command(command: Command): void {
    const { described, debug } = this.run;
    if (command.kind === 'act') {
      const isThere = described.setup.parts.some(({ id }) => id === command.part);
      if (isThere) debug.act(command.part, command.action);
      return;
    }
    // An order that is refused throws, and leaves the pace as it is.
    const needsRun = command.kind === 'debug' && debug.obey(command.order);
    this.stop();
    this.wanted = paceAfter(this.pace, command);
    if (command.kind === 'run') debug.resume();
    if (command.kind === 'pause') debug.pause();
    if (command.kind === 'step') this.step(command.chip);
    if (command.kind === 'reset') this.run = powerUp(described.setup, this.briefing);
    if (needsRun) {
      // Most steps are over at once. One that is not goes on at the chosen speed.
      this.hurry(LONGEST_STEP.seconds);
      this.wanted = { ...this.wanted, isRunning: true };
    }
    this.resume();
  }

  frame(queries: readonly Query[]): Frame {
    const { described, debug, pacer } = this.run;
    const answers = queries.map(({ part, request }) =>
      part === DEBUGGER ? debug.answer(request as Question) : described.query(part, request),
    );
    queries.forEach(({ part }, index) => this.reach.note(part, answers[index]));
    described.history.bench.limitBusyTraces(this.reach.seconds);
    return {
      ...described.history.bench.view(),
      ...this.pace,
      speedReached: pacer.speedReached,
      traceBytes: described.history.bench.traceBytes,
      history: described.view(),
      debug: debug.view(),
      answers,
    };
  }

  stop(): void {
    this.run.pacer.stop();
  }

  private resume(): void {
    const { isRunning, speed } = this.pace;
    if (isRunning) this.run.pacer.start(speed);
  }

  /** One instruction, by default of the first chip. */
  private step(wanted: string | undefined): void {
    const { debug } = this.run;
    const chip = debug.targets.find(({ id }) => id === wanted) ?? debug.targets.at(0);
    if (chip) debug.stepInstruction(chip.id);
    else debug.resume();
    this.hurry(chip ? LONGEST_STEP.seconds : STEP_WITHOUT_CHIP_SECONDS);
    debug.pause();
  }

  /** Runs as fast as it can until the debugger stops it, but not for long. */
  private hurry(seconds: number): void {
    const { debug, pacer } = this.run;
    const end = debug.seconds + seconds;
    const deadline = performance.now() + LONGEST_STEP.ms;
    while (!debug.isStopped && debug.seconds < end && performance.now() < deadline) {
      pacer.stride(end);
    }
  }
}
