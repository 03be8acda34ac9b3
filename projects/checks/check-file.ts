/** Checks one file or project from start to end. It may take any time, so it is run on a thread. */

import { loadPartsOrFail, type Loads } from '../bench-setup.ts';
import type { Project } from '../description/description.ts';
import { chipsIn } from '../description/edit-description.ts';
import { filesInMemory } from '../firmware/files-in-memory.ts';
import { InputError } from '../input-error.ts';
import { openPaths, type Input, type OpenChoices } from '../open-input.ts';
import type { CheckRun } from './results.ts';
import { runChecks, type RunOptions } from './run-checks.ts';
import { gradedBench } from './submission.ts';

export interface FileOptions extends RunOptions, Pick<OpenChoices, 'isConfined'> {
  /** The path of the exercise that the file is a submission for. */
  readonly against?: string;
}

export interface FileRun extends CheckRun {
  readonly warnings: readonly string[];
}

function warningsOf(loads: Loads): string[] {
  return [...loads.values()].flatMap(({ warnings }) => warnings);
}

export async function openExercise(path: string): Promise<Input> {
  const exercise = await openPaths([path]);
  const { description } = exercise;
  const hasTask = chipsIn(description).length > 0 || description.exercise?.studentBuildsCircuit;
  if (description.checks.length > 0 && hasTask) return exercise;
  throw new InputError(
    `${path} is no exercise. An exercise has checks, and a chip to program or a circuit to build.`,
  );
}

export async function checkFile(path: string, options: FileOptions): Promise<FileRun> {
  const input = await openPaths([path], { isConfined: options.isConfined });
  if (options.against !== undefined) {
    const { description, loads, warnings } = gradedBench(
      await openExercise(options.against),
      input,
    );
    return {
      ...runChecks(description, loads, options),
      warnings: warnings.concat(warningsOf(loads)),
    };
  }
  if (input.description.checks.length === 0) {
    throw new InputError(`${path} has no checks. Add "checks" to it, or give --against EXERCISE.`);
  }
  const loads = loadPartsOrFail(input.description, input.files);
  return { ...runChecks(input.description, loads, options), warnings: warningsOf(loads) };
}

export function checkProject({
  description,
  files,
}: Pick<Project, 'description' | 'files'>): CheckRun {
  const loads = loadPartsOrFail(description, filesInMemory(files));
  return runChecks(description, loads, { withTraces: true });
}
