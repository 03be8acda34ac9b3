/** The 31 flash parts of the family, from their data sheets. */

import type { Device, MemoryMap, ModuleName, TimerRoutes, VectorName } from './device.ts';
import { pinout, type PinCount } from './pinouts.ts';

interface Line {
  readonly pins: PinCount;
  readonly modules: readonly ModuleName[];
  readonly hasBrownoutReset?: boolean;
}

const ON_EVERY_PART: ModuleName[] = [
  'SFR',
  'Basic Clock',
  'Flash',
  'Ports',
  'Watchdog',
  'Timer_A3',
];
const X13X: ModuleName[] = ['Timer_B3', 'USART0', 'Comparator_A', 'ADC12'];
const X14X1: ModuleName[] = ['Timer_B7', 'USART0', 'USART1', 'Comparator_A', 'Multiplier'];
const X15X_EXTRAS: ModuleName[] = ['DAC12', 'DMA', 'I2C', 'SVS'];

const F11X: Line = { pins: 20, modules: [] };
const F11X1: Line = { pins: 20, modules: ['Comparator_A'] };
const F11X2: Line = { pins: 20, modules: ['ADC10'], hasBrownoutReset: true };
const F12X: Line = { pins: 28, modules: ['USART0', 'Comparator_A'] };
const F12X2: Line = { pins: 28, modules: ['USART0', 'ADC10'], hasBrownoutReset: true };
const F13X: Line = { pins: 64, modules: X13X };
const F14X: Line = { pins: 64, modules: [...X14X1, 'ADC12'] };
const F14X1: Line = { pins: 64, modules: X14X1 };
const F15X: Line = { pins: 64, modules: [...X13X, ...X15X_EXTRAS], hasBrownoutReset: true };
const F16X: Line = { pins: 64, modules: [...F14X.modules, ...X15X_EXTRAS], hasBrownoutReset: true };

const KB = 1024;

/** Name, product line, start of main flash, bytes of RAM. */
const PARTS: [string, Line, number, number][] = [
  ['f110', F11X, 0xfc00, 128],
  ['f112', F11X, 0xf000, 256],
  ['f1101', F11X1, 0xfc00, 128],
  ['f1101a', F11X1, 0xfc00, 128],
  ['f1111', F11X1, 0xf800, 128],
  ['f1111a', F11X1, 0xf800, 128],
  ['f1121', F11X1, 0xf000, 256],
  ['f1121a', F11X1, 0xf000, 256],
  ['f1122', F11X2, 0xf000, 256],
  ['f1132', F11X2, 0xe000, 256],
  ['f122', F12X, 0xf000, 256],
  ['f123', F12X, 0xe000, 256],
  ['f1222', F12X2, 0xf000, 256],
  ['f1232', F12X2, 0xe000, 256],
  ['f133', F13X, 0xe000, 256],
  ['f135', F13X, 0xc000, 512],
  ['f147', F14X, 0x8000, 1 * KB],
  ['f148', F14X, 0x4000, 2 * KB],
  ['f149', F14X, 0x1100, 2 * KB],
  ['f1471', F14X1, 0x8000, 1 * KB],
  ['f1481', F14X1, 0x4000, 2 * KB],
  ['f1491', F14X1, 0x1100, 2 * KB],
  ['f155', F15X, 0xc000, 512],
  ['f156', F15X, 0xa000, 1 * KB],
  ['f157', F15X, 0x8000, 1 * KB],
  ['f167', F16X, 0x8000, 1 * KB],
  ['f168', F16X, 0x4000, 2 * KB],
  ['f169', F16X, 0x1100, 2 * KB],
  ['f1610', F16X, 0x8000, 5 * KB],
  ['f1611', F16X, 0x4000, 10 * KB],
  ['f1612', F16X, 0x2500, 5 * KB],
];

