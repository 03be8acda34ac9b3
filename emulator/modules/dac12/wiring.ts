import type { Fitting } from '../die.ts';
import { Amplifier } from './amplifier.ts';
import { Channel } from './channel.ts';
import { Dac12 } from './dac12.ts';
import { DAC12_CTL } from './registers.ts';

export const fitDac12: Fitting = (scope, die) => {
  const { environment } = die;
  const dma = die.dmaTrigger('DAC12IFG');
  const channels = DAC12_CTL.map((controlRegister, index) => {
    const output = `DAC${index}`;
    const [pin] = die.pinsWith(output);
    return new Channel(scope, {
      controlRegister,
      environment,
      amplifier: new Amplifier(scope, environment, pin.pad, pin.takePad(output)),
      references: [die.pad('VREF+'), die.pad('VeREF+')],
      interrupt: die.interrupt('DACDMA'),
      dmaRequest: index === 0 ? dma.request : undefined,
    });
  });
  new Dac12(channels, die.timerOutput('TA.OUT1'), die.timerOutput('TB.OUT2')).map(die.registers);
  dma.acknowledge.listen((high) => {
    if (high) channels[0].setFlag(false);
  });
  die.resets.onPor(() => channels.forEach((channel) => channel.reset()));
};
