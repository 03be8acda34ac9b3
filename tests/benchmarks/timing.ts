import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const REPEATS = 3;

export function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The best of three for each piece of work. They take turns, so a busy spell hits them alike. */
export function bestSeconds(...works) {
  const best = works.map(() => Infinity);
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    works.forEach((work, index) => (best[index] = Math.min(best[index], secondsOf(work))));
  }
  return best;
}

export function outputOf(command, ...args) {
  return execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'bench430-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function ratio(value) {
  return `${Number(value.toPrecision(3))} x`;
}

export function printTable(title, header, rows) {
  const table = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]));
  console.log(`\n${title}\n${table.map((row) => `  ${row.map(pad).join('   ')}`).join('\n')}`);
}
