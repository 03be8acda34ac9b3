import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { imageSetting, sourceOf } from '../support/samples.ts';
import { BenchPage } from './support/bench-page.ts';
import { CodePage } from './support/code-page.ts';
import { expect, test } from './support/fixture.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** A resistor is on P1.0, so the Circuit tab shows that pin's voltage. */
const benchWith = (firmware, more = {}) => ({
  title: 'Lab',
  parts: [
    { id: 'u1', type: 'msp430', firmware, ...more },
    { id: 'r1', type: 'resistor', ohms: '1M' },
  ],
  wires: [
    ['u1:P1.0', 'r1:a'],
    ['r1:b', 'GND'],
  ],
});

async function expectOnTab(bench, tab, text) {
  await bench.openTab(tab);
  await expect(bench.side).toContainText(text);
  await bench.openTab('Code');
}

async function expectR5(bench, text) {
  await bench.openTab('Debug');
  await button(bench.page, 'CPU').click();
  await expect(bench.side.getByLabel('R5', { exact: true })).toHaveText(text);
  await bench.openTab('Code');
}

test('a typed program reaches the pin on Run, and not before', async ({ page, app }) => {
  const [bench, code] = [new BenchPage(page), new CodePage(page)];
  await expect(code.source).toContainText('Dimmer: a knob sets');
  await bench.open(benchWith([]));
  await page.getByRole('button', { name: 'Write in assembly' }).click();
  await expect(code.state).toHaveText('The chip runs this code');

  await code.paste(sourceOf(' bis.b #BIT0, &P1DIR\n bic.b #BIT0, &P1OUT'));
  await code.source.press('Control+Enter');
  await expectOnTab(bench, 'Circuit', /u1:P1.0 – r1:a\s*0(\.0+)? V/);

  // A space, an R and a slash are shortcuts on the bench.
  await code.source.getByText('bic.b').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nbis.b #1, &P1OUT ; R / f');
  await expect(code.state).toHaveText('The chip runs older code');
  await button(page, 'Pause').click();
  await button(page, 'Run').click();
  await expect(code.state).toHaveText('The chip runs this code');
  await expectOnTab(bench, 'Circuit', /u1:P1.0 – r1:a\s*3\.300 V/);

  await code.source.press('Control+z');
  await expect(code.source).not.toContainText('; R / f');
  await code.source.press('Control+y');
  await expect(code.state).toHaveText('The chip runs this code');
  await app.restart();
  await expect(code.source).toContainText('bis.b #1, &P1OUT ; R / f');
});

test('an error is marked in place, and names are completed', async ({ page }) => {
  const code = new CodePage(page);
  await button(page, 'Pause').click();
  await code.paste(sourceOf(' mvo #5, R5'));
  await expect(code.source.locator('.cm-lintRange-error')).toHaveText('mvo');
  await expect(code.messages).toHaveText([/Did you mean 'mov'\?\s*dimmer.s43:5/]);
  await button(page, 'Build and run').click();
  await expect(code.cursorLine).toHaveText(' mvo #5, R5');

  await page.keyboard.press('Shift+End');
  await page.keyboard.type('go: ret\nmov #TASSEL_');
  await expect(page.getByRole('option', { name: /^TASSEL/ })).toHaveCount(4);
  await page.getByRole('option', { name: /TASSEL_2.*SMCLK/ }).click();
  await page.keyboard.type(', &TACTL');
  await expect(code.cursorLine).toHaveJSProperty('textContent', '        mov #TASSEL_2, &TACTL');
  await expect(code.messages).toHaveCount(0);
});

