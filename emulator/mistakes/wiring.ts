/** Sets up the watchers of the mistakes that no one module can see. See docs/diagnostics.md. */

import type { PowerMode } from '../devices/inner-signals.ts';
import type { Image } from '../image.ts';
import type { Die } from '../modules/die.ts';
import type { Scope } from '../simulation.ts';
import { timerUsers, WATCHDOG_USER } from './clock-users.ts';
import { watchCpuClock, watchTimerPolls } from './endless-waits.ts';
import { FloatingPins } from './floating-pins.ts';
import { watchInterruptStorms } from './interrupt-storm.ts';
import { watchMaskedRequests } from './masked-requests.ts';
import type { Scene } from './scene.ts';
import { StackGuard } from './stack-guard.ts';
import { StoppedClocks } from './stopped-clocks.ts';
import { watchTimerOutput } from './timer-outputs.ts';

export interface MistakesWiring extends Pick<Scene, 'registers' | 'cpu' | 'interrupts'> {
  readonly image: Image | undefined;
  mode(): PowerMode;
}

/** Call it once the modules are fitted. */
export function watchForMistakes(scope: Scope, die: Die, wiring: MistakesWiring): void {
  const { device, bus, pin, clocks, resets, environment } = die;
  const { registers, cpu, interrupts, image, mode } = wiring;
  const { conditions } = environment;
  const scene = { device, bus, pin, registers, cpu, interrupts };
  watchMaskedRequests(scope, scene);
  watchInterruptStorms(scope, scene);
  watchCpuClock(scope, scene, clocks.mclk, conditions);
  const stack = new StackGuard(scope, scene, image);
  resets.onPowerOn(() => stack.powerOn());
  for (let port = 1; port <= device.ports; port++) {
    const pins = new FloatingPins(scope, scene, `P${port}`);
    environment.onChange(() => pins.lookLater());
  }

  const users = [WATCHDOG_USER];
  for (const timer of ['TA', 'TB'] as const) {
    const routes = timer === 'TA' ? device.timerA : device.timerB;
    if (!routes) continue;
    users.push(...timerUsers(scene, timer, routes));
    watchTimerPolls(scope, scene, timer, routes.blocks.length);
    routes.blocks.forEach(({ outputs }, block) => {
      const line = die.timerOutput(`${timer}.OUT${block}`);
      watchTimerOutput(scope, scene, { timer, block, line, pins: outputs.map(pin) });
    });
  }
  const stoppedClocks = new StoppedClocks(scope, scene, { users, clocks, conditions, mode });
  resets.onPuc(() => stoppedClocks.reread());
}
