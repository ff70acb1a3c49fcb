// What the routes of cells and of the Playground's notebook do before a lab is involved. No worker runs here.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startServer, type TestServer, type TestUser } from '../support/server.js';

let server: TestServer;
let ann: TestUser;

beforeAll(async () => {
  server = await startServer();
  ann = await server.user();
});
afterAll(() => server.stop());

const send = (code: string, language = 'python') => ann.post('/cluster/cells', { language, code });
const files = (content: string) => [{ name: 'a.ipynb', content }];

it('refuses a cell that could not be run', async () => {
  const answers = [await send('ls', 'shell'), await send('\0'), await send('x'.repeat(200_001))];
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 400]);
});

it('ends a cell that no worker takes, and shows it to its owner alone', async () => {
  const { id } = (await send('1')).body;
  expect((await ann.get(`/cluster/cells/${id}?wait=60`)).body).toMatchObject({
    state: 'faulted',
    outputs: [{ output_type: 'error', evalue: expect.stringContaining('No worker') }],
  });
  expect((await (await server.user()).get(`/cluster/cells/${id}`)).status).toBe(404);
});

it("saves the Playground's notebook like any draft, and keeps it through a reset", async () => {
  const { revision } = (await ann.put('/playground/draft', { files: files('one'), revision: 0 })).body;
  await ann.put('/playground/draft', { files: files('two'), revision });
  expect((await ann.put('/playground/draft', { files: files('stale'), revision })).status).toBe(412);
  await ann.delete('/cluster');
  expect((await ann.get('/playground/draft')).body.drafts).toMatchObject([{ files: files('two') }]);
});

it("closes earlier cells and the notebook while the cluster is an exam's", async () => {
  const before = (await send('1')).body.id;
  const exam = (await ann.post('/exams', { problems: ['order-count-by-status'] })).body;
  await server.sql(`INSERT INTO clusters (user_id, kind, exam_id) VALUES ($1, 'exam', $2)`, [ann.id, exam.id]);
  const during = (await send('2')).body.id;
  const statuses = async () => {
    const paths = [`/cluster/cells/${before}`, `/cluster/cells/${during}`, '/playground/draft'];
    return (await Promise.all(paths.map(ann.get))).map(({ status }) => status);
  };
  expect(await statuses()).toEqual([403, 200, 403]);
  await ann.post(`/exams/${exam.id}/finish`);
  expect(await statuses()).toEqual([200, 200, 200]);
});
