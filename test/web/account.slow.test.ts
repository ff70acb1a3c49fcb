import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PASSWORD } from '../support/server.js';
import { audit, hasChromium, press, sees, useApp, write } from './browser.js';

describe.skipIf(!hasChromium)("an account's pages", { timeout: 240_000 }, () => {
  const { open, server } = useApp({ env: { SPARRING_QUOTA_MB: '1' } });

  it('let an admin issue a reset link that works once, then disable and delete the account', async () => {
    const learner = await server().user();
    const admin = await open('/account/users', await server().user('admin'));
    const row = admin.getByRole('row', { name: learner.username });
    await press(row, 'Reset link');
    await press(admin, 'Make the link');
    const link = await admin.getByRole('dialog').locator('code').innerText();
    await audit(admin, 'reset-link');
    await press(admin, 'Done');

    const page = await open(link);
    await page.getByLabel('Password').fill('password123');
    await sees(page, 'This is a common password');
    await audit(page, 'choose-password');
    await press(page, 'Save and sign in');
    await page.getByRole('link', { name: `Account of ${learner.username}` }).waitFor();
    expect(page.url()).not.toContain('#');
    await page.goto(link);
    await sees(page, 'was used already');
    expect(server().output()).not.toContain(link.split('#')[1]);

    await press(row, 'Change');
    await admin.getByLabel('Disabled').check();
    await press(admin, 'Save');
    await admin.getByRole('dialog').waitFor({ state: 'detached' });
    await sees(row, 'Disabled');
    await page.goto('/');
    await sees(page, 'Ask your instructor or this server');
    await press(row, 'Delete');
    await admin.getByLabel('Type the username').fill(learner.username);
    await press(admin, 'Delete for good');
    await row.waitFor({ state: 'detached' });
  });

  it('let a learner make room, download their work and leave', async () => {
    const user = await server().user();
    const [first, second] = (await user.get('/problems')).body.items;
    const files = [{ name: 'a.py', content: randomBytes(900_000).toString('base64') }];
    await user.put(`/problems/${first.slug}/draft`, { files });
    const page = await open(`/problems/${second.slug}`, user);
    await write(page, 'kept_until_there_is_room = 1');
    await sees(page, 'Your storage is full');

    await page.goto('/account/storage');
    await sees(page, 'You use 1.1 MB of 1.0 MB');
    await audit(page, 'storage');
    await press(page.getByRole('row', { name: 'Drafts' }), 'Clear');
    await press(page, 'Clear for good');
    await sees(page, /You use \d+ B of/);
    await page.goto(`/problems/${second.slug}`);
    await sees(page, /^Saved$/);

    await page.goto('/account/data');
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download my data')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('kept_until_there_is_room');
    await audit(page, 'your-data');
    await press(page, 'Delete my account');
    await page.getByLabel('Password').fill(PASSWORD);
    await press(page, 'Delete for good');
    await page.getByLabel('Username').waitFor();
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain(user.id);
  });
});
