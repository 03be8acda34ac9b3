/** One project's exercise, as the window works it: its handout, and the last run of its checks. */

import type { UploadedFile } from '../../main/messages.ts';
import type { Check } from '../../projects/checks/kinds.ts';
import type { CheckResult, CheckRun } from '../../projects/checks/results.ts';
import type { Exercise as Terms } from '../../projects/description/description.ts';
import { decodeText } from '../../projects/text/decode.ts';
import { CODE_TAB } from '../code/code.svelte.ts';
import { freeName } from '../code/file-edits.ts';
import type { Editor } from '../editing/editor.svelte.ts';
import type { Revision } from '../editing/history.ts';
import type { Session } from '../session/session.svelte.ts';
import { fileNamed } from './file-named.ts';
import { pictureTypeOf } from './picture-type.ts';
import { isSameRun } from './same-run.ts';

export const EXERCISE_TAB = 'exercise';

export type View = 'handout' | 'goals' | 'edit';

interface Attempt {
  /** The project as it was checked. */
  readonly project: Revision;
  readonly run?: CheckRun;
  /** Why there is no run, such as the errors of a build. */
  readonly problem?: string;
}

export class Exercise {
  view: View;
  isChecking = $state(false);
  attempt = $state.raw<Attempt>();
  readonly handout: string;
  /** How far each view was scrolled, since a student turns to the code and back all the time. */
  readonly scrolled = { handout: 0, goals: 0, edit: 0 };
  /** Whether anything that bears on the results has changed since they were found. */
  readonly isStale: boolean;

  readonly #session: Session;
  readonly #editor: Editor;
  #runs = 0;

  constructor(session: Session) {
    const { editor } = session;
    this.#session = session;
    this.#editor = editor;
    const bytes = $derived(this.#handoutFile()?.[1]);
    this.handout = $derived(bytes ? decodeText(bytes) : '');
    this.view = $state(this.#handoutFile() ? 'handout' : 'goals');
    this.isStale = $derived(!!this.attempt && !isSameRun(this.attempt.project, editor));
  }

  /** Whether it stands in the palette's place, which leaves the right side to the code. */
  get isPinned(): boolean {
    return !!this.#editor.layout.isExercisePinned;
  }

  togglePin(): void {
    const isExercisePinned = !this.isPinned;
    this.#editor.arrange({ isExercisePinned, sideTab: isExercisePinned ? CODE_TAB : EXERCISE_TAB });
  }

  /** Undefined if the check is new, or has been changed since the run. */
  resultOf(check: Check): CheckResult | undefined {
    const { project, run } = this.attempt ?? {};
    return run?.checks[project?.description.checks.indexOf(check) ?? -1];
  }

  /** It builds the sources as they are now. The live bench is not touched. */
  async check(): Promise<void> {
    const { description, files } = this.#editor;
    const own = ++this.#runs;
    this.isChecking = true;
    try {
      const outcome = await this.#session.service.runChecks();
      const project = { description, files };
      if (own !== this.#runs) return;
      if (!outcome.ok) this.attempt = { project, problem: outcome.message };
      else if (outcome.value) this.attempt = { project, run: outcome.value };
    } finally {
      if (own === this.#runs) this.isChecking = false;
    }
  }

  stop(): Promise<void> {
    return this.#session.service.stopChecks();
  }

  /** Shows the goals, unless they are being written, and checks them. */
  showAndCheck(): Promise<void> {
    if (!this.isPinned) this.#editor.arrange({ sideTab: EXERCISE_TAB });
    if (this.view !== 'edit') this.view = 'goals';
    return this.check();
  }

  setTerms(changes: Partial<Terms>): void {
    const { description } = this.#editor;
    this.#editor.change({ ...description, exercise: { ...description.exercise, ...changes } });
  }

  writeHandout(text: string): void {
    const editor = this.#editor;
    const named = this.#handoutFile()?.[0] ?? editor.description.exercise?.handout;
    const name = named ?? freeName('handout.md', Object.keys(editor.files));
    editor.rewrite({ name, bytes: new TextEncoder().encode(text) });
    if (!named) this.setTerms({ handout: name });
  }

  /** Puts it into the project, and shows it at the end of the handout. */
  async addPicture({ name: given, bytes }: UploadedFile): Promise<void> {
    if (!pictureTypeOf(given)) throw new Error(`${given} is not a PNG, JPEG, GIF or SVG picture.`);
    const name = freeName(given.replace(/[^\p{L}\p{N}.]+/gu, '-'), Object.keys(this.#editor.files));
    if (!(await this.#editor.apply({ files: { [name]: bytes }, isDraft: true }))) return;
    this.writeHandout(`${this.handout.trimEnd()}\n\n![${name}](${name})\n`.trimStart());
  }

  #handoutFile(): [string, Uint8Array] | undefined {
    const { description, files } = this.#editor;
    return fileNamed(files, description.exercise?.handout ?? '');
  }
}
