import { Composite } from './composite.ts';
import { Areas, Span, type Curve, type Sum } from './curve.ts';
import type { Formula } from './formula.ts';
import { commonPeriod } from './periods.ts';

export type RepeatingCurve = Curve & { readonly periodSeconds: number };

/** An estimate for itself and its formula. The other parts are shared. */
const BYTES = 512;

/** A formula plus curves that repeat, as the currents of a chip's pins add up. */
export class Total extends Composite {
  readonly bytes = BYTES;
  private readonly formula: Formula;
  private readonly repeating: readonly RepeatingCurve[];
  private readonly parts: readonly Curve[];

  /** The formula is copied. */
  constructor(formula: Formula, repeating: readonly RepeatingCurve[]) {
    super();
    this.formula = formula.clone();
    this.formula.until = Infinity;
    this.repeating = repeating;
    this.parts = [this.formula, ...repeating];
  }

  voltsAt(seconds: number): number {
    return this.parts.reduce((volts, part) => volts + part.voltsAt(seconds), 0);
  }

  addTo(sum: Sum, gain: number): void {
    for (const part of this.parts) part.addTo(sum, gain);
  }

  protected get isSingle(): boolean {
    return this.formula.isLevel && this.repeating.length === 1;
  }

  protected findPeriod(): number {
    return this.formula.isLevel ? commonPeriod(this.repeating) : Infinity;
  }

  protected enclose(from: number, to: number, span: Span): void {
    const own = new Span();
    let [min, max] = [0, 0];
    for (const part of this.parts) {
      part.cover(from, to, own.clear());
      min += own.min;
      max += own.max;
    }
    span.include(min);
    span.include(max);
  }

  protected areaByParts(from: number, to: number): number {
    const areas = new Areas();
    for (const part of this.parts) part.integrate(from, to, areas);
    return areas.plain;
  }
}
