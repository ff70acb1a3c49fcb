import type { InputTable } from '../inputs.js';

/** A variable or a view that holds the rows of one input. */
export interface Binding {
  input: InputTable;
  /** What the code calls the input's columns, by position. */
  names: string[];
  /** For an RDD of pairs: the position of the field that is their key, or -1 when that cannot be told. */
  keyAt?: number;
}

const TYPES = 'int|integer|long|bigint|string|double|float|decimal|date|timestamp|boolean|varchar';
/** `id int`, or `"id", IntegerType`, but not the call `int(field)`. */
const TYPED_NAME = new RegExp(String.raw`\b(\w+)\W?(?:\s+|\s*[,:]\s*)(?:T\.)?(?:${TYPES})(?:Type)?\b(?!\([a-z])`, 'gi');
/** A function that gives a tuple, whose first item is a numbered field. */
const PAIR = /(?::|=>)\s*\(\s*(?:int\()?\w+(?:\.split\([^)]*\))?[[(](\d+)[\])]/;

/** A statement ends at a semicolon, or before a line that begins an assignment, a call or a CREATE in the margin. */
const statementsOf = (code: string): string[] => code.split(/;|(?<!\\)\n(?=(?:va[lr] )?\w+ *=[^=]|\w+[.(]|create\b)/i);

function declaredNames(statement: string): string[] {
  const [, listed] = /\.toDF\(\[?([^)]*)\)/.exec(statement) ?? [];
  return listed?.match(/\w+/g) ?? [...statement.matchAll(TYPED_NAME)].map(([, name = '']) => name);
}

const mentions = (statement: string, { place }: InputTable): boolean =>
  statement.split(/[^\w/.-]+/).some((word) => `${word}/`.includes(`${place}/`));

function keyPosition(statement: string, from?: Binding): number | undefined {
  if (/\.(select|drop|groupBy)/.test(statement)) return -1;
  const [, ...maps] = statement.split(/\.(?:map|flatMap|keyBy)\b/);
  const reshaping = maps.filter((step) => !/^[^.]*(\.\w+)*\.split\([^)]*\)\s*[)}]/.test(step) || PAIR.test(step));
  if (reshaping.length === 0) return from?.keyAt;
  // A second map counts the fields of the first one's tuples, not those of the input.
  const [, position] = (reshaping.length === 1 && from?.keyAt === undefined && PAIR.exec(reshaping[0] ?? '')) || [];
  return position === undefined ? -1 : Number(position);
}

/** The names, in lower case, that plainly stand for one input. What is joined or renamed later is left out. */
export function bindingsIn(code: string, inputs: InputTable[]): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const schemas = new Map<string, string[]>();
  for (const statement of statementsOf(code)) {
    const [, variable, source = '', view] =
      /^\s*(?:va[lr] )?(\w+) *=[\s(]*(\w*)|\b(?:view|table)\s+(?:if not exists\s+)?([\w.]+)/i.exec(statement) ?? [];
    const name = (variable ?? view ?? /TempView\(["'](\w+)/.exec(statement)?.[1])?.toLowerCase();
    if (!name) continue;
    const from = bindings.get(source.toLowerCase());
    const [input = from?.input, second] = inputs.filter((one) => mentions(statement, one));
    const declared =
      schemas.get(/schema\W+(\w+)/.exec(statement)?.[1]?.toLowerCase() ?? '') ?? declaredNames(statement);
    bindings.delete(name);
    if (!input) schemas.set(name, declared);
    if (!input || second || /join|withColumnRenamed|\.alias\(|\.as\(|\bas\s+\w/i.test(statement)) continue;
    const isReordered = /\bjson\b|\.(select|drop|groupBy|agg|map)[^]*\.toDF/i.test(statement);
    if (isReordered || ![0, input.columns.length].includes(declared.length)) continue;
    // These formats match a schema to the file by name.
    if (declared.length > 0 && /\b(parquet|avro|orc)\b/i.test(statement)) continue;
    const unnamed = from?.names ?? input.columns.map((_, at) => `_c${at}`);
    const names = declared.length > 0 ? declared.map((one) => one.toLowerCase()) : unnamed;
    bindings.set(name, { input, names, keyAt: keyPosition(statement, from) });
  }
  return bindings;
}
