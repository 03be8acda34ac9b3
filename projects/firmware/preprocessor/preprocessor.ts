/**
 * C99 6.10: the preprocessor, for C and for assembly. It gives lines of tokens, each token with its
 * place in the source. A `#pragma` line comes through as it is, for the caller to read.
 */

import { LIMITS } from '../limits.ts';
import { Budget } from '../source/budget.ts';
import { Conditionals } from '../source/conditionals.ts';
import { Cursor } from '../source/cursor.ts';
import { textOf, type Line, type Token } from '../source/lexer.ts';
import { didYouMean, FatalError, SourceError, type Messages } from '../source/messages.ts';
import { lineSeenFrom, SourceFile, type Place } from '../source/source-file.ts';
import { isBuiltIn, type Sources } from '../source/sources.ts';
import type { Syntax } from '../source/syntax.ts';
import { isConditionTrue } from './condition.ts';
import { deferDefinitions, type DeferringLines } from './deferred.ts';
import { isSameDefinition, readDefinition, type Macro } from './definition.ts';
import { Expander, type FollowingLines } from './expander.ts';

export interface PreprocessorOptions {
  readonly syntax: Syntax;
  readonly sources: Sources;
  readonly messages: Messages;
  /** Each name, with its parameters if it has any, and its replacement. */
  readonly predefined: Readonly<Record<string, string>>;
  /** Names to leave in the text although a built-in header defines them. `#if` still sees them. */
  readonly keeps?: (name: string) => boolean;
}

const DIRECTIVES = [
  'if',
  'ifdef',
  'ifndef',
  'elif',
  'else',
  'endif',
  'define',
  'undef',
  'include',
  'error',
  'warning',
  'message',
  'pragma',
  'line',
];

const PLACE_MACROS = new Map<string, (use: Token, lineShift: number) => Token>([
  [
    '__LINE__',
    (use, lineShift) => ({ ...use, kind: 'number', text: String(use.line + lineShift) }),
  ],
  ['__FILE__', (use) => ({ ...use, kind: 'string', text: JSON.stringify(use.file.name) })],
]);

export class Preprocessor {
  readonly macros = new Map<string, Macro>();
  readonly budget = new Budget();
  private readonly options: PreprocessorOptions;
  private readonly inText: Expander;
  private readonly inDirectives: Expander;
  private readonly readOnce = new Set<SourceFile>();
  /** What `#line` adds to `__LINE__`. Messages go on pointing into the file that can be opened. */
  private readonly lineShifts = new Map<SourceFile, number>();
  private readonly pushedMacros = new Map<string, (Macro | undefined)[]>();
  private readonly builtInLines = new Map<SourceFile, DeferringLines>();
  private depth = 0;

  constructor(options: PreprocessorOptions) {
    const { syntax, sources, predefined, keeps } = options;
    const unlessKept = (name: Token) => {
      const macro = this.lookUp(name);
      return macro && isBuiltIn(macro.name.file) && keeps?.(name.text) ? undefined : macro;
    };
    this.options = options;
    this.inText = new Expander(unlessKept, syntax, this.budget);
    this.inDirectives = new Expander((name) => this.lookUp(name), syntax, this.budget);
    const text = Object.entries(predefined).map((entry) => entry.join(' '));
    for (const line of sources.linesOf(new SourceFile('<predefined>', text.join('\n')), syntax)) {
      this.define(readDefinition(new Cursor(line)));
    }
  }

  /** Ordinary errors go to `messages`, and the reading goes on. A `FatalError` is thrown. */
  *read(file: SourceFile): Generator<Line, void> {
    if (this.readOnce.has(file)) return;
    const { syntax, messages } = this.options;
    const { lines, runs } = this.linesOf(file);
    const conditionals = new Conditionals();
    let index = 0;
    const following: FollowingLines = {
      startWithParenthesis: () => lines[index]?.[0].text === '(',
      next: () => {
        while (index < lines.length) {
          const line = lines[index++];
          if (line[0].text === '#') this.obey(line, conditionals);
          else if (conditionals.isActive) return line;
        }
        return undefined;
      },
    };
    this.depth++;
    while (index < lines.length) {
      const line = lines[index++];
      this.budget.spend(line.length, line[0]);
      const run = runs.get(line[0].line);
      if (run) {
        if (conditionals.isActive) this.defineAll(run);
      } else if (line[0].text === '#') {
        const included = messages.attempt(() => this.obey(line, conditionals));
        if (included) yield* this.read(included);
        else if (conditionals.isActive && line[1]?.text === 'pragma') yield line;
      } else if (conditionals.isActive) {
        const expanded = messages.attempt(() =>
          this.inText.expand(line, syntax.isFreeForm ? following : undefined),
        );
        if (expanded?.length) yield expanded;
      }
    }
    this.depth--;
    conditionals.reportUnclosed(messages);
  }

  /** For `#include` and for the assemblers' own ways of saying it. */
  findInclude(name: string, from: Place): SourceFile {
    if (this.depth > LIMITS.includeDepth) {
      const limit = `the limit of ${LIMITS.includeDepth}`;
      throw new FatalError(from, `Includes nest deeper than ${limit}. Does a file include itself?`);
    }
    // Looking for a file costs about as much as this many tokens.
    this.budget.spend(200, from);
    const file = this.options.sources.findInclude(name, from, this.options.messages);
    if (!file) throw new FatalError(from, `The project has no file named '${name}'`);
    return file;
  }

  /** For `#include` and `#pragma`, whose arguments may be macros. */
  expand(tokens: readonly Token[]): readonly Token[] {
    return this.inDirectives.expand(tokens);
  }

