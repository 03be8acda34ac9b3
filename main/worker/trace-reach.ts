/** Decides how far back the app's busy traces reach, so that its memory levels off early. */

import type { Acquisition } from '../../instruments/acquisition/messages.ts';

/** Longer than the widest screen. */
export const REACH_SECONDS = 120;
/** A screen in these states only ever moves on to the present. */
const FOLLOWING: readonly Acquisition['status'][] = ['triggered', 'auto', 'rolling'];

export class TraceReach {
  /** The parts whose screens show an old capture, or may yet find one. */
  private readonly holders = new Set<string>();

  /** While any screen is stopped or waits, only the traces' cap limits them. */
  get seconds(): number {
    return this.holders.size > 0 ? Infinity : REACH_SECONDS;
  }

  /** Takes any answer of a part. */
  note(part: string, answer: unknown): void {
    const status = (answer as { acquisition?: Acquisition } | null)?.acquisition?.status;
    if (status === undefined) return;
    if (FOLLOWING.includes(status)) this.holders.delete(part);
    else this.holders.add(part);
  }

  keepOnly(parts: readonly { readonly id: string }[]): void {
    for (const holder of this.holders) {
      if (!parts.some(({ id }) => id === holder)) this.holders.delete(holder);
    }
  }
}
