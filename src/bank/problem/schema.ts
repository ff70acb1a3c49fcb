import { z } from 'zod';
import { COLUMN_TYPES, COMPRESSIONS, FORMATS } from '../../grader/types.js';
import { isEncoding } from '../../text.js';
import { DATE_ORDERS, DECIMAL_MARKS } from '../data/reading/notations/types.js';
import { suggestion } from '../errors.js';
import { parseShape } from '../nested.js';
import { AREAS, DIFFICULTIES } from '../types.js';

/** What other tools call our choices. */
const OTHER_NAMES = new Map(
  Object.entries({
    csv: 'text',
    tsv: 'text',
    textfile: 'text',
    sequencefile: 'sequence',
    uncompressed: 'none',
    zstandard: 'zstd',
    bigint: 'long',
    integer: 'int',
    varchar: 'string',
    datetime: 'timestamp',
    bool: 'boolean',
  }),
);

function choice<const T extends readonly string[]>(choices: T) {
  const error = ({ input }: { input: unknown }): string | undefined => {
    if (typeof input !== 'string') return input === undefined ? undefined : `The choices are ${choices.join(', ')}.`;
    const word = input.replace(/\(.*/, '');
    const ours = OTHER_NAMES.get(word) ?? word;
    return `"${input.slice(0, 40)}" is not known here. ${suggestion(choices.includes(ours) ? ours : input, choices)}`;
  };
  return z.preprocess((value) => (typeof value === 'string' ? value.toLowerCase() : value), z.enum(choices, { error }));
}

/** One message for each unknown key, so that each gets its own line. */
function mapping<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => `This key is not known. ${suggestion(key, Object.keys(shape))}`).join('\n')
        : undefined,
  });
}

/** A key with nothing after it is an empty list, and one bare word is a list of one. */
function list<Item extends z.ZodType>(item: Item, max: number) {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : (value ?? [])), z.array(item).max(max));
}

const text = (max: number) =>
  z
    .string()
    .trim()
    .min(1)
    .max(max)
    .regex(/^[^\0]*$/, 'It holds a NUL character.');
const line = (max: number) => text(max).regex(/^\P{Cc}*$/u, 'It must be one line.');
const name = z
  .string()
  .regex(/^[a-z_]\w{0,63}$/i, 'A name is up to 64 letters, digits and _, and starts with no digit.');
const sql = text(100_000);

