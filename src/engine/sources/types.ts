import type { Notice, RunError } from '../types.js';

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

/** What sets one language's sources, and the sessions of its shell, apart from the others'. */
export interface Dialect {
  spans: Span[];
  /** The shell's prompt for a new statement. */
  prompt: RegExp;
  /** Its prompt for the further lines of one. */
  continuationPrompt: RegExp;
  /** How the shell's answer to a failed statement begins. */
  failure?: RegExp;
  /** Matches the end of a line whose statement goes on although its brackets are closed. */
  continues: RegExp;
  /** Whether a line with no prompt was typed rather than printed. `names` are those in the code above it. */
  looksTyped: (line: string, names: ReadonlySet<string>) => boolean;
  /** Plain code for a line that only the interactive shell understands, and undefined for any other line. */
  directive?: (line: string) => string | undefined;
  /** What turns the rest of a line into a shell command. */
  shellEscape?: RegExp;
  /** One line of code that runs a shell script and goes on whatever its exit code, as a person at a terminal does. */
  runShell?: (script: string) => string;
}
