/** The logic between a port's bits, a module's signals and one pad, as the port schematics draw it. */

import { PulseLine } from '../pulse-line.ts';
import { Signal } from '../signal.ts';
import type { Scope } from '../simulation.ts';
import type { Environment } from '../system/environment.ts';
import { Clock } from '../time/clock.ts';
import type { Pad, SchmittTrigger } from './board.ts';
import { logicInput } from './logic-input.ts';

/** Typical at 3 V, near either rail. */
export const OUTPUT_OHMS = 27;

/** What a module hears of a pin. No edge of a pulse train is told, so it then asks the pin. */
class ModuleInput extends Signal {
  private readonly pin: PortPin;

  constructor(scope: Scope, pin: PortPin) {
    super(scope);
    this.pin = pin;
  }

  override get high(): boolean {
    return this.pin.drivesTrain ? this.pin.high : this.state.high;
  }
}

export class PortPin {
  readonly name: string;
  readonly pad: Pad;
  /** The port hears edges here, while it asks for them with `listen`. */
  onEdge: (high: boolean) => void = () => {};
  private readonly scope: Scope;
  private readonly environment: Environment;
  private readonly trigger: SchmittTrigger;
  private readonly state = {
    out: false,
    dir: false,
    sel: false,
    isListening: false,
    isDriving: false,
    drivesOut: false,
    drivesTrain: false,
    biasVolts: null as number | null,
    biasOhms: 0,
  };
  private isAnalogWhenSelected = false;
  private moduleInput: Signal | null = null;
  private moduleOutput: Signal | Clock | null = null;
  /** The same output, if it is a timer's. */
  private pulses: PulseLine | null = null;
  private moduleDirection: Signal | null = null;
  private floater: Signal | null = null;
  private readonly inputUsers: Signal[] = [];
  private readonly inputCutters: Signal[] = [];
  private readonly takers: { name: string; signal: Signal }[] = [];

  constructor(scope: Scope, name: string, pad: Pad, environment: Environment) {
    this.name = name;
    this.scope = scope;
    this.pad = pad;
    this.environment = environment;
    scope.keep(this.state);
    this.trigger = logicInput(pad, environment, (high) => {
      if (this.isInputCut) return;
      if (this.state.sel) this.moduleInput?.set(high);
      else this.onEdge(high);
    });
    environment.onChange(() => this.update());
  }

  /** Its bit of PxIN. */
  get high(): boolean {
    return !this.isInputCut && this.trigger.high;
  }

  /** Whether it is a digital input with nothing to follow. */
  get floats(): boolean {
    return !this.state.isDriving && this.pad.floats && !this.isInputCut;
  }

  get drivesTrain(): boolean {
    return this.state.drivesTrain;
  }

  /** PxSEL. */
  get isSelected(): boolean {
    return this.state.sel;
  }

  get isOutput(): boolean {
    const { sel, dir } = this.state;
    if (!sel) return dir;
    return (this.moduleDirection?.high ?? dir) && !this.floater?.high;
  }

  /** For the port: its bit of PxOUT. */
  setOut(out: boolean): void {
    const { state, environment } = this;
    state.out = out;
    if (!state.drivesOut) return;
    this.pad.drive(out ? environment.highVolts : environment.lowVolts, OUTPUT_OHMS);
  }

  /** For the port: its bits of PxDIR and PxSEL. */
  setFunction(dir: boolean, sel: boolean): void {
    const { state } = this;
    if (state.sel) this.pulses?.wake();
    state.dir = dir;
    state.sel = sel;
    this.update();
  }

  /** For the port: whether an edge could set PxIFG now. */
  listen(on: boolean): void {
    this.state.isListening = on;
    if (!this.state.sel) this.trigger.listen(on);
  }

  /** For P6, where PxSEL turns both digital buffers off. */
  makeAnalogWhenSelected(): void {
    this.isAnalogWhenSelected = true;
  }

