/** The memories and thermometers that sit on a serial bus. */

import { capitalHex, hexBytes } from '../../../../emulator/hex.ts';
import type { Ds18b20View } from '../../../../instruments/parts/chips/ds18b20.ts';
import type { EepromView } from '../../../../instruments/parts/chips/eeprom-array.ts';
import { box } from '../../geometry.ts';
import { circle, rect, text, type Shape } from '../../shapes.ts';
import { sensorDial } from '../dial.ts';
import type { Drawing, DrawingContext, PartSymbol } from '../drawing.ts';
import { fitted, moduleCase, signalsOf } from '../module-case.ts';
import { chipIcon, MEMORY_MARK, THERMOMETER_MARK, THREE_LEGGED_ICON } from './icons.ts';

function busChip(context: DrawingContext, title: string, footer: number) {
  return moduleCase(context, {
    halfWidth: 80,
    title,
    near: signalsOf(context),
    rails: 'far',
    footer,
  });
}

/** A lamp beside the title, lit while the chip is at work. */
function busyLamp({ body }: PartSymbol, isBusy = false): Shape {
  return circle(body.right - 15, body.top + 16, 3.5, { fill: isBusy ? 'high' : 'raised' });
}

export const eeprom: Drawing = (context) => {
  const frame = busChip(context, String(context.settings.model).toUpperCase(), 26);
  const y = frame.body.bottom - 18;
  const lettering = { size: 11, isMono: true };
  return fitted(frame, {
    shapes: [rect(box(-72, y - 10, 72, y + 10), 4, { fill: 'screen' })],
    live({ view }) {
      const { isWriting, address = 0, bytes = [] } = (view ?? {}) as Partial<EepromView>;
      return [
        busyLamp(frame, isWriting),
        text(-62, y, capitalHex(address, 4), { ...lettering, ink: 'muted', align: 'start' }),
        text(62, y, hexBytes(bytes).join(' '), { ...lettering, align: 'end' }),
      ];
    },
    icon: chipIcon(MEMORY_MARK),
  });
};

export function thermometer(context: DrawingContext, title: string): PartSymbol {
  const frame = busChip(context, title, 38);
  const { shapes, control } = sensorDial(context, 'temperature', {
    x: 0,
    y: frame.body.bottom - 22,
  });
  return fitted(frame, { shapes, controls: [control], icon: THREE_LEGGED_ICON });
}

export const lm75: Drawing = (context) => ({
  ...thermometer(context, 'LM75'),
  icon: chipIcon(THERMOMETER_MARK),
});

export const ds18b20: Drawing = (context) => {
  const symbol = thermometer(context, 'DS18B20');
  return {
    ...symbol,
    live: ({ view }) => [busyLamp(symbol, (view as Ds18b20View | undefined)?.isConverting)],
  };
};
