/** Sections 19.2.3 and 19.2.6: when the two DAC12s load their latches, alone or as a group. */

import type { RegisterFile } from '../../bus/register-file.ts';
import type { PulseLine } from '../../pulse-line.ts';
import type { Channel } from './channel.ts';
import { DAC12_CTL, DAC12_DAT, DAC12GRP, DAC12LSEL } from './registers.ts';

/** The values of DAC12LSELx. */
const ON_WRITE = 1;
const ON_TIMER_A = 2;
const ON_TIMER_B = 3;

export class Dac12 {
  private readonly channels: readonly Channel[];
  /** By DAC12LSELx. */
  private readonly timerOutputs = new Map<number, PulseLine>();

  constructor(channels: readonly Channel[], timerAOut1: PulseLine, timerBOut2: PulseLine) {
    this.channels = channels;
    this.loadOnRise(timerAOut1, ON_TIMER_A);
    this.loadOnRise(timerBOut2, ON_TIMER_B);
  }

  map(file: RegisterFile): void {
    this.channels.forEach((channel, index) => {
      file.map(DAC12_CTL[index], {
        read: () => channel.control,
        write: (value) => {
          this.timerOutputs.get(DAC12LSEL.of(value))?.wake();
          channel.writeControl(value);
        },
      });
      file.map(DAC12_DAT[index], {
        read: () => channel.data,
        write: (value) => {
          channel.writeData(value);
          this.trigger(channel, ON_WRITE);
        },
      });
    });
  }

  private loadOnRise(output: PulseLine, loadSelect: number): void {
    this.timerOutputs.set(loadSelect, output);
    output.needEdgesWhile(() => this.channels.some((each) => each.loadSelect === loadSelect));
    output.listen((high) => {
      if (high) for (const channel of this.channels) this.trigger(channel, loadSelect);
    });
  }

  private trigger(channel: Channel, cause: number): void {
    const [first, second] = this.channels;
    const isGrouped =
      DAC12GRP.isSet(first.control) && first.loadSelect > 0 && second.loadSelect > 0;
    if (!isGrouped) {
      if (channel.loadSelect === cause && channel.isEnabled) channel.load();
    } else if (second.loadSelect === cause && this.channels.every(isReady)) {
      first.load();
      second.load();
    }
  }
}

function isReady({ isEnabled, hasNewData }: Channel): boolean {
  return isEnabled && hasNewData;
}
