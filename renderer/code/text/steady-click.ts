import { ViewPlugin } from '@codemirror/view';

/** How far a hand may wobble during a click, in pixels. */
const SLACK = 4;

/**
 * A click selects nothing, even if the text moves while the button is down, as it does when the
 * bench stops. CodeMirror would take the least wobble for a drag over all the lines that went by.
 */
export const steadyClick = ViewPlugin.define(({ contentDOM }) => {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let press: MouseEvent | undefined;
  function onmousemove(move: MouseEvent) {
    const isStill = press && move.buttons && Math.hypot(move.x - press.x, move.y - press.y) < SLACK;
    if (isStill) move.stopPropagation();
    else press = undefined;
  }
  contentDOM.addEventListener('mousedown', (event) => (press = event), options);
  window.addEventListener('mousemove', onmousemove, options);
  return { destroy: () => listening.abort() };
});
