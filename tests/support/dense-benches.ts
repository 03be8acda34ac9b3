/** Bench descriptions with no positions, of the kinds that are hard to lay out. */

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const part = (id: string, type: string, settings = {}) => ({ id, type, ...settings });
const resistors = (prefix: string, count: number, ohms: string) =>
  upTo(count).map((index) => part(`${prefix}${index}`, 'resistor', { ohms }));
/** Each text is a run of ends, of which each two make a wire. */
const wires = (...texts: string[]) =>
  texts.flatMap((text) => {
    const ends = text.split(' ');
    return upTo(ends.length / 2).map((pair) => ends.slice(2 * pair, 2 * pair + 2));
  });

const CHIP = part('u1', 'msp430');
const SEGMENTS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'dp'];

export const DENSE_BENCHES = {
  'an LCD and a keypad': {
    parts: [
      CHIP,
      part('lcd', 'lcd'),
      part('keys', 'keypad'),
      part('pot', 'potentiometer'),
      ...resistors('r', 4, '47k'),
    ],
    wires: wires(
      'u1:P3.0 lcd:RS u1:P3.1 lcd:RW u1:P3.2 lcd:E',
      ...upTo(8).map((bit) => `u1:P5.${bit} lcd:D${bit}`),
      'pot:wiper lcd:V0 pot:high VCC pot:low GND',
      ...upTo(4).map((n) => `u1:P2.${n} keys:R${n + 1} u1:P2.${n + 4} keys:C${n + 1}`),
      ...upTo(4).map((n) => `r${n}:a VCC r${n}:b keys:C${n + 1}`),
    ),
  },
  'a multiplexed display': {
    parts: [
      CHIP,
      part('digits', 'seven-segment', { digits: 4 }),
      ...resistors('r', 8, '330'),
      ...resistors('rb', 4, '4k7'),
      ...upTo(4).map((n) => part(`q${n}`, 'npn')),
    ],
    wires: wires(
      ...SEGMENTS.map((name, bit) => `u1:P1.${bit} r${bit}:a r${bit}:b digits:${name}`),
      ...upTo(4).map(
        (n) =>
          `u1:P3.${n} rb${n}:a rb${n}:b q${n}:base q${n}:collector digits:dig${n + 1} q${n}:emitter GND`,
      ),
    ),
  },
  'an R-2R ladder': {
    parts: [
      CHIP,
      ...resistors('ra', 8, '20k'),
      ...resistors('rb', 7, '10k'),
      ...resistors('end', 1, '20k'),
      part('scope', 'oscilloscope'),
    ],
    wires: wires(
      ...upTo(8).map((bit) => `u1:P1.${bit} ra${bit}:a`),
      ...upTo(7).map((bit) => `ra${bit}:b rb${bit}:a rb${bit}:b ra${bit + 1}:b`),
      'ra0:b end0:a end0:b GND scope:ch1 ra7:b',
    ),
  },
  'an op-amp stage': {
    parts: [
      CHIP,
      part('gen', 'function-generator'),
      part('amp', 'op-amp'),
      ...resistors('r', 5, '10k'),
      part('c1', 'capacitor'),
      part('c2', 'capacitor'),
      part('scope', 'oscilloscope'),
    ],
    wires: wires(
      'gen:out c1:a c1:b r0:a r0:b amp:in- amp:in- r1:a r1:b amp:out',
      'VCC r2:a r2:b amp:in+ amp:in+ r3:a r3:b GND amp:V+ VCC amp:V- GND',
      'amp:out r4:a r4:b u1:P6.0 c2:a u1:P6.0 c2:b GND scope:ch1 gen:out scope:ch2 amp:out',
    ),
  },
  'two chips': {
    parts: [
      CHIP,
      part('u2', 'msp430'),
      ...resistors('r', 2, '330'),
      part('led0', 'led'),
      part('led1', 'led'),
      part('logic', 'logic-analyzer'),
    ],
    wires: wires(
      ...upTo(4).map((bit) => `u1:P3.${bit} u2:P3.${bit}`),
      ...upTo(2).map((n) => `u${n + 1}:P2.0 r${n}:a r${n}:b led${n}:anode led${n}:cathode GND`),
      'logic:d0 u1:P3.1 logic:d1 u1:P3.3',
    ),
  },
  'a row of LEDs': {
    parts: [CHIP, ...resistors('r', 8, '330'), ...upTo(8).map((n) => part(`led${n}`, 'led'))],
    wires: wires(
      ...upTo(8).map((n) => `u1:P1.${n} r${n}:a r${n}:b led${n}:anode led${n}:cathode GND`),
    ),
  },
};
