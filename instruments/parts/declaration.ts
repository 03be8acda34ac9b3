/**
 * A part or an instrument declares itself once, as plain data. Validation, the palette, the
 * settings form and the reference page all follow from it.
 */

import { findDevice } from '../../emulator/devices/devices.ts';
import { innerSignalsOf, type SignalDeclaration } from '../../emulator/devices/inner-signals.ts';

export type SettingValue = number | string | boolean | null | string[];
export type Settings = Readonly<Record<string, SettingValue>>;

interface SettingBase {
  readonly label: string;
  readonly summary?: string;
  /** A change makes the part anew, as swapping the chip would. Others take effect as it runs. */
  readonly rebuilds?: boolean;
  /** An instrument's own panel shows it, so the settings form does not. */
  readonly onPanel?: boolean;
  /** The model takes no notice of it, so it stays as it is when the bench goes back in time. */
  readonly isOutsideTime?: boolean;
}

export interface QuantitySetting extends SettingBase {
  readonly kind: 'quantity';
  /** The symbol of an SI unit, such as `Ω`, `F`, `V`, `Hz`, `s` or `°C`. Empty for a plain number. */
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  readonly default: number | null;
  readonly isInteger?: boolean;
  /** What null means, such as "no crystal", if it is allowed. */
  readonly none?: string;
}

export interface ChoiceSetting extends SettingBase {
  readonly kind: 'choice';
  readonly choices: readonly string[];
  readonly default: string;
}

export interface SwitchSetting extends SettingBase {
  readonly kind: 'switch';
  readonly default: boolean;
}

export interface TextSetting extends SettingBase {
  readonly kind: 'text';
  readonly maxLength: number;
  readonly default: string;
}

/** Names of the project's files. A description may give one name in place of a list. */
export interface FilesSetting extends SettingBase {
  readonly kind: 'files';
  readonly default: string[];
}

export type SettingDeclaration =
  QuantitySetting | ChoiceSetting | SwitchSetting | TextSetting | FilesSetting;

export interface TerminalDeclaration {
  readonly name: string;
  readonly summary?: string;
  /** The rail that it is on unless it is wired, as a chip's supply pins are. */
  readonly rail?: 'VCC' | 'GND';
  /** For an instrument's input: the signals inside other parts that it can be clipped to. */
  readonly probes?: 'logic' | 'all';
  /** It exists only while this setting, a count that rebuilds the part, is within these limits. */
  readonly when?: { readonly setting: string; readonly min: number; readonly max?: number };
}

export type Category =
  'Chips' | 'Logic' | 'Passive' | 'Active' | 'Inputs' | 'Outputs' | 'Instruments' | 'Power';

export interface PartDeclaration {
  /** Its `type` in a bench description. */
  readonly type: string;
  readonly title: string;
  readonly summary: string;
  readonly category: Category;
  /** New parts get this and a number as their id. */
  readonly idPrefix: string;
  /** `device` stands for the pins of the device that the setting of that name gives. */
  readonly terminals: readonly TerminalDeclaration[] | 'device';
  /** What can be probed inside it. A chip has those of its device. */
  readonly signals?: readonly SignalDeclaration[];
  readonly settings: Readonly<Record<string, SettingDeclaration>>;
  /** Its model answers the query `{ kind: 'text' }` with what it shows. */
  readonly isDisplay?: boolean;
}

/** Terminals such as `a1` to `a8`, of which a part has as many as `setting` says. */
export function countedTerminals(
  prefix: string,
  most: number,
  setting: string,
  summary?: string,
): TerminalDeclaration[] {
  return Array.from({ length: most }, (_, index) => {
    return { name: `${prefix}${index + 1}`, summary, when: { setting, min: index + 1 } };
  });
}

function exists({ when }: TerminalDeclaration, settings: Settings): boolean {
  if (!when) return true;
  const count = Number(settings[when.setting]);
  return count >= when.min && count <= (when.max ?? Infinity);
}

export function terminalsOf(
  { terminals }: PartDeclaration,
  settings: Settings,
): readonly TerminalDeclaration[] {
  if (terminals !== 'device') return terminals.filter((terminal) => exists(terminal, settings));
  const device = findDevice(String(settings.device));
  if (!device) return [];
  const { vcc, avcc, vss, avss } = device.supplyPins;
  const rails: Record<string, 'VCC' | 'GND'> = {
    RST: 'VCC',
    [vcc]: 'VCC',
    [avcc]: 'VCC',
    [vss]: 'GND',
    [avss]: 'GND',
  };
  return device.pins.map(({ name, functions }) => {
    return { name, summary: functions.join(', '), rail: rails[name] };
  });
}

export function signalsOf(
  { terminals, signals = [] }: PartDeclaration,
  settings: Settings,
): readonly SignalDeclaration[] {
  const device = terminals === 'device' && findDevice(String(settings.device));
  return device ? innerSignalsOf(device) : signals;
}

export function canProbe(
  input: TerminalDeclaration | undefined,
  signal: SignalDeclaration,
): boolean {
  return input?.probes === 'all' || (input?.probes === 'logic' && !signal.scale);
}

export function defaultSettings({ settings }: PartDeclaration): Settings {
  return Object.fromEntries(
    Object.entries(settings).map(([name, { default: value }]) => [name, value]),
  );
}
