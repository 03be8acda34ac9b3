/**
 * All that there is on the chip to connect a module to. Only a module's `wiring.ts` sees this: it
 * picks out the clocks, pins and lines that the module needs, and hands it those.
 */

import type { Bus } from '../bus/bus.ts';
import type { RegisterFile } from '../bus/register-file.ts';
import type { BusControl } from '../cpu/wiring.ts';
import type { InterruptLine } from '../cpu/interrupts.ts';
import type { Device, VectorName } from '../devices/device.ts';
import type { Observable } from '../observable.ts';
import type { Pad } from '../pins/board.ts';
import type { PortPin } from '../pins/port-pin.ts';
import type { PulseLine } from '../pulse-line.ts';
import type { Signal } from '../signal.ts';
import type { Scope } from '../simulation.ts';
import type { Environment } from '../system/environment.ts';
import type { Resets } from '../system/resets.ts';
import type { SpecialFunctionRegisters } from '../system/sfr.ts';
import type { Clock } from '../time/clock.ts';

export interface SystemClocks {
  readonly mclk: Clock;
  readonly smclk: Clock;
  readonly aclk: Clock;
  /** While the signal that this gives is high, the clock runs in any low-power mode. */
  demand(clock: 'mclk' | 'smclk' | 'aclk'): Signal;
}

/** The lines that run from one module to another. */
export type LineName =
  | 'CAOUT'
  /** High while the ADC12 or the ADC10 samples or converts. */
  | 'ADC.working'
  /** High while a DMA channel has selected the multiplier's trigger. */
  | 'DMA.awaitsMPY'
  /** High while the flash controller's WAIT bit is 0. */
  | 'FLASH.working'
  /** High for an instant as the CPU enters the NMI. */
  | 'NMI.taken';

/** Table 8-2, less the triggers that lie inside the DMA controller or on its pin. */
export type DmaTriggerName =
  `T${'A' | 'B'}CCR${0 | 2}` | `U${'R' | 'T'}XIFG${0 | 1}` | 'DAC12IFG' | 'ADC12IFG' | 'MPY';

export interface DmaTrigger {
  /** The module keeps it high while it asks for a transfer: flag set, interrupt not enabled. */
  readonly request: Signal;
  /** The DMA makes it high for an instant as the transfer starts. Most flags clear on it. */
  readonly acknowledge: Signal;
}

export interface Die {
  readonly device: Device;
  readonly environment: Environment;
  readonly registers: RegisterFile;
  readonly bus: Bus;
  readonly busControl: BusControl;
  readonly clocks: SystemClocks;
  readonly resets: Resets;
  readonly sfr: SpecialFunctionRegisters;
  interrupt(vector: VectorName, onAccept?: () => void): InterruptLine;
  pin(name: string): PortPin;
  /** The port pins that have a function, such as `SMCLK`. */
  pinsWith(pinFunction: string): PortPin[];
  pad(name: string): Pad;
  /** Whoever asks first makes it. A line that no module drives stays low. */
  line(name: LineName): Signal;
  /** The same for a timer's output. */
  timerOutput(name: `T${'A' | 'B'}.OUT${number}`): PulseLine;
  dmaTrigger(name: DmaTriggerName): DmaTrigger;
  /** Makes a signal that `devices/inner-signals.ts` declares ready to be probed. */
  expose(name: string, observable: Observable): void;
  /** For a diagnostic's place: where the program's own code begins, and where the CPU is. */
  readonly addresses: { entry(): number; present(): number };
  /** What the guide leaves undefined: 0, or on a real part a random word. */
  undefinedWord(): number;
}

/** Builds a module in `scope` and connects it. */
export type Fitting = (scope: Scope, die: Die) => void;
