import type { Language } from '../types.js';
import type { Wording } from '../wording.js';

/** What an author may put between backticks, and what the other languages call it. */
const TERMS = new Map<string, Partial<Record<Language, string>>>([
  ['fillna', { scala: 'na.fill', sql: 'coalesce' }],
  ['dropna', { scala: 'na.drop' }],
  ['countDistinct', { sql: 'count(DISTINCT …)' }],
  ['distinct', { sql: 'DISTINCT' }],
  ['union', { sql: 'UNION ALL' }],
  ['append', { sql: 'INSERT INTO' }],
  ['overwrite', { sql: 'INSERT OVERWRITE' }],
  ['isNull', { sql: 'IS NULL' }],
  ['isNotNull', { sql: 'IS NOT NULL' }],
  ['isin', { sql: 'IN' }],
  ['orderBy', { sql: 'ORDER BY' }],
  ['groupBy', { sql: 'GROUP BY' }],
  ['partitionBy', { sql: 'PARTITIONED BY' }],
  ['Window.unboundedFollowing', { sql: 'UNBOUNDED FOLLOWING' }],
  ['Window.unboundedPreceding', { sql: 'UNBOUNDED PRECEDING' }],
]);

/** Python and Scala can run SQL, so a sentence about SQL is for everyone. */
const READERS = new Map<string, Language[]>([
  ['In Python', ['python']],
  ['In Scala', ['scala']],
  ['With DataFrames', ['python', 'scala']],
  ['With RDDs', ['python', 'scala']],
]);

function translate(hint: string, language: Language): string {
  const sentences = hint.split(/(?<=\.)\s+(?=[A-Z`])/);
  const kept = sentences.filter((sentence) => READERS.get(sentence.split(',')[0] ?? '')?.includes(language) ?? true);
  const text = kept.length > 0 && kept.length < sentences.length ? kept.join(' ') : hint;
  return text.replace(/`([^`]+)`/g, (_, term: string) => `\`${TERMS.get(term)?.[language] ?? term}\``);
}

/** A pitfall's hint, with each language's own terms and without the sentences that are meant for another. */
export const authoredHint = (hint: string): Wording => ({
  neutral: hint,
  python: translate(hint, 'python'),
  scala: translate(hint, 'scala'),
  sql: translate(hint, 'sql'),
});
