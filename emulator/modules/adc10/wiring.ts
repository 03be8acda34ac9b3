import { PinSwitches } from '../../pins/pin-switches.ts';
import { ANALOG_INPUTS, fitConverterParts } from '../adc/wiring.ts';
import type { Fitting } from '../die.ts';
import { Adc10 } from './adc10.ts';

const FIGURES = {
  name: 'ADC10',
  bits: 10,
  inputFarads: 20e-12,
  tolerance: 0.06,
  settlingSeconds: 30e-6,
} as const;

export const fitAdc10: Fitting = (scope, die) => {
  const { environment, resets, bus, busControl, clocks } = die;
  const [highPin] = die.pinsWith('VREF+');
  const [lowPin] = die.pinsWith('VREF-');
  const referencePadTaken = highPin.takePad('VREF+');
  const inputsTaken = ANALOG_INPUTS.map((input) => die.pinsWith(input).at(0)?.takePad(input));
  const adc10: Adc10 = new Adc10(scope, {
    ...fitConverterParts(scope, die, FIGURES, highPin, lowPin),
    environment,
    timerOutputs: [
      die.timerOutput('TA.OUT1'),
      die.timerOutput('TA.OUT0'),
      die.timerOutput('TA.OUT2'),
    ],
    interrupt: die.interrupt('ADC10', () => adc10.setFlag(false)),
    analogEnables: new PinSwitches(scope, inputsTaken),
    referencePad: highPin.pad,
    referencePadTaken,
    transfer: {
      bus,
      busControl,
      mclk: clocks.mclk,
      mclkDemand: clocks.demand('mclk'),
      flashWorking: die.line('FLASH.working'),
    },
  });
  adc10.map(die.registers);
  resets.onPowerOn(() => adc10.powerOn(die.undefinedWord()));
  resets.onPor(() => adc10.reset());
};
