const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** As Java, Python and Spark's CSV options spell them. */
const NON_FINITE = new Map([
  ['nan', NaN],
  ['inf', Infinity],
  ['infinity', Infinity],
  ['-inf', -Infinity],
  ['-infinity', -Infinity],
]);

const [ZERO, POINT] = [48, 46];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** The usual `59.98`, several times faster than `Number`. Both terms of the division are exact, so its result is too. */
function parseShort(text: string): number | undefined {
  if (text.length >= POWERS_OF_TEN.length) return undefined;
  let digits = 0;
  let point = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point < 0 && at > 0) point = at;
    else return undefined;
  }
  if (point < 0) return text === '' ? undefined : digits;
  return digits / (POWERS_OF_TEN[text.length - point - 1] as number);
}

/** Stricter than `Number`, which also takes blanks, padding and hexadecimal. */
export function parseNumber(text: string): number | undefined {
  return parseShort(text) ?? (NUMERAL.test(text) ? Number(text) : NON_FINITE.get(text.toLowerCase()));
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
