import { sampleOf } from '../../table.js';
import { worded, type Wording } from '../../wording.js';
import { quoted } from '../../words.js';
import { COUNTING } from '../phrases.js';
import { bindingsIn } from './bindings.js';
import type { Case, Review } from './review.js';

const SAMPLED_CELLS = 2000;

/** The characters that a cut takes, counted from 0 and without the last. */
type Span = [start: number, end: number];

interface Cut {
  spelling: string;
  /** The name of what is cut, or the position of its field. */
  subject: string;
  span: Span;
  after: string;
}

const fromOne = (position: number, length: number): Span => [
  Math.max(0, position - 1),
  Math.max(0, position - 1) + length,
];

const SUBJECT = String.raw`\b(?<subject>\w+)["')\]]*`;

/** Python's slice of a column, as against one of a string, is Spark's substr, and is left alone. */
const FORMS: [string, (a: number, b: number) => Span][] = [
  [String.raw`(?<![\w."'])(?<subject>\w+)\]?(?<spelling>\[(?<a>\d*):(?<b>\d+)\])`, (start, end) => [start, end]],
  [String.raw`${SUBJECT}\.(?<spelling>(?:substring|slice)\((?<a>\d+),\s*(?<b>\d+)\))`, (start, end) => [start, end]],
  [String.raw`\b(?<subject>\w+)\)?\.(?<spelling>take\((?<a>)(?<b>\d+)\))`, (_, length) => [0, length]],
  [String.raw`${SUBJECT}\.(?<spelling>substr\((?<a>\d+),\s*(?<b>\d+)\))`, fromOne],
  [
    String.raw`\b(?<spelling>substr(?:ing)?\([\w.]*\(?[$"']*(?:\w+\.)?(?!\d)${SUBJECT},\s*(?<a>\d+),\s*(?<b>\d+)\))`,
    fromOne,
  ],
];

const cutsIn = (code: string): Cut[] =>
  FORMS.flatMap(([form, span]) =>
    [...code.matchAll(new RegExp(form, 'gi'))].map(({ 0: whole, index, groups = {} }) => ({
      spelling: groups.spelling ?? '',
      subject: groups.subject?.toLowerCase() ?? '',
      span: span(Number(groups.a), Number(groups.b)),
      after: code.slice(index + whole.length, index + whole.length + 80),
    })),
  );

function describe({ spelling, span }: Cut, whole: string, fault: string): Wording {
  const found = `${spelling} of ${quoted(whole)} is ${quoted(whole.slice(...span))}`;
  return worded`A substring is off by one: ${found}, ${fault}. ${COUNTING}`;
}

const oneOff = ([start, end]: Span): Span[] =>
  [-1, 0, 1].flatMap((early) => (start + early < 0 ? [] : [-1, 0, 1].map((late): Span => [start + early, end + late])));

/** A cut that is compared with a string that it never gives, while it would if it were moved by one character. */
export const missedCut: Review = ({ code, inputs }) => {
  const texts = inputs
    .flatMap(({ columns }) => columns.filter(({ type }) => /string|date|timestamp/.test(type)))
    .flatMap(({ cells = [] }) => sampleOf(cells, SAMPLED_CELLS).map(String));
  for (const cut of cutsIn(code)) {
    const [, text] = /^\s*(?:[=!]?==?|=!=|<>|(?:\.is)?in\s*[([])\s*["']([^"']+)["']/i.exec(cut.after) ?? [];
    if (!text || texts.some((whole) => whole.slice(...cut.span) === text)) continue;
    const meant = texts.find((whole) => oneOff(cut.span).some((span) => whole.slice(...span) === text));
    if (meant) return describe(cut, meant, `and never ${quoted(text)}`);
  }
  return undefined;
};

/** The first value of each text column that the code may mean by this name or position. */
function examplesOf(subject: string, { code, inputs }: Case): string[] {
  const bindings = [...bindingsIn(code, inputs).values()];
  return inputs.flatMap((input) =>
    input.columns.flatMap(({ name, type, cells }, at) => {
      const ownNames = bindings.filter((binding) => binding.input === input).map(({ names }) => names[at]);
      return type === 'string' && [name, String(at), ...ownNames].includes(subject) ? [String(cells?.[0])] : [];
    }),
  );
}

function splitsField(date: string, { span: [start, end], after }: Cut): boolean {
  const isInside = (at: number): boolean => at > 0 && /^\d\d/.test(date.slice(at - 1));
  const isShortYear = /^\d{4}/.test(date.slice(Math.max(0, start - 2))) && start >= 2;
  // "2014-03-" is the start of a month's first day, once "01" is added.
  const isContinued = /^\s*(\+|\|\||,\s*([\w.]*lit\()?["']\d)/.test(after);
  const piece = date.slice(start, end);
  return (
    (isInside(start) && !isShortYear) || isInside(end) || /^[-/]/.test(piece) || (/[-/]$/.test(piece) && !isContinued)
  );
}

/** A cut of a date that does not follow its fields. As a grouping key it leaves no row to compare. */
export const brokenDate: Review = (evidence) => {
  for (const cut of cutsIn(evidence.code)) {
    // The first few of a list are taken in the same words as the first characters of a string.
    if (cut.span[1] <= 5 && (cut.spelling.startsWith('take') || /^\d/.test(cut.subject))) continue;
    const examples = examplesOf(cut.subject, evidence);
    const isBroken = (date: string): boolean => /^\d+([-/])\d\d\1\d\d/.test(date) && splitsField(date, cut);
    if (examples[0] && examples.every(isBroken))
      return describe(cut, examples[0], 'which is no whole part of the date');
  }
  return undefined;
};
