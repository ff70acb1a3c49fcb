import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AjvModule from 'ajv-draft-04';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { cached } from '../../src/engine/toolchain/cache.js';
import { showProgress } from '../../src/engine/toolchain/progress.js';
import { pipInstall } from '../../src/engine/toolchain/python-packages.js';
import { findPython } from '../../src/engine/toolchain/python.js';
import { DOT, FROM_JUPYTER, notebookOf } from '../support/notebooks.js';
import { type TestUser, until } from '../support/server.js';
import { audit, hasChromium, press, sees, useApp } from './browser.js';

const NBFORMAT = 'nbformat==5.11.1';

/** What nbformat's own schema for the notebook's version finds wrong with it. */
async function flawsOf(notebook: { nbformat_minor: number }) {
  const build = async (folder: string) => pipInstall(await findPython(), [NBFORMAT], folder);
  const folder = await cached({ name: 'nbformat', key: [NBFORMAT], build }, showProgress);
  const schema = readFileSync(join(folder, `nbformat/v4/nbformat.v4.${notebook.nbformat_minor}.schema.json`), 'utf8');
  const ajv = new AjvModule.default({ strict: false });
  ajv.validate(JSON.parse(schema), notebook);
  return ajv.errors ?? [];
}

const fileOf = (name: string, text: string) => ({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
const cellOf = (page: Page, number: number) => page.getByRole('group', { name: new RegExp(`^Cell ${number},`) });

async function downloaded(page: Page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download the notebook')]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

const sourcesOf = async (page: Page): Promise<string[]> =>
  (await downloaded(page)).cells.map(({ source }: { source: string[] }) => [source].flat().join(''));

async function type(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

const ORDERS = [
  `import seaborn as sns
orders = spark.read.csv("/public/retail_db/orders").toDF("id", "date", "customer", "order_status")
orders.createOrReplaceTempView("orders")`,
  `%%sql
create or replace temporary view counts as select order_status, count(*) as status_count from orders group by 1;
select * from counts order by 2 desc`,
  `counts = spark.table("counts")
sns.barplot(counts.toPandas(), y="order_status", x="status_count").set_title("Orders by status");`,
  'counts.orderBy("count", ascending=False).coalesce(1).write.csv("/user/learner/status_counts", header=True)',
];

describe.skipIf(!hasChromium)('notebooks in the browser', () => {
  const app = useApp({ command: 'serve', env: { SPARRING_WORKER_SLOTS: '1' } });
  let learner: TestUser;
  beforeAll(async () => {
    learner = await app.server().user();
  });

  async function inPlayground(text: string) {
    const page = await app.open('/playground?mode=notebook', learner);
    await page.locator('input[accept=".ipynb"]').setInputFiles(fileOf('mine.ipynb', text));
    await sees(page, 'mine.ipynb');
    return page;
  }

  it('opens a file without loss, and lets nothing in it run or load', async () => {
    const page = await inPlayground(JSON.stringify(FROM_JUPYTER));
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await sees(page, 'Saved');
    await page.reload();
    await page.getByRole('heading', { name: 'Café orders' }).waitFor();
    await page.getByRole('cell', { name: 'CLOSED' }).waitFor();
    expect(await page.locator('.cells img').evaluateAll((all) => all.map((each) => each.getAttribute('alt')))).toEqual([
      'attached',
      'A drawing',
    ]);
    expect(
      await page.locator('.cells .prose :is(script, style, link, iframe, [style], [onclick], [href])').count(),
    ).toBe(0);
    expect(await page.locator('.output-text').allInnerTexts()).toEqual(['finished\n', 'KeyError: 1']);
    expect(requests.filter((url) => /\/[ab]\.(png|css)$/.test(url))).toEqual([]);
    expect(await downloaded(page)).toEqual(FROM_JUPYTER);
    await audit(page, 'notebook-playground');
  });

  it("edits with Jupyter's keys, and writes a valid file", async () => {
    const page = await inPlayground(JSON.stringify(FROM_JUPYTER));
    await page.getByRole('heading', { name: 'Café orders' }).click();
    await type(page, 'y', 'j', 'j', 'm', 'b', 'Enter');
    await page.keyboard.type('%%sql\nfirst ');
    await page.getByRole('group', { name: 'Cell 2, SQL' }).waitFor();
    await type(
      page,
      'Escape',
      'c',
      'v',
      'Control+Shift+ArrowUp',
      'Control+Shift+ArrowUp',
      'k',
      'd',
      'd',
      'k',
      'x',
      'z',
    );
    expect((await sourcesOf(page)).map((source) => source.slice(0, 11))).toEqual([
      '# Café orde',
      '%%sql\nfirst',
      'frame',
      '%%sql\nfirst',
    ]);
    const file = await downloaded(page);
    expect(await flawsOf(file)).toEqual([]);
    expect(new Set(file.cells.map(({ id }: { id: string }) => id)).size).toBe(4);
    expect(await flawsOf({ ...file, cells: [{ cell_type: 'code' }] })).not.toEqual([]);
  });

  it('takes 200 cells of charts, builds only the editors in sight, and saves what fits', async () => {
    const notebook = JSON.parse(notebookOf(Array.from({ length: 200 }, (_, index) => `x = ${index}`)));
    const chart = { output_type: 'display_data', metadata: {}, data: { 'image/png': DOT + '\n'.repeat(20_000) } };
    for (const cell of notebook.cells) cell.outputs = [chart];
    const page = await inPlayground(JSON.stringify(notebook));
    await cellOf(page, 1).getByRole('textbox').click();
    await page.keyboard.type(' + 12345');
    await sees(page, /\d+ outputs too large to save/);
    expect(await page.getByRole('textbox').count()).toBeLessThan(30);
    await until('the draft', async () =>
      JSON.stringify((await learner.get('/playground/draft')).body.drafts).includes('12345'),
    );
    notebook.cells[0].source = ['x = 0 + 12345'];
    expect(await downloaded(page)).toEqual(notebook);
  });

  it('is uploaded, run cell by cell to a chart, mended and submitted to a pass', async () => {
    const page = await app.open('/problems/order-count-by-status', learner);
    page.setDefaultTimeout(240_000);
    await press(page, 'Add a file');
    await page.getByLabel('Or open one from your computer').setInputFiles(fileOf('orders.ipynb', notebookOf(ORDERS)));
    await cellOf(page, 1).getByRole('textbox').click();
    await type(page, 'Shift+Enter', 'Shift+Enter');
    await cellOf(page, 2).getByRole('columnheader', { name: 'status_count bigint' }).waitFor();
    await type(page, 'Shift+Enter');
    const chart = page.getByRole('img', { name: 'Orders by status' });
    expect(await chart.evaluate((image) => image.clientWidth)).toBeGreaterThan(300);
    await type(page, 'Control+Enter');
    await sees(cellOf(page, 4), /In\[4\], line 1.*cannot be resolved/s);
    await audit(page, 'notebook-workspace');

    await cellOf(page, 4).getByRole('textbox').press('Control+a');
    await page.keyboard.insertText(ORDERS[3].replace('"count"', '"status_count"'));
    await type(page, 'Control+Enter');
    await sees(cellOf(page, 4), '[5]');
    await press(cellOf(page, 4), 'What Spark did', 'tab');
    await sees(cellOf(page, 4), '1 file');
    expect(await flawsOf(await downloaded(page))).toEqual([]);

    await press(page, 'Submit');
    await page.getByRole('heading', { name: 'Passed' }).waitFor();
    await page.getByRole('region', { name: 'Result' }).getByRole('img', { name: 'Orders by status' }).waitFor();
    await audit(page, 'notebook-passed');
  });
});
