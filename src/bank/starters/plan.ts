import { findTable } from '../data/tables.js';
import type { Input, Output, Problem } from '../types.js';
import { JDBC_HOST } from '../statement/inputs.js';

/** How Spark reads one input, in no language yet. */
export interface Reading {
  variable: string;
  /** A data source's name, or `table` for the metastore, or `sequence`, which only the RDD API reads. */
  format: string;
  path: string;
  options: [name: string, value: string][];
  /** As DDL. */
  schema?: string;
  input: Input;
}

export interface Plan {
  readings: Reading[];
  /** What is asked for, as lines of a comment. */
  goal: string[];
}

const RESERVED = `spark sc and as class def do else for from if import in is match new not object or override package
  private return select table this try type val var while with yield`.split(/\s+/);

const SPARK_TYPES: Record<string, string> = { long: 'bigint', decimal: 'decimal(20,6)' };

function variableFor({ name, place }: Input, taken: Set<string>): string {
  const last = place.path.split(place.path.startsWith('/') ? '/' : '.').at(-1)!;
  const word = (name ?? last.replace(/\..*/, '')).toLowerCase().replace(/\W/g, '_');
  const stem = /^[a-z]/.test(word) && !RESERVED.includes(word) ? word : `input_${word}`;
  let variable = stem;
  for (let count = 2; taken.has(variable); count++) variable = `${stem}${count}`;
  taken.add(variable);
  return variable;
}

function sourceOf(input: Input): Pick<Reading, 'format' | 'options' | 'schema'> {
  const { place, source, format, delimiter, header } = input;
  if (place.kind === 'hive') return { format: 'table', options: [] };
  if (place.kind === 'jdbc')
    return { format: 'jdbc', options: Object.entries({ url: JDBC_HOST, dbtable: place.path }) };
  if (format !== 'text') return { format, options: [] };

  const table = 'table' in source ? findTable(source.table) : undefined;
  const columns = input.columns ?? table?.columns;
  if (!input.described || !columns || columns.length === 1) return { format: 'text', options: [] };
  const options: Reading['options'] = [];
  if (delimiter !== ',') options.push(['sep', delimiter]);
  if (header) options.push(['header', 'true']);
  if (!table || table.name.endsWith('.products')) options.push(['escape', '"']);
  const schema = columns.map(({ name, type }) => `${name} ${SPARK_TYPES[type] ?? type}`).join(', ');
  return { format: 'csv', options, schema };
}

function goalOf({ place, format, columns }: Output): string[] {
  const where = { hdfs: place.path, local: `${place.path} on the local disk`, hive: `the table ${place.path}` };
  return [
    `Write ${where[place.kind]} as ${format}, with the columns`,
    `  ${columns.map(({ name }) => name).join(', ')}`,
  ];
}

export function planOf({ inputs, outputs }: Problem): Plan {
  const taken = new Set<string>();
  const readings = inputs
    .filter(
      ({ place }) => !outputs.some((output) => output.place.kind === place.kind && output.place.path === place.path),
    )
    .map((input) => ({
      variable: variableFor(input, taken),
      path: input.place.kind === 'local' ? `file://${input.place.path}` : input.place.path,
      ...sourceOf(input),
      input,
    }));
  return { readings, goal: outputs.length > 0 ? outputs.flatMap(goalOf) : ['Your solution goes here.'] };
}

/** A string literal that Python, Scala and Spark SQL all read the same way. */
export const quoted = (text: string): string => JSON.stringify(text);

export const comment = (marker: string, lines: string[]): string => lines.map((line) => `${marker} ${line}`).join('\n');

export const blocks = (...parts: string[]): string => `${parts.join('\n\n')}\n`;
