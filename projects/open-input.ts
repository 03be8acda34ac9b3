/** Makes sense of the files that a user names or drops: a project, a description or firmware. */

import { statSync } from 'node:fs';
import { basename, dirname, join, parse, posix, resolve } from 'node:path';
import { DEFAULT_DEVICE } from '../emulator/devices/devices.ts';
import { loadPartsOrFail } from './bench-setup.ts';
import { checkedLayout, checkFiles } from './check-project.ts';
import type { Description, Project } from './description/description.ts';
import { withFilesRenamed } from './description/edit-description.ts';
import { namedFiles } from './description/named-files.ts';
import { parseDocument, readDocument, type BenchDocument } from './description/read-description.ts';
import { onDisk, readFile } from './files/disk.ts';
import { DESCRIPTION_NAME } from './files/file-names.ts';
import { commonFolder, filesInFolder, isInside, nameWithin } from './files/files-in-folder.ts';
import { filesInMemory } from './firmware/files-in-memory.ts';
import { looksLikeFirmware } from './firmware/firmware.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { NamedFile, ProjectFiles } from './project-files.ts';
import { isSqlite, PROJECT_EXTENSION } from './storage/project-format.ts';
import { decodeText } from './text/decode.ts';

export type InputKind = 'project' | 'description' | 'firmware';

/** A bench with the files that it may read, wherever they lie. */
export interface Input extends BenchDocument {
  readonly kind: InputKind;
  readonly files: ProjectFiles;
}

export interface OpenChoices {
  /** For someone else's work: a description gets only the files in its own folder. */
  readonly isConfined?: boolean;
  readonly device?: string;
  /** Names are relative to this folder if it holds every file, so that errors show them as typed. */
  readonly folder?: string;
}

const SNIFFED_BYTES = 256;

