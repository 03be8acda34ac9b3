import type { Scope } from './simulation.ts';

/** A logic line inside the chip, such as CAOUT. Listeners hear each change at once. */
export class Signal {
  protected readonly state: { high: boolean };
  private readonly listeners: ((high: boolean) => void)[] = [];

  constructor(scope: Scope, high = false) {
    this.state = scope.keep({ high });
  }

  get high(): boolean {
    return this.state.high;
  }

  set(high: boolean): void {
    if (high === this.state.high) return;
    this.state.high = high;
    for (const listener of this.listeners) listener(high);
  }

  /** High for an instant. */
  pulse(): void {
    this.set(true);
    this.set(false);
  }

  /** Listen for good, while constructing: who listens is not part of a snapshot. */
  listen(listener: (high: boolean) => void): void {
    this.listeners.push(listener);
  }
}
