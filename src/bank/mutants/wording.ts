import { columnsIn, type Syntax, textAt } from './syntax.js';

export const RELATIONS: Record<string, string> = {
  COMPARE_EQUAL: 'is',
  COMPARE_NOTEQUAL: 'is not',
  COMPARE_GREATERTHAN: 'is more than',
  COMPARE_GREATERTHANOREQUALTO: 'is at least',
  COMPARE_LESSTHAN: 'is less than',
  COMPARE_LESSTHANOREQUALTO: 'is at most',
};

const AGGREGATES: Record<string, string> = {
  sum: 'sum',
  avg: 'mean',
  min: 'lowest',
  max: 'highest',
  count: 'count',
  year: 'year',
  month: 'month',
  day: 'day',
  quarter: 'quarter',
};

/** A value, as near to a statement's words as SQL allows. What is too intricate is named by its columns. */
export function valueWords(node: Syntax): string {
  if (node.class === 'CAST') return valueWords(node.child);
  if (node.class === 'CONSTANT') {
    const { value, type } = node.value;
    return String(type.id === 'DECIMAL' ? Number(value) / 10 ** (type.type_info?.scale ?? 0) : (value ?? null));
  }
  if (node.function_name === 'count_star') return 'the count';
  if (/rank|row_number/.test(node.function_name ?? '')) return 'the rank';
  const columns = columnsIn(node).join(' and ') || 'the value';
  const aggregate = AGGREGATES[node.function_name];
  return aggregate ? `the ${aggregate}${/est$/.test(aggregate) ? '' : ' of'} ${columns}` : columns;
}

/** Completes "the rows where …". */
export function conditionWords(node: Syntax): string {
  const [subject, ...values] = node.children ?? [];
  const relation = RELATIONS[node.type];
  if (relation) return `${valueWords(node.left)} ${relation} ${valueWords(node.right)}`;
  if (node.type === 'COMPARE_BETWEEN') {
    return `${valueWords(node.input)} is from ${valueWords(node.lower)} to ${valueWords(node.upper)}`;
  }
  if (node.class === 'COLUMN_REF') return `${valueWords(node)} is true`;
  if (subject) {
    const start = node.function_name === '~~' && /^([^%_]+)%$/.exec(textAt(values[0]) ?? '')?.[1];
    const choices = values.map(valueWords).join(' or ');
    if (start) return `${valueWords(subject)} starts with ${start}`;
    if (node.type === 'COMPARE_IN') return `${valueWords(subject)} is ${choices}`;
    if (node.type === 'COMPARE_NOT_IN') return `${valueWords(subject)} is not ${choices}`;
    if (node.type === 'OPERATOR_IS_NOT_NULL') return `${valueWords(subject)} is not null`;
    if (node.type === 'OPERATOR_IS_NULL') return `${valueWords(subject)} is null`;
  }
  return `${columnsIn(node)[0] ?? 'a value'} is as the task asks`;
}
