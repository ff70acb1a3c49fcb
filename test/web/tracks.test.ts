import { describe, it } from 'vitest';
import { audit, editorOf, hasChromium, press, sees, useApp } from './browser.js';

describe.skipIf(!hasChromium)('the tracks, with no worker', { timeout: 240_000 }, () => {
  const { open, server } = useApp();

  it('shows a visitor the problems', async () => {
    const page = await open('/problems');
    await sees(page, 'Daily revenue per product');
    await audit(page, 'visitor', { onPhone: true });
  });

  it("opens a step's problem in the language that its lesson was read in", async () => {
    const page = await open('/', await server().user());
    await press(page, 'Launch options', 'link');
    await page.getByLabel('Scala', { exact: true }).check();
    await sees(page, 'spark-shell --master yarn');
    await sees(page, 'spark-submit --name');
    await audit(page, 'lesson-launching', { onPhone: true });
    await press(page, 'Try a problem', 'link');
    await sees(editorOf(page), 'sc.sequenceFile[String, String]');
    await page.getByRole('link', { name: 'Lesson: Launch options' }).waitFor();
  });

  it('brings a failed problem back, to be tried afresh', async () => {
    const user = await server().user();
    const files = [{ name: 'solution.py', content: 'my_last_answer = 1' }];
    await user.put('/problems/word-count-small/draft', { files });
    const { id } = (await user.post('/submissions', { problem: 'word-count-small', files })).body;
    await server().sql(
      `UPDATE submissions SET state = 'done', verdict = 'failed', created_at = now() - interval '2 days' WHERE id = $1`,
      [id],
    );
    const page = await open('/progress', user);
    await sees(page, 'Not ready yet: you have passed 0 problems without help');
    await audit(page, 'readiness', { onPhone: true });
    await press(page, 'Learn', 'link');
    await sees(page, 'Do this next');
    await audit(page, 'home', { onPhone: true });
    await page.getByRole('listitem').filter({ hasText: /Due$/ }).getByRole('link').click();
    await sees(editorOf(page), 'my_last_answer');
    await sees(page, 'back for review');
    await audit(page, 'review-due', { onPhone: true });
    await press(page, 'Start afresh');
    await sees(editorOf(page), 'spark and sc are ready');
  });
});
