import { describe, expect, it } from 'vitest';
import { codeOf } from '../../../src/engine/sources/index.js';
import { investigate } from '../../../src/grader/index.js';
import type { ColumnRequirement, InputFiles, Row } from '../../../src/grader/types.js';
import { columns, entries, task } from './support.js';

const STATUSES = ['COMPLETE', 'CLOSED', 'CANCELED', 'PENDING_PAYMENT'];
const IDS = Array.from({ length: 24 }, (_, at) => at + 1);
const dayOf = (id: number, more = 0) => new Date(Date.UTC(2014, 0, 5 * id + more)).toISOString().slice(0, 10);

const input = (place: string, names: string, rows: Row[]): InputFiles => ({
  place,
  columns: columns(names),
  delimiter: ',',
  header: false,
  files: [{ name: 'part-00000', bytes: Buffer.from(rows.join('\n')) }],
});

const INPUTS = [
  input(
    '/in/orders',
    'order_id int, order_date string, order_customer_id int, order_status string',
    IDS.map((id) => [id, dayOf(id), 7, STATUSES[id % 4]]),
  ),
  input('/in/items', 'order_item_id int, order_item_order_id int', [[1, 1]]),
  input('/in/events', 'sent_at long, channel string', [[1393632000000, 'MAIL  ']]),
];

async function findings(
  wanted: string | ColumnRequirement[],
  rows: Row[],
  written: Row[],
  name = 'a.py',
  content = 'pass',
) {
  const snapshot = { entries: entries({ 'part-00000': written.map(String) }), tables: [] };
  const clues = { code: () => codeOf([{ name, content }]), inputs: INPUTS };
  return investigate({ requirement: task(wanted), rows, pitfalls: [] }, snapshot, clues);
}

