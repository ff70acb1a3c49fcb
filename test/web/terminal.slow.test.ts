import { describe, expect, it } from 'vitest';
import { CLUSTER_SETTINGS, SESSIONS } from '../support/shell-sessions.js';
import { audit, editorOf, hasChromium, press, sees, useApp } from './browser.js';
import { atPrompt, enter, inputsAdded, shows, terminalOf } from './terminal.js';

describe.skipIf(!hasChromium)('the terminal, on real Spark', () => {
  const { open, server } = useApp({ command: 'serve', env: CLUSTER_SETTINGS });

  it('solves daily revenue a line at a time in pyspark, across a reload', { timeout: 600_000 }, async () => {
    const [{ slug, shell, prompt, lines }] = SESSIONS;
    const learner = await server().user();
    const page = await open(`/problems/${slug}`, learner);
    page.setDefaultTimeout(240_000);
    await editorOf(page).waitFor();
    expect((await learner.get('/cluster')).body).toMatchObject({ state: 'stopped', problems: [] });

    await page.getByRole('radio', { name: 'Terminal' }).click();
    await atPrompt(page);
    await inputsAdded(page);
    expect(page.url()).toContain('mode=terminal');
    await enter(page, shell, prompt);
    for (const line of lines.slice(0, 4)) await enter(page, line, prompt);

    await page.reload();
    await shows(page, 'import functions as F');
    for (const line of lines.slice(4)) await enter(page, line, prompt);
    await terminalOf(page).getByRole('listitem').filter({ hasText: 'only showing top 3 rows' }).waitFor();

    await press(page, 'Check my output');
    await page.getByRole('heading', { name: 'Passed' }).waitFor();
    await sees(page, /^Solved$/);
    await audit(page, 'terminal');

    await press(page, 'Submissions', 'tab');
    await page.getByRole('row', { name: 'Checked on the cluster' }).getByRole('link').click();
    await sees(page.getByRole('region', { name: 'Problem' }), 'daily.write.csv("daily_revenue_txt")');
    expect(await page.getByRole('button', { name: 'Open in the editor' }).count()).toBe(0);
    expect(page.url()).toContain('mode=terminal');
  });
});
