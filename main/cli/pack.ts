/** `bench430 pack` and `unpack`: between the text form and the project file. */

import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Project } from '../../projects/description/description.ts';
import { namedFiles } from '../../projects/description/named-files.ts';
import { makeFolder, readFile, replaceFile } from '../../projects/files/disk.ts';
import { InputError } from '../../projects/input-error.ts';
import { LIMITS } from '../../projects/limits.ts';
import { gatherProject, openPaths, type Input } from '../../projects/open-input.ts';
import {
  decodeArchive,
  decodeProject,
  encodeProject,
} from '../../projects/storage/project-database.ts';
import { isSqlite } from '../../projects/storage/project-format.ts';
import { writeTextForm } from '../../projects/text-form.ts';
import { checkOutputs } from './arguments.ts';
import { print, warn } from './output.ts';

export interface PackOptions {
  readonly output: string;
  readonly force?: boolean;
}

/** Only a project of which the text form could hold everything is replaced unasked. */
function checkReplaceable(path: string, force = false): void {
  const bytes = existsSync(path) ? readFile(path, LIMITS.projectFileBytes) : undefined;
  if (!bytes?.length) return;
  if (!isSqlite(bytes)) {
    throw new InputError(`${path} exists and is not a project. Choose another name.`);
  }
  const { project, history } = decodeArchive({ name: path, bytes });
  if (force || (history.length === 0 && !project.captures)) return;
  throw new InputError(
    `${path} has a history or captures, which would be lost. Choose another name, or add --force.`,
  );
}

/** Takes the files that the description names or lists, and builds nothing. */
function unbuilt(input: Input): Input {
  const extraFiles = [...namedFiles(input.description), ...input.extraFiles];
  return { ...input, kind: 'project', extraFiles };
}

function gather(input: Input, force = false): Project {
  try {
    return gatherProject(input);
  } catch (error) {
    if (!force || !(error instanceof InputError)) throw error;
    const project = gatherProject(unbuilt(input));
    warn(error.message);
    return project;
  }
}

export async function pack(path: string, { output, force }: PackOptions): Promise<void> {
  checkOutputs([output], [path]);
  const project = gather(await openPaths([path]), force);
  checkReplaceable(output, force);
  makeFolder(dirname(output));
  replaceFile(output, encodeProject(project));
  print(`${output}: ${['the bench', ...Object.keys(project.files)].join(', ')}`);
}

export function unpack(path: string, { output, force }: PackOptions): void {
  const project = decodeProject({ name: path, bytes: readFile(path, LIMITS.projectFileBytes) });
  print(`${output}: ${writeTextForm(project, output, force).join(', ')}`);
}
