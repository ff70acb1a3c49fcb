import { findTable, type Table, TABLES } from '../data/tables.js';
import { closest } from '../errors.js';
import type { Input } from '../types.js';
import { WRITABLE } from '../writers/index.js';
import { HADOOP_CODECS } from '../writers/text.js';
import type { KeyPath, ProblemDocument } from './document.js';
import { checkApart, checkLayout, readPlace } from './places.js';
import type { WrittenInput } from './schema.js';

/** Hive's own default, which no value in the data sets holds. */
const HIVE_DELIMITER = '\x01';

function readSource(document: ProblemDocument, at: KeyPath, written: WrittenInput): Input['source'] {
  const { table, sql, file, encoding, dates, decimalMark } = written;
  if ([table, sql, file].filter((source) => source !== undefined).length !== 1) {
    document.report(at, 'Say where the rows come from, with exactly one of table: sql: file:');
  }
  if (encoding && !file) document.report([...at, 'encoding'], 'Only an input from a file: has an encoding.');
  for (const key of ['dates', 'decimalMark'] as const) {
    if (written[key] && !(file && written.columns)) document.report([...at, key], 'This is for a file: with columns:');
  }
  if (sql) return document.queryAt([...at, 'sql'], sql);
  if (file) return { upload: document.fileAt([...at, 'file'], file) ?? file, encoding, dates, decimalMark };
  if (table && !findTable(table)) {
    const names = TABLES.map(({ name }) => name);
    const likely = closest(table, names) ?? closest(`retail_db.${table}`, names);
    const advice = likely ? `Did you mean ${likely}?` : `The tables are ${names.join(', ')}.`;
    document.report([...at, 'table'], `There is no table ${table}. ${advice}`);
  }
  return { table: findTable(table ?? '')?.name ?? '', line: document.lineOf(at) };
}

/** In SQL, `data/sales-2014.csv` is `sales_2014`. */
function nameOfFile(file: string): string | undefined {
  const stem = /([^/.]+)[^/]*$/.exec(file)?.[1]?.replace(/\W/g, '_');
  return stem && /^[a-z_]/i.test(stem) ? stem : undefined;
}

function checkInput(document: ProblemDocument, at: KeyPath, written: WrittenInput, input: Input): void {
  const { place, format, source } = input;
  const refuse = (keys: (keyof WrittenInput)[], reason: string): void => {
    for (const key of keys) if (written[key]) document.report([...at, key], `${reason} Remove this key.`);
  };
  checkLayout(document, at, written, format, WRITABLE[format]);
  if (place.kind === 'jdbc') {
    refuse(['format', 'compression', 'delimiter', 'header', 'files', 'asFile'], 'A JDBC table has no files.');
  }
  if (place.kind === 'hive') {
    refuse(['header', 'asFile'], 'A Hive input cannot have this.');
    if (format === 'json' || format === 'sequence') {
      document.report([...at, 'format'], 'A Hive input is text, avro, parquet or orc.');
    }
    if (input.delimiter.length > 1) document.report([...at, 'delimiter'], "Hive's delimiter is one character.");
  }
  const isFiles = place.kind === 'hdfs' || place.kind === 'local';
  if (!input.described && !isFiles) document.report([...at, 'described'], 'Only files can be left undescribed.');
  const canNest = isFiles && 'sql' in source && ['json', 'avro', 'parquet'].includes(format);
  if (!canNest && input.columns?.some(({ nested }) => nested)) {
    document.report([...at, 'columns'], 'An array or a struct needs rows from sql:, as json, avro or parquet files.');
  }
  if (input.asFile && input.files > 1) document.report([...at, 'files'], 'This input is one file. Set asFile: false.');
  // Hadoop tells the codec of a text file by its name alone.
  const { suffix = '' } = Object.entries(HADOOP_CODECS).find(([codec]) => codec === input.compression)?.[1] ?? {};
  if (input.asFile && (format === 'text' || format === 'json') && !place.path.endsWith(suffix)) {
    document.report([...at, 'compression'], `Spark could not read this file. End its name with ${suffix}.`);
  }
  if ('upload' in source && !written.columns && (format !== 'text' || written.header || written.delimiter)) {
    document.report(
      [...at, 'file'],
      'List its columns, such as columns: [id int, name]. Without them it is placed as it is.',
    );
  }
}

function readInput(document: ProblemDocument, at: KeyPath, written: WrittenInput): Input {
  const source = readSource(document, at, written);
  const table = 'table' in source ? findTable(source.table) : undefined;
  // An unknown table has been reported, and its missing place need not be.
  const unknown = 'table' in source ? ({ kind: 'hdfs', path: `(${at.join(' ')})` } as const) : undefined;
  const place = readPlace(document, at, written, ['hdfs', 'local', 'hive', 'jdbc'], table?.customary.place ?? unknown);
  const isTable = place.kind === 'hive' || place.kind === 'jdbc';
  const customary: Partial<Table['customary']> = (!isTable && table?.customary) || {};
  const asFile = written.asFile ?? (customary.asFile === true && place.path === customary.place?.path);
  const format = written.format ?? customary.format ?? 'text';
  const input: Input = {
    source,
    place,
    asFile,
    name: written.name ?? ('upload' in source ? nameOfFile(source.upload) : undefined),
    columns: written.columns,
    format,
    compression: written.compression ?? 'none',
    delimiter: written.delimiter ?? customary.delimiter ?? (place.kind === 'hive' ? HIVE_DELIMITER : ','),
    header: written.header ?? (format === 'text' && customary.header === true),
    files: written.files ?? (asFile ? 1 : (customary.files ?? 1)),
    note: written.note,
    described: written.described,
  };
  checkInput(document, at, written, input);
  return input;
}

export function readInputs(document: ProblemDocument, written: WrittenInput[]): Input[] {
  const inputs = written.map((entry, index) => readInput(document, ['inputs', index], entry));
  checkApart(document, 'inputs', inputs);
  const names = inputs.map(({ name }) => name?.toLowerCase());
  for (const [index, name] of names.entries()) {
    if (name && names.indexOf(name) < index) {
      document.report(['inputs', index], `An input above is already called ${name}. Give this one another name:`);
    }
  }
  return inputs;
}
