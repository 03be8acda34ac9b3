import type { Timeline } from '../../emulator/time/timeline.ts';
import type { Curve } from '../circuit/curves/curve.ts';
import { Formula } from '../circuit/curves/formula.ts';
import { Mix } from '../circuit/curves/mix.ts';
import type { Branch } from '../circuit/elements.ts';
import type { Lead, NetListener } from '../circuit/net.ts';
import type { Waveform } from '../circuit/waveform.ts';
import type { InnerSignal } from './inner-signal.ts';

/**
 * The voltage between two leads of one element, or the current of a branch. Both nets are then of
 * one island or are rails, so their curves are of one kind and have an exact difference.
 */
export class Drop implements InnerSignal, NetListener {
  readonly needsCorners = true;
  readonly leads: readonly Lead[];
  private readonly timeline: Timeline;
  private readonly branch: Branch | undefined;
  private readonly formula = new Formula();
  private readonly listeners: (() => void)[] = [];

  /** With a `branch`, it is the current that leaves a source or enters a resistor at `leads[0]`. */
  constructor(timeline: Timeline, leads: readonly Lead[], branch?: Branch) {
    this.timeline = timeline;
    this.leads = leads;
    this.branch = branch;
  }

  course(): number | Curve {
    const { branch, leads } = this;
    const gain = branch ? branch.state.siemens * (branch.role === 'source' ? -1 : 1) : 1;
    // The island's own origin gives the same formula after a rewind as before it.
    const moving = leads.map(({ net }) => net.curve).find((curve) => curve instanceof Formula);
    const origin = moving?.origin ?? this.timeline.now;
    const sum = this.formula.begin(origin, -gain * (branch?.state.volts ?? 0));
    const gains = new Map<Waveform, number>(branch?.waveform ? [[branch.waveform, -gain]] : []);
    leads.forEach(({ net: { curve, state } }, index) => {
      const share = index === 0 ? gain : -gain;
      if (curve instanceof Mix) {
        sum.level += share * curve.level;
        for (const { waveform, gain: own } of curve.shares) {
          gains.set(waveform, (gains.get(waveform) ?? 0) + share * own);
        }
      } else if (curve) {
        curve.addTo(sum, share);
      } else {
        sum.level += share * state.level;
      }
    });
    if (!sum.isLevel) {
      for (const [waveform, share] of gains) sum.addStretch(waveform.stretchAt(sum.origin), share);
      return sum.mergeTerms();
    }
    const shares = Array.from(gains, ([waveform, share]) => ({ waveform, gain: share }));
    return shares.length > 0 ? new Mix(sum.level, shares) : sum.level;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  close(): void {
    // It keeps no memory of the curves.
  }

  plan(): void {
    for (const listener of this.listeners) listener();
  }
}
