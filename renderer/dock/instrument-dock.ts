/** Keeps a docking panel for each instrument on the bench, and their layout in the project. */

import {
  createDockview,
  type DockviewApi,
  type IContentRenderer,
  type ITabRenderer,
  type SerializedDockview,
} from 'dockview';
import { mount, unmount } from 'svelte';
import type { Editor } from '../editing/editor.svelte.ts';
import { declarationOf } from '../editing/ends.ts';
import { PANELS } from '../panels/panels.ts';
import type { Session } from '../session/session.svelte.ts';
import { panelLink } from './panel-link.ts';
import PanelHost from './PanelHost.svelte';

/** A new panel goes beside the others only if each then has this much room. */
const ROOMY_WIDTH = 900;

export class InstrumentDock {
  readonly #api: DockviewApi;
  readonly #session: Session;
  readonly #editor: Editor;
  #isDisposed = false;

  constructor(element: HTMLElement, session: Session, editor: Editor) {
    this.#session = session;
    this.#editor = editor;
    this.#api = createDockview(element, {
      theme: { name: 'bench', className: 'dockview-theme-bench' },
      disableFloatingGroups: true,
      defaultTabComponent: 'instrument',
      createComponent: ({ id }) => this.#content(id),
      createTabComponent: ({ id }) => this.#tab(id),
    });
    this.#api.layout(element.clientWidth, element.clientHeight);
    const isRestored = this.#restore(editor.layout.dock);
    this.update();
    if (!isRestored) this.#api.panels[0]?.api.setActive();
    this.#api.onDidLayoutChange(() => this.#save());
  }

  /** Follows the bench's instruments. */
  update(): void {
    const api = this.#api;
    // In the order of the panels, so that a new project shows its oscilloscope first.
    const parts = Object.keys(PANELS).flatMap((type) =>
      this.#editor.description.parts.filter((part) => part.type === type),
    );
    for (const panel of api.panels) {
      if (!parts.some(({ id, type }) => id === panel.id && type === panel.api.component))
        api.removePanel(panel);
    }
    for (const { id, type } of parts.filter((part) => !api.getPanel(part.id))) {
      const hasRoom = api.groups.length > 0 && api.width / (api.groups.length + 1) >= ROOMY_WIDTH;
      api.addPanel({
        id,
        component: type,
        title: id,
        ...(hasRoom && { position: { direction: 'right' } }),
      });
    }
  }

  show(id: string): void {
    this.#api.getPanel(id)?.api.setActive();
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#api.dispose();
  }

  /** Only the grid is taken, so that a received project cannot ask for windows of its own. */
  #restore(saved: unknown): boolean {
    if (!saved) return false;
    try {
      const { grid, panels, activeGroup } = saved as SerializedDockview;
      this.#api.fromJSON({ grid, panels, activeGroup });
      return true;
    } catch {
      // A damaged layout costs only itself: `update` lays the panels out anew.
      this.#api.clear();
      return false;
    }
  }

  #save(): void {
    if (this.#isDisposed) return;
    const text = JSON.stringify(this.#api.toJSON());
    if (text !== JSON.stringify(this.#editor.layout.dock))
      this.#editor.arrange({ dock: JSON.parse(text) });
  }

  #content(id: string): IContentRenderer {
    const element = Object.assign(document.createElement('div'), { className: 'instrument-panel' });
    const [session, editor] = [this.#session, this.#editor];
    let host: object | undefined;
    return {
      element,
      init({ api }) {
        const link = panelLink(session, editor, id, () => api.isVisible);
        api.onDidVisibilityChange(link.refresh);
        host = mount(PanelHost, { target: element, props: { editor, id, link } });
      },
      dispose: () => host && void unmount(host),
    };
  }

  /** A tab has no button to close it: a panel goes when its instrument leaves the bench. */
  #tab(id: string): ITabRenderer {
    const element = Object.assign(document.createElement('div'), { className: 'instrument-tab' });
    return {
      element,
      init: ({ api }) => {
        const { title } = declarationOf(this.#editor.catalog, { type: api.component });
        element.replaceChildren(
          `${title} `,
          Object.assign(document.createElement('small'), { textContent: id }),
        );
      },
    };
  }
}
