import type { MosfetModel } from '../terminals.ts';
import { Current, type Ends } from './current.ts';
import { Device } from './device.ts';
import { Junction, LEAK_SIEMENS } from './junction.ts';

const DRAIN = 0;
const GATE = 1;
const SOURCE = 2;

/** The channel's current, how that varies with the gate, and the body diode. */
const CURRENTS: readonly Ends[] = [
  [DRAIN, SOURCE, DRAIN, SOURCE],
  [DRAIN, SOURCE, GATE, SOURCE],
  [SOURCE, DRAIN, SOURCE, DRAIN],
];

/** The channel shortens with its voltage, which gives saturation a slope. */
const SHORTENING_PER_VOLT = 0.01;
const BODY_SATURATION_AMPS = 1e-14;
const BODY_OHMS = 0.5;
/** A tangent to the square law holds for this share of the overdrive, and for a microvolt. */
const TANGENT_SHARE = 0.005;
const TANGENT_VOLTS = 1e-6;

export class Mosfet extends Device<MosfetModel> {
  override readonly paths = [[DRAIN, SOURCE]] as const;
  override readonly inputs = [GATE];
  readonly currents = CURRENTS.map((ends) => new Current(ends, this.model.polarity));
  private readonly body = new Junction();

  prepare(): void {
    this.body.tune(BODY_SATURATION_AMPS, 1, BODY_OHMS);
  }

  conduct(): void {
    const { thresholdVolts, ampsPerSquareVolt } = this.model;
    const channel = this.currents[0];
    const gate = this.currents[1];
    this.body.conduct(this.currents[2]);
    // The channel is symmetric: with the voltage reversed, its ends change roles.
    const sign = channel.volts < 0 ? -1 : 1;
    const across = sign * channel.volts;
    const overdrive = gate.volts - Math.min(0, channel.volts) - thresholdVolts;
    const open = Math.max(0, overdrive);
    const pinched = Math.min(across, open);
    const square = pinched * (open - pinched / 2);
    const gain = ampsPerSquareVolt * (1 + SHORTENING_PER_VOLT * across);
    const siemens = gain * (open - pinched) + ampsPerSquareVolt * SHORTENING_PER_VOLT * square;
    channel.set(
      sign * gain * square + channel.volts * LEAK_SIEMENS,
      siemens + (sign < 0 ? gain * pinched : 0) + LEAK_SIEMENS,
    );
    gate.set(0, sign * gain * pinched);

    // While it is off, either voltage may go half of the way to turning it on.
    const slack = TANGENT_VOLTS + (overdrive > 0 ? TANGENT_SHARE * overdrive : -overdrive / 2);
    if (overdrive > 0) {
      gate.holdsBetween(gate.volts - slack, gate.volts + slack);
      const isSaturated = channel.volts > overdrive + slack;
      if (isSaturated) channel.holdsBetween(overdrive, Infinity);
      else channel.holdsBetween(channel.volts - slack, channel.volts + slack);
    } else {
      gate.holdsBetween(-Infinity, gate.volts + slack);
      channel.holdsBetween(Math.min(0, channel.volts) - slack, Infinity);
    }
  }
}
