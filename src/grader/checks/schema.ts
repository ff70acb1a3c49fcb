import type { Evidence, Check } from '../evidence.js';
import { COLUMN_ORDER_HINT, columnNameHint, columnTypeHint, fieldCountHint } from '../diagnoses/columns.js';
import { failed, type Ruling, passed, skipped } from '../ruling.js';
import type { Content } from '../reading/content.js';
import { declaredColumns } from '../reading/hive-columns.js';
import type { Field } from '../reading/sheet.js';
import { wrongType } from '../reading/stored-types.js';
import type { ColumnRequirement, HiveTable } from '../types.js';
import { isDelimited } from '../values/answer.js';
import { counted, listed, listedNames, sameName, sameNames, shortened } from '../words.js';

const namesOf = (columns: { name?: string }[]): string[] => columns.map(({ name }) => name ?? '');
const among = (names: string[]) => (name: string) => names.some((other) => sameName(name, other));

function namesFault(subject: string, found: string[], asked: string[], ordered: boolean): Ruling | undefined {
  const missing = asked.filter((name) => !among(found)(name));
  const extra = found.filter((name, at) => !among(asked)(name) || among(found.slice(0, at))(name));
  const opening = `${subject} has the ${found.length === 1 ? 'column' : 'columns'} ${listedNames(found) || '(none)'}`;
  const message = `${opening}; the task asks for ${listed(asked)}`;
  if (missing.length > 0 || extra.length > 0) return failed(`${message}.`, columnNameHint(found, missing, extra));
  return ordered && !sameNames(found, asked) ? failed(`${message}, in that order.`, COLUMN_ORDER_HINT) : undefined;
}

function typeFault(subject: string, column: ColumnRequirement, stored?: Field['types'][number]): Ruling | undefined {
  if (!stored) return undefined;
  const message = `${subject} stores ${column.name} as ${shortened(stored.type)}; the task asks for ${column.type}.`;
  return failed(message, columnTypeHint(column, stored.family));
}

function tableFault({ requirement }: Evidence, table: HiveTable): Ruling | undefined {
  // A table lists its partition columns last, wherever the task lists them. Their names are the partitioning's affair.
  const isPartition = among([...table.partitionBy, ...requirement.partitionBy]);
  const inFiles = (columns: { name: string }[]): string[] => namesOf(columns).filter((name) => !isPartition(name));
  const subject = `The table ${table.name}`;
  const declared = declaredColumns(table);
  const typeFaults = requirement.columns.map((column) => {
    const stored = declared.filter(({ name }) => sameName(name, column.name));
    return typeFault(subject, column, wrongType(column.type, stored));
  });
  return namesFault(subject, inFiles(declared), inFiles(requirement.columns), true) ?? typeFaults.find(Boolean);
}

/** Text has no names to go by, but it has a number of fields, and their values show their order. */
function positionFault(subject: string, { sheet, columns, alignment }: Content): Ruling | undefined {
  const asked = `the task asks for ${listed(namesOf(columns))}`;
  if (sheet.fields.length !== columns.length) {
    const missing = namesOf(columns.filter((column) => !alignment.has(column)));
    const message = `${subject} has ${counted(sheet.fields.length, 'field')} in a record; ${asked}, which makes ${columns.length}.`;
    return failed(message, fieldCountHint(sheet.fields, columns.length, missing));
  }
  const found = sheet.fields.map((field) => columns.find((column) => alignment.get(column) === field)?.name ?? '');
  if (sameNames(found, namesOf(columns)) || sheet.fields.some(({ name }) => name !== undefined)) return undefined;
  return failed(`${subject} has its fields in the order ${listed(found)}; ${asked}, in that order.`, COLUMN_ORDER_HINT);
}

function storedNamesFault(
  subject: string,
  { requirement, located, files }: Evidence,
  content: Content,
): Ruling | undefined {
  const { format, stored, sheet, columns, answer } = content;
  const asked = namesOf(columns);
  if (located.table) {
    // A query finds columns by name, so the files may have more of them, and in any order.
    const lacking = isDelimited(format) ? [] : asked.filter((name) => !among(namesOf(sheet.fields))(name));
    return lacking.length > 0 ? namesFault(subject, namesOf(stored.fields), asked, false) : undefined;
  }
  if (sheet.fields.some(({ name }) => name === undefined)) return undefined;
  const [first, ...others] = files.filter(({ schema }) => schema !== undefined);
  const odd = others.find(({ schema }) => schema !== first?.schema);
  if (odd) {
    const found = `${first?.name} has the columns ${shortened(first?.schema ?? '')} but ${odd.name} has ${shortened(odd.schema ?? '')}`;
    return failed(`${found}; the task asks for ${listed(asked)} in every file.`);
  }
  // Spark ignores a file's own copy of a partition column, except in text, where it would shift the other fields.
  const fromDirectories = isDelimited(format)
    ? []
    : namesOf(answer.fields.filter((column) => !columns.includes(column)));
  const found = namesOf(sheet.fields).filter((name) => !among(fromDirectories)(name));
  return namesFault(subject, found, asked, format !== 'json' && requirement.format !== 'json');
}

export const checkSchema: Check = (evidence) => {
  const { requirement, located, files, content } = evidence;
  const declared = located.table && tableFault(evidence, located.table);
  if (declared) return declared;
  if (!content || content.sheet.illegible) return skipped('The columns can be judged once the format is right.');
  const { format, stored, columns, alignment } = content;
  if (format !== requirement.format && (isDelimited(format) || isDelimited(requirement.format))) {
    return skipped('The columns can be judged once the format is right.');
  }
  const hasColumns = stored.length > 0 || stored.fields.some(({ name }) => name !== undefined);
  if (!hasColumns) return located.table || evidence.expected.length === 0 ? passed() : skipped('There are no records.');

  const subject = files.find((file) => file.format)?.name ?? 'The output';
  const typeFaults = columns.map((column) =>
    typeFault(subject, column, wrongType(column.type, alignment.get(column)?.types ?? [], format)),
  );
  return (
    storedNamesFault(subject, evidence, content) ??
    (isDelimited(format) ? positionFault(subject, content) : typeFaults.find(Boolean)) ??
    passed()
  );
};
