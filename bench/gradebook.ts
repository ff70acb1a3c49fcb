// `npm run bench:gradebook`: a term's work of a large class, on loopback. Its submissions are made in SQL.
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { Client } from '../src/cli/client.js';
import { grantRole } from '../src/modules/auth/grant-role.js';
import { withDatabase } from '../src/modules/database/database.js';
import { textSetting } from '../src/settings.js';
import { median, printTable, repeated, seconds, timed } from './figures.js';
import { type BenchServer, startBenchServer } from './server.js';

const [LEARNERS, ASSIGNMENTS, PROBLEMS_EACH, REPEATS] = [300, 10, 5, 5];

/** Each learner tries nine problems in ten, one to six times, and passes four in five of those on the last try. */
const FILL = `
  WITH tries AS (
    SELECT user_id, slug, 1 + abs(hashtext(name || slug)) % 6 AS times, abs(hashtext(slug || name)) % 50 AS luck
    FROM class_members, unnest($1::text[]) slug
  ), rows AS (
    SELECT user_id, slug, n, n = times AND luck >= 14 AS passed,
      (ARRAY['records', 'records', 'schema', 'format', 'location', 'order'])[1 + (luck + n) % 6] AS "check"
    FROM tries, generate_series(1, times) n WHERE luck >= 5
  )
  INSERT INTO submissions
    (kind, user_id, problem_slug, files, file_names, state, verdict, failed_checks, report, created_at)
  SELECT 'submission', user_id, slug, $2, '["solution.py"]', 'done', CASE WHEN passed THEN 'passed' ELSE 'failed' END,
    CASE WHEN passed THEN '{}' ELSE ARRAY["check"] END, $3, now() - make_interval(mins => 10 - n)
  FROM rows ORDER BY slug, n`;

const FILES = [{ name: 'solution.py', content: 'orders = spark.read.csv("/public/retail_db/orders")\n'.repeat(12) }];
const REPORT = {
  verdict: 'failed',
  run: { status: 'ok', stdout: '| 2013-07-25 | 68153.83 |\n'.repeat(20), stderr: '', error: null, notices: [] },
  checks: [{ output: '/user/learner/out', check: 'records', status: 'failed', message: '12 rows are missing.' }],
  timings: { lab: 0, reset: 1, run: 900, copyOut: 20, grading: 40 },
};

/** Runs in the page. Playwright's own waiting looks only every half second. */
const UNTIL_DRAWN = `new Promise(function look(done) {
  if (document.querySelector('.grid-mark')) requestAnimationFrame(() => setTimeout(done));
  else if (performance.now() > 30000) done(Promise.reject(new Error('The gradebook did not open.')));
  else setTimeout(look, 10, done);
})`;

async function signIn(server: BenchServer): Promise<{ token: string }> {
  const { username, password } = await grantRole({ username: 'instructor', role: 'instructor' });
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify({ username, password });
  const response = await fetch(`${server.url}/api/v1/auth/login`, { method: 'POST', headers, body });
  return (await response.json()) as { token: string };
}

async function teach(client: Client): Promise<{ path: string; submissions: number }> {
  const { id } = await client.request<{ id: string }>('POST', '/classes', { body: { name: 'Spark 101' } });
  const path = `/classes/${id}`;
  const content = Array.from({ length: LEARNERS }, (_, n) => `Learner ${n + 1}`).join('\n');
  await client.request('POST', `${path}/roster`, { body: { content } });
  const { items } = await client.get<{ items: { slug: string }[] }>(`/problems?limit=${ASSIGNMENTS * PROBLEMS_EACH}`);
  const slugs = items.map(({ slug }) => slug);
  for (let week = 0; week < ASSIGNMENTS; week++) {
    const problems = slugs.slice(week * PROBLEMS_EACH, (week + 1) * PROBLEMS_EACH);
    await client.request('POST', `${path}/assignments`, { body: { title: `Week ${week + 1}`, problems } });
  }
  return withDatabase(async ({ source }) => {
    await source.query(FILL, [slugs, JSON.stringify(FILES), JSON.stringify(REPORT)]);
    // As PostgreSQL would have by itself, long before the term's end.
    await source.query('ANALYZE');
    const [{ count }] = await source.query<[{ count: string }]>('SELECT count(*) FROM submissions');
    return { path, submissions: Number(count) };
  });
}

async function measure(name: string, work: () => Promise<unknown>): Promise<string[]> {
  const times = await repeated(REPEATS, async () => (await timed(work)).milliseconds);
  return [name, ...[times[0] ?? NaN, median(times)].map(seconds)];
}

async function measureInBrowser(address: string, session: object): Promise<string[][]> {
  const onPath = (name: string): string[] => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name));
  const executablePath =
    textSetting('SPARRING_TEST_CHROMIUM') ??
    ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);
  if (!executablePath) return [['The page: no Chromium was found', '', '']];
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
  try {
    const localStorage = [{ name: 'sparring.session', value: JSON.stringify(session) }];
    const { origin } = new URL(address);
    const page = await browser.newPage({ storageState: { cookies: [], origins: [{ origin, localStorage }] } });
    await page.goto(`${origin}/teach`);
    const open = async (): Promise<void> => {
      await page.goto(address, { waitUntil: 'commit' });
      await page.evaluate(UNTIL_DRAWN);
    };
    return [await measure('The page in Chromium, from its address to the grid', open)];
  } finally {
    await browser.close();
  }
}

const home = await mkdtemp(join(tmpdir(), 'sparring-gradebook-'));
Object.assign(process.env, { SPARRING_HOME: home, DATABASE_URL: '' });
try {
  const server = await startBenchServer(home, {}, 'api');
  try {
    const session = await signIn(server);
    const client = new Client(server.url, session.token);
    const { path, submissions } = await teach(client);
    const fetchAll = async (route: string): Promise<void> => {
      const headers = { authorization: `Bearer ${session.token}` };
      const response = await fetch(`${server.url}/api/v1${path}/${route}`, { headers });
      const text = await response.text();
      if (!response.ok) throw new Error(text);
    };
    const rows = [['Case', 'First', `Median of ${REPEATS}`]];
    for (const route of ['gradebook', 'gradebook.csv', 'mistakes']) {
      rows.push(await measure(`\`GET /classes/{id}/${route}\``, () => fetchAll(route)));
    }
    rows.push(...(await measureInBrowser(`${server.url}/teach${path}`, session)));
    const size = `${LEARNERS} learners, ${ASSIGNMENTS * PROBLEMS_EACH} problems, ${submissions} submissions`;
    printTable(`${size}, on ${cpus().length} × ${cpus()[0]?.model}`, rows);
  } finally {
    await server.stop();
  }
} finally {
  await rm(home, { recursive: true, force: true });
}
