/** Every screen in both themes, under all of axe-core's rules. */

import AxeBuilder from '@axe-core/playwright';
import { BenchPage } from './support/bench-page.ts';
import { CodePage } from './support/code-page.ts';
import { expect, test } from './support/fixture.ts';

const SOURCE = `#include <msp430.h>
const char *word = "text";
int main(void)
{
    P1DIR = 0xff; // The watchdog runs, so there is a problem to list.
    for (int count = 0;; count++) P1OUT = count;
}
`;
const BENCH = {
  title: 'Everything',
  exercise: { handout: 'handout.md' },
  parts: [
    { id: 'u1', type: 'msp430', firmware: 'main.c' },
    { id: 'scope', type: 'oscilloscope', ch2Name: 'Named' },
    { id: 'logic', type: 'logic-analyzer', decoder1Protocol: 'uart', decoder1Data: 'd0' },
    { id: 'gen', type: 'function-generator' },
    { id: 'pattern', type: 'pattern-generator' },
    { id: 'bode', type: 'network-analyzer' },
    { id: 'meter', type: 'multimeter' },
    { id: 'supply', type: 'dc-supply' },
    { id: 'term', type: 'terminal' },
  ],
  wires: [
    ['scope:ch1', 'gen:out'],
    ['scope:ch2', 'u1:P1.7'],
    ['logic:d0', 'u1:P1.7'],
    ['meter:volts', 'gen:out'],
  ],
  actions: [{ at: '10ms', set: 'gen.frequency', to: 500 }],
  checks: [
    { name: 'Met', measure: 'mean', of: 'gen:out', to: '10ms', atLeast: 1 },
    { name: 'Not met', measure: 'mean', of: 'gen:out', to: '10ms', atMost: 1 },
  ],
};
const HANDOUT = '# Title\n\nSome `code`.\n\n' + 'A line.\n\n'.repeat(40);

/** Calls `look` at each screen, with a selector for what is new on it, and any way to show it anew. */
async function tour(page, look) {
  const bench = new BenchPage(page);
  const button = (name) => page.getByRole('button', { name, exact: true });
  async function lookAndClose(name, selector) {
    await look(name, selector);
    await page.keyboard.press('Escape');
  }

  await bench.click('gen');
  await bench.openTab('Code');
  const code = new CodePage(page);
  await code.source.press('Control+End');
  await page.keyboard.type('int wrong = TASSEL');
  await expect(code.messages).not.toHaveCount(0);
  await expect(page.getByRole('option', { name: /^TASSEL_2/ })).toBeVisible();
  await lookAndClose('the window', 'html');
  for (const tab of ['Settings', 'Circuit', 'Power', 'Problems']) {
    await bench.openTab(tab);
    await look(tab, '#side');
  }
  await bench.openTab('Exercise');
  for (const view of ['Handout', 'Goals', 'Edit']) {
    await button(view).click();
    await look(view, '#side');
  }
  await button('Handout').click();
  await button('Pin left').click();
  await look('the pinned exercise', '.pinned');
  await bench.openTab('Debug');
  await button('Disassembly').click();
  // Each run of axe-core is costly, so the instruments' panels go along with the debugger's views.
  const panes = await page.getByLabel('Views of the chip').getByRole('button').all();
  const panels = await page.locator('.dv-tab').all();
  expect([panes.length, panels.length]).toEqual([7, 8]);
  for (const [index, panel] of panels.entries()) {
    await panel.click();
    await panes[index]?.click();
    const name = await panel.innerText();
    await look(
      `${name}, view ${index}`,
      `.instrument-panel, #side ${panes[index] ? '.lower section' : ''}`,
    );
    const bar = await page.locator('.instrument-panel > section > header').boundingBox();
    expect(bar.height, `the bar of ${name} is one row`).toBeLessThan(40);
  }
  await panels[0].click();
  await button('Trigger options').click();
  await lookAndClose('a sheet of options', ':popover-open');
  // A menu keeps the colours that it was opened with.
  await look('the menu of a pin', 'dialog[open]', async () => {
    await page.keyboard.press('Escape');
    await bench.click('u1:P1.7', 'right');
  });
  await page.keyboard.press('Escape');
  await button('Project menu').click();
  await lookAndClose('the project menu', 'dialog[open]');
  await page.keyboard.press('?');
  await expect(page.locator('#shortcuts')).toContainText(/Run or pause\s*Space\s*F8/);
  await lookAndClose('the shortcuts', '#shortcuts');
  for (const [key, shows] of [
    ['Control+p', 'Lab 17'],
    ['Control+h', 'Restore this revision'],
    ['Control+j', 'No captures yet'],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator('dialog[open]')).toContainText(shows);
    await lookAndClose(key, 'dialog[open]');
    await expect(page.locator('dialog[open]')).toHaveCount(0);
  }
}

/** Tabs once round the window, and gives the controls that took the focus without a ring. */
async function unringed(page) {
  await page.evaluate(() => {
    Object.assign(window, { stops: new Map() });
    addEventListener('keyup', () => {
      const { activeElement: stop } = document;
      const { outlineStyle, outlineWidth } = getComputedStyle(stop);
      window.stops.set(stop, outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2);
    });
  });
  for (let press = 0; press < 140; press++) await page.keyboard.press('Tab');
  const stops = await page.evaluate(() =>
    [...window.stops].map(([{ tagName, outerHTML }, isRinged]) => ({
      tagName,
      html: outerHTML.slice(0, 120),
      isRinged,
    })),
  );
  expect(stops.length, 'all were reached').toBeLessThan(140);
  expect(stops.map(({ tagName }) => tagName)).toEqual(expect.arrayContaining(['CANVAS', 'SELECT']));
  return stops.filter(({ tagName, isRinged }) => !isRinged && tagName !== 'BODY');
}

test('no screen has a serious finding in either theme, and the focus shows', async ({ page }) => {
  test.slow();
  const bench = new BenchPage(page);
  await bench.open(BENCH, { 'main.c': SOURCE, 'handout.md': HANDOUT });
  await expect(bench.side.getByRole('tab', { name: /Problems \d/ })).toBeVisible();
  await page.keyboard.press('F8');
  await page.keyboard.press('Shift+F7');
  await expect(bench.side).toContainText('1 of 2 goals met');
  await page.keyboard.press('Control+4');
  expect(await unringed(page)).toEqual([]);

  const findings = [];
  const themes = [];
  await tour(page, async (screen, selector, show) => {
    for (let turn = 0; turn < 2; turn++) {
      await show?.();
      const theme = await page.locator('html').getAttribute('data-theme');
      // Loading axe-core takes longer than running it, so the page keeps the first copy.
      const axe = new AxeBuilder({ page, axeSource: themes.length > 0 ? ';' : undefined });
      axe
        .setLegacyMode()
        .include(selector)
        .options({ resultTypes: ['violations'] });
      themes.push(theme);
      for (const { id, impact, nodes } of (await axe.analyze()).violations) {
        if (impact !== 'serious' && impact !== 'critical') continue;
        findings.push(`${screen}, ${theme}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
      }
      // A dialog may lie over the button.
      if (turn === 0) await page.locator('[aria-label$=" theme"]').dispatchEvent('click');
    }
  });
  expect(themes.filter((theme) => theme === 'dark')).toHaveLength(themes.length / 2);
  expect(findings).toEqual([]);
});
