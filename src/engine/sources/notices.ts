import { strayCharacter } from './causes.js';
import { shell } from './dialects/shell.js';
import { maskLines } from './scanner.js';
import type { Session } from './session.js';

export interface LineNotice {
  line: number;
  message: string;
}

const RANGES_SHOWN = 5;

function describeLines(numbers: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  const shown = ranges.slice(0, RANGES_SHOWN).map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`));
  return `${numbers.length > 1 ? 'lines' : 'line'} ${shown.join(', ')}${ranges.length > RANGES_SHOWN ? ' and more' : ''}`;
}

const leftOut = (numbers: readonly number[], why: string): LineNotice[] =>
  numbers.slice(0, 1).map((line) => ({ line, message: `Not run, ${why}: ${describeLines(numbers)}.` }));

/** Nothing is left out of a learner's text in silence. */
export const sessionNotices = ({ printed, failed }: Session): LineNotice[] => [
  ...leftOut(printed, 'being what the shell printed in the pasted session'),
  ...leftOut(failed, 'having failed in the pasted session'),
];

/** To a shell a curly quote is one more letter of a path, so no error would point at it. */
export function shellNotices(lines: readonly string[]): LineNotice[] {
  const messages = maskLines(lines.join('\n'), shell).map(strayCharacter);
  return messages.flatMap((message, index) => (message ? [{ line: index + 1, message }] : [])).slice(0, 1);
}
