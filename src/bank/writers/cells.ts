import type { Cell, ColumnType } from '../../grader/types.js';

/** As Java prints it: the shortest digits that name the value, always with a point, and `1.0E7` from ten million. */
function javaNumber(cell: Cell, type: 'float' | 'double'): string {
  let value = Number(cell);
  if (!Number.isFinite(value)) return String(value);
  if (type === 'float') {
    const single = Math.fround(value);
    let digits = 6;
    do value = Number(single.toPrecision(digits++));
    while (Math.fround(value) !== single);
  }
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
  const [digits = '', exponent] = (isPlain ? String(value) : value.toExponential()).split('e');
  return `${digits}${digits.includes('.') ? '' : '.0'}${exponent ? `E${Number(exponent)}` : ''}`;
}

/** As Sqoop wrote retail_db, where a timestamp always has a fraction. */
export function spell(cell: NonNullable<Cell>, type: ColumnType): string {
  if (type === 'float' || type === 'double') return javaNumber(cell, type);
  const text = String(cell);
  return type === 'timestamp' && !text.includes('.') ? `${text}.0` : text;
}

/** What a cell of a nested column holds. */
export type Nested = Cell | Nested[] | { [field: string]: Nested };

export const nestedValue = (cell: Cell): Nested => (cell === null ? null : (JSON.parse(String(cell)) as Nested));

/** JSON has already rounded a long that is larger. */
export function exactLong(value: NonNullable<Cell>): bigint {
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return BigInt(value);
  throw new RangeError(`${value} is beyond 2^53, the largest long inside an array or a struct.`);
}

export function unscaled(cell: Cell, scale: number): bigint {
  const [whole = '', fraction = ''] = String(cell).split('.');
  if (/[1-9]/.test(fraction.slice(scale))) throw new RangeError(`${cell} has more than ${scale} decimals.`);
  return BigInt(whole + fraction.padEnd(scale, '0').slice(0, scale));
}

/** Big-endian two's complement. */
export function twosComplement(value: bigint, length: number): Buffer {
  return Buffer.from(
    BigInt.asUintN(8 * length, value)
      .toString(16)
      .padStart(2 * length, '0'),
    'hex',
  );
}

export const bytesForDigits = (precision: number): number => Math.ceil((precision * Math.log2(10) + 1) / 8);

export const epochDays = (cell: Cell): number => Date.parse(`${cell}T00:00:00Z`) / 86_400_000;

export function splitTimestamp(cell: Cell): { seconds: number; micros: number } {
  const [whole = '', fraction = ''] = String(cell).split('.');
  return {
    seconds: Date.parse(`${whole.replace(' ', 'T')}Z`) / 1000,
    micros: Number(fraction.padEnd(6, '0').slice(0, 6)),
  };
}

export function epochMicros(cell: Cell): bigint {
  const { seconds, micros } = splitTimestamp(cell);
  return BigInt(seconds) * 1_000_000n + BigInt(micros);
}
