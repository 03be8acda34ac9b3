import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { bareCpu, CYCLE_SECONDS, imageOfWords } from '../../../tests/support/bare-cpu.ts';
import { Random } from '../../random.ts';
import { decode } from '../decode.ts';

/** Counts the cycles that translated code runs, so the test knows that it tested some. */
const translated = vi.hoisted(() => ({ cycles: 0 }));
vi.mock('./translate.ts', async (original) => {
  const { translate } = await original();
  return {
    translate: (...inputs) => {
      const translation = translate(...inputs);
      return (strand, budget) => {
        const left = translation(strand, budget);
        translated.cycles += budget - left;
        return left;
      };
    },
  };
});

const DATA = 0x600;
const PORT = 0x120;
/** A register that translated code may use directly, unless the last word written to PORT is odd. */
const DIRECT = 0x130;
const HANDLER = 0x5000;
const SUBROUTINE = 0x5100;
const [MOV, JMP, RET, RETI] = [0x4030, 0x3c00, 0x4130, 0x1300];
/** AND #6,R8 and ADD R8,PC, into three of INC R9. */
const COMPUTED_JUMP = [0xf038, 6, 0x5800, 0x5319, 0x5319, 0x5319];
/** EINT, DINT, SETC, CLRC, a sleep, PUSH SR with DINT and POP SR, MOV R8,SR and SETZ. */
const SR_WRITES = [
  [0xd232],
  [0xd232],
  [0xc232],
  [0xd312],
  [0xc312],
  [0xd032, 0x18],
  [0x1202, 0xc232, 0x4132],
  [0x4802],
  [0xd322],
];

/**
 * A loop of random instructions in every mode, which branches, calls, sleeps, and reads and writes
 * data, a peripheral, flash and its own code. Each round it points its registers somewhere sane.
 */
function randomProgram(random, start) {
  const below = (limit) => Math.floor(random.between(0, limit));
  const pick = (...choices) => choices[below(choices.length)];
  const address = () => pick(DATA, DATA, DATA, DATA, 0x4000, 0x9f0, start + 60) + below(40);
  const rare = (often, seldom) => (below(25) === 0 ? seldom : often);
  const register = () => rare(4 + below(12), below(4));
  const pointer = () => rare(4 + below(4), below(16));

  const straight = (at) => {
    const as = pick(0, 0, 1, 2, 3);
    const source = pick(
      as === 0 ? register() : pointer(),
      as === 0 ? register() : pointer(),
      0,
      2,
      3,
    );
    const toMemory = below(3) === 0;
    const target = toMemory ? pick(pointer(), 2, 0) : rare(8 + below(8), pick(1, 3, 4, 5));
    const byte = below(2) << 6;
    const word =
      below(5) === 0
        ? 0x1000 | (below(5) << 7) | byte | (as << 4) | (as === 0 ? 8 + below(8) : source)
        : ((4 + below(12)) << 12) | (source << 8) | (toMemory << 7) | byte | (as << 4) | target;
    const { source: first, destination } = decode(at, () => word);
    const words = [word];
    for (const { mode } of new Set([first, destination])) {
      const absolute = rare(pick(address(), address(), DIRECT), PORT);
      if (mode === 'immediate') words.push(pick(below(0x10000), 0x8000, 0x7fff, 0x99, 0x80));
      if (mode === 'indexed') words.push(below(16) - 4);
      if (mode === 'absolute') words.push(absolute);
      if (mode === 'symbolic') words.push(absolute - at - 2 * words.length);
    }
    return words;
  };

  const words = [MOV | 1, 0x900, ...[4, 5, 6, 7].flatMap((it) => [MOV | it, address()])];
  const starts = [];
  const jumps = [];
  for (let count = 10 + below(50); count > 0; count--) {
    starts.push(words.length);
    const kind = below(20);
    if (kind < 3) jumps.push(words.push(0x2000 | (below(8) << 10)) - 1);
    else if (kind === 3) words.push(0x12b0, SUBROUTINE);
    else if (kind === 5) words.push(...COMPUTED_JUMP);
    else if (kind === 4) words.push(...pick(...SR_WRITES));
    else words.push(...straight(start + 2 * words.length));
  }
  starts.push(words.length);
  words.push(JMP | ((-words.length - 1) & 0x3ff));
  for (const jump of jumps) {
    const forward = starts.filter((it) => it > jump);
    words[jump] |= (rare(pick(...forward.slice(0, 4)), pick(...starts)) - jump - 1) & 0x3ff;
  }
  return imageOfWords({
    [start]: words,
    // BIC #CPUOFF,0(SP) wakes the program, and INC R15 counts the interrupts.
    [HANDLER]: [0xc0b1, 0x10, 0, 0x531f, RETI],
    [SUBROUTINE]: [0x5e0d, 0x100c, RET],
    0xfff0: [HANDLER, HANDLER, HANDLER, HANDLER, HANDLER, HANDLER, HANDLER, start],
  });
}

