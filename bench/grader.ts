// Times the grader, reading included, on tables shaped like order_items and daily revenue.
// Run it alone with `node dist/bench/grader.js`.
import { fileURLToPath } from 'node:url';
import { writeParts } from '../src/bank/writers/index.js';
import { grade } from '../src/grader/index.js';
import {
  type AnswerKey,
  type Entry,
  type Format,
  FORMATS,
  type OutputRequirement,
  type Row,
} from '../src/grader/types.js';

const ORDER_ITEMS = 172_198;
const DAILY_REVENUE_ROWS = 9120;
const PRICES = [299.98, 199.99, 50, 129.99, 24.99, 59.99, 49.98, 399.98, 99.99, 39.99];

export interface GraderTiming {
  name: string;
  rows: number;
  /** The median. */
  milliseconds: number;
}

type Shape = Pick<OutputRequirement, 'columns' | 'orderBy'> & { rows: Row[] };

function orderItems(count: number): Shape {
  const names = ['id', 'order_id', 'product_id', 'quantity', 'subtotal', 'product_price'];
  const rows = Array.from({ length: count }, (_, at): Row => {
    const [quantity, price] = [1 + (at % 5), PRICES[(at * 7) % PRICES.length] as number];
    return [
      at + 1,
      Math.ceil((at + 1) / 2.5),
      1 + ((at * 37) % 1345),
      quantity,
      Math.round(quantity * price * 100) / 100,
      price,
    ];
  });
  const columns = names.map((name, at) => ({
    name: `order_item_${name}`,
    type: at < 4 ? ('int' as const) : ('float' as const),
  }));
  return { columns, orderBy: [{ column: 'order_item_id', descending: false }], rows };
}

function dailyRevenue(): Shape {
  const day = (at: number): string => new Date(Date.UTC(2013, 6, 25 + Math.floor(at / 25))).toISOString().slice(0, 10);
  return {
    columns: [
      { name: 'order_date', type: 'string' },
      { name: 'daily_revenue_per_product', type: 'double', tolerance: 0.01 },
      { name: 'product_name', type: 'string' },
    ],
    orderBy: [
      { column: 'order_date', descending: false },
      { column: 'daily_revenue_per_product', descending: true },
    ],
    rows: Array.from({ length: DAILY_REVENUE_ROWS }, (_, at) => [
      `${day(at)} 00:00:00.0`,
      ((25 - (at % 25)) * 19999) / 100,
      `Field & Stream Sportsman Gun Fire Safe ${(at * 7) % 100}`,
    ]),
  };
}

/** The expected rows come in another order than the written ones, so that nothing is matched by position. */
const scattered = (rows: Row[]): Row[] => rows.map((_, at) => rows[(at * 7919) % rows.length] as Row);

async function time(
  name: string,
  { rows, ...shape }: Shape,
  formats: Format[],
  repeats: number,
): Promise<GraderTiming> {
  const key: AnswerKey = { outputs: [], paths: [], configuration: {} };
  const entries: Entry[] = [];
  for (const format of formats) {
    const path = `/user/learner/${format}`;
    const layout = { format, delimiter: ',', header: false, files: 2 };
    const compression = ['avro', 'parquet', 'orc'].includes(format) ? 'snappy' : 'none';
    for (const { name: file, bytes } of await writeParts(
      { columns: shape.columns, rows },
      { ...layout, compression },
    )) {
      entries.push({ disk: 'hdfs', path: `${path}/${file}`, kind: 'file', size: bytes.length, bytes });
    }
    const requirement: OutputRequirement = {
      ...layout,
      ...shape,
      place: { kind: 'hdfs', path },
      partitionBy: [],
      orderWithin: 'output',
    };
    key.outputs.push({ requirement, rows: scattered(rows), pitfalls: [] });
  }

  const times: number[] = [];
  for (let repeat = 0; repeat <= repeats; repeat++) {
    const started = performance.now();
    const wrong = (await grade(key, { entries, tables: [] })).find(({ status }) => status !== 'passed');
    if (wrong) throw new Error(`${name} did not pass ${wrong.check}: ${wrong.message}`);
    // The first round starts and warms the thread.
    if (repeat > 0) times.push(performance.now() - started);
  }
  return { name, rows: rows.length, milliseconds: Math.round(times.sort((a, b) => a - b)[repeats >> 1] as number) };
}

/** `scales` are multiples of the number of order items. */
export async function* benchGrader({ scales = [1, 10], repeats = 3 } = {}): AsyncGenerator<GraderTiming> {
  yield await time('daily revenue, text and avro', dailyRevenue(), ['text', 'avro'], 3 * repeats);
  for (const scale of scales) {
    const shape = orderItems(scale * ORDER_ITEMS);
    for (const format of FORMATS) yield await time(`order items, ${format}`, shape, [format], repeats);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const scales = process.argv.slice(2).map(Number);
  for await (const { name, rows, milliseconds } of benchGrader(scales.length > 0 ? { scales } : {})) {
    console.log(
      `${name.padEnd(30)} ${rows.toLocaleString('en-US').padStart(10)} rows ${String(milliseconds).padStart(6)} ms`,
    );
  }
}
