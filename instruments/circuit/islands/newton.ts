import type { Current } from '../devices/current.ts';
import type { Device } from '../devices/device.ts';
import type { Layout } from './layout.ts';
import { NodalMatrix } from './nodal-matrix.ts';

/** On the very corner of a model no tangent holds, and a correction must be this small. */
const CORNER_TOLERANCE_VOLTS = 1e-10;
/** A step that needs more than the first is too long anyway. */
const QUICK_ITERATIONS = 10;
const MOST_ITERATIONS = 50;
/** No correction is larger than this, plus the voltage that it corrects. */
const STRIDE_VOLTS = 2;
const MOST_RELAXATIONS = 120;

/**
 * Newton's method on the currents into an island's nets. It has converged once every device is
 * where its tangents hold, so an island whose transistors are off takes one iteration.
 *
 * The branches and then the stores are its links, each a conductance with a voltage behind it.
 */
export class Newton {
  /** By slot. The guess going in, and the solution coming out. */
  readonly volts: Float64Array;
  /** By link. Call `stampLinks` after a change of `siemens`. */
  readonly siemens: Float64Array;
  readonly behind: Float64Array;
  /** These slots keep the voltage of the guess. */
  anchors: readonly number[] = [];
  /** By link: its two slots. */
  private readonly ends: Int32Array;
  private readonly devices: readonly Device[];
  private readonly currents: readonly Current[];
  private readonly links: NodalMatrix;
  private readonly matrix: NodalMatrix;
  private readonly inflow: Float64Array;
  private readonly start: Float64Array;
  /** What ties each net to the guess. */
  private tetherSiemens = 0;

  constructor({ nets, branches, stores, devices }: Layout) {
    this.ends = Int32Array.from([...branches, ...stores].flatMap(({ slots }) => slots));
    this.devices = devices;
    this.currents = devices.flatMap(({ currents }) => currents);
    for (const { currents, slots } of devices) for (const each of currents) each.connect(slots);
    this.links = new NodalMatrix(nets.length);
    this.matrix = new NodalMatrix(nets.length);
    this.volts = new Float64Array(this.matrix.width);
    this.inflow = new Float64Array(this.matrix.width);
    this.start = new Float64Array(this.matrix.width);
    this.siemens = new Float64Array(branches.length + stores.length);
    this.behind = new Float64Array(branches.length + stores.length);
  }

  stampLinks(): void {
    const { links, ends, siemens } = this;
    links.clear();
    for (let link = 0; link < siemens.length; link++) {
      const a = ends[2 * link];
      const b = ends[2 * link + 1];
      links.vary(a, b, a, b, siemens[link]);
    }
  }

  /** Returns whether it converged. If not, the guess is as it was. */
  solve(mostIterations = QUICK_ITERATIONS): boolean {
    const { volts, inflow, start, matrix } = this;
    for (let slot = 0; slot < volts.length; slot++) start[slot] = volts[slot];
    for (let iteration = 0; iteration < mostIterations; iteration++) {
      this.linearize();
      matrix.solve(inflow);
      let isWhole = true;
      let isTiny = true;
      for (let slot = 0; slot < matrix.unknowns; slot++) {
        const correction = Math.abs(inflow[slot]);
        const size = Math.abs(volts[slot]);
        const stride = STRIDE_VOLTS + size;
        if (!(correction < CORNER_TOLERANCE_VOLTS + 1e-7 * size)) isTiny = false;
        if (correction <= stride) {
          volts[slot] += inflow[slot];
        } else if (correction < Infinity) {
          volts[slot] += Math.sign(inflow[slot]) * stride;
          isWhole = false;
        } else {
          return this.giveUp();
        }
      }
      if (isTiny || (isWhole && this.doTangentsHold())) return true;
    }
    return this.giveUp();
  }

  /**
   * Where `solve` fails, lets the nets drift to a solution as though each had some capacitance:
   * they are tied to where they were, ever more loosely. A latch falls the way that it leans.
   */
  insist(): boolean {
    if (this.solve(MOST_ITERATIONS)) return true;
    let tetherSiemens = 1;
    for (let round = 0; round < MOST_RELAXATIONS; round++) {
      this.tetherSiemens = tetherSiemens;
      tetherSiemens *= this.solve(MOST_ITERATIONS) ? 0.25 : 6;
      this.tetherSiemens = 0;
      if (tetherSiemens < 1e-10 && this.solve(MOST_ITERATIONS)) return true;
    }
    return false;
  }

  /** Turns small currents fed into the nets into how far they move the last solution. */
  respond(vector: Float64Array): void {
    this.matrix.solve(vector);
    vector[vector.length - 2] = vector[vector.length - 1] = 0;
  }

  /** The small-signal resistance of a net, at the guess. */
  ohmsAt(slot: number): number {
    this.start.set(this.volts);
    this.linearize();
    return this.matrix.ohmsAt(slot);
  }

  private giveUp(): false {
    this.volts.set(this.start);
    return false;
  }

  private doTangentsHold(): boolean {
    const { volts, currents } = this;
    for (let i = 0; i < currents.length; i++) {
      const { plus, minus, low, high } = currents[i];
      const across = volts[plus] - volts[minus];
      if (across < low || across > high) return false;
    }
    return true;
  }

  private linearize(): void {
    this.matrix.copy(this.links);
    this.gatherLinks();
    this.gatherDevices();
    const { anchors, matrix, tetherSiemens } = this;
    for (let i = 0; i < anchors.length; i++) this.tie(anchors[i], 1);
    for (let slot = 0; tetherSiemens > 0 && slot < matrix.unknowns; slot++) {
      this.tie(slot, tetherSiemens);
    }
    matrix.factor();
  }

  private gatherLinks(): void {
    const { volts, inflow, ends, siemens, behind } = this;
    for (let slot = 0; slot < inflow.length; slot++) inflow[slot] = 0;
    for (let link = 0; link < siemens.length; link++) {
      const a = ends[2 * link];
      const b = ends[2 * link + 1];
      if (a === b) continue;
      const amps = (volts[a] - volts[b] - behind[link]) * siemens[link];
      inflow[a] -= amps;
      inflow[b] += amps;
    }
  }

  private gatherDevices(): void {
    const { volts, inflow, matrix, devices, currents } = this;
    for (let i = 0; i < currents.length; i++) {
      const current = currents[i];
      current.volts = volts[current.plus] - volts[current.minus];
    }
    for (let i = 0; i < devices.length; i++) devices[i].conduct();
    for (let i = 0; i < currents.length; i++) {
      const { from, to, plus, minus, amps, siemens } = currents[i];
      if (from === to) continue;
      inflow[from] -= amps;
      inflow[to] += amps;
      matrix.vary(from, to, plus, minus, siemens);
    }
  }

  /** Pulls a net towards its guess. */
  private tie(slot: number, siemens: number): void {
    const { matrix } = this;
    this.inflow[slot] -= (this.volts[slot] - this.start[slot]) * siemens;
    matrix.cells[slot * matrix.width + slot] += siemens;
  }
}
