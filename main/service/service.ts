/** All that the app does, behind typed calls. It knows no host: a window is just a channel. */

import { createBirpc, type BirpcReturn } from 'birpc';
import { CATALOG } from '../../instruments/catalog.ts';
import { EMPTY_DESCRIPTION } from '../../projects/description/read-description.ts';
import { EXAMPLE_IDS, exampleProject, FIRST_EXAMPLE } from '../../projects/examples/examples.ts';
import { LAB_IDS, labProject } from '../../projects/labs/labs.ts';
import { InputError } from '../../projects/input-error.ts';
import type {
  Bridge,
  Example,
  Greeting,
  OpenProject,
  Outcome,
  RendererCalls,
  SaveState,
  ServiceCalls,
} from '../messages.ts';
import { Checker } from './checker.ts';
import { DataFolder } from './data-folder.ts';
import { firmwareEdit } from './edits.ts';
import { firmwareCalls } from './firmware-calls.ts';
import { ImageLinks, type LinkHost } from './image-links.ts';
import { Library } from './library.ts';
import { blankProject, projectCalls } from './project-calls.ts';
import { Workspace, type Threads } from './workspace.ts';

export interface ServiceOptions extends Threads {
  readonly dataFolder: string;
  /** What to open. With none it is the last project, or the first example. */
  readonly paths?: readonly string[];
  /** Hears every notice, for a host that has a console. */
  readonly log?: (message: string) => void;
  /** Asks the user for an image to link, in a host that has a file dialog. */
  readonly chooseImagePath?: () => Promise<string | undefined>;
}

type Window = BirpcReturn<RendererCalls, ServiceCalls>;

const MOST_WAITING_NOTICES = 20;

const readyMade = (id: string) => (LAB_IDS.includes(id) ? labProject(id) : exampleProject(id));

function exampleNamed(id: string): Example {
  const { description } = readyMade(id);
  return { id, title: description.title, description };
}

export class Service {
  private readonly workspace: Workspace;
  private readonly links: ImageLinks;
  private readonly library: Library;
  private readonly checker: Checker;
  private readonly log: ServiceOptions['log'];
  private readonly chooseImagePath: ServiceOptions['chooseImagePath'];
  /** Those that have been greeted, and so are listening. */
  private readonly windows = new Set<Window>();
  /** Notices that no window has been there to show. */
  private waitingNotices: string[] = [];
  private examples: readonly Example[] | undefined;
  private lastChange: Promise<unknown> = Promise.resolve();
  /** Settles with `lastChange`, or as soon as that may be waiting for a build. */
  private lastQuickChange: Promise<unknown> = Promise.resolve();

  constructor({ dataFolder, paths = [], log, chooseImagePath, ...threads }: ServiceOptions) {
    const folder = new DataFolder(dataFolder);
    this.log = log;
    this.chooseImagePath = chooseImagePath;
    this.library = new Library(folder);
    this.checker = new Checker(threads.startBuilder);
    this.links = new ImageLinks(folder.consent, this.linkHost());
    this.workspace = new Workspace(folder, threads, {
      entered: () => this.links.open(),
      edited: () => this.links.update(),
      notice: (message) => this.notice(message),
      moved: (path) => this.tell((window) => window.moved(path)),
      saveStateChanged: (state) => this.tell((window) => window.saveStateChanged(state)),
    });
    void this.inTurn(() => this.openFirst(paths, folder.lastProject()));
    // There is no bench yet, so frames and commands do wait for this build.
    this.lastQuickChange = this.lastChange;
  }

  /** Settles once the first project is open. */
  async ready(): Promise<void> {
    await this.lastChange;
  }

  /** Serves one window, until the function that this returns is called. */
  connect(channel: Bridge): () => void {
    const window: Window = createBirpc<RendererCalls, ServiceCalls>(
      this.callsFor(() => window),
      {
        post: (message) => channel.post(message),
        on: (listener) => channel.onMessage(listener),
        eventNames: ['opened', 'moved', 'saveStateChanged', 'notice', 'linkChanged'],
      },
    );
    return () => {
      this.windows.delete(window);
      window.$close();
    };
  }

  /** Opens files that the system or a menu handed over. A failure becomes a notice. */
  async open(paths: readonly string[]): Promise<void> {
    const outcome = await this.inTurn(() => this.workspace.openPaths(paths));
    if (outcome.ok) this.announceProject();
    else this.notice(outcome.message);
  }

  /** Saves now, after the edits that have arrived. */
  async save(): Promise<SaveState> {
    await this.lastChange;
    return this.workspace.save();
  }

  /** Saves and stops. */
  async close(): Promise<SaveState> {
    await this.lastChange;
    this.links.stop();
    await this.checker.stop();
    return this.workspace.close();
  }