describe('a mistake in the code', () => {
  const inCode = async (name: string, code: string, wanted = 'kind string, total int') =>
    (await findings(wanted, [['a', 10]], [['a', 17]], name, code)).inCode;
  const ORDERS = 'o = spark.read.csv("/in/orders", schema="id int, day string, buyer int, status string")\n';
  const VIEWS = `CREATE TEMPORARY VIEW o (id int, d string, c int, s string) USING csv OPTIONS (path '/in/orders');
CREATE TEMPORARY VIEW i (id int, oid int) USING csv OPTIONS (path '/in/items');\n`;
  const rdds = (key: number) => `val o = sc.textFile("/in/orders").map(_.split(",")).map(f => (f(0).toInt, f(1)))
val i = sc.textFile("/in/items").map(l => (l.split(",")(${key}).toInt, 1))
o.join(i)`;

  it.each([
    ['a.py', 'date_format(col("d"), "yyyy-mm")', /mm means minutes.*Write "yyyy-MM"/],
    ['a.py', `spark.sql("select date_format(to_date(d), 'mm') from o")`, /Write "MM"/],
    [
      'a.scala',
      `val format = "YYYY-MM-DD'T'HH:MM:ss"`,
      /YYYY is the year.*DD is the day.*Write "yyyy-MM-dd'T'HH:mm:ss"/,
    ],
    ['a.sql', "select * from o where date_format(d, 'YYYY-MM') = '2013-12';", /Write "yyyy-MM"/],
    ['a.sh', `pyspark <<'END'\nspark.read.csv(path, dateFormat="dd/mm/yyyy")\nEND`, /Write "dd\/MM\/yyyy"/],
    ['a.py', 'datetime.strptime(d, "%Y-%M-%d %H:%M")', /Write "%Y-%m-%d %H:%M"/],
    ['a.py', 'f[3] not in ("CANCELLED", "CLOSED")', /"CANCELLED", which is nowhere.*order_status has "CANCELED"/],
    ['a.scala', 'o.filter($"s" === "closed")', /has "CLOSED". Letter case counts/],
    ['a.scala', 'val wanted = Set("COMPLETED", "CLOSED")', /has "COMPLETE"/],
    ['a.sql', "select * from o where s like '%payment pending%';", /has "PENDING_PAYMENT"/],
    ['a.py', 'o.where("lower(s) = \'cancelled\'")', /has "CANCELED"/],
    ['a.sql', "select * from e where channel = 'MAIL';", /has "MAIL {2}". Take the spaces off with trim/],
    ['a.py', 'f[1][:6] == "2014-01"', /off by one: \[:6\] of "2014-01-05" is "2014-0".*a Python slice/],
    ['a.sql', "select * from o where substr(d, 5, 2) = '03';", /off by one.*is "-0"/],
    ['a.py', 'o.groupBy(substring(col("order_date"), 5, 2))', /is "-0", which is no whole part of the date/],
    ['a.scala', 'o.map(f => (f.order_date.take(6), 1))', /take\(6\) of "2014-01-05" is "2014-0"/],
    ['a.sql', `${VIEWS}select substr(o.d, 1, 8) from o;`, /is "2014-01-"/],
    ['a.py', 'from_unixtime("sent_at")', /sent_at is in milliseconds/],
    ['a.sql', 'select * from o join i on order_id = order_item_id;', /Join order_id .* to order_item_order_id/],
    ['a.sql', `${VIEWS}select * from o a join i b on a.id = b.id;`, /matches order_id with order_item_id/],
    ['a.py', `${ORDERS}i = spark.read.csv("/in/items").toDF("id", "oid")\no.join(i, "id")`, /join key is wrong/],
    ['a.py', `${ORDERS}i = spark.read.csv("/in/items")\no.join(i, o["buyer"] == i._c1)`, /matches order_customer_id/],
    ['a.sql', `${VIEWS}select * from o join i using (id);`, /matches order_id with order_item_id/],
    ['a.py', `${ORDERS}i = spark.read.csv("/in/items").toDF("id", "oid")\no.limit(9).join(i, "id")`, /key is wrong/],
    [
      'a.py',
      `o = sc.textFile("/in/orders").map(lambda l: l.split(",")).map(lambda f: (f[2], f[1]))
i = sc.textFile("/in/items").map(lambda l: l.split(",")).map(lambda f: (f[1], float(f[0])))
o.join(i)`,
      /matches order_customer_id with order_item_order_id/,
    ],
    ['a.scala', rdds(0), /column 2 of \/in\/items/],
  ])('is named in %s: %s', async (name, code, words) => {
    expect(await inCode(name, code)).toMatch(words);
  });

  it.each([
    ['a.py', 'date_format(d, "yyyy-MM-dd HH:mm:ss"); date_format(d, "mm:ss"); date_format(d, "D")'],
    ['a.py', 'to_timestamp(d, "MM/dd/yyyy hh:mm:ss a")  # not "yyyy-mm-dd", nor s == "CANCELLED"'],
    ['a.py', 'print("yyyy-mm-dd"); x.alias("yyyymm"); datetime.strptime(d, "%Y-%m-%d %H:%M")'],
    ['a.py', 'to_date(d, "MM/dd/yyyy hh:mm:ss")'],
    ['a.sql', "select trunc(d, 'mm'), date_trunc('YYYY', d) from o;"],
    ['a.sql', "select * from o where date_format(d, 'YYYY-MM') = '2014-03';"],
    ['a.py', 'o.where(col("s").isin("CANCELED", "CANCELLED"))'],
    ['a.py', 'o.where(lower(col("s")) == "closed")'],
    ['a.py', 'o.createOrReplaceTempView("closed"); o.select(n.alias("complete")); o.groupBy("canceled")'],
    ['a.py', 'o.where(col("s").startswith("CLOSE")); "CANCEL" in line; s == "RETURNED"'],
    ['a.sql', "select case when s = 'CLOSED' then 'Closed' end from e where trim(channel) = 'MAIL';"],
    ['a.py', 'f[1][:7] == "2014-01"; substring(d, 0, 7) == "2014-01"; col("d")[1:7] == "2014-01"'],
    ['a.scala', 'd.substring(5, 7) == "03" && $"d".substr(6, 2) === "03"'],
    ['a.py', 'order_date[:8] + "01"; order_date[2:4]; order_status[:3]; substring("order_date", 9, 2)'],
    ['a.py', 'o.select("order_date").take(6); kv[1][:5]'],
    ['a.py', 'from_unixtime(col("sent_at") / 1000)'],
    ['a.sql', `${VIEWS}select * from o a join i b on a.id = b.oid where order_id = order_item_order_id;`],
    ['a.py', `${ORDERS}i = spark.read.csv("/in/items").select("_c1", "_c0").toDF("id", "n")\no.join(i, "id")`],
    ['a.py', `${ORDERS}i = spark.read.csv("/in/items")\ni = i.groupBy("_c1").count().toDF("id", "n")\no.join(i, "id")`],
    ['a.py', `${ORDERS}i = spark.read.json("/in/items", "id int, item int")\no.join(i, "id")`],
    ['a.scala', rdds(1)],
  ])('is not seen in %s: %s', async (name, code) => {
    expect(await inCode(name, code)).toBeUndefined();
  });

  it('counts a wrong clock only where the hour is asked for', async () => {
    expect(await inCode('a.py', 'to_timestamp(d, "MM/dd/yyyy hh:mm:ss")', 'kind string, hour int')).toMatch(
      /HH counts/,
    );
  });
});

