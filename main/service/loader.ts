/** Decides which parts' files to read anew, and has the build thread read them. */

import {
  failedLoad,
  isCurrent,
  isSameRecipe,
  succeeding,
  type Load,
  type Loads,
} from '../../projects/bench-setup.ts';
import type { PlacedPart, Project } from '../../projects/description/description.ts';
import { filesOf } from '../../projects/description/named-files.ts';
import { filesInMemory } from '../../projects/firmware/files-in-memory.ts';
import { InputError } from '../../projects/input-error.ts';
import type { Edit } from '../messages.ts';
import type { BuildThread } from './build-thread.ts';

export interface LoadedProject {
  readonly project: Project;
  /** What the bench has. Sources that were typed since are not in it. */
  readonly loads: Loads;
}

/** A build that fails in any way is the load's problem, so that the project stays open to mend. */
export async function loadPart(
  builder: BuildThread,
  part: PlacedPart,
  files: Project['files'],
): Promise<Load> {
  try {
    return await builder.run('readPart', part, files);
  } catch (error) {
    const { message } = error as Error;
    const isOurs = !(error instanceof InputError);
    return failedLoad(
      part,
      files,
      isOurs ? `Bench430 met a fault of its own: ${message}` : message,
    );
  }
}

/** Whether the edit itself is about the part's files, and not just made after they were typed in. */
function concerns(edit: Edit, part: PlacedPart, before: LoadedProject): boolean {
  const was = before.project.description.parts.find(({ id }) => id === part.id);
  if (!was || !isSameRecipe(was, part)) return true;
  const edited = Object.keys(edit.files ?? {}).map((name) => [name, new Uint8Array()] as const);
  const { find } = filesInMemory(Object.fromEntries(edited));
  return [...filesOf(part), ...(before.loads.get(part.id)?.lookUps.keys() ?? [])].some(find);
}

/** The loads of a project that has just been opened, or that `edit` has made from `before`. */
export async function loadProject(
  builder: BuildThread,
  project: Project,
  change?: { readonly edit: Edit; readonly before: LoadedProject },
): Promise<Loads> {
  const files = filesInMemory(project.files);
  const loads = new Map<string, Load>();
  for (const part of project.description.parts) {
    const known = change?.before.loads.get(part.id);
    const load = known?.part.type === part.type ? known : undefined;
    const isHeld = change && (change.edit.isDraft || !concerns(change.edit, part, change.before));
    if (isHeld || (load && isCurrent(load, part, files))) {
      if (load) loads.set(part.id, load);
    } else if (filesOf(part).length > 0) {
      loads.set(part.id, succeeding(load, await loadPart(builder, part, project.files)));
    }
  }
  return loads;
}
