/** What an edit does to a project. Nothing here changes anything: it gives the next state. */

import type { Load } from '../../projects/bench-setup.ts';
import { withCaptures } from '../../projects/captures.ts';
import { checkedLayout, checkFiles } from '../../projects/check-project.ts';
import type { Description, PlacedPart, Project } from '../../projects/description/description.ts';
import { chipsIn, validateEdited } from '../../projects/description/edit-description.ts';
import { filesOf, namedFiles } from '../../projects/description/named-files.ts';
import { filesInMemory } from '../../projects/firmware/files-in-memory.ts';
import { looksLikeFirmware } from '../../projects/firmware/firmware.ts';
import { isSourceName } from '../../projects/firmware/language/source-kind.ts';
import { InputError } from '../../projects/input-error.ts';
import { firmwareNames, kindOf } from '../../projects/open-input.ts';
import type { ProjectFiles } from '../../projects/project-files.ts';
import type { Edit, UploadedFile } from '../messages.ts';
import type { BuildThread } from './build-thread.ts';
import { loadPart, loadProject, type LoadedProject } from './loader.ts';

/** A damaged image may no longer look like one, but its name still says what was meant. */
const IMAGE_NAME = /\.(i?hex|a43|d43|txt|elf|out|s19|srec|bin)$/i;

function isBuiltFromSources({ part }: Load, files: ProjectFiles): boolean {
  if (part.type !== 'msp430') return false;
  return filesOf(part).every((name) => {
    const file = files.find(name);
    return file && !IMAGE_NAME.test(name) && looksLikeFirmware(file) !== 'image';
  });
}

function merge(project: Project, { description, files, layout, captures }: Edit): Project {
  const entries = Object.entries({ ...project.files, ...files });
  const kept = entries.filter((entry): entry is [string, Uint8Array] => entry[1] !== null);
  const merged = {
    ...project,
    ...(captures && { captures: withCaptures(project.captures ?? [], captures) }),
    description: description ? validateEdited(description) : project.description,
    files: files ? Object.fromEntries(kept) : project.files,
    layout: layout ? checkedLayout({ ...project.layout, ...layout }) : project.layout,
  };
  if (files) checkFiles(merged.files);
  return merged;
}

/** An image that does not load refuses the edit. Sources that do not build are work in progress. */
export async function applyEdit(
  builder: BuildThread,
  before: LoadedProject,
  edit: Edit,
): Promise<LoadedProject> {
  const project = merge(before.project, edit);
  if (!edit.description && !edit.files) return { project, loads: before.loads };
  const files = filesInMemory(project.files);
  const loads = await loadProject(builder, project, { edit, before });
  for (const [id, load] of loads) {
    if (load.problem && load !== before.loads.get(id) && !isBuiltFromSources(load, files)) {
      throw new InputError(load.problem);
    }
  }
  return { project, loads };
}

/** Two programs are often both called `main`, so one that would replace another gets a folder. */
function keptApart(
  { description, files }: Project,
  id: string,
  uploads: readonly UploadedFile[],
): readonly UploadedFile[] {
  const others = description.parts.filter((part) => part.id !== id).flatMap(filesOf);
  const present = filesInMemory(files);
  const clashes = uploads.some(({ name, bytes }) => {
    const file = present.find(name);
    return file && others.includes(file.name) && Buffer.compare(file.bytes, bytes) !== 0;
  });
  return clashes ? uploads.map(({ name, bytes }) => ({ name: `${id}/${name}`, bytes })) : uploads;
}

export function chipNamed(description: Description, id: string): PlacedPart {
  const chip = chipsIn(description).find((part) => part.id === id);
  if (!chip) throw new InputError(`There is no chip named ${id} on the bench. Place one first.`);
  return chip;
}

/**
 * The edit that puts `given` on a chip, linked to the path `link` if there is one. The image that
 * it replaces goes; sources stay.
 */
export async function firmwareEdit(
  builder: BuildThread,
  project: Project,
  id: string,
  given: readonly UploadedFile[],
  link = '',
): Promise<Edit> {
  const chip = chipNamed(project.description, id);
  const bench = given.find((file) => kindOf(file) !== 'firmware');
  if (bench) throw new InputError(`${bench.name} is a whole bench, not firmware. Open it instead.`);

  const uploads = keptApart(project, id, given);
  const loaded = {
    ...chip,
    settings: { ...chip.settings, firmware: firmwareNames(uploads), link },
  };
  const parts = project.description.parts.map((part) => (part === chip ? loaded : part));
  const description = { ...project.description, parts };
  const stillNamed = new Set(namedFiles(description));
  const uploaded = new Set(uploads.map(({ name }) => name.toLowerCase()));
  const removed = Object.entries(project.files).filter(([name, bytes]) => {
    if (uploaded.has(name.toLowerCase())) return true;
    const isReplaced = filesOf(chip).includes(name) && !stillNamed.has(name);
    return isReplaced && looksLikeFirmware({ name, bytes }) === 'image';
  });
  const files = Object.fromEntries<Uint8Array | null>([
    ...removed.map(([name]) => [name, null] as const),
    ...uploads.map(({ name, bytes }) => [name, bytes] as const),
  ]);

  const edit = { description, files };
  const merged = merge(project, edit);
  // Sources with errors are taken, since the editor is the place to mend them.
  if (uploads.every((file) => isSourceName(file.name) && looksLikeFirmware(file) !== 'image'))
    return edit;
  const { problem } = await loadPart(builder, loaded, merged.files);
  if (problem) throw new InputError(problem);
  return edit;
}
