import { undefinedWordsOf } from '../../system/tolerance.ts';
import type { Fitting } from '../die.ts';
import { Port } from './port.ts';
import { portRegisters } from './registers.ts';

const ANALOG_PORT = 6;

export const fitPorts: Fitting = (scope, die) => {
  const { device, resets, environment } = die;
  // A stream of their own, which a seed's other draws do not shift.
  const undefinedWord = undefinedWordsOf(scope, environment);

  for (let number = 1; number <= device.ports; number++) {
    const pins = Array.from({ length: 8 }, (_, index) => {
      const name = `P${number}.${index}`;
      return device.pins.some((pin) => pin.name === name) ? die.pin(name) : null;
    });
    const interrupt = number <= 2 ? die.interrupt(number === 1 ? 'PORT1' : 'PORT2') : null;
    const port = new Port(scope, pins, interrupt);
    for (const [kind, register] of portRegisters(number)) {
      die.registers.map(register, port.access(kind));
    }
    if (number === ANALOG_PORT) for (const pin of pins) pin?.makeAnalogWhenSelected();
    resets.onPowerOn(() => port.powerOn(undefinedWord() >> 8, undefinedWord() >> 8));
    resets.onPuc(() => port.clear());
  }
};
