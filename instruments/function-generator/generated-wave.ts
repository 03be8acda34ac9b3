import type { Stretch, Waveform } from '../circuit/waveform.ts';
import type { Round, Step } from './modulation.ts';
import type { Range, Shape } from './shapes.ts';

/** A few rounding errors. With it, the moment computed for a corner is always past that corner. */
const ROUNDING = 2 ** -50;
/** Up to so many steps of AM, a range is exact. Over more it is the envelope's. */
const EXACT_STEPS = 8;

export interface WaveRecipe {
  readonly shape: Shape;
  readonly round: Round;
  readonly amplitude: number;
  readonly offset: number;
  /** When its first round begins, and its phase then, which is not negative. */
  readonly since: number;
  readonly startCycles: number;
}

/** A moment, found in the modulation. */
interface Place {
  readonly step: Step;
  /** Counted over all rounds. */
  readonly index: number;
  readonly stepEnds: number;
  readonly cycles: number;
}

function line(until: number, volts: number, slope: number): Stretch {
  return { until, volts, slope, amplitude: 0, omega: 0, phase: 0 };
}

/** The index of the step that is under way, `into` seconds after the start of a round. */
function stepAt({ steps, seconds }: Round, into: number): number {
  let at = Math.min(Math.max(0, Math.floor((into / seconds) * steps.length)), steps.length - 1);
  while (at > 0 && steps.secondsAt(at) > into) at--;
  while (at + 1 < steps.length && steps.secondsAt(at + 1) <= into) at++;
  return at;
}

/** A shape under a modulation, as a formula of time. */
export class GeneratedWave implements Waveform {
  readonly periodSeconds: number;
  private readonly recipe: WaveRecipe;
  private readonly isGainSteady: boolean;

  constructor(recipe: WaveRecipe) {
    this.recipe = recipe;
    const { round, shape } = recipe;
    const gains = Array.from({ length: round.steps.length }, (_, at) => round.steps.at(at).gain);
    this.isGainSteady = gains.every((gain) => gain === 1);
    if (round.seconds === Infinity) {
      this.periodSeconds = shape.periodCycles / round.steps.at(0).hertz;
    } else {
      const periods = round.cycles / shape.periodCycles;
      const isWhole = Math.abs(periods - Math.round(periods)) < 1e-12 * periods;
      this.periodSeconds = isWhole ? round.seconds : Infinity;
    }
  }

  cyclesAt(seconds: number): number {
    return this.locate(seconds).cycles;
  }

  voltsAt(seconds: number): number {
    const { shape, amplitude, offset } = this.recipe;
    const { step, cycles } = this.locate(seconds);
    return offset + amplitude * step.gain * (step.hertz === 0 ? shape.rest : shape.valueAt(cycles));
  }

  stretchAt(seconds: number): Stretch {
    const { shape, offset } = this.recipe;
    const { step, stepEnds, cycles } = this.locate(seconds);
    const peak = this.recipe.amplitude * step.gain;
    if (step.hertz === 0) return line(stepEnds, offset + peak * shape.rest, 0);
    if (!shape.pieceAt) {
      const turn = 2 * Math.PI;
      const [omega, phase] = [turn * step.hertz, turn * (cycles % 1)];
      return { until: stepEnds, volts: offset, slope: 0, amplitude: peak, omega, phase };
    }
    const { untilCycles, value, slope } = shape.pieceAt(cycles);
    const exactCycles = cycles - this.slack(seconds, cycles, step);
    const until = Math.min(stepEnds, seconds + (untilCycles - exactCycles) / step.hertz);
    return line(until, offset + peak * value, peak * slope * step.hertz);
  }

  range(from: number, to: number): Range {
    const { amplitude, offset } = this.recipe;
    const [first, last] = [this.locate(from), this.locate(to)];
    const [least, greatest] = this.isGainSteady
      ? this.steadyRange(first, last)
      : this.modulatedRange(first, last);
    return [offset + amplitude * least, offset + amplitude * greatest];
  }

  private steadyRange(first: Place, last: Place): Range {
    const { shape, round } = this.recipe;
    const { rest } = shape;
    if (first.index === last.index && first.step.hertz === 0) return [rest, rest];
    // A burst ends just short of the phase at which the next begins.
    const end = last.step.hertz === 0 ? last.cycles * (1 - 4 * ROUNDING) : last.cycles;
    const [least, greatest] = shape.range(first.cycles, Math.max(first.cycles, end));
    const hasRested =
      last.index > first.index && round.steps.at(round.steps.length - 1).hertz === 0;
    return hasRested ? [Math.min(least, rest), Math.max(greatest, rest)] : [least, greatest];
  }

  private modulatedRange(first: Place, last: Place): Range {
    const { shape, round } = this.recipe;
    const range: Range = [Infinity, -Infinity];
    const widen = ([least, greatest]: Range, index: number) => {
      const { gain } = round.steps.at(index % round.steps.length);
      range[0] = Math.min(range[0], gain * least);
      range[1] = Math.max(range[1], gain * greatest);
    };
    if (last.index - first.index < EXACT_STEPS) {
      for (let index = first.index; index <= last.index; index++) {
        const from = Math.max(first.cycles, this.cyclesAtStep(index));
        widen(shape.range(from, Math.min(last.cycles, this.cyclesAtStep(index + 1))), index);
      }
      return range;
    }
    // The envelope is a sine, so its extremes are at the ends or at the quarters of a round.
    const carrier = shape.range(first.cycles, last.cycles);
    const quarter = round.steps.length / 4;
    const end = Math.min(last.index, first.index + round.steps.length);
    for (let index = first.index; index < end; index += quarter - (index % quarter)) {
      widen(carrier, index);
    }
    widen(carrier, end);
    return range;
  }

  private cyclesAtStep(index: number): number {
    const { round, startCycles } = this.recipe;
    const rounds = Math.floor(index / round.steps.length);
    return startCycles + rounds * round.cycles + round.steps.at(index % round.steps.length).cycles;
  }

  private slack(seconds: number, cycles: number, step: Step): number {
    return (cycles + seconds * step.hertz) * ROUNDING;
  }

  private locate(seconds: number): Place {
    const { round, since, startCycles } = this.recipe;
    const { steps } = round;
    const elapsed = Math.max(0, seconds - since);
    const late = elapsed + seconds * ROUNDING;
    const rounds = steps.length === 1 ? 0 : Math.floor(late / round.seconds);
    const roundBegan = rounds > 0 ? rounds * round.seconds : 0;
    const at = steps.length === 1 ? 0 : stepAt(round, late - roundBegan);
    const step = steps.at(at);
    const intoStep = Math.max(0, elapsed - roundBegan - step.seconds);
    const cycles = startCycles + rounds * round.cycles + step.cycles + intoStep * step.hertz;
    return {
      step,
      index: rounds * steps.length + at,
      stepEnds:
        since + roundBegan + (at + 1 < steps.length ? steps.secondsAt(at + 1) : round.seconds),
      cycles: cycles + this.slack(seconds, cycles, step),
    };
  }
}
