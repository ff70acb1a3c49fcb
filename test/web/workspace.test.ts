import { describe, expect, it } from 'vitest';
import type { TestUser } from '../support/server.js';
import { audit, editorOf, hasChromium, press, sees, useApp, write } from './browser.js';

const PATH = '/problems/daily-revenue-per-product';

const savedFiles = async (user: TestUser) => (await user.get(`${PATH}/draft`)).body.files;

describe.skipIf(!hasChromium)('the workspace, with no worker', { timeout: 240_000 }, () => {
  const { open, server } = useApp();

  it('keeps a draft through a reload, a dropped connection and a change of computer', async () => {
    const user = await server().user();
    const page = await open(PATH, user);
    await write(page, 'first = 1');
    await page.reload();
    await sees(editorOf(page), 'first = 1');
    await sees(page, /^Saved$/);

    await page.context().setOffline(true);
    await write(page, 'second = 2');
    await sees(page, 'Kept in this browser');
    await page.context().setOffline(false);
    await sees(page, /^Saved$/);
    await sees(editorOf(await open(PATH, user)), 'second = 2');
  });

  it('shows the task, the editor and Submit on the first screen of a phone', async () => {
    const viewport = { width: 375, height: 740 };
    const page = await open(PATH, await server().user(), { viewport });
    const topOfEditor = async () => (await editorOf(page).boundingBox())!.y;
    expect(await topOfEditor()).toBeLessThan(viewport.height - 150);
    const submit = (await page.getByRole('button', { name: 'Submit' }).boundingBox())!;
    expect(submit.y + submit.height).toBeLessThan(viewport.height);
    await press(page, 'Show all');
    expect(await topOfEditor()).toBeGreaterThan(viewport.height);
  });

  it('has a starter for each language, and keeps the code of the one left behind', async () => {
    const page = await open(PATH, await server().user());
    await sees(editorOf(page), 'from pyspark.sql import');
    await audit(page, 'workspace');
    await write(page, 'mine = 1');
    for (const [language, words] of [
      ['scala', 'val orders'],
      ['sql', 'CREATE'],
      ['shell', 'hdfs dfs'],
      ['python', 'mine = 1'],
    ]) {
      await page.getByLabel('Language').selectOption(language);
      await sees(editorOf(page), words);
    }
    await press(page, 'Go back to the starter code');
    await press(page, 'Start again');
    await sees(editorOf(page), 'from pyspark.sql import');
  });

  it.each([
    ['python', 'df.withColumnRen', 'withColumnRenamed'],
    ['scala', 'df.select(order_sta', 'order_status'],
    ['sql', 'SELECT date_for', 'date_format'],
    ['shell', 'hdfs dfs -ls /public/retail_db/order_i', '/public/retail_db/order_items'],
  ])('completes %s', async (language, typed, offered) => {
    const page = await open(PATH, await server().user());
    await page.getByLabel('Language').selectOption(language);
    await editorOf(page).press('Control+a');
    await page.keyboard.press('Delete');
    await page.keyboard.type(typed);
    await sees(page.getByRole('listbox'), offered);
  });

  it('offers the members of what is before the dot, and has the cheat sheet at its side', async () => {
    const page = await open(`${PATH}?tab=cheat-sheet`, await server().user());
    await page.getByLabel('Search the cheat sheet').fill('anti join');
    await sees(page, 'people.person == sales.person');
    expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual(['Joins: rows with no match']);

    await write(page, 'orders = spark.read.json("/x")\n');
    await page.keyboard.type('orders.write.');
    await sees(page, 'What to do if the output exists.');
    expect(await page.getByRole('listbox').innerText()).not.toContain('add_months');
    await page.keyboard.type('save');
    await sees(page, 'Writes in the format named');
    await audit(page, 'completion');
    await write(page, 'df.write.');
    await page.keyboard.type('mode("app');
    await page.getByRole('option', { name: 'append' }).click();
    await sees(editorOf(page), 'df.write.mode("append")');

    await page.getByLabel('Language').selectOption('sql');
    await sees(page, 'LEFT ANTI JOIN');
  });

  it('works by keyboard alone', async () => {
    const page = await open(PATH, await server().user());
    await page.getByRole('tab', { name: 'Problem' }).press('ArrowRight');
    await sees(page, '68,883 rows');
    await audit(page, 'data');

    const handle = page.getByRole('separator', { name: 'Resize the statement' });
    const before = (await handle.boundingBox())!.x;
    await handle.press('ArrowLeft');
    expect((await handle.boundingBox())!.x).toBeLessThan(before);

    await editorOf(page).press('Escape');
    await page.keyboard.press('Tab');
    expect(await page.evaluate('document.activeElement.innerText')).toBe('Run');

    await page.keyboard.press('Control+Enter');
    await sees(page, 'Next in the queue');
    await page.reload();
    await page.getByRole('button', { name: 'Cancel' }).press('Enter');
    await sees(page, 'You cancelled it.');
  });

  it('adds, opens, reorders and deletes files', async () => {
    const user = await server().user();
    const page = await open(PATH, user);
    const upload = async (name: string, buffer: Buffer) => {
      await press(page, 'Add a file');
      await page.getByLabel('from your computer').setInputFiles({ name, buffer, mimeType: 'text/plain' });
    };
    await upload('windows.sql', Buffer.from("\uFEFFSELECT 'é';\r\n", 'utf16le'));
    await sees(editorOf(page), "SELECT 'é';");
    await upload('data.bin', Buffer.from([0xff, 0, 1]));
    await sees(page, 'data.bin is sent as it is');
    await upload('huge.py', Buffer.alloc(2 * 1024 * 1024, 'x'));
    await sees(page, 'huge.py has 2.0 MB; the limit is 1.0 MB.');
    await page.getByLabel('Name', { exact: true }).fill('solution.py');
    await press(page, 'Add');
    await sees(page, 'There is already a file named solution.py.');
    await audit(page, 'add-file');
    await page.keyboard.press('Escape');

    await press(page, 'Rename, move or delete data.bin');
    await page.getByLabel('Position').fill('1');
    await press(page, 'Save');
    await press(page, 'solution.py', 'tab');
    await press(page, 'Rename, move or delete solution.py');
    await press(page, 'Delete this file');
    await sees(page, /^Saved$/);
    expect(await savedFiles(user)).toEqual([
      { name: 'data.bin', run: false, encoding: 'base64', content: '/wAB' },
      { name: 'windows.sql', run: true, content: "SELECT 'é';\r\n" },
    ]);
  });

  it('gives hints one at a time, and the solutions on giving up', async () => {
    const page = await open(`${PATH}?tab=hints`, await server().user());
    await press(page, 'Show hint 1 of 2');
    await page.getByRole('button', { name: 'Show hint 2 of 2' }).waitFor();
    await audit(page, 'hints');
    await press(page, 'Solutions', 'tab');
    await press(page, 'Give up and see them');
    await press(page, 'Show the solutions');
    await page.getByLabel('rdd.scala', { exact: true }).check();
    await sees(page, 'reduceByKey');
    await audit(page, 'solutions');
  });

  it('shows markup in a statement and in a file name as text', async () => {
    const user = await server().user();
    const tag = '<img src=x onerror=offend(1)>';
    await user.put(`${PATH}/draft`, { files: [{ name: `${tag}.py`, content: tag }] });
    const page = await open('/exams', user);
    // Publishing a problem takes Spark, so the statement is changed on its way to the page.
    await page.route(`**/api/v1${PATH}`, async (route) => {
      const statement = `${tag}\n\n[a link](javascript:offend(2)) ![a picture](${server().url}/favicon.svg)`;
      await route.fulfill({ json: { ...(await user.get(PATH)).body, statement } });
    });
    await page.goto(PATH);
    await sees(page.getByRole('region', { name: 'Problem' }), tag);
    await sees(page.getByRole('tablist', { name: 'Files' }), `${tag}.py`);
    await sees(editorOf(page), tag);
    expect(await page.getByRole('main').locator('img[src]').count()).toBe(0);
    expect(await page.getByText('a link', { exact: true }).getAttribute('href')).toBe('');
  });
});
