/** One MSP430x1xx: a device's CPU, memory and modules, connected to each other and to its pads. */

import { Bus } from './bus/bus.ts';
import { Memory } from './bus/memory.ts';
import { NamedRegisters } from './bus/named-registers.ts';
import { PERIPHERALS_END, RegisterFile } from './bus/register-file.ts';
import { explainVacancy } from './bus/vacancy.ts';
import { DEFAULT_HEAT } from './cpu/translator/translations.ts';
import { Cpu } from './cpu/cpu.ts';
import type { Handler } from './cpu/handlers.ts';
import { Interrupts, NMI_PRIORITY, RESET_PRIORITY, vectorAddress } from './cpu/interrupts.ts';
import { CG, CPUOFF, OSCOFF, SCG0, SCG1, SP, SR, writableBits } from './cpu/registers.ts';
import type { Traps } from './debug/traps.ts';
import { pinsWith, priorityOf, vectorName, type Device } from './devices/device.ts';
import { POWER_MODES, type PowerMode } from './devices/inner-signals.ts';
import type { Image } from './image.ts';
import { LastWriters } from './mistakes/last-writers.ts';
import { watchForMistakes } from './mistakes/wiring.ts';
import { fitBasicClock } from './modules/basic-clock/wiring.ts';
import type { Die, SystemClocks } from './modules/die.ts';
import { FITTINGS } from './modules/fittings.ts';
import type { Observable } from './observable.ts';
import type { Board } from './pins/board.ts';
import { PortPin } from './pins/port-pin.ts';
import { Profile } from './power/profile.ts';
import { SupplyMeter } from './power/supply-meter.ts';
import { PulseLine } from './pulse-line.ts';
import { Signal } from './signal.ts';
import type { Scope } from './simulation.ts';
import { Environment, type Conditions } from './system/environment.ts';
import { Resets } from './system/resets.ts';
import { declareSfr } from './system/sfr-registers.ts';
import { SpecialFunctionRegisters } from './system/sfr.ts';
import { SupplyReset } from './system/supply-reset.ts';
import { undefinedWordsOf } from './system/tolerance.ts';

export interface ChipOptions {
  readonly device: Device;
  readonly board: Board;
  /** After a change to these, call `conditionsChanged`. */
  readonly conditions: Conditions;
  /** With none, the chip stays in reset. */
  readonly image?: Image;
  /** How often an instruction runs before it is translated. Infinity only interprets. */
  readonly heat?: number;
  /** Leaves out the watchers of mistakes, so that the benchmark can tell what they cost. */
  readonly isUnwatched?: boolean;
}

/** Makes each thing when it is first asked for by name. */
function byName<Thing>(make: (name: string) => Thing): (name: string) => Thing {
  const things = new Map<string, Thing>();
  return (name) => {
    const thing = things.get(name) ?? make(name);
    things.set(name, thing);
    return thing;
  };
}

export class Chip {
  readonly device: Device;
  readonly image: Image | undefined;
  readonly bus: Bus;
  readonly clocks: SystemClocks;
  readonly pin: (name: string) => PortPin;
  readonly environment: Environment;
  readonly supply: SupplyMeter;
  readonly profile: Profile;
  private readonly cpu: Cpu;
  private readonly powered: Signal;
  private readonly observables = new Map<string, Observable>();

