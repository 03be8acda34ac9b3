/** The timer skips every tick that it thinks changes nothing. This one, for Timer_A, skips none. */

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { program, Rig } from '../../../tests/support/rig.ts';

/** Table 11-2. */
const AT_CCRX = [null, 'set', 'toggle', 'set', 'toggle', 'reset', 'toggle', 'reset'];
const AT_CCR0 = [null, null, 'reset', 'reset', null, null, 'set', 'set'];

class TickedTimer {
  mode = 0;
  count = 0;
  isDown = false;
  overflow = false;
  blocks = [0, 1, 2].map(() => ({ ccr: 0, outmod: 0, flag: false, high: false }));

  write(register, value) {
    const block = this.blocks[register.at(-1)];
    if (register === 'TAR') this.count = value;
    else if (register === 'TACTL') [this.mode, this.overflow] = [(value >> 4) & 3, false];
    else if (register.startsWith('TACCR')) block.ccr = value;
    else [block.outmod, block.flag] = [value >> 5, false];
    if (block?.outmod === 0) block.high = false;
    if (this.isParked) this.count = 0;
    if (this.count === 0 || this.mode === 1 || this.mode === 2) this.isDown = false;
  }

  get isParked() {
    return this.mode % 2 === 1 && this.blocks[0].ccr === 0;
  }

  tick() {
    const { mode, blocks } = this;
    if (mode === 0 || this.isParked) return;
    const isAtTop = this.count >= (mode === 2 ? 0xffff : blocks[0].ccr);
    if (mode === 3 && isAtTop) this.isDown = true;
    this.count = this.isDown ? this.count - 1 : isAtTop ? 0 : this.count + 1;
    if (this.count === 0) [this.overflow, this.isDown] = [true, false];
    const equ0 = this.count === blocks[0].ccr && !this.isDown;
    blocks.forEach((block, index) => {
      const act = (action) => {
        if (action) block.high = action === 'toggle' ? !block.high : action === 'set';
      };
      if (mode === 1 ? this.count === 0 : equ0) act(AT_CCR0[block.outmod]);
      if (index === 0 ? !equ0 : this.count !== block.ccr) return;
      act(AT_CCRX[block.outmod]);
      block.flag = true;
    });
  }
}

/** The long waits let the timer coast. */
const waits = fc.oneof({ arbitrary: fc.nat(40), weight: 4 }, fc.integer({ min: 900, max: 940 }));
const writeOf = (registers, value) => fc.tuple(fc.constantFrom(...registers), value, waits);
const smclkIn = (mode) => 0x200 | (mode << 4);
const writes = fc.oneof(
  writeOf(['TACTL'], fc.nat(3).map(smclkIn)),
  writeOf(['TAR', 'TACCR0', 'TACCR1', 'TACCR2'], fc.oneof(fc.nat(12), fc.constant(0xfffa))),
  writeOf(['TACCR0', 'TACCR1'], fc.nat(12)),
  writeOf(
    ['TACCTL0', 'TACCTL1', 'TACCTL2'],
    fc.nat(7).map((outmod) => outmod << 5),
  ),
);

test('under any writes, the count, flags and outputs are those of a timer that is ticked', () => {
  const lines = 'mov.b #0Eh, &P1SEL\n mov.b #0Eh, &P1DIR\n bis #LPM0, sr';
  const rig = new Rig({ source: program(lines) });
  rig.run(0.001);
  const ticked = new TickedTimer();
  let coasted = 0;
  for (const [register, value, ticks] of fc.sample(writes, { seed: 11, numRuns: 3000 })) {
    rig.chip.bus.write(rig.value(register), value, false);
    ticked.write(register, value);
    if (ticks > 0) rig.runTicks('smclk', ticks);
    for (let tick = 0; tick < ticks; tick++) ticked.tick();
    if (rig.chip.pin('P1.2').drivesTrain) coasted++;
    const word = (name) => rig.chip.peekWord(rig.value(name));
    expect({
      count: word('TAR'),
      overflow: word('TACTL') % 2 === 1,
      blocks: [0, 1, 2].map((index) => ({
        ccr: word(`TACCR${index}`),
        outmod: (word(`TACCTL${index}`) >> 5) & 7,
        flag: word(`TACCTL${index}`) % 2 === 1,
        high: rig.chip.pin(`P1.${index + 1}`).high,
      })),
    }).toEqual({ count: ticked.count, overflow: ticked.overflow, blocks: ticked.blocks });
  }
  expect(coasted).toBeGreaterThan(10);
});
