import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OWN_FAULT } from '../../projects/firmware/c/guard.ts';
import { buildText } from '../support/assemble.ts';

function messagesOf(source, device = 'msp430f149') {
  const { messages } = buildText(
    typeof source === 'string' ? { 'test.c': source } : source,
    device,
  );
  return messages.map(({ line, severity, text }) => `${line}: ${severity}: ${text}`);
}

const inMain = (statements, before = '') => `${before} int main(void) { ${statements} }`;
const HANDLER = '\n#pragma vector = 0xffec\n__interrupt void';

test.each([
  [inMain('int count; cuont = 1;'), "'cuont' is not declared. Did you mean 'count'?"],
  [inMain('P1OUT = 1;'), "'P1OUT' is not declared. Add #include <msp430.h>"],
  [
    inMain('DAC12_0DAT = 1;', '#include <msp430.h>\n'),
    'The MSP430F149 has none. Is this program for another chip',
  ],
  [inMain('uint8_t a;'), "'uint8_t' is not a type. Add #include <stdint.h>"],
  [inMain('return NULL;'), 'Add #include <stddef.h>'],
  [inMain('int a = 0FFh;'), 'In C it is written 0x0FF'],
  [inMain('int a = 1\nreturn a;'), "1: error: Expected ';' after '1'"],
  ['int main(void) {\n if (1) {\n}', "1: error: This '{' is never closed"],
  [inMain('if (1); a(); else b();'), "This 'else' has no 'if'"],
  [inMain('struct { int a; } *p; p.a = 1;'), "so write '->a'"],
  [inMain('const int a = 1; a++;'), "'a' is read-only"],
  [inMain('f(1);', 'void f(int a, int b) {}'), "'f' takes 2 arguments, not 1"],
  [inMain('int n = 3, a[n];'), 'Variable-length arrays are not supported'],
  ['double _Complex z;', 'Complex numbers are not supported'],
  [inMain('int n = 3; __delay_cycles(n);'), 'The number of cycles must be a constant'],
  [inMain('__bic_SR_register_on_exit(16);'), 'it must be in the handler itself'],
  [inMain('tick();', `${HANDLER} tick(void) {}`), "'tick' is an interrupt handler"],
  [inMain('switch (1) { case 1: case 1:; }'), 'The switch has this case already'],
  [inMain('asm(" mvo r4, r5");'), "Did you mean 'mov'?"],
  [
    inMain('dealy();', 'void delay(void) {} void dealy(void);'),
    "No file of the build defines 'dealy'. Did you mean 'delay'?",
  ],
  [inMain('asm("main: nop");'), "The name 'main' is already taken"],
  [inMain('int N;', '#include <msp430.h>\n'), "'N' is a macro"],
  [
    inMain('P1OUT = BIT0\nP1DIR = 1;', '#include <msp430.h>\n'),
    "2: error: Expected ';' at the end of this line",
  ],
  [
    inMain('__delay_cycles(10)\nP1DIR = 1;', '#include <msp430.h>\n'),
    "2: error: Expected ';' at the end of this line",
  ],
  ['int a; int b = a;', 'must start with a constant'],
  ['void mian(void) {}', "There is no function 'main'"],
  [
    { 'a.c': inMain('', 'int x = 1;'), 'b.c': 'int x = 2;' },
    "'x' is already defined, at line 1 of a.c",
  ],
])('%j is an error', (source, text) => {
  expect(messagesOf(source)).toEqual([expect.stringContaining(text)]);
  expect(messagesOf(source)[0]).toContain(': error: ');
});

test.each([
  [inMain('int a; if (a = 1) {}'), inMain('int a; if ((a = 1)) {}'), "This '=' assigns"],
  [
    inMain('while (!flag);', `int flag;${HANDLER} h(void) { flag = 1; }`),
    inMain('while (!flag);', `volatile int flag;${HANDLER} h(void) { flag = 1; }`),
    "Declare it 'volatile'",
  ],
  [
    inMain('', `${HANDLER} g(void) {}${HANDLER} h(void) {}`),
    inMain('', `${HANDLER} g(void) {}`),
    "This vector already goes to 'g'",
  ],
  [
    inMain('', '__interrupt void h(void) {}'),
    inMain('', `${HANDLER} h(void) {}`),
    "'h' is on no vector",
  ],
  [
    inMain('long a = 1000 * 1000;'),
    inMain('long a = 1000L * 1000;'),
    "does not fit in 'int', which has 16 bits",
  ],
  [
    inMain('char a = 300;'),
    inMain('char a = ~0x80;'),
    "300 does not fit in 'char', and becomes 44",
  ],
  [inMain('long a = 1 << 20;'), inMain('long a = 1L << 20;'), 'cannot be shifted by 20'],
  [
    inMain('int a = 0; if (a & 2 == 2) {}'),
    inMain('int a = 0; if ((a & 2) == 2) {}'),
    "before this '&'",
  ],
  [inMain('if (1); {}'), inMain('if (1) {}'), "This ';' ends the 'if'"],
  [inMain('f;', 'void f(void) {}'), inMain('f();', 'void f(void) {}'), "Write 'f()'"],
  [inMain('int *p = 5;'), inMain('int *p = 0;'), 'with no cast'],
  [inMain('abs(1);'), inMain('abs(1);', '#include <stdlib.h>\n'), 'Add #include <stdlib.h>'],
  [
    '#pragma vector = 6\n__interrupt void h(void) {}\nint main() {}',
    inMain('', `${HANDLER} h(void) {}`),
    'this is taken for 0xffe6',
  ],
  [
    inMain('f();', 'void f(void) { volatile char a[2100]; a[0] = 1; }'),
    inMain('f();', 'void f(void) { volatile char a[2000]; a[0] = 1; }'),
    'The stack needs 2104 bytes for main, which calls f, and the variables leave only 2048',
  ],
  [
    inMain('', '#pragma dataseg = FAST\n'),
    inMain('', '#pragma optimize = none\n'),
    'is not supported',
  ],
  [
    inMain('for (char i = 0; i < 256; i++);'),
    inMain('for (char i = 0; i < 255; i++);'),
    "This holds for every value of 'char'",
  ],
  [
    inMain('for (unsigned i = 7; i >= 0; i--);'),
    inMain('for (int i = 7; i >= 0; i--);'),
    'so it cannot end the loop',
  ],
  [
    inMain('', 'int f(int a) { a++; }'),
    inMain('', 'int f(int a) { return a++; }'),
    "ends here with no 'return'",
  ],
  ['main() {}', 'int main() {}', "taken to be 'int'"],
  [
    inMain('puts("");', '#include <stdio.h>\n'),
    inMain('puts("");', '#include <stdio.h>\nint putchar(int c) { return c; }'),
    'What this prints goes nowhere',
  ],
  [
    { 'a.c': inMain('x = 1;', 'extern int x;'), 'b.c': 'long x;' },
    { 'a.c': inMain('x = 1;', 'extern long x;'), 'b.c': 'long x;' },
    "but 'long' at line 1 of b.c",
  ],
])('%j gets a warning, and %j none', (source, nearMiss, text) => {
  expect(messagesOf(source)).toEqual([expect.stringContaining(text)]);
  expect(messagesOf(source)[0]).toContain(': warning: ');
  expect(messagesOf(nearMiss)).toEqual([]);
});