test('two files give help, definitions, a listing and images to export', async ({ page }) => {
  const code = new CodePage(page);
  await button(page, 'Pause').click();
  await code.paste(sourceOf(' call #blink\n mov #TASSEL_2, &TACTL\n EXTERN blink'));
  await expect(code.messages).toHaveText([/blink/]);
  await button(page, 'New file').click();
  await page.keyboard.type('lib.s43\n');
  await expect(code.source).toBeFocused();
  await code.paste(' PUBLIC blink\n ORG 0x5000\nblink: ret\n');
  await expect(code.messages).toHaveCount(0);
  await button(page, 'dimmer.s43').click();
  await expect(await code.helpOn('TACTL')).toContainText(/0x0160.*TASSEL/s);
  await code.source.getByText('call', { exact: true }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('F12');
  await expect(code.cursorLine).toHaveText('blink: ret');
  await expect(await code.helpOn('ret')).toContainText('Here: 3 cycles, 4130 at 0x5000');

  // The instructions take 4, 6, 4, 6, 2 and 2 bytes, and the vector 2.
  await expect(page.getByRole('group', { name: 'Flash' })).toContainText('26 of');
  await button(page, 'Listing').click();
  await expect(page.getByRole('row', { name: '400A 12B0 5000 5 call #blink' })).toBeVisible();
  const { name, bytes } = await code.exported('TI-TXT');
  expect([name, String(bytes)]).toEqual(['dimmer.txt', expect.stringMatching(/@5000\s+30 41/)]);
  expect(String((await code.exported('Intel HEX')).bytes)).toContain(':0250000030413D');
  expect((await code.exported('ELF')).bytes.toString('latin1', 0, 4)).toBe('\x7fELF');
});

test('a file is renamed, left out and deleted, and undo brings it back', async ({ page }) => {
  const code = new CodePage(page);
  const menu = 'Rename, delete or leave out';
  await button(page, 'Pause').click();
  await code.choose(menu, 'Rename');
  await new BenchPage(page).fill('File name', 'pwm.asm');
  await code.paste(sourceOf(' nop ; mine'));
  await code.choose(menu, 'Leave out of the build');
  await page.getByRole('button', { name: 'Build pwm.asm' }).click();
  await code.choose(menu, 'Delete');
  await expect(page.getByRole('heading', { name: 'u1 has no program yet' })).toBeVisible();
  await button(page, 'Undo').click();
  await expect(code.source).toContainText('; mine');
});

test('a GBK file shows its script, and editing keeps the bytes of its strings', async ({
  page,
}) => {
  const [bench, code] = [new BenchPage(page), new CodePage(page)];
  const text = sourceOf(' br #done\n ORG 0x5000\n DB "\xd6\xd0\xce\xc4"\n EVEN').replaceAll(
    '\n',
    '\r\n',
  );
  await button(page, 'Pause').click();
  await button(page, 'dimmer.s43').click();
  await bench.drop({ 'gbk.s43': Buffer.from(text, 'latin1') });
  await expect(code.source).toContainText('"中文"');
  await code.source.press('Control+Home');
  await page.keyboard.insertText('; 你好 ß\n');
  await expect(bench.side.getByRole('alert')).toContainText('ß cannot be saved in GBK');
  expect(String((await code.exported('TI-TXT')).bytes)).toMatch(/@5000\s+D6 D0 CE C4/);
});

test('a link reloads its image, and a received copy asks first', async ({ page, app }) => {
  const [bench, code] = [new BenchPage(page), new CodePage(page)];
  const path = join(app.host.dataFolder, 'out.txt');
  const status = page.getByRole('region', { name: 'Link' });
  writeFileSync(path, imageSetting(7));
  await code.choose('Export, link and options', 'Link to an image');
  await bench.fill('Path of the image', path);
  await expect(page.getByRole('heading', { name: 'u1 has the image out.txt' })).toBeVisible();
  writeFileSync(path, imageSetting(9));
  await expectR5(bench, '0x0009');

  await bench.open(benchWith('copy.txt', { link: path }), { 'copy.txt': imageSetting(3) });
  await expect(status).toContainText(`asks to read ${path}`);
  await expectR5(bench, '0x0003');
  await button(page, 'Follow the link').click();
  await expect(status).toContainText('Linked to');
  await expectR5(bench, '0x0009');
});

test('a click selects nothing when the bench stops and scrolls the text under it', async ({
  page,
}) => {
  const code = new CodePage(page);
  const { x, y } = await code.source.getByText('Dimmer: a knob').boundingBox();
  await page.mouse.move(x + 100, y + 8);
  await page.mouse.down();
  await page.keyboard.press('F8');
  await expect(code.source.locator('.at-present')).toBeInViewport();
  await page.mouse.move(x + 101, y + 8);
  await page.mouse.up();
  await page.keyboard.type('!');
  await expect(code.cursorLine).toHaveText(/^; Dimmer.*!.*of an LED\.$/);
});
