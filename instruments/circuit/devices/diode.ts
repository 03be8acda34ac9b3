import type { Scope } from '../../../emulator/simulation.ts';
import { LEAST_OHMS } from '../elements.ts';
import type { Lead } from '../net.ts';
import type { Diode, DiodeModel } from '../terminals.ts';
import { ChargeMeter } from './charge-meter.ts';
import { Current } from './current.ts';
import { Device } from './device.ts';
import { Junction, LEAK_SIEMENS, THERMAL_VOLTS } from './junction.ts';

const BREAKDOWN_AMPS = 0.005;
/** Breakdown is a second junction, turned round. Any small saturation current does for it. */
const BREAKDOWN_SATURATION_AMPS = 1e-15;
const BREAKDOWN_KNEE_VOLTS = THERMAL_VOLTS * Math.log(BREAKDOWN_AMPS / BREAKDOWN_SATURATION_AMPS);

const DEFAULTS = { breakdownVolts: Infinity, ratedAmps: Infinity };

/** Its leads are the anode and the cathode. */
export class DiodeDevice extends Device<Required<DiodeModel>> implements Diode {
  readonly meter: ChargeMeter;
  readonly currents = [new Current([0, 1, 0, 1]), new Current([1, 0, 1, 0])];
  private readonly forward = new Junction();
  private readonly breakdown = new Junction();

  constructor(scope: Scope, leads: readonly Lead[], model: DiodeModel) {
    super(scope, leads, { ...DEFAULTS, ...model });
    this.meter = new ChargeMeter(scope);
  }

  override set(model: DiodeModel): void {
    super.set({ ...DEFAULTS, ...model });
  }

  amps(): number {
    return this.meter.amps();
  }

  coulombs(): number {
    return this.meter.coulombs();
  }

  recentAmps(): number {
    return this.meter.recentAmps();
  }

  prepare(): void {
    const { saturationAmps, emission, seriesOhms, breakdownVolts } = this.model;
    const ohms = Math.max(LEAST_OHMS, seriesOhms);
    const kneeVolts = breakdownVolts - BREAKDOWN_KNEE_VOLTS - BREAKDOWN_AMPS * ohms;
    this.forward.tune(saturationAmps, emission, ohms);
    this.breakdown.tune(BREAKDOWN_SATURATION_AMPS, 1, ohms, kneeVolts);
  }

  conduct(): void {
    const forward = this.currents[0];
    this.forward.conduct(forward);
    this.breakdown.conduct(this.currents[1]);
    // The breakdown's own saturation current is no part of the model.
    const leak = forward.volts * LEAK_SIEMENS - BREAKDOWN_SATURATION_AMPS;
    forward.set(forward.amps + leak, forward.siemens + LEAK_SIEMENS);
  }

  /** For voltages close to those at which it last conducted. */
  ampsUnder(volts: Float64Array): number {
    return this.currents[0].ampsUnder(volts) - this.currents[1].ampsUnder(volts);
  }
}