describe('a mistake in the rows', () => {
  const PRICES = columns('id int, price double', { price: { decimals: 2 } });
  const price = (id: number) => id * 10.01737;
  const cents = (round: (value: number) => number) => (id: number) => round(price(id) * 100) / 100;
  const midnight = (id: number) => Date.parse(dayOf(id));
  const code = (id: number) => `${STATUSES[id % 4]}-${id}`;
  type Value = (id: number) => string | number;

  async function inRows(wanted: string | ColumnRequirement[], right: Value, found: Value) {
    const rows = (value: Value) => IDS.map((id) => [id, value(id)]);
    return (await findings(wanted, rows(right), rows(found))).inRows;
  }

  it.each<[RegExp, string | ColumnRequirement[], Value, Value]>([
    [/price is truncated, not rounded/, PRICES, price, cents(Math.floor)],
    [/price is truncated, not rounded/, PRICES, cents(Math.round), cents(Math.floor)],
    [/always rounded up/, PRICES, price, cents(Math.ceil)],
    [/code lacks its first character/, 'id int, code string', code, (id) => code(id).slice(1)],
    [/code starts one character late/, 'id int, code string', code, (id) => `${code(id).slice(1)}   0`],
    [/too many at its end/, 'id int, month string', (id) => dayOf(id).slice(0, 7), (id) => dayOf(id).slice(0, 8)],
    [
      /price lacks its last digit/,
      PRICES,
      cents(Math.round),
      (id) => Math.floor(Math.round(price(id) * 100) / 10) / 100,
    ],
    [/spaces around it.*Use trim/, 'id int, code string', code, (id) => `${code(id)} `],
    [/spaces around it/, 'id int, code string', code, (id) => (id % 8 ? code(id) : ` ${code(id)}`)],
    [/5 hours late.*time zone/, 'id int, at long', midnight, (id) => midnight(id) + 5 * 3_600_000],
    [/is in seconds/, 'id int, at long', midnight, (id) => midnight(id) / 1000],
    [/day is 1 day early/, 'id int, day date', dayOf, (id) => dayOf(id, -1)],
    [/seconds was taken for milliseconds/, 'id int, day date', dayOf, () => '1970-01-17'],
    [/too low in some groups/, 'id int, order_count int', (id) => id * 7, (id) => id * 7 - Number(id === 3)],
    [/Every hour is 5 hours early/, 'id int, hour int', (id) => id % 24, (id) => (id + 19) % 24],
  ])('is named: %s', async (words, wanted, right, found) => {
    expect(await inRows(wanted, right, found)).toMatch(words);
  });

  it.each<[string, string | ColumnRequirement[], Value, Value]>([
    ['another amount', PRICES, price, (id) => id * 9.5],
    ['counts that are one short', 'id int, total int', (id) => id * 7, (id) => id * 7 - 1],
    ['counts ten times too large', 'id int, total int', (id) => id * 7, (id) => id * 70],
    ['other dates', 'id int, day date', dayOf, (id) => dayOf(id, id % 3)],
    ['other words', 'id int, code string', code, (id) => code(id + 1)],
  ])('is not made up for %s', async (_, wanted, right, found) => {
    expect(await inRows(wanted, right, found)).toBeUndefined();
  });

  it('sees a miscut grouping key, which merges rows', async () => {
    const rows = [
      ['2014-01', 5],
      ['2014-02', 6],
      ['2014-11', 7],
    ];
    const { inRows } = await findings('month string, total int', rows, [
      ['2014-0', 11],
      ['2014-1', 7],
    ]);
    expect(inRows).toMatch(/month lacks its last character/);
  });

  it.each<[string, (id: number) => boolean]>([
    ['What sets the missing rows apart is the input\'s order_status "CLOSED"', (id) => id % 4 === 1],
    ['What sets the missing rows apart is day in the month "2014-02"', (id) => dayOf(id).startsWith('2014-02')],
    ['What sets the missing rows apart is order_id from 21 up', (id) => id > 20],
    ['some are lost. Look at filters', (id) => [3, 8, 17].includes(id)],
  ])('of lost rows: %s', async (words, isLost) => {
    const rows = IDS.map((id) => [id, dayOf(id)]);
    const { inRows } = await findings(
      'order_id int, day date',
      rows,
      rows.filter(([id]) => !isLost(Number(id))),
    );
    expect(inRows).toContain(words);
  });
});
