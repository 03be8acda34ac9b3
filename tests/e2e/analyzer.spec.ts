import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixture.ts';
import { openBench, showPanel } from './support/panels.ts';

const FIRMWARE = readFileSync(new URL('../instruments/benches/traffic.s43', import.meta.url));
const PARTS = [
  { id: 'u1', type: 'msp430', firmware: 'traffic.s43' },
  { id: 'logic', type: 'logic-analyzer' },
];

test("the analyzer measures and decodes a chip's pins", async ({ page, app }) => {
  await openBench(app, PARTS, [['logic:d0', 'u1:P1.0']], { 'traffic.s43': FIRMWARE });
  const logic = await showPanel(page, 'Logic analyzer logic');
  const { named, button, region } = logic;

  await test.step('a whole port is probed at one stroke', async () => {
    await button('Channels').click();
    await named('Port for D8 to D15').selectOption('u1:P4');
    await page.keyboard.press('Escape');
    await expect(button('D15 u1:P4.7')).toBeVisible();
  });

  await test.step('a pulse under the pointer lasts 16 periods of the timer', async () => {
    await button('Single').click();
    await expect(named('Capture')).toHaveText('Stopped');
    const lane = await button('D12 u1:P4.4').boundingBox();
    const [x] = await logic.point(0.4, 0);
    await page.mouse.move(x, lane.y + lane.height / 2);
    // 16 times 833 cycles at 8 MHz, give or take a round of the loop that polls the timer.
    await expect(named('Width')).toHaveText(/^1\.66[567] ms$/);
  });

  await test.step('markers snap to its edges', async () => {
    await button('Markers').click();
    await expect(named('Δt')).toHaveText('2.000 ms');
    const lane = await button('D0 u1:P1.0').boundingBox();
    // The trigger is a rising edge of this lane, in the middle of the screen.
    const [x] = await logic.point(0.503, 0);
    await button('Move time cursor A').hover();
    await page.mouse.down();
    await page.mouse.move(x, lane.y + lane.height / 2);
    // The pulse of this lane has been found, which is shorter than the last one pointed at.
    await expect(named('Width')).toHaveText(/^(?!1\.66)\d/);
    await page.mouse.up();
    await expect(named('A')).toHaveText('0.000 s');
  });

  await test.step('the UART is decoded, and a row of the table leads to its byte', async () => {
    await button('Add a decoder').click();
    await button('UART').click();
    await page.keyboard.press('Escape');
    await named('Search decoded').fill('0x69');
    await expect(named('Decoded').getByText("'H' 0x48")).toHaveCount(0);
    await named('Decoded').getByText("'i' 0x69").last().click();
    await expect(button('Back to the trigger')).toBeEnabled();
    await expect(region.locator('svg').getByText("'i' 0x69").first()).toBeVisible();
  });

  await test.step('the keyboard zooms', async () => {
    await logic.screen.press('ArrowDown');
    await expect(named('Time per division')).toHaveValue('0.0007');
  });

  await test.step('a wrong baud rate shows errors', async () => {
    await button('UART').click();
    await logic.type('Baud rate', '11k');
    await page.keyboard.press('Escape');
    await named('Search decoded').fill('error');
    await expect(
      named('Decoded')
        .getByText(/Framing error/)
        .first(),
    ).toBeAttached();
  });

  const vcd = String(await logic.export('VCD'));
  expect(vcd.match(/\$var/g)).toHaveLength(9);
  expect(vcd).toMatch(/D0_u1:P1\.0[^]*\n#7000000\n$/);
  expect(String(await logic.export('SVG'))).toContain('Logic analyzer logic');
});
