import { BenchPage } from './support/bench-page.ts';
import { expect, test } from './support/fixture.ts';
import { openBench, showPanel } from './support/panels.ts';

const BLINK = `#include <msp430.h>

struct { unsigned count; char name[6]; } flashes = { 0, "red" };

void wait(unsigned rounds)
{
    volatile unsigned i;
    for (i = 0; i < rounds; i++);
}

void flash(unsigned rounds)
{
    P1OUT |= BIT0;
    wait(rounds);
    P1OUT &= ~BIT0;
    flashes.count++;
}

int main(void)
{
    WDTCTL = WDTPW + WDTHOLD;
    P1DIR = BIT0 + BIT1;
    for (;;) {
        flash(100);
        P1OUT ^= BIT1;
        wait(200);
    }
}
`;

const PARTS = [
  { id: 'u1', type: 'msp430', firmware: 'blink.c' },
  { id: 'pot', type: 'potentiometer', position: 0.25 },
  { id: 'scope', type: 'oscilloscope', timePerDivision: '2ms' },
];
const WIRES = [
  ['scope:ch1', 'u1:P1.0'],
  ['pot:high', 'VCC'],
  ['pot:low', 'GND'],
];

async function openDebugger(page, app, source = BLINK, [parts, wires] = [PARTS, WIRES]) {
  await openBench(app, parts, wires, { 'blink.c': source });
  const bench = new BenchPage(page);
  const { side } = bench;
  await bench.openTab('Debug');
  const button = (name) => page.getByRole('button', { name, exact: true });
  const line = (text) => side.locator('.cm-line').filter({ hasText: text });
  return {
    bench,
    side,
    button,
    line,
    named: (label) => side.getByLabel(label, { exact: true }),
    status: side.getByRole('status', { name: 'Debugger' }),
    present: side.locator('.cm-line.at-present'),
    culprit: side.locator('.cm-line.at-culprit'),
    time: page.getByRole('timer', { name: 'Simulated time' }),
    async clickMargin(text) {
      await line(text).scrollIntoViewIfNeeded();
      const { y } = await line(text).boundingBox();
      const { x } = await side.locator('.debug-margin').boundingBox();
      await page.mouse.click(x + 9, y + 9);
    },
    async type(label, text) {
      await side.getByRole('button', { name: label, exact: true }).click();
      await bench.fill(label, text);
    },
  };
}

test('break, inspect, edit, step, and go back', async ({ page, app }) => {
  const { bench, side, button, named, status, present, culprit, clickMargin, type } =
    await openDebugger(page, app);
  await clickMargin('P1OUT |= BIT0');
  await expect(status).toHaveText('Breakpoint at blink.c:13');
  await expect(present).toContainText('P1OUT |= BIT0');
  await expect(named('rounds')).toHaveText('100');
  await button('Unfold flashes').click();
  await expect(named('flashes.name')).toHaveText('"red"');
  await type('flashes.count', '40 + 1');
  await expect(named('flashes.count')).toHaveText('41');

  await button('Peripherals').click();
  await button('Zero the stopwatch').click();
  await page.keyboard.press('F10');
  await expect(present).toContainText('wait(rounds)');
  await expect(named('P1OUT.0')).toHaveAttribute('aria-pressed', 'true');
  await expect(named('P1OUT')).toHaveClass(/debug-changed/);
  // Table 3-16: BIS.B from a generated constant to memory.
  await expect(named('Stopwatch')).toHaveText(/^4 cycles/);

  await page.keyboard.press('F11');
  await button('Stack').click();
  await expect(named('Call stack').getByRole('button')).toHaveText([
    /wait/,
    /flash.*:14/,
    /main.*:24/,
  ]);
  await page.keyboard.press('Shift+F11');
  await expect(present).toContainText('P1OUT &= ~BIT0');
  await button('Step back a line').click();
  await expect(present).toContainText('wait(rounds)');
  await button('Disassembly').click();
  await button('Step back one instruction').click();
  await expect(side.locator('[aria-current=true]')).toContainText('bis.b #1, &P1OUT');
  await button('Source').click();

  await button('Breakpoints').click();
  await bench.fill('Condition of blink.c:13', 'flashes.count == 45');
  await button('Run').click();
  await expect(status).toHaveText('Breakpoint at blink.c:13, where flashes.count == 45');
  await button('Variables').click();
  await button('Unfold flashes').click();
  await button('More for flashes.count').click();
  await page.getByRole('menuitem', { name: 'Go back to its last write' }).click();
  await expect(culprit).toContainText('flashes.count++');

  await app.restart();
  await expect(status).toHaveText('Breakpoint at blink.c:13, where flashes.count == 45');
});

