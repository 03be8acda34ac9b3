import { Bench } from '../../instruments/bench/bench.ts';
import { CATALOG } from '../../instruments/catalog.ts';
import { defaultSettings } from '../../instruments/parts/declaration.ts';
import { definePart } from '../../instruments/parts/part.ts';

export const PIN_OHMS = 25;

const declaration = (type, terminals, settings = {}) => {
  return { type, title: type, summary: '', category: 'Chips', idPrefix: type, terminals, settings };
};

/** A chip with no firmware: a test works its two pins, and reads the edges that `a` has heard. */
const pins = definePart(
  declaration(
    'pins',
    [{ name: 'a' }, { name: 'b' }, { name: 'VCC', rail: 'VCC' }, { name: 'VSS', rail: 'GND' }],
    {
      hertz: { kind: 'quantity', default: 0 },
      listens: { kind: 'switch', default: false },
      compares: { kind: 'switch', default: false },
      inverts: { kind: 'switch', default: false },
      clamps: { kind: 'switch', default: false, rebuilds: true },
    },
  ),
  ({ scope, terminals, settings }) => {
    const [a, b, vcc, vss] = ['a', 'b', 'VCC', 'VSS'].map((name) => terminals.pad(name));
    const state = scope.keep({ edges: [], leaves: [], isHigh: false });
    const drive = (isHigh) => b.drive(isHigh ? vcc.volts() : 0, PIN_OHMS);
    const trigger = a.trigger((high) => {
      if (state.edges.length < 1000) state.edges.push({ time: scope.timeline.now, high });
      if (settings.inverts) drive(!high);
    });
    const window = a.window((above) => {
      state.leaves.push({ time: scope.timeline.now, above });
      if (settings.compares) window.watch(above ? -0.01 : -Infinity, above ? Infinity : 0.01);
    }, b);
    const toggle = scope.alarm(() => {
      drive((state.isHigh = !state.isHigh));
      toggle.after(0.5 / settings.hertz);
    });
    const update = () => {
      trigger.listen(settings.listens || settings.inverts);
      if (settings.inverts) drive(!trigger.high);
      if (settings.hertz === 0) toggle.cancel();
      else if (!toggle.isSet) toggle.after(0);
    };
    if (settings.clamps) for (const pad of [a, b]) pad.clampTo(vcc, vss);
    if (settings.compares) window.watch(-Infinity, 0.01);
    update();
    return { a, b, trigger, window, state, update, view: () => [trigger.high, a.sourceOhms()] };
  },
);

const catalog = [...CATALOG, pins];

/**
 * `parts` gives `[type, settings]` by id. Each of the `nets` is a list of ends, such as
 * `'VCC r1:a'`.
 */
export function setupOf(parts, nets, rest = {}) {
  return {
    supply: 3.3,
    seed: 0,
    actions: [],
    attachments: {},
    parts: Object.entries(parts).map(([id, [type, settings]]) => {
      const definition = catalog.find((part) => part.declaration.type === type);
      return { id, type, settings: { ...defaultSettings(definition.declaration), ...settings } };
    }),
    wires: nets.flatMap((net) => {
      const [first, ...others] = net.split(' ');
      return others.map((other) => [first, other]);
    }),
    ...rest,
  };
}

export function benchFrom(setup, options = {}) {
  return new Bench(setup, { catalog, ...options });
}

export function benchOf(parts, nets, rest) {
  return benchFrom(setupOf(parts, nets, rest));
}

export const resistor = (ohms) => ['resistor', { ohms }];
export const capacitor = (farads) => ['capacitor', { farads }];
export const inductor = (henries) => ['inductor', { henries }];
export const generator = (shape, frequency, amplitude, offset = 0, rest = {}) => [
  'function-generator',
  { shape, frequency, amplitude, offset, ...rest },
];

export function voltsOf(bench, end) {
  return bench.view().volts[end];
}

export function codesOf(bench) {
  return bench.view().diagnostics.map(({ code }) => code);
}

/** Runs to `seconds`, and gives the number of alarms that it took. */
export function alarmsUntil(bench, seconds) {
  let alarms = 0;
  while (!bench.runUntil(seconds, 0)) {
    bench.runUntil(seconds, 1);
    alarms++;
  }
  return alarms;
}

/** A wave with no modulation, whose edge 0 is at `origin`. */
export function steadyWave(origin, hertz) {
  const seconds = 1 / hertz;
  return {
    origin,
    slowSeconds: seconds,
    fastSeconds: seconds,
    modulation: 0,
    firstCycle: 0,
    divider: 1,
  };
}
