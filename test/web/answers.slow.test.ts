import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { until } from '../support/server.js';
import { audit, editorOf, hasChromium, press, sees, useApp, write } from './browser.js';

const SLUG = 'daily-revenue-per-product';
const PATH = `/problems/${SLUG}`;

const choose = (page: Page, language: string) => page.getByLabel('Language').selectOption(language);
const contents = (versions) => versions.map(({ files }) => files[0].content);

describe.skipIf(!hasChromium)('no answer is lost', { timeout: 240_000 }, () => {
  const { open, server } = useApp();

  async function sit() {
    const user = await server().user();
    const path = `/exams/${(await user.post('/exams', { problems: [SLUG] })).body.id}`;
    const task = async () => (await user.get(`${path}/tasks/1`)).body;
    async function finish(page: Page) {
      await press(page, 'Finish');
      await press(page, 'Finish and grade');
      await sees(page, 'Grading your answers');
      return (await task()).submitted;
    }
    return { user, path, task, finish };
  }

  /** Two tabs of one browser. The second stays as it was loaded, like a window that never gets the focus. */
  async function inTwoTabs(first: Page) {
    await editorOf(first).waitFor();
    const second = await first.context().newPage();
    await second.goto(first.url());
    await editorOf(second).waitFor();
    await write(first, 'from_the_first_tab = 1');
    await sees(first, /^Saved$/);
    await write(second, 'from_the_second_tab = 2');
    await sees(second.getByRole('dialog'), 'from_the_first_tab');
    await sees(second.getByRole('dialog'), 'from_the_second_tab');
    return second;
  }

  it('to a file name: it is refused as it is typed, and one that is there already costs nothing', async () => {
    const { user, path, finish } = await sit();
    const answer = { name: 'solution.py', content: 'answer = 1' };
    await user.put(`${path}/tasks/1/draft`, { files: [answer, { name: 'old/notes.txt', content: 'a', run: false }] });
    const page = await open(path, user);
    await sees(page, 'The rest of the draft can be graded.');
    await press(page, 'Add a file');
    await page.getByLabel('Name', { exact: true }).fill('notes/todo.txt');
    await sees(page, 'notes/todo.txt has a folder in it.');
    await audit(page, 'file-name');
    await press(page, 'Add');
    await page
      .getByLabel('from your computer')
      .setInputFiles({ name: '#1.py', buffer: Buffer.from('a'), mimeType: '' });
    await sees(page, 'Rename the file, and open it again.');
    await press(page, 'Cancel');
    expect(await page.getByRole('tablist', { name: 'Files' }).getByRole('tab').count()).toBe(2);
    expect(await finish(page)).toEqual([answer]);
  });

  it("to another language's starter in an exam", async () => {
    const { user, path, finish } = await sit();
    const page = await open(path, user);
    await choose(page, 'sql');
    await sees(page, 'No answer yet');
    await press(page, 'Finish');
    await sees(page, 'Task 1: No answer.');
    await audit(page, 'finish-starter');
    await press(page, 'Cancel');

    await choose(page, 'python');
    await write(page, 'answer = 1');
    await choose(page, 'scala');
    await sees(page, 'your Python draft is graded');
    await press(page, 'Submit');
    await sees(page, 'Nothing was submitted.');
    await audit(page, 'starter');
    expect(await finish(page)).toEqual([{ name: 'solution.py', content: 'answer = 1' }]);
  });

  it('to a change of computer, in any language, or to a file renamed into another language', async () => {
    const user = await server().user();
    const page = await open(PATH, user);
    await write(page, 'in_python = 1');
    await choose(page, 'scala');
    await write(page, 'val inScala = 2');
    await sees(page, /^Saved$/);

    const elsewhere = await open(PATH, user);
    await sees(editorOf(elsewhere), 'val inScala = 2');
    await choose(elsewhere, 'python');
    await sees(editorOf(elsewhere), 'in_python = 1');
    await press(elsewhere, 'Rename, move or delete solution.py');
    await elsewhere.getByLabel('Name', { exact: true }).fill('solution.scala');
    await press(elsewhere, 'Save');
    await press(elsewhere, 'Other versions');
    await sees(elsewhere.getByRole('dialog'), 'val inScala = 2');
  });

  it('to an upgrade, when an earlier release kept it in the browser alone', async () => {
    const user = await server().user();
    await user.put(`${PATH}/draft`, { files: [{ name: 'solution.scala', content: 'val shown = 1' }] });
    const page = await open('/exams', user);
    const shelved = JSON.stringify([{ name: 'solution.py', content: 'shelved = 1' }]);
    await page.evaluate(`localStorage.setItem('sparring.${user.id}.shelf.${SLUG}.python', '${shelved}')`);
    await page.goto(PATH);
    await sees(editorOf(page), 'val shown = 1');
    const saved = async () => contents((await user.get(`${PATH}/draft`)).body.drafts).join();
    await until('both drafts', async () => (await saved()) === 'val shown = 1,shelved = 1', 30);
  });

  it('to a second tab, which asks and keeps both', async () => {
    const user = await server().user();
    const second = await inTwoTabs(await open(PATH, user));
    await audit(second, 'conflict');
    await second.getByLabel('The one in this tab', { exact: true }).check();
    await press(second, 'Go on with it');
    await sees(second, /^Saved$/);

    const elsewhere = await open(PATH, user);
    await sees(editorOf(elsewhere), 'from_the_second_tab');
    await press(elsewhere, 'Other versions');
    await elsewhere.getByRole('radio', { name: /^Python, put aside/ }).check();
    await audit(elsewhere, 'other-versions');
    await press(elsewhere, 'Open in the editor');
    await sees(editorOf(elsewhere), 'from_the_first_tab');
    await sees(elsewhere, /^Saved$/);
    const { drafts, copies } = (await user.get(`${PATH}/draft`)).body;
    expect([contents(drafts), contents(copies)]).toEqual([['from_the_first_tab = 1'], ['from_the_second_tab = 2']]);
  });

  it('to a second tab in an exam, which cannot be finished before the choice', async () => {
    const { user, path, task, finish } = await sit();
    const second = await inTwoTabs(await open(path, user));
    await press(second, 'Cancel');
    await until('the copy', async () => contents((await task()).copies).join() === 'from_the_second_tab = 2', 30);
    await audit(second, 'conflict-put-off');
    await press(second, 'Finish');
    await press(second, 'Finish and grade');
    await sees(second, 'Task 1 has two versions.');
    await audit(second, 'finish-conflict');
    await press(second, 'Cancel');

    await press(second, 'Compare and choose');
    await second.getByLabel('The one saved elsewhere', { exact: true }).check();
    await press(second, 'Go on with it');
    await sees(editorOf(second), 'from_the_first_tab');
    expect(await finish(second)).toMatchObject([{ content: 'from_the_first_tab = 1' }]);
  });
});
