import type { Current } from './current.ts';

/** kT/q at 27 °C. */
export const THERMAL_VOLTS = 0.025865;

/** Across every junction and channel, so that what lies behind one has a voltage. */
export const LEAK_SIEMENS = 1e-9;

/** A junction that conducts less than this is as good as off. */
const OFF_SIEMENS = 1e-12;
/** A tangent holds while the exponent moves by this much. It then errs by half the square. */
const TANGENT_EXPONENT = 0.03;

/**
 * A pn junction with a resistance in series. It is solved for its current directly, which saves a
 * node, and the current grows only linearly, so that no guess of Newton's can overflow it.
 */
export class Junction {
  private saturationAmps = 0;
  private ohms = 0;
  /** The voltage that multiplies its current by e. */
  private scale = 0;
  private exponentAtZero = 0;
  private offVolts = 0;

  /** `kneeVolts` shifts its whole curve. With Infinity it never conducts. */
  tune(saturationAmps: number, emission: number, ohms: number, kneeVolts = 0): void {
    const scale = emission * THERMAL_VOLTS;
    this.saturationAmps = saturationAmps;
    this.ohms = ohms;
    this.scale = scale;
    const floor = (saturationAmps * ohms) / scale;
    this.exponentAtZero = Math.log(floor) + floor - kneeVolts / scale;
    this.offVolts = kneeVolts + scale * Math.log((OFF_SIEMENS * scale) / saturationAmps);
  }

  conduct(current: Current): void {
    if (current.volts > this.offVolts) {
      this.conductForwards(current);
    } else {
      current.set(-this.saturationAmps, 0);
      current.holdsBetween(-Infinity, this.offVolts);
    }
  }

  private conductForwards(current: Current): void {
    const { saturationAmps, ohms, scale } = this;
    const { volts } = current;
    // The voltage across the resistance, in units of `scale`.
    const drop = wrightOmega(this.exponentAtZero + volts / scale);
    const slack = TANGENT_EXPONENT * scale * (1 + drop);
    current.set((drop * scale) / ohms - saturationAmps, drop / (ohms + drop * ohms));
    current.holdsBetween(volts - slack, volts + slack);
  }
}

/** The w for which w + ln w = x: by a Padé approximant at most currents, or else Halley's method. */
function wrightOmega(x: number): number {
  const z = x < 1 ? Math.exp(x) : Infinity;
  if (z < 0.04) return (z * (1 + z * (1.9 + z * (17 / 60)))) / (1 + z * (2.9 + z * (101 / 60)));
  for (let w = x < 1 ? z / (1 + 0.7 * z) : x - Math.log(x); ;) {
    const miss = x - w - Math.log(w);
    const share = miss / (1 + w - miss / (2 * (1 + w)));
    w *= 1 + share;
    if (!(Math.abs(share) > 2e-3)) return w;
  }
}
