import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capacitor, resistor } from '../../tests/circuit/bench-of.ts';
import { Debugging, steadyClock } from '../../tests/support/debugging.ts';
import { edgesOf, program } from '../../tests/support/rig.ts';
import { withTurns } from './messages.ts';

const SECONDS = 0.012;
const INPUTS = ['scope:ch1', 'scope:ch2', 'scope:ch3'];

/** A knob sets a PWM's width, while a hot loop counts and now and then sleeps. */
const DIMMER = program(
  `bis.b #1, &P6SEL
   mov #SHT0_2+ADC12ON, &ADC12CTL0
   mov #SHP, &ADC12CTL1
   mov #1, &ADC12IE
   bis #ENC, &ADC12CTL0
   bis.b #4, &P1SEL
   bis.b #5, &P1DIR
   mov #299, &TACCR0
   mov #CCIE, &TACCTL0
   mov #OUTMOD_7, &TACCTL1
   mov #TASSEL_2+MC_1, &TACTL
   eint
   again: mov #200, r4
   spin: add r4, &0x200
   dec r4
   jnz spin
   xor.b #1, &P1OUT
   bis #CPUOFF, sr
   jmp again`,
  {
    TIMERA0: 'bis #ADC12SC, &ADC12CTL0\n reti',
    ADC12: `mov &ADC12MEM0, r5\n ${'rra r5\n'.repeat(4)} mov r5, &TACCR1\n bic #CPUOFF, 0(sp)\n reti`,
  },
);

function dimmer(options) {
  return new Debugging(DIMMER, {
    parts: {
      pot: ['potentiometer', { position: 0.25 }],
      r: resistor(1000),
      c: capacitor(1e-7),
      scope: ['oscilloscope'],
    },
    nets: [
      'VCC pot:high',
      'GND pot:low c:b',
      'u1:P6.0 pot:wiper',
      'u1:P1.2 r:a scope:ch1',
      'c:a r:b scope:ch2',
      'u1:TAR scope:ch3',
    ],
    ...options,
  });
}

function runTo({ history }, seconds, strideSeconds = Infinity, maxAlarms = Infinity) {
  while (history.seconds < seconds) {
    history.runUntil(Math.min(seconds, history.seconds + strideSeconds), maxAlarms);
  }
  history.settle();
}

/** The chip's whole state, and all that can be seen of the bench and its traces. */
function outcome(run) {
  const { bench, seconds } = run.history;
  const samples = (trace) =>
    Array.from({ length: 97 }, (_, i) => trace.voltsAt((seconds * i) / 96));
  return {
    chip: JSON.stringify(bench.simulation.snapshot().root.children.u1.children.chip, (_, value) =>
      ArrayBuffer.isView(value) ? Buffer.from(value.buffer).toString('base64') : value,
    ),
    view: bench.view(),
    traces: INPUTS.map((input) => run.trace(input)).map((trace) => [
      samples(trace),
      trace.extremes(0, seconds, 31),
    ]),
  };
}

const moment = fc.integer({ min: 1, max: 1009 }).map((share) => (SECONDS * share) / 1009);
const change = fc.record({
  at: moment,
  position: fc.constantFrom(0.1, 0.5, 0.9),
  poke: fc.nat(999),
});
const changes = fc.array(change, { maxLength: 3 }).map((all) => all.sort((a, b) => a.at - b.at));
/** The longest stride and the most alarms in it: the speed setting decides no more than those. */
const pace = fc.tuple(fc.constantFrom(7e-6, 3e-4, 1), fc.constantFrom(1, 40, Infinity));

function play(run, wanted, until, ...pace) {
  for (const { at, position, poke } of wanted.filter(({ at }) => at <= until)) {
    runTo(run, at, ...pace);
    run.turn('pot', { position });
    run.debug.act('u1', [{ register: 4, value: poke + 1 }]);
  }
  runTo(run, until, ...pace);
  return run;
}

it('going back and replaying gives the same state and traces, bit for bit, at any speed', () => {
  fc.assert(
    fc.property(changes, moment, moment, pace, pace, (wanted, first, second, fast, slow) => {
      const isFine = fast[0] < 1e-5 || fast[1] === 1;
      const run = play(
        dimmer({ clockMs: steadyClock(isFine ? 0.2 : 5) }),
        wanted,
        SECONDS,
        ...fast,
      );
      const whole = outcome(play(dimmer(), wanted, SECONDS));
      expect(outcome(run)).toEqual(whole);
      run.history.goTo(second);
      run.history.goTo(first);
      expect(outcome(run)).toEqual(outcome(play(dimmer(), wanted, first)));
      runTo(run, SECONDS, ...slow);
      expect(outcome(run)).toEqual(whole);
    }),
    { seed: 430, numRuns: 12 },
  );
}, 60_000);

it('a change at a breakpoint is replayed before that instruction', () => {
  const run = new Debugging(program('mov #1, r4\n mov r4, r5 ; @copy')).runTo('copy');
  run.order('assign', { expression: 'r4', value: '7' }).run(1e-3);
  const { seconds } = run.history;
  run.history.goTo(0);
  run.history.goTo(seconds);
  expect(run.chip.registers[5]).toBe(7);
});

it('a change in the past starts a new future', () => {
  const run = play(dimmer(), [{ at: 0.008, position: 0.9, poke: 0 }], SECONDS);
  run.history.goTo(0.004);
  const wanted = [{ at: 0.004, position: 0.5, poke: 5 }];
  play(run, wanted, 0.004);
  expect(run.history.to).toBe(0.004);
  runTo(run, SECONDS);
  expect(outcome(run)).toEqual(outcome(play(dimmer(), wanted, SECONDS)));
});