/** Each vector's priority on the 64-pin parts and on the small ones, and the modules it is for. */
const VECTORS: [VectorName, number, number, ModuleName[]][] = [
  ['RESET', 15, 15, ['SFR']],
  ['NMI', 14, 14, ['SFR']],
  ['TIMERB0', 13, -1, ['Timer_B3', 'Timer_B7']],
  ['TIMERB1', 12, -1, ['Timer_B3', 'Timer_B7']],
  ['COMPARATORA', 11, 11, ['Comparator_A']],
  ['WDT', 10, 10, ['Watchdog']],
  ['USART0RX', 9, 7, ['USART0']],
  ['USART0TX', 8, 6, ['USART0']],
  ['ADC12', 7, -1, ['ADC12']],
  ['ADC10', -1, 5, ['ADC10']],
  ['TIMERA0', 6, 9, ['Timer_A3']],
  ['TIMERA1', 5, 8, ['Timer_A3']],
  ['PORT1', 4, 2, ['Ports']],
  ['USART1RX', 3, -1, ['USART1']],
  ['USART1TX', 2, -1, ['USART1']],
  ['PORT2', 1, 3, ['Ports']],
  ['DACDMA', 0, -1, ['DAC12']],
];

function memoryMap(flashStart: number, ramBytes: number): MemoryMap {
  // More than 2 KB of RAM does not fit below the boot ROM, so it lies above information flash.
  const isRamHigh = ramBytes > 2 * KB;
  const ramStart = isRamHigh ? 0x1100 : 0x200;
  const isSmallest = flashStart === 0xfc00;
  return {
    ram: { start: ramStart, end: ramStart + ramBytes },
    ramMirror: isRamHigh ? { start: 0x200, end: 0xa00 } : undefined,
    bootRom: { start: 0xc00, end: 0x1000 },
    infoFlash: { start: isSmallest ? 0x1080 : 0x1000, end: 0x1100 },
    mainFlash: { start: flashStart, end: 0x10000 },
  };
}

function timerARoutes({ pins, modules }: Line): TimerRoutes {
  const hasAdc10 = modules.includes('ADC10');
  const thirdOut0 = pins === 64 ? ['P2.7'] : hasAdc10 ? ['P2.2'] : [];
  return {
    clock: 'P1.0',
    inclk: 'P2.1',
    blocks: [
      { inputA: 'P1.1', inputB: 'P2.2', outputs: ['P1.1', 'P1.5', ...thirdOut0] },
      { inputA: 'P1.2', inputB: hasAdc10 ? 'P2.3' : 'CAOUT', outputs: ['P1.2', 'P1.6', 'P2.3'] },
      { inputA: 'P1.3', inputB: 'ACLK', outputs: ['P1.3', 'P1.7', 'P2.4'] },
    ],
  };
}

function timerBRoutes({ modules }: Line): TimerRoutes {
  return {
    clock: 'P4.7',
    blocks: Array.from({ length: modules.includes('Timer_B7') ? 7 : 3 }, (_, block) => {
      const pin = `P4.${block}`;
      return { inputA: pin, inputB: block === 6 ? 'ACLK' : pin, outputs: [pin] };
    }),
  };
}

export const DEVICES: readonly Device[] = PARTS.map(([name, line, flashStart, ramBytes]) => {
  const modules = [...ON_EVERY_PART, ...line.modules];
  const isLarge = line.pins === 64;
  let pins: Device['pins'] | undefined;
  const vectors = VECTORS.filter(([, , , users]) => users.some((user) => modules.includes(user)));
  return {
    name: `msp430${name}`,
    memory: memoryMap(flashStart, ramBytes),
    modules,
    vectors: Object.fromEntries(vectors.map(([id, large, small]) => [id, isLarge ? large : small])),
    // Made when first asked for, since every command would otherwise wait for all the parts' pins.
    get pins() {
      return (pins ??= pinout(line.pins, modules));
    },
    supplyPins: isLarge
      ? { vcc: 'DVCC', vss: 'DVSS', avcc: 'AVCC', avss: 'AVSS' }
      : { vcc: 'VCC', vss: 'VSS', avcc: 'VCC', avss: 'VSS' },
    ports: { 20: 2, 28: 3, 64: 6 }[line.pins],
    timerA: timerARoutes(line),
    timerB: isLarge ? timerBRoutes(line) : undefined,
    hasXt2: isLarge,
    hasBrownoutReset: line.hasBrownoutReset ?? false,
  };
});

export const DEFAULT_DEVICE = 'msp430f169';

/** Takes any letter case, with or without `msp430`. */
export function findDevice(name: string): Device | undefined {
  const wanted = `msp430${name
    .trim()
    .toLowerCase()
    .replace(/^msp430/, '')}`;
  return DEVICES.find((device) => device.name === wanted);
}

/** For names that have been validated. */
export function deviceNamed(name: string): Device {
  const device = findDevice(name);
  if (!device) throw new Error(`There is no device named ${name}`);
  return device;
}
