import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startServer, type TestServer, type TestUser } from '../support/server.js';

const DESKTOP = { width: 1360, height: 850 };
const PHONE = { width: 375, height: 740 };
const PATIENCE_MS = 60_000;

/** A theme changes colours and nothing else, so the other rules need only one of the two. */
const ONLY_COLOURS = { runOnly: ['color-contrast', 'link-in-text-block'] };

const onPath = (name: string) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
const executablePath =
  process.env.SPARRING_TEST_CHROMIUM ||
  ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);

export const hasChromium = Boolean(executablePath);
if (!hasChromium) {
  const cause = 'No Chromium was found on PATH or in SPARRING_TEST_CHROMIUM';
  if (process.env.SPARRING_TEST_NO_SKIP) throw new Error(`${cause}, and SPARRING_TEST_NO_SKIP allows no skip.`);
  console.warn(`${cause}, so the browser tests are skipped.`);
}

/**
 * A real server and a real browser for one test file. A test fails when any of its pages throws, breaks the content
 * security policy or asks another host for anything.
 */
export function useApp(options?: Parameters<typeof startServer>[0]) {
  let server: TestServer;
  let browser: Browser;
  let offences: string[] = [];

  beforeAll(async () => {
    [server, browser] = await Promise.all([
      startServer(options),
      chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'] }),
    ]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = offences;
    offences = [];
    expect(found).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  /** Opens an address in a browser of its own, signed in when a user is given. */
  async function open(path: string, user?: TestUser, settings?: BrowserContextOptions) {
    const session = user && { token: user.token, user: (await user.get('/me')).body };
    const localStorage = session ? [{ name: 'sparring.session', value: JSON.stringify(session) }] : [];
    const context = await browser.newContext({
      baseURL: server.url,
      viewport: DESKTOP,
      reducedMotion: 'reduce',
      storageState: { cookies: [], origins: [{ origin: server.url, localStorage }] },
      ...settings,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (error) => offences.push(String(error.error())));
    context.on('request', (request) => {
      if (new URL(request.url()).origin !== server.url) offences.push(`Asked for ${request.url()}`);
    });
    await context.exposeFunction('offend', (text: string) => offences.push(text));
    await context.addInitScript(
      "addEventListener('securitypolicyviolation', (event) => offend(`${event.violatedDirective} refused ${event.blockedURI}`))",
    );
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  return { open, server: () => server };
}

/** Waits until the page, or a part of it, shows this text. */
export const sees = (place: Page | Locator, text: string | RegExp) =>
  place.getByText(text).filter({ visible: true }).first().waitFor();

export const press = (place: Page | Locator, name: string, role: 'button' | 'link' | 'tab' = 'button') =>
  place.getByRole(role, { name, exact: true }).click();

export const editorOf = (page: Page) => page.getByRole('textbox', { name: /^Code of/ });

/** Pastes over everything in the editor. */
export async function write(page: Page, code: string) {
  await editorOf(page).press('Control+a');
  await page.keyboard.insertText(code);
}

async function photograph(page: Page, name: string) {
  const folder = process.env.SPARRING_TEST_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

async function findingsOn(page: Page, rules?: object) {
  const options = { preload: false, resultTypes: ['violations'], ...rules };
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run(${JSON.stringify(options)})`);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** Holds what is on screen to axe's rules in both themes, and to the width of a phone. `onPhone` runs axe there too. */
export async function audit(page: Page, view: string, { onPhone = false } = {}) {
  await page.getByText('Loading…').first().waitFor({ state: 'detached' });
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const found = await findingsOn(page, colorScheme === 'light' ? ONLY_COLOURS : {});
    expect.soft(found, `${view}, ${colorScheme}`).toEqual([]);
    await photograph(page, `${view}-${colorScheme}`);
  }
  await page.setViewportSize(PHONE);
  expect.soft(await page.evaluate('document.documentElement.scrollWidth'), `${view} on a phone`).toBe(PHONE.width);
  if (onPhone) expect.soft(await findingsOn(page), `${view} on a phone`).toEqual([]);
  await photograph(page, `${view}-phone`);
  await page.setViewportSize(DESKTOP);
}
