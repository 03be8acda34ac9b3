import { expect, test } from 'vitest';
import { REACH_SECONDS, TraceReach } from './trace-reach.ts';

const screen = (status) => ({ acquisition: { status } });

test('a stopped screen keeps the past until it runs again, or its instrument goes', () => {
  const reach = new TraceReach();
  reach.note('scope', screen('stopped'));
  reach.note('scope', 'time,CH1');
  reach.note('logic', screen('auto'));
  expect(reach.seconds).toBe(Infinity);
  reach.note('scope', screen('triggered'));
  expect(reach.seconds).toBe(REACH_SECONDS);
  reach.note('scope', screen('waiting'));
  expect(reach.seconds).toBe(Infinity);
  reach.keepOnly([{ id: 'logic' }]);
  expect(reach.seconds).toBe(REACH_SECONDS);
});
