import { REFERENCE_OHMS } from '../adc/reference.ts';
import { fitConverterParts } from '../adc/wiring.ts';
import type { Fitting } from '../die.ts';
import { Adc12 } from './adc12.ts';

/** The settling time is that with the 10 µF which section 17.2.3 asks for on VREF+. */
const FIGURES = {
  name: 'ADC12',
  bits: 12,
  inputFarads: 40e-12,
  tolerance: 0.04,
  settlingSeconds: 17e-3,
} as const;

/** VREF+ drains through this once the reference has been turned off. */
const BLEED_OHMS = 100e3;

export const fitAdc12: Fitting = (scope, die) => {
  const { environment, resets } = die;
  const terminal = (name: string) => ({ name, pad: die.pad(name) });
  const parts = fitConverterParts(scope, die, FIGURES, terminal('VeREF+'), terminal('VREF-'));
  const adc12 = new Adc12(scope, {
    ...parts,
    timerOutputs: [
      die.timerOutput('TA.OUT1'),
      die.timerOutput('TB.OUT0'),
      die.timerOutput('TB.OUT1'),
    ],
    interrupt: die.interrupt('ADC12'),
    dmaRequest: die.dmaTrigger('ADC12IFG').request,
  });
  adc12.map(die.registers);
  resets.onPowerOn(() => adc12.powerOn(() => die.undefinedWord()));
  resets.onPor(() => adc12.reset());

  const { reference } = parts;
  const pad = die.pad('VREF+');
  reference.onChange = () =>
    pad.drive(environment.lowVolts + reference.volts, reference.isOn ? REFERENCE_OHMS : BLEED_OHMS);
};
