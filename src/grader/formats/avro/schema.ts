// Avro's libraries round a long, and loop for as long as a damaged count tells them to. Hence a decoder of our own.
import type { Cursor } from '../../codecs/cursor.js';
import { Damaged } from '../../codecs/errors.js';
import { type Budget, DEEPEST, LARGEST_METADATA, metadataTooLarge, tooDeep } from '../budget.js';
import {
  BINARY_TYPE,
  decimalType,
  nestedType,
  scalarType,
  type StoredType,
  structType,
  type Value,
} from '../reader.js';
import { dateCell, TICKS_A_SECOND, ticksCell } from '../times.js';
import { binaryCell, decimalCell, floatCell, longCell, mapValue, signedInteger } from '../values.js';

type Schema = string | Schema[] | Definition;

interface Definition {
  type: Schema;
  name?: string;
  namespace?: string;
  logicalType?: string;
  precision?: number;
  scale?: number;
  maxLength?: number;
  size?: number;
  symbols?: string[];
  items?: Schema;
  values?: Schema;
  fields?: { name: string; type: Schema }[];
}

interface AvroType extends StoredType {
  read: (cursor: Cursor, depth: number) => Value;
  fields?: Field[];
}

type Field = AvroType & { name: string };

export const readLength = (cursor: Cursor): number => Number(cursor.signedVarint());

/** Arrays and maps come in blocks. A negative count is followed by the block's size. */
export function readItems<T>(cursor: Cursor, budget: Budget, readItem: () => T): T[] {
  const items: T[] = [];
  for (let count = readLength(cursor); count !== 0; count = readLength(cursor)) {
    if (count < 0) readLength(cursor);
    budget.spendValues(Math.abs(count));
    for (let left = Math.abs(count); left > 0; left--) items.push(readItem());
  }
  return items;
}

export const readString = (cursor: Cursor): string => cursor.text(readLength(cursor));

function choose<T>(choices: T[], cursor: Cursor): T {
  const choice = choices[readLength(cursor)];
  if (choice === undefined) throw new Damaged('a value does not fit the schema');
  return choice;
}

const PRIMITIVES: [string, AvroType][] = [
  ['null', { type: 'null', read: () => null }],
  ['boolean', { ...scalarType('boolean'), read: (cursor) => cursor.byte() !== 0 }],
  ['int', { ...scalarType('int'), read: readLength }],
  ['long', { ...scalarType('long'), read: (cursor) => longCell(cursor.signedVarint()) }],
  ['float', { ...scalarType('float'), read: (cursor) => floatCell(cursor.floatLE()) }],
  ['double', { ...scalarType('double'), read: (cursor) => cursor.doubleLE() }],
  ['string', { ...scalarType('string'), read: readString }],
  ['bytes', { ...BINARY_TYPE, read: (cursor) => binaryCell(cursor.take(readLength(cursor))) }],
];

/** A logical type that is unknown, or on the wrong base type, is ignored, as the specification asks. */
function logicalType({
  type,
  logicalType,
  precision = 0,
  scale = 0,
  size,
  maxLength,
}: Definition): AvroType | undefined {
  if (logicalType === 'decimal' && (type === 'bytes' || type === 'fixed')) {
    const read = (cursor: Cursor) => decimalCell(signedInteger(cursor.take(size ?? readLength(cursor))), scale);
    return { ...decimalType(precision, scale), read };
  }
  if (logicalType === 'date' && type === 'int') {
    return { ...scalarType('date'), read: (cursor) => dateCell(readLength(cursor)) };
  }
  if ((logicalType === 'varchar' || logicalType === 'char') && type === 'string') {
    return { ...scalarType('string', `${logicalType}(${maxLength})`), read: readString };
  }
  const unit = /^(?:local-)?timestamp-(millis|micros|nanos)$/.exec(logicalType ?? '')?.[1];
  if (!unit || type !== 'long') return undefined;
  const perSecond = TICKS_A_SECOND[unit as keyof typeof TICKS_A_SECOND];
  return { ...scalarType('timestamp'), read: (cursor) => ticksCell(cursor.signedVarint(), perSecond) };
}