  /** For a module: a weak source on the pad, which the output driver overrides. Null removes it. */
  bias(volts: number | null, ohms: number): void {
    const { state } = this;
    if (volts === state.biasVolts && (volts === null || ohms === state.biasOhms)) return;
    state.biasVolts = volts;
    state.biasOhms = ohms;
    this.update();
  }

  // The rest is for modules, to call while constructing.

  /**
   * Section 9.2.4: it follows the pad while PxSEL is set, and otherwise keeps its last level. The
   * pin's own clock output comes back on it only while `isUsed`, as each edge costs an event.
   */
  input(isUsed?: Signal): Signal {
    if (isUsed) this.inputUsers.push(this.watched(isUsed));
    return (this.moduleInput ??= new ModuleInput(this.scope, this));
  }

  /** What the pin drives when it is selected and an output. With none, it drives low. */
  carry(output: Signal | Clock): void {
    this.moduleOutput = output;
    const follow = () => {
      if (this.state.sel) this.update();
    };
    if (output instanceof Clock) output.onChange(follow);
    else output.listen(follow);
    if (output instanceof PulseLine) (this.pulses = output).onTrain(follow);
  }

  /** When selected, the pin is an output while `isOutput` is high, whatever PxDIR says. */
  directBy(isOutput: Signal): void {
    this.moduleDirection = this.watched(isOutput);
  }

  /** When selected, the pin floats while `floats` is high, as under TBOUTH. */
  floatBy(floats: Signal): void {
    this.floater = this.watched(floats);
  }

  /** While the signal that this gives is high, the digital input is off and reads 0. */
  cutInput(): Signal {
    const cutter = this.watched(new Signal(this.scope));
    this.inputCutters.push(cutter);
    return cutter;
  }

  /**
   * While the signal that this gives is high, both digital buffers are off and the pad is the
   * module's to drive. The module lets it float before it gives it back.
   */
  takePad(pinFunction: string): Signal {
    const signal = this.cutInput();
    this.takers.push({ name: pinFunction, signal });
    return signal;
  }

  /** The function that has taken the pad, if one has. */
  get takenBy(): string | undefined {
    for (const { name, signal } of this.takers) if (signal.high) return name;
    return undefined;
  }

  /** Whether it is given over to analog use. */
  get isInputCut(): boolean {
    for (const cutter of this.inputCutters) if (cutter.high) return true;
    return this.isAnalogWhenSelected && this.state.sel;
  }

  private get isTaken(): boolean {
    return this.takenBy !== undefined || (this.isAnalogWhenSelected && this.state.sel);
  }

  private watched(signal: Signal): Signal {
    signal.listen(() => this.update());
    return signal;
  }

  private update(): void {
    const { state, pad, trigger, moduleInput, moduleOutput } = this;
    const { highVolts, lowVolts } = this.environment;
    const drives = this.isOutput && !this.isTaken;
    const train = state.sel ? (this.pulses?.train ?? null) : null;
    const wave = state.sel && moduleOutput instanceof Clock ? moduleOutput.wave : train;
    const level = state.sel ? (moduleOutput?.high ?? false) : state.out;
    if (drives && wave) pad.driveClock(wave, lowVolts, highVolts, OUTPUT_OHMS);
    else if (drives) pad.drive(level ? highVolts : lowVolts, OUTPUT_OHMS);
    else if (state.biasVolts !== null) pad.drive(state.biasVolts, state.biasOhms);
    else if (state.isDriving) pad.float();
    state.isDriving = drives || state.biasVolts !== null;
    state.drivesOut = drives && !state.sel;
    state.drivesTrain = drives && train !== null;

    if (!state.sel || moduleInput === null) {
      trigger.listen(!state.sel && state.isListening);
      return;
    }
    // A timer's output comes back to its capture input. Passing it on here saves an event an edge.
    const { high } = this;
    const echoes = drives && !wave && high === level && this.moduleDirection === null;
    trigger.listen(drives && wave ? this.inputUsers.some((user) => user.high) : !echoes);
    moduleInput.set(high);
  }
}
