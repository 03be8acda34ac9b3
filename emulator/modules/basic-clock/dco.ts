/** Sections 4.2.4 and 4.2.5: the digitally controlled oscillator, by the data sheets' figures. */

import type { VoltageWindow } from '../../pins/board.ts';
import type { PortPin } from '../../pins/port-pin.ts';
import type { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import type { Environment } from '../../system/environment.ts';
import { Oscillator } from '../../time/clock.ts';
import type { Alarm } from '../../time/timeline.ts';

/** Typical, at DCOx = 3, for each RSELx. */
const RANGE_HERTZ = [130e3, 180e3, 280e3, 470e3, 750e3, 1.3e6, 2e6, 3.2e6];
const MIDDLE_STEP = 3;
const TOP_STEP = 7;
/** One step of DCOx, such that the top setting gives the data sheets' 4.9 MHz. */
const STEP_RATIO = (4.9 / 3.2) ** (1 / 4);
const STEP_FACTORS = Array.from({ length: 8 }, (_, step) => STEP_RATIO ** (step - MIDDLE_STEP));

const DRIFT = {
  internal: { perDegree: -0.0038, perVolt: 0.05 },
  external: { perDegree: -0.001, perVolt: 0.1 },
};
const DATA_SHEET_VOLTS = 3;
/** An ideal chip keeps its typical rate from the data sheets' supply up to the usual one. */
const USUAL_VOLTS = 3.3;
/** The widest spread that keeps every setting within its data-sheet limits. */
const REAL_SPREAD = 0.08;
/** Table 8-3: what a real part needs to start the DCO once its DC generator has been off. */
const REAL_WAKE_SECONDS = 6e-6;

/** The data sheets' one figure for ROSC: 100 kΩ gives 1.95 MHz in place of 750 kHz. */
const RATED_OHMS = 100e3;
const RATED_FACTOR = 1.95 / 0.75;
/**
 * The period goes with the resistor, and levels off below about this. It is fitted to the rates
 * that TI's code examples give: 5.5 MHz for 22 kΩ, 860 kHz for 220 kΩ and 400 kHz for 470 kΩ.
 */
const KNEE_OHMS = 30e3;
/** The model measures the external resistor against this one. */
const SENSE_OHMS = 100e3;
/** A wire to VCC may measure a little below zero. */
const LEAST_EXTERNAL_OHMS = -10e3;
const MOST_EXTERNAL_OHMS = 10e6;

export interface DcoSetting {
  range: number;
  step: number;
  modulation: number;
  usesExternalResistor: boolean;
  /** SCG0: the DC generator is off while the DCO is. */
  restsGenerator: boolean;
}

export class Dco {
  readonly clock: Oscillator;
  private readonly scope: Scope;
  private readonly environment: Environment;
  private readonly rosc: PortPin;
  private readonly roscTaken: Signal;
  private readonly roscWindow: VoltageWindow;
  private readonly spread: number;
  /** `scale` is what supply, temperature and resistor make of the typical rate; 0 if it cannot run. */
  private readonly state = {
    range: 0,
    step: 0,
    modulation: 0,
    isOn: false,
    isCold: false,
    scale: 1,
  };
  private readonly waking: Alarm;

  constructor(scope: Scope, environment: Environment, rosc: PortPin) {
    this.scope = scope;
    this.environment = environment;
    this.rosc = rosc;
    this.clock = new Oscillator(scope);
    this.roscTaken = rosc.takePad('ROSC');
    this.roscWindow = rosc.pad.window(() => this.rescale());
    this.spread = scope.random().between(1 - REAL_SPREAD, 1 + REAL_SPREAD);
    this.waking = scope.alarm(() => this.run());
    scope.keep(this.state);
    environment.onChange(() => this.rescale());
  }

  configure(isOn: boolean, setting: DcoSetting): void {
    const { state } = this;
    const { range, step, modulation, usesExternalResistor, restsGenerator } = setting;
    if (isOn && state.isCold) this.waking.after(REAL_WAKE_SECONDS);
    state.isCold = !isOn && restsGenerator && this.environment.conditions.realPart;
    state.isOn = isOn;
    state.range = range;
    state.step = step;
    state.modulation = step === TOP_STEP ? 0 : modulation;
    if (usesExternalResistor === this.roscTaken.high) {
      this.run();
      return;
    }
    if (!usesExternalResistor) this.rosc.pad.float();
    this.roscTaken.set(usesExternalResistor);
    this.rescale();
  }

  private rescale(): void {
    const { volts, conditions } = this.environment;
    const { perDegree, perVolt } = this.roscTaken.high ? DRIFT.external : DRIFT.internal;
    const typicalVolts = conditions.realPart
      ? DATA_SHEET_VOLTS
      : Math.min(Math.max(volts, DATA_SHEET_VOLTS), USUAL_VOLTS);
    this.state.scale =
      (1 + perDegree * (conditions.temperature - 25)) *
      (1 + perVolt * (volts - typicalVolts)) *
      (conditions.realPart ? this.spread : 1) *
      this.resistorFactor();
    this.run();
  }

  private resistorFactor(): number {
    if (!this.roscTaken.high) {
      this.roscWindow.cancel();
      return 1;
    }
    const { pad } = this.rosc;
    const { lowVolts, volts: supply } = this.environment;
    pad.drive(lowVolts, SENSE_OHMS);
    const volts = pad.volts();
    this.roscWindow.watch(volts - 0.002, volts + 0.002);
    const ohms = SENSE_OHMS * (supply / (volts - lowVolts) - 1);
    if (ohms > LEAST_EXTERNAL_OHMS && ohms < MOST_EXTERNAL_OHMS) {
      return (RATED_FACTOR * Math.hypot(RATED_OHMS, KNEE_OHMS)) / Math.hypot(ohms, KNEE_OHMS);
    }
    this.scope.report(
      'clock-stopped',
      'DCOR is set, but no resistor leads from P2.5 to VCC, so the DCO has stopped. Add 100 kΩ.',
      { terminal: 'P2.5' },
    );
    return 0;
  }

  private run(): void {
    const { isOn, range, step, modulation, scale } = this.state;
    const hertz = RANGE_HERTZ[range] * STEP_FACTORS[step] * scale;
    if (isOn && hertz > 0 && !this.waking.isSet)
      this.clock.run(hertz, modulation, hertz * STEP_RATIO);
    else this.clock.stop();
  }
}
