/** From text to lines of tokens. It never fails: what it cannot read becomes an invalid token. */

import { capitalHex } from '../../../emulator/hex.ts';
import { LIMITS } from '../limits.ts';
import { FatalError } from './messages.ts';
import { SourceFile, type Place } from './source-file.ts';
import { LOOKALIKES, type Rule, type Syntax, type TokenKind } from './syntax.ts';

/** A token that a `#define` made has the place where the macro was used. */
export interface Token extends Place {
  readonly kind: TokenKind;
  readonly text: string;
  /** Space or a comment comes before it on its line. */
  readonly isSpaced: boolean;
  /** It names a macro, but came out of that macro and so is never replaced. */
  readonly isFinal?: boolean;
}

/** Never empty. */
export type Line = readonly Token[];

const TOO_LONG = `A name or a string may have at most ${LIMITS.tokenLength} characters`;

/** The text with continued lines joined, and where in it each line of the file begins. */
function joinContinuedLines(text: string, syntax: Syntax): { text: string; starts: number[] } {
  const starts: number[] = [];
  let offset = 0;
  const lines = text.split('\n').map((line) => {
    const trimmed = line.trimEnd();
    const kept =
      trimmed.endsWith('\\') && syntax.continues(line) ? trimmed.slice(0, -1) : `${line}\n`;
    starts.push(offset);
    offset += kept.length;
    return kept;
  });
  return { text: lines.join(''), starts };
}

function inAscii(kind: TokenKind, text: string): string {
  if (text.charCodeAt(0) < 0x80) return text;
  if (kind === 'string') return `"${text.slice(1, -1)}"`;
  if (kind === 'character') return `'${text.slice(1, -1)}'`;
  return LOOKALIKES[text] ?? text;
}

/** Its pattern's `lastIndex` is then the end of the match. */
function ruleAt(text: string, offset: number, rules: readonly Rule[]): Rule {
  let index = 0;
  do rules[index].pattern.lastIndex = offset;
  while (!rules[index++].pattern.test(text));
  return rules[index - 1];
}

/** Leaves out lines that hold no token. `source` stands in for the file's own text. */
export function tokenize(file: SourceFile, syntax: Syntax, source = file.text): Line[] {
  const { text: whole, starts } = joinContinuedLines(source, syntax);
  const lines: Line[] = [];
  let tokens: Token[] = [];
  let line = 1;
  let isSpaced = false;
  // Past the limit the preprocessor refuses the file, so the rest need not be read.
  for (let offset = 0, count = 0; offset < whole.length && count <= LIMITS.tokens;) {
    const { kind, pattern } = ruleAt(whole, offset, syntax.rules);
    const length = pattern.lastIndex - offset;
    if (kind === 'newline' && tokens.length > 0) {
      lines.push(tokens);
      tokens = [];
    } else if (kind !== 'newline' && kind !== 'space') {
      while (line < starts.length && offset >= starts[line]) line++;
      const column = offset - starts[line - 1] + 1;
      const text = inAscii(
        kind,
        whole.slice(offset, offset + Math.min(length, LIMITS.tokenLength)),
      );
      const checked = length > LIMITS.tokenLength ? 'invalid' : kind;
      tokens.push({ kind: checked, text, isSpaced, file, line, column, length });
      count++;
    }
    isSpaced = kind === 'space';
    offset += length;
  }
  return tokens.length > 0 ? [...lines, tokens] : lines;
}

export function movedTo({ file, line, column, length }: Place, token: Token): Token {
  return { ...token, file, line, column, length };
}

/** Reads text that a macro has put together, as if it stood in place of `original`. */
export function retokenize(text: string, original: Token, syntax: Syntax): Token[] {
  if (text.length > LIMITS.tokenLength) throw new FatalError(original, TOO_LONG);
  // The space keeps a leading `*` from opening a comment.
  const tokens = tokenize(new SourceFile('', ` ${text}`), syntax).flat();
  return withSpacing(tokens, original.isSpaced).map((token) => movedTo(original, token));
}

/** The same tokens, with or without space before the first. */
export function withSpacing(tokens: readonly Token[], isSpaced: boolean): readonly Token[] {
  if (tokens.length === 0 || tokens[0].isSpaced === isSpaced) return tokens;
  return tokens.with(0, { ...tokens[0], isSpaced });
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text, isSpaced }, at) => (isSpaced && at > 0 ? ` ${text}` : text)).join('');
}

/** What is wrong with a token of the kind `invalid`. */
export function faultOf({ text, length }: Token): string {
  if (text.startsWith('/*')) return 'This comment is never closed with */';
  if (length > LIMITS.tokenLength) return TOO_LONG;
  if (text[0] === '"' || text[0] === "'") return `The closing ${text[0]} is missing`;
  const code = capitalHex(text.codePointAt(0) ?? 0, 4);
  const shown = /\p{C}/u.test(text) ? '' : ` '${text}'`;
  return `The character${shown} (U+${code}) can only stand in a comment or a string`;
}
