import { expect, test } from 'vitest';
import { FrameLoop } from './frame-loop.ts';

function rig() {
  const state = { isRunning: false, asked: [], waiting: [], failures: [] };
  const loop = new FrameLoop({
    async fetch(queries) {
      state.asked.push(queries);
      return { isRunning: state.isRunning, answers: queries.map(({ request }) => request * 2) };
    },
    schedule: (callback) => state.waiting.push(callback),
    show: () => undefined,
    fail: (error) => state.failures.push(error),
  });
  return { loop, state, tick: () => state.waiting.shift()() };
}

test('a paused bench gets one frame for any number of requests, and then none', async () => {
  const { loop, state, tick } = rig();
  loop.refresh();
  loop.refresh();
  await tick();
  expect(state.asked).toHaveLength(1);
  expect(state.waiting).toEqual([]);
});

test('a request made while a frame is on its way gets a newer one', async () => {
  const { loop, state, tick } = rig();
  loop.refresh();
  const underWay = tick();
  loop.refresh();
  expect(state.waiting).toEqual([]);
  await underWay;
  expect(state.waiting).toHaveLength(1);
});

test('an urgent request does not wait for the screen, and serves the one that did', async () => {
  const { loop, state, tick } = rig();
  loop.refresh();
  await loop.refreshNow();
  expect(state.asked).toHaveLength(1);
  await tick();
  expect([state.asked.length, state.waiting.length]).toEqual([1, 0]);
});

test('each watcher gets its own answer, and one that sits out gets none', async () => {
  const { loop, tick } = rig();
  const drawn = [];
  for (const request of [1, null, 3]) {
    loop.watch({
      ask: () => request && { part: 'scope', request },
      draw: (answer) => drawn.push([request, answer]),
    });
  }
  await tick();
  expect(drawn).toEqual([
    [1, 2],
    [3, 6],
  ]);
});

test('frames go on while the bench runs, even after a panel has failed to draw', async () => {
  const { loop, state, tick } = rig();
  state.isRunning = true;
  loop.watch({ ask: () => ({ part: 'scope', request: 1 }), draw: () => JSON.parse('') });
  await tick();
  expect(state.failures).toHaveLength(1);
  expect(state.waiting).toHaveLength(1);
});
