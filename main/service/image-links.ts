/** Keeps chips in step with the images on disk that they are linked to, where the user agrees. */

import { homedir } from 'node:os';
import { basename, isAbsolute, resolve } from 'node:path';
import type { PlacedPart } from '../../projects/description/description.ts';
import { chipsIn } from '../../projects/description/edit-description.ts';
import { filesOf } from '../../projects/description/named-files.ts';
import { looksLikeFirmware } from '../../projects/firmware/firmware.ts';
import { InputError } from '../../projects/input-error.ts';
import type { LinkState } from '../firmware-messages.ts';
import type { OpenProject, UploadedFile } from '../messages.ts';
import { ImageWatch, readWhenStill } from './image-watch.ts';
import type { LinkConsent } from './link-consent.ts';

export interface LinkHost {
  project(): OpenProject;
  /** Makes the edit that `change` gives when its turn comes, and throws if that is refused. */
  replaceCopy(change: () => UploadedFile | undefined): Promise<void>;
  statesChanged(): void;
  notice(message: string): void;
}

/** Takes a path as file managers and shells copy it. */
function pathFrom(typed: string): string {
  const bare = typed.trim().replace(/^(["'])(.*)\1$/, '$2');
  const path = bare.replace(/^~(?=[\\/])/, () => homedir());
  if (isAbsolute(path)) return resolve(path);
  throw new InputError(`Give the image's whole path, from the root or the drive, not "${bare}".`);
}

function checkIsImage(path: string, bytes: Uint8Array): void {
  if (looksLikeFirmware({ name: basename(path), bytes }) === 'image') return;
  throw new InputError(`${path} is not an image. Link the HEX, TI-TXT or ELF file that is built.`);
}

/** The project's copy of a linked image. A link never overwrites a source. */
function copyOf(chip: PlacedPart, { files }: OpenProject): string | undefined {
  const [name, ...others] = filesOf(chip);
  const isLone = others.length === 0 && Object.hasOwn(files, name);
  return isLone && looksLikeFirmware({ name, bytes: files[name] }) === 'image' ? name : undefined;
}

export class ImageLinks {
  private readonly consent: LinkConsent;
  private readonly host: LinkHost;
  /** By chip. */
  private readonly watches = new Map<string, ImageWatch>();

  constructor(consent: LinkConsent, host: LinkHost) {
    this.consent = consent;
    this.host = host;
  }

  stateOf({ id, settings }: PlacedPart): LinkState | undefined {
    if (!settings.link) return undefined;
    const watch = this.watches.get(id);
    if (!watch) return { kind: 'unconfirmed' };
    return watch.problem ? { kind: 'failing', message: watch.problem } : { kind: 'following' };
  }

  /** The user has named this path, or agreed to it. */
  async agreeTo(typed: string): Promise<{ path: string; image: UploadedFile }> {
    const path = pathFrom(typed);
    const project = this.host.project().path;
    this.consent.set(project, [...this.consent.imagesOf(project), path]);
    const bytes = await readWhenStill(path);
    checkIsImage(path, bytes);
    return { path, image: { name: basename(path), bytes } };
  }

  /** Another project is open. */
  open(): void {
    this.stop();
    this.update();
    for (const chip of chipsIn(this.host.project().description)) {
      if (this.stateOf(chip)?.kind !== 'unconfirmed') continue;
      const link = `${chip.id} is linked to ${String(chip.settings.link)}`;
      this.host.notice(`${link}. That file is not read unless you agree, in the Code tab.`);
    }
  }

  /** The project has been edited. */
  update(): void {
    const project = this.host.project();
    const linked = chipsIn(project.description).filter(
      (chip) => chip.settings.link && copyOf(chip, project),
    );
    const agreed = linked.length > 0 ? this.consent.imagesOf(project.path) : [];
    const paths = linked.map(({ id, settings }) => [id, String(settings.link)] as const);
    const wanted = new Map(paths.filter(([, path]) => agreed.includes(path)));
    for (const [id, watch] of this.watches) {
      if (wanted.get(id) === watch.path) continue;
      watch.stop();
      this.watches.delete(id);
    }
    for (const [id, path] of wanted) {
      if (!this.watches.has(id)) this.watches.set(id, this.watch(id, path));
    }
  }

  stop(): void {
    for (const watch of this.watches.values()) watch.stop();
    this.watches.clear();
  }

  private watch(id: string, path: string): ImageWatch {
    const watch: ImageWatch = new ImageWatch(path, {
      problemChanged: () => this.host.statesChanged(),
      take: (bytes) =>
        this.host.replaceCopy(() => {
          if (this.watches.get(id) !== watch) return undefined;
          checkIsImage(path, bytes);
          const project = this.host.project();
          const chip = chipsIn(project.description).find((part) => part.id === id);
          const name = chip && copyOf(chip, project);
          const isNew = name && Buffer.compare(project.files[name], bytes) !== 0;
          return isNew ? { name, bytes } : undefined;
        }),
    });
    return watch;
  }
}
