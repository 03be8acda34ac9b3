import { deviceNamed } from '../../emulator/devices/devices.ts';
import { readPart } from '../../projects/bench-setup.ts';
import type { PlacedPart } from '../../projects/description/description.ts';
import { filesOf } from '../../projects/description/named-files.ts';
import { build, type BuildOptions } from '../../projects/firmware/build.ts';
import { filesInMemory } from '../../projects/firmware/files-in-memory.ts';
import { looksLikeFirmware, writeImage } from '../../projects/firmware/firmware.ts';
import { bytesWithin, flashOf, spanOf } from '../../projects/firmware/images/fit.ts';
import { InputError } from '../../projects/input-error.ts';
import { gatherProject, openPaths, openUploads } from '../../projects/open-input.ts';
import type { ProjectFiles } from '../../projects/project-files.ts';
import type { BuilderCalls, Inspection } from './messages.ts';

const UNKNOWN = { used: 0, size: 0 };
const NOTHING = { messages: [], listing: [], symbols: [], flash: UNKNOWN, ram: UNKNOWN };

const deviceOf = (chip: PlacedPart) => deviceNamed(String(chip.settings.device));

function inspectImage(chip: PlacedPart, files: ProjectFiles): Inspection {
  const { attachments, problem } = readPart(chip, files);
  const { image } = attachments;
  const flash = flashOf(deviceOf(chip));
  const used = bytesWithin(flash, image?.segments.map(spanOf) ?? []);
  const place = { file: filesOf(chip)[0], line: 0, column: 0, length: 0, quote: '' };
  return {
    ...NOTHING,
    kind: 'image',
    image,
    messages: problem ? [{ ...place, severity: 'error', text: problem }] : [],
    flash: { used, size: bytesWithin(flash, flash) },
  };
}

function inspect(chip: PlacedPart, files: ProjectFiles): Inspection {
  const names = filesOf(chip);
  if (names.length === 0) return { ...NOTHING, kind: 'none' };
  const found = names.flatMap((name) => files.find(name) ?? []);
  if (found.some((file) => looksLikeFirmware(file) === 'image')) return inspectImage(chip, files);
  const options = { dialect: chip.settings.dialect } as BuildOptions;
  const built = build(names, files, deviceOf(chip), options);
  const { image, messages, listing, symbols, flash, ram } = built;
  return { kind: 'sources', image, messages, listing, symbols, flash, ram };
}

/** A thread that only builds does not load it. */
const checking = () => import('../../projects/checks/check-file.ts');

export const JOBS: BuilderCalls = {
  readPart: (part, files) => readPart(part, filesInMemory(files)),
  inspect: (chip, files) => inspect(chip, filesInMemory(files)),
  writeImage(chip, files, format) {
    const { attachments, problem } = readPart(chip, filesInMemory(files));
    if (!attachments.image) throw new InputError(`There is no image to export.\n${problem}`);
    return writeImage(attachments.image, format, deviceOf(chip));
  },
  gatherPaths: async (paths) => gatherProject(await openPaths(paths)),
  checkFile: async (path, options) => (await checking()).checkFile(path, options),
  checkProject: async (project) => (await checking()).checkProject(project),
  gatherUploads: async (files) => gatherProject(await openUploads(files)),
};
