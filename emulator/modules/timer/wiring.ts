import type { TimerRoutes } from '../../devices/device.ts';
import { observablePulses } from '../../observable.ts';
import { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import { SignalClock } from '../../time/clock.ts';
import type { Die, Fitting } from '../die.ts';
import type { InputSource } from './capture-input.ts';
import { timerRegisters, type TimerName } from './registers.ts';
import { Timer } from './timer.ts';

const VECTORS = { TA: ['TIMERA0', 'TIMERA1'], TB: ['TIMERB0', 'TIMERB1'] } as const;

function inputNamed(die: Die, name: string): InputSource {
  if (name === 'ACLK') return die.clocks.aclk;
  return name === 'CAOUT' ? die.line(name) : die.pin(name).input();
}

function fitTimer(scope: Scope, die: Die, name: TimerName, routes: TimerRoutes): void {
  const countsPin = new Signal(scope);
  const pinClock = (pin: string, isInverted = false) =>
    new SignalClock(scope, die.pin(pin).input(countsPin), isInverted);
  const inclk = routes.inclk ? pinClock(routes.inclk) : pinClock(routes.clock, true);
  const blocks = routes.blocks.map(({ inputA, inputB, outputs }, index) => {
    const output = die.timerOutput(`${name}.OUT${index}`);
    const pins = outputs.map((pin) => die.pin(pin));
    for (const pin of pins) pin.carry(output);
    die.expose(`${name}${index}`, observablePulses(output));
    const isCarried = () => pins.some((pin) => pin.isSelected && pin.isOutput);
    return { inputs: [inputNamed(die, inputA), inputNamed(die, inputB)], output, isCarried };
  });
  const dmaRequest = (block: 0 | 2) => {
    const { request, acknowledge } = die.dmaTrigger(`${name}CCR${block}`);
    acknowledge.listen((high) => {
      if (high && request.high) timer.clearFlag(block);
    });
    return request;
  };
  const [ccr0Vector, sharedVector] = VECTORS[name];
  const timer: Timer = new Timer(scope, {
    name,
    registers: timerRegisters(name, blocks.length),
    clocks: [pinClock(routes.clock), die.clocks.aclk, die.clocks.smclk, inclk],
    countsPin,
    blocks,
    ccr0Interrupt: die.interrupt(ccr0Vector, () => timer.clearFlag(0)),
    sharedInterrupt: die.interrupt(sharedVector),
    ccr0DmaRequest: dmaRequest(0),
    ccr2DmaRequest: dmaRequest(2),
  });
  timer.map(die.registers);
  die.expose(`${name}R`, timer.count);
  die.resets.onPor(timer.reset);
}

export const fitTimerA: Fitting = (scope, die) => fitTimer(scope, die, 'TA', die.device.timerA);

export const fitTimerB: Fitting = (scope, die) => {
  const routes = die.device.timerB;
  if (!routes) throw new Error(`The ${die.device.name} has no routes for its Timer_B`);
  fitTimer(scope, die, 'TB', routes);
  const [tbouth] = die.pinsWith('TBOUTH');
  for (const pin of routes.blocks.flatMap(({ outputs }) => outputs)) {
    die.pin(pin).floatBy(tbouth.input());
  }
};
