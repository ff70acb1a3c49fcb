import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { PASSWORD, until } from '../support/server.js';
import { audit, hasChromium, press, sees, useApp } from './browser.js';

const SLUG = 'daily-revenue-per-product';

describe.skipIf(!hasChromium)('pages that need no Spark', { timeout: 240_000 }, () => {
  const { open, server } = useApp({ env: { SPARRING_WEBHOOK_ALLOW: '127.0.0.1' } });

  it('signs in by keyboard at the address that was asked for, and out when the session is revoked', async () => {
    const user = await server().user();
    const page = await open('/progress');
    await press(page, 'I already have an account');
    await page.getByLabel('Username').focus();
    await page.keyboard.type(user.username);
    await page.keyboard.press('Tab');
    await page.keyboard.type('wrong password\n');
    await page.getByRole('alert').waitFor();
    await audit(page, 'sign-in');
    await page.getByLabel('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await sees(page, 'No scores yet');
    await audit(page, 'progress-empty');

    await user.post('/auth/password', { currentPassword: PASSWORD, newPassword: 'another password' });
    await page.reload();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  });

  it('searches and filters problems, and keeps both and the theme across a reload', async () => {
    const page = await open('/problems', await server().user());
    const table = page.getByRole('table');
    await sees(table, 'Daily revenue per product');
    await audit(page, 'problems');

    await page.getByLabel('Format', { exact: true }).selectOption('avro');
    await page.getByLabel('Search problems').pressSequentially('daily revenue');
    await page.waitForURL(/format=avro&q=daily\+revenue/);
    await press(page, 'Use the dark theme');
    await page.reload();
    await sees(table, 'Daily revenue per product');
    expect(await page.getByLabel('Search problems').inputValue()).toBe('daily revenue');
    for (const row of await table.locator('tbody tr').allInnerTexts()) expect(row).toContain('Avro');
    expect(await page.evaluate('getComputedStyle(document.body).colorScheme')).toBe('dark');

    await page.getByLabel('Status', { exact: true }).selectOption('solved');
    await sees(page, 'No problem matches');
  });

  it('says what is missing, closed or out of reach, and recovers', async () => {
    const page = await open('/no/such/page', await server().user());
    await sees(page, 'There is no page at this address');
    await audit(page, 'not-found');
    await page.goto('/problems/no-such-problem');
    await sees(page, 'Not found');
    await page.goto('/teach');
    await sees(page, 'Closed to you');

    await page.route('**/api/v1/progress', (route) => route.abort());
    await press(page, 'Progress', 'link');
    await sees(page, 'No connection');
    await audit(page, 'error');
    await page.unrouteAll();
    await press(page, 'Try again');
    await sees(page, 'No scores yet');
  });

  it('shows each codec of the cheat sheet in each language', async () => {
    const page = await open('/cheat-sheet', await server().user());
    await page.getByRole('radiogroup', { name: 'Codec for Avro' }).getByLabel('zstd').check();
    await sees(page, '.option("compression", "zstandard")');
    await audit(page, 'cheat-sheet');
    await page.getByLabel('SQL', { exact: true }).check();
    await sees(page, "USING avro OPTIONS (compression 'zstandard')");
  });

  it('makes a token that works until it is revoked, and changes the password', async () => {
    const user = await server().user();
    const page = await open('/account', user);
    await press(page, 'New token');
    await page.getByLabel('Name').fill('laptop');
    await press(page, 'Create token');
    const script = server().as(await page.getByRole('status').locator('code').innerText());
    expect((await script.get('/me')).body.username).toBe(user.username);
    await audit(page, 'tokens');
    await press(page, 'Revoke');
    await press(page, 'Revoke token');
    await sees(page, 'No tokens yet');
    expect((await script.get('/me')).status).toBe(401);

    await press(page, 'Password', 'link');
    await page.getByLabel('Current password').fill(PASSWORD);
    await page.getByLabel('New password').fill('another password');
    await press(page, 'Change password');
    await sees(page, 'Your password is changed.');
    await audit(page, 'password');
    await press(page, 'Sign out');
    await page.getByLabel('Username').waitFor();
    expect((await server().post('/auth/login', { username: user.username, password: 'another password' })).status).toBe(
      200,
    );
  });

  it("shows a webhook's deliveries, and sends one again", async () => {
    let received = 0;
    const listener = createServer((_, response) => response.writeHead(++received === 2 ? 410 : 200).end()).listen(
      0,
      '127.0.0.1',
    );
    onTestFinished(() => void listener.close());
    await once(listener, 'listening');

    const page = await open('/account/webhooks', await server().user());
    await press(page, 'New webhook');
    await page.getByLabel('Address').fill(`http://127.0.0.1:${(listener.address() as AddressInfo).port}/hook`);
    await press(page, 'Create webhook');
    await sees(page, /^whsec_/);
    await press(page, 'Send a test');
    await page.getByText('Delivered').click();
    await audit(page, 'webhooks');
    await press(page, 'Send again');
    await until('the second delivery', () => received === 2);
    await sees(page, /This webhook is off/);
    await press(page, 'Turn on again');
    await press(page, 'Send a test');
    await until('the third delivery', () => received === 3);
  });

  it('lets an admin make an instructor', async () => {
    const learner = await server().user();
    const page = await open('/account/users', await server().user('admin'));
    await page.getByLabel('Find a user').fill(learner.username);
    const row = page.getByRole('row', { name: learner.username });
    await press(row, 'Change');
    await page.getByLabel('Role').selectOption('instructor');
    await press(page, 'Save');
    await row.getByRole('cell', { name: 'Instructor', exact: true }).waitFor();
    await audit(page, 'users');
    expect((await learner.get('/me')).body.role).toBe('instructor');
  });

  it('lets an instructor set an exam, grant time, and see and export its results', async () => {
    const learner = await server().user();
    const page = await open('/teach', await server().user('instructor'));
    await press(page, 'Set an exam', 'link');
    await page.getByLabel('Title').fill('Week 3: formats');
    await page.getByLabel('Minutes').fill('4');
    await page.getByLabel('Find problems').fill('daily revenue per product');
    await page.getByRole('checkbox', { name: /^Daily revenue per product (Easy|Medium|Hard)$/ }).check();
    await audit(page, 'set-exam');
    await press(page, 'Set the exam');
    await sees(page, 'Nobody has started yet');
    await sees(page, '1. Daily revenue per product');

    // The countdown is the server's, however wrong this computer's clock is.
    const desk = await open('/exams', learner);
    await desk.clock.setSystemTime(new Date('2001-01-01'));
    await desk.getByLabel('Exam code').fill((await page.locator('.share-code').innerText()).toLowerCase());
    await press(desk, 'Look it up');
    await sees(desk, 'Week 3: formats');
    await audit(desk, 'join');
    await press(desk, 'Start the clock');
    await sees(desk.getByRole('timer'), /^[0-3]:\d\d$/);

    await press(page, 'Extra time');
    await page.getByLabel('Learner').fill(learner.username);
    await page.getByLabel('Extra minutes').fill('30');
    await press(page, 'Grant');
    await sees(page, `30 min for ${learner.username}`);
    await desk.reload();
    await sees(desk.getByRole('timer'), /^3\d:\d\d$/);
    await desk.goto(`/problems/${SLUG}`);
    await sees(desk, 'This problem is in your exam');
    await press(desk, 'Back to your exam', 'link');
    await press(desk, 'Finish');
    await press(desk, 'Finish and grade');
    await sees(desk, 'No answer');
    await sees(desk, 'Your instructor holds the full reports');
    await audit(desk, 'result-held');

    await sees(page, '0 of 1 passed');
    await press(page, 'Regrade');
    await press(page.getByRole('dialog'), 'Regrade');
    await sees(page, 'Nothing to regrade');
    await audit(page, 'shared-exam');
    await press(page, 'Close it now');
    await audit(page, 'close-exam');
    await press(page, 'Close the exam');
    await page.getByText('Reports and solutions are held back').waitFor({ state: 'detached' });
    await desk.reload();
    await desk.getByRole('link', { name: 'Review your answers' }).waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export CSV')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain(learner.username);
    await press(page, learner.username, 'link');
    await sees(page, 'There was no answer to grade.');
    await press(page, 'Teach', 'link');
    await sees(page.getByRole('table'), 'Week 3: formats');
    await audit(page, 'teach');
  });

  it('starts a drill and a mock exam', async () => {
    const page = await open('/exams', await server().user());
    const tasks = page.getByRole('navigation', { name: 'Tasks' }).getByRole('link');
    await press(page, 'Set up a drill');
    await page.getByLabel('Tasks').fill('2');
    await page.getByLabel('Topic').selectOption('joins');
    await audit(page, 'drill');
    await press(page, 'Start the clock');
    await sees(page, 'Task 1 of 2');
    await press(page, 'Finish');
    await sees(page, 'Tasks 1 and 2: Not started.');
    await press(page, 'Finish and grade');
    await sees(page, 'Not a pass this time');

    await press(page, 'Exams', 'link');
    await press(page, 'Start a mock exam');
    await press(page, 'Start the clock');
    await tasks.last().click();
    await sees(page, 'Task 10 of 10');
    expect(await page.getByRole('timer').innerText()).toMatch(/^(2:00:00|1:5\d:\d\d)$/);
    await audit(page, 'mock-exam');
  });

  it('warns near the end of an exam, and shows the result when time is up', async () => {
    const learner = await server().user();
    const page = await open('/exams', learner);
    await sees(page, 'You have not sat one yet');
    await audit(page, 'exams');
    const { id } = (await learner.post('/exams', { problems: [SLUG], durationSeconds: 59 })).body;
    await page.goto(`/exams/${id}`);
    await sees(page.getByRole('alert'), 'Under 1 minute left');
    await server().sql("UPDATE exams SET deadline = now() + interval '3 seconds' WHERE id = $1", [id]);
    await page.reload();
    await sees(page, 'Not a pass this time');
  });
});
