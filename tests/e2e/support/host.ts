import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { COMMAND } from '../../support/build.ts';

/** The built `bench430 serve`, in a process of its own, on a temporary data folder. */
export class Host {
  /** Its BENCH430_HOME. Projects are saved in `projects` under it. */
  readonly dataFolder = mkdtempSync(join(tmpdir(), 'bench430-'));
  /** With the token. It changes at every start. */
  address = '';
  /** What it has written to standard error. */
  log = '';
  /** Added to its environment at the next start. */
  readonly env: NodeJS.ProcessEnv = {};
  private process: ChildProcess | undefined;

  get pid(): number | undefined {
    return this.process?.pid;
  }

  /** Takes the FILE arguments of `serve`. */
  async start(...files: string[]): Promise<void> {
    const child = spawn(process.execPath, [COMMAND, 'serve', ...files], {
      env: { ...process.env, ...this.env, BENCH430_HOME: this.dataFolder },
      // The channel ends the host if the test run is killed.
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    this.process = child;
    child.stderr?.on('data', (text) => (this.log += text));
    this.address = await new Promise((resolve, reject) => {
      if (child.stdout) createInterface(child.stdout).once('line', resolve);
      child.once('close', () => reject(new Error(`The host did not start:\n${this.log}`)));
    });
  }

  /** Gives the exit status. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    const child = this.process;
    if (child && child.exitCode === null && child.signalCode === null) {
      child.kill(signal);
      await once(child, 'exit');
    }
    return child?.exitCode ?? null;
  }

  async dispose(): Promise<void> {
    await this.stop('SIGKILL');
    rmSync(this.dataFolder, { recursive: true, force: true });
  }
}
