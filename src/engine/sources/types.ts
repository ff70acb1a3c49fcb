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

/** What sets one language's sources apart from the others'. */
export interface Dialect {
  language: Language;
  /** Each kind of string and comment, as the patterns that open and close it. */
  spans: Span[];
  /** The shell's prompt for a new statement, and for the further lines of one. */
  prompt: RegExp;
  continuationPrompt: RegExp;
  /** The statement goes on after this line, although its brackets are closed. */
  continues: (masked: string) => boolean;
  /** In a transcript: whether a line with no prompt was typed rather than printed. `names` are those used so far. */
  looksTyped: (line: string, names: ReadonlySet<string>) => boolean;
  /** How the shell's answer to a failed statement begins. */
  failure: RegExp;
  /** One line of code that runs a shell script, and goes on whatever its exit code. */
  runShell: (script: string) => string;
}

export interface Span {
  open: RegExp;
  /** Matches from just after the opening to the end of the span. Left out: the span ends with its line. */
  close?: RegExp;
  /** Whether the span may go on past the end of a line. */
  multiline?: boolean;
  comment?: boolean;
}
