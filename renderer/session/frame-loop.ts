/** Asks the service for frames, one at a time, and not at all while the bench is paused. */

import type { Frame, Query } from '../../main/messages.ts';

export interface Watcher {
  /** Null to sit this frame out. */
  ask(): Query | null;
  draw(answer: unknown, frame: Frame): void;
}

export interface FrameHost {
  fetch(queries: readonly Query[]): Promise<Frame>;
  /** Calls back when the screen is ready for another picture. */
  schedule(callback: () => void): void;
  show(frame: Frame): void;
  fail(error: unknown): void;
}

export class FrameLoop {
  readonly #host: FrameHost;
  readonly #watchers = new Set<Watcher>();
  #isScheduled = false;
  #isFetching = false;
  #isWanted = false;

  constructor(host: FrameHost) {
    this.#host = host;
  }

  /** Gives the function that ends the watch. */
  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher);
    this.refresh();
    return () => this.#watchers.delete(watcher);
  }

  /** Asks for a frame that is newer than this call. */
  refresh(): void {
    this.#isWanted = true;
    if (this.#isScheduled || this.#isFetching) return;
    this.#isScheduled = true;
    this.#host.schedule(async () => {
      this.#isScheduled = false;
      if (this.#isWanted) await this.refreshNow();
    });
  }

  /** Does not wait for the screen, so that the effect of a knob may make its very next picture. */
  async refreshNow(): Promise<void> {
    if (this.#isFetching) return this.refresh();
    this.#isWanted = false;
    this.#isFetching = true;
    await this.#fetchAndDraw().catch(this.#host.fail);
    this.#isFetching = false;
    if (this.#isWanted) this.refresh();
  }

  async #fetchAndDraw(): Promise<void> {
    const asking = [...this.#watchers].flatMap((watcher) => {
      const query = watcher.ask();
      return query ? [{ watcher, query }] : [];
    });
    const frame = await this.#host.fetch(asking.map(({ query }) => query));
    this.#isWanted ||= frame.isRunning;
    this.#host.show(frame);
    for (const [index, { watcher }] of asking.entries()) {
      const answer = frame.answers[index];
      if (answer !== null && this.#watchers.has(watcher)) watcher.draw(answer, frame);
    }
  }
}
