/** Results go to standard output, and everything else to standard error. */

import { fstatSync, writeSync } from 'node:fs';
import { hex, hexDigits } from '../../emulator/hex.ts';
import { formatQuantity } from '../../instruments/units/quantity.ts';
import type { Loads } from '../../projects/bench-setup.ts';
import type { LocatedDiagnostic } from '../../projects/locate-diagnostics.ts';

export const STATUS = { done: 0, checkFailed: 1, badInput: 2, ownFault: 3 } as const;

const STDOUT = 1;

/** Text from a received file or from firmware must not be able to steer the terminal. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => {
    return `\\u${hexDigits(control.charCodeAt(0), 4)}`;
  });
}

let stream: NodeJS.WriteStream | undefined;

/** A reader such as `head` may leave early, which is no fault. */
function leave(error: NodeJS.ErrnoException): never {
  if (error.code === 'EPIPE') process.exit();
  warn(`Cannot write the results: ${error.message}`);
  process.exit(STATUS.ownFault);
}

/** Gives what is left. A file or a pipe that takes it at once spares us the loading of Node's streams. */
function writeAtOnce(bytes: Buffer): Buffer {
  try {
    return fstatSync(STDOUT).isCharacterDevice() ? bytes : bytes.subarray(writeSync(STDOUT, bytes));
  } catch {
    return bytes;
  }
}

export function print(text: string): void {
  const bytes = Buffer.from(`${harmless(text)}\n`);
  const rest = stream ? bytes : writeAtOnce(bytes);
  if (rest.length > 0) (stream ??= process.stdout.on('error', leave)).write(rest);
}

export function warn(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

export function warnOfLoads(loads: Loads): void {
  for (const { warnings } of loads.values()) warnings.forEach(warn);
}

export function diagnosticLine(diagnostic: LocatedDiagnostic): string {
  const { code, time, message, count, part, terminal, address, file, line } = diagnostic;
  const facts = [
    `at ${formatQuantity(time, 's')}`,
    count > 1 && `${count} times`,
    terminal ?? part,
    file === undefined ? address !== undefined && hex(address) : `${file}:${line}`,
  ];
  return `${code} (${facts.filter(Boolean).join(', ')}): ${message}`;
}
