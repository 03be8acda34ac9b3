/**
 * The natural modes of a linear island. Its stores obey x' = A x + B u. In the basis of A's
 * eigenvectors each mode w obeys w' = λ w + d u on its own, which has a closed form.
 */

import { EigenvalueDecomposition, Matrix, pseudoInverse } from 'ml-matrix';
import type { Layout } from './layout.ts';
import { Network } from './network.ts';

/** So many time constants leave a hundred-billionth. */
const SETTLING_CONSTANTS = 25;

/** Complex numbers, as two lists. */
export interface ComplexList {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** One real eigenvalue λ = rate, or a complex pair rate ± i omega. */
export interface Mode {
  readonly rate: number;
  readonly omega: number;
  /** How much of it each store's content makes. */
  readonly share: ComplexList;
  /** How each input drives it. */
  readonly drive: ComplexList;
  /** How it shows at each output, as the real part of a product. */
  readonly shape: ComplexList;
}

/** The outputs are the nets' voltages, and then the stores' contents. */
export class Modes {
  readonly network: Network;
  readonly modes: readonly Mode[];
  /** By output, then by input: what a steady input gives in the end. */
  readonly steady: Float64Array[];
  /** What each volt a second of a ramp adds to that. */
  readonly lag: Float64Array[];
  /** The time after which nothing is left of a change. */
  readonly settlingSeconds: number;
  private readonly direct: Float64Array[];
  private readonly responses: { omega: number; gains: ComplexList }[] = [];

  constructor(layout: Layout) {
    const network = new Network(layout);
    this.network = network;
    this.modes = findModes(layout, network);
    const rates = this.modes.map(({ rate }) => -rate).filter((rate) => rate > 0);
    this.settlingSeconds = SETTLING_CONSTANTS / Math.min(...rates);
    this.direct = [
      ...layout.nets.map((_, slot) => network.gains[slot].slice(0, network.inputs)),
      ...layout.stores.map(() => new Float64Array(network.inputs)),
    ];
    this.steady = this.direct.map((gains) => gains.slice());
    this.lag = this.direct.map(() => new Float64Array(network.inputs));
    for (const mode of this.modes) this.addSettling(mode);
  }

  /** By output: the complex gain for a sine at one input. */
  response(input: number, omega: number): ComplexList {
    if (this.responses[input]?.omega === omega) return this.responses[input].gains;
    const real = Float64Array.from(this.direct, (gains) => gains[input]);
    const imaginary = new Float64Array(real.length);
    for (const mode of this.modes) {
      for (let output = 0; output < real.length; output++) {
        const [x, y] = residue(mode, output, input);
        // Taking the real part makes each mode half itself and half its conjugate.
        for (const sign of [1, -1]) {
          const [a, b] = divide(x, sign * y, -mode.rate, omega - sign * mode.omega);
          real[output] += a / 2;
          imaginary[output] += b / 2;
        }
      }
    }
    this.responses[input] = { omega, gains: { real, imaginary } };
    return this.responses[input].gains;
  }

  private addSettling(mode: Mode): void {
    if (mode.rate === 0) return;
    this.steady.forEach((gains, output) => {
      for (let input = 0; input < gains.length; input++) {
        const once = divide(...residue(mode, output, input), mode.rate, mode.omega);
        gains[input] -= once[0];
        this.lag[output][input] -= divide(...once, mode.rate, mode.omega)[0];
      }
    });
  }
}

function residue({ shape, drive }: Mode, output: number, input: number): [number, number] {
  return [
    shape.real[output] * drive.real[input] - shape.imaginary[output] * drive.imaginary[input],
    shape.real[output] * drive.imaginary[input] + shape.imaginary[output] * drive.real[input],
  ];
}

function divide(a: number, b: number, c: number, d: number): [number, number] {
  const norm = c * c + d * d;
  return [(a * c + b * d) / norm, (b * c - a * d) / norm];
}

/** By store, then by cause: how fast its content changes. */
function findRates({ stores }: Layout, { gains, inputs }: Network): Matrix {
  const rows = stores.map(({ slots: [a, b], state, isInductor, siemens, seriesOhms }, index) => {
    const across = Array.from(gains[a], (gain, cause) => gain - gains[b][cause]);
    across[inputs + index] -= isInductor ? seriesOhms : 1;
    return across.map((volts) => (volts * (isInductor ? 1 : siemens)) / state.size);
  });
  return new Matrix(rows);
}

function findModes(layout: Layout, network: Network): Mode[] {
  const { nets, stores } = layout;
  const { inputs, gains } = network;
  const last = stores.length - 1;
  const rates = findRates(layout, network);
  // Measured by the root of their energy, capacitors alone give a symmetric matrix.
  const scales = stores.map(({ state }) => Math.sqrt(state.size));
  const own = rates.subMatrix(0, last, inputs, inputs + last);
  const scaled = own.mulColumnVector(scales).divRowVector(scales);
  const isSymmetric = stores.every(({ isInductor }) => isInductor === stores[0].isInductor);
  const { eigenvectorMatrix, realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
    isSymmetric ? Matrix.add(scaled, scaled.transpose()).div(2) : scaled,
  );
  const shares = pseudoInverse(eigenvectorMatrix).mulRowVector(scales);
  const drives = shares.mmul(rates.subMatrix(0, last, 0, inputs - 1));
  const shapes = new Matrix([
    ...nets.map((_, slot) => gains[slot].slice(inputs)),
    ...Matrix.eye(stores.length).to2DArray(),
  ]).mmul(eigenvectorMatrix.clone().divColumnVector(scales));

  // A rate that is lost in rounding is that of a charge with nowhere to go, which stays for ever.
  const fastest = Math.max(
    ...stores.map(({ state, siemens, isInductor }) =>
      isInductor ? 1 / (siemens * state.size) : siemens / state.size,
    ),
  );
  const noise = 8 * Number.EPSILON * fastest;
  return realEigenvalues.flatMap((rate, k): Mode[] => {
    const omega = imaginaryEigenvalues[k];
    if (omega < 0) return [];
    // A pair's two real eigenvectors make one complex mode: the first, less i times the second.
    const pair = (part: (index: number) => number[], sign: number): ComplexList => {
      const real = Float64Array.from(part(k));
      return {
        real,
        imaginary: omega > 0 ? Float64Array.from(part(k + 1), (x) => sign * x) : real.map(() => 0),
      };
    };
    const isKept = Math.hypot(Math.min(0, rate), omega) < noise;
    return [
      {
        rate: isKept ? 0 : Math.min(rate, -noise),
        omega: isKept ? 0 : omega,
        share: pair((index) => shares.getRow(index), -1),
        drive: pair((index) => drives.getRow(index).map((x) => (isKept ? 0 : x)), -1),
        shape: pair((index) => shapes.getColumn(index), 1),
      },
    ];
  });
}
