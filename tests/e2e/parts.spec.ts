import { BenchPage } from './support/bench-page.ts';
import { expect, test } from './support/fixture.ts';

/** Each pin that a part pulls low has a resistor to VCC. */
const PULLED_UP = ['keys:C3', 'dip:a2', 'enc:SW', 'ntc:a'];

const description = {
  title: 'Parts',
  parts: [
    { id: 'keys', type: 'keypad', at: [-8, -10] },
    { id: 'dip', type: 'dip-switch', switches: 2, at: [10, -10] },
    { id: 'enc', type: 'rotary-encoder', at: [10, -4] },
    { id: 'ntc', type: 'thermistor', at: [10, 5] },
    { id: 'sw', type: 'switch', at: [-10, 5] },
    { id: 'bz', type: 'buzzer', kind: 'active', frequency: 880, at: [-3, 5] },
    ...PULLED_UP.map((_, index) => ({
      id: `r${index}`,
      type: 'resistor',
      ohms: '10k',
      at: [-10 + 8 * index, 24],
    })),
  ],
  nets: PULLED_UP.map((_, index) => `N${index}`),
  wires: [
    ...PULLED_UP.flatMap((end, index) => [
      [end, `N${index}`],
      [`r${index}:a`, `N${index}`],
      [`r${index}:b`, 'VCC'],
    ]),
    ...['keys:R2', 'dip:b2', 'ntc:b'].map((end) => [end, 'GND']),
    ['sw:a', 'VCC'],
    ['sw:b', 'bz:plus'],
  ],
  // At this view a grid step is 20 pixels.
  layout: { view: { x: 0, y: 0, zoom: 1 } },
};

/** Keeps the oscillators that are playing where the test can see them. */
function listen() {
  const playing = new Set();
  Object.assign(window, { pitches: () => [...playing].map(({ frequency }) => frequency.value) });
  window.OscillatorNode = class extends OscillatorNode {
    start() {
      super.start();
      playing.add(this);
    }
    stop(when) {
      super.stop(when);
      playing.delete(this);
    }
  };
}

test('keys, switches and dials are worked with the mouse, and a buzzer sounds', async ({
  page,
}) => {
  const bench = new BenchPage(page);
  await bench.open(description);
  await bench.openTab('Settings');
  await page.evaluate(listen);
  const pitches = () => page.evaluate('pitches()');
  const expectVolts = async (end, volts) => {
    await bench.hover(end);
    await expect(page.getByRole('tooltip')).toContainText(volts);
  };
  const field = (name) => bench.side.getByRole('textbox', { name, exact: true });
  const scroll = async (spot, notches) => {
    await bench.hover(spot);
    for (let notch = 0; notch < Math.abs(notches); notch++)
      await page.mouse.wheel(0, -100 * Math.sign(notches));
  };

  await bench.hover(await bench.beside('keys', 34, -20));
  await page.mouse.down();
  await expect(field('Keys held')).toHaveValue('6');
  await page.mouse.up();
  await expect(field('Keys held')).toHaveValue('');
  await bench.fill('Keys held', '6');
  await expectVolts('keys:C3', '0.000 V');

  await expectVolts('dip:a2', '3.300 V');
  await bench.click(await bench.beside('dip:a2', 66, 0));
  await expect(field('Value')).toHaveValue('2');
  await expectVolts('dip:a2', '0.000 V');

  await bench.hover(await bench.beside('enc:SW', 94, 25));
  await page.mouse.down();
  await expect(bench.side.getByRole('checkbox', { name: 'Pressed' })).toBeChecked();
  await page.mouse.up();
  await scroll(await bench.beside('enc:B', 94, 0), -3);
  await expect(field('Position')).toHaveValue(/^[-−]3$/);

  // At 30 °C the thermistor has 8037 Ω, under the 10 kΩ to VCC.
  await scroll(await bench.beside('ntc:a', 32, 37), 5);
  await expectVolts('ntc:a', '1.470 V');

  expect(await pitches()).toEqual([]);
  await bench.click('sw');
  await expect.poll(pitches).toEqual([880]);
  await bench.click(await bench.beside('bz:plus', 40, 0));
  await expect.poll(pitches).toEqual([]);
  await page.keyboard.press('Control+z');
  await expect.poll(pitches).toEqual([880]);
  await page.keyboard.press('F8');
  await expect.poll(pitches).toEqual([]);
});

test('a switch that an action has thrown shows so, and a click throws it back', async ({
  page,
}) => {
  const bench = new BenchPage(page);
  await bench.open({
    title: 'Action',
    parts: [
      { id: 'sw', type: 'switch' },
      { id: 'r1', type: 'resistor' },
    ],
    wires: [
      ['sw:a', 'VCC'],
      ['sw:b', 'r1:a'],
      ['r1:b', 'GND'],
    ],
    actions: [{ at: '1ms', set: 'sw.on', to: true }],
  });
  await bench.openTab('Circuit');
  await expect(bench.side).toContainText(/sw:b – r1:a\s*3\.300 V/);
  await bench.click('sw');
  await expect(bench.side).toContainText(/sw:b – r1:a\s*0\.000 V/);
});
