import type { Scope } from '../../../emulator/simulation.ts';
import type { Alarm } from '../../../emulator/time/timeline.ts';
import { grainAt } from '../curves/curve.ts';
import type { Formula } from '../curves/formula.ts';
import { Loop } from '../curves/loop.ts';
import { cornersOf } from '../curves/periods.ts';
import type { Net } from '../net.ts';
import type { Stretch } from '../waveform.ts';
import { Island } from './island.ts';
import type { Layout } from './layout.ts';
import { Modes } from './modes.ts';
import { cachedByValues, weigh } from './network.ts';

/** A mode that shows less than this at an output is left out there. */
const NEGLIGIBLE = 1e-13;
/** A loop is made once this many settled periods have gone by, which makes it worth its cost. */
const PERIODS_BEFORE_LOOP = 4;
const MOST_LOOP_PIECES = 256;

/**
 * A linear island with capacitors or inductors. Between events it moves in closed form: what its
 * sources force on it, plus the decay of its natural modes. Its only events are the corners of the
 * waveforms that drive it, and those end too once it has settled into their period.
 */
export class ReactiveIsland extends Island {
  private readonly modes: () => Modes;
  private readonly corner: Alarm;
  /** The nets' formulas, then the stores'. */
  private readonly outputs: readonly Formula[];
  private readonly inputs: Float64Array;
  private readonly contents: Float64Array;
  /** Since when nothing has changed. Infinity once a loop has been tried. */
  private readonly state = { steadySince: 0 };

  constructor(scope: Scope, layout: Layout) {
    super(scope, layout, 'settled');
    const { nets, sources, stores } = layout;
    this.modes = cachedByValues(layout, () => new Modes(layout));
    this.corner = scope.alarm(() => this.turnCorner());
    scope.keep(this.state);
    this.outputs = [
      ...nets.map(({ formula }) => scope.keep(formula)),
      ...stores.map(({ content }) => content),
    ];
    this.inputs = new Float64Array(sources.length + 1 + nets.length);
    this.contents = new Float64Array(stores.length);
  }

  refresh(): void {
    const { stores } = this.layout;
    for (let i = 0; i < stores.length; i++) stores[i].leaveLoop();
    this.state.steadySince = this.timeline.now;
    this.advance(this.modes());
  }

  sourceOhms(net: Net): number {
    return this.modes().network.ohmsAt(this.layout.slotOf(net));
  }

  private turnCorner(): void {
    const { state, periodSeconds } = this;
    const { now } = this.timeline;
    const modes = this.modes();
    if (this.overloads.isSuspicious && state.steadySince < now) state.steadySince = now;
    if (now - state.steadySince > modes.settlingSeconds + PERIODS_BEFORE_LOOP * periodSeconds) {
      state.steadySince = Infinity;
      if (this.loop(modes, periodSeconds)) return;
    }
    this.advance(modes);
  }

  /** That of all its waveforms, or Infinity if they have none in common. */
  private get periodSeconds(): number {
    let shared = Infinity;
    for (const { waveform, state } of this.layout.sources) {
      if (waveform === null || state.siemens === 0) continue;
      const { periodSeconds } = waveform;
      if (periodSeconds === Infinity || (shared < Infinity && periodSeconds !== shared)) {
        return Infinity;
      }
      shared = periodSeconds;
    }
    return shared;
  }

  private advance(modes: Modes): void {
    const { nets } = this.layout;
    modes.network.gather(this.layout, this.inputs);
    for (let i = 0; i < nets.length; i++) nets[i].close();
    this.solveFrom(this.timeline.now, modes);
    this.corner.at(this.outputs[0].until);
    for (let i = 0; i < nets.length; i++) nets[i].showFormula();
    this.overloads.review();
  }

  /** Works one period out ahead, and has the nets follow it for good. Returns whether it could. */
  private loop(modes: Modes, periodSeconds: number): boolean {
    const { layout, outputs } = this;
    const { nets, stores } = layout;
    if (nets.some(({ listeners }) => listeners.some(({ needsCorners }) => needsCorners))) {
      return false;
    }
    const waveforms = layout.sources.flatMap(({ waveform, state }) =>
      waveform && state.siemens > 0 ? [waveform] : [],
    );
    const corners = cornersOf(waveforms, this.timeline.now, periodSeconds, MOST_LOOP_PIECES);
    if (corners === null) return false;
    modes.network.gather(layout, this.inputs);
    for (const net of nets) net.close();
    const pieces = corners.map((seconds) => {
      this.solveFrom(seconds, modes);
      return outputs.map((output) => output.clone());
    });
    const loops = outputs.map(
      (_, i) =>
        new Loop(
          pieces.map((each) => each[i]),
          periodSeconds,
        ),
    );
    stores.forEach((store, i) => (store.loop = loops[nets.length + i]));
    nets.forEach((net, slot) => net.showCurve(loops[slot]));
    return true;
  }

  /** Rewrites the outputs, from what the stores hold at `seconds` up to the next corner. */
  private solveFrom(seconds: number, modes: Modes): void {
    const { outputs, inputs, contents } = this;
    const { sources, stores } = this.layout;
    for (let i = 0; i < stores.length; i++) contents[i] = stores[i].content.voltsAt(seconds);
    for (let i = 0; i < outputs.length; i++) {
      outputs[i].begin(seconds, weigh(modes.steady[i], inputs, modes.network.inputs));
    }
    for (let i = 0; i < sources.length; i++) {
      const { waveform, state } = sources[i];
      if (waveform !== null && state.siemens > 0) this.force(modes, i, waveform.stretchAt(seconds));
    }
    for (let i = 0; i < stores.length; i++) contents[i] -= stores[i].content.first;
    this.release(modes);
  }

  /** Adds what a source would give if it had always followed this stretch. */
  private force(modes: Modes, input: number, stretch: Stretch): void {
    const { outputs } = this;
    const { slope, amplitude, omega, phase } = stretch;
    const volts = stretch.volts + (omega === 0 ? amplitude * Math.sin(phase) : 0);
    const { origin, until } = outputs[0];
    const end = Math.min(until, Math.max(stretch.until, origin + grainAt(origin)));
    for (let i = 0; i < outputs.length; i++) {
      outputs[i].until = end;
      outputs[i].level += modes.steady[i][input] * volts + modes.lag[i][input] * slope;
      outputs[i].slope += modes.steady[i][input] * slope;
    }
    if (amplitude === 0 || omega === 0) return;
    const { real, imaginary } = modes.response(input, omega);
    const x = amplitude * Math.sin(phase);
    const y = -amplitude * Math.cos(phase);
    for (let i = 0; i < outputs.length; i++) {
      outputs[i].addTerm(0, omega, real[i] * x - imaginary[i] * y, real[i] * y + imaginary[i] * x);
    }
  }

  /** Adds the decay of `contents`, which is now what the stores hold beyond what is forced. */
  private release({ modes }: Modes): void {
    const { outputs, contents } = this;
    for (let k = 0; k < modes.length; k++) {
      const { rate, omega, share, shape } = modes[k];
      const x = weigh(share.real, contents, contents.length);
      const y = weigh(share.imaginary, contents, contents.length);
      for (let i = 0; i < outputs.length; i++) {
        const real = shape.real[i] * x - shape.imaginary[i] * y;
        const imaginary = shape.real[i] * y + shape.imaginary[i] * x;
        if (Math.abs(real) + Math.abs(imaginary) < NEGLIGIBLE) continue;
        outputs[i].addTerm(rate, omega, real, imaginary);
      }
    }
  }
}
