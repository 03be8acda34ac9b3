import type { Fitting } from '../die.ts';
import { Multiplier } from './multiplier.ts';

export const fitMultiplier: Fitting = (scope, die) => {
  const multiplier = new Multiplier(scope, {
    mclk: die.clocks.mclk,
    tickOfIndirectRead: (address) => die.busControl.tickOfIndirectRead(address),
    ready: die.dmaTrigger('MPY').request,
    isAwaited: die.line('DMA.awaitsMPY'),
  });
  multiplier.map(die.registers);
  die.resets.onPowerOn(() => multiplier.powerOn(() => die.undefinedWord()));
};
