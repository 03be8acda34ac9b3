/** `floating-input` for one port: firmware tests, or takes interrupts from, a pin that floats. */

import type { PortPin } from '../pins/port-pin.ts';
import type { Scope } from '../simulation.ts';
import type { Alarm } from '../time/timeline.ts';
import { pathAfterReading } from './rehearsal.ts';
import type { Scene } from './scene.ts';

/** Another chip on the wire gets this long to start up, or to come to its turn, and drive it. */
const GRACE_SECONDS = 5e-3;

/** So many reads by one instruction are all looked at. Later ones are sampled, which keeps polling fast. */
const FIRST_READS = 8;
/** A prime, so that it meets every row of a scan. */
const READS_A_LOOK = 17;
const TALLY_BITS = 6;

const MEND = 'These pins have no pull resistors: add 47 kΩ to VCC or to GND.';

interface Suspicion {
  readonly index: number;
  readonly deed: string;
  readonly address: number;
  readonly time: number;
}

/** Counts by key in a fixed space. Keys that collide only share a count. */
function tally(counts: Uint32Array, key: number): number {
  return ++counts[Math.imul(key, 0x9e3779b1) >>> (32 - TALLY_BITS)];
}

export class FloatingPins {
  private readonly scope: Scope;
  private readonly scene: Scene;
  private readonly port: string;
  private readonly pins: readonly (PortPin | null)[];
  private readonly alarm: Alarm;
  private readonly reads: Uint32Array;
  private readonly cases: Uint32Array;
  /** Each mask has a bit for each pin. */
  private readonly state = {
    /** Reported or under suspicion, and not seen driven since. */
    known: 0,
    /** Given the benefit of the doubt once. */
    excused: 0,
    suspicions: [] as Suspicion[],
    enabled: 0,
    enabledAt: { address: 0, time: 0 },
  };

  /** `port` is a name such as `P1`. */
  constructor(scope: Scope, scene: Scene, port: string) {
    const { device, registers } = scene;
    this.scope = scope;
    this.scene = scene;
    this.port = port;
    this.pins = Array.from({ length: 8 }, (_, index) => `${port}.${index}`).map((name) =>
      device.pins.some((pin) => pin.name === name) ? scene.pin(name) : null,
    );
    scope.keep(this.state);
    const counts = scope.keep(new Uint32Array(2 << TALLY_BITS));
    this.reads = counts.subarray(0, 1 << TALLY_BITS);
    this.cases = counts.subarray(1 << TALLY_BITS);
    this.alarm = scope.alarm(() => this.conclude());
    registers.afterRead(`${port}IN`, () => this.noteRead());
    registers.afterWrite(`${port}IE`, (enabled) => this.noteEnables(enabled));
    registers.afterWrite(`${port}IFG`, () => this.lookLater());
  }

  /** Also for a change of the wiring. */
  lookLater(): void {
    if (this.state.enabled !== 0 && !this.alarm.isSet) this.alarm.after(GRACE_SECONDS);
  }

  /** The pins that float, and are not known to yet. */
  private findNews(): number {
    const { pins, state } = this;
    let floating = 0;
    for (let index = 0; index < 8; index++) if (pins[index]?.floats) floating |= 1 << index;
    state.known &= floating;
    return floating & ~state.known;
  }

  private noteEnables(enabled: number): void {
    const { state, scene, scope } = this;
    const isMore = (enabled & ~state.enabled) !== 0;
    state.enabled = enabled;
    if (!isMore) return;
    state.enabledAt = { address: scene.cpu.lastAddress, time: scope.timeline.now };
    this.lookLater();
  }

  private noteRead(): void {
    const { cpu, registers } = this.scene;
    const address = cpu.activeAddress;
    if (address === undefined) return;
    if (this.state.suspicions.length > 0) this.acquitDriven();
    const reads = tally(this.reads, address);
    if (reads > FIRST_READS && reads % READS_A_LOOK !== 0) return;
    const floating = this.findNews();
    if (floating === 0) return;
    const levels = registers.peek(`${this.port}IN`);
    const times = tally(this.cases, (address << 16) | (floating << 8) | levels);
    if (times > FIRST_READS && (times & (times - 1)) !== 0) return;
    const { now: time } = this.scope.timeline;
    for (const index of this.findTested(levels, floating)) {
      this.suspect({ index, deed: 'tests', address, time });
    }
  }

  /** A three-state output, such as a serial converter's, floats for some bits of every frame. */
  private acquitDriven(): void {
    const { state, pins } = this;
    const outputs = this.scene.registers.peek(`${this.port}DIR`);
    state.suspicions = state.suspicions.filter(
      ({ index }) => pins[index]?.floats || outputs & (1 << index),
    );
  }

  /** A pin is tested if the program would go another way were its level the other. */
  private findTested(levels: number, floating: number): number[] {
    const { bus, cpu, registers } = this.scene;
    const input = registers.addressOf(`${this.port}IN`) ?? 0;
    const path = pathAfterReading(bus, cpu, input, levels);
    const matters = (mask: number) => pathAfterReading(bus, cpu, input, levels ^ mask) !== path;
    const indices = [...this.pins.keys()].filter((index) => floating & (1 << index));
    const alone = indices.filter((index) => matters(1 << index));
    if (alone.length > 0 || !matters(floating)) return alone;
    // As in (P1IN & 3) == 3, where only two pins together make a difference.
    return indices.filter((index) => !matters(floating & ~(1 << index)));
  }

  private suspect(suspicion: Suspicion): void {
    const { state, alarm } = this;
    const { index } = suspicion;
    state.known |= 1 << index;
    if (!this.pins[index]?.pad.isWired || state.excused & (1 << index)) {
      this.report(suspicion);
    } else if (!state.suspicions.some((other) => other.index === index)) {
      if (state.suspicions.push(suspicion) === 1) alarm.after(GRACE_SECONDS);
    }
  }

  private conclude(): void {
    const { state, port, pins } = this;
    const { registers } = this.scene;
    for (const suspicion of state.suspicions.splice(0)) {
      if (pins[suspicion.index]?.floats) this.report(suspicion);
      else state.excused |= 1 << suspicion.index;
    }
    state.enabled = registers.peek(`${port}IE`);
    const exposed = this.findNews() & state.enabled & ~registers.peek(`${port}SEL`);
    state.known |= exposed;
    for (const index of pins.keys()) {
      if (!(exposed & (1 << index))) continue;
      this.report({ index, deed: 'takes interrupts from', ...state.enabledAt });
    }
  }

  private report({ index, deed, address, time }: Suspicion): void {
    const terminal = `${this.port}.${index}`;
    this.scope.report(
      'floating-input',
      `The firmware ${deed} ${terminal}, which nothing drives, so on a real chip it follows ` +
        `noise. ${MEND}`,
      { terminal, address, time },
    );
  }
}
