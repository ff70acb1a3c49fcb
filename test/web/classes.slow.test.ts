import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FILES, PROBLEM, reportOf, type StandIn, standInFor, submit } from '../server/stand-in.js';
import { PASSWORD, type TestUser } from '../support/server.js';
import { audit, hasChromium, press, sees, useApp } from './browser.js';

const FIRST = ['Ada', 'Bjørn', 'Chidi', 'Dana', 'Émile', 'Fatima'];
const LAST = ['García López', 'Nguyễn', "O'Brien", 'Петрова', 'van der Berg'];
const THIRTY = LAST.flatMap((last, row) => FIRST.map((first, at) => `${last}\t${first}\ts${row}${at}@uni.edu`));
const TITLE = 'Daily revenue per product';

async function downloaded(page: Page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export CSV')]);
  return parse(readFileSync(await download.path()), { bom: true, columns: true });
}

describe.skipIf(!hasChromium)('classes', () => {
  const { open, server } = useApp();
  let worker: StandIn;
  beforeAll(async () => void (worker = await standInFor(server())));
  afterAll(() => worker?.close());

  async function hand(user: TestUser, verdict: 'passed' | 'failed') {
    await submit(user, [{ name: 'mine.py', content: 'revenue = 0' }]);
    const report = reportOf(verdict);
    if (verdict === 'failed') Object.assign(report.checks[0], { message: '12 rows are missing.' });
    await worker.finishNext({ report });
  }

  it('lets an instructor paste thirty learners, set homework and find the one who is stuck', async () => {
    const page = await open('/teach', await server().user('instructor'));
    await press(page, 'New class');
    await page.getByLabel('Name').fill('Spark 101');
    await press(page, 'Make the class');
    await press(page, 'Add a class list', 'link');

    const file = { name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from([0xc8, 0xe2, 0xe0, 0xed]) };
    await page.getByLabel('Or choose').setInputFiles(file);
    await page.getByLabel('The file does not say').selectOption('Cyrillic');
    await sees(page, 'Иван');
    const list = ['Spark 101, spring', '', 'Last name\tFirst name\tEmail', ...THIRTY, THIRTY[0]];
    await page.getByLabel('Paste names').fill([...list, '\t\tnobody@uni.edu'].join('\n'));
    await press(page, 'Check the list');
    await sees(page, 'Line 35: "nobody@uni.edu" has no name.');
    expect(await page.getByRole('button', { name: 'Make 30 accounts' }).isDisabled()).toBe(true);
    await audit(page, 'class-list');
    await page.getByLabel('Paste names').fill([...list, '=1+1\t\t'].join('\n'));
    await press(page, 'Check the list');
    await press(page, 'Make 31 accounts');
    await sees(page, 'Print or export these links now');
    await audit(page, 'sign-in-links');
    await page.emulateMedia({ media: 'print' });
    expect(await page.getByRole('button').count()).toBe(0);
    await page.emulateMedia({ media: 'screen' });
    const links = await downloaded(page);
    expect([links[1].name, links[30].name]).toEqual(['Bjørn García López', "'=1+1"]);
    await press(page, 'Done');
    await sees(page, 'Not signed in yet: 31 learners.');
    await audit(page, 'class-learners');
    const joinLink = await page.locator('.share-link').innerText();

    await press(page, 'Assignments', 'link');
    await press(page, 'Set an assignment', 'link');
    await page.getByLabel('Title').fill('Week 1');
    await page.getByLabel('Due').fill('2099-03-01T09:00');
    await page.getByLabel('Require a submitted file').check();
    await page.getByLabel('Find problems').fill('daily revenue');
    await page.getByRole('checkbox', { name: /^Daily revenue per product (Easy|Medium|Hard)$/ }).check();
    await page
      .getByRole('checkbox', { name: /^Daily revenue/, checked: false })
      .first()
      .click();
    await audit(page, 'set-assignment');
    await press(page, 'Set the assignment');
    await sees(page, /^Due .*2099.* Only a submitted file counts/);
    await audit(page, 'class-assignments');

    const secret = links[1].link.split('#')[1];
    const bjorn = server().as((await server().post('/auth/link/redeem', { secret, password: PASSWORD })).body.token);
    for (let tries = 0; tries < 3; tries++) await hand(bjorn, 'failed');

    const late = await server().user();
    const desk = await open(joinLink, late);
    await sees(desk, 'they see every submission');
    await desk.getByLabel('Your name').fill('Zoë <b>Late</b>');
    await audit(desk, 'join-class');
    await hand(late, 'failed');
    await hand(late, 'passed');
    await press(desk, 'Join the class');
    await sees(desk, '1 of 2 solved');
    await audit(desk, 'classes');
    await press(desk, 'Learn', 'link');
    await sees(desk, 'Do this next');
    await sees(desk, '1 of 2 solved');
    await audit(desk, 'home-with-homework');

    await press(page, 'Gradebook', 'link');
    await sees(page, '12 rows are missing.');
    await audit(page, 'gradebook');
    expect((await downloaded(page)).at(-1)).toMatchObject({ name: 'Zoë <b>Late</b>', solved: '1' });
    await page.getByLabel('Find a learner').fill('zoe');
    await press(page, `${TITLE}: Solved`, 'link');
    await sees(page, /^2\. Passed/);
    await press(page, 'Gradebook', 'link');
    await press(page.locator('section', { hasText: 'Who is stuck' }), 'Bjørn García López', 'link');
    await sees(page, /^3\. Failed/);
    await sees(page, 'revenue = 0');
    await audit(page, 'learner-work');
  });

  it('lets an instructor follow an exam, change a mark, comment and set a resit', async () => {
    const [instructor, learner] = [await server().user('instructor'), await server().user()];
    const { code: classCode } = (await instructor.post('/classes', { name: 'A' })).body;
    await learner.post('/classes/join', { code: classCode, name: 'Ada Lovelace' });
    const problems = [PROBLEM, 'finished-orders'];
    const { id, code } = (await instructor.post('/shared-exams', { title: 'Midterm', problems })).body;
    const exam = `/exams/${(await learner.post('/exams', { code })).body.id}`;
    await learner.post(`${exam}/tasks/1/submissions`, { files: FILES });
    await worker.finishNext({ report: reportOf('failed') });

    const page = await open(`/teach/${id}`, instructor);
    await page.getByRole('img', { name: /^Task 1, .*: submitted/ }).waitFor();
    await page.getByLabel('Show the verdicts').check();
    await page.getByRole('img', { name: /^Task 1, .*: failed/ }).waitFor();
    await learner.post(`${exam}/tasks/2/visit`);
    await page.getByRole('img', { name: /^Task 2, .*: not started, open now/ }).waitFor();
    await audit(page, 'exam-live');

    await learner.post(`${exam}/finish`);
    await page.reload();
    await press(page, 'Ada Lovelace', 'link');
    await press(page, 'Change the mark');
    await page.getByLabel('Reason').fill('The statement was unclear.');
    await press(page, 'Change it');
    await sees(page, /^50% in/);
    await press(page, 'Comment');
    await page.getByLabel('Your comment').fill('Mind the time.');
    await press(page, 'Save');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await audit(page, 'marking');
    await press(page, 'Results', 'link');
    await sees(page.getByRole('group', { name: 'Pass rates' }), '1 of 1');
    await press(page, 'Set a resit');
    await audit(page, 'set-resit');
    await press(page, 'Set the resit');
    await sees(page, `for ${learner.username}`);

    const desk = await open(exam, learner);
    await sees(desk, 'Mind the time.');
    await sees(desk, 'The statement was unclear.');
    await audit(desk, 'feedback');
    await press(desk, 'Resit: Midterm', 'link');
    await press(desk, 'Start the clock');
    await desk.getByRole('timer').waitFor();
  });
});
