/** The debug information of a program's C, once the linker has given out addresses. */

import { compareText } from '../../../../emulator/compare-text.ts';
import type { DebugFunction, DebugInfo, DebugVariable, LineRow } from '../../debug-info.ts';
import { ADDRESS_SPACE } from '../../images/memory-image.ts';
import { linesOf } from '../../linker/lines.ts';
import type { Section } from '../../linker/object.ts';
import type { Module } from '../program/module.ts';
import { VOID } from '../types/type.ts';
import { FunctionDescription, type Describer } from './function.ts';
import { TypeTable } from './types.ts';

export function describe(
  modules: readonly Module[],
  addresses: ReadonlyMap<Section, number>,
): DebugInfo {
  const table = new TypeTable();
  const lines: LineRow[][] = [];
  const functions: DebugFunction[] = [];
  const globals: DebugVariable[] = [];
  for (const { generated, isLibrary, unit, sections } of modules) {
    if (!unit) lines.push(linesOf(sections, addresses));
    const describeVariable: Describer = (entity, isParameter, given) => {
      const { name, type, place } = entity;
      const section = generated.get(entity)?.section;
      const address = section && addresses.get(section);
      const fixed =
        address === undefined
          ? []
          : [{ start: 0, end: ADDRESS_SPACE, location: { kind: 'address', address } as const }];
      return {
        name,
        type: table.idOf(type),
        file: place.file.name,
        line: place.line,
        isParameter,
        locations: given ?? fixed,
      };
    };
    for (const { entity, section, workings } of generated.values()) {
      const { name, symbol, place, traits, type } = entity;
      if (!workings && !isLibrary && name === symbol) globals.push(describeVariable(entity, false));
      if (!workings) continue;
      const start = addresses.get(section) ?? 0;
      const span = { start, end: start + section.size };
      const description = new FunctionDescription(workings, start);
      if (!isLibrary) lines.push(description.lines());
      functions.push({
        ...span,
        name,
        file: place.file.name,
        line: place.line,
        isHandler: traits.isHandler ?? false,
        isLibrary,
        returns: table.idOf(type.kind === 'function' && !isLibrary ? type.returns : VOID),
        bodyStart: description.bodyStart,
        frames: description.frames(),
        scope: isLibrary
          ? { spans: [span], variables: [], scopes: [] }
          : description.scope(describeVariable),
      });
    }
  }
  const byAddress = (one: { start: number }, other: { start: number }) => one.start - other.start;
  globals.sort((one, other) => compareText(one.file, other.file) || one.line - other.line);
  return {
    lines: lines.flat().sort(byAddress),
    functions: functions.sort(byAddress),
    globals,
    types: table.types,
  };
}
