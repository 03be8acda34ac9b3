/** A project as a folder that suits git: `bench.json` and the files beside it. */

import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Project } from './description/description.ts';
import { namedFiles } from './description/named-files.ts';
import { writeDescription } from './description/write-description.ts';
import { makeFolder, onDisk, replaceFile } from './files/disk.ts';
import { DESCRIPTION_NAME } from './files/file-names.ts';
import { InputError } from './input-error.ts';

function refuseLinks(folder: string, name: string): void {
  let path = folder;
  for (const step of name.split('/')) {
    path = join(path, step);
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
      throw new InputError(`${path} is a link, which could lead out of the folder. Remove it.`);
    }
  }
}

/** Writes nothing if a file that is there would be changed, unless it `mayReplace`. */
export function writeTextForm(project: Project, folder: string, mayReplace = false): string[] {
  const { description, files, layout } = project;
  const named = namedFiles(description);
  const extraFiles = Object.keys(files).filter((name) => !named.includes(name));
  const text = writeDescription(description, { extraFiles, layout });
  const contents = Object.entries({ [DESCRIPTION_NAME]: Buffer.from(text), ...files });
  for (const [name, bytes] of contents) {
    const path = join(folder, name);
    onDisk('write', path, () => {
      refuseLinks(folder, name);
      if (mayReplace || !existsSync(path) || readFileSync(path).equals(bytes)) return;
      throw new InputError(`${path} exists and differs. Choose another folder, or add --force.`);
    });
  }
  for (const [name, bytes] of contents) {
    makeFolder(dirname(join(folder, name)));
    replaceFile(join(folder, name), bytes);
  }
  return contents.map(([name]) => name);
}