test('an edge on the analyzer leads to the line that made it, lane by lane', async ({
  page,
  app,
}) => {
  const parts = [PARTS[0], { id: 'logic', type: 'logic-analyzer', triggerSource: 'd1' }];
  const wires = [0, 1].map((bit) => [`logic:d${bit}`, `u1:P1.${bit}`]);
  const { button, status, culprit, time } = await openDebugger(page, app, BLINK, [parts, wires]);
  const logic = await showPanel(page, 'Logic analyzer logic');
  await expect(time).not.toHaveText(/^0\.[01]/);
  await button('Pause').click();
  await expect(status).toHaveText('Paused');
  const clickAtTrigger = async (lane) => {
    const { y, height } = await logic.button(lane).boundingBox();
    const [x] = await logic.point(0.5, 0);
    await page.mouse.click(x, y + height / 2);
  };

  await clickAtTrigger('D1 u1:P1.1');
  await expect(status).toHaveText('u1:P1.1 rose: blink.c:25 wrote to P1OUT');
  await expect(culprit).toContainText('P1OUT ^= BIT1');
  // The flash ended a few instructions earlier, which is the same place on this screen.
  await clickAtTrigger('D0 u1:P1.0');
  await expect(status).toHaveText('u1:P1.0 fell: blink.c:15 wrote to P1OUT');
});

test('an edge leads to its line, even on a probe that was put on afterwards', async ({
  page,
  app,
}) => {
  const { button, status, culprit, time } = await openDebugger(page, app);
  const scope = await showPanel(page, 'Oscilloscope scope');
  await expect(time).not.toHaveText(/^0\.[01]/);
  await button('Pause').click();
  await expect(status).toHaveText('Paused');
  await scope.named('CH2 source').selectOption('u1:P1.1');
  await expect(scope.named('CH2 Maximum')).toHaveText(/^3\.3/);

  await page.mouse.click(...(await scope.point(0.5, 0.4)));
  await expect(status).toHaveText('u1:P1.0 rose: blink.c:13 wrote to P1OUT');
  await expect(culprit).toContainText('P1OUT |= BIT0');
  await expect(scope.named('CH2 source')).toHaveValue('u1:P1.1');

  await button('Unfold flashes').click();
  await button('More for flashes.count').click();
  await page.getByRole('menuitemcheckbox', { name: 'CH3' }).click();
  const count = await page.getByLabel('flashes.count', { exact: true }).textContent();
  await expect(scope.named('CH3 Maximum')).toHaveText(count);
});

test('the knobs go back with the time line, and a change starts a new future', async ({
  page,
  app,
}) => {
  const { bench, button, time } = await openDebugger(page, app);
  const line = page.getByRole('slider', { name: 'Time line' });
  const toLatest = page.getByTitle('Go to the latest moment');
  const position = page.getByRole('textbox', { name: 'Position', exact: true });
  await bench.click('pot');
  await bench.openTab('Settings');
  await expect(time).not.toHaveText(/^0\.[0-4]/);
  await bench.fill('Position', '0.75');
  await button('Pause').click();
  await expect(button('Run')).toBeVisible();
  const latest = await time.textContent();

  await line.fill('20');
  await expect(position).toHaveValue(/^(0\.25|25)/);
  await toLatest.click();
  await expect(position).toHaveValue(/^(0\.75|75)/);
  await expect(time).toHaveText(latest);

  await line.fill('20');
  await expect(position).toHaveValue(/^(0\.25|25)/);
  await bench.fill('Position', '0.5');
  await expect(toLatest).toBeHidden();
  await expect(time).not.toHaveText(latest);
});

test('a forgotten watchdog is mended from its message', async ({ page, app }) => {
  const forgetful = BLINK.replace('    WDTCTL = WDTPW + WDTHOLD;\n', '');
  const { bench, side, line, time } = await openDebugger(page, app, forgetful);
  await bench.openTab('Problems');
  const message = await side.getByText(/watchdog ran out/).textContent();
  const [mend] = /WDTCTL = WDTPW . WDTHOLD/.exec(message);

  await bench.openTab('Code');
  await line('P1DIR =').click();
  await page.keyboard.press('End');
  await page.keyboard.insertText(` ${mend};`);
  await page.keyboard.press('Control+Enter');
  await expect(side.getByText('The chip runs this code')).toBeVisible();
  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await bench.openTab('Problems');
  await expect(side.getByText(/watchdog ran out/)).toBeHidden();
  await expect(time).not.toHaveText(/^0\.[0-2]/);
  await expect(side.getByText(/watchdog ran out/)).toBeHidden();
});
