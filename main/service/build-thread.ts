/** The service's handle on the thread that builds. A build that runs away ends with its thread. */

import type { Worker } from 'node:worker_threads';
import { InputError } from '../../projects/input-error.ts';
import type { BuilderCalls, Job, Reply, Request } from '../builder/messages.ts';

export interface BuildLimits {
  readonly longestMs: number;
  /** How long a build may go on once nobody wants it. Most end sooner than a thread starts. */
  readonly staleMs: number;
  /** What a job is called when it is stopped, if it is no build. */
  readonly subject?: string;
}

const LIMITS: BuildLimits = { longestMs: 30_000, staleMs: 1000 };

type Args<Name extends Job> = Parameters<BuilderCalls[Name]>;
type Result<Name extends Job> = Awaited<ReturnType<BuilderCalls[Name]>>;

interface Task extends PromiseWithResolvers<unknown> {
  readonly request: Request;
  readonly topic?: unknown;
}

export class BuildThread {
  private readonly startWorker: () => Worker;
  private readonly limits: BuildLimits;
  private worker: Worker | undefined;
  private running: Task | undefined;
  private waiting: Task[] = [];
  private timers: NodeJS.Timeout[] = [];
  private busy = Promise.withResolvers<undefined>();
  private isClosed = false;

  constructor(startWorker: () => Worker, limits = LIMITS) {
    this.startWorker = startWorker;
    this.limits = limits;
  }

  /** Settles as soon as there is a job under way. */
  get whenBusy(): Promise<unknown> {
    return this.busy.promise;
  }

  run<Name extends Job>(job: Name, ...args: Args<Name>): Promise<Result<Name>> {
    return this.add({ job, args }) as Promise<Result<Name>>;
  }

  /** Gives undefined if another job of the same `topic` is asked for before this one is done. */
  runLatest<Name extends Job>(
    topic: NonNullable<unknown>,
    job: Name,
    ...args: Args<Name>
  ): Promise<Result<Name> | undefined> {
    for (const task of this.waiting) if (task.topic === topic) task.resolve(undefined);
    this.waiting = this.waiting.filter((task) => task.topic !== topic);
    if (this.running?.topic === topic) {
      this.running.resolve(undefined);
      this.endAfter(this.limits.staleMs);
    }
    return this.add({ job, args }, topic) as Promise<Result<Name> | undefined>;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.end('Bench430 is closing');
  }

  private add(request: Request, topic?: unknown): Promise<unknown> {
    const task = { ...Promise.withResolvers(), request, topic };
    this.waiting.push(task);
    this.busy.resolve(undefined);
    if (!this.running) this.next();
    return task.promise;
  }

  private next(): void {
    this.timers.splice(0).forEach(clearTimeout);
    this.running = this.waiting.shift();
    if (!this.running) {
      this.busy = Promise.withResolvers();
    } else if (this.isClosed) {
      void this.end('Bench430 is closing');
    } else {
      this.worker ??= this.connect();
      this.worker.postMessage(this.running.request);
      this.endAfter(this.limits.longestMs);
    }
  }

  private endAfter(ms: number): void {
    this.timers.push(setTimeout(() => void this.end(`it took over ${ms / 1000} seconds`), ms));
  }

  private connect(): Worker {
    const worker = this.startWorker();
    const lose = (cause: string) => worker === this.worker && void this.end(cause);
    worker.on('message', (reply: Reply) => worker === this.worker && this.finish(reply));
    worker.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      lose(code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : message);
    });
    worker.on('exit', (status) => lose(`its thread ended with status ${status}`));
    return worker;
  }

  private finish(reply: Reply): void {
    if ('value' in reply) this.running?.resolve(reply.value);
    else
      this.running?.reject(reply.isInputError ? new InputError(reply.error.message) : reply.error);
    this.next();
  }

  private async end(cause: string): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    const { subject = 'The build' } = this.limits;
    this.running?.reject(new InputError(`${subject} was stopped: ${cause}.`));
    if (this.running) this.next();
    await worker?.terminate();
  }
}
