/**
 * A device header has over a thousand definitions, and a program uses a few dozen. So the plain ones
 * of a built-in file are split into tokens only when they are looked up.
 */

import { Cursor } from '../source/cursor.ts';
import { tokenize, type Line, type Token } from '../source/lexer.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { Syntax } from '../source/syntax.ts';
import { readDefinition, type Macro } from './definition.ts';

/** On one line, with no parameter and no comment. */
const PLAIN = /^#define (\w+)(?: [^\\/]*)?$/;

class DeferredMacro implements Macro {
  readonly isVariadic = false;
  private readonly file: SourceFile;
  private readonly line: number;
  private readonly syntax: Syntax;
  private macro: Macro | undefined;

  constructor(file: SourceFile, line: number, syntax: Syntax) {
    this.file = file;
    this.line = line;
    this.syntax = syntax;
  }

  get name(): Token {
    return this.read().name;
  }

  get body(): readonly Token[] {
    return this.read().body;
  }

  private read(): Macro {
    if (this.macro) return this.macro;
    const { file, line, syntax } = this;
    const [tokens] = tokenize(file, syntax, file.lineText(line));
    const placed = tokens.map((token) => ({ ...token, line }));
    return (this.macro = readDefinition(new Cursor(placed, 2)));
  }
}

export interface DeferringLines {
  /** A lone `#`, which does nothing, stands where each run of plain definitions began. */
  readonly lines: readonly Line[];
  /** By the number of that line: the run's macros, by name. */
  readonly runs: ReadonlyMap<number, ReadonlyMap<string, Macro>>;
}

export function deferDefinitions(file: SourceFile, syntax: Syntax): DeferringLines {
  const runs = new Map<number, Map<string, Macro>>();
  let run: Map<string, Macro> | undefined;
  const rest = file.text.split('\n').map((text, index) => {
    const name = PLAIN.exec(text)?.[1];
    if (name === undefined) {
      run = undefined;
      return text;
    }
    const isFirst = run === undefined;
    run ??= new Map();
    run.set(name, new DeferredMacro(file, index + 1, syntax));
    if (isFirst) runs.set(index + 1, run);
    return isFirst ? '#' : '';
  });
  return { lines: tokenize(file, syntax, rest.join('\n')), runs };
}
