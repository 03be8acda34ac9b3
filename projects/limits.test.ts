import { expect, test } from 'vitest';
import { formatBytes } from './limits.ts';

test('a size just over a limit does not read as the limit', () => {
  expect([16 * 2 ** 20, 16 * 2 ** 20 + 1].map(formatBytes)).toEqual(['16 MB', '16.1 MB']);
});
