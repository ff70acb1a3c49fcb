import { type Language, LANGUAGES } from './types.js';

/** `neutral` serves each language that is left out, and files that come with no code. */
type Forms = { neutral: string } & Partial<Record<Language, string>>;

/** Text that may differ by the language of the learner. */
export type Wording = string | Forms;

const inLanguage = (wording: Wording, language: Language | 'neutral'): string =>
  typeof wording === 'string' ? wording : (wording[language] ?? wording.neutral);

/** A template whose values may be wordings: worded`Sort with ${{ neutral: 'orderBy', sql: 'ORDER BY' }}.` */
export function worded(parts: readonly string[], ...values: Wording[]): Forms {
  const fill = (language: Language | 'neutral'): string =>
    parts.map((part, at) => part + inLanguage(values[at] ?? '', language)).join('');
  return { neutral: fill('neutral'), ...Object.fromEntries(LANGUAGES.map((language) => [language, fill(language)])) };
}

/** A shell that launches other code is only its wrapper. Languages that disagree get the neutral form. */
export function spoken(wording: Wording, languages: Language[]): string {
  const launched = languages.filter((language) => language !== 'shell');
  const [form, other] = new Set((launched.length > 0 ? launched : languages).map((one) => inLanguage(wording, one)));
  return form !== undefined && other === undefined ? form : inLanguage(wording, 'neutral');
}
