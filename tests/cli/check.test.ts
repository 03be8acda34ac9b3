import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, onTestFinished, test, vi } from 'vitest';
import { THREADS } from '../../main/installation.ts';
import { readDocument } from '../../projects/description/read-description.ts';
import { encodeProject } from '../../projects/storage/project-database.ts';
import { folderWith } from '../support/folders.ts';
import { bytesOf, sourceOf } from '../support/samples.ts';
import { bench430, expectRefusal, jsonOf } from './bench430.ts';

const HIGH = { name: 'High', measure: 'mean', of: 'u1:P1.0', from: '5ms', to: '6ms', within: 0.1 };

const bench = (firmware, checks, id = 'u1') =>
  JSON.stringify({ parts: [{ id, type: 'msp430', firmware }], checks });

const FILES = {
  'high.s43': sourceOf(' bis.b #1, &P1DIR\n bis.b #1, &P1OUT'),
  'low.s43': sourceOf(' bis.b #1, &P1DIR\n bic.b #1, &P1OUT'),
  'broken.s43': sourceOf(' mvo #1, R5'),
  'lab.json': bench('high.s43', [{ ...HIGH, expect: 3.3 }]),
  'unfinished.json': bench('low.s43', [{ ...HIGH, expect: 3.3 }]),
  'lenient.json': bench('low.s43', [{ ...HIGH, expect: 0 }]),
  'renamed.json': bench('high.s43', [], 'mcu'),
  'empty.json': bench([], []),
};

test('a check passes with status 0, and fails with status 1 and what was measured', () => {
  const folder = folderWith(FILES);
  expect(jsonOf(folder, 'check lab.json')).toMatchObject({
    passed: true,
    files: [{ file: 'lab.json', checks: [{ name: 'High', measured: expect.closeTo(3.3) }] }],
  });
  expect(bench430(folder, 'check unfinished.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('FAIL  High: mean 0 V, expected 3.3 V ± 100 mV'),
  });
});

test("--against uses the exercise's checks and the submission's firmware alone", () => {
  const submissions = 'high.s43 renamed.json lenient.json broken.s43 empty.json';
  const line = `check ${submissions} --against lab.json --json`;
  const { status, stdout, stderr } = bench430(folderWith(FILES), line);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Checked 1 of 5\n.*5 of 5\n$/s)]);
  expect(JSON.parse(stdout).files).toMatchObject([
    { passed: true },
    { passed: true },
    { passed: false, checks: [{ expect: 3.3, measured: expect.closeTo(0) }] },
    { passed: false, error: expect.stringContaining('broken.s43:5:') },
    { passed: false, error: expect.stringContaining('no firmware') },
  ]);
});

test('a class of project files becomes a table and a CSV file with no formula', () => {
  const packed = (source) => {
    const { description } = readDocument(JSON.parse(bench('main.s43', [])));
    return encodeProject({
      description,
      files: { 'main.s43': bytesOf(FILES[source]) },
      layout: {},
    });
  };
  const folder = folderWith({
    ...FILES,
    '=ada.bench430': packed('high.s43'),
    'cut.bench430': packed('high.s43').subarray(0, 5000),
    'zoë.bench430': packed('low.s43'),
  });
  const { status, stdout } = bench430(folder, 'check *.bench430 --against lab.json --csv out.csv');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /=ada.bench430 +1\/1 +pass\ncut.bench430 +error +\S.*\nzoë.bench430 +0\/1 +FAIL\n\n1\. High/,
  );
  expect(
    Papa.parse(readFileSync(join(folder, 'out.csv'), 'utf8').trimEnd(), { dynamicTyping: true })
      .data,
  ).toEqual([
    ['file', 'result', 'passed', 'checks', 'error', '1. High', '1. High: measured'],
    ["'=ada.bench430", 'pass', 1, 1, null, 1, expect.closeTo(3.3)],
    ['cut.bench430', 'error', 0, 0, expect.stringContaining('cut.bench430'), null, null],
    ['zoë.bench430', 'fail', 0, 1, null, 0, expect.closeTo(0)],
  ]);
  expectRefusal(folder, 'check --csv *.bench430 high.s43', /would overwrite/);
});