function unionType(branches: AvroType[]): AvroType {
  const others = branches.filter(({ type }) => type !== 'null');
  const { type, family } = others.length > 1 ? nestedType('uniontype', others) : (others[0] ?? { type: 'null' });
  return { type, family, read: (cursor, depth) => choose(branches, cursor).read(cursor, depth) };
}

class Compiler {
  private readonly named = new Map(PRIMITIVES);

  constructor(private readonly budget: Budget) {}

  compile(schema: Schema | undefined, namespace: string, depth: number): AvroType {
    if (depth > DEEPEST) throw tooDeep();
    if (Array.isArray(schema)) return unionType(schema.map((branch) => this.compile(branch, namespace, depth + 1)));
    if (typeof schema === 'string') {
      const known = this.named.get(`${namespace}.${schema}`) ?? this.named.get(schema);
      if (known) return known;
    }
    if (typeof schema !== 'object') throw new Damaged('its schema names an unknown type');
    const fullName = schema.name?.includes('.') ? schema.name : `${schema.namespace ?? namespace}.${schema.name}`;
    const type = logicalType(schema) ?? this.define(schema, fullName, namespace, depth + 1);
    if (schema.name && schema.type !== 'record') this.named.set(fullName, type);
    return type;
  }

  private define(schema: Definition, fullName: string, namespace: string, depth: number): AvroType {
    const { budget } = this;
    switch (schema.type) {
      case 'record':
        return this.defineRecord(schema, fullName, depth);
      case 'enum':
        return { ...scalarType('string'), read: (cursor) => String(choose(schema.symbols ?? [], cursor)) };
      case 'fixed':
        return { ...BINARY_TYPE, read: (cursor) => binaryCell(cursor.take(Number(schema.size))) };
      case 'array': {
        const item = this.compile(schema.items, namespace, depth);
        return {
          ...nestedType('array', [item]),
          read: (cursor, level) => readItems(cursor, budget, () => item.read(cursor, level)),
        };
      }
      case 'map': {
        const item = this.compile(schema.values, namespace, depth);
        return {
          ...nestedType('map', [scalarType('string'), item]),
          read: (cursor, level) =>
            mapValue(readItems(cursor, budget, () => [readString(cursor), item.read(cursor, level)])),
        };
      }
      default:
        return this.compile(schema.type, namespace, depth);
    }
  }

  private defineRecord(schema: Definition, fullName: string, depth: number): AvroType {
    const fields: Field[] = [];
    const read = (cursor: Cursor, level: number): Value => {
      if (level > DEEPEST) throw tooDeep();
      this.budget.spendValues(fields.length);
      return Object.fromEntries(fields.map((field) => [field.name, field.read(cursor, level + 1)]));
    };
    // A later use shows only the name, since a record may hold itself.
    this.named.set(fullName, { type: `struct<${schema.name}>`, read });
    const namespace = fullName.slice(0, fullName.lastIndexOf('.'));
    for (const { name, type } of schema.fields ?? []) {
      const { type: spelling, family, read: readField } = this.compile(type, namespace, depth);
      fields.push({ name: String(name), type: spelling, family, read: readField });
    }
    return { ...structType(fields), read, fields };
  }
}

/** The columns of a file: a record's fields, or else one column named `value`. */
export function compileFields(schemaText: string | undefined, budget: Budget): Field[] {
  if (schemaText === undefined) throw new Damaged('it has no schema');
  if (schemaText.length > LARGEST_METADATA) throw metadataTooLarge();
  const root = new Compiler(budget).compile(JSON.parse(schemaText) as Schema, '', 0);
  return root.fields ?? [{ name: 'value', ...root }];
}