  constructor(parent: Scope, { device, board, conditions, image, heat, isUnwatched }: ChipOptions) {
    const scope = parent.child('chip', () => ({ address: this.cpu.activeAddress }));
    const environment = new Environment(scope, board, device.supplyPins, conditions);
    const resets = new Resets(scope);
    const interrupts = new Interrupts(scope);
    const registers = new RegisterFile();
    const memory = new Memory(scope, device.memory);
    const bus = new Bus(memory, registers, (access, address) =>
      scope.report(...explainVacancy(device, access, address)),
    );
    const undefinedWord = undefinedWordsOf(scope, environment);
    const { powered } = new SupplyReset(scope, environment, resets, device.hasBrownoutReset, () =>
      this.loseRam(undefinedWord),
    );
    const pin = byName((name) => new PortPin(scope, name, board.pad(name), environment));
    const core: Omit<Die, 'clocks' | 'busControl'> = {
      device,
      environment,
      registers,
      bus,
      resets,
      sfr: new SpecialFunctionRegisters(scope, declareSfr(device), registers, resets),
      interrupt: (vector, onAccept) => interrupts.line(priorityOf(device, vector), onAccept),
      pin,
      pinsWith: (pinFunction) => pinsWith(device, pinFunction).map(pin),
      pad: (name) => board.pad(name),
      line: byName(() => new Signal(scope)),
      timerOutput: byName(() => new PulseLine(scope)),
      dmaTrigger: byName(() => ({ request: new Signal(scope), acknowledge: new Signal(scope) })),
      expose: (name, observable) => this.observables.set(name, observable),
      addresses: {
        entry: () => image?.symbols.main ?? bus.peekWord(vectorAddress(RESET_PRIORITY)),
        present: () => this.cpu.lastAddress,
      },
      undefinedWord,
    };
    const clocks = fitBasicClock(scope.child('Basic Clock'), core, powered);
    const cpu = new Cpu(scope.child('CPU'), {
      bus,
      mclk: clocks.mclk,
      interrupts,
      setPowerBits: (bits) => clocks.setPowerBits(bits),
      vectorName: (priority) => vectorName(device, priority),
      heat: heat ?? DEFAULT_HEAT,
    });
    this.device = device;
    this.image = image;
    this.clocks = clocks;
    this.pin = pin;
    this.environment = environment;
    this.bus = bus;
    this.cpu = cpu;
    this.powered = powered;

    const nmiTaken = core.line('NMI.taken');
    interrupts.line(NMI_PRIORITY, () => nmiTaken.pulse());
    const die: Die = { ...core, clocks, busControl: cpu };
    const writers = new LastWriters(scope.child('writers'));
    for (const name of device.modules) {
      const locate = () => ({ address: cpu.activeAddress ?? writers.of(name) });
      FITTINGS[name]?.(scope.child(name, locate), die);
    }
    resets.onPuc(() => cpu.reset(resets.isHeld));
    const onChange = (listener: () => void) => {
      cpu.onStatusChange(listener);
      powered.listen(listener);
    };
    die.expose('MODE', { course: () => POWER_MODES.indexOf(this.mode), onChange });
    die.expose('INTERRUPT', { course: () => cpu.handledPriority + 1, onChange });

    const watched = { registers: new NamedRegisters(device, registers), mode: () => this.mode };
    writers.watch(device, watched.registers, () => cpu.activeAddress);
    if (!isUnwatched) {
      watchForMistakes(scope.child('mistakes'), die, { ...watched, cpu, interrupts, image });
    }
    this.profile = new Profile(scope.child('profile'), cpu, image);
    this.supply = new SupplyMeter(scope.child('supply'), { ...die, ...watched });
    cpu.hooks.modeChanged = () => this.supply.followMode();
    powered.listen(cpu.hooks.modeChanged);

    if (!image) {
      resets.porSource(true);
      return;
    }
    memory.load(image, device.memory.infoFlash);
    memory.load(image, device.memory.mainFlash);
  }

  get cycles(): number {
    return this.cpu.cycles;
  }

  /** R0 to R15. PC is the address of the instruction that is next to finish. */
  get registers(): number[] {
    return Array.from(this.cpu.registers);
  }

  get mode(): PowerMode {
    const sr = this.cpu.powerBits;
    if (!this.powered.high) return 'off';
    if (this.cpu.isInReset) return 'reset';
    if (!(sr & CPUOFF)) return 'active';
    if (!(sr & SCG1)) return sr & SCG0 ? 'LPM1' : 'LPM0';
    if (!(sr & SCG0)) return 'LPM2';
    return sr & OSCOFF ? 'LPM4' : 'LPM3';
  }

  get isAtBreakpoint(): boolean {
    return this.cpu.isAtBreakpoint;
  }

  /** One of the signals that `innerSignalsOf` gives for its device. */
  observe(name: string): Observable {
    const observable = this.observables.get(name);
    if (!observable) throw new Error(`The ${this.device.name} has no inner signal named ${name}`);
    return observable;
  }

  /** One byte. Looking changes nothing. */
  peek(address: number): number {
    return this.bus.peek(address & 0xffff);
  }

  peekWord(address: number): number {
    return this.bus.peekWord(address & 0xffff);
  }

  /** The time line halts just before the CPU executes any of these. */
  setBreakpoints(addresses: readonly number[]): void {
    this.cpu.setBreakpoints(addresses);
  }

  /** The time line will halt when the present instruction is done, unless this is called off. */
  requestStep(isWanted = true): void {
    this.traps.isStepping = isWanted;
  }

  get traps(): Traps {
    return this.cpu.traps;
  }

  /** The interrupts that are being handled, the innermost first. */
  get handlers(): Handler[] {
    return this.cpu.handlers.all;
  }

  setRegister(register: number, value: number): void {
    this.cpu.setRegister(register, value);
  }

  /** A debugger's write. A register takes it as from the CPU, and flash as if it were RAM. */
  poke(address: number, value: number, isByte: boolean): void {
    const { memory, registers } = this.bus;
    const cell = address < PERIPHERALS_END ? address : memory.cellOf(address);
    if (address < PERIPHERALS_END) registers.write(address, value, isByte);
    else if (cell >= 0) memory.set(cell, value, isByte);
    this.traps.tellFollowers({ start: cell, end: cell + (isByte ? 1 : 2) });
  }

  conditionsChanged(): void {
    this.environment.changed();
  }

  /** What an image holds for RAM is put there, as a debugger's download would. */
  private loseRam(undefinedWord: () => number): void {
    const { memory } = this.bus;
    const { ram } = memory.map;
    for (let cell = ram.start; cell < ram.end; cell += 2) memory.set(cell, undefinedWord(), false);
    if (this.image) memory.load(this.image, ram);
    this.traps.tellFollowers(ram);
    for (let register = SP; register < 16; register++) {
      if (register === SR || register === CG) continue;
      this.cpu.registers[register] = undefinedWord() & writableBits(register);
    }
  }
}
