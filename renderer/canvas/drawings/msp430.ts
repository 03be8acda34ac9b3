import { findDevice } from '../../../emulator/devices/devices.ts';
import type { ChipView } from '../../../instruments/bench/messages.ts';
import { box, centerOf, GRID } from '../geometry.ts';
import type { Level } from '../levels.ts';
import { circle, path, rect, text, type Shape } from '../shapes.ts';
import type { Drawing, DrawingContext, LiveState, Pin } from './drawing.ts';
import { inward, pinColumn, type PinColumn, type PinGroup } from './pin-groups.ts';

const HALF_WIDTH = 120;
const TOP = -44;
const ICON = {
  area: box(-12, -12, 12, 12),
  shapes: [
    ...[-4, 0, 4].map((offset) => path(`M-11 ${offset} H11 M${offset} -11 V11`)),
    rect(box(-8, -8, 8, 8), 2, { fill: 'raised', stroke: 'line' }),
  ],
};

/** Even ports go on the left. That puts the analog inputs there, and P1 and P2 side by side. */
function groupsOf(context: DrawingContext): [left: PinGroup[], right: PinGroup[]] {
  const names = context.terminals.map(({ name }) => name).sort();
  const isBare = !names.some(context.isWired);
  const port = (number: number): PinGroup => {
    const terminals = names.filter((name) => name.startsWith(`P${number}.`));
    const isOpenAtFirst = terminals.some(context.isWired) || (isBare && number === 1);
    return { title: `P${number}`, terminals, isOpenAtFirst };
  };
  const others = names.filter((name) => !/^P\d\./.test(name));
  const power = others.filter((name) => /V(CC|SS)|REF/.test(name));
  const system = others.filter((name) => !power.includes(name));
  const isFitted = ({ terminals }: PinGroup) => terminals.length > 0;
  return [
    [...[2, 4, 6].map(port), { title: 'Power', terminals: power }].filter(isFitted),
    [...[1, 3, 5].map(port), { title: 'System', terminals: system }].filter(isFitted),
  ];
}

function levelDot(x: number, y: number, radius: number, level: Level): Shape[] {
  if (level === 'floating') return [circle(x, y, radius - 0.5, { stroke: 'edge', width: 1 })];
  if (level !== 'switching') return [circle(x, y, radius, { fill: level })];
  const upperHalf = `M${x - radius} ${y} A${radius} ${radius} 0 0 1 ${x + radius} ${y} Z`;
  return [circle(x, y, radius, { fill: 'low' }), path(upperHalf, { fill: 'high' })];
}

function edgeOf({ facing }: Pin): number {
  return facing.x * HALF_WIDTH;
}

function livePin(pin: Pin, state: LiveState): Shape[] {
  const role = (state.view as ChipView | undefined)?.functions[pin.name];
  const ink = role === 'in' ? 'muted' : 'accent';
  return [
    ...levelDot(edgeOf(pin) - pin.facing.x * 11, pin.y, 4.5, state.level(pin.name)),
    ...(role ? [inward(edgeOf(pin), 58, pin.y, role, { size: 11, ink })] : []),
  ];
}

/** A folded port still shows its levels, with bit 7 on the left. */
function liveFold(
  { area, group, isOpen, terminals }: PinColumn['folds'][number],
  state: LiveState,
): Shape[] {
  if (isOpen || !/^P\d$/.test(group)) return [];
  const { x, y } = centerOf(area);
  const lowestBit = x - Math.sign(x) * 14 + 28;
  return terminals.flatMap((name, bit) => levelDot(lowestBit - bit * 8, y, 3, state.level(name)));
}

/** The power mode is left to the debugger: firmware that naps would make it flicker here. */
function status(view: ChipView | undefined, firmware: string): string {
  if (!firmware) return 'Drop firmware here';
  if (view?.mode === 'off') return `${firmware} · no power`;
  return view?.mode === 'reset' ? `${firmware} · in reset` : firmware;
}

function shortName(file = ''): string {
  const name = file.slice(file.lastIndexOf('/') + 1);
  return name.length > 22 ? `${name.slice(0, 21)}…` : name;
}

export const msp430: Drawing = (context) => {
  const device = findDevice(String(context.settings.device));
  const [leftGroups, rightGroups] = groupsOf(context);
  const edge = context.isFlipped ? -HALF_WIDTH : HALF_WIDTH;
  const columns = [
    pinColumn(context, leftGroups, -edge, GRID),
    pinColumn(context, rightGroups, edge, GRID),
  ];
  const pins = columns.flatMap((column) => column.pins);
  const folds = columns.flatMap((column) => column.folds);
  const body = box(
    -HALF_WIDTH,
    TOP,
    HALF_WIDTH,
    Math.max(...columns.map(({ bottom }) => bottom)) - 5,
  );
  const numberOf = (pin: Pin) => device?.pins.find(({ name }) => name === pin.name)?.number;
  const firmware = shortName((context.settings.firmware as string[])[0]);
  return {
    body,
    pins,
    shapes: [
      rect(body, 10),
      path(`M${-HALF_WIDTH} 5 H${HALF_WIDTH}`, { stroke: 'edge', width: 1, opacity: 0.6 }),
      circle(14 - HALF_WIDTH, body.top + 14, 3.5, { fill: 'edge' }),
      text(0, -27, device?.name.toUpperCase() ?? '', { size: 15, isBold: true }),
      ...columns.flatMap((column) => column.shapes),
      ...pins.flatMap((pin) => [
        inward(edgeOf(pin), 21, pin.y, pin.name, { isMono: true, size: 12.5 }),
        text(pin.x - pin.facing.x * 10, pin.y - 7, String(numberOf(pin)), {
          size: 9.5,
          ink: 'muted',
        }),
      ]),
    ],
    live: (state) => [
      text(0, -9, status(state.view as ChipView | undefined, firmware), {
        size: 11,
        ink: firmware ? 'muted' : 'warning',
      }),
      ...pins.flatMap((pin) => livePin(pin, state)),
      ...folds.flatMap((fold) => liveFold(fold, state)),
    ],
    icon: ICON,
    controls: folds,
    staysUpright: true,
    flips: true,
  };
};
