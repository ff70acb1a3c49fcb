import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { globalCompletion } from '@codemirror/lang-python';
import type { Extension } from '@codemirror/state';
import type { Language } from './languages.js';
import type { EarlierCode, ProblemWords, Suggestion } from './suggestions/types.js';

export interface DirectoryEntry {
  name: string;
  isDirectory: boolean;
}

/** What completion knows besides the text. */
export interface Surroundings {
  words?: ProblemWords;
  /** The cells that run before this one. Called only when a list opens. */
  earlier?: () => EarlierCode[];
  /** Lists a directory of the cluster, given as `/user/learner/`. If it fails, the known paths are still offered. */
  listDirectory?: (directory: string) => Promise<DirectoryEntry[]>;
}

/** All code is read again for each list, so past this many characters a list would hold up typing. */
const MAX_CODE_LENGTH = 200_000;

/** Python's keywords and built-in names, which are members of nothing. */
const pythonWords: CompletionSource = (context) => (context.matchBefore(/\.\w*/) ? null : globalCompletion(context));

function toCompletion({ doc, ...suggestion }: Suggestion, rank: number): Completion {
  function info() {
    const signature = document.createElement('code');
    signature.append(suggestion.label, suggestion.detail ?? '');
    const both = document.createElement('div');
    both.append(signature, doc ?? '');
    return both;
  }
  return { ...suggestion, info: doc && info, sortText: String(rank).padStart(5, '0') };
}

export function sourcesFor(language: Language, surroundings: () => Surroundings): CompletionSource[] {
  async function ask({ state, pos: cursor, explicit: isExplicit }: CompletionContext) {
    if (state.doc.length > MAX_CODE_LENGTH) return null;
    const { suggest } = await import('./suggestions/suggest.js');
    const { words, earlier } = surroundings();
    let room = MAX_CODE_LENGTH - state.doc.length;
    const cells: EarlierCode[] = [];
    for (const cell of earlier?.() ?? []) {
      if (cell.code.length > room) continue;
      room -= cell.code.length;
      cells.push(cell);
    }
    return suggest({ language, text: state.doc.toString(), cursor, isExplicit, words, earlier: cells });
  }

  const fromCode: CompletionSource = async (context) => {
    const found = await ask(context);
    if (!found) return null;
    const options = found.options.map(toCompletion);
    // Before the first letter, another list may be due with it.
    return { from: found.from, options, validFor: found.from < context.pos ? /^\w+$/ : undefined };
  };

  // A source of its own, so that a slow cluster holds up nothing else.
  const fromCluster: CompletionSource = async (context) => {
    const { listDirectory } = surroundings();
    if (!listDirectory || !context.matchBefore(/\/[^\s/]*/)) return null;
    const { from = 0, directory } = (await ask(context)) ?? {};
    if (!directory) return null;
    const entries = await listDirectory(directory).catch(() => []);
    const known = surroundings().words?.paths ?? [];
    const options = entries
      .filter(({ name }) => !known.includes(directory + name))
      .map(({ name, isDirectory }) => ({ label: directory + name + (isDirectory ? '/' : ''), detail: 'path' }));
    const validFor = (typed: string) => typed.startsWith(directory) && /^[\w.=-]*$/.test(typed.slice(directory.length));
    return { from, options, validFor };
  };

  return [fromCode, fromCluster, ...(language === 'python' ? [pythonWords] : [])];
}

export const completions = (language: Language, surroundings: () => Surroundings): Extension =>
  autocompletion({
    icons: false,
    override: sourcesFor(language, surroundings),
    // Under the list, a member's doc has room on a phone too.
    positionInfo: () => ({ style: 'position: static' }),
    activateOnCompletion: ({ label }) => label.endsWith('/'),
  });