export function kindOf({ name, bytes }: NamedFile): InputKind {
  const lowerName = name.toLowerCase();
  if (isSqlite(bytes) || lowerName.endsWith(PROJECT_EXTENSION)) return 'project';
  if (/\.jsonc?$/.test(lowerName)) return 'description';
  return /^\s*\{/.test(decodeText(bytes.subarray(0, SNIFFED_BYTES))) ? 'description' : 'firmware';
}

/** Which of the files given together are built or loaded. Headers are only included. */
export function firmwareNames(files: readonly NamedFile[]): string[] {
  const built = files.filter((file) => looksLikeFirmware(file) !== 'header');
  if (built.length === 0) throw new InputError('Give an image or a source, and not only headers.');
  return built.map(({ name }) => name);
}

/** A bench of one chip, `u1`. */
export function loneChip(title: string, firmware: string[], device = DEFAULT_DEVICE): Description {
  const parts = [{ id: 'u1', type: 'msp430', device, firmware }];
  return readDocument({ title: title.slice(0, LIMITS.titleLength), parts }).description;
}

function firmwareInput(given: readonly NamedFile[], files: ProjectFiles, device?: string): Input {
  const names = firmwareNames(given);
  const description = loneChip(parse(names[0]).name, names, device);
  const extraFiles = given.map(({ name }) => name);
  return { kind: 'firmware', description, files, extraFiles, layout: {} };
}

async function projectInput(file: NamedFile): Promise<Input> {
  const { decodeProject } = await import('./storage/project-database.ts');
  const { description, files, layout } = decodeProject(file);
  const extraFiles = Object.keys(files);
  return { kind: 'project', description, files: filesInMemory(files), extraFiles, layout };
}

/** Only what is asked for is refused: a grader has no use for the wave that a student's bench plays. */
function refusing(strays: readonly string[], files: ProjectFiles): ProjectFiles {
  return {
    find(name) {
      if (!strays.includes(name)) return files.find(name);
      throw new InputError(
        `${name} lies outside the submission's folder. Move it in, or hand in a .bench430 file.`,
      );
    },
  };
}

/** Its settings may name files outside its folder. What those include must lie beside them. */
function descriptionOnDisk(file: NamedFile, { isConfined }: OpenChoices): Input {
  const { description, extraFiles, layout } = parseDocument(file);
  const folder = dirname(resolve(file.name));
  const isStray = (name: string) => !isInside(folder, resolve(folder, name));
  const stray = extraFiles.find(isStray);
  if (stray) throw new InputError(`${file.name}: files: "${stray}" lies outside its folder.`);
  const named = namedFiles(description);
  const followed = isConfined ? [] : named;
  const folders = [folder, ...followed.map((name) => dirname(resolve(folder, name)))];
  const root = commonFolder(folders);
  const rename = (name: string) => nameWithin(root, resolve(folder, name));
  const files = onDisk('read', file.name, () => filesInFolder(root, folders));
  return {
    kind: 'description',
    description: withFilesRenamed(description, rename),
    files: isConfined ? refusing(named.filter(isStray).map(rename), files) : files,
    extraFiles: extraFiles.map(rename),
    layout,
  };
}

function firmwareOnDisk(given: readonly NamedFile[], { device, folder }: OpenChoices): Input {
  const paths = given.map(({ name }) => resolve(name));
  const common = commonFolder(paths.map((path) => dirname(path)));
  const root = folder !== undefined && isInside(folder, common) ? folder : common;
  const named = given.map(({ bytes }, index) => ({ name: nameWithin(root, paths[index]), bytes }));
  return firmwareInput(named, filesInFolder(root, [root, ...paths]), device);
}

/** The project or the description among files given together, if there is one. */
export function leadingFile(given: readonly NamedFile[]): NamedFile | undefined {
  if (given.length === 0) throw new InputError('No file was given.');
  const benches = given.filter((file) => kindOf(file) !== 'firmware');
  if (benches.length > 1) {
    throw new InputError(`${benches[0].name} and ${benches[1].name} are both benches. Give one.`);
  }
  return benches.at(0);
}

/** A folder stands for the `bench.json` in it. */
function readGiven(path: string): NamedFile {
  const isFolder = onDisk('read', path, () => statSync(path).isDirectory());
  const name = isFolder ? join(path, DESCRIPTION_NAME) : path;
  return { name, bytes: readFile(name, LIMITS.projectFileBytes) };
}

export async function openPaths(
  paths: readonly string[],
  choices: OpenChoices = {},
): Promise<Input> {
  const given = paths.map(readGiven);
  const bench = leadingFile(given);
  if (!bench) return firmwareOnDisk(given, choices);
  if (given.length > 1) {
    throw new InputError(`${bench.name} names its own firmware. Give it without other files.`);
  }
  return kindOf(bench) === 'project' ? projectInput(bench) : descriptionOnDisk(bench, choices);
}

export async function openUploads(given: readonly NamedFile[]): Promise<Input> {
  const bench = leadingFile(given);
  if (bench && kindOf(bench) === 'project') return projectInput(bench);
  const others = given.filter((file) => file !== bench);
  const files = filesInMemory(Object.fromEntries(others.map(({ name, bytes }) => [name, bytes])));
  if (!bench) return firmwareInput(given, files);
  const document = parseDocument(bench);
  // Files that are dropped together arrive without their folders.
  const rename = (name: string) =>
    (files.find(posix.join(posix.dirname(bench.name), name)) ?? files.find(basename(name)))?.name;
  const description = withFilesRenamed(document.description, (name) => {
    const found = rename(name);
    if (found) return found;
    throw new InputError(`${bench.name} needs ${name}. Choose or drop the files together.`);
  });
  const extraFiles = document.extraFiles.flatMap((name) => rename(name) ?? []);
  return { kind: 'description', description, files, extraFiles, layout: document.layout };
}

/**
 * Copies all that the bench reads into a project that stands alone. Loose files are taken only if
 * they load, while a project keeps whatever was saved in it.
 */
export function gatherProject({ kind, description, files, extraFiles, layout }: Input): Project {
  const loads = kind === 'project' ? [] : [...loadPartsOrFail(description, files).values()];
  const listed = extraFiles.map((name) => {
    const file = files.find(name);
    if (!file) throw new InputError(`${name} is listed in "files", but there is no such file.`);
    return file;
  });
  const read = loads.flatMap(({ lookUps }) => [...lookUps.values()].flatMap((file) => file ?? []));
  const contents = Object.fromEntries([...read, ...listed].map((file) => [file.name, file.bytes]));
  checkFiles(contents);
  return {
    description: withFilesRenamed(description, (name) => files.find(name)?.name ?? name),
    files: contents,
    layout: checkedLayout(layout),
  };
}
