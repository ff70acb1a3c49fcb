import type { Field } from './headings.js';
import type { Row, Sheet } from './sheet.js';

/** What one row says of a person. An empty string is a cell that was left empty. */
export type Details = Partial<Record<Field, string>>;

const ADDRESS = /[^\s<>@,;:()"]{1,64}@[^\s<>@,;:()"]{1,255}/u;
const NAMED_ADDRESS = /^([^<]*)<([^<>\s]+@[^<>\s]+)>[,;]?$/;
const IDENTIFIER = /^#?[a-z]{0,4}[-_.]?\d[\w./+-]*$/i;
const ROW_NUMBER = /^\d{1,3}[.)]?$/;
const BULLET = /^(\d{1,4}[.)]|[•·*-]) /;
const LOGIN = /^[a-z][a-z\d._-]*$/;

const isAddress = (cell: string): boolean => ADDRESS.exec(cell)?.[0] === cell.replace(/^mailto:/i, '');
const isWords = (cell: string): boolean =>
  cell !== '' && !isAddress(cell) && !IDENTIFIER.test(cell) && !ROW_NUMBER.test(cell);
const mostOf = <Item>(items: Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length * 2 > items.length;

/** How the first two cells of words in each row make a name. */
type Layout = 'whole' | 'first last' | 'last, first' | 'whole, username';

function layoutOf(words: string[][], isTyped: boolean): Layout {
  const pairs = [...new Map(words.filter((cells) => cells.length > 1).map((cells) => [cells.join(), cells])).values()];
  const isFullName = mostOf(pairs, ([first = '']) => first.includes(' '));
  if (isFullName && mostOf(pairs, ([first = '', second = '']) => LOGIN.test(second) && /\p{Lu}/u.test(first))) {
    return new Set(pairs.map(([, second]) => second)).size === pairs.length ? 'whole, username' : 'whole';
  }
  const isGroup = new Set(pairs.map(([, second]) => second)).size * 2 <= pairs.length;
  if (isTyped) return isFullName && isGroup ? 'whole' : 'last, first';
  return isFullName ? 'whole' : 'first last';
}

function guess(cells: string[], layout: Layout): Details {
  const [one, two] = cells.filter(isWords);
  const details = {
    email: cells.find(isAddress),
    studentId: cells.find((cell) => IDENTIFIER.test(cell) && !ROW_NUMBER.test(cell)),
  };
  if (two === undefined || layout === 'whole') return { ...details, name: one };
  if (layout === 'whole, username') return { ...details, name: one, username: two };
  return layout === 'first last' ? { ...details, first: one, last: two } : { ...details, first: two, last: one };
}

/** "Ada Lovelace <ada@example.edu>", as a mail program writes it, or the same without the brackets. */
function apart(cell: string): string[] {
  const [, name, address] =
    NAMED_ADDRESS.exec(cell) ?? /^(.*[^ ,;])[ ,;]+([^ ,;@]+@[^ ,;@]+\.\p{L}+)$/u.exec(cell) ?? [];
  return address ? [name?.trim().replace(/^"|"$/g, '') ?? '', address] : [cell];
}

export const namesItsPeople = ({ header }: Sheet): boolean =>
  header?.fields.some((field) => field === 'name' || field === 'first' || field === 'last') ?? false;

/** Returns the way to read a row: by the header, and where that gives no name, by the looks of the other cells. */
export function readerOf(sheet: Sheet): (row: Row) => Details {
  const fields = sheet.header?.fields ?? [];
  const labelled = ({ cells }: Row): Details =>
    Object.fromEntries(fields.flatMap((field, at) => (field ? [[field, cells[at] ?? '']] : [])));
  if (namesItsPeople(sheet)) {
    return (row) => {
      const details = labelled(row);
      const [name, email] = apart(details.name ?? '');
      return email ? { email, ...details, name } : details;
    };
  }
  const unlabelled = ({ cells }: Row): string[] => cells.filter((_, at) => !fields[at]).flatMap(apart);
  const words = sheet.rows.map((row) => unlabelled(row).filter(isWords));
  const layout = layoutOf(words, sheet.isTyped);
  return (row) => ({ ...guess(unlabelled(row), layout), ...labelled(row) });
}

/** "Lovelace, Ada" becomes "Ada Lovelace", and "King, Jr., Martin" becomes "Martin King, Jr.". */
function inSpokenOrder(name: string): string {
  const parts = name.split(/ ?, ?/);
  const suffixes = parts.filter((part, at) => at > 0 && /^(Jr|Sr|II|III|IV|Ph\.?D|M\.?D)\.?$/i.test(part));
  const [last = '', first, ...more] = parts.filter((part) => !suffixes.includes(part));
  if (!first || more.length > 0 || !/^[\p{L}\p{M}\s.'’()-]+$/u.test(`${first}${last}`)) return name;
  return [`${first} ${last}`, ...suffixes].join(', ');
}

export function nameOf({ name = '', first = '', middle = '', last = '' }: Details): string {
  // Beside "Vorname", "Name" is the family name. Beside "Apellidos", "Nombre" is the given one.
  const isPart = Boolean(first) !== Boolean(last) && !name.split(/[ ,]+/).includes((first || last).split(' ')[0] ?? '');
  if (name && !isPart && !(first && last)) return inSpokenOrder(name.replace(BULLET, ''));
  const [given, family] = [first || name, last || name].map((part) => part.replace(BULLET, ''));
  if (/^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]+$/u.test(`${given}${family}`))
    return `${family}${given}`;
  return [given, middle, family].filter(Boolean).join(' ');
}
