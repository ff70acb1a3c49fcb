import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { type Mistake, mistakeIn, ProblemError } from '../errors.js';
import type { ProblemFiles, Query } from '../types.js';
import { missingFile, nameIn, textOf } from './files.js';

export type KeyPath = readonly PropertyKey[];

const MAX_MISTAKES = 20;

const QUOTE_IT = 'Put quotes around text that holds ": " or starts with a symbol, or write it under `>-`.';
const SYNTAX_FIXES: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Remove one of the two.',
  BAD_INDENT: 'Line the key up with the ones beside it, and close every [ and {.',
  BAD_DQ_ESCAPE: 'Write Ctrl-A as "\\x01", and a backslash as "\\\\".',
  BAD_SCALAR_START: QUOTE_IT,
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${QUOTE_IT}`,
  MULTILINE_IMPLICIT_KEY: 'A colon is probably missing.',
};

const KINDS: Record<string, string> = {
  string: `text. ${QUOTE_IT}`,
  number: 'a number.',
  int: 'a whole number.',
  boolean: 'true or false.',
  array: 'a list: [a, b], or one "- " line each.',
  object: 'keys and values.',
  record: 'keys and values.',
};

const UNITS: Record<string, string> = { string: ' characters', array: ' entries' };

const explain: z.core.$ZodErrorMap = (issue) => {
  if (issue.input === undefined) return 'This key is required.';
  if (issue.code === 'invalid_type') return `It must be ${KINDS[issue.expected]}`;
  if (issue.code !== 'too_big' && issue.code !== 'too_small') return undefined;
  if (issue.code === 'too_small') return issue.origin === 'number' ? `The least is ${issue.minimum}.` : 'It is empty.';
  return `The limit is ${issue.maximum}${UNITS[issue.origin] ?? ''}.`;
};

function isAsciiBesideComments(sql: string): boolean {
  const code = sql.replace(/('[^']*'|"[^"]*")|--.*|\/\*[^]*?\*\//g, '$1');
  return !/\P{ASCII}/u.test(code);
}

/** `problem.yaml`, which knows the line of each key and collects the mistakes found in it. */
export class ProblemDocument {
  private readonly lines = new LineCounter();
  private readonly yaml: Document;
  private readonly mistakes: Mistake[] = [];

  constructor(
    readonly files: ProblemFiles,
    private readonly file: string,
  ) {
    this.yaml = parseDocument(textOf(files, file), { lineCounter: this.lines, merge: true, prettyErrors: false });
    const [error] = this.yaml.errors;
    if (!error) return;
    const line = this.lines.linePos(error.pos[0]).line;
    throw mistakeIn({ file, line }, `${error.message}. ${SYNTAX_FIXES[error.code] ?? ''}`.trim());
  }

  read<Schema extends z.ZodType>(schema: Schema): z.infer<Schema> {
    const result = schema.safeParse(this.value() ?? {}, { error: explain });
    if (result.success) return result.data;
    const issues = result.error.issues.slice(0, 5 * MAX_MISTAKES);
    for (const issue of issues) {
      if (issue.code === 'unrecognized_keys') {
        const messages = issue.message.split('\n');
        for (const [at, key] of issue.keys.slice(0, MAX_MISTAKES).entries())
          this.report([...issue.path, key], messages[at]!);
      } else if (!issues.some(({ message }) => message.includes(`mean "${String(issue.path.at(-1))}"`))) {
        // A key that is only misspelt is not missing as well.
        this.report(issue.path, issue.message);
      }
    }
    throw this.error();
  }

  report(path: KeyPath, message: string): void {
    const key = path.findLast((part) => typeof part === 'string')?.slice(0, 80);
    const mistake = { file: this.file, line: this.lineOf(path), message: key ? `${key}: ${message}` : message };
    if (!this.mistakes.some(({ line, message }) => line === mistake.line && message === mistake.message)) {
      this.mistakes.push(mistake);
    }
  }

  throwIfMistaken(): void {
    if (this.mistakes.length > 0) throw this.error();
  }

  lineOf(path: KeyPath): number {
    return this.lines.linePos(this.locate(path).offset).line;
  }

  /** The name of a file that the key at `path` refers to. */
  fileAt(path: KeyPath, written: string): string | undefined {
    const file = nameIn(this.files, written);
    if (!file) this.report(path, missingFile(this.files, written));
    return file;
  }

  /** SQL is written in place, or in a file whose name is given instead. */
  queryAt(path: KeyPath, written: string): Query {
    if (/^[^\n]*\.sql$|^\S+$/i.test(written)) {
      const file = this.fileAt(path, written);
      return { sql: file ? textOf(this.files, file, isAsciiBesideComments) : '', file: file ?? written, line: 1 };
    }
    const { node } = this.locate(path);
    const startsBelow = isScalar(node) && node.type?.startsWith('BLOCK');
    return { sql: written, file: this.file, line: this.lineOf(path) + (startsBelow ? 1 : 0) };
  }

  private value(): unknown {
    try {
      return this.yaml.toJS({ maxAliasCount: 200 });
    } catch (error) {
      throw mistakeIn({ file: this.file }, `${(error as Error).message}.`);
    }
  }

  private error(): ProblemError {
    return new ProblemError(this.mistakes.sort((a, b) => a.line! - b.line!).slice(0, MAX_MISTAKES));
  }

  /** The key at `path`, or the nearest thing above it that is written down. */
  private locate(path: KeyPath): { offset: number; node?: unknown } {
    let node: unknown = this.yaml.contents;
    let offset = 0;
    for (const part of path) {
      if (isAlias(node)) node = node.resolve(this.yaml);
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === part) : undefined;
      const written = isSeq(node) ? node.items[Number(part)] : pair?.key;
      if (!isNode(written)) return { offset };
      offset = written.range?.[0] ?? offset;
      node = pair ? pair.value : written;
    }
    return { offset, node };
  }
}
