/** The start screen's list of projects, and what can be done to them. */

import type { Example, Outcome } from '../../main/messages.ts';
import type { ListedProject } from '../../main/project-messages.ts';
import { valueOf, type Session } from '../session/session.svelte.ts';

export class Library {
  /** Undefined until the service has answered. */
  projects = $state.raw<readonly ListedProject[]>();
  examples = $state.raw<readonly Example[]>();

  readonly #session: Session;
  #examples: Promise<readonly Example[]> | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  isOpen({ path }: ListedProject): boolean {
    return path === this.#session.editor.path;
  }

  async refresh(): Promise<void> {
    const { service } = this.#session;
    const [projects, examples] = await Promise.all([
      service.listProjects(),
      (this.#examples ??= service.listExamples()),
    ]);
    this.projects = valueOf(projects);
    this.examples = examples;
  }

  async open(project: ListedProject): Promise<void> {
    if (this.isOpen(project)) this.#session.screens.close();
    else await this.#session.openProject(project.path);
  }

  async rename(project: ListedProject, title: string): Promise<void> {
    const { editor, service } = this.#session;
    if (!this.isOpen(project))
      return void (await this.#did(service.renameProject(project.path, title)));
    await editor.apply({ description: { ...editor.description, title } });
    await this.refresh();
  }

  async duplicate({ path }: ListedProject): Promise<void> {
    await this.#did(this.#session.service.duplicateProject(path));
  }

  async delete({ path, title, place }: ListedProject): Promise<void> {
    const { service, notices } = this.#session;
    const deleted = await this.#did(service.deleteProject(path));
    const news = place === 'own' ? `Deleted ${title}.` : `Took ${title} off the list.`;
    notices.offerUndo(news, () => this.undelete(deleted));
  }

  async undelete(path: string): Promise<void> {
    await this.#did(this.#session.service.undeleteProject(path));
  }

  /** A refusal may mean that the list is out of date, so it is read again either way. */
  async #did<Value>(call: Promise<Outcome<Value>>): Promise<Value> {
    const outcome = await call;
    await this.refresh();
    return valueOf(outcome);
  }
}
