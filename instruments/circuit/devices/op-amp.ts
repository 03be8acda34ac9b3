import type { OpAmpModel } from '../terminals.ts';
import { Current } from './current.ts';
import { Device } from './device.ts';

const [PLUS, MINUS, OUT, HIGH, LOW, POLE, GROUND] = [0, 1, 2, 3, 4, 5, 6];

/** The input stage charges a capacitor of this size at the pole, and the output follows that. */
export const POLE_FARADS = 1e-9;
/** Beyond this difference at its inputs, it slews. */
const LINEAR_VOLTS = 0.2;
/** Too small to matter, but it tips an oscillator out of perfect balance. */
const OFFSET_VOLTS = 1e-6;
const OUTPUT_OHMS = 20;
/** The stops at the rails are this much stiffer than the input stage. */
const STOP_STIFFNESS = 200;

/** Its leads are plus, minus, out, the high and the low supply, the pole and ground. */
export class OpAmp extends Device<OpAmpModel> {
  override readonly paths = [
    [OUT, GROUND],
    [POLE, GROUND],
  ] as const;
  override readonly inputs = [PLUS, MINUS, HIGH, LOW];
  private readonly input = new Current([GROUND, POLE, PLUS, MINUS]);
  private readonly loss = new Current([POLE, GROUND, POLE, GROUND]);
  /** The stops and the output take nothing from the net that they pull towards. */
  private readonly highStop = new Current([POLE, GROUND, POLE, HIGH]);
  private readonly lowStop = new Current([GROUND, POLE, LOW, POLE]);
  private readonly output = new Current([OUT, GROUND, OUT, POLE]);
  readonly currents = [this.input, this.loss, this.highStop, this.lowStop, this.output];
  /** That of the input stage. */
  private siemens = 0;

  prepare(): void {
    this.siemens = 2 * Math.PI * this.model.bandwidthHertz * POLE_FARADS;
  }

  conduct(): void {
    const { loss, output, siemens } = this;
    const { gain } = this.model;
    this.amplify(this.input);
    loss.set((loss.volts * siemens) / gain, siemens / gain);
    this.stop(this.highStop);
    this.stop(this.lowStop);
    output.set(output.volts / OUTPUT_OHMS, 1 / OUTPUT_OHMS);
  }

  private amplify(input: Current): void {
    const { siemens } = this;
    const low = -LINEAR_VOLTS - OFFSET_VOLTS;
    const high = LINEAR_VOLTS - OFFSET_VOLTS;
    const limited = Math.max(low, Math.min(high, input.volts));
    input.set(siemens * (limited + OFFSET_VOLTS), limited === input.volts ? siemens : 0);
    if (input.volts > high) input.holdsBetween(high, Infinity);
    else if (input.volts < low) input.holdsBetween(-Infinity, low);
    else input.holdsBetween(low, high);
  }

  private stop(stop: Current): void {
    const knee = -this.model.headroomVolts;
    const isMet = stop.volts > knee;
    const stiffness = isMet ? this.siemens * STOP_STIFFNESS : 0;
    stop.set((stop.volts - knee) * stiffness, stiffness);
    stop.holdsBetween(isMet ? knee : -Infinity, isMet ? Infinity : knee);
  }
}