  private callsFor(caller: () => Window): ServiceCalls {
    const { workspace } = this;
    const create = (make: () => Promise<void>): Promise<Outcome<OpenProject>> =>
      this.inTurn(async () => {
        await make();
        this.announceProject(caller());
        return workspace.project;
      });
    return {
      ...firmwareCalls({
        workspace,
        links: this.links,
        inTurn: (change) => this.inTurn(change),
        aside: (work) => this.aside(work),
        chooseImagePath: this.chooseImagePath,
      }),
      ...projectCalls({
        workspace,
        library: this.library,
        inTurn: (change) => this.inTurn(change),
        aside: (work) => this.aside(work),
        announce: (to) => this.announceProject(to === 'others' ? caller() : undefined),
      }),
      greet: () => this.greet(caller()),
      listExamples: async () => (this.examples ??= [...EXAMPLE_IDS, ...LAB_IDS].map(exampleNamed)),
      edit: (edit, path) =>
        this.inTurn(async () => {
          if (path !== undefined) workspace.checkIsOpen(path);
          await workspace.edit(edit);
          if (edit.description || edit.files || edit.captures) this.announceProject(caller());
          return null;
        }),
      prepareFirmware: (chip, files) =>
        this.aside(() => firmwareEdit(workspace.builder, workspace.project, chip, files)),
      importProject: (files) => create(() => workspace.import(files)),
      newProject: (id) =>
        create(() => workspace.create(id === null ? blankProject() : readyMade(id))),
      exportProject: (options) => this.inTurn(() => workspace.export(options?.withoutHistory)),
      runChecks: () => this.aside(() => this.checker.run(workspace.project)),
      stopChecks: () => this.lastChange.then(() => this.checker.stop()),
      // These wait for the edits before them, so that a frame shows what was just done.
      command: (command) => this.lastQuickChange.then(() => workspace.bench.command(command)),
      frame: (queries) => this.lastQuickChange.then(() => workspace.bench.frame(queries)),
    };
  }

  private linkHost(): LinkHost {
    return {
      project: () => this.workspace.project,
      notice: (message) => this.notice(message),
      statesChanged: () => this.tell((window) => window.linkChanged(null)),
      replaceCopy: async (change) => {
        const outcome = await this.inTurn(async () => {
          const copy = change();
          if (!copy) return;
          await this.workspace.edit({ files: { [copy.name]: copy.bytes } });
          this.tell((window) => window.linkChanged(copy));
        });
        if (!outcome.ok) throw new InputError(outcome.message);
      },
    };
  }

  private async greet(window: Window): Promise<Greeting> {
    await this.lastChange;
    const { project, saveState } = this.workspace;
    const notices = this.waitingNotices;
    this.waitingNotices = [];
    if (!window.$closed) this.windows.add(window);
    if (saveState.kind === 'failed') this.tell((each) => each.saveStateChanged(saveState));
    return {
      catalog: CATALOG.map(({ declaration }) => declaration),
      project,
      notices,
      hasFileDialog: this.chooseImagePath !== undefined,
    };
  }

  /** The app always starts: what does not open is named and left alone, and the next is tried. */
  private async openFirst(paths: readonly string[], last: string | undefined): Promise<void> {
    const { workspace } = this;
    const attempts = [
      ...(paths.length > 0 ? [() => workspace.openPaths(paths)] : []),
      ...(last === undefined ? [] : [() => workspace.openFile(last)]),
      () => workspace.create(exampleProject(FIRST_EXAMPLE)),
      () => workspace.create({ description: EMPTY_DESCRIPTION, files: {}, layout: {} }),
    ];
    for (const attempt of attempts) {
      try {
        return await attempt();
      } catch (error) {
        this.notice(`${this.explain(error)}\nNothing was changed, and another project is open.`);
      }
    }
  }

  /** Changes run one at a time, in the order of their arrival. */
  private inTurn<Value>(change: () => Value | Promise<Value>): Promise<Outcome<Value>> {
    const outcome = this.aside(change);
    this.lastChange = outcome;
    this.lastQuickChange = Promise.race([outcome, this.workspace.builder.whenBusy]);
    return outcome;
  }

  /** Runs after the changes that have arrived, and holds up none that follow. */
  private aside<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
    return this.lastChange.then(work).then(
      (value): Outcome<Value> => ({ ok: true, value }),
      (error: unknown): Outcome<Value> => ({ ok: false, message: this.explain(error) }),
    );
  }

  private explain(error: unknown): string {
    if (error instanceof InputError) return error.message;
    this.log?.((error as Error).stack ?? String(error));
    return `Bench430 met a fault of its own: ${(error as Error).message}`;
  }

  private notice(message: string): void {
    this.log?.(message);
    if (this.windows.size > 0) this.tell((window) => window.notice(message));
    else this.waitingNotices = [...this.waitingNotices, message].slice(-MOST_WAITING_NOTICES);
  }

  private announceProject(except?: Window): void {
    this.tell((window) => window !== except && window.opened(this.workspace.project));
  }

  private tell(send: (window: Window) => unknown): void {
    // A window that has just gone needs no telling.
    for (const window of this.windows) Promise.resolve(send(window)).catch(() => undefined);
  }
}
