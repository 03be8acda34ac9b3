/** The service's side of the editor. Its builds run out of turn, so that edits need not wait. */

import { parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isCurrent, succeeding, type Load } from '../../projects/bench-setup.ts';
import type { PlacedPart } from '../../projects/description/description.ts';
import { chipsIn } from '../../projects/description/edit-description.ts';
import { filesOf } from '../../projects/description/named-files.ts';
import { filesInMemory } from '../../projects/firmware/files-in-memory.ts';
import { InputError } from '../../projects/input-error.ts';
import type { FirmwareCalls, FirmwareReport } from '../firmware-messages.ts';
import type { Outcome } from '../messages.ts';
import { chipNamed, firmwareEdit } from './edits.ts';
import type { ImageLinks } from './image-links.ts';
import { loadPart } from './loader.ts';
import type { Workspace } from './workspace.ts';

type Attempt = <Value>(work: () => Value | Promise<Value>) => Promise<Outcome<Value>>;

export interface FirmwareHost {
  readonly workspace: Workspace;
  readonly links: ImageLinks;
  /** Runs after the changes that have arrived, and holds up those that follow. */
  readonly inTurn: Attempt;
  /** Runs after the changes that have arrived, and holds up nothing. */
  readonly aside: Attempt;
  readonly chooseImagePath?: () => Promise<string | undefined>;
}

/** One for each window. */
export function firmwareCalls(host: FirmwareHost): FirmwareCalls {
  const { workspace, links, inTurn, aside } = host;
  const { builder } = workspace;
  const topic = Symbol('inspections');

  async function inspect(id: string): Promise<FirmwareReport | null> {
    const { description, files } = workspace.project;
    const chip = chipsIn(description).find((part) => part.id === id);
    const inspection = chip && (await builder.runLatest(topic, 'inspect', chip, files));
    if (!inspection) return null;
    const { image, ...findings } = inspection;
    const running = workspace.loads.get(id)?.attachments.image;
    const isSame = isDeepStrictEqual(running?.segments, image?.segments);
    const onChip = running ? (isSame ? 'same' : 'older') : 'nothing';
    return { ...findings, onChip, link: links.stateOf(chip) };
  }

  function isBehind(chip: PlacedPart): boolean {
    const load = workspace.loads.get(chip.id);
    if (filesOf(chip).length === 0) return false;
    return !load || !isCurrent(load, chip, filesInMemory(workspace.project.files));
  }

  async function program(id: string | null): Promise<string[]> {
    const { description, files, path } = workspace.project;
    const chips =
      id === null ? chipsIn(description).filter(isBehind) : [chipNamed(description, id)];
    if (chips.length === 0) return [];
    const built = await Promise.all(chips.map((chip) => loadPart(builder, chip, files)));
    // New attachments restart a chip even if they hold the same image, as programming it does.
    const next = (load: Load) =>
      id === null || load.problem ? succeeding(workspace.loads.get(load.part.id), load) : load;
    const outcome = await inTurn(async () => {
      if (workspace.project.path === path) await workspace.install(built.map(next));
    });
    if (!outcome.ok) throw new InputError(outcome.message);
    return built.filter(({ problem }) => problem).map(({ part }) => part.id);
  }

  return {
    inspectFirmware: (id) => aside(() => inspect(id)),
    program: (id) => aside(() => program(id)),
    exportImage: (id, format) =>
      aside(async () => {
        const { description, files } = workspace.project;
        const chip = chipNamed(description, id);
        const bytes = await builder.run('writeImage', chip, files, format);
        return { name: `${parse(filesOf(chip)[0]).name}.${format}`, bytes };
      }),
    chooseImagePath: async () => (await host.chooseImagePath?.()) ?? null,
    prepareLink: (id, typed) =>
      aside(async () => {
        const { path, image } = await links.agreeTo(typed).finally(() => links.update());
        return firmwareEdit(builder, workspace.project, id, [image], path);
      }),
  };
}
