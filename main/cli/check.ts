/** `bench430 check`: runs checks on every core, and reports on each file. */

import { existsSync, globSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { replaceFile } from '../../projects/files/disk.ts';
import { InputError } from '../../projects/input-error.ts';
import { THREADS } from '../installation.ts';
import { BuildThread } from '../service/build-thread.ts';
import { checkOutputs } from './arguments.ts';
import { progressOf } from './check-progress.ts';
import { csvOf, detailsOf, tableOf, type FileReport } from './check-report.ts';
import { print, printJson, STATUS, warn } from './output.ts';

export interface CheckOptions {
  readonly against?: string;
  readonly confine?: boolean;
  readonly json?: boolean;
  readonly csv?: string;
  readonly details?: boolean;
  readonly traces?: boolean;
  /** Real seconds for each file. */
  readonly timeout: number;
  readonly jobs?: number;
}

/** The shells of Windows leave patterns to the program. */
function expanded(path: string): string[] {
  const matches = /[*?]/.test(path) && !existsSync(path) ? globSync(path).sort() : [];
  return matches.length > 0 ? matches : [path];
}

/** A file that runs away, in time or in memory, ends its thread. The next file gets a new one. */
async function checkAll(paths: readonly string[], options: CheckOptions): Promise<FileReport[]> {
  const { against, timeout, jobs = availableParallelism() } = options;
  const fileOptions = { against, withTraces: options.traces, isConfined: options.confine };
  const reports: FileReport[] = [];
  const waiting = paths.entries();
  const advance = progressOf(paths.length);

  async function work(): Promise<void> {
    const limits = { longestMs: 1000 * timeout, staleMs: 0, subject: 'The check' };
    const thread = new BuildThread(THREADS.startBuilder, limits);
    try {
      for (const [index, file] of waiting) {
        reports[index] = await thread.run('checkFile', file, fileOptions).then(
          (run) => ({ file, passed: run.checks.every(({ passed }) => passed), ...run }),
          (error: Error) => {
            // Among many, a bad file costs only its own row.
            if (paths.length === 1 && !(against && error instanceof InputError)) throw error;
            const nothing = { checks: [], diagnostics: [], warnings: [] };
            return { file, passed: false, ...nothing, error: error.message };
          },
        );
        advance();
      }
    } finally {
      await thread.close();
    }
  }

  await Promise.all(Array.from({ length: Math.min(jobs, paths.length) }, work));
  return reports;
}

export async function check(given: readonly string[], options: CheckOptions): Promise<void> {
  const { against, csv, json, details } = options;
  const paths = given.flatMap(expanded);
  checkOutputs(csv === undefined ? [] : [csv], paths.concat(against ?? []));
  if (csv?.toLowerCase().endsWith('.bench430')) {
    throw new InputError(
      `--csv would overwrite the project ${csv}. Give a name such as grades.csv.`,
    );
  }
  if (against !== undefined) {
    await (await import('../../projects/checks/check-file.ts')).openExercise(against);
  }
  const files = await checkAll(paths, options);
  const passes = files.filter((file) => file.passed).length;
  const passed = passes === files.length;
  if (files.length === 1) files[0].warnings.forEach(warn);
  if (json) {
    printJson({ passed, files });
  } else {
    const isClass = against !== undefined && files.length > 1 && !details;
    print(
      isClass ? tableOf(files) : files.map((file) => detailsOf(file, files.length > 1)).join('\n'),
    );
    if (files.length > 1) print(`${passes} of ${files.length} files passed.`);
  }
  if (csv !== undefined) replaceFile(csv, Buffer.from(csvOf(files)));
  // A submission that does not build has failed the exercise. It is no mistake of the grader's.
  const isInputWrong = against === undefined && files.some(({ error }) => error !== undefined);
  if (!passed) process.exitCode = isInputWrong ? STATUS.badInput : STATUS.checkFailed;
}