test('a program that does not fit is told by how much, and what is largest', () => {
  const source = inMain('return a[0] + b[0];', 'char a[100];\nint b[100];');
  expect(messagesOf(source, 'msp430f1121a')).toEqual([
    "2: error: The program needs 300 bytes of RAM, which is 44 more than the MSP430F1121A has. The largest parts: 'b' (200), 'a' (100)",
  ]);
  const [message] = messagesOf(
    inMain('sprintf(0, table);', '#include <stdio.h>\nconst char table[900] = "";'),
    'msp430f1101a',
  );
  expect(message).toMatch(
    /bytes of flash, .* The largest parts: the library's format.c \(\d+\), 'table' \(900\)/,
  );
});

describe('bad input', () => {
  test.each([
    ['parentheses', inMain(`return ${'('.repeat(20_000)}1${')'.repeat(20_000)};`)],
    ['blocks', inMain('{'.repeat(20_000))],
    ['a sum', inMain(`int a; return ${'a + '.repeat(20_000)}a;`)],
    ['casts', inMain(`return ${'(int)'.repeat(20_000)}1;`)],
    ['pointers', `int ${'*'.repeat(20_000)}p;`],
    ['braces', `int a = ${'{'.repeat(20_000)};`],
    ['structs', 'struct { '.repeat(20_000)],
    ['else if', inMain('if (0); else '.repeat(20_000))],
  ])('%s nested too deeply are refused', (_, source) => {
    expect(messagesOf(source)).toEqual([expect.stringContaining('nests deeper than the limit')]);
  });

  test.each([
    'int a[1L << 30];',
    'int a[] = {[1L << 30] = 1};',
    'char a[300][300];',
    inMain('char a[40000]; a[0] = 1;'),
  ])('%s is refused for its size', (source) => {
    expect(messagesOf(source)).toEqual([expect.stringMatching(/error: .*MSP430x1xx/)]);
  });

  test('a mutated source gives an image or an error, and never a fault of the compiler', () => {
    const texts = ['protocol.c', 'tree.c'].map((name) =>
      readFileSync(join(import.meta.dirname, '../benchmarks/programs', name), 'utf8'),
    );
    const tokens = `${texts
      .join('')
      .replaceAll(/#include.*|\/\*.*/g, '')
      .replace('work', 'main')
      .replaceAll('uint8_t', 'char')
      .replaceAll('NULL', '0')}`.match(/"[^"]*"|'[^']*'|\w+|->|\+\+|&&|[-+*<>=!&|]=?|\S/g);
    const index = fc.noBias(fc.nat(tokens.length - 1));
    const spare = fc.constantFrom(
      '',
      '*',
      '&',
      'void',
      'float',
      'long',
      '1.5',
      '[]',
      '()',
      '{}',
      '(void)',
      'static',
      'sizeof',
      '"s"',
      '...',
    );
    const edits = fc.array(
      fc.tuple(
        index,
        fc.oneof(
          spare,
          index.map((at) => tokens[at]),
        ),
        fc.boolean(),
      ),
      { minLength: 1, maxLength: 2 },
    );
    const holds = (changes) => {
      const mutated = [...tokens];
      for (const [at, text, keeps] of changes)
        mutated[at] = keeps ? `${text} ${mutated[at]}` : text;
      const { image, messages } = buildText({ 'test.c': mutated.join(' ') });
      expect(messages.filter(({ text }) => text.includes(OWN_FAULT))).toEqual([]);
      expect(image === undefined).toBe(messages.some(({ severity }) => severity === 'error'));
    };
    expect(messagesOf(tokens.join(' '))).toEqual([]);
    fc.assert(fc.property(edits, holds), {
      seed: 430,
      numRuns: Number(process.env.BENCH430_RUNS ?? 300),
    });
  });
});
