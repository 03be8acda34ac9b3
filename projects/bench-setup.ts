/** Turns a description and its files into what a bench is made from. */

import { isDeepStrictEqual } from 'node:util';
import type { DebugInfo } from '../emulator/debug/debug-info.ts';
import { deviceNamed } from '../emulator/devices/devices.ts';
import type { BenchSetup } from '../instruments/bench/setup.ts';
import type { Attachments } from '../instruments/parts/part.ts';
import type { Description, PlacedPart, Project } from './description/description.ts';
import { filesOf } from './description/named-files.ts';
import { loadFirmware, type FirmwareOptions } from './firmware/firmware.ts';
import { InputError } from './input-error.ts';
import type { NamedFile, ProjectFiles } from './project-files.ts';
import { readWave } from './waves/read-wave.ts';

interface Contents {
  readonly attachments: Attachments;
  readonly warnings: readonly string[];
  /** It is no attachment, so that lines may move without the chip being restarted. */
  readonly debug?: DebugInfo;
}

interface Loader {
  /** Beside the files' names, the settings that the result depends on. */
  readonly dependsOn: readonly string[];
  load(part: PlacedPart, files: ProjectFiles): Contents;
}

/** How each type of part that has a setting of the kind `files` reads them. */
const LOADERS: Readonly<Partial<Record<string, Loader>>> = {
  msp430: {
    dependsOn: ['device', 'dialect'],
    load(part, files) {
      const device = deviceNamed(String(part.settings.device));
      const options = { dialect: part.settings.dialect } as FirmwareOptions;
      const { image, warnings, debug } = loadFirmware(filesOf(part), files, device, options);
      return { attachments: { image }, warnings, debug };
    },
  },
  'function-generator': {
    dependsOn: [],
    load(part, files) {
      const [name, ...others] = filesOf(part);
      if (others.length > 0) throw new InputError(`${part.id} plays one wave file, not several.`);
      const file = files.find(name);
      if (!file) throw new InputError(`${part.id}: there is no wave file named ${name}.`);
      return { attachments: { samples: readWave(file) }, warnings: [] };
    },
  },
};

/** What one part's files were read into. */
export interface Load extends Contents {
  readonly part: PlacedPart;
  /** Every name that was looked up, includes too, and what was found. */
  readonly lookUps: ReadonlyMap<string, NamedFile | undefined>;
  /** Why the files did not load. `attachments` is then the last good one, or empty. */
  readonly problem?: string;
}

/** By part id. */
export type Loads = ReadonlyMap<string, Load>;

function loaderOf({ type }: PlacedPart): Loader {
  const loader = LOADERS[type];
  if (!loader) throw new Error(`Nothing reads the files of a ${type}`);
  return loader;
}

/** Whether the same files would give the two parts the same contents. */
export function isSameRecipe(one: PlacedPart, other: PlacedPart): boolean {
  const settings = LOADERS[one.type]?.dependsOn ?? [];
  return (
    one.type === other.type &&
    isDeepStrictEqual(filesOf(one), filesOf(other)) &&
    settings.every((name) => one.settings[name] === other.settings[name])
  );
}

function isSameFile(one?: NamedFile, other?: NamedFile): boolean {
  if (!one || !other) return one === other;
  return one.name === other.name && Buffer.compare(one.bytes, other.bytes) === 0;
}

/** Whether reading the part's files again would give `load` again. */
export function isCurrent(load: Load, part: PlacedPart, files: ProjectFiles): boolean {
  return (
    isSameRecipe(load.part, part) &&
    [...load.lookUps].every(([name, file]) => isSameFile(files.find(name), file))
  );
}

export function readPart(part: PlacedPart, files: ProjectFiles): Load {
  const lookUps = new Map<string, NamedFile | undefined>();
  const find = (name: string) => {
    lookUps.set(name, files.find(name));
    return lookUps.get(name);
  };
  try {
    return { part, lookUps, ...loaderOf(part).load(part, { find }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { part, lookUps, warnings: [], attachments: {}, problem: error.message };
  }
}

/** For a reading that never finished, and so may have depended on any of the files. */
export function failedLoad(part: PlacedPart, files: Project['files'], problem: string): Load {
  const lookUps = new Map(Object.entries(files).map(([name, bytes]) => [name, { name, bytes }]));
  return { part, lookUps, warnings: [], attachments: {}, problem };
}

/** `load`, with the attachments of the one before if it has no better ones. */
export function succeeding(before: Load | undefined, load: Load): Load {
  if (!before) return load;
  const fits = before.part.settings.device === load.part.settings.device;
  // An edit to a comment gives the same image, and is no reason to restart the chip.
  const isKept = load.problem ? fits : isDeepStrictEqual(load.attachments, before.attachments);
  const debug = load.problem ? before.debug : load.debug;
  return isKept ? { ...load, attachments: before.attachments, debug } : load;
}

/** The first problem is an error. */
export function loadPartsOrFail({ parts }: Description, files: ProjectFiles): Loads {
  const loads = new Map<string, Load>();
  for (const part of parts.filter((each) => filesOf(each).length > 0)) {
    const load = readPart(part, files);
    if (load.problem) throw new InputError(load.problem);
    loads.set(part.id, load);
  }
  return loads;
}

/** A part names the files that it was loaded from, so that a draft's new list does not restart it. */
function settingsOf({ settings }: PlacedPart, load: Load | undefined): PlacedPart['settings'] {
  const lists = Object.entries(load?.part.settings ?? {}).filter(([, it]) => Array.isArray(it));
  return { ...settings, ...Object.fromEntries(lists) };
}

export function benchSetup(description: Description, loads: Loads): BenchSetup {
  const { supply, seed, parts, wires, actions } = description;
  return {
    supply,
    seed,
    parts: parts.map((part) => ({
      id: part.id,
      type: part.type,
      settings: settingsOf(part, loads.get(part.id)),
    })),
    wires,
    actions,
    attachments: Object.fromEntries(Array.from(loads, ([id, load]) => [id, load.attachments])),
  };
}
