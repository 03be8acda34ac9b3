/**
 * The colours of channels, on their panels and on their probe wires. They follow Okabe and Ito's
 * palette for colour-blind readers, made brighter for the dark theme and deeper for the light one.
 */

const PALETTES = {
  dark: ['#f5d442', '#56b4e9', '#ee8fc4', '#2fcf9f', '#ff8a3d', '#b3a6ff', '#d5dce6', '#b5d96b'],
  light: ['#946500', '#0072b2', '#b8407f', '#00805e', '#c94a00', '#6a4fd0', '#46505e', '#5d7d12'],
};

/** For the leads that have names and not numbers. */
const NAMED_LEADS: Record<string, Record<string, number>> = {
  'function-generator': { out: 4 },
  'network-analyzer': { out: 4, in: 0, ref: 1 },
  multimeter: { volts: 4, amps: 3, com: 6 },
};

function paletteIndex(type: string, terminal: string): number | undefined {
  const number = Number(/\d+$/.exec(terminal)?.[0]);
  if (type === 'logic-analyzer' || type === 'pattern-generator')
    return number % PALETTES.dark.length;
  if (type === 'oscilloscope') return terminal.startsWith('math') ? number + 3 : number - 1;
  return NAMED_LEADS[type]?.[terminal];
}

/** For the traces of a plot that belong to no lead. */
export function seriesColor(index: number, theme: 'light' | 'dark'): string {
  return PALETTES[theme][index % PALETTES[theme].length];
}

/** Undefined for a part that is no instrument. */
export function leadColor(
  type: string,
  terminal: string,
  theme: 'light' | 'dark',
): string | undefined {
  const index = paletteIndex(type, terminal);
  return index === undefined ? undefined : PALETTES[theme][index];
}
