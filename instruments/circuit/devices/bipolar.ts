import type { BipolarModel } from '../terminals.ts';
import { Current, type Ends } from './current.ts';
import { Device } from './device.ts';
import { Junction, LEAK_SIEMENS } from './junction.ts';

const COLLECTOR = 0;
const BASE = 1;
const EMITTER = 2;

/** Each junction carries a current across from the far end, and has a share of that as its own. */
const CURRENTS: readonly Ends[] = [
  [COLLECTOR, EMITTER, BASE, EMITTER],
  [BASE, EMITTER, BASE, EMITTER],
  [EMITTER, COLLECTOR, BASE, COLLECTOR],
  [BASE, COLLECTOR, BASE, COLLECTOR],
];

/** In series with each junction. */
const BULK_OHMS = 0.5;

export class Bipolar extends Device<BipolarModel> {
  override readonly paths = [
    [COLLECTOR, BASE],
    [BASE, EMITTER],
  ] as const;
  readonly currents = CURRENTS.map((ends) => new Current(ends, this.model.polarity));
  private readonly junction = new Junction();

  prepare(): void {
    this.junction.tune(this.model.saturationAmps, 1, BULK_OHMS);
  }

  conduct(): void {
    const { currents, junction, model } = this;
    junction.conduct(currents[0]);
    junction.conduct(currents[2]);
    share(currents[0], currents[1], model.forwardGain);
    share(currents[2], currents[3], model.reverseGain);
  }
}

function share({ volts, amps, siemens }: Current, own: Current, gain: number): void {
  own.set(amps / gain + volts * LEAK_SIEMENS, siemens / gain + LEAK_SIEMENS);
}
