const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** As Java, Python and Spark's CSV options spell them. */
const NON_FINITE = new Map([
  ['nan', NaN],
  ['inf', Infinity],
  ['infinity', Infinity],
  ['-inf', -Infinity],
  ['-infinity', -Infinity],
]);

/** Stricter than `Number`, which also takes blanks, padding and hexadecimal. */
export function parseNumber(text: string): number | undefined {
  return NUMERAL.test(text) ? Number(text) : NON_FINITE.get(text.toLowerCase());
}

/** A numeral with no exponent and no zeros to spare, and with every digit kept: `5.0E1` gives `50`. */
export function plainNumeral(text: string): string | undefined {
  const [all, sign, whole = '', fraction = '', exponent = '0'] = NUMERAL.exec(text) ?? [];
  if (!all) return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  let end = digits.length;
  while (end > Math.max(0, point) && digits[end - 1] === '0') end--;
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point), end);
  const plain = after ? `${before}.${after}` : before;
  return sign === '-' && plain !== '0' ? `-${plain}` : plain;
}

/** Orders what `plainNumeral` gives. */
export function compareNumerals(a: string, b: string): number {
  const [[aWhole, aFraction = ''], [bWhole, bFraction = '']] = [a.split('.'), b.split('.')];
  const scale = Math.max(aFraction.length, bFraction.length);
  return Number(BigInt(aWhole + aFraction.padEnd(scale, '0')) - BigInt(bWhole + bFraction.padEnd(scale, '0')));
}

/** Whether a 32-bit float could have been written as this value, either widened or in its own few digits. */
export function isFloat32(value: number): boolean {
  const single = Math.fround(value);
  return single === value || [6, 7, 8, 9].some((digits) => Number(single.toPrecision(digits)) === value);
}

export const roundTo = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** A 32-bit float that was rounded and then widened, such as 579.97998046875 for 579.98, counts as rounded. */
export function isRounded(value: number, decimals: number): boolean {
  const scale = 10 ** decimals;
  if (!Number.isFinite(value) || Math.round(value * scale) / scale === value) return true;
  const rounded = roundTo(value, decimals);
  return rounded === value || Math.fround(rounded) === value;
}
