import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceOf } from '../support/samples.ts';
import { CodePage } from './support/code-page.ts';
import { expect, test } from './support/fixture.ts';
import { showPanel } from './support/panels.ts';

/** 32 of every 128 clocks of the watch crystal: 256 Hz at 25 %. */
const PWM = sourceOf(` bis.b #4, &P1DIR
 bis.b #4, &P1SEL
 mov #127, &TACCR0
 mov #32, &TACCR1
 mov #OUTMOD_7, &TACCTL1
 mov #TASSEL_1+MC_1, &TACTL`);

const WINDOW = { of: 'u1:P1.2', from: '10ms', to: '50ms' };
const LAB = {
  title: 'PWM <lab>',
  exercise: { handout: 'handout.md' },
  parts: [
    { id: 'u1', type: 'msp430', firmware: 'pwm.s43' },
    { id: 'scope', type: 'oscilloscope', timePerDivision: '2ms' },
  ],
  wires: [['scope:ch1', 'u1:P1.2']],
  checks: [
    { name: 'The right pitch', measure: 'frequency', ...WINDOW, expect: 256, within: 1 },
    { name: 'Half the time high', measure: 'duty', ...WINDOW, expect: 0.5, within: 0.01 },
  ],
};
const HANDOUT =
  '# Dim it\n\nSet `TACCR1`. <img src=x onerror=alert(1)> ![far](https://example.com/a.png)';

async function openLab(app, page, lab = LAB) {
  const files = { 'bench.json': JSON.stringify(lab), 'pwm.s43': PWM, 'handout.md': HANDOUT };
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(app.host.dataFolder, name), text);
  }
  await app.restart(join(app.host.dataFolder, 'bench.json'));
  const side = page.getByRole('complementary', { name: 'Side' });
  return {
    side,
    button: (name) => side.getByRole('button', { name, exact: true }),
    status: side.getByRole('status', { name: 'Result of the check' }),
  };
}

test('a student reads the handout, checks, mends the code and exports a report', async ({
  page,
  app,
}) => {
  const { side, button, status } = await openLab(app, page);
  await side.getByRole('heading', { name: 'Dim it' }).waitFor();
  await expect(side.getByRole('article')).toContainText('<img src=x onerror=alert(1)>');
  await expect(side.locator('article img')).toHaveCount(0);

  await button('Check').click();
  await expect(status).toHaveText('1 of 2 goals met');
  const duty = side.getByRole('group', { name: 'Half the time high' });
  await expect(duty).toContainText(/Measured\s*25 %\s*Expected\s*50 % ± 1 %/);
  await expect(duty.getByRole('img', { name: /^Trace of/ })).toBeVisible();

  await side.getByRole('tab', { name: 'Code' }).click();
  await new CodePage(page).paste(PWM.replace('#32', '#64'));
  await side.getByRole('tab', { name: 'Exercise' }).click();
  await expect(status).toContainText('The project has changed since');

  const download = page.waitForEvent('download');
  await button('Report').click();
  const report = readFileSync(await (await download).path(), 'utf8');
  await expect(status).toHaveText('2 of 2 goals met');
  await page.goto('about:blank');
  await page.setContent(report);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('PWM <lab>');
  await expect(page.locator('h2')).toHaveText(['Circuit', 'Code', 'Results']);
  await expect(page.locator('.code')).toContainText('mov #64, &TACCR1');
  await expect(page.locator('.result h3')).toHaveText([/^Pass/, /^Pass/]);
});

test('a pinned exercise stands beside the code, also after a restart', async ({ page, app }) => {
  const { side, button } = await openLab(app, page);
  const pinned = page.getByRole('complementary', { name: 'Pinned exercise' });
  const { source } = new CodePage(page);
  await button('Pin left').press('Enter');
  await expect(pinned.getByRole('button', { name: /^Unpin/ })).toBeFocused();
  await expect(pinned.getByRole('heading', { name: 'Dim it' })).toBeInViewport();
  const { width } = await pinned.boundingBox();
  await pinned.getByRole('slider').press('ArrowRight');

  await source.press('Shift+F7');
  await expect(pinned).toContainText('1 of 2 goals met');
  await expect(source).toBeFocused();

  await app.restart();
  await expect(pinned).toHaveCSS('width', `${width + 20}px`);
  await pinned.getByRole('button', { name: /^Unpin/ }).click();
  await expect(side.getByRole('heading', { name: 'Dim it' })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(pinned).toBeVisible();
  await page.keyboard.press('/');
  await expect(page.getByLabel('Search parts')).toBeFocused();
});

test('an instructor writes an exercise, and makes a check of a reading', async ({ page, app }) => {
  const { side, button, status } = await openLab(app, page, {
    ...LAB,
    checks: [],
    exercise: undefined,
  });
  await side.getByRole('tab', { name: 'Exercise' }).click();
  await button('Edit').click();
  await side.getByLabel('Text of the handout').pressSequentially('# Mine');
  const type = async (label, text) => {
    await side.getByLabel(label, { exact: true }).fill(text);
    await side.getByLabel(label, { exact: true }).press('Enter');
  };

  const scope = await showPanel(page, 'Oscilloscope scope');
  await expect(scope.named('CH1 Frequency')).toHaveText('256.0 Hz');
  await scope.button('Make a check of CH1 Frequency').click();
  await expect(side.getByRole('group', { name: /^Check: frequency/ })).toContainText(
    '256 Hz ± 5.1 Hz',
  );

  await button('Add an action').click();
  await type('to', '3 V');
  await button('Add a check').click();
  await side.getByLabel('Measure', { exact: true }).selectOption('max');
  await type('From', '200ms');
  await button('Check').click();
  await expect(status).toHaveText('1 of 2 goals met');
  await button('Make it the goal').click();
  await expect(side.getByLabel('Expected')).toHaveValue('3 V');

  await app.restart();
  await side.getByRole('heading', { name: 'Mine' }).waitFor();
  await button('Check').click();
  await expect(status).toHaveText('2 of 2 goals met');
});
