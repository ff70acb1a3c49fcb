import type { Cursor } from '../../codecs/cursor.js';
import { Damaged } from '../../codecs/errors.js';
import { DEEPEST, tooDeep } from '../budget.js';
import {
  BINARY_TYPE,
  decimalType,
  nestedType,
  scalarType,
  type StoredType,
  structType,
  type Value,
} from '../reader.js';
import { TICKS_A_SECOND, ticksCell } from '../times.js';
import { binaryCell, decimalCell, floatCell, longCell, mapValue } from '../values.js';
import type { Message } from './protobuf.js';
import { readBooleans, readBytes } from './run-lengths.js';
import type { ColumnStreams, Stripe } from './stripe.js';
import { readTimestamps } from './timestamps.js';

// prettier-ignore
const KINDS = [
  'boolean', 'tinyint', 'smallint', 'int', 'long', 'float', 'double', 'string', 'binary', 'timestamp', 'array', 'map',
  'struct', 'uniontype', 'decimal', 'date', 'varchar', 'char', 'instant',
] as const;

const TYPE = { kind: 1, children: 2, fieldNames: 3, maxLength: 4, precision: 5, scale: 6, attributes: 7 };
const ATTRIBUTE_VALUE = 2;

/** Reads the values that are not null. */
type ValuesReader = (column: ColumnStreams, count: number, stripe: Stripe) => Value[];

export interface OrcColumn extends StoredType {
  name: string;
  read: (stripe: Stripe, count: number) => Value[];
  /** Of a struct. */
  fields?: OrcColumn[];
}

function times<T>(count: number, make: () => T): T[] {
  const values: T[] = [];
  while (values.length < count) values.push(make());
  return values;
}

const readLongs: ValuesReader = (column, count) => column.signed('data', count).map(longCell);

function stringsReader(decode: (cursor: Cursor, length: number) => string): ValuesReader {
  return (column, count, { budget }) => {
    const { dictionarySize } = column;
    budget.spendValues(dictionarySize ?? 0);
    const bytes = column.stream(dictionarySize === undefined ? 'data' : 'dictionary');
    const strings = column.unsigned('length', dictionarySize ?? count).map((length) => decode(bytes, length));
    if (dictionarySize === undefined) return strings;
    return column.unsigned('data', count).map((index) => {
      if (strings[index] === undefined) throw new Damaged('a value is not in its dictionary');
      return strings[index];
    });
  };
}

const readStrings = stringsReader((cursor, length) => cursor.text(length));

/** Each value has its own scale, with trailing zeros dropped. They are put back to show the column's. */
function decimalsReader(columnScale: number): ValuesReader {
  return (column, count) => {
    const digits = column.stream('data');
    return column.signed('secondary', count).map((stored) => {
      const [unscaled, scale] = [digits.signedVarint(), Number(stored)];
      const missing = columnScale - scale;
      if (missing <= 0 || missing > 38) return decimalCell(unscaled, scale);
      return decimalCell(BigInt(unscaled) * 10n ** BigInt(missing), columnScale);
    });
  };
}

/** The items of all the lists, or maps, are stored in a row. `build` gets each one's share. */
function collectionsReader(parts: OrcColumn[], build: (shares: Value[][]) => Value): ValuesReader {
  return (column, count, stripe) => {
    const lengths = column.unsigned('length', count);
    const total = lengths.reduce((sum, length) => sum + length, 0);
    const items = parts.map((part) => part.read(stripe, total));
    let end = 0;
    return lengths.map((length) => {
      end += length;
      return build(items.map((all) => all.slice(end - length, end)));
    });
  };
}

function structsReader(fields: OrcColumn[]): ValuesReader {
  return (_, count, stripe) => {
    const values = fields.map((field) => field.read(stripe, count));
    return Array.from({ length: count }, (_, row) =>
      Object.fromEntries(fields.map(({ name }, index) => [name, values[index]![row]!])),
    );
  };
}

function unionsReader(branches: OrcColumn[]): ValuesReader {
  return (column, count, stripe) => {
    const tags = readBytes(column.stream('data'), count);
    if (tags.some((tag) => tag >= branches.length)) throw new Damaged('a value does not fit the schema');
    const values = branches.map((branch, own) =>
      branch.read(stripe, tags.filter((tag) => tag === own).length).reverse(),
    );
    return Array.from(tags, (tag) => values[tag]!.pop()!);
  };
}

