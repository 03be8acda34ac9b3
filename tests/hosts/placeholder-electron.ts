/** As much of Electron's three distributions as electron-builder edits. None of it can run. */

import { createRequire } from 'node:module';

/** The packages that electron-builder itself uses. */
export const requireTool = createRequire(createRequire(import.meta.url).resolve('app-builder-lib'));

/** Electron's mark, the fuses' version and their number. Then each, as Electron ships it. */
const FUSES = Buffer.from('dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011');

function windowsProgram() {
  const { NtExecutable, NtExecutableResource, Resource } = requireTool('resedit');
  const program = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(program);
  const version = Resource.VersionInfo.createEmpty();
  version.setStringValues({ lang: 1033, codepage: 1200 }, { ProductName: 'Electron' });
  version.outputToResourceEntries(resources.entries);
  resources.entries.push({ type: 10, id: 1, lang: 1033, bin: new Uint8Array(FUSES).buffer });
  resources.outputResource(program);
  return new Uint8Array(program.generate());
}

const MAC = 'Electron.app/Contents';
const PLIST = requireTool('plist').build({});

export const PLACEHOLDER = {
  electron: FUSES,
  'electron.exe': windowsProgram(),
  'resources/.keep': '',
  [`${MAC}/Info.plist`]: PLIST,
  [`${MAC}/MacOS/Electron`]: '',
  [`${MAC}/Resources/.keep`]: '',
  [`${MAC}/Frameworks/Electron Framework.framework/Electron Framework`]: FUSES,
  [`${MAC}/Frameworks/Electron Helper.app/Contents/Info.plist`]: PLIST,
  [`${MAC}/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper`]: '',
};
