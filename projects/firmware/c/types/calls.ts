/** C99 6.5.2.2, and the old habit of calling what has not been declared. */

import type { Token } from '../../source/lexer.ts';
import { SourceError } from '../../source/messages.ts';
import type * as Syntax from '../parser/syntax.ts';
import type { Checker } from './checker.ts';
import { assignedAs, converted, promoted, quoted, valueOf } from './conversions.ts';
import { checkCount, intrinsicCall, INTRINSICS } from './intrinsics.ts';
import { typeOfName } from './specifiers.ts';
import type { Node } from './tree.ts';
import { DOUBLE, INT, isComplete, pointerTo, type Type } from './type.ts';

const UNKNOWN_FUNCTION: Type = { kind: 'function', returns: INT, isVariadic: false };

/** The type that the file gives a function further down, if it can be told from here. */
function laterType(checker: Checker, name: string): Type | undefined {
  const definition = checker.definitions.get(name);
  const inner = checker.scopes.splice(1);
  try {
    return definition && checker.inScope(() => typeOfName(checker, definition));
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  } finally {
    checker.scopes.push(...inner);
  }
}

/** C89 guessed `int f()`. Where the true type can be found, the call gets that instead. */
function undeclaredCallee(checker: Checker, place: Token): Node {
  const { text: name } = place;
  const definition = checker.definitions.get(name);
  const standard = definition ? undefined : checker.surroundings.standard(name);
  const type = laterType(checker, name) ?? standard?.type ?? UNKNOWN_FUNCTION;
  let entity = checker.entities.get(name);
  if (!entity) {
    const isExternal = definition?.specifiers.storage !== 'static';
    entity = { name, symbol: name, isExternal, type, place, traits: {} };
    checker.entities.set(name, entity);
    const mend = standard ? `Add #include <${standard.header}>` : 'Put its prototype above';
    checker.messages.warning(place, `'${name}' is called before it is declared. ${mend}`);
  }
  checker.function?.uses.named.add(entity);
  const operand: Node = { kind: 'entity', type: entity.type, place, entity };
  return { kind: 'address', type: pointerTo(entity.type), place, operand };
}

/** `f()` is often declared so, though it has parameters. Its definition or the library knows. */
function withPrototype(checker: Checker, callee: Node, given: number): Node {
  if (callee.kind !== 'address' || callee.operand.kind !== 'entity') return callee;
  const { name, type: declared } = callee.operand.entity;
  if (declared.kind !== 'function' || declared.parameters) return callee;
  const type = checker.definitions.has(name)
    ? laterType(checker, name)
    : checker.surroundings.standard(name)?.type;
  if (type?.kind !== 'function' || !(type.isVariadic || type.parameters?.length === given))
    return callee;
  return { ...callee, type: pointerTo({ ...type, returns: declared.returns }) };
}

export function call(checker: Checker, syntax: Syntax.ExpressionOf<'call'>): Node {
  const { place } = syntax;
  const name = syntax.callee.kind === 'name' ? syntax.callee.token : undefined;
  const intrinsic = name && !checker.definitions.has(name.text) && INTRINSICS.get(name.text);
  if (intrinsic) return intrinsicCall(checker, intrinsic, name.text, syntax);
  const given = syntax.values.length;
  const isUndeclared = name && !checker.meaningOf(name.text);
  // A register's name is a macro that begins with '(', so the next line looks like arguments.
  const runsOn = (syntax.values[0]?.place.line ?? 0) > place.line;
  const read = runsOn && syntax.callee.kind === 'call' ? checker.rules.expression : valueOf;
  const named = isUndeclared ? undeclaredCallee(checker, name) : read(checker, syntax.callee);
  const callee = withPrototype(checker, named, given);
  const shown = name ? `'${name.text}'` : 'This';
  const type = callee.type.kind === 'pointer' ? callee.type.target : callee.type;
  if (type.kind !== 'function') {
    const text = runsOn
      ? "Expected ';' at the end of this line"
      : `${shown} is ${quoted(callee.type)}, and not a function`;
    throw new SourceError(place, text);
  }
  if (type.returns.kind === 'record' && !isComplete(type.returns)) {
    throw new SourceError(place, `${quoted(type.returns)} has not been defined`);
  }
  if (callee.kind === 'address' && callee.operand.kind === 'entity') {
    if (callee.operand.entity.traits.isHandler) {
      throw new SourceError(place, `${shown} is an interrupt handler, which only the CPU can call`);
    }
  }
  const { parameters } = type;
  if (parameters && !(type.isVariadic && given > parameters.length)) {
    checkCount(shown, parameters.length, given, place);
  }
  const values = syntax.values.map((argument, index) => {
    const value = valueOf(checker, argument);
    if (parameters?.[index]) return assignedAs(checker, value, parameters[index]);
    return value.type.kind === 'float' ? converted(value, DOUBLE) : promoted(value);
  });
  return { kind: 'call', type: type.returns, place, callee, values };
}
