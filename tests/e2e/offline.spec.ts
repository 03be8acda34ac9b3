/** The app makes no network request. The only other server here is the test's own, on loopback. */

import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from './support/fixture.ts';

/** Has the host write a line for every connection that it opens. */
const REPORT_CONNECTIONS = `--import=data:text/javascript,${encodeURIComponent(`
  import { subscribe } from "node:diagnostics_channel";
  subscribe("net.client.socket", () => console.error("connection"));
  console.error("watching");`)}`;

test('the page asks only its host, the host asks nobody, and the policy allows no more', async ({
  page,
  context,
  app,
}) => {
  let connections = 0;
  const other = createServer((socket) => {
    connections++;
    socket.destroy();
  });
  await once(other.unref().listen(0, '127.0.0.1'), 'listening');
  const elsewhere = `http://127.0.0.1:${other.address().port}/`;

  const files = {
    'bench.json': JSON.stringify({
      exercise: { handout: 'handout.md' },
      parts: [
        { id: 'u1', type: 'msp430', firmware: 'main.c' },
        { id: 'scope', type: 'oscilloscope' },
        { id: 'term', type: 'terminal' },
      ],
      checks: [{ measure: 'mean', of: 'VCC', to: '1ms', atLeast: 3 }],
    }),
    'main.c': 'int main(void) { for (;;); }',
    'handout.md': `# Far away\n\n![a](${elsewhere}a.png) <img src="${elsewhere}b.png"> [c](${elsewhere})`,
  };
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(app.host.dataFolder, name), text);
  }
  await app.stop();
  const asked = [];
  context.on('request', (request) => asked.push(request.url()));
  page.on('websocket', (socket) => asked.push(socket.url()));
  app.host.env.NODE_OPTIONS = REPORT_CONNECTIONS;
  await app.start(join(app.host.dataFolder, 'bench.json'));

  await expect(page.getByRole('heading', { name: 'Far away' })).toBeVisible();
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  await expect(page.getByRole('status', { name: 'Result of the check' })).toContainText(/\bmet\b/);
  for (const tab of await page.getByRole('tab').all()) await tab.dispatchEvent('click');
  await page.keyboard.press('Control+p');
  await expect(page.getByRole('dialog', { name: 'Projects' })).toBeVisible();

  const hosts = asked.filter((url) => !/^(data|blob):/.test(url)).map((url) => new URL(url).host);
  expect([...new Set(hosts)]).toEqual([new URL(app.host.address).host]);
  expect([...new Set(app.host.log.match(/^(watching|connection)$/gm))]).toEqual(['watching']);
  // A request that the policy had to stop would be here.
  expect(app.errors).toEqual([]);

  const refused = await page.evaluate(async (url) => {
    const directives = [];
    const bothRefused = new Promise((resolve) => {
      document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
        if (directives.push(effectiveDirective) === 2) resolve(directives.sort());
      });
    });
    new Image().src = url;
    await fetch(url).catch(() => undefined);
    return bothRefused;
  }, elsewhere);
  expect([refused, connections]).toEqual([['connect-src', 'img-src'], 0]);
  await app.stop();
  app.errors.length = 0;
  other.close();
});
