// One legacy code page cannot be told from another, but all agree on ASCII. So a file that is not Unicode is read as
// Windows-1252, and is run unless a character beyond ASCII stands where it could reach the output.
import { UsageError } from '../../settings.js';
import { decodeCodePage, guessCodePage, isEncoding } from '../../text.js';
import { DIALECTS } from './dialects/index.js';
import { Scanner } from './scanner.js';
import { readScript, type Source } from './script.js';
import type { Language, Step } from './types.js';

const BEYOND_ASCII = /\P{ASCII}/u;

/** Python's own way to name a file's encoding (PEP 263). */
const DECLARATION = /^((?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*)([\w.-]+)/;
const PYTHON_NAMES: Record<string, string> = { cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' };

/** In Shift JIS, GBK and Big5 the second byte of a character may be that of a backslash, and escape what follows. */
const FALSE_ESCAPE = /(?<=\P{ASCII})\\(?=["']|$)/gmu;

/** Code inside a string, such as a query or a here-document, has comments too. */
const INNER_COMMENT = /^((?:[^"']|"[^"]*"|'[^']*')*?)(?<!\S)(#|--|\/\/)\s.*/;
const DOCSTRING = /^\s*[ru]?("""|''')/i;

/** A name means the same in every code page, as long as it is still one of letters. */
const LETTERS = /[À-ÖØ-öø-ÿ]/g;
const CALLS_THAT_SHOW = /((?<![\w.])print(ln)?|\.(setAppName|appName))\b ?\(?[^();]*/g;

/** Masked code whose text is only shown, and that which could send it to a file instead. */
const MESSAGES: Record<Language, { shown: RegExp; diverted?: RegExp }> = {
  python: { shown: CALLS_THAT_SHOW, diverted: /stdout|\bprint\b.*>>|\bfile ?=(?! ?sys\.stderr)/ },
  scala: { shown: CALLS_THAT_SHOW, diverted: /\b(withOut|setOut)\b/ },
  shell: { shown: /^\s*(echo|printf) [^|>;&`\\]*$/g, diverted: /(\}|\)|\bdone|\bfi|\besac|\bexec) *\d?[>|]|\(\)/ },
  sql: { shown: /^\s*!echo [^|>;&]*/g },
};

function declaredEncoding(text: string): string | undefined {
  const name = DECLARATION.exec(text)?.[2]?.toLowerCase().replaceAll('_', '-') ?? '';
  const label = [PYTHON_NAMES[name], name, name.replace('-', '')].find((each) => each && isEncoding(each));
  return label?.startsWith('utf') ? undefined : label;
}

/** The index of the first line whose effect could depend on the code page, or -1. */
function firstDoubt({ code, language }: Step): number {
  const scanner = new Scanner(DIALECTS[language]);
  let inDocstring = false;
  const lines = code.split('\n').map((line) => {
    const { inText, inStatement } = scanner;
    const masked = scanner.read(line);
    if (!inText) inDocstring = language === 'python' && !inStatement && DOCSTRING.test(line);
    return { line: inText ? line.replace(INNER_COMMENT, '$1') : line, masked, inDocstring };
  });
  const { shown, diverted } = MESSAGES[language];
  const printsToFiles = lines.some(({ masked }) => diverted?.test(masked));

  return lines.findIndex(({ line, masked, inDocstring }) => {
    if (!BEYOND_ASCII.test(line)) return false;
    if (masked[line.search(FALSE_ESCAPE)]?.trim()) return true;
    let counted = printsToFiles ? masked : masked.replace(shown, (message) => ' '.repeat(message.length));
    if (inDocstring) counted = counted.replace(/^\s*\w?"+/, (text) => ' '.repeat(text.length));
    if (language === 'python' || language === 'scala') counted = counted.replace(LETTERS, ' ');
    return [...line.matchAll(/\P{ASCII}/gu)].some(({ index }) => counted[index] !== ' ');
  });
}

/** The text of a source file that is not Unicode. Throws when the code page is not known and could matter. */
export function readCodePage(bytes: Uint8Array, { name, kind }: Omit<Source, 'text'>): string {
  const text = guessCodePage(bytes).replace(/\r\r\n|\r\n?/g, '\n');
  const declared = kind === 'python' && declaredEncoding(text);
  // The file reaches the lab as UTF-8, and must say so.
  if (declared) return decodeCodePage(bytes, declared).replace(DECLARATION, '$1utf-8');

  const script = readScript({ name, kind, text }, []);
  const doubt = 'step' in script ? firstDoubt(script.step) : -1;
  if (doubt === -1) return (kind === 'python' ? text.replace(DECLARATION, '$1utf-8') : text).replace(FALSE_ESCAPE, '');
  throw new UsageError(
    `${kind === 'notebook' ? 'A cell' : `Line ${doubt + 1}`} of ${name} has a character that is not ASCII, outside a ` +
      'comment, and the file is not valid UTF-8. Guessing its code page could change the result. Save it as UTF-8.',
  );
}
