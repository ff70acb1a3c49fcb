import { dataText } from '../../../bank/data/reading/decode.js';
import { UsageError } from '../../../settings.js';
import { isCodePage } from '../../../text.js';
import { usernameSchema } from '../../auth/auth.schemas.js';
import { MAX_NAME_LENGTH } from '../class.schemas.js';
import { type Details, nameOf, namesItsPeople, readerOf } from './cells.js';
import { type Person, withoutRepeats } from './people.js';
import type { ClassList, Remark, Roster } from './roster.schemas.js';
import { readSheet, type Row, type Sheet } from './sheet.js';

export type Reading = Pick<Roster, 'skipped' | 'flaws' | 'hasHeader' | 'codePage'> & { people: Person[] };

const EMAIL = /^[^\s@,;<>]+@[^\s@,;<>.]+(\.[^\s@,;<>.]+)*$/;
const MAX_EMAIL_LENGTH = 254;
const PLACEHOLDER = /^(-+|–|—|n\/a|none|null|\?)$/i;
const SPREADSHEET_ERROR = /^#(N\/A|REF!|NAME\?|VALUE!|NULL!|DIV\/0!)/;

/** What Canvas and Google Classroom put among the people, and what people put under them. */
const NOBODY = /^(points possible|student, test|test student|class average|date|points|total|count|average)$/i;
const CAPTION_WORDS =
  /\b(class|list of|student list|roster|course|semester|term|students|learners|total|exported|generated|printed)\b/i;
const CAPTION_SIGNS = /:( |$)|\b20\d\d\b|\b[A-Z]{2,4} ?\d{3}\b|^#+ |^[-=_* ]{3,}$/;

const quote = (text: string): string => `"${text.replace(/[\p{Cc}\p{Cs}]/gu, ' ').replace(/^(.{60}).+/u, '$1…')}"`;
const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
const textOf = (row: Row): string => filled(row).join(', ');

/** Titles and totals: lines at either end that do not look like those between. */
function captionsOf({ header, rows, isTyped }: Sheet): Set<Row> {
  const looksLikeOne = (row: Row): boolean => {
    const [first = ''] = filled(row);
    return (
      !textOf(row).includes('@') && filled(row).length <= 2 && (CAPTION_WORDS.test(first) || CAPTION_SIGNS.test(first))
    );
  };
  const wide = rows.filter((row) => filled(row).length > 1);
  const standsOverTable = (row: Row, at: number): boolean =>
    at === 0 && !isTyped && !wide.includes(row) && wide.length > 2 && wide.length === rows.length - 1;
  const start = rows.findIndex((row, at) => !looksLikeOne(row) && !standsOverTable(row, at));
  if (start === -1) return new Set();
  const end = rows.findLastIndex((row) => !looksLikeOne(row));
  return new Set([...(header ? [] : rows.slice(0, start)), ...rows.slice(end + 1)]);
}

function whyNobody(row: Row, { header }: Sheet): string | undefined {
  if (header && textOf(row).toLowerCase() === textOf(header).toLowerCase()) return 'The header again.';
  if (/^[-=_:+, ]+$/.test(textOf(row))) return 'A rule.';
  const [first = ''] = filled(row);
  const isNobody = (NOBODY.test(first) && !textOf(row).includes('@')) || /^(manual posting|muted)$/i.test(first);
  return isNobody ? `${quote(textOf(row))} is not a person.` : undefined;
}

