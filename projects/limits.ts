/** The stated limits of a project. docs/projects.md lists them. */

const MB = 1024 * 1024;

export const LIMITS = {
  projectFileBytes: 96 * MB,
  /** All of a project's sources, images and waves together. */
  contentBytes: 48 * MB,
  fileBytes: 16 * MB,
  files: 500,
  fileNameLength: 200,
  descriptionBytes: 4 * MB,
  layoutBytes: 1 * MB,
  captures: 100,
  /** All pictures and data together. */
  captureBytes: 16 * MB,
  pictureSide: 8192,
  namedRevisions: 100,
  automaticRevisions: 300,
  /** What the revisions hold that the project no longer does. */
  historyBytes: 24 * MB,
  nesting: 64,
  parts: 500,
  wires: 5000,
  nets: 1000,
  notes: 500,
  actions: 10_000,
  checks: 500,
  nameLength: 40,
  titleLength: 200,
  textLength: 10_000,
  /** About three years. */
  seconds: 1e8,
} as const;

/** Rounded up, so that a size just over a limit never reads as the limit. */
export function formatBytes(bytes: number): string {
  return `${Math.ceil((10 * bytes) / MB) / 10} MB`;
}
