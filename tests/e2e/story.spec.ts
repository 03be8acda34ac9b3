/** A newcomer's first visit, through the real worker and a real project file. */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deviceNamed } from '../../emulator/devices/devices.ts';
import { writeImage } from '../../projects/firmware/firmware.ts';
import { assemble } from '../support/assemble.ts';
import { BenchPage } from './support/bench-page.ts';
import { expect, test } from './support/fixture.ts';

/** Counts the rising edges at P2.0 on port 1, so P1.n runs at the input's frequency / 2^(n+1). */
const EDGE_COUNTER = `
start   mov     #0A00h, SP
        mov     #WDTPW|WDTHOLD, &WDTCTL
        mov.b   #0FFh, &P1DIR
        mov.b   #BIT0, &P2IE
        bis     #CPUOFF|GIE, SR
count   inc.b   &P1OUT
        clr.b   &P2IFG
        reti
        ORG     0FFE2h
        DW      count
        ORG     0FFFEh
        DW      start
`;

test('the first example runs, and its PWM follows the knob', async ({ page }) => {
  const bench = new BenchPage(page);
  const duty = page.getByLabel('CH1 Duty', { exact: true });
  await expect(page.getByRole('button', { name: 'Pause', exact: true })).toBeVisible();
  await expect(duty).toHaveText('25.0 %');

  const knob = await bench.spot('pot');
  await page.mouse.dblclick(knob.x, knob.y);
  await expect(page.getByRole('textbox', { name: 'Resistance' })).toBeFocused();
  await bench.drag('pot', await bench.beside('pot', 200, -100));
  await expect(page.getByRole('textbox', { name: 'Position' })).toHaveValue('1');
  await bench.fill('Position', '75 %');
  await expect(duty).toHaveText('75.0 %');
  // A quarter of the knob's travel is two grid steps.
  const twoSteps = (await bench.spot('u1:P6.2')).y - (await bench.spot('u1:P6.0')).y;
  await bench.drag('pot', await bench.beside('pot', 0, twoSteps));
  const position = Number(await page.getByRole('textbox', { name: 'Position' }).inputValue());
  expect(position).toBeCloseTo(0.5, 1);
  await expect(duty).toHaveText(`${(100 * position).toFixed(1)} %`);

  await page.keyboard.press('Control+z');
  await expect(duty).toHaveText('75.0 %');
});

test('dropped firmware, a generator and an analyzer are all there after a restart', async ({
  page,
  app,
}) => {
  const bench = new BenchPage(page);
  const image = writeImage(assemble(EDGE_COUNTER), 'hex', deviceNamed('msp430f169'));
  await bench.drop({ 'edge counter.hex': image });
  await expect(page.getByText('Loaded edge counter.hex into u1.')).toBeVisible();

  await bench.click('u1:P2');
  await bench.probe('u1:P2.0', 'Function generator', 'OUT');
  await bench.fill('Frequency', '8k');
  await bench.probe('u1:P1.0', 'Logic analyzer', 'D0–D7');
  await page.getByRole('button', { name: 'Dark theme' }).click();

  async function expectCounting() {
    const row = await page.getByRole('button', { name: 'D0 u1:P1.0' }).boundingBox();
    await page.mouse.move(row.x + 500, row.y + row.height / 2);
    await expect(page.getByRole('region', { name: 'Logic analyzer' })).toContainText(
      /(4\.0\d|3\.9\d)\d kHz/,
    );
  }
  await expectCounting();
  const place = await bench.spot('gen1');

  await app.stop();
  const folder = join(app.host.dataFolder, 'projects');
  expect(readdirSync(folder)).toEqual(['Dimmer.bench430']);
  expect(readFileSync(join(folder, 'Dimmer.bench430'), 'latin1')).toMatch(/^SQLite format 3/);
  await app.start();

  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectCounting();
  expect(await bench.spot('gen1')).toEqual(place);
  await bench.click('scope');
  await bench.click('u1');
  await expect(bench.side).toContainText('u1 has the image edge counter.hex');
  await expect(page.getByLabel('CH1 Frequency', { exact: true })).toHaveText(
    /^(1\.00\d kHz|99\d\.\d Hz)$/,
  );
});
