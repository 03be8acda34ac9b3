/** What the benchmark's PWM on P1.2 drives, as pieces of a bench description. */

const resistor = (id, ohms) => ({ id, type: 'resistor', ohms });
const capacitor = (id, farads) => ({ id, type: 'capacitor', farads });
const npn = { id: 'q', type: 'npn' };

/** Each of the `nets` is a list of ends. */
function piece(parts, ...nets) {
  const wires = nets.flatMap((net) => {
    const [first, ...others] = net.split(' ');
    return others.map((other) => [first, other]);
  });
  return { parts, wires };
}

export const FILTER = piece(
  [resistor('r', '1k'), capacitor('c', '100n')],
  'u1:P1.2 r:a scope:ch1',
  'r:b c:a scope:ch2',
  'c:b GND',
);

/** This and the next two come after `FILTER`. */
export const FOLLOWER = piece(
  [npn, resistor('load', '1k')],
  'c:a q:base',
  'q:collector VCC',
  'q:emitter load:a scope:ch3',
  'load:b GND',
);

export const COMMON_EMITTER = piece(
  [npn, resistor('rb', '10k'), resistor('rc', '2k2'), resistor('re', '1k')],
  'c:a rb:a',
  'rb:b q:base',
  'q:collector rc:a scope:ch3',
  'rc:b VCC',
  'q:emitter re:a',
  're:b GND',
);

export const SAMPLING = piece(
  [
    { id: 'gen', type: 'function-generator', frequency: '1k', amplitude: 1, offset: 1.2 },
    { id: 'logic', type: 'logic-analyzer' },
  ],
  'gen:out u1:P6.0 scope:ch3',
  'scope:ch4 u1:P6.6',
  'logic:d0 u1:P1.2',
);

/** A switch pulls `up:a` down against 1 kΩ. */
export const NPN_SWITCH = piece(
  [npn, resistor('rb', '10k'), resistor('up', '1k')],
  'u1:P1.2 rb:a',
  'rb:b q:base',
  'q:emitter GND',
  'q:collector up:a',
  'up:b VCC',
);

export const MOSFET_SWITCH = piece(
  [{ id: 'q', type: 'nmos' }, resistor('up', '1k')],
  'u1:P1.2 q:gate',
  'q:source GND',
  'q:drain up:a',
  'up:b VCC',
);

export const FILTER_ON_SWITCH = piece(
  [resistor('r', '10k'), capacitor('c', '100n')],
  'up:a r:a',
  'r:b c:a scope:ch1',
  'c:b GND',
);

export const CAPACITOR_ON_SWITCH = piece([capacitor('c', '10n')], 'up:a c:a scope:ch1', 'c:b GND');
