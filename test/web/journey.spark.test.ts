import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundledProblemsFolder } from '../../src/settings.js';
import { PASSWORD } from '../support/server.js';
import { audit, editorOf, hasChromium, press, sees, useApp, write } from './browser.js';

const SLUG = 'daily-revenue-per-product';
const RIGHT = readFileSync(join(bundledProblemsFolder, SLUG, 'solutions/dataframe.py'), 'utf8');
const WRONG = RIGHT.replace('"COMPLETE"', '"COMPLETED"');

const SCRATCH = `spark.range(3).coalesce(1).write.json("numbers", compression="gzip")
print("<b>bold</b>")
total = undefined_name + 1
`;

describe.skipIf(!hasChromium)('a learner, on real Spark', () => {
  const { open, server } = useApp({ command: 'serve', env: { SPARRING_WORKER_SLOTS: '1' } });

  it('goes from the first lesson to a pass by what the pages say', { timeout: 900_000 }, async () => {
    const page = await open('/');
    page.setDefaultTimeout(240_000);
    await sees(page, 'CCA175');
    await page.getByLabel('Username').fill('newcomer');
    await page.getByLabel('Password').fill(PASSWORD);
    await press(page, 'Start practising');
    await press(page, 'Start the lesson', 'link');

    const example = (number: number) => page.getByRole('group', { name: `Example ${number}` });
    await press(example(1), 'Run');
    await sees(example(1), /Frankenstein\|horror/);
    await press(example(2), 'Run');
    await sees(example(2), '2 rows');
    await audit(page, 'lesson', { onPhone: true });

    // The starter, and the lesson's last two lines with the statement's words in them.
    await press(page, 'Try a problem', 'link');
    await editorOf(page).press('Control+End');
    await page.keyboard.insertText(
      `\ndf = orders.where("order_status in ('COMPLETE', 'CLOSED')")\ndf.write.csv("/user/learner/finished_orders")`,
    );
    await press(page, 'Submit');
    await page.getByRole('heading', { name: 'Passed' }).waitFor();
    await press(page, 'Next problem', 'link');
    await page.getByRole('heading', { name: 'Orders on the first of the month' }).waitFor();
    await press(page, 'Learn', 'link');
    await sees(page, 'You have passed 1 of the 3 problems');
    await sees(page, 'you have passed 1 problem without help');
  });

  it(
    'registers, runs code, fails a problem, fixes it, passes, and sits an exam across a reload',
    { timeout: 900_000 },
    async () => {
      const page = await open('/');
      page.setDefaultTimeout(240_000);
      const result = page.getByRole('region', { name: 'Result' });

      await page.getByLabel('Username').fill('learner');
      await page.getByLabel('Password').fill(PASSWORD);
      await audit(page, 'welcome');
      await press(page, 'Start practising');
      await press(page, 'Problems', 'link');
      await press(page.getByRole('table'), 'Daily revenue per product', 'link');

      // A run shows what it printed and wrote, and its error on the line.
      await write(page, SCRATCH);
      await page.keyboard.press('Control+Enter');
      await sees(result, 'Your code stopped with an error in solution.py, line 3');
      expect(await page.locator('.cm-error-line').innerText()).toBe('total = undefined_name + 1');
      await sees(result, '<b>bold</b>');
      expect(await result.locator('summary').allInnerTexts()).toContainEqual(
        expect.stringMatching(/\/user\/learner\/numbers\s*HDFS\s*JSON\s*gzip\s*1 file\s*3 rows/),
      );
      await audit(page, 'run');

      // Output arrives while the code is still running, and the run can be stopped.
      await write(page, 'import time\nprint("still here", flush=True)\ntime.sleep(100)');
      await press(page, 'Run');
      await sees(result, 'still here');
      await sees(result, 'Running on Spark…');
      await press(page, 'Cancel');
      await sees(result, 'You cancelled it.');

      await write(page, WRONG);
      await page.keyboard.press('Control+Shift+Enter');
      await sees(result, 'To put right: records.');
      const checklist = result.getByRole('group', { name: '/user/learner/daily_revenue_txt' });
      await sees(checklist, /COMPLETE/);
      expect(await checklist.locator('mark').first().innerText()).toMatch(/^[\d.]+$/);
      await audit(page, 'failed');

      await write(page, RIGHT);
      await press(page, 'Submit');
      await result.getByRole('heading', { name: 'Passed' }).waitFor();
      await sees(page, /^Solved$/);
      await press(page, 'Submissions', 'tab');
      await sees(page.getByRole('table'), 'Failed');
      await audit(page, 'passed');
      await page.getByRole('row', { name: 'Failed' }).getByRole('link').click();
      await press(page, 'Open in the editor');
      await press(page, 'Replace my draft');
      await sees(editorOf(page), '"COMPLETED"');

      const { token } = (await server().post('/auth/login', { username: 'learner', password: PASSWORD })).body;
      const learner = server().as(token);
      const other = (await learner.get('/problems')).body.items.find(({ slug }) => slug !== SLUG).slug;
      await learner.post('/exams', { problems: [SLUG, other], durationSeconds: 1800 });
      await page.goto('/exams');
      await press(page, 'Carry on', 'link');

      await write(page, RIGHT);
      await press(page, 'Submit');
      await sees(result, 'Its verdict comes with the result of the exam.');
      await page.getByRole('link', { name: /^Task 2/ }).click();
      await press(page, 'Flag for later');
      await page.getByRole('link', { name: /^Task 2.*flagged$/ }).waitFor();
      await write(page, 'print("an unfinished answer")');
      await page.reload();
      await sees(editorOf(page), 'an unfinished answer');
      await page.getByRole('link', { name: /^Task 1.*Submitted$/ }).waitFor();
      await page.getByRole('link', { name: /^Task 2.*Draft saved, flagged$/ }).waitFor();
      expect(await page.getByRole('timer').innerText()).toMatch(/^2\d:\d\d$/);
      await audit(page, 'exam');

      await press(page, 'Finish');
      await sees(page.getByRole('dialog'), 'Task 2: Not submitted. The draft is graded.');
      await audit(page, 'finish');
      await press(page, 'Finish and grade');
      await sees(page, /^50%$/);
      await audit(page, 'result');
      await press(page, 'Review your answers', 'link');
      await sees(page, 'graded from its draft');
      await sees(page, 'an unfinished answer');
      await audit(page, 'review');

      await press(page, 'Progress', 'link');
      await page.getByRole('img', { name: /^Exam scores.*50%/ }).waitFor();
      await sees(page.getByRole('listitem'), 'Records');
      await audit(page, 'progress');
    },
  );
});
