/** An edit turns knobs, moves probes or rebuilds the bench. Each meets the history in its own way. */

import { differences, isSame } from '../bench/comparing.ts';
import type { BenchSetup, PartSetup, Wire } from '../bench/setup.ts';
import { findPart } from '../catalog.ts';
import type { Turns } from './messages.ts';

/** An instrument that has nothing but probes. No setting of it changes the run. */
export function onlyWatches({ type }: PartSetup): boolean {
  const terminals = findPart(type)?.declaration.terminals;
  return Array.isArray(terminals) && terminals.every(({ probes }) => probes !== undefined);
}

/** By the input of such an instrument: its one wire's other end. Two wires would join two nets. */
export function leadsOf({ parts, wires }: BenchSetup): Map<string, string> {
  const watchers = new Set(parts.filter(onlyWatches).map(({ id }) => id));
  const bothWays = wires.flatMap(([a, b]): Wire[] => [
    [a, b],
    [b, a],
  ]);
  const fromInputs = bothWays.filter(
    ([end]) => end.includes(':') && watchers.has(end.split(':')[0]),
  );
  const groups = [...Map.groupBy(fromInputs, ([input]) => input).values()];
  return new Map(groups.filter(({ length }) => length === 1).flat());
}

export function hasSameProbes(one: BenchSetup, other: BenchSetup): boolean {
  const probesOf = (setup: BenchSetup) => [
    setup.parts.filter(onlyWatches).map(({ id, type }) => [id, type]),
    [...leadsOf(setup)],
  ];
  return isSame(probesOf(one), probesOf(other));
}

/** Whether they have the same circuit, firmware and timed actions. */
export function isSameBuild(one: BenchSetup, other: BenchSetup): boolean {
  const ids = Object.keys({ ...one.attachments, ...other.attachments });
  return (
    ids.every((id) => one.attachments[id] === other.attachments[id]) &&
    isSame(buildOf(one), buildOf(other))
  );
}

function buildOf(setup: BenchSetup): unknown {
  const leads = leadsOf(setup);
  const parts = setup.parts.filter((part) => !onlyWatches(part));
  const fixedSettings = ({ type, settings }: PartSetup) =>
    Object.entries(findPart(type)?.declaration.settings ?? {})
      .filter(([, declared]) => declared.rebuilds)
      .map(([name]) => settings[name]);
  return [
    parts.map((part) => [part.id, part.type, fixedSettings(part)]),
    setup.wires.filter((wire) => !wire.some((end) => leads.has(end))),
    setup.actions,
  ];
}

/** What turns the knobs of `from` to where `to` has them, or null if they are there. */
export function turnsBetween(from: BenchSetup, to: BenchSetup): Turns | null {
  const before = new Map(from.parts.map((part) => [part.id, part]));
  const parts = to.parts.flatMap((part) => {
    const other = before.get(part.id);
    if (other === part || other?.type !== part.type || onlyWatches(part)) return [];
    const changes = Object.entries(differences(other.settings, part.settings)).filter(
      ([name]) => !findPart(part.type)?.declaration.settings[name]?.isOutsideTime,
    );
    return changes.length > 0 ? [[part.id, Object.fromEntries(changes)] as const] : [];
  });
  const supply = to.supply === from.supply ? undefined : to.supply;
  return parts.length > 0 || supply !== undefined
    ? { supply, parts: Object.fromEntries(parts) }
    : null;
}
