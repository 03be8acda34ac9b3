/**
 * Chapter 18: the ADC10's one result, its interrupt and its reference pin. Timing and voltages are
 * the business of the sequencer and the core, which it shares with the ADC12.
 */

import type { RegisterFile } from '../../bus/register-file.ts';
import type { InterruptLine } from '../../cpu/interrupts.ts';
import type { Pad } from '../../pins/board.ts';
import type { PulseLine } from '../../pulse-line.ts';
import type { Signal } from '../../signal.ts';
import type { Scope } from '../../simulation.ts';
import type { Environment } from '../../system/environment.ts';
import type { Sample } from '../adc/core.ts';
import type { PinSwitches } from '../../pins/pin-switches.ts';
import { REFERENCE_OHMS } from '../adc/reference.ts';
import { Sequencer, type Steps } from '../adc/sequencer.ts';
import type { ConverterParts } from '../adc/wiring.ts';
import { ADC10AE, ADC10CTL0, ADC10CTL1, ADC10DF, ADC10IE, ADC10IFG } from './registers.ts';
import { ADC10MEM, ADC10SHT, ADC10SR, FIELDS, INCH, REFBURST, REFOUT } from './registers.ts';
import { SAMPLE_CLOCKS, SREF } from './registers.ts';
import { TransferController, type TransferWiring } from './transfer-controller.ts';

export interface Adc10Wiring extends ConverterParts {
  readonly environment: Environment;
  readonly timerOutputs: readonly PulseLine[];
  readonly interrupt: InterruptLine;
  readonly analogEnables: PinSwitches;
  readonly referencePad: Pad;
  /** Takes that pad from its port. */
  readonly referencePadTaken: Signal;
  readonly transfer: TransferWiring;
}

/** By ADC10SR. */
const SAMPLE_MARGIN_SECONDS = [800e-9, 2.5e-6];
const RESULT_BITS = 0x3ff;
const MID_SCALE = 0x200;
const LEFT_JUSTIFIED = 6;

export class Adc10 implements Steps {
  private readonly wiring: Adc10Wiring;
  private readonly sequencer: Sequencer;
  private readonly transfers: TransferController;
  private readonly state = { code: 0, flag: false };
  /** Filled anew for each conversion. */
  private readonly sample: Sample = { channel: 0, references: 0, isWanted: true, marginSeconds: 0 };

  constructor(scope: Scope, wiring: Adc10Wiring) {
    const { clock, timerOutputs } = wiring;
    this.wiring = wiring;
    scope.keep(this.state);
    this.sequencer = new Sequencer(
      scope,
      { registers: [ADC10CTL0, ADC10CTL1], fields: FIELDS, clock, timerOutputs },
      this,
    );
    this.transfers = new TransferController(scope, wiring.transfer, {
      result: () => this.result,
      blockFilled: () => this.setFlag(true),
    });
    wiring.reference.onChange = () => this.driveReferencePad();
  }

  map(file: RegisterFile): void {
    const { sequencer } = this;
    file.map(ADC10CTL0, {
      read: () => ADC10IFG.with(sequencer.control0, this.state.flag),
      write: (value) => {
        sequencer.writeControl0(value);
        this.configureReference();
        this.setFlag(ADC10IFG.isSet(value));
      },
    });
    file.map(ADC10CTL1, {
      read: () => sequencer.control1,
      write: (value) => sequencer.writeControl1(value),
    });
    file.map(ADC10MEM, { read: () => this.result });
    file.map(ADC10AE, this.wiring.analogEnables);
    this.transfers.map(file);
  }

  powerOn(undefinedWord: number): void {
    this.state.code = undefinedWord & RESULT_BITS;
  }

  reset(): void {
    this.sequencer.reset();
    this.transfers.reset();
    this.configureReference();
    this.wiring.analogEnables.write(0);
    this.setFlag(false);
  }

  setFlag(flag: boolean): void {
    this.state.flag = flag;
    this.wiring.interrupt.set(flag && ADC10IE.isSet(this.sequencer.control0));
  }

  get firstStep(): number {
    return INCH.of(this.sequencer.control1);
  }

  stepAfter(channel: number): number | null {
    return channel === 0 ? null : channel - 1;
  }

  sampleClocks(): number {
    return SAMPLE_CLOCKS[ADC10SHT.of(this.sequencer.control0)];
  }

  convert(channel: number, sampleSeconds: number): number {
    const { sample } = this;
    const { control0 } = this.sequencer;
    const isAnalog = ((this.wiring.analogEnables.read() >> channel) & 1) === 1;
    sample.channel = channel;
    sample.references = SREF.of(control0);
    sample.isWanted = isAnalog || channel === this.firstStep;
    sample.marginSeconds = SAMPLE_MARGIN_SECONDS[ADC10SR.of(control0)];
    return this.wiring.core.convert(sample, sampleSeconds);
  }

  store(_channel: number, code: number): void {
    this.state.code = code;
    if (this.transfers.isEnabled) this.transfers.resultReady();
    else this.setFlag(true);
  }

  workChanged(): void {
    if (REFBURST.isSet(this.sequencer.control0)) this.driveReferencePad();
  }

  private get result(): number {
    const { code } = this.state;
    return ADC10DF.isSet(this.sequencer.control1) ? (code ^ MID_SCALE) << LEFT_JUSTIFIED : code;
  }

  private configureReference(): void {
    this.wiring.reference.configure(this.sequencer.control0);
    this.driveReferencePad();
  }

  private driveReferencePad(): void {
    const { reference, referencePad, referencePadTaken, environment } = this.wiring;
    const { control0, isWorking } = this.sequencer;
    if (REFOUT.isSet(control0) && reference.isOn) {
      referencePadTaken.set(true);
      if (REFBURST.isSet(control0) && !isWorking) referencePad.float();
      else referencePad.drive(environment.lowVolts + reference.volts, REFERENCE_OHMS);
    } else if (referencePadTaken.high) {
      referencePad.float();
      referencePadTaken.set(false);
    }
  }
}
