import type { Settings } from '../parts/declaration.ts';

/** Changes to the supply and to parts' settings, by id: what the user's hands do to a bench. */
export interface Turns {
  readonly supply?: number;
  readonly parts: Readonly<Record<string, Settings>>;
}

export interface HistoryView {
  /** The earliest and the latest moment that the bench can go to. */
  readonly from: number;
  readonly to: number;
  /** Where the knobs stood otherwise at the present moment than the description says. */
  readonly turns: Turns | null;
  /** The settings that timed actions have left otherwise than the description says. */
  readonly acted: Turns | null;
}

interface Turnable {
  readonly supply: number;
  readonly parts: readonly { readonly id: string; readonly settings: Settings }[];
}

/** For a setup or a description. */
export function withTurns<Bench extends Turnable>(bench: Bench, turns: Turns | null): Bench {
  if (!turns) return bench;
  const parts = bench.parts.map((part) =>
    Object.hasOwn(turns.parts, part.id)
      ? { ...part, settings: { ...part.settings, ...turns.parts[part.id] } }
      : part,
  );
  return { ...bench, supply: turns.supply ?? bench.supply, parts };
}
