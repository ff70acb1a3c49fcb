import { WRITABLE, writeParts } from '../../src/bank/writers/index.js';
import type { Layout, Table } from '../../src/bank/writers/types.js';
import { Budget, readDataFile } from '../../src/grader/formats/index.js';
import type { DataFile } from '../../src/grader/formats/types.js';
import { type Cell, type Compression, type Format, FORMATS } from '../../src/grader/types.js';

export const read = (bytes: Uint8Array | string, name = 'part-00000', budget = new Budget()) =>
  readDataFile(name, typeof bytes === 'string' ? Buffer.from(bytes) : bytes, budget);

export const rowsOf = (file: DataFile) => ('rows' in file ? file.rows : []);
export const linesOf = (file: DataFile) => ('lines' in file ? file.lines : []);
export const typesOf = (file: DataFile) => ('columns' in file ? file.columns.map(({ type }) => type) : []);

export const LAYOUTS = FORMATS.flatMap((format) => WRITABLE[format].map((codec) => [format, codec] as const));

export async function writeOne(table: Table, format: Format, compression: Compression, more: Partial<Layout> = {}) {
  const [part] = await writeParts(table, { format, compression, delimiter: ',', header: false, files: 1, ...more });
  return { name: part!.name, bytes: Buffer.from(part!.bytes) };
}

export function seededRandom(seed: number) {
  return (below: number) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

const WORDS = ['golf', 'club', 'Größe', '日本', '🏈', 'shoe', "men's", 'fan', 'shop', 'tent'];

/** Every type, its extremes first. The numbers then take the shapes that ORC encodes in different ways. */
export function sampleTable(size: number): Table {
  const random = seededRandom(175);
  const day = () => new Date(random(25_000) * 86_400_000).toISOString().slice(0, 10);
  const columns: [string, Table['columns'][number]['type'], Cell[], (row: number) => Cell][] = [
    ['id', 'int', [], (row) => row],
    ['outliers', 'int', [2 ** 31 - 1, -(2 ** 31)], (row) => (row % 61 ? random(100) - 50 : 1e8 + row)],
    ['runs', 'int', [], (row) => (row % 600 < 300 ? row >> 2 : -row * row)],
    [
      'big',
      'long',
      ['9223372036854775807', '-9223372036854775808', '9007199254740993'],
      () => random(2 ** 31) * 4e6 + 1,
    ],
    ['price', 'float', [59.98, 1e-7, 3.4028235e38, 16_777_216, -0.5], () => random(200_000) / 100],
    ['total', 'double', [5099.489999999999, 1e7, -1e-300, 50], () => random(1e9) / 7],
    ['amount', 'decimal', ['-0.05', '99999999.99', '0.00', '100.00'], () => (random(1e6) / 100).toFixed(2)],
    [
      'wide',
      'decimal',
      ['-1234567890123456789012345678.0123456789'],
      () => `${random(1e9) + 1}${random(1e9)}.5000000000`,
    ],
    ['paid', 'boolean', [], () => random(3) > 0],
    ['day', 'date', ['1969-12-31', '1600-02-29', '9999-12-31'], day],
    [
      'moment',
      'timestamp',
      ['1969-07-20 20:17:40.5', '2013-07-25 00:00:00', '2038-01-19 03:14:08.000001'],
      () => `${day()} 12:34:56.789`,
    ],
    ['status', 'string', ['a,b', 'say "hi"', 'padded ', '\uFEFFmarked'], () => WORDS[random(4)]!],
    ['note', 'string', [], () => Array.from({ length: 20 }, () => WORDS[random(WORDS.length)]).join(' ')],
  ];
  return {
    columns: columns.map(([name, type]) => ({ name, type })),
    rows: Array.from({ length: size }, (_, row) =>
      columns.map(([, , extremes, make], column) =>
        column && row > 5 && !random(12) ? null : (extremes[row] ?? make(row)),
      ),
    ),
  };
}

export const SAMPLE_TYPES =
  'int int int long float double decimal(10,2) decimal(38,10) boolean date timestamp string string'.split(' ');
