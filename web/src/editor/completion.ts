import { completeAnyWord, type Completion, type CompletionSource } from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import type { Language } from './languages.js';
import { API_MEMBERS, API_NAMES, FUNCTIONS, SHELL_WORDS, SQL_KEYWORDS, SQL_TYPES } from './vocabulary.js';

/** The names that a problem brings with it. */
export interface ProblemWords {
  paths: string[];
  columns: string[];
}

const options = (labels: string[], detail?: string, boost = 0): Completion[] =>
  labels.map((label) => ({ label, detail, boost }));

const API_WORDS = options([...API_NAMES, ...FUNCTIONS]);
const MEMBERS = options([...new Set([...API_MEMBERS, ...API_NAMES, ...FUNCTIONS])]);

const WORDS: Record<Language, Completion[]> = {
  python: API_WORDS,
  scala: API_WORDS,
  sql: options([...SQL_KEYWORDS, ...SQL_TYPES, ...FUNCTIONS]),
  shell: options(SHELL_WORDS),
};

function sparkWords(language: Language, { paths, columns }: ProblemWords): CompletionSource {
  const hasMembers = language === 'python' || language === 'scala';
  return (context) => {
    const path = context.matchBefore(/(?<=["'`\s])\/[\w/.=-]*/);
    if (path && (path.text.length > 1 || context.explicit)) return { from: path.from, options: options(paths, 'path') };
    const word = context.matchBefore(language === 'shell' ? /[a-z-][\w-]*/i : /[a-z_]\w*/i);
    const from = word?.from ?? context.pos;
    const afterDot = hasMembers && /[a-z_)\]]\.$/i.test(context.state.sliceDoc(Math.max(0, from - 2), from));
    if (!word && !afterDot && !context.explicit) return null;
    const known = hasMembers && context.state.sliceDoc(from - 1, from) === '.' ? MEMBERS : WORDS[language];
    return { from, options: [...options(columns, 'column', word ? 1 : -1), ...known], validFor: /^\w*$/ };
  };
}

export function completions(language: Language, words: ProblemWords): Extension {
  // Python's own support knows the names in scope. The others fall back on the words already typed.
  const sources = [sparkWords(language, words), ...(language === 'python' ? [] : [completeAnyWord])];
  const data = sources.map((autocomplete) => ({ autocomplete }));
  return EditorState.languageData.of(() => data);
}