function describe(
  node: Message,
  children: OrcColumn[],
  spellDay: (days: number) => string,
): [StoredType, ValuesReader] {
  const kind = KINDS[node.number(TYPE.kind)];
  switch (kind) {
    case 'boolean':
      return [scalarType(kind), (column, count) => readBooleans(column.stream('data'), count)];
    case 'tinyint':
      return [scalarType('int', kind), (column, count) => [...new Int8Array(readBytes(column.stream('data'), count))]];
    case 'smallint':
    case 'int':
      return [scalarType('int', kind), readLongs];
    case 'long':
      // Spark stores a timestamp with no time zone as microseconds, and notes its own type beside it.
      if (node.messages(TYPE.attributes).some((pair) => pair.strings(ATTRIBUTE_VALUE)[0] === 'timestamp_ntz')) {
        const spell = (micros: number | bigint): string => ticksCell(micros, TICKS_A_SECOND.micros);
        return [scalarType('timestamp'), (column, count) => column.signed('data', count).map(spell)];
      }
      return [scalarType(kind), readLongs];
    case 'float':
      return [scalarType(kind), (column, count) => times(count, () => floatCell(column.stream('data').floatLE()))];
    case 'double':
      return [scalarType(kind), (column, count) => times(count, () => column.stream('data').doubleLE())];
    case 'string':
      return [scalarType(kind), readStrings];
    case 'varchar':
    case 'char':
      return [scalarType('string', `${kind}(${node.number(TYPE.maxLength)})`), readStrings];
    case 'binary':
      return [BINARY_TYPE, stringsReader((cursor, length) => binaryCell(cursor.take(length)))];
    case 'decimal': {
      // Hive 0.11 gave a decimal no precision or scale.
      const [precision, scale] = [node.number(TYPE.precision), node.number(TYPE.scale)];
      return [precision ? decimalType(precision, scale) : scalarType(kind), decimalsReader(scale)];
    }
    case 'date':
      return [scalarType(kind), (column, count) => column.signed('data', count).map((days) => spellDay(Number(days)))];
    case 'timestamp':
      return [scalarType(kind), (column, count, { timeZone }) => readTimestamps(column, count, timeZone, spellDay)];
    case 'instant':
      return [scalarType('timestamp'), (column, count) => readTimestamps(column, count, 'UTC', spellDay)];
    case 'array':
      return [nestedType(kind, children), collectionsReader(children, ([items = []]) => items)];
    case 'map': {
      const pair = ([keys = [], values = []]: Value[][]) => mapValue(keys.map((key, at) => [key, values[at] ?? null]));
      return [nestedType(kind, children), collectionsReader(children, pair)];
    }
    case 'struct':
      return [structType(children), structsReader(children)];
    case 'uniontype':
      return [nestedType(kind, children), unionsReader(children)];
    default:
      throw new Damaged('its schema names an unknown type');
  }
}

function withNulls(id: number, readValues: ValuesReader): OrcColumn['read'] {
  return (stripe, count) => {
    stripe.budget.spendValues(count);
    const column = stripe.columns[id];
    if (!column) throw new Damaged('a stripe lacks a column');
    if (!column.streams.present) return readValues(column, count, stripe);
    const present = readBooleans(column.streams.present, count);
    const values = readValues(column, present.filter(Boolean).length, stripe);
    let next = 0;
    return present.map((isPresent) => (isPresent ? values[next++]! : null));
  };
}

/** The columns of a file: the fields of the struct at the root, or else one column named `value`. */
export function compileColumns(nodes: Message[], spellDay: (epochDays: number) => string): OrcColumn[] {
  // Nodes are listed parent first. Holding a file to that also keeps a loop out of its schema.
  let next = 0;
  function compile(id: number, name: string, depth: number): OrcColumn {
    const node = nodes[id];
    if (!node || id !== next++) throw new Damaged('its schema is damaged');
    if (depth > DEEPEST) throw tooDeep();
    const names = node.strings(TYPE.fieldNames);
    const children = node.numbers(TYPE.children).map((child, index) => compile(child, names[index] ?? '', depth + 1));
    const [type, readValues] = describe(node, children, spellDay);
    const fields = KINDS[node.number(TYPE.kind)] === 'struct' ? children : undefined;
    return { name, ...type, read: withNulls(id, readValues), fields };
  }
  const root = compile(0, 'value', 0);
  return root.fields ?? [root];
}
