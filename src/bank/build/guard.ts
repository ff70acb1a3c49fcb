import { mistakeIn } from '../errors.js';
import { nodesOf, type Syntax } from '../mutants/syntax.js';
import type { Query } from '../types.js';

/** Others read files, describe the machine or change settings. */
const TABLE_FUNCTIONS = ['range', 'generate_series', 'unnest', 'json_each', 'json_tree'];

/** Inputs and expected rows are computed apart, and again on each machine, so they may not depend on when or where. */
const UNREPEATABLE_FUNCTION =
  /^(random|setseed|uuid(v\d)?|gen_random_uuid|now|today|ago|(get_)?current_\w+|\w+_current|transaction_timestamp)$/i;
/** These need no brackets, so they parse as columns. */
const UNREPEATABLE_WORD = /^(current_(date|time|timestamp)|localtime(stamp)?)$/i;

export interface Parsed {
  error_message?: string;
  error_type?: string;
  position?: string;
  statements?: unknown[];
}

function objection(node: Syntax): string | undefined {
  const source = node.type === 'TABLE_FUNCTION' ? (node.function?.function_name ?? '') : undefined;
  if (source !== undefined && !TABLE_FUNCTIONS.includes(source.toLowerCase())) {
    return `${source}() is not available. SQL reads the data sets' tables, named inputs, and ${TABLE_FUNCTIONS.join(', ')}.`;
  }
  const name = node.sample
    ? 'SAMPLE'
    : (UNREPEATABLE_FUNCTION.exec(node.function_name ?? '') ??
        UNREPEATABLE_WORD.exec(node.column_names?.join() ?? ''))?.[0];
  if (name) return `${name} gives another result each time. Use a fixed value, or one computed from an id.`;
  return undefined;
}

/** Lets one repeatable SELECT through. DuckDB's own parser decides what the text is. */
export function guardQuery(query: Query, parsed: Parsed): void {
  if (parsed.error_type === 'parser') {
    const linesBefore = query.sql.slice(0, Number(parsed.position ?? 0)).split('\n').length - 1;
    throw mistakeIn({ file: query.file, line: query.line + linesBefore }, `${parsed.error_message}.`);
  }
  if (parsed.statements?.length !== 1) {
    const advice = /\bpivot\b/i.test(query.sql) ? ' A PIVOT must list its values with IN (…).' : '';
    throw mistakeIn(query, `The SQL must be one SELECT statement.${advice}`);
  }
  for (const node of nodesOf(parsed.statements)) {
    const message = objection(node);
    if (message) throw mistakeIn(query, message);
  }
}