describe('the description', () => {
  const turned = () => play(dimmer(), [{ at: 0.008, position: 0.9, poke: 0 }], SECONDS);
  const echo = (run) =>
    run.edit((setup) => withTurns(setup, run.described.view().turns), { isEcho: true });

  it('is told where the knobs stood, and following them keeps the future', () => {
    const run = turned();
    expect(run.described.view().turns).toBeNull();
    run.history.goTo(0.004);
    expect(run.described.view().turns).toEqual({ parts: { pot: { position: 0.25 } } });
    expect(echo(run).described.view()).toMatchObject({ from: 0, to: SECONDS, turns: null });
    run.history.goTo(SECONDS);
    expect(run.described.view().turns).toEqual({ parts: { pot: { position: 0.9 } } });
  });

  it("may change an instrument's settings in the past, and keep the future", () => {
    const run = turned();
    run.history.goTo(0.004);
    run.turn('scope', { timePerDivision: 1 });
    expect(run.history.to).toBe(SECONDS);
    expect(run.history.bench.settingsOf('pot').position).toBe(0.25);
  });

  it("keeps a terminal's view as it is, where its baud rate goes back", () => {
    const run = new Debugging(DIMMER, { parts: { term: ['terminal', { baud: 9600 }] } });
    runTo(run, 0.002);
    run.turn('term', { baud: 1200, view: 'hex', times: true, lineEnding: 'lf' });
    runTo(run, 0.003);
    run.history.goTo(0.001);
    expect(run.described.view().turns).toEqual({ parts: { term: { baud: 9600 } } });
    run.turn('term', { view: 'plot' });
    expect(run.history.to).toBe(0.003);
  });

  it('begins the history anew when the circuit changes', () => {
    const run = turned();
    run.history.goTo(0.004);
    run.edit(({ wires }) => ({ wires: [...wires, ['u1:P1.0', 'u1:P2.0']] }));
    expect(run.described.view()).toMatchObject({ from: 0.004, to: 0.004 });
    expect(run.order('go-to', { seconds: 0 }).stop.message).toBe('The history begins at 4 ms');
  });
});

describe('a probe that is put on afterwards', () => {
  const edges = (run, input, to) => edgesOf(run.trace(input), 1e-3, to, 1.65);
  const early = () => {
    const run = dimmer().probe('scope:ch4', 'u1:P1.0');
    runTo(run, SECONDS);
    return run;
  };

  it.each([SECONDS, 0.007])('shows what the pin did, with the bench at %f s', (seconds) => {
    const run = dimmer();
    runTo(run, SECONDS);
    run.history.goTo(seconds);
    const shown = () =>
      run.described.query('scope', { kind: 'screen', acquisition: null, columns: 9 });
    expect(shown().channels).toHaveLength(3);
    run.probe('scope:ch4', 'u1:P1.0');
    expect(shown().channels).toHaveLength(4);
    expect([run.history.seconds, run.history.to]).toEqual([seconds, SECONDS]);
    const wanted = edges(early(), 'scope:ch4', SECONDS);
    expect(wanted.length).toBeGreaterThan(2);
    run.history.goTo(SECONDS);
    expect(edges(run, 'scope:ch4', SECONDS)).toEqual(wanted);
  });

  it('stays on through a new future, and so does its new instrument', () => {
    const run = dimmer();
    runTo(run, SECONDS);
    const [{ settings }] = run.described.setup.parts.slice(-1);
    const parts = [...run.described.setup.parts, { id: 'late', type: 'oscilloscope', settings }];
    const wires = [...run.described.setup.wires, ['late:ch1', 'u1:P1.0']];
    run.edit(() => ({ parts, wires }), { fillsProbes: true });
    run.history.goTo(0.006);
    const request = { kind: 'csv', window: { from: 0, to: 0.006 }, names: { ch1: 'P1.0' } };
    expect(run.described.query('late', request)).toContain(',3.3');
    run.debug.act('u1', [{ register: 15, value: 1 }]);
    runTo(run, SECONDS);
    expect(edges(run, 'late:ch1', SECONDS)).toEqual(edges(early(), 'scope:ch4', SECONDS));
  });
});

describe('under its cap', () => {
  const historyBytes = 8 * 2 ** 20;

  it('it thins old checkpoints, and still reaches the start', () => {
    const run = dimmer({ historyBytes, clockMs: steadyClock(40) });
    runTo(run, SECONDS, SECONDS / 100);
    const { checkpoints, bytes, from } = run.history;
    expect([bytes < historyBytes, bytes > historyBytes / 2, from]).toEqual([true, true, 0]);
    const gapAt = (seconds) => seconds - checkpoints.before(seconds).seconds;
    expect(gapAt(SECONDS)).toBeCloseTo(SECONDS / 100, 9);
    expect(gapAt(checkpoints.at(0.3 * SECONDS).seconds)).toBeGreaterThan(SECONDS / 40);
  });

  it('it forgets the oldest rather than leave a gap that is slow to cross', () => {
    const run = dimmer({ historyBytes, clockMs: steadyClock(600) });
    runTo(run, SECONDS, SECONDS / 100);
    expect(run.history.bytes).toBeLessThan(historyBytes);
    expect(run.history.from).toBeGreaterThan(SECONDS / 2);
  });

  it('it forgets the oldest changes', () => {
    const run = dimmer({ historyBytes, clockMs: steadyClock(0.1) });
    for (let turn = 1; turn <= 3000; turn++) {
      runTo(run, turn * 4e-6);
      run.debug.act('u1', [{ register: 15, value: turn }]);
    }
    expect(run.history.bytes).toBeLessThan(historyBytes);
    expect(run.history.from).toBeGreaterThan(0);
    run.history.goTo(2500 * 4e-6);
    expect(run.chip.registers[15]).toBe(2500);
  });
});
