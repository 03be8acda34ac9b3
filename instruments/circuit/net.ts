/** A net is all that wires join. Its island says what its voltage does, and it passes that on. */

import type { Timeline } from '../../emulator/time/timeline.ts';
import type { Recording } from '../traces/recording.ts';
import type { Curve } from './curves/curve.ts';
import { Formula } from './curves/formula.ts';

export interface NetListener {
  /** Whether it must be told of each corner of the waveforms that move the net. */
  readonly needsCorners?: boolean;
  /** The curve that the net has followed is about to go. */
  close(): void;
  /** Its voltage has a new future. */
  plan(): void;
}

/** What a net asks of its island. */
interface NetIsland {
  readonly leads: readonly Lead[];
  sourceOhms(net: Net): number;
  holds(net: Net): boolean;
}

export class Net {
  /**
   * `level` is the voltage while there is no curve, and a floating net keeps its last. A curve
   * stays between `min` and `max`.
   */
  readonly state = { level: 0, floats: true, min: 0, max: 0 };
  curve: Curve | null = null;
  /** Room for a curve, which an island rewrites between `close` and `showFormula`. */
  readonly formula = new Formula();
  /** For a rail: its name. */
  readonly rail: 'GND' | 'VCC' | null;
  readonly listeners: NetListener[] = [];
  readonly recordings: Recording[] = [];
  island: NetIsland | null = null;
  private readonly timeline: Timeline;

  constructor(timeline: Timeline, rail: 'GND' | 'VCC' | null = null) {
    this.timeline = timeline;
    this.rail = rail;
    this.state.floats = rail === null;
  }

  /** Bounds on its voltage until its island next speaks. They spare most searches of the curve. */
  get least(): number {
    return this.curve === null ? this.state.level : this.state.min;
  }

  get greatest(): number {
    return this.curve === null ? this.state.level : this.state.max;
  }

  volts(): number {
    return this.curve === null ? this.state.level : this.curve.voltsAt(this.timeline.now);
  }

  voltsAt(seconds: number): number {
    return this.curve === null ? this.state.level : this.curve.voltsAt(seconds);
  }

  sourceOhms(): number {
    if (this.state.floats) return Infinity;
    return this.island === null ? 0 : this.island.sourceOhms(this);
  }

  hold(volts: number): void {
    if (this.curve !== null) {
      this.close();
      this.curve = null;
    } else if (volts === this.state.level) {
      return;
    }
    this.state.level = volts;
    this.showLevel();
  }

  follow(curve: Curve): void {
    this.close();
    this.showCurve(curve);
  }

  close(): void {
    if (this.curve === null) return;
    const { listeners } = this;
    for (let i = 0; i < listeners.length; i++) listeners[i].close();
  }

  showFormula(): void {
    const { formula } = this;
    this.state.level = formula.level;
    if (formula.isLevel) {
      this.curve = null;
      this.showLevel();
    } else {
      formula.enclose(this.state);
      this.announce(formula);
    }
  }

  /** Like `showFormula`, it comes after `close`. */
  showCurve(curve: Curve): void {
    this.state.min = -Infinity;
    this.state.max = Infinity;
    this.announce(curve);
  }

  /** Brings a trace that is new, or was cut back, up to the present. */
  write(recording: Recording): void {
    if (this.curve === null) recording.hold(this.state.level);
    else recording.resume(this.curve);
  }

  private showLevel(): void {
    const { listeners, recordings, state } = this;
    for (let i = 0; i < recordings.length; i++) recordings[i].hold(state.level);
    for (let i = 0; i < listeners.length; i++) listeners[i].plan();
  }

  private announce(curve: Curve): void {
    const { listeners, recordings } = this;
    this.curve = curve;
    for (let i = 0; i < recordings.length; i++) recordings[i].follow(curve);
    for (let i = 0; i < listeners.length; i++) listeners[i].plan();
  }
}

/** Where a part meets a net: a terminal or an inner node. It outlives any rewiring. */
export interface Lead {
  /** As a wire names it: `u1:P1.0`. */
  readonly end: string;
  net: Net;
  isWired: boolean;
  /** The I2C addresses that its part answers to on it. */
  addresses?: () => readonly number[];
}
