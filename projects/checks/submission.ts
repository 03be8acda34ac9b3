/** Puts a student's work on an exercise's bench. Its own actions and checks never count. */

import { loadPartsOrFail, type Loads } from '../bench-setup.ts';
import type { Description, PlacedPart } from '../description/description.ts';
import { chipsIn } from '../description/edit-description.ts';
import { filesOf } from '../description/named-files.ts';
import { looksLikeFirmware } from '../firmware/firmware.ts';
import { InputError } from '../input-error.ts';
import type { Input } from '../open-input.ts';
import { withStudentCircuit } from './student-circuit.ts';

type Work = Pick<Input, 'description' | 'files'>;

export interface GradedBench {
  readonly description: Description;
  readonly loads: Loads;
  /** What of the submission was left out. */
  readonly warnings: readonly string[];
}

function kindsOfFirmware(chip: PlacedPart, { files }: Work) {
  return filesOf(chip).flatMap((name) => {
    const file = files.find(name);
    return file ? [{ name, kind: looksLikeFirmware(file) }] : [];
  });
}

/** Where the starter is source code, so must the answer be: anyone's image would pass otherwise. */
function refuseImage(exercise: Work, chip: PlacedPart, submission: Work, own: PlacedPart): void {
  if (exercise.description.exercise?.acceptsImages) return;
  const image = kindsOfFirmware(own, submission).find(({ kind }) => kind === 'image');
  const isStarterSource = kindsOfFirmware(chip, exercise).some(({ kind }) => kind !== 'image');
  if (image && isStarterSource) {
    throw new InputError(
      `${image.name} is a finished image, and the exercise asks for source code.`,
    );
  }
}

/**
 * The submission's chip for each of the exercise's, by the latter's id. The exercise's first chip
 * is always the student's, under whatever id. Another that the submission lacks, such as a partner
 * to talk to, keeps the exercise's firmware.
 */
function matchChips(exercise: Work, submission: Work): Map<string, PlacedPart> {
  const offered = chipsIn(submission.description);
  const matches = new Map<string, PlacedPart>();
  chipsIn(exercise.description).forEach((chip, index) => {
    const own = offered.find(({ id }) => id === chip.id) ?? (index === 0 ? offered[0] : undefined);
    if (!own && index > 0) return;
    if (!own || filesOf(own).length === 0) {
      throw new InputError(`It holds no firmware for ${chip.id}.`);
    }
    refuseImage(exercise, chip, submission, own);
    matches.set(chip.id, own);
  });
  return matches;
}

export function gradedBench(exercise: Work, submission: Work): GradedBench {
  const matches = matchChips(exercise, submission);
  const { description, warnings } = exercise.description.exercise?.studentBuildsCircuit
    ? withStudentCircuit(exercise.description, submission.description, matches)
    : { description: exercise.description, warnings: [] };
  const submitted = description.parts.flatMap((part) => {
    const { firmware, dialect } = matches.get(part.id)?.settings ?? {};
    return firmware ? [{ ...part, settings: { ...part.settings, firmware, dialect } }] : [];
  });
  const others = description.parts.filter(({ id }) => !matches.has(id));
  const loads = new Map([
    ...loadPartsOrFail({ ...description, parts: others }, exercise.files),
    ...loadPartsOrFail({ ...description, parts: submitted }, submission.files),
  ]);
  return { description, loads, warnings };
}
