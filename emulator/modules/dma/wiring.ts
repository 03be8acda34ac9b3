import { Signal } from '../../signal.ts';
import type { DmaTrigger, Fitting } from '../die.ts';
import { DmaController } from './dma-controller.ts';
import { CHANNEL_REGISTERS } from './registers.ts';

/** Table 8-2: the triggers for DMAxTSELx = 1 to 11. */
const MODULE_TRIGGERS = [
  ...(['TACCR2', 'TBCCR2', 'URXIFG0', 'UTXIFG0', 'DAC12IFG', 'ADC12IFG'] as const),
  ...(['TACCR0', 'TBCCR0', 'URXIFG1', 'UTXIFG1', 'MPY'] as const),
];
const MPY_SELECT = 1 + MODULE_TRIGGERS.indexOf('MPY');

export const fitDma: Fitting = (scope, die) => {
  const unheard = new Signal(scope);
  const triggerOn = (request: Signal): DmaTrigger => ({ request, acknowledge: unheard });
  const moduleTriggers = MODULE_TRIGGERS.map((name) => die.dmaTrigger(name));
  const none = triggerOn(new Signal(scope));
  const [dmae0] = die.pinsWith('DMAE0');
  const flags = CHANNEL_REGISTERS.map(() => new Signal(scope));
  const channels = flags.map((flag, index) => {
    const flagBefore = flags[(index + flags.length - 1) % flags.length];
    const triggers = [...moduleTriggers, none, none, ...[flagBefore, dmae0.input()].map(triggerOn)];
    return { triggers, flag, interrupt: die.interrupt('DACDMA') };
  });
  const awaitsMpy = die.line('DMA.awaitsMPY');
  const controller = new DmaController(scope, {
    bus: die.bus,
    cpu: die.busControl,
    mclk: die.clocks.mclk,
    mclkDemand: die.clocks.demand('mclk'),
    nmiTaken: die.line('NMI.taken'),
    flashWorking: die.line('FLASH.working'),
    channels,
    onSelect: (selects) => awaitsMpy.set(selects.includes(MPY_SELECT)),
  });
  controller.map(die.registers);
  die.resets.onPowerOn(() => controller.powerOn(() => die.undefinedWord()));
  die.resets.onPor(() => controller.reset());
};
