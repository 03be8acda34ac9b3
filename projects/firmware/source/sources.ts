import { posix } from 'node:path';
import { formatBytes } from '../../limits.ts';
import type { NamedFile, ProjectFiles } from '../../project-files.ts';
import { LIMITS } from '../limits.ts';
import { tokenize, type Line } from './lexer.ts';
import { FatalError, type Messages } from './messages.ts';
import { SourceFile, type Place } from './source-file.ts';
import type { Syntax } from './syntax.ts';

/** Gives a header that comes with the product, and a warning if it is a doubtful choice. */
export type BuiltInHeaders = (name: string) => { text: string; warning?: string } | undefined;

export function sizeFaultOf({ bytes }: NamedFile): string | undefined {
  if (bytes.length <= LIMITS.sourceBytes) return undefined;
  const limit = formatBytes(LIMITS.sourceBytes);
  return `is ${formatBytes(bytes.length)}, and the limit for a source is ${limit}`;
}

/** All that one build may read. Each file is decoded and split into tokens once. */
export class Sources {
  private readonly project: ProjectFiles;
  private readonly headers: BuiltInHeaders;
  private readonly opened = new Map<string, SourceFile>();
  private readonly lexed = new Map<Syntax, Map<SourceFile, Line[]>>();

  constructor(project: ProjectFiles, headers: BuiltInHeaders) {
    this.project = project;
    this.headers = headers;
  }

  open(file: NamedFile): SourceFile {
    return this.remember(file.name, () => SourceFile.of(file));
  }

  /** Looks beside the including file, then at the top of the project, then among our headers. */
  findInclude(written: string, from: Place, messages: Messages): SourceFile | undefined {
    const name = written.replace(/\\+/g, '/');
    const baseName = posix.basename(name);
    // A path from somebody's own disk still finds the file, if the project has it.
    for (const path of new Set([name, baseName])) {
      const beside = posix.join(posix.dirname(from.file.name), path);
      const file = this.project.find(beside) ?? this.project.find(path);
      if (!file) continue;
      const fault = sizeFaultOf(file);
      if (fault) throw new FatalError(from, `${file.name} ${fault}`);
      return this.open(file);
    }
    const header = this.headers(baseName.toLowerCase());
    if (!header) return undefined;
    if (header.warning) messages.warning(from, header.warning);
    const shownAs = `<${baseName.toLowerCase()}>`;
    return this.remember(shownAs, () => new SourceFile(shownAs, header.text));
  }

  linesOf(file: SourceFile, syntax: Syntax): Line[] {
    const byFile = this.lexed.get(syntax) ?? new Map<SourceFile, Line[]>();
    const lines = byFile.get(file) ?? tokenize(file, syntax);
    this.lexed.set(syntax, byFile.set(file, lines));
    return lines;
  }

  private remember(name: string, read: () => SourceFile): SourceFile {
    const file = this.opened.get(name) ?? read();
    this.opened.set(name, file);
    return file;
  }
}

export function isBuiltIn({ name }: SourceFile): boolean {
  return name.startsWith('<');
}
