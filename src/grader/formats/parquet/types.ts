import type { SchemaElement, SchemaTree } from 'hyparquet';
import { isListLike, isMapLike } from 'hyparquet/src/schema.js';
import type { Integer } from '../../codecs/cursor.js';
import { Damaged } from '../../codecs/errors.js';
import type { Cell } from '../../types.js';
import { DEEPEST, tooDeep } from '../budget.js';
import { BINARY_TYPE, decimalType, nestedType, scalarType, type StoredType, structType } from '../reader.js';
import { dateCell, SECONDS_A_DAY, TICKS_A_SECOND, ticksCell } from '../times.js';
import { asBuffer, binaryCell, decimalCell, floatCell, longCell, signedInteger } from '../values.js';

/** A value as a page stores it. */
export type Physical = boolean | Integer | Uint8Array;

interface Leaf extends StoredType {
  convert: (value: Physical) => Cell;
}

const leaf = <T extends Physical>(type: StoredType, convert: (value: T) => Cell): Leaf => ({
  ...type,
  convert: convert as Leaf['convert'],
});

const JULIAN_DAY_OF_1970 = 2_440_588n;

/** A day and its nanoseconds. Spark's sum overflows for far years, so it has to overflow again to come out right. */
function int96Cell(bytes: Uint8Array): string {
  const [nanos, day] = [asBuffer(bytes).readBigInt64LE(), BigInt(asBuffer(bytes).readInt32LE(8))];
  const micros = (day - JULIAN_DAY_OF_1970) * BigInt(SECONDS_A_DAY) * TICKS_A_SECOND.micros + nanos / 1000n;
  return ticksCell(BigInt.asIntN(64, micros) * 1000n + (nanos % 1000n), TICKS_A_SECOND.nanos);
}

/** Old writers give only the converted type, and some new types have only the logical one. */
function annotatedLeaf({ converted_type: converted, logical_type: logical, ...element }: SchemaElement) {
  if (converted === 'DECIMAL' || logical?.type === 'DECIMAL') {
    const { precision = 0, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
    return leaf(decimalType(precision, scale), (value: Integer | Uint8Array) =>
      decimalCell(typeof value === 'object' ? signedInteger(value) : value, scale),
    );
  }
  const annotation: string = logical?.type ?? converted ?? '';
  if (['STRING', 'UTF8', 'ENUM', 'JSON'].includes(annotation)) {
    return leaf(scalarType('string'), (bytes: Uint8Array) => asBuffer(bytes).toString());
  }
  if (annotation === 'NULL') return leaf({ type: 'null' }, () => null);
  if (annotation === 'DATE') return leaf(scalarType('date'), dateCell);
  if (annotation.startsWith('TIMESTAMP')) {
    const unit = logical?.type === 'TIMESTAMP' ? logical.unit : annotation.replace('TIMESTAMP_', '');
    const perSecond = TICKS_A_SECOND[unit.toLowerCase() as keyof typeof TICKS_A_SECOND];
    return leaf(scalarType('timestamp'), (ticks: bigint) => ticksCell(ticks, perSecond));
  }
  if (converted === 'INT_8') return leaf(scalarType('int', 'tinyint'), Number);
  if (converted === 'INT_16') return leaf(scalarType('int', 'smallint'), Number);
  if (converted === 'UINT_32') return leaf(scalarType('long'), (value: number) => value >>> 0);
  if (converted === 'UINT_64') return leaf(scalarType('long'), (value: bigint) => longCell(BigInt.asUintN(64, value)));
  return undefined;
}

const PHYSICAL_LEAVES = {
  BOOLEAN: leaf(scalarType('boolean'), Boolean),
  INT32: leaf(scalarType('int'), Number),
  INT64: leaf(scalarType('long'), longCell),
  INT96: leaf(scalarType('timestamp'), int96Cell),
  FLOAT: leaf(scalarType('float'), floatCell),
  DOUBLE: leaf(scalarType('double'), Number),
  BYTE_ARRAY: leaf(BINARY_TYPE, binaryCell),
  FIXED_LEN_BYTE_ARRAY: leaf(BINARY_TYPE, binaryCell),
};

export function describeLeaf(element: SchemaElement): Leaf {
  if (!element.type) throw new Damaged('its schema names an unknown type');
  return annotatedLeaf(element) ?? PHYSICAL_LEAVES[element.type];
}

function describeOnce(node: SchemaTree): StoredType {
  if (node.path.length > DEEPEST) throw tooDeep();
  const [repeated] = node.children;
  if (!repeated) return describeLeaf(node.element);
  if (isMapLike(node)) return nestedType('map', repeated.children.map(describeNode));
  if (isListLike(node)) return nestedType('array', [describeOnce(repeated.children[0] ?? repeated)]);
  return structType(node.children.map((child) => ({ name: child.element.name, ...describeNode(child) })));
}

export function describeNode(node: SchemaTree): StoredType {
  const type = describeOnce(node);
  return node.element.repetition_type === 'REPEATED' ? nestedType('array', [type]) : type;
}
