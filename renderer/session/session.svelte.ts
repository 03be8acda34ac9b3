/** The window's side of the service: the open project, the running bench and what is said of them. */

import type {
  Command,
  Frame,
  Greeting,
  OpenProject,
  Outcome,
  SaveState,
  ServiceCalls,
  UploadedFile,
} from '../../main/messages.ts';
import type { Ink } from '../canvas/inks.ts';
import { LevelMeter } from '../canvas/levels.ts';
import { Editor } from '../editing/editor.svelte.ts';
import { catalogOf } from '../editing/ends.ts';
import { pick } from '../editing/items.ts';
import { leadColor } from '../panels/channel-colors.ts';
import { Captures } from '../projects/captures.svelte.ts';
import { Screens } from '../projects/screens.svelte.ts';
import { theme } from '../theme/theme.svelte.ts';
import { isProject, readFiles, saveFile } from './files.ts';
import { FrameLoop } from './frame-loop.ts';
import type { Notices } from './notices.svelte.ts';
import { ReadoutPace } from './readout-pace.ts';

export class Session {
  readonly service: ServiceCalls;
  readonly notices: Notices;
  readonly frames: FrameLoop;
  readonly screens = new Screens();
  levels = new LevelMeter();
  /** Each project that is opened gets a new one. */
  editor: Editor;
  captures: Captures;
  /** The frame that the readouts show. */
  frame = $state.raw<Frame>();
  /** For what cannot wait for the readouts, such as sound. */
  newestFrame = $state.raw<Frame>();
  saveState = $state.raw<SaveState>({ kind: 'saved' });
  isConnected = $state(true);
  /** Goes up whenever a linked image is reloaded, or fails to be. */
  linkNews = $state(0);

  readonly #greeting: Greeting;
  readonly #pace = new ReadoutPace();
  readonly #firstFrame = Promise.withResolvers<null>();

  constructor(service: ServiceCalls, greeting: Greeting, notices: Notices) {
    this.service = service;
    this.notices = notices;
    this.#greeting = greeting;
    this.frames = new FrameLoop({
      fetch: (queries) => service.frame(queries),
      schedule: (callback) => requestAnimationFrame(callback),
      show: (frame) => this.#show(frame),
      fail: (error) => {
        this.#firstFrame.resolve(null);
        this.report(error);
      },
    });
    theme.current = matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark';
    this.editor = $state.raw(this.#editorFor(greeting.project));
    this.captures = $state.raw(this.#capturesOf(greeting.project));
  }

  get hasFileDialog(): boolean {
    return this.#greeting.hasFileDialog;
  }

  /** Holds back a heavy part of the window, so that at start-up the instruments show first. */
  async afterFirstFrame<Loaded>(loading: Loaded | Promise<Loaded>): Promise<Loaded> {
    await this.#firstFrame.promise;
    return loading;
  }

  open(project: OpenProject): void {
    this.frame = this.newestFrame = undefined;
    this.#pace.hurry(performance.now());
    this.levels = new LevelMeter();
    this.editor = this.#editorFor(project);
    this.captures = this.#capturesOf(project);
  }

  linkChanged(copy: UploadedFile | null): void {
    this.linkNews++;
    if (!copy) return;
    this.editor.adopt(copy);
    this.notices.tell(`Reloaded ${copy.name}.`);
    this.frames.refresh();
  }

  async command(command: Command): Promise<void> {
    await this.service.command(command);
    this.#showEffect();
  }

  toggleTheme(): void {
    theme.current = theme.current === 'dark' ? 'light' : 'dark';
    this.editor.arrange({ theme: theme.current });
  }

  async newProject(example: string | null): Promise<void> {
    this.#openOutcome(await this.service.newProject(example));
  }

  async openProject(path: string): Promise<void> {
    this.#openOutcome(await this.service.openProject(path));
  }

  async saveCopy(options?: { withoutHistory: boolean }): Promise<void> {
    const { name, bytes } = valueOf(await this.service.exportProject(options));
    saveFile(name, new Blob([new Uint8Array(bytes)]));
  }

  /** Opens a project, or loads firmware into `chip`, or else into the selected or first chip. */
  async receive(chosen: readonly File[], chip?: string): Promise<void> {
    if (chosen.length === 0) return;
    const files = await readFiles(chosen);
    if (!files.some(isProject)) await this.#loadFirmware(files, chip);
    // A browser never tells where a file lies, so there it is copied.
    else if (chosen.length > 1 || !window.bench430?.openInPlace(chosen[0])) {
      this.#openOutcome(await this.service.importProject(files));
    }
    this.screens.close();
  }

  /** Shows why something that the user asked for did not happen. */
  report(error: unknown): void {
    this.notices.warn(error instanceof Error ? error.message : String(error));
  }

  async #loadFirmware(files: readonly UploadedFile[], wanted?: string): Promise<void> {
    const { editor } = this;
    const { description, selection } = editor;
    const names = files.map(({ name }) => name).join(', ');
    const chips = [...pick(description, selection).parts, ...description.parts].filter(
      ({ type }) => type === 'msp430',
    );
    const chip = chips.find(({ id }) => id === wanted) ?? chips[0];
    if (!chip)
      throw new Error(
        `There is no chip to load ${names} into. Add an MSP430 from the palette first.`,
      );
    const edit = valueOf(await this.service.prepareFirmware(chip.id, files));
    this.notices.clear();
    if (editor !== this.editor || !(await editor.apply(edit))) return;
    // The service has said what is wrong with them, if anything is.
    if (this.notices.shown.length > 0) return;
    this.notices.tell(`Loaded ${names} into ${chip.id}.`);
  }

  #openOutcome(outcome: Outcome<OpenProject>): void {
    this.open(valueOf(outcome));
    this.notices.clear();
    this.screens.close();
  }

  #capturesOf({ captures = [], path }: OpenProject): Captures {
    const { service, notices } = this;
    return new Captures(captures, { send: (edit) => service.edit(edit, path), notices });
  }

  #editorFor(project: OpenProject): Editor {
    const editor = new Editor(project, {
      catalog: catalogOf(this.#greeting.catalog),
      leadInk: (type, terminal) => leadColor(type, terminal, theme.current) as Ink | undefined,
      send: async (edit) => {
        // The panels of a project that has been closed may still have a last word.
        if (editor !== this.editor) return { ok: true, value: null };
        const outcome = await this.service.edit(edit, editor.path);
        // What a closed project last said of its layout is not worth a warning.
        if (editor !== this.editor && edit.layout) return { ok: true, value: null };
        if (edit.description) this.#showEffect();
        return outcome;
      },
      warn: (message) => this.notices.warn(message),
    });
    theme.current = editor.layout.theme ?? theme.current;
    this.frames.refresh();
    return editor;
  }

  #showEffect(): void {
    this.#pace.hurry(performance.now());
    void this.frames.refreshNow();
  }

  #show(frame: Frame): void {
    if (!this.frame) requestAnimationFrame(() => setTimeout(this.#firstFrame.resolve, 0, null));
    this.levels.sample(frame.volts, this.editor.description.supply, frame.isRunning);
    this.newestFrame = frame;
    if (this.#pace.admits(performance.now(), frame.isRunning)) this.frame = frame;
  }
}

export function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new Error(outcome.message);
  return outcome.value;
}
