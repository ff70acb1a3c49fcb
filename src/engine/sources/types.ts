import type { CodePlace } from '../lab/jobs/types.js';
import type { Cell, Notice, RunError } from '../types.js';

export type Language = 'python' | 'scala' | 'sql' | 'shell';

/** One file to run. */
export interface Step {
  file: string;
  language: Language;
  /** Line for line with the learner's text. A notebook's code cells follow one another. */
  code: string;
  /** The arguments of a launch line pasted above the code, as `spark-submit` takes them. */
  launchOptions: string[];
  /** SQL that is run with Hive's defaults rather than spark-sql's. */
  asHive: boolean;
  /** A notebook's. Python runs them one by one, whatever their languages. Scala runs `code`. */
  cells?: Cell[];
}

export interface PreparedSources {
  /** To place in the home folder. */
  files: { name: string; bytes: Uint8Array }[];
  steps: Step[];
  notices: Notice[];
  /** When set, nothing is run. */
  error: RunError | null;
  /** Names the cause of a step's error where it is a known one, and the cell where the step is a notebook. */
  explain: (error: RunError) => RunError;
  /** Names the cell of a notice raised while a notebook ran. */
  locate: (notice: Notice) => Notice;
  /** Adds the text of a line that ran, and its cell. */
  placeOf: (place: CodePlace) => CodePlace;
}

export interface PreparedCell {
  cell: Cell;
  notices: Pick<Notice, 'message'>[];
  /** The cause of the cell's error, where it is a known one. */
  causeOf: (error: Pick<RunError, 'line' | 'message'>) => string | undefined;
  /** The text of a line, to show beside a job. */
  codeAt: (line: number) => Pick<CodePlace, 'code'>;
}

/** Why a line of the learner's text is not run. */
export type Reason = 'printed' | 'failed' | 'prose' | 'comment';

/** The code that was typed in a pasted text. */
export interface Session {
  /** As many lines as the text had. */
  lines: string[];
  launchOptions: string[];
  /** A statement that failed is listed by its first line. */
  leftOut: { line: number; reason: Reason }[];
}

/** A kind of string or comment. */
export interface Span {
  /** Sticky. A group named `close` gives the text that ends the span. */
  open: RegExp;
  /** The text that ends the span. With neither this nor the group, the opening is the whole span. */
  close?: string;
  /** A backslash hides the character after it. */
  escapes?: boolean;
  multiline?: boolean;
  /** The closing text counts only on a line of its own, as in a here-document. */
  closesAlone?: boolean;
  comment?: boolean;
}

/** A line that has no prompt and is no part of a statement above it, so that it may be code or output. */
export interface LooseLine {
  /** Trimmed, and without the middle of a very long line. */
  text: string;
  /** The same with its strings and comments hidden. */
  masked: string;
  /** As code, it would go on in the next line. */
  opens: boolean;
  /** The names in the code above. */
  names: ReadonlySet<string>;
  /** The latest lines of code, masked. There are none after a terminal's command. */
  typed: readonly string[];
  /** The latest lines printed since then, trimmed. */
  answer: readonly string[];
  /** The line so many further down, trimmed. */
  ahead: (distance: number) => string | undefined;
}

/** What sets one language's sources, and the sessions of its shell, apart from the others'. */
export interface Dialect {
  spans: Span[];
  /** The shell's prompt for a new statement. */
  prompt: RegExp;
  /** Its prompt for the further lines of one. */
  continuationPrompt: RegExp;
  /** Whether a line that begins like that prompt could not be code as it stands. `above` is masked and trimmed. */
  surelyContinued: (line: string, above: string) => boolean;
  /** The end of a masked line that opens a string of code, in which no line would begin like that prompt. */
  opensCode?: RegExp;
  /** How the shell's answer to a failed statement begins. It is matched against two lines. */
  failure?: RegExp;
  /** Matches the end of a line whose statement goes on although its brackets are closed. */
  continues: RegExp;
  /** What must end a statement. */
  terminator?: string;
  /** Whether a line amid output may be code. In doubt it is: an error is better than a statement lost. */
  looksTyped: (line: LooseLine) => boolean;
  /** Whether a line amid code is this shell's output. No line of a valid program is. */
  looksPrinted: (line: LooseLine) => boolean;
  /** A comment in the manner of another language. */
  foreignComment?: RegExp;
  /** A statement that begins with `>`, which is otherwise a quote mark. */
  redirection?: RegExp;
  /** Whether a program with these lines is broken by indenting all of it. */
  mindsIndent?: (lines: readonly string[]) => boolean;
  /** Plain code for a line that only the interactive shell understands, and undefined for any other line. */
  directive?: (line: string) => string | undefined;
  /** What turns the rest of a line into a shell command. */
  shellEscape?: RegExp;
  /** One line of code that runs a shell script and goes on whatever its exit code, as a person at a terminal does. */
  runShell?: (script: string) => string;
}
