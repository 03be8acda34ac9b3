/** Small pictures of benches. They are drawn from the description, so none is ever out of date. */

import type { Description } from '../../projects/description/description.ts';
import { grow } from '../canvas/geometry.ts';
import { toSvg } from '../canvas/paint/svg.ts';
import { layOut } from '../canvas/layout/auto-layout.ts';
import { stillFigures } from '../canvas/schematic/figures.ts';
import type { Look } from '../canvas/schematic/laid-part.ts';
import { schematicOf } from '../canvas/schematic/schematic.ts';
import type { ThemeName } from '../theme/theme.svelte.ts';

const MARGIN = 24;

export class Thumbnails {
  readonly #look: Look;
  readonly #theme: ThemeName;
  readonly #drawn = new Map<string, Promise<string>>();
  #last: Promise<unknown> = Promise.resolve();

  constructor(look: Look, theme: ThemeName) {
    this.#look = { ...look, openGroups: {} };
    this.#theme = theme;
  }

  /** An address for an `img`. They are drawn one at a time, so that typing is not held up. */
  of(description: Description): Promise<string> {
    const key = JSON.stringify({ ...description, title: '' });
    let picture = this.#drawn.get(key);
    if (!picture) {
      const pause = () => new Promise((resume) => setTimeout(resume));
      picture = this.#last.then(pause, pause).then(() => this.#draw(description));
      this.#drawn.set(key, picture);
      this.#last = picture;
    }
    return picture;
  }

  #draw(description: Description): string {
    const schematic = schematicOf(layOut(description, this.#look), this.#look);
    const svg = toSvg(stillFigures(schematic), grow(schematic.bounds, MARGIN), this.#theme, '');
    return `data:image/svg+xml,${encodeURIComponent(svg.toWellFormed())}`;
  }
}
