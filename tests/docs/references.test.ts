import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = ['README.md', ...globSync('docs/*.md')];
const SOURCE_PATH = /`((?:emulator|instruments|projects|main|renderer|tests)\/[\w./-]*)`/g;

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  return Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('every link and every source path in %s leads somewhere', (page) => {
  const prose = proseOf(page);
  const links = [...prose.matchAll(/\]\((?!https?:)([^#)]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  const missing = [...prose.matchAll(SOURCE_PATH)].filter(([, path]) => !existsSync(path));
  expect([...broken, ...missing].map(([text]) => text)).toEqual([]);
});
