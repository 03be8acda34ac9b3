import type { Waveform } from '../waveform.ts';
import { Composite } from './composite.ts';
import { Areas, type Span, type Sum } from './curve.ts';
import { commonPeriod } from './periods.ts';

export interface Share {
  readonly waveform: Waveform;
  readonly gain: number;
}

/** What resistors make of generators and clocks: a level plus a share of each. */
export class Mix extends Composite {
  readonly level: number;
  readonly shares: readonly Share[];

  constructor(level: number, shares: readonly Share[]) {
    super();
    this.level = level;
    this.shares = shares;
  }

  voltsAt(seconds: number): number {
    let volts = this.level;
    for (const { waveform, gain } of this.shares) volts += gain * waveform.voltsAt(seconds);
    return volts;
  }

  addTo(sum: Sum, gain: number): void {
    sum.level += gain * this.level;
    for (const share of this.shares) {
      sum.addStretch(share.waveform.stretchAt(sum.origin), gain * share.gain);
    }
  }

  protected get isSingle(): boolean {
    return this.shares.length === 1;
  }

  protected findPeriod(): number {
    return commonPeriod(this.shares.map(({ waveform }) => waveform));
  }

  protected enclose(from: number, to: number, span: Span): void {
    let min = this.level;
    let max = this.level;
    for (const { waveform, gain } of this.shares) {
      const [low, high] = waveform.range(from, to);
      min += gain * (gain > 0 ? low : high);
      max += gain * (gain > 0 ? high : low);
    }
    span.include(min);
    span.include(max);
  }

  protected areaByParts(from: number, to: number): number {
    const areas = new Areas();
    for (const share of this.shares) new Mix(0, [share]).integrate(from, to, areas);
    return this.level * (to - from) + areas.plain;
  }
}
