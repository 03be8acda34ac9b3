/** The one list of tabs on the right side. */

import {
  BatteryMedium,
  Bug,
  Cable,
  Code,
  GraduationCap,
  SlidersHorizontal,
  TriangleAlert,
  type LucideIcon,
} from '@lucide/svelte';
import type { Component } from 'svelte';
import type { Bench } from '../canvas/bench.svelte.ts';
import { CODE_TAB } from '../code/code.svelte.ts';
import CodeTab from '../code/CodeTab.svelte';
import { DEBUG_TAB } from '../debugger/debugging.svelte.ts';
import DebugTab from '../debugger/DebugTab.svelte';
import { EXERCISE_TAB } from '../exercise/exercise.svelte.ts';
import ExerciseTab from '../exercise/ExerciseTab.svelte';
import PowerTab from '../power/PowerTab.svelte';
import ProblemsTab from '../problems/ProblemsTab.svelte';
import CircuitTab from './CircuitTab.svelte';
import SettingsTab from './SettingsTab.svelte';

export interface SideTab {
  /** The project remembers the open tab by this. */
  readonly id: string;
  readonly title: string;
  /** It stands for the title where the side is narrow. */
  readonly icon: LucideIcon;
  readonly content: Component<{ bench: Bench }>;
  /** It is no form, and can be given the whole window. */
  readonly isWide?: boolean;
  /** A number to show beside the title, unless it is 0. */
  count?(bench: Bench): number;
}

export const SIDE_TABS: readonly SideTab[] = [
  { id: CODE_TAB, title: 'Code', icon: Code, content: CodeTab, isWide: true },
  { id: DEBUG_TAB, title: 'Debug', icon: Bug, content: DebugTab, isWide: true },
  { id: EXERCISE_TAB, title: 'Exercise', icon: GraduationCap, content: ExerciseTab, isWide: true },
  { id: 'settings', title: 'Settings', icon: SlidersHorizontal, content: SettingsTab },
  { id: 'circuit', title: 'Circuit', icon: Cable, content: CircuitTab },
  { id: 'power', title: 'Power', icon: BatteryMedium, content: PowerTab },
  {
    id: 'problems',
    title: 'Problems',
    icon: TriangleAlert,
    content: ProblemsTab,
    count: ({ problems }) => problems.length,
  },
];

export function openTabOf({ editor }: Bench): SideTab {
  const wanted = editor.layout.sideTab ?? (editor.description.exercise?.handout && EXERCISE_TAB);
  return SIDE_TABS.find(({ id }) => id === wanted) ?? SIDE_TABS[0];
}
