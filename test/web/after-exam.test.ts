import { describe, expect, it } from 'vitest';
import { audit, editorOf, hasChromium, press, sees, useApp } from './browser.js';

const PROBLEMS = ['finished-orders', 'revenue-per-order'];
const filesOf = (name: string, content: string) => ({ files: [{ name, content }] });

describe.skipIf(!hasChromium)('after an exam', { timeout: 240_000 }, () => {
  const { open, server } = useApp();

  it('shows the statement, goes on from the code of a task, and drills what was missed', async () => {
    const user = await server().user();
    await user.put(`/problems/${PROBLEMS[0]}/draft`, filesOf('solution.py', 'from_practice = 1'));
    const { id } = (await user.post('/exams', { problems: PROBLEMS })).body;
    // A file that is only attached is no answer, so the exam ends without a worker.
    await user.put(`/exams/${id}/tasks/1/draft`, { files: [{ name: 'a.py', content: 'from_exam = 2', run: false }] });
    await user.put(`/exams/${id}/tasks/2/draft`, { files: [{ name: 'history.txt', content: '$ ls', run: false }] });
    await user.post(`/exams/${id}/finish`);

    const page = await open(`/exams/${id}`, user);
    await sees(page, 'No answer');
    expect(await page.getByRole('table').innerText()).not.toContain('location');
    await page.goto(`/exams/${id}/review/2`);
    await sees(page, '/user/learner/order_revenue');
    await page.getByRole('link', { name: 'Open the problem' }).waitFor();

    await page.getByRole('link', { name: /^Task 1/ }).click();
    await sees(page, 'Orders that need no more work');
    await audit(page, 'review-unanswered', { onPhone: true });
    await press(page, 'Continue from my code');
    await sees(editorOf(page), 'from_exam = 2');
    expect((await user.get(`/problems/${PROBLEMS[0]}/draft`)).body).toMatchObject({
      files: [{ content: 'from_exam = 2' }],
      copies: [filesOf('solution.py', 'from_practice = 1')],
    });

    await page.goBack();
    await press(page, 'Drill what I missed');
    await sees(page, '24 min for the 2 tasks');
    await press(page, 'Start the clock');
    await sees(page, 'Task 1 of 2');
  });
});
