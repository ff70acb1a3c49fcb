import { strayCharacter } from './causes.js';
import { shell } from './dialects/shell.js';
import { maskLines } from './scanner.js';
import type { Reason, Session } from './types.js';

export interface LineNotice {
  line: number;
  message: string;
}

const RANGES_SHOWN = 40;

function describeLines(numbers: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  const shown = ranges.slice(0, RANGES_SHOWN).map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`));
  const more = ranges.length > RANGES_SHOWN ? ' and more' : '';
  return `${numbers.length > 1 ? 'lines' : 'line'} ${shown.join(', ')}${more}`;
}

const REASONS: Record<Reason, string> = {
  printed: 'being what the shell printed in the pasted session',
  failed: 'having failed in the pasted session',
  prose: 'being the text around the code',
  comment: 'being a comment in the manner of another language',
};

/** Nothing is left out of a learner's text in silence. */
export function sessionNotices({ leftOut }: Session): LineNotice[] {
  return Object.entries(REASONS).flatMap(([reason, why]) => {
    const numbers = leftOut.filter((entry) => entry.reason === reason).map(({ line }) => line);
    return numbers.slice(0, 1).map((line) => ({ line, message: `Not run, ${why}: ${describeLines(numbers)}.` }));
  });
}

/** To a shell a curly quote is one more letter of a path, so no error would point at it. */
export function shellNotices(lines: readonly string[]): LineNotice[] {
  const messages = maskLines(lines.join('\n'), shell).map(strayCharacter);
  return messages.flatMap((message, index) => (message ? [{ line: index + 1, message }] : [])).slice(0, 1);
}
