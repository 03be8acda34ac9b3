/** The files that settings name. No other setting is a list, so this needs no catalog. */

import type { Description, PlacedPart } from './description.ts';

export function filesOf({ settings }: PlacedPart): string[] {
  return Object.values(settings).filter(Array.isArray).flat();
}

export function namedFiles({ parts }: Description): string[] {
  return parts.flatMap(filesOf);
}
