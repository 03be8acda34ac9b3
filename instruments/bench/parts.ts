/** The parts of a running bench: their models and settings, in the order of their making. */

import type { Scope } from '../../emulator/simulation.ts';
import type { Circuit } from '../circuit/circuit.ts';
import { terminalsOf, type Settings, type SettingValue } from '../parts/declaration.ts';
import type { Attachments, PartDefinition, PartModel } from '../parts/part.ts';
import { differences } from './comparing.ts';
import type { Wire } from './setup.ts';
import { wiringOf } from './wiring.ts';

/** All that a part was made from. A part lives for as long as its blueprint is in use. */
export interface Blueprint {
  readonly id: string;
  readonly definition: PartDefinition;
  readonly settings: Settings;
  readonly attachments: Attachments | undefined;
}

export interface RunningPart {
  readonly blueprint: Blueprint;
  readonly settings: Record<string, SettingValue>;
  readonly model: PartModel;
}

export class Parts {
  private readonly root: Scope;
  private readonly circuit: Circuit;
  private readonly running = new Map<string, RunningPart>();
  /** The wires that the circuit has, as JSON. */
  private wired = '';

  constructor(root: Scope, circuit: Circuit) {
    this.root = root;
    this.circuit = circuit;
  }

  get all(): RunningPart[] {
    return [...this.running.values()];
  }

  get blueprints(): Blueprint[] {
    return this.all.map(({ blueprint }) => blueprint);
  }

  find(id: string): RunningPart | undefined {
    return this.running.get(id);
  }

  /** Removes all parts but the `kept`, makes the `added`, and wires them all. */
  rebuild(kept: readonly Blueprint[], added: readonly Blueprint[], all: readonly Wire[]): void {
    const { wires, signals, clips } = wiringOf(all, [...kept, ...added]);
    const wired = JSON.stringify(wires);
    // Moving a probe among inner signals leaves the circuit alone, and so the run too.
    const isSame = added.length === 0 && kept.length === this.running.size && wired === this.wired;
    if (!isSame) this.rewire(kept, added, wires);
    this.wired = wired;
    this.circuit.clip(signals, clips);
  }

  private rewire(kept: readonly Blueprint[], added: readonly Blueprint[], wires: readonly Wire[]) {
    const { circuit, root, running } = this;
    circuit.unwire(wires);
    for (const blueprint of this.blueprints) {
      if (kept.includes(blueprint)) continue;
      running.delete(blueprint.id);
      circuit.removePart(blueprint.id);
      root.remove(blueprint.id);
      root.withdrawReports(({ part }) => part === blueprint.id);
    }
    for (const blueprint of added) running.set(blueprint.id, this.make(blueprint));
    // What a chip does with a pin can depend on whether the pin is wired.
    for (const id of circuit.connect()) running.get(id)?.model.update?.();
  }

  private make(blueprint: Blueprint): RunningPart {
    const { id, definition, attachments = {} } = blueprint;
    const scope = this.root.child(id, () => ({ part: id }));
    const settings = scope.keep({ ...blueprint.settings });
    const declared = terminalsOf(definition.declaration, settings);
    const terminals = this.circuit.addPart(scope, id, declared);
    const model = definition.create({ scope, terminals, settings: settings as never, attachments });
    return { blueprint, settings, model };
  }
}

export function needsRebuild({ blueprint, settings }: RunningPart, edits: Settings): boolean {
  const declared = blueprint.definition.declaration.settings;
  return Object.keys(differences(settings, edits)).some((name) => declared[name]?.rebuilds);
}

export function edit({ settings, model }: RunningPart, edits: Settings): void {
  const changes = differences(settings, edits);
  if (Object.keys(changes).length === 0) return;
  Object.assign(settings, changes);
  model.update?.();
}
