const MEGABYTE = 1024 * 1024;

/** Each is far beyond any real program for 60 KB of flash. docs/assembler.md states them. */
export const LIMITS = {
  sourceBytes: 4 * MEGABYTE,
  imageBytes: 16 * MEGABYTE,
  /** Symbols read from an image. Any more are passed over. */
  imageSymbols: 100_000,
  includeDepth: 32,
  macroDepth: 64,
  /** Tokens read from files or made by macros, and bytes made from them, for one source file. */
  tokens: 2_000_000,
  macroParameters: 256,
  /** Characters in a name, a number or a string. */
  tokenLength: 4096,
  /** Parentheses and prefixes in one expression. */
  expressionDepth: 100,
  /** Operations in one expression that must wait for the linker. */
  pendingOperations: 200,
  /** Levels of C's grammar: an operator is one, and a parenthesis or a block three. */
  syntaxDepth: 1000,
  /** Operations of the intermediate form in one C function. */
  functionOperations: 100_000,
  passes: 10,
  /** Of each severity. */
  messages: 100,
};
