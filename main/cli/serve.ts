/** `bench430 serve`: the app in a browser, until a signal ends it. */

import { RENDERER_FOLDER, THREADS, withHeadStart } from '../installation.ts';
import { InputError } from '../../projects/input-error.ts';
import { print, warn } from './output.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function serve(paths: readonly string[], port = 0): Promise<void> {
  // The listeners stay, so that a second Ctrl+C cannot cut the last save short.
  const signalled = new Promise((resolve) => SIGNALS.forEach((name) => process.on(name, resolve)));
  // The threads load their code while this one loads the service's.
  const startBuilder = withHeadStart(THREADS.startBuilder);
  const startWorker = withHeadStart(THREADS.startWorker);
  const { startBrowserHost } = await import('../browser/browser-host.ts');
  const { defaultDataFolder } = await import('../service/data-folder.ts');
  const { Service } = await import('../service/service.ts');
  const host = await startBrowserHost({
    port,
    rendererFolder: RENDERER_FOLDER,
    connect: (channel) => service.connect(channel),
  });
  const dataFolder = defaultDataFolder();
  const service = new Service({ dataFolder, startBuilder, startWorker, paths, log: warn });
  // Whoever gave files may remove them once the address is out. Otherwise the page can start loading.
  if (paths.length > 0) await service.ready();
  print(host.address);
  await signalled;
  host.close();
  const state = await service.close();
  if (state.kind === 'failed') throw new InputError(`The last changes are lost. ${state.message}`);
}
