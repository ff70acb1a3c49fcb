import { readFileSync } from 'node:fs';
import type { Page, WebSocketRoute } from 'playwright-core';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import type { TestUser } from '../support/server.js';
import { CLUSTER_SETTINGS, SESSIONS } from '../support/shell-sessions.js';
import { audit, hasChromium, press, sees, useApp } from './browser.js';
import { atPrompt, enter, inputsAdded, screenOf, shows, terminalOf } from './terminal.js';

const clipboardOf = (page: Page) => page.evaluate<string>('navigator.clipboard.readText()');
const copy = (page: Page, text: string) => page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);

describe.skipIf(!hasChromium)('a cluster in the browser', () => {
  const app = useApp({ command: 'serve', env: CLUSTER_SETTINGS });
  let learner: TestUser;
  beforeAll(async () => {
    learner = await app.server().user();
  });

  async function open(path: string) {
    const page = await app.open(path, learner, { permissions: ['clipboard-read', 'clipboard-write'] });
    page.setDefaultTimeout(240_000);
    await atPrompt(page);
    return page;
  }

  /** Each test has a browser of its own, which opens a terminal of its own. */
  beforeEach(async () => {
    for (const number of (await learner.get('/cluster')).body.terminals) {
      await learner.delete(`/cluster/terminals/${number}`);
    }
  });

  it.each(SESSIONS.slice(1))('solves $slug in $shell', async ({ slug, shell, prompt, lines }) => {
    const page = await open(`/problems/${slug}?mode=terminal`);
    await inputsAdded(page);
    await press(page, 'Check my output');
    await page.getByRole('heading', { name: 'Failed' }).waitFor();
    for (const line of [shell, ...lines]) await enter(page, line, prompt);
    await press(page, 'Check my output');
    await page.getByRole('heading', { name: 'Passed' }).waitFor();
  });

  it('pastes 200 lines, copies, follows the size of its pane and lets the keyboard go', async () => {
    const page = await open('/playground');
    const text = Array.from({ length: 200 }, (_, at) => `${at} é😀 ${'x'.repeat(60)}\n`).join('');
    await copy(page, `cat > pasted <<'END'\n${text}END`);
    await page.keyboard.press('Control+v');
    await shows(page, /^END/m);
    await page.keyboard.press('Enter');
    await atPrompt(page);
    expect((await learner.get('/cluster/files/content?disk=local&path=/home/learner/pasted')).text).toBe(text);

    // Neither the clipboard nor a link is within a program's reach, and any colour is within the page's policy.
    await copy(page, 'mine');
    await enter(page, String.raw`clear; printf '\e]52;c;aGk=\a\e]8;;/x\a\e[38;2;9;99;199mlinked\e]8;;\a\e[m\n'`);
    const word = terminalOf(page).locator('.xterm-rows').getByText('linked', { exact: true });
    expect(await word.getAttribute('style')).toContain('rgb(9, 99, 199)');
    expect(await word.getAttribute('class')).toBeNull();
    expect(await clipboardOf(page)).toBe('mine');
    await word.dblclick({ force: true });
    await page.keyboard.press('Control+c');
    expect(await clipboardOf(page)).toBe('linked');

    await page.keyboard.type('seq 50000; sleep 500\n');
    await shows(page, /^50000$/m);
    await page.keyboard.press('Control+c');
    await atPrompt(page);

    await page.setViewportSize({ width: 1000, height: 500 });
    await expect.poll(async () => (await screenOf(page)).split('\n').length).toBeLessThan(25);
    await enter(page, 'clear; stty size');
    const screen = await screenOf(page);
    expect(screen).toMatch(new RegExp(`^${screen.split('\n').length} \\d+$`, 'm'));

    const focused = () => page.evaluate<string>('document.activeElement.ariaLabel');
    await page.keyboard.press('Shift+Tab');
    expect(await focused()).toBe('Terminal 1');
    await page.keyboard.press('Enter');
    expect(await focused()).toMatch(/^Input of terminal 1/);
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Tab');
    expect(await focused()).toBe('Resize the terminals');
  });

  it('has four terminals, comes back after a drop, and says why one has closed', async () => {
    const page = await open('/playground');
    const sockets: WebSocketRoute[] = [];
    await page.routeWebSocket(/socket$/, (socket) => void sockets.push(socket.connectToServer()));
    await page.reload();
    await atPrompt(page);
    await enter(page, 'kept=42');
    await sockets[0]!.close();
    await expect.poll(() => sockets.length, { timeout: 60_000 }).toBe(2);
    await enter(page, 'echo is $kept');
    expect((await screenOf(page)).match(/kept=42|is 42/g)).toEqual(['kept=42', 'is 42']);

    for (const number of [2, 3, 4]) {
      await press(page, 'New terminal');
      await page.getByRole('group', { name: `Terminal ${number}` }).waitFor();
      await atPrompt(page);
    }
    expect(await page.getByRole('button', { name: 'New terminal' }).isDisabled()).toBe(true);
    await press(page, 'Close terminal 4');
    await page.getByRole('tab', { name: 'Terminal 4' }).waitFor({ state: 'detached' });
    expect((await learner.get('/cluster')).body.terminals).toEqual([1, 2, 3]);

    await terminalOf(page).getByRole('textbox').pressSequentially('exit\n');
    await press(page, 'Open a new shell');
    await atPrompt(page);

    await press(page, 'Terminal 1', 'tab');
    const other = await page.context().newPage();
    await other.goto('/playground');
    await shows(other, 'is 42');
    await page.getByRole('button', { name: 'Bring it back here' }).waitFor();
    await audit(page, 'terminal-taken');
    await press(page, 'Bring it back here');
    await other.getByRole('button', { name: 'Bring it back here' }).waitFor();
  });

  it('browses, previews, uploads, downloads and resets', async () => {
    const page = await open('/playground');
    const files = page.getByRole('region', { name: 'Files' });
    const upload = (text: string) =>
      page.getByLabel('Files to upload').setInputFiles({ name: 'né #1.json', mimeType: '', buffer: Buffer.from(text) });
    await upload('{"n":1}\n');
    await sees(files, 'né #1.json');
    await upload('{"n":"<b>two</b>"}\n');
    await press(page.getByRole('dialog'), 'Replace');
    await sees(files, '19 B');
    await enter(page, 'hdfs dfs -cat "né #1.json"; hdfs dfs -mkdir made; ls --color -l /');
    await press(files, 'né #1.json');
    await sees(files.getByRole('table'), '<b>two</b>');
    await sees(files, /^made$/);
    await audit(page, 'playground');

    const [saved] = await Promise.all([page.waitForEvent('download'), press(files, 'Download né #1.json')]);
    expect(saved.suggestedFilename()).toBe('né #1.json');
    expect(readFileSync(await saved.path(), 'utf8')).toBe('{"n":"<b>two</b>"}\n');

    for (const name of ['The root folder', 'public', 'retail_db', 'Preview orders']) await press(files, name);
    await sees(files, '68,883 rows');

    await press(files, 'Reset');
    await press(page.getByRole('dialog'), 'Delete my files');
    await sees(files, 'This folder is empty.');
    await press(page, 'Start it again');
    await atPrompt(page);
  });

  it("asks before a problem's inputs replace the learner's work, and lays them out afresh", async () => {
    const page = await open('/playground');
    const folder = '/data/retail_db/products';
    await enter(page, `rm -rf ${folder}; mkdir -p ${folder}; echo my own > ${folder}/part-00000`);
    const firstLine = async () => {
      await enter(page, `clear; cat ${folder}/* | head -1`);
      return screenOf(page);
    };

    await page.goto(`/problems/${SESSIONS[0].slug}?mode=terminal`);
    await sees(page.getByRole('dialog'), folder);
    await audit(page, 'replace-work');
    await press(page, 'Cancel');
    expect(await firstLine()).toMatch(/^my own$/m);
    await press(page, 'Add them');
    await press(page, 'Replace');
    await inputsAdded(page);
    expect(await firstLine()).toMatch(/^1,/m);

    await enter(page, `rm -r ${folder}`);
    await press(page, 'Fresh inputs');
    await press(page, 'Replace the inputs');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await firstLine()).toMatch(/^1,/m);
    await press(page, 'Files', 'tab');
    await sees(page, / used$/);
    await audit(page, 'workspace-files');
  });
});