/** Runs a program under random interrupts, and gives all that could be seen of it. */
function history(seed, heat, sliceCycles) {
  const random = new Random({ counter: seed });
  const image = randomProgram(random, seed % 2 ? 0x4400 : 0x300);
  const { simulation, memory, registers, interrupts, cpu } = bareCpu(image, heat);
  const { timeline, root } = simulation;
  const seen = [];
  let isOdd = false;
  const line = interrupts.line(8, () => line.set(false));
  const nmi = interrupts.line(14, () => nmi.set(false));
  const port = { name: 'PORT', address: PORT, summary: '', reset: 0 };
  registers.map(port, {
    read: () => Math.round(timeline.now / CYCLE_SECONDS) & 0xffff,
    write: (value) => {
      seen.push(timeline.now, value);
      isOdd = value % 2 === 1;
      line.set(isOdd);
    },
  });
  const read = () => seen.length & 0xffff;
  registers.map(
    { ...port, name: 'DIRECT', address: DIRECT },
    {
      read,
      write: (value) => seen.push(isOdd, Math.ceil(timeline.now / CYCLE_SECONDS), value),
      direct: {
        read,
        canWrite: () => !isOdd,
        write: (value, tick) => seen.push(false, tick, value),
      },
    },
  );
  const alarm = root.alarm(() => {
    seen.push(cpu.cycles, ...cpu.registers);
    (random.between(0, 1) < 0.9 ? line : nmi).set(true);
    alarm.after(Math.ceil(random.between(0, 400)) * CYCLE_SECONDS * 0.5);
  });
  cpu.hooks.sample = (address, end) => seen.push(address, end) && end + 301;
  alarm.after(50 * CYCLE_SECONDS);
  for (let cycle = sliceCycles; cycle <= 6000; cycle += sliceCycles) {
    timeline.runUntil(cycle * CYCLE_SECONDS);
  }
  return { seen, cycles: cpu.cycles, ram: memory.bytes.slice(0x200, 0xa00).join() };
}

test('translated code gives the same state at the same cycle as the interpreter', () => {
  let cycles = 0;
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(0, 3, 12),
      fc.constantFrom(6000, 75),
      (seed, heat, slice) => {
        const interpreted = history(seed, Infinity, 6000);
        expect(history(seed, heat, slice)).toEqual(interpreted);
        cycles += interpreted.cycles;
      },
    ),
    { seed: 430, numRuns: 400 },
  );
  expect(translated.cycles / cycles).toBeGreaterThan(0.25);
});

test('a write to translated code takes effect on its next run', () => {
  const image = imageOfWords({
    // 1,000 rounds of ADD #1,R5 in its long form. Round 500 rewrites the 1 as 3.
    0x300: [0x5035, 1, 0x5314, 0x9034, 500, 0x2003, 0x40b2, 3, 0x302, 0x9034, 1000, 0x23f4, 0x3fff],
    0xfffe: [0x300],
  });
  const { cpu, runTo } = bareCpu(image, 10);
  runTo(0x318);
  expect(cpu.registers[5]).toBe(500 * 1 + 500 * 3);
});
