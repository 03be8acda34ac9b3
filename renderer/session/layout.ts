/** How the window was left. A project may come from anyone, so what is amiss falls to a default. */

import * as z from 'zod/mini';
import { BREAKPOINTS } from '../../instruments/debugger/messages.ts';

export const ZOOM = { min: 0.15, max: 4 };

const between = (min: number, max: number) => z.number().check(z.gte(min), z.lte(max));
const orNothing = <Schema extends z.ZodMiniType>(schema: Schema) =>
  z.catch(z.optional(schema), undefined);

const LAYOUT = z.object({
  theme: orNothing(z.enum(['light', 'dark'])),
  /** The point of the bench in the middle of the canvas. Without it, the view fits the bench. */
  view: orNothing(z.object({ x: z.number(), y: z.number(), zoom: between(ZOOM.min, ZOOM.max) })),
  /** The groups of pins that the user has opened or folded, as `ID:GROUP`. */
  openGroups: z.catch(z.record(z.string(), z.boolean()), {}),
  sideTab: orNothing(z.string()),
  /** A width for the side's forms alone, which a project may hold. Dragging the side drops it. */
  sideWidth: orNothing(between(0, 10_000)),
  /** The width of the side. */
  wideSideWidth: orNothing(between(0, 10_000)),
  /** Whether the exercise stands in the palette's place, and how wide it is there. */
  isExercisePinned: orNothing(z.boolean()),
  exerciseWidth: orNothing(between(0, 10_000)),
  /** Whether the editor wraps long lines. */
  wrapsLines: orNothing(z.boolean()),
  /** The battery that the Power tab reckons with. */
  batteryAmpHours: orNothing(between(0, 1000)),
  dockHeight: orNothing(between(0, 10_000)),
  breakpoints: BREAKPOINTS,
  /** The debugger's watched expressions, its open view with its height, and its module. */
  watches: z.catch(z.array(z.string()), []),
  debugPane: orNothing(z.string()),
  debugPaneHeight: orNothing(between(0, 10_000)),
  debugModule: orNothing(z.string()),
  /** The dock checks its own. */
  dock: z.optional(z.unknown()),
});

export type Layout = z.infer<typeof LAYOUT>;

export function readLayout(saved: unknown): Layout {
  return LAYOUT.parse(saved);
}
