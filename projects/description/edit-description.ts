/** Questions about a description that has been read, and changes to it. */

import { targetsOf } from '../checks/kinds.ts';
import type { Description, PlacedPart } from './description.ts';
import { readDocument } from './read-description.ts';

export function chipsIn({ parts }: Description): PlacedPart[] {
  return parts.filter(({ type }) => type === 'msp430');
}

export function withFilesRenamed(
  description: Description,
  rename: (name: string) => string,
): Description {
  const parts = description.parts.map((part) => {
    const settings = Object.entries(part.settings).map(([name, value]) => {
      return [name, Array.isArray(value) ? value.map(rename) : value];
    });
    return { ...part, settings: Object.fromEntries(settings) as PlacedPart['settings'] };
  });
  const { exercise } = description;
  const renamed = exercise?.handout && { ...exercise, handout: rename(exercise.handout) };
  return { ...description, parts, ...(renamed && { exercise: renamed }) };
}

/**
 * Puts a description that was changed in memory through the same validation as a file. The actions
 * and checks of a part or a net that was deleted go with it.
 */
export function validateEdited(edited: Description): Description {
  const owners = [...edited.parts.map(({ id }) => id), ...edited.nets.map(({ name }) => name)];
  const known = new Set([...owners, 'supply', 'VCC', 'GND']);
  const exists = (target: string) => known.has(target) || known.has(target.split(/[.:]/)[0]);
  return readDocument({
    ...edited,
    parts: edited.parts.map(({ settings, ...placing }) => ({ ...settings, ...placing })),
    actions: edited.actions.filter((action) => exists('set' in action ? action.set : action.send)),
    checks: edited.checks.filter((check) => targetsOf(check).every(exists)),
  }).description;
}