  private linesOf(file: SourceFile): DeferringLines {
    const { syntax, sources } = this.options;
    if (!isBuiltIn(file)) return { lines: sources.linesOf(file, syntax), runs: new Map() };
    const lines = this.builtInLines.get(file) ?? deferDefinitions(file, syntax);
    this.builtInLines.set(file, lines);
    return lines;
  }

  private lookUp(name: Token): Macro | undefined {
    const ofPlace = PLACE_MACROS.get(name.text);
    return ofPlace
      ? { name, isVariadic: false, body: [ofPlace(name, this.lineShifts.get(name.file) ?? 0)] }
      : this.macros.get(name.text);
  }

  /** Gives the file to read next, for an `#include`. */
  private obey(line: Line, conditionals: Conditionals): SourceFile | undefined {
    const keyword = line.at(1);
    if (!keyword || this.isComment(keyword, conditionals)) return undefined;
    const cursor = new Cursor(line, 2);
    const test = () => this.test(keyword, cursor);
    const isDefined = () => this.lookUp(cursor.take('name')) !== undefined;
    const name = keyword.text.toLowerCase();
    if (name === 'if') conditionals.open(keyword, test);
    else if (name === 'ifdef') conditionals.open(keyword, isDefined);
    else if (name === 'ifndef') conditionals.open(keyword, () => !isDefined());
    else if (name === 'elif') conditionals.otherwise(keyword, test);
    else if (name === 'else') conditionals.otherwise(keyword);
    else if (name === 'endif') conditionals.close(keyword);
    else if (conditionals.isActive && name === 'include') return this.include(keyword, cursor);
    else if (conditionals.isActive) this.perform(name, keyword, cursor);
    return undefined;
  }

  /** Directives are indented after the `#` only inside an `#if`. */
  private isComment({ text, isSpaced }: Token, { depth }: Conditionals): boolean {
    if (!this.options.syntax.hasHashComments) return false;
    return !DIRECTIVES.includes(text) || (isSpaced && depth === 0);
  }

  private perform(name: string, keyword: Token, cursor: Cursor): void {
    const { messages } = this.options;
    if (name === 'define') this.define(readDefinition(cursor));
    else if (name === 'undef') this.macros.delete(cursor.take('name').text);
    else if (name === 'error') messages.error(keyword, `#error ${textOf(cursor.takeRest())}`);
    else if (name === 'warning' || name === 'message') {
      messages.warning(keyword, textOf(cursor.takeRest()).replace(/^"(.*)"$/, '$1'));
    } else if (name === 'pragma') this.obeyPragma(keyword, cursor);
    else if (name === 'line') {
      const line = Number(this.expand(cursor.takeRest())[0]?.text);
      if (line > 0) this.lineShifts.set(keyword.file, line - keyword.line - 1);
    } else if (keyword.kind !== 'number') {
      const hint = didYouMean(name, DIRECTIVES);
      throw new SourceError(keyword, `There is no directive '#${keyword.text}'${hint}`);
    }
  }

  private obeyPragma({ file }: Token, cursor: Cursor): void {
    const [pragma, , quoted] = cursor.takeRest().map(({ text }) => text);
    if (pragma === 'once') this.readOnce.add(file);
    if (!quoted || (pragma !== 'push_macro' && pragma !== 'pop_macro')) return;
    const name = quoted.slice(1, -1);
    const pushed = this.pushedMacros.get(name) ?? [];
    this.pushedMacros.set(name, pushed);
    if (pragma === 'push_macro') pushed.push(this.macros.get(name));
    else if (pushed.length > 0) {
      const macro = pushed.pop();
      if (macro) this.macros.set(name, macro);
      else this.macros.delete(name);
    }
  }

  private define(macro: Macro): void {
    const { name } = macro;
    const earlier = this.macros.get(name.text);
    if (earlier && !isBuiltIn(earlier.name.file) && !isSameDefinition(earlier, macro)) {
      const where = lineSeenFrom(earlier.name, name);
      this.options.messages.warning(name, `'${name.text}' had another definition, at ${where}`);
    }
    this.macros.set(name.text, macro);
  }

  private defineAll(run: ReadonlyMap<string, Macro>): void {
    run.forEach((macro, name) => {
      if (this.macros.has(name)) this.define(macro);
      else this.macros.set(name, macro);
    });
  }

  private include(keyword: Token, cursor: Cursor): SourceFile {
    const written = cursor.takeRest();
    const tokens = written[0]?.kind === 'name' ? this.expand(written) : written;
    const match = /^"([^"]+)"|^<([^>]+)>/.exec(textOf(tokens));
    if (!match) throw new SourceError(keyword, 'Expected the name of a file, in "" or <>');
    return this.findInclude((match[1] ?? match[2]).trim(), cursor.placeSince(2));
  }

  private test(keyword: Token, cursor: Cursor): boolean {
    const tokens = this.expand(this.resolveDefined(cursor));
    return isConditionTrue(new Cursor([keyword, ...tokens], 1));
  }

  private resolveDefined(cursor: Cursor): Token[] {
    const resolved: Token[] = [];
    while (!cursor.isDone) {
      const token = cursor.place;
      cursor.skip();
      if (token.text !== 'defined') {
        resolved.push(token);
        continue;
      }
      const hasParentheses = cursor.accept('(');
      const isDefined = this.lookUp(cursor.take('name')) !== undefined;
      if (hasParentheses) cursor.expect(')');
      resolved.push({ ...token, kind: 'number', text: isDefined ? '1' : '0' });
    }
    return resolved;
  }
}
