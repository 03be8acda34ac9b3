import { capitalHex } from '../../../hex.ts';
import type { Scope } from '../../../simulation.ts';

const MOST_LISTED = 16;

/**
 * Reports an address that nobody answers. One that has been answered before is not reported, since
 * an EEPROM ignores its addresses while it writes, and firmware polls it to find the end.
 */
export class RollCall {
  private readonly scope: Scope;
  private readonly addressesOnBus: () => number[];
  private readonly answered: number[];

  constructor(scope: Scope, addressesOnBus: () => number[]) {
    this.scope = scope;
    this.addressesOnBus = addressesOnBus;
    this.answered = scope.keep([]);
  }

  note(address: number, isAnswered: boolean): void {
    const { answered } = this;
    if (answered.includes(address)) return;
    if (isAnswered) {
      answered.push(address);
      return;
    }
    const onBus = this.addressesOnBus();
    // A large EEPROM has a run of addresses, and is busy at all of them.
    const isPolled = onBus.includes(address) && answered.some((it) => it >> 3 === address >> 3);
    if (isPolled) return;
    const advice = adviceFor(address, onBus);
    this.scope.report('i2c-nack', `Nobody answered the I2C address ${nameOf(address)}. ${advice}`);
  }
}

function adviceFor(address: number, onBus: readonly number[]): string {
  if (onBus.length === 0) return 'No I2C slave is on SDA: check the wires.';
  const listed = `On the bus: ${onBus.slice(0, MOST_LISTED).map(nameOf).join(', ')}.`;
  if (onBus.includes(address)) return `${listed} Check that slave's SCL wire and its supply.`;
  return onBus.includes(address >> 1)
    ? `${listed} I2CSA takes the address without its R/W bit: write ${nameOf(address >> 1)}.`
    : `${listed} Put one of those in I2CSA.`;
}

function nameOf(address: number): string {
  return `0x${capitalHex(address)}`;
}
