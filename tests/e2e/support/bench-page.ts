import { expect, type Locator, type Page } from '@playwright/test';

interface Spot {
  readonly x: number;
  readonly y: number;
}

/** Works the window as a person does. A place is a part's id, a terminal, a junction or a spot. */
export class BenchPage {
  readonly page: Page;
  readonly canvas: Locator;
  readonly side: Locator;
  /** The errors that are shown over the bench. */
  readonly alerts: Locator;

  constructor(page: Page) {
    this.page = page;
    this.canvas = page.getByRole('main').locator('canvas');
    this.alerts = page.getByRole('main').getByRole('alert');
    this.side = page.getByRole('complementary', { name: 'Side' });
  }

  /** Where a place is in the window, once the canvas is drawn and shows it. */
  async spot(place: string | Spot): Promise<Spot> {
    if (typeof place !== 'string') return place;
    await expect(this.canvas).toHaveAttribute('aria-busy', 'false');
    // The view follows a change of the layout in the next frame.
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const spot = await this.canvas.evaluate(
      (canvas: HTMLElement & { locate(name: string): Spot | undefined }, name) => {
        const { left, top } = canvas.getBoundingClientRect();
        const found = canvas.locate(name);
        return found && { x: left + found.x, y: top + found.y };
      },
      place,
    );
    if (!spot) throw new Error(`The canvas does not show ${place}`);
    return spot;
  }

  async beside(place: string, dx: number, dy: number): Promise<Spot> {
    const { x, y } = await this.spot(place);
    return { x: x + dx, y: y + dy };
  }

  async hover(place: string | Spot): Promise<void> {
    const { x, y } = await this.spot(place);
    await this.page.mouse.move(x, y, { steps: 2 });
  }

  async click(place: string | Spot, button: 'left' | 'right' = 'left'): Promise<void> {
    const { x, y } = await this.spot(place);
    await this.page.mouse.click(x, y, { button });
  }

  async drag(from: string | Spot, to: string | Spot): Promise<void> {
    await this.hover(from);
    await this.page.mouse.down();
    await this.hover(to);
    await this.page.mouse.up();
  }

  /** Drags a part out of the palette. */
  async place(title: string, at: string | Spot): Promise<void> {
    await this.page
      .getByRole('navigation')
      .getByRole('button', { name: title, exact: true })
      .hover();
    await this.page.mouse.down();
    await this.hover(at);
    await this.page.mouse.up();
  }

  /** Right-clicks a place, and chooses a channel of an instrument or a rail under `Tie to`. */
  async probe(place: string | Spot, row: string, channel: string): Promise<void> {
    await this.click(place, 'right');
    await this.page
      .getByRole('group', { name: row })
      .getByRole('menuitemcheckbox', { name: channel, exact: true })
      .click();
  }

  async chooseFromProjectMenu(item: string): Promise<void> {
    await this.page.getByRole('button', { name: 'Project menu' }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async openTab(name: string): Promise<void> {
    await this.side.getByRole('tab', { name }).click();
  }

  async fill(label: string, text: string): Promise<void> {
    const field = this.page.getByRole('textbox', { name: label, exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  /** The rows of the Circuit tab's table, such as `u1:P1.2 – r1:a`. */
  get connections(): Locator {
    return this.side.getByRole('table', { name: 'Connections' }).getByRole('rowheader');
  }

  /** Drops files on the window. A browser lets no test drag them in from the desktop. */
  async drop(files: Record<string, Uint8Array | string>): Promise<void> {
    const listed = Object.entries(files).map(
      ([name, contents]) => [name, [...Buffer.from(contents)]] as const,
    );
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries)
        transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    }, listed);
    await this.canvas.dispatchEvent('dragover', { dataTransfer });
    await this.canvas.dispatchEvent('drop', { dataTransfer });
  }

  /** Opens a bench description by dropping it, and waits for it to show. */
  async open(
    description: { title: string; [field: string]: unknown },
    files: Record<string, string> = {},
  ): Promise<void> {
    await this.drop({ 'bench.json': JSON.stringify(description), ...files });
    await expect(this.page.getByRole('banner').getByRole('heading')).toHaveText(description.title);
  }
}
