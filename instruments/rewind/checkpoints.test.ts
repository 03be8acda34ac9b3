import { expect, test } from 'vitest';
import { Checkpoints } from './checkpoints.ts';

test('far below the cap they level off, and still reach from the start to the last moments', () => {
  const checkpoints = new Checkpoints(Infinity);
  const snapshot = { simulation: { memory: new Uint8Array(1000) } };
  const bytesAt = [];
  for (let seconds = 0; seconds < 900; seconds++) {
    checkpoints.add({ seconds, snapshot, entries: 0, workMs: 40 });
    bytesAt.push(checkpoints.bytes);
  }
  expect(bytesAt[899]).toBe(bytesAt[200]);
  expect([checkpoints.oldest.seconds, checkpoints.at(890).seconds]).toEqual([0, 890]);
});