const DELIMITER_NAMES = new Map(Object.entries({ '\\t': '\t', tab: '\t', '\\001': '\x01', '\\u0001': '\x01' }));
const delimiter = z
  .string()
  .transform((written) => DELIMITER_NAMES.get(written) ?? written)
  .refine(
    (value) => /^[^"\r\n\0]{1,4}$/.test(value),
    'Write one to four characters in double quotes, such as ",", "|", "\\t" or "\\x01".',
  );

/** `order_id int` is short for `{ name: order_id, type: int }`, and a name alone is a string. */
function columns<Column extends z.ZodType>(column: Column) {
  const expand = (value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    const [first, ...type] = value.trim().split(/\s+/);
    return { name: first, type: type.join(' ') || 'string' };
  };
  return z.array(z.preprocess(expand, column)).min(1).max(100);
}

const column = { name, type: choice(COLUMN_TYPES) };
const nestedType = line(1000).superRefine((type, context) => {
  try {
    parseShape(type);
  } catch (error) {
    context.addIssue({ code: 'custom', message: (error as SyntaxError).message });
  }
});
/** `tags array<string>` is short for `{ name: tags, type: string, nested: array<string> }`. */
const inputColumn = z.preprocess(
  (value) => {
    const { type } = Object(value) as { type?: unknown };
    const isNested = typeof type === 'string' && /^(array|struct)\b/i.test(type);
    return isNested ? { ...(value as object), type: 'string', nested: type } : value;
  },
  mapping({ ...column, nested: nestedType.optional() }),
);
const place = line(300).optional();
const layout = {
  format: choice(FORMATS).optional(),
  compression: choice(COMPRESSIONS).optional(),
  delimiter: delimiter.optional(),
  header: z.boolean().optional(),
  files: z.int().min(1).max(200).optional(),
};

const input = mapping({
  table: line(100).optional(),
  sql: sql.optional(),
  file: line(300).optional(),
  encoding: z.string().refine(isEncoding, 'This is not an encoding. Try windows-1252.').optional(),
  dates: choice(DATE_ORDERS).optional(),
  decimalMark: choice(DECIMAL_MARKS).optional(),
  name: name.optional(),
  columns: columns(inputColumn).optional(),
  hdfs: place,
  local: place,
  hive: place,
  jdbc: place,
  asFile: z.boolean().optional(),
  ...layout,
  note: text(1000).optional(),
  described: z.boolean().default(true),
});

const output = mapping({
  hdfs: place,
  local: place,
  hive: place,
  ...layout,
  partitionBy: list(name, 5),
  columns: columns(
    mapping({
      ...column,
      tolerance: z.number().min(0).optional(),
      decimals: z.int().min(0).max(10).optional(),
      padded: z.boolean().optional(),
    }),
  ),
  orderBy: list(line(100), 20),
  orderWithin: choice(['output', 'file']).default('output'),
  tableType: choice(['managed', 'external']).optional(),
  tableLocation: place,
  buckets: mapping({ count: z.int().min(1).max(200), by: list(name, 5), sortedBy: list(name, 5) }).optional(),
  expected: sql.default('expected.sql'),
  pitfalls: list(mapping({ sql, hint: text(1000) }), 5),
});

const permissions = z.coerce
  .string()
  .regex(/^[01]?[0-7]{3}$/, 'Write three octal digits in quotes, such as "640".')
  .transform((digits) => digits.replace(/^0(?=\d{3})/, ''));

const path = mapping({
  hdfs: place,
  local: place,
  exists: z.boolean().default(true),
  permissions: permissions.optional(),
  replication: z.int().min(1).max(512).optional(),
  blockSize: z
    .int()
    .min(512)
    .max(2 ** 31)
    .multipleOf(512)
    .optional(),
  contains: list(line(200), 10),
});

const setting = z.preprocess(
  (value) => (['number', 'boolean'].includes(typeof value) ? String(value) : value),
  line(200),
);

const plant = mapping({
  update: line(100).optional(),
  replace: line(100).optional(),
  sql: sql.optional(),
  file: line(300).optional(),
  rule: text(300).optional(),
});

/** `unseen: false` is short for `{ enabled: false }`. */
const unseen = z.preprocess(
  (value) => (typeof value === 'boolean' ? { enabled: value } : (value ?? {})),
  mapping({
    enabled: z.boolean().default(true),
    varied: z.boolean().default(true),
    plants: list(plant, 10),
    alsoRight: z
      .record(z.string(), text(300))
      .refine((reasons) => Object.keys(reasons).length <= 20, 'There may be at most 20 changes.')
      .nullish(),
  }),
);

const splitRead = mapping({ table: line(300), connections: z.int().min(2).max(100), column: name.optional() });

const method = mapping({ splitReads: list(splitRead, 10), sparkSubmit: z.boolean().default(false) });

export const problemSchema = mapping({
  title: line(120),
  difficulty: choice(DIFFICULTIES).optional(),
  area: choice(AREAS).optional(),
  topics: list(line(40), 12),
  minutes: z.int().min(1).max(240).optional(),
  inputs: list(
    z.preprocess((value) => (typeof value === 'string' ? { table: value } : value), input),
    20,
  ),
  outputs: list(output, 10),
  paths: list(path, 20),
  configuration: z
    .record(z.string(), setting)
    .refine((settings) => Object.keys(settings).length <= 20, 'There may be at most 20 settings.')
    .nullish(),
  method: z.preprocess((value) => value ?? {}, method),
  workOut: list(line(110), 20),
  unseen,
  hints: list(text(2000), 10),
  explanation: text(8000).optional(),
});

export type WrittenInput = z.infer<typeof input>;
export type WrittenOutput = z.infer<typeof output>;
export type WrittenRequiredPath = z.infer<typeof path>;
export type WrittenPlant = z.infer<typeof plant>;
export type WrittenUnseen = z.infer<typeof unseen>;
