import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadPartsOrFail } from '../bench-setup.ts';
import { runChecks } from '../checks/run-checks.ts';
import { filesInMemory } from '../firmware/files-in-memory.ts';
import { LAB_IDS, labProject } from './labs.ts';

const textOf = (bytes) => new TextDecoder().decode(bytes);

function solutionOf(id) {
  const folder = new URL(`${id}/solution/`, import.meta.url);
  const [name] = readdirSync(folder);
  return { name, text: readFileSync(new URL(name, folder), 'utf8') };
}

/** With no source, it grades the starter. */
function grade(id, source?) {
  const { description, files } = labProject(id);
  const own = source && { [source.name]: new TextEncoder().encode(source.text) };
  const loads = loadPartsOrFail(description, filesInMemory({ ...files, ...own }));
  const { checks, diagnostics } = runChecks(description, loads);
  return {
    warnings: [...loads.values()].flatMap(({ warnings }) => warnings),
    failed: checks.filter(({ passed }) => !passed).map(({ name }) => name),
    diagnostics,
  };
}

function gradeChanged(id, before, after) {
  const { name, text } = solutionOf(id);
  expect(text).toMatch(before);
  return grade(id, { name, text: text.replace(before, after) });
}

describe.each(LAB_IDS)('%s', (id) => {
  test('the solution passes, with no warning and no diagnostic', () => {
    expect(grade(id, solutionOf(id))).toEqual({ warnings: [], failed: [], diagnostics: [] });
  });

  test('the starter builds with no warning, and fails', () => {
    const { warnings, failed } = grade(id);
    expect(warnings).toEqual([]);
    expect(failed).not.toEqual([]);
  });

  test('it opens with its handout and the starter, and without the solution', () => {
    const { description, files } = labProject(id);
    const solution = solutionOf(id);
    expect(textOf(files[description.exercise.handout])).toContain(`# ${description.title}\n`);
    expect(textOf(files[solution.name])).toContain('TODO');
    expect(Object.values(files).map(textOf)).not.toContain(solution.text);
  });
});

// prettier-ignore
test.each([
  ['01-blink', 'red stays on', 'P1OUT &= ~RED;', '', 'Red flashes'],
  ['02-hex-digit', 'the point follows bit 0', 'call    #odd', 'and.w #1, R12', '9 shows 9'],
  ['03-debounce', 'the wait is 0.3 ms', 'CLOCKS 492', 'CLOCKS 10', 'A press changes'],
  ['03-debounce', 'every edge counts', 'if (is_down && !was_down)', '', 'Letting go'],
  ['04-clocks', 'the DCO is tuned once', /DCOCTL(\+\+|--)/g, 'DCOCTL = 0x1F', 'It holds at 85'],
  ['04-clocks', 'MCLK stays on the DCO', 'SELM_2 | DIVM_2', '0', 'MCLK is 2 MHz'],
  ['05-low-power', 'it sleeps in LPM0', 'LPM3_bits | GIE', 'LPM0_bits | GIE', 'It is under 20'],
  ['06-pwm', 'the widths load at once', / \| CLLD_1/g, '', 'New widths wait'],
  ['07-capture', 'one wrap is silence', '++wraps == 2', '++wraps == 1', 'At 440 Hz, In tune'],
  ['08-uart', 'the ring is tiny', 'RING_SIZE 64', 'RING_SIZE 2', 'Commands typed'],
  ['09-spi', 'it does not wait for the write', 'status & WIP', '0', 'The first visitor'],
  ['09-spi', 'CKPH is clear', 'CKPH |', '', 'The first visitor'],
  ['10-i2c', 'the degrees have no sign', '(signed char)', '', 'It reports -0.5'],
  ['11-comparator', 'it trusts the capacitor', 'time_through(KNOWN)', '1075', 'A capacitor'],
  ['12-adc12', 'it samples too briefly', 'SHT0_8', 'SHT0_0', '1.2 V reads'],
  ['13-adc10', 'the sum overflows a byte', 'unsigned sum', 'unsigned char sum', 'Its mean'],
  ['14-dac-dma', 'the DMA does not repeat', 'DMADT_4', 'DMADT_0', 'The wave has'],
  ['15-multiplier', 'the products have no sign', '&MACS', '&MAC', '100 Hz passes'],
  ['16-flash-svs', 'it does not erase', 'FWKEY | ERASE', 'FWKEY | WRT', 'It comes back as 4'],
  ['16-flash-svs', 'it saves at every press', 'return SVSCTL & SVSFG', 'return 1', 'Flash is left'],
  ['17-fan-controller', 'the watchdog is not cleared', /( {8})WDTCTL.*/, '', 'It never has'],
])('%s notices that %s', (id, _mistake, before, after, check) => {
  expect(gradeChanged(id, before, after).failed).toContainEqual(expect.stringContaining(check));
});

// prettier-ignore
test.each([
  ['03-debounce', 'a wait of 25 ms', 'CLOCKS 492', 'CLOCKS 819'],
  ['04-clocks', 'a loop with no dead band', /TARGET [-+] 1/g, 'TARGET'],
  ['08-uart', 'no modulation', 'U0MCTL = 0x04', 'U0MCTL = 0'],
  ['09-spi', 'mode 3', 'CKPH |', 'CKPL |'],
  ['11-comparator', 'a threshold of half the supply', 'CAREF_1', 'CAREF_2'],
  ['14-dac-dma', 'Timer_A as the trigger', /DMA0TSEL_8([^]*)TBCCR0 =([^]*)TBCTL/, 'DMA0TSEL_7$1TACCR0 =$2TACTL'],
  ['17-fan-controller', 'sleep in LPM0', /LPM3/g, 'LPM0'],
])('%s accepts %s', (id, _variant, before, after) => {
  expect(gradeChanged(id, before, after).failed).toEqual([]);
});
