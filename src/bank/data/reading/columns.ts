import type { Cell, Row } from '../../../grader/types.js';
import { UsageError } from '../../../settings.js';
import type { Column } from '../../types.js';
import type { Notation, Stated } from './notations/types.js';
import type { SavedRecord } from './records.js';
import { NOTATIONS, VALUE_READERS, type ValueReader } from './values.js';

export interface SavedColumn extends Column {
  /** In place of the type's own. */
  reader?: ValueReader;
  required?: boolean;
}

/** The person whose file is read. */
export interface Author {
  stated: Stated;
  /** How they would state this: as a key of problem.yaml, or as a flag. */
  spell: (setting: Notation['setting'], style: string) => string;
  warn: (message: string) => void;
}

interface Field {
  record: SavedRecord;
  column: SavedColumn;
  text: string;
}

/** What the texts of one column say about their style. */
interface Survey {
  notation: Notation;
  /** The first field that proves each style. */
  proofs: Map<string, Field>;
  doubtful: Field[];
}

const NULL_SPELLINGS = /^(null|\\N|n\/?a|nan|none)?$/i;

function fieldOf(record: SavedRecord, column: SavedColumn, at: number): Field {
  const text = record.fields[at]!;
  return { record, column, text: column.type === 'string' ? text : text.trim() };
}

const sighting = ({ record, column, text }: Field): string =>
  `Line ${record.line} of ${record.file} has ${JSON.stringify(text.slice(0, 60))} for ${column.name}`;

const midSentence = (field: Field): string => sighting(field).replace('L', 'l');

function surveyOf(records: SavedRecord[], column: SavedColumn, at: number): Survey | undefined {
  const notation = NOTATIONS[column.type];
  if (!notation) return undefined;
  const survey: Survey = { notation, proofs: new Map(), doubtful: [] };
  for (const record of records) {
    const field = fieldOf(record, column, at);
    const style = notation.styleOf(field.text);
    if (style === 'either') survey.doubtful.push(field);
    else if (style && !survey.proofs.has(style)) survey.proofs.set(style, field);
  }
  return survey;
}

function checkOneStyle({ notation, proofs }: Survey, { stated, spell }: Author): void {
  const [first, second] = proofs;
  if (notation.mixes || !first) return;
  const [style, field] = first;
  const found = `${sighting(field)}, which is ${style}`;
  if (second) throw new UsageError(`${found}, but ${midSentence(second[1])}. ${notation.advice}.`);
  const said = stated[notation.setting];
  if (said && said !== style) throw new UsageError(`${found}, against "${spell(notation.setting, said)}".`);
}

/** The style of a column's doubtful texts: as stated, as its other values prove, as other columns do, or by custom. */
function decideStyle(survey: Survey, all: (Survey | undefined)[], author: Author): string | undefined {
  checkOneStyle(survey, author);
  const { notation, proofs, doubtful } = survey;
  const [example] = doubtful;
  const known = author.stated[notation.setting] ?? (proofs.size === 1 ? [...proofs.keys()][0] : undefined);
  if (known || !example) return known;

  const reading = (style: string): string => notation.standard(example.text, style);
  const choices = notation.styles.map((style) => `"${author.spell(notation.setting, style)}"`).join(' or ');
  const texts = doubtful.map(({ text }) => text);
  const customary = notation.customary(texts, example.column.type);
  const [nearby, other] = new Map(all.flatMap((each) => (each?.notation === notation ? [...each.proofs] : [])));
  if (nearby && !other && nearby[0] !== customary) {
    const [style, proof] = nearby;
    author.warn(
      `${sighting(example)}, read as ${reading(style)} since ${midSentence(proof)}. To be sure, add ${choices}.`,
    );
    return style;
  }
  if (customary) return customary;
  throw new UsageError(
    `${sighting(example)}, which could be ${notation.styles.map(reading).join(' or ')}, ` +
      `and no other value settles it. ${notation.advice}, or add ${choices}.`,
  );
}

function standardText({ column, text }: Omit<Field, 'record'>, columnStyle: string | undefined): string {
  const notation = NOTATIONS[column.type];
  const style = notation?.styleOf(text);
  return notation?.standard(text, style === 'either' ? columnStyle : style) ?? text;
}

const readerOf = (column: SavedColumn): ValueReader => column.reader ?? VALUE_READERS[column.type];

const isNull = ({ column, text }: Field): boolean =>
  column.type === 'string' ? text === '' : NULL_SPELLINGS.test(text);

function readCell(field: Field, columnStyle: string | undefined): Cell {
  const { record, column } = field;
  if (isNull(field)) {
    if (column.required) throw new UsageError(`Line ${record.line} of ${record.file} has no ${column.name}.`);
    return null;
  }
  const reader = readerOf(column);
  const cell = reader.read(standardText(field, columnStyle));
  if (cell !== undefined) return cell;
  const advice = record.line === 1 ? " If that line is a header, use the columns' own names in it." : '';
  throw new UsageError(`${sighting(field)}, which is not ${reader.expected}.${advice}`);
}

function assumptionsIn(records: SavedRecord[], column: SavedColumn, at: number, style: string | undefined): string[] {
  const notation = NOTATIONS[column.type];
  if (!notation?.assumption) return [];
  for (const record of records) {
    const field = fieldOf(record, column, at);
    const reason = notation.assumption(field.text);
    if (reason)
      return [`${sighting(field)}, read as ${standardText(field, style)} though ${reason}. ${notation.advice}.`];
  }
  return [];
}

/** Whether the text is a value of this column in some style. */
export function isValue(text: string, column: SavedColumn): boolean {
  const styles = NOTATIONS[column.type]?.styles ?? [undefined];
  return styles.some((style) => readerOf(column).read(standardText({ column, text }, style)) !== undefined);
}

export function isReadable(record: SavedRecord, columns: SavedColumn[]): boolean {
  return columns.every((column, at) => {
    const field = fieldOf(record, column, at);
    return isNull(field) ? !column.required : isValue(field.text, column);
  });
}

/** Reads all the records of a table, whose fields are in the order of `columns`. */
export function readColumns(records: SavedRecord[], columns: SavedColumn[], author: Author): Row[] {
  const surveys = columns.map((column, at) => surveyOf(records, column, at));
  const styles = surveys.map((survey) => survey && decideStyle(survey, surveys, author));
  const rows = records.map((record) => columns.map((column, at) => readCell(fieldOf(record, column, at), styles[at])));
  columns.flatMap((column, at) => assumptionsIn(records, column, at, styles[at])).forEach((note) => author.warn(note));
  return rows;
}
