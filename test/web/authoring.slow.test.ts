import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { sparring } from '../support/cli.js';
import { audit, hasChromium, press, sees, useApp, write } from './browser.js';

const EXPECTED = `select customer_state, count(*) from customers
join wanted on state = customer_state group by 1`;

const SOLUTION = `customers = spark.read.csv("/public/retail_db/customers").selectExpr("_c7 as customer_state")
wanted = spark.read.csv("/data/wanted").toDF("customer_state")
counts = customers.join(wanted, "customer_state").groupBy("customer_state").count()
counts.toDF("customer_state", "customers").write.json("/user/learner/busy_states", compression="gzip")
`;

const group = (place: Page | Locator, name: string) => place.getByRole('group', { name, exact: true });
const field = (place: Page | Locator, label: string) => place.getByLabel(label, { exact: true });

async function writeIn(place: Locator, code: string) {
  await place.getByRole('textbox', { name: /^Code of/ }).press('Control+a');
  await place.page().keyboard.insertText(code);
}

describe.skipIf(!hasChromium)('an instructor, on real Spark', { timeout: 900_000 }, () => {
  const { open, server } = useApp({ command: 'serve', env: { SPARRING_WORKER_SLOTS: '1', SPARRING_SPARE_LABS: '0' } });

  it('writes, proves and publishes a problem that the command accepts and a learner passes', async () => {
    const [instructor, learner] = [await server().user('instructor'), await server().user()];
    const page = await open('/teach', instructor);
    const [preview, proof] = ['Preview', 'Proof'].map((name) => page.getByRole('region', { name }));
    await press(page, 'Your problems', 'link');
    await press(page, 'Write a problem');
    await page.getByLabel('Short name').fill('Busy states');
    await press(page, 'Start writing');

    await field(page, 'Title').fill('Customers: the wanted states');
    await page.getByLabel('Scenario').fill('Count the customers of each wanted state.');
    await page.getByLabel('Topics').pressSequentially('joins, ');
    await sees(preview, 'Count the customers of each wanted state.');
    await audit(page, 'write-task');

    await press(page, 'Inputs', 'tab');
    await field(group(page, 'Input 1'), 'Table').selectOption('retail_db.customers');
    await press(page, 'Add an input');
    const input = group(page, 'Input 2');
    await input.getByLabel('Rows from').selectOption('file');
    const buffer = Buffer.from('\ufeffstate\r\nCA\r\nNY\r\n', 'utf16le');
    await input.getByLabel('Upload a data file').setInputFiles({ name: 'wanted.csv', mimeType: 'text/csv', buffer });
    await press(input, 'Add a column');
    await sees(preview.getByRole('alert'), /^Input 2, column 1 .*A name is up to 64 letters/);
    await audit(page, 'write-inputs');
    await field(input, 'Column').fill('state');
    await field(input, 'Place').selectOption('hdfs');
    await field(input, 'Path').fill('/data/wanted');
    await sees(preview, '/data/wanted');

    await press(page, 'Outputs', 'tab');
    await field(group(page, 'Column 1'), 'Column').fill('customer_state');
    await field(group(page, 'Column 2'), 'Column').fill('customers');
    await page.getByLabel('Sorted by').fill('');
    await press(page, 'Remove pitfall 1');
    await writeIn(group(page, 'Expected rows'), EXPECTED);
    await page.reload();
    await press(preview, 'Expected rows', 'tab');
    await sees(preview.getByRole('group', { name: /^Expected rows/ }), 'NY');
    await sees(preview, '2 rows');

    // The example's solution is still there, and no longer right.
    page.setDefaultTimeout(300_000);
    await press(page, 'Save and prove');
    await sees(proof, 'Version 1 is not proven');
    await sees(proof, 'solutions/dataframe.py');
    await press(page, 'Outputs', 'tab');
    await audit(page, 'write-outputs');
    await press(page, 'Solutions', 'tab');
    await write(page, SOLUTION);
    await press(page, 'Save and prove');
    await sees(proof, 'Version 2 is proven');
    await audit(page, 'write-proven');
    expect((await learner.get('/problems/busy-states')).status).toBe(404);
    await press(page, 'Publish');
    await sees(proof, 'Version 2 is published');

    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
    for (const [path, bytes] of Object.entries(unzipSync(readFileSync(await download.path())))) {
      mkdirSync(dirname(join(server().home, path)), { recursive: true });
      writeFileSync(join(server().home, path), bytes);
    }
    const env = { SPARRING_SERVER: server().url, SPARRING_TOKEN: instructor.token };
    const pushed = await sparring(['problem', 'push', join(server().home, 'busy-states')], { env });
    expect(pushed.stdout, 'the very same folder makes no new version').toContain(
      'Version 2 of busy-states is published',
    );

    await press(page, 'Your problems', 'link');
    await sees(page.getByRole('row', { name: 'the wanted states' }), 'Published');
    await audit(page, 'your-problems');
    await page.goto('/teach/new');
    await press(page, 'Preview Customers: the wanted states');
    await sees(page, 'Count the customers of each wanted state.');
    await audit(page, 'picker-preview');

    const solving = await open('/problems/busy-states', learner);
    solving.setDefaultTimeout(300_000);
    await write(solving, SOLUTION);
    await press(solving, 'Submit');
    await sees(solving.getByRole('region', { name: 'Result' }), /^Passed/);
  });

  it('reopens a pushed problem, keeps what the form does not show, and warns when overtaken', async () => {
    const instructor = await server().user('instructor');
    const { files } = (await instructor.get('/problems/pushed/scaffold')).body;
    const yaml = `${atob(files['problem.yaml'])}# Too small to vary.\nunseen: false\n`;
    const push = (statement: string) =>
      instructor.put('/problems/pushed', {
        files: { 'problem.yaml': btoa(yaml), 'expected.sql': files['expected.sql'], 'statement.md': btoa(statement) },
      });
    await push('First words.');
    const page = await open('/teach/problems/pushed', instructor);
    await sees(page, 'also sets unseen');
    await field(page, 'Minutes').fill('12');
    await push('Later words.');
    await page.reload();
    await sees(page, 'Version 2 was saved from elsewhere after you changed problem.yaml');
    await press(page, 'Files', 'tab');
    await audit(page, 'write-files');
    await press(page, 'Save and prove');
    await sees(page, /[Vv]ersion 3/);
    const saved = (await instructor.get('/problems/pushed/versions/3/files')).body.files;
    expect(atob(saved['problem.yaml'])).toBe(yaml.replace('minutes: 8', 'minutes: 12'));
    expect(atob(saved['statement.md'])).toBe('Later words.');
  });
});
