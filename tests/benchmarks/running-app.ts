/** The built app in Chromium, through the browser host, for the suites that measure it. */

import { chromium, expect as hasty } from '@playwright/test';
import { sum } from 'd3';
import { existsSync, readFileSync } from 'node:fs';
import config from '../../playwright.config.ts';
import { Host } from '../e2e/support/host.ts';
import { clientOf } from '../hosts/client.ts';
import { lacks } from '../support/tools.ts';
import { outputOf, printTable } from './timing.ts';

export const WATCH_MS = 4000;
export const MEGABYTE = 2 ** 20;
export const expect = hasty.configure({ timeout: 30_000 });
/** Linux counts a process's time in hundredths of a second. */
const TICKS_PER_SECOND = 100;

/** A project's layout in which the panels of these parts are all in sight. */
export function sideBySide(parts) {
  const data = parts.map(({ id }) => ({
    type: 'leaf',
    size: 1000,
    data: { id, views: [id], activeView: id },
  }));
  const root = { type: 'branch', size: 300, data };
  const grid = { root, width: 1000 * parts.length, height: 300, orientation: 'HORIZONTAL' };
  const panels = parts.map(({ id, type }) => [
    id,
    { id, contentComponent: type, tabComponent: 'instrument' },
  ]);
  return { dock: { grid, panels: Object.fromEntries(panels) } };
}

export function residentBytes(pid) {
  return 1024 * Number(outputOf('ps', '-o', 'rss=', '-p', String(pid)));
}

/** The host, and a page that shows it. `restart` is as the end-to-end tests' helpers want it. */
class App {
  host = new Host();

  constructor(browser, page) {
    Object.assign(this, { browser, page });
  }

  async restart(...files) {
    await this.page.goto('about:blank');
    await this.host.stop();
    await this.host.start(...files);
    await this.page.goto(this.host.address);
  }

  /** A second window's view of the service. */
  async service() {
    return (await clientOf(this.host.address)).calls;
  }

  /** Chromium's, each with its `id`, `type` and `cpuTime`. */
  async processes() {
    this.devtools ??= await this.browser.newBrowserCDPSession();
    return (await this.devtools.send('SystemInfo.getProcessInfo')).processInfo;
  }

  /** The processor time so far, of all the host's threads. NaN but on Linux. */
  hostSeconds() {
    const path = `/proc/${this.host.pid}/stat`;
    const stat = existsSync(path) ? readFileSync(path, 'utf8') : '';
    const [user, system] = stat.split(') ').at(-1).split(' ').slice(11, 13).map(Number);
    return (user + system) / TICKS_PER_SECOND;
  }

  /** The processor time so far, of all of Chromium and of the host. */
  async processorSeconds() {
    return [sum(await this.processes(), ({ cpuTime }) => cpuTime), this.hostSeconds()];
  }

  /** How fast each of the numbers that `read` gives grows, for each second. */
  async ratesOf(read, milliseconds = WATCH_MS) {
    const [before, start] = [await read(), performance.now()];
    await this.page.waitForTimeout(milliseconds);
    const [after, end] = [await read(), performance.now()];
    return after.map((value, at) => (1000 * (value - before[at])) / (end - start));
  }

  /** How many messages the page has had from the host, which are nearly all frames. */
  framesHeard() {
    return this.page.evaluate(() => window.messagesHeard);
  }
}

function countMessages() {
  window.messagesHeard = 0;
  window.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', () => window.messagesHeard++);
    }
  };
}

/** Prints the rows that `measure` gives for an app that has not been started yet. */
export async function measureApp(title, header, measure) {
  if (lacks('chromium')) return;
  const browser = await chromium.launch(config.use.launchOptions);
  const app = new App(browser, await browser.newPage({ viewport: config.use.viewport }));
  try {
    await app.page.addInitScript(countMessages);
    printTable(`${title}, in Chromium ${browser.version()}`, header, await measure(app));
  } finally {
    await browser.close();
    await app.host.dispose();
  }
}
