import { withoutLead } from './margin.js';
import { Scanner } from './scanner.js';
import type { Dialect, LooseLine } from './types.js';

/** A line that opens a code block, which runs to the line before `end`, or one that closes it. */
export type Fence = { opens: true; label: string; end: number } | { opens: false };

const FENCE = /^(?:`{3,}|~{3,}) ?\{?([\w+-]*)[^`~]*$/;
const MARKUP = /^([-*+] |\d+[.)] |\*\*|!?\[[^\]]*\]\(|`)/;
const CAPITALISED = /^[A-Z][a-z']*([,:]? [^=]|[.:]$)/;
const ENGLISH = / (the|this|that|we|you|our|your|them) /;
const LONGEST_PARAGRAPH = 100;

export const TERMINAL_LABEL = /^((ba|z)?sh|shell(-session)?|console|terminal)$/;
export const OUTPUT_LABEL = /^(te?xt|plain(text)?|out(put)?|results?|log|none|json|csv|tsv)$/;

/** For each line, and for the end of the text, whether it begins in a string or a comment. */
function textStates(lines: readonly string[], dialect: Dialect): boolean[] {
  const scanner = new Scanner(dialect);
  const after = lines.map((line) => {
    scanner.read(line);
    return scanner.inText;
  });
  return [false, ...after];
}

/** A program may have Markdown in a string. The apostrophes of prose can make a real fence seem to be in one. */
function areInText(fences: readonly number[], lines: readonly string[], dialect: Dialect): boolean {
  const states = textStates(lines, dialect);
  if (states.at(-1) || !fences.every((index) => states[index])) return false;
  const above = lines.slice(0, fences[0]).map((line) => line.replace(/(?<=[a-zI])'(?=(s|t|m|d|ll|re|ve) )/g, ''));
  return textStates(above, dialect).at(-1) ?? false;
}

/** The fences of a Markdown text, by their index in `lines`. Any other text has none. */
export function findFences(lines: readonly string[], dialect: Dialect): Map<number, Fence> {
  const labels = lines.map((line) => FENCE.exec(withoutLead(line))?.[1]?.toLowerCase());
  const indexes = labels.flatMap((label, index) => (label === undefined ? [] : [index]));
  const fences = new Map<number, Fence>();
  if (indexes.length === 0 || areInText(indexes, lines, dialect)) return fences;

  let open: { index: number; mark: string } | undefined;
  for (const index of indexes) {
    const label = labels[index] ?? '';
    const mark = /^(`+|~+)/.exec(withoutLead(lines[index] ?? ''))?.[0] ?? '';
    if (open && !mark.startsWith(open.mark)) continue;
    if (open) fences.set(open.index, { opens: true, label: labels[open.index] ?? '', end: index });
    // A fence with a label never closes a block: the one above was left open, or the copy began inside it.
    open = open && !label ? undefined : { index, mark };
    fences.set(index, open ? { opens: true, label, end: lines.length } : { opens: false });
  }
  return fences;
}

function endsStatement({ text, ahead }: LooseLine): boolean {
  for (let distance = 0; distance < LONGEST_PARAGRAPH; distance++) {
    const line = distance === 0 ? text : ahead(distance);
    if (!line || FENCE.test(line) || /[.:]$/.test(line)) return false;
    if (line.endsWith(';')) return true;
  }
  return false;
}

/** Whether a line between code blocks is prose although it begins like code, as "Select the closed orders" does. */
export function isProse(line: LooseLine): boolean {
  const { text } = line;
  const [hasEnglish, endsSentence] = [ENGLISH.test(text.replace(/(["']).*\1/, '')), /[a-z`)][.:]$/.test(text)];
  const readsAsEnglish = CAPITALISED.test(text) ? hasEnglish || endsSentence : hasEnglish && endsSentence;
  return MARKUP.test(text) || (readsAsEnglish && !endsStatement(line));
}