function personOf(row: Row, details: Details, isNamed: boolean): Person {
  // Brightspace puts a # before ids and usernames.
  const value = (cell = ''): string | null => (PLACEHOLDER.test(cell) ? '' : cell.replace(/^(#|mailto:)/i, '')) || null;
  const [email, username, studentId] = [value(details.email), value(details.username), value(details.studentId)];
  const name = nameOf(details) || (isNamed ? '' : (username ?? email ?? studentId ?? ''));
  const rest = row.cells.filter(
    (cell) => cell && !/^\d{1,4}[.)]?$/.test(cell) && !Object.values(details).includes(cell),
  );
  const otherCells = [details.other, ...rest].join();
  return { line: row.line, name: name.replace(/\s+/g, ' '), email, username, studentId, otherCells };
}

function flawOf(row: Row, { name, email, username, studentId }: Person, { header }: Sheet): string | undefined {
  const kept = [name, email, username, studentId].join(' ');
  if (row.cells.some((cell) => /^".*\n/.test(cell))) return 'A quote opens here, and runs on into the next line.';
  if (header && header.cells.length > 1 && row.cells.findLastIndex(Boolean) >= header.cells.length) {
    return `${quote(textOf(row))} has more cells than the header. Put quotes around a name that holds a comma.`;
  }
  if (name === '') return `${quote(textOf(row))} has no name.`;
  if (name.length > MAX_NAME_LENGTH) return `The name ${quote(name)} has more than ${MAX_NAME_LENGTH} characters.`;
  if (SPREADSHEET_ERROR.test(name) || PLACEHOLDER.test(name)) return `${quote(name)} is not a name.`;
  if (kept.includes('\uFFFD')) return `${quote(name)} has lost a letter. Send the file itself, or name its code page.`;
  if (/[\p{Cc}\p{Cs}]/u.test(kept)) return `${quote(name)} holds a control character.`;
  if (email && (email.length > MAX_EMAIL_LENGTH || !EMAIL.test(email)))
    return `${quote(email)} is not an e-mail address.`;
  if (studentId && studentId.length > MAX_NAME_LENGTH) return `The id has more than ${MAX_NAME_LENGTH} characters.`;
  const issue = username && usernameSchema.safeParse(username).error?.issues[0];
  return issue
    ? `The username ${quote(username)} ${issue.code === 'too_big' ? 'is too long' : issue.message}.`
    : undefined;
}

function decode({ content, encoding, codePage = 'windows-1252' }: ClassList): {
  text: string;
  codePage: string | null;
} {
  const bytes = Buffer.from(content, encoding);
  if (/^(PK\p{Cc}|ÐÏ\p{Cc}à)/u.test(bytes.toString('latin1', 0, 4))) {
    throw new UsageError('The class list is a workbook. Save it as CSV, or copy its cells and paste them.');
  }
  const text = dataText(bytes, 'The class list', codePage).replace(/^ï»¿/, '');
  // A mail program's recipients come on one line.
  return {
    text: text.replace(/(@[^\s<>]{1,255}>)[,;] ?(?=\S)/g, '$1\n'),
    codePage: isCodePage(bytes) ? codePage : null,
  };
}

/** Finds the people in a class list, and says why each other line is none. It knows nothing of accounts. */
export function readClassList(list: ClassList): Reading {
  const { text, codePage } = decode(list);
  const sheet = readSheet(text);
  const [read, captions] = [readerOf(sheet), captionsOf(sheet)];
  const isNamed = namesItsPeople(sheet) || sheet.rows.filter((row) => nameOf(read(row))).length * 2 > sheet.rows.length;
  const caption = (row: Row): Remark => ({ line: row.line, message: `${quote(textOf(row))} is a title or a note.` });
  const skipped = [...sheet.preamble, ...captions].map(caption);
  const flaws: Remark[] = [];
  const listed: Person[] = [];
  for (const row of sheet.rows.filter((each) => !captions.has(each))) {
    const person = personOf(row, read(row), isNamed);
    const [reason, flaw] = [whyNobody(row, sheet), flawOf(row, person, sheet)];
    if (reason) skipped.push({ line: row.line, message: reason });
    else if (flaw) flaws.push({ line: row.line, message: flaw });
    else listed.push(person);
  }
  const { people, repeats, clashes } = withoutRepeats(listed);
  if (people.length + flaws.length === 0) throw new UsageError('The class list names nobody.');
  const byLine = (remarks: Remark[]): Remark[] => remarks.sort((a, b) => a.line - b.line);
  const remarks = { skipped: byLine([...skipped, ...repeats]), flaws: byLine([...flaws, ...clashes]) };
  return { people, ...remarks, hasHeader: sheet.header !== undefined, codePage };
}