test('a file that runs on is stopped, and the next is checked', () => {
  const endless = bench('busy.s43', [{ ...HIGH, expect: 0, to: '100d' }]);
  const busy = sourceOf('again: xor.b #1, &P1OUT\n jmp again');
  const folder = folderWith({ ...FILES, 'endless.json': endless, 'busy.s43': busy });
  const { stdout } = bench430(folder, 'check endless.json lab.json --jobs 1 --timeout 5s --json');
  expect(JSON.parse(stdout).files).toMatchObject([
    { passed: false, error: 'The check was stopped: it took over 5 seconds.' },
    { passed: true },
  ]);
});

test('a file that fills the heap is stopped, and the next is checked', () => {
  const terms = 'x += x * 3 + (x >> 1);\n'.repeat(100_000);
  const folder = folderWith({ ...FILES, 'huge.c': `volatile x; main() { ${terms} }` });
  // This takes the place of the thread's own limit, which would be slow to reach.
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=48');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { stdout } = bench430(folder, 'check huge.c high.s43 --against lab.json --jobs 1 --json');
  expect(JSON.parse(stdout).files).toMatchObject([
    { passed: false, error: 'The check was stopped: it ran out of memory.' },
    { passed: true },
  ]);
});

test("a check's thread has a heap of 1 GB", async () => {
  const thread = THREADS.startBuilder().on('error', () => undefined);
  expect(thread.resourceLimits.maxOldGenerationSizeMb).toBe(1024);
  await thread.terminate();
});

test('a submission gets firmware from outside its folder, unless it is confined', () => {
  const own = JSON.parse(bench('main.s43', []));
  own.parts.push({ id: 'gen', type: 'function-generator', wave: '../course.csv' });
  const folder = folderWith({
    ...FILES,
    'up/bench.json': bench('../high.s43', [{ ...HIGH, expect: 3.3 }]),
    'linked/bench.json': bench('there/high.s43', []),
    'including/bench.json': bench('main.s43', []),
    'including/main.s43': '#include "../high.s43"',
    'own/bench.json': JSON.stringify(own),
    'own/main.s43': FILES['high.s43'],
  });
  symlinkSync(folder, join(folder, 'linked/there'), 'junction');
  const { stdout } = bench430(
    folder,
    'check up linked including own --against up --confine --json',
  );
  expect(JSON.parse(stdout).files).toMatchObject([
    { error: expect.stringContaining("../high.s43 lies outside the submission's folder") },
    { error: expect.stringContaining('there/high.s43') },
    { error: expect.stringContaining('main.s43:1:') },
    { passed: true },
  ]);
  expect(jsonOf(folder, 'check up --against up').passed).toBe(true);
});

test('what cannot be measured fails', () => {
  const checks = [{ ...HIGH, measure: 'frequency', expect: 0 }];
  const folder = folderWith({ ...FILES, 'still.json': bench('high.s43', checks) });
  expect(jsonOf(folder, 'check still.json', 1).files[0].checks).toMatchObject([
    { passed: false, measured: null, problem: 'the window holds no whole period' },
  ]);
});

test('a file with no checks does not pass', () => {
  const folder = folderWith(FILES);
  expectRefusal(folder, 'check empty.json', /no checks/);
  expectRefusal(folder, 'check high.s43 --against empty.json', /no exercise/);
  expect(bench430(folder, 'check lab.json empty.json')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('lab.json: 1 of 1 checks passed'),
  });
});

test('text is checked within its window, and `run` reports all of it', () => {
  const text = { measure: 'text', of: 'term', to: '30ms' };
  const loop = {
    parts: [{ id: 'term', type: 'terminal' }],
    wires: [['term:tx', 'term:rx']],
    actions: [
      { at: '1ms', send: 'term', text: 'one' },
      { at: '15ms', send: 'term', text: 'two\r\n' },
    ],
    checks: [
      { ...text, contains: 'onetwo' },
      { ...text, contains: 'one', from: '10ms' },
    ],
  };
  const folder = folderWith({ 'loop.json': JSON.stringify(loop) });
  expect(jsonOf(folder, 'check loop.json', 1).files[0].checks).toMatchObject([
    { passed: true },
    { passed: false, measured: 'two\r\n' },
  ]);
  expect(jsonOf(folder, 'run loop.json --for 30ms').terminals).toEqual({ term: 'onetwo\r\n' });
});
