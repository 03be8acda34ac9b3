/** Writes a bench as a SPICE deck, and has ngspice run it. */

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SIGNAL_DIODE } from '../../instruments/parts/diode.ts';
import { ledModel } from '../../instruments/parts/led.ts';
import { PIN_OHMS } from './bench-of.ts';

const EDGE_SECONDS = 1e-10;

function square(low, high, hertz, duty = 0.5) {
  const width = duty / hertz - EDGE_SECONDS;
  return `PULSE(${low} ${high} 0 ${EDGE_SECONDS} ${EDGE_SECONDS} ${width} ${1 / hertz})`;
}

function wave({ shape, frequency, amplitude, offset, duty }) {
  const period = 1 / frequency;
  const [low, high] = [offset - amplitude, offset + amplitude];
  if (shape === 'sine') return `SIN(${offset} ${amplitude} ${frequency})`;
  if (shape === 'square') return square(low, high, frequency, duty);
  const corners = [0, offset, period / 4, high, (3 * period) / 4, low, period, offset];
  return `PWL(${corners.join(' ')}) r=0`;
}

const source = (id, plus, minus, value, ohms) =>
  `V${id} ${id}_in ${minus} ${value}\nR${id} ${id}_in ${plus} ${ohms}`;

const diode = (id, at, { saturationAmps, emission, seriesOhms }, more = '') =>
  `D${id} ${at('anode')} ${at('cathode')} ${id}_model
.model ${id}_model D(IS=${saturationAmps} N=${emission} RS=${seriesOhms} ${more})`;

const bipolar =
  (kind) =>
  (id, at, { gain }) =>
    `Q${id} ${at('collector')} ${at('base')} ${at('emitter')} ${id}_model
.model ${id}_model ${kind}(IS=1e-14 BF=${gain} BR=4 RE=0.5)`;

const mosfet =
  (kind, sign) =>
  (id, at, { threshold, ohms }) =>
    `M${id} ${at('drain')} ${at('gate')} ${at('source')} ${at('source')} ${id}_model W=1 L=1
.model ${id}_model ${kind}(LEVEL=1 VTO=${sign * threshold} KP=${0.5 / ohms} LAMBDA=0.01)`;

/** SPICE has no op-amp of its own, so this is the one that docs/circuit.md describes. */
function opAmp(id, at, { gain, bandwidth, headroom }) {
  const siemens = 2 * Math.PI * bandwidth * 1e-9;
  const pole = `V(${id}_pole)`;
  const over = `max(0, ${pole} - V(${at('V+')}) + ${headroom})`;
  const under = `min(0, ${pole} - V(${at('V-')}) - ${headroom})`;
  const input = `max(-0.2, min(0.2, V(${at('in+')}) - V(${at('in-')}) + 1u))`;
  return `B${id} 0 ${id}_pole I=${siemens} * (${input} - 200 * (${over} + ${under}))
C${id} ${id}_pole 0 1n
R${id} ${id}_pole 0 ${gain / siemens}
E${id} ${id}_out 0 ${id}_pole 0 1
R${id}_out ${id}_out ${at('out')} 20`;
}

const CARDS = {
  resistor: (id, at, { ohms }) => `R${id} ${at('a')} ${at('b')} ${ohms}`,
  capacitor: (id, at, { farads }) => `C${id} ${at('a')} ${at('b')} ${farads}`,
  inductor: (id, at, { henries }) => `L${id} ${at('a')} ${at('b')} ${henries}`,
  'function-generator': (id, at, settings) => source(id, at('out'), 0, wave(settings), 50),
  'dc-supply': (id, at, { volts }) => source(id, at('plus'), at('minus'), volts, 0.02),
  pins: (id, at, { hertz }) => source(id, at('b'), 0, square(0, 3.3, hertz), PIN_OHMS),
  diode: (id, at) => diode(id, at, SIGNAL_DIODE),
  led: (id, at, { color }) => diode(id, at, ledModel(color)),
  zener: (id, at, { volts }) =>
    diode(id, at, { ...SIGNAL_DIODE, seriesOhms: 5 }, `BV=${volts - 0.025} IBV=5m NBV=1`),
  npn: bipolar('NPN'),
  pnp: bipolar('PNP'),
  nmos: mosfet('NMOS', 1),
  pmos: mosfet('PMOS', -1),
  'op-amp': opAmp,
};

/** The voltage at `probe` as `[seconds, volts]`, from empty capacitors. `nets` share no ends. */
export function runSpice({ parts, supply }, nets, probe, seconds, steps = 10e3) {
  const nodeOf = (end) => {
    const index = nets.findIndex((net) => net.split(' ').includes(end));
    const ends = index < 0 ? [end.endsWith(':V+') ? 'VCC' : 'GND'] : nets[index].split(' ');
    if (ends.includes('GND')) return '0';
    return ends.includes('VCC') ? 'vcc' : `n${index}`;
  };
  const folder = mkdtempSync(join(tmpdir(), 'bench430-spice-'));
  const deck = [
    'bench',
    `Vcc vcc 0 ${supply}`,
    ...parts.map(({ id, type, settings }) =>
      CARDS[type](id, (name) => nodeOf(`${id}:${name}`), settings),
    ),
    '.options reltol=1e-5 method=gear epsmin=1e-40',
    '.control',
    'set num_threads=1',
    `tran ${seconds / steps} ${seconds} uic`,
    `wrdata volts.txt v(${nodeOf(probe)})`,
    'quit',
    '.endc',
    '.end',
  ];
  try {
    writeFileSync(join(folder, 'deck.cir'), `${deck.join('\n')}\n`);
    execFileSync('ngspice', ['-b', 'deck.cir'], { cwd: folder, stdio: 'pipe' });
    const rows = readFileSync(join(folder, 'volts.txt'), 'utf8').trim().split('\n');
    return rows.map((row) => row.trim().split(/\s+/).map(Number));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
