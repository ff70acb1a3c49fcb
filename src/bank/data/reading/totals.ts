import { numbers } from './notations/numbers.js';
import type { SavedRecord } from './records.js';

const WORD = '((grand|sub)[ -]?)?(totals?|totale[ns]?|totaal|sum|summe|suma|somme|soma|gesamt(summe|ergebnis)?)';
const LABEL = new RegExp(`^\\W*${WORD}\\W*$`, 'i');
const LABEL_AMONG_WORDS = new RegExp(`\\b${WORD}\\b`, 'i');
const HALF_A_CENT = 0.005;

const isBlank = (field = ''): boolean => field.trim() === '';

function addsUp(total: string, parts: string[]): boolean {
  return numbers.styles.some((style) => {
    const valueOf = (text: string): number => Number(numbers.standard(text.trim(), style)) || 0;
    const terms = parts.map(valueOf).filter((term) => term !== 0);
    const sum = terms.reduce((sofar, term) => sofar + term, 0);
    return terms.length > 1 && sum !== 0 && Math.abs(sum - valueOf(total)) < HALF_A_CENT;
  });
}

/**
 * Whether the last record looks like the total of those above. It does when it begins with that word alone, or shows
 * two of three signs: the word among others, a gap in a column that has no other, and the sum of a column.
 */
export function endsInTotal(records: SavedRecord[]): boolean {
  const above = records.slice(0, -1);
  if (above.length === 0) return false;
  const { fields } = records.at(-1)!;
  const label = fields.find((field) => !isBlank(field)) ?? '';
  if (LABEL.test(label)) return true;

  const column = (at: number): string[] => above.map((record) => record.fields[at] ?? '');
  const hasWord = LABEL_AMONG_WORDS.test(label);
  const hasGap = fields.some((field, at) => isBlank(field) && !column(at).some(isBlank));
  if (hasWord === hasGap) return hasWord;
  return fields.some((field, at) => addsUp(field, column(at)));
}
