import type { Language } from '../languages.js';

/** The names that a problem brings with it. */
export interface ProblemWords {
  paths: string[];
  columns: string[];
  /** The columns of each table, and of each path whose files name theirs. */
  tables?: Record<string, string[]>;
}

/** Code that has run before the code being edited, and shares its session. */
export interface EarlierCode {
  language: Language;
  code: string;
}

export interface Suggestion {
  label: string;
  /** Shown after the label: a signature, or what kind of thing it is. */
  detail?: string;
  doc?: string;
  /** Inserted in place of the label. */
  apply?: string;
}

export interface Suggestions {
  /** Where the text that they replace begins. */
  from: number;
  /** The likeliest first. */
  options: Suggestion[];
  /** A path is being typed, and the entries of this directory of the cluster would fit. */
  directory?: string;
}
