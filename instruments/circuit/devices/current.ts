/** Where a current flows from and to, and the two ends whose voltage controls it. */
export type Ends = readonly [from: number, to: number, plus: number, minus: number];

/**
 * One current of a device, as the tangent to its curve. Newton's method sets `volts`, and the
 * device answers with the rest.
 */
export class Current {
  /** The slots of its ends. */
  from = 0;
  to = 0;
  plus = 0;
  minus = 0;
  volts = 0;
  amps = 0;
  siemens = 0;
  /** Between these voltages the tangent is as good as the curve. */
  low = -Infinity;
  high = Infinity;
  /** Its ends among the device's leads. */
  private readonly leads: Ends;

  /** A polarity of -1 turns it round, so that a P-type device has the formulas of an N-type. */
  constructor([from, to, plus, minus]: Ends, polarity = 1) {
    this.leads = polarity > 0 ? [from, to, plus, minus] : [to, from, minus, plus];
  }

  connect(slots: readonly number[]): void {
    [this.from, this.to, this.plus, this.minus] = this.leads.map((lead) => slots[lead]);
  }

  set(amps: number, siemens: number): void {
    this.amps = amps;
    this.siemens = siemens;
  }

  holdsBetween(low: number, high: number): void {
    this.low = low;
    this.high = high;
  }

  /** Along the tangent, for the voltages of all slots. */
  ampsUnder(volts: Float64Array): number {
    return this.amps + this.siemens * (volts[this.plus] - volts[this.minus] - this.volts);
  }
}
