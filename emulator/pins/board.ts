/**
 * All that a chip knows of the world outside its package: pads that carry volts. The circuit
 * implements these, and keeps their state in the snapshot. Make triggers and windows while
 * constructing.
 */

import type { PulseTrain, Wave } from '../time/wave.ts';

export interface Board {
  /** By terminal name: `P1.0`, `RST`, `VREF+`, `VCC`. The same name gives the same pad. */
  pad(name: string): Pad;
}

export interface Pad {
  /** Whether a wire leads anywhere from it. */
  readonly isWired: boolean;

  /** Whether nothing drives it or pulls on it now. A probe or a capacitor to a rail does not. */
  readonly floats: boolean;

  /** The voltage now, against the bench's ground. A floating pad keeps its last voltage. */
  volts(): number;

  /** The resistance behind that voltage, a capacitor counting as a source. Infinity if it floats. */
  sourceOhms(): number;

  /** Drives `volts` through `ohms`, until the next `drive`, `driveClock` or `float`. */
  drive(volts: number, ohms: number): void;

  /** Drives a clock as a function of time. It costs no events until something reacts to its edges. */
  driveClock(wave: Wave | PulseTrain, lowVolts: number, highVolts: number, ohms: number): void;

  float(): void;

  /** For the SDA pin of an I2C slave: says which addresses are its own. For diagnostics only. */
  claimAddresses(own: () => readonly number[]): void;

  /** The addresses that the other pads on its wires claim, in order. */
  addressesOnBus(): number[];

  /** A logic input on this pad. It begins low, not listening, with thresholds of 1.1 V and 1.7 V. */
  trigger(onEdge: (high: boolean) => void): SchmittTrigger;

  /**
   * Watches this pad's voltage, less that of `minus` if given. It begins with no limits.
   * `onLeave` is called once when the voltage is outside them, which also lifts them.
   */
  window(onLeave: (above: boolean) => void, minus?: Pad): VoltageWindow;
}

/**
 * `onEdge` and `onLeave` are called from alarms of their own, at the exact time of the crossing,
 * and never from inside a call to a pad. `volts()` and `high` are right at once.
 */
export interface SchmittTrigger {
  /** Right at every moment, listening or not. */
  readonly high: boolean;
  setThresholds(fallingVolts: number, risingVolts: number): void;
  /** Only while it listens is `onEdge` called, and only then do edges cost events. */
  listen(on: boolean): void;
}

export interface VoltageWindow {
  /** Either limit may be infinite. */
  watch(lowVolts: number, highVolts: number): void;
  cancel(): void;
}
