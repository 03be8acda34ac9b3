/** All that passes between the renderer and the service, over Electron's IPC or a WebSocket. */

import type { BenchView } from '../instruments/bench/messages.ts';
import type { DebuggerView, Order } from '../instruments/debugger/messages.ts';
import type { PartDeclaration } from '../instruments/parts/declaration.ts';
import type { HistoryView } from '../instruments/rewind/messages.ts';
import type { Capture } from '../projects/captures.ts';
import type { CheckRun } from '../projects/checks/results.ts';
import type { Description, Project } from '../projects/description/description.ts';
import type { FirmwareCalls } from './firmware-messages.ts';
import type { ProjectCalls } from './project-messages.ts';

/** Bad input is an answer, not an exception: `message` names the cause and the mend. */
export type Outcome<Value = null> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly message: string };

export interface UploadedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface OpenProject extends Project {
  /** The file that it is saved in, for the title bar. */
  readonly path: string;
}

export interface Example {
  readonly id: string;
  readonly title: string;
  /** For its thumbnail and for searching. One with an `exercise` is a lab. */
  readonly description: Description;
}

export interface Greeting {
  readonly catalog: readonly PartDeclaration[];
  readonly project: OpenProject;
  /** What went wrong on the way, such as a last project that would not open. */
  readonly notices: readonly string[];
  /** Whether the host can ask for a path. In a browser it must be typed. */
  readonly hasFileDialog: boolean;
}

/** A change to the open project. A file given as null is removed. */
export interface Edit {
  readonly description?: Description;
  readonly files?: Readonly<Record<string, Uint8Array | null>>;
  /** Merged by key. */
  readonly layout?: Readonly<Record<string, unknown>>;
  /** Merged by id. One given as null is removed. */
  readonly captures?: Readonly<Record<string, Capture | null>>;
  /** Work on the sources: it is saved, and the chips go on with what they have. */
  readonly isDraft?: boolean;
  /** It follows the knobs of a moment that the bench has gone to, so it starts no new future. */
  readonly isEcho?: boolean;
}

export type Command =
  | { readonly kind: 'run' | 'pause' | 'reset' }
  /** One instruction, by default of the first chip. */
  | { readonly kind: 'step'; readonly chip?: string }
  /** It fails, with a message for the user, if the order is refused. */
  | { readonly kind: 'debug'; readonly order: Order }
  /** Simulated seconds for each real one, or null for as fast as it goes. */
  | { readonly kind: 'speed'; readonly speed: number | null }
  /** For the part's `act`. */
  | { readonly kind: 'act'; readonly part: string; readonly action: unknown };

export interface Query {
  readonly part: string;
  readonly request: unknown;
}

export interface Frame extends BenchView {
  readonly isRunning: boolean;
  readonly speed: number | null;
  readonly speedReached: number;
  /** The memory that the traces take. */
  readonly traceBytes: number;
  readonly history: HistoryView;
  readonly debug: DebuggerView;
  /** One answer for each query, all from the same moment. Null if the part is gone. */
  readonly answers: readonly unknown[];
}

/** What the renderer calls. */
export interface ServiceCalls extends FirmwareCalls, ProjectCalls {
  greet(): Promise<Greeting>;
  /** The examples, and then the labs. */
  listExamples(): Promise<readonly Example[]>;
  /**
   * Takes effect on the running bench and is saved soon after. A refused edit changes nothing. With
   * the `path` of the project that it was made in, it is refused if another has opened meanwhile.
   */
  edit(edit: Edit, path?: string): Promise<Outcome>;
  /**
   * Works out the edit that would put an image or sources on a chip, and changes nothing. The
   * renderer makes the edit, so that it can be undone.
   */
  prepareFirmware(chip: string, files: readonly UploadedFile[]): Promise<Outcome<Edit>>;
  /** Opens a copy of a project file or a bench description, with the files that came with it. */
  importProject(files: readonly UploadedFile[]): Promise<Outcome<OpenProject>>;
  /** Starts a new project, empty or from an example. The one before stays in its file. */
  newProject(example: string | null): Promise<Outcome<OpenProject>>;
  /** The open project as the bytes of a `.bench430` file, with its history unless it is left out. */
  exportProject(options?: { withoutHistory: boolean }): Promise<Outcome<UploadedFile>>;
  /** Builds the project and runs its checks on a bench of their own. Null if that was stopped. */
  runChecks(): Promise<Outcome<CheckRun | null>>;
  stopChecks(): Promise<void>;
  command(command: Command): Promise<void>;
  /** The renderer asks again only when it has drawn. */
  frame(queries: readonly Query[]): Promise<Frame>;
}

export type SaveState =
  { readonly kind: 'saved' | 'saving' } | { readonly kind: 'failed'; readonly message: string };

/** What the service tells the renderer unasked. */
export interface RendererCalls {
  /** Another project was opened from outside, or another window changed this one. */
  opened(project: OpenProject): void;
  /** The open project is saved in another file from now on. */
  moved(path: string): void;
  saveStateChanged(state: SaveState): void;
  notice(message: string): void;
  /** A link's state has changed. With `copy`, its image was reloaded into that file of the project. */
  linkChanged(copy: UploadedFile | null): void;
}

/** What Electron's preload puts at `window.bench430`. Without it, the renderer uses a WebSocket. */
export interface Bridge {
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
}

export interface DesktopBridge extends Bridge {
  /** Opens a dropped or chosen `File` where it lies. False if it lies on no disk. */
  openInPlace(file: unknown): boolean;
}
