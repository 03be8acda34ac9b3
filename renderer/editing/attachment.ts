import type { Edit, UploadedFile } from '../../main/messages.ts';
import { namedFiles } from '../../projects/description/named-files.ts';
import type { Revision } from './history.ts';
import { setSettings } from './parts.ts';

/**
 * The edit that makes `upload` the file of a part's setting. The file that it replaces goes, unless
 * another part uses it, and any other file of the same name is kept by numbering the new one.
 */
export function attachment(
  { description, files }: Revision,
  id: string,
  setting: string,
  upload: UploadedFile,
): Edit {
  const stillNamed = namedFiles(setSettings(description, id, { [setting]: [] }));
  const replaced = namedFiles(description).filter((name) => !stillNamed.includes(name));
  const taken = Object.keys(files)
    .filter((name) => !replaced.includes(name))
    .map((name) => name.toLowerCase());
  let { name } = upload;
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++) {
    name = upload.name.replace(/(\.[^.]*)?$/, `-${copy}$1`);
  }
  return {
    description: setSettings(description, id, { [setting]: [name] }),
    files: { ...Object.fromEntries(replaced.map((old) => [old, null])), [name]: upload.bytes },
  };
}
