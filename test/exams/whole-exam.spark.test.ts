import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Webhook } from 'standardwebhooks';
import { afterAll, expect, it } from 'vitest';
import { bundledProblemsFolder } from '../../src/settings.js';
import { startServer, type TestServer, until } from '../support/server.js';
import { startReceiver } from '../webhooks/receiver.js';
import { code, problemFolder } from './classroom.js';

const REVENUE = 'daily-revenue-per-product';
const OWN = ['submitted', 'drafted'];
const reference = readFileSync(join(bundledProblemsFolder, REVENUE, 'solutions/dataframe.py'), 'utf8');
const writing = (number) => code(`print("writing ${number}")\nspark.range(${number}, ${number + 1}).write.csv("out")`);

const processes: TestServer[] = [];
afterAll(() => Promise.all(processes.map((each) => each.stop())));

// The worker is a process of its own, so that the restart costs no second start of Spark.
it('sits an exam on real Spark that runs out while the API is down', async () => {
  const env = { SPARRING_WEBHOOK_ALLOW: '127.0.0.1', SPARRING_RUN_SECONDS: '600' };
  const api = await startServer({ env });
  processes.push(api, await startServer({ command: 'worker', home: api.home, env }));
  const ended = (path, isOver) =>
    until(path, () => learner.get(`${path}?wait=60`).then(({ body }) => isOver(body) && body), 900);

  // One account sets and sits the exam, which takes one lab rather than two.
  const learner = await api.user('instructor');
  for (const slug of OWN) await learner.put(`/problems/${slug}`, problemFolder(slug));
  for (const slug of OWN) {
    const version = await ended(`/problems/${slug}/versions/1`, ({ state }) => state !== 'verifying');
    expect(version).toMatchObject({ published: true, findings: [] });
  }
  const receiver = await startReceiver();
  const { secret } = (await learner.post('/webhooks', { url: receiver.url })).body;
  const shared = await learner.post('/shared-exams', { title: 'Final', problems: [REVENUE, ...OWN], passMark: 60 });
  const exam = (await learner.post('/exams', { code: shared.body.code })).body;
  const path = `/exams/${exam.id}`;

  await learner.post(`${path}/tasks/2/submissions`, writing(1));
  const { id } = (await learner.post(`${path}/tasks/2/submissions`, writing(2))).body;
  expect(await ended(`/submissions/${id}`, ({ state }) => state === 'done')).toMatchObject({
    run: { status: 'ok', stdout: 'writing 2\n' },
    report: null,
  });
  await learner.put(`${path}/tasks/3/draft`, writing(1));
  expect((await learner.post(`${path}/tasks/1/submissions`, code(reference))).status).toBe(202);
  expect(receiver.received).toEqual([]);

  await api.stop('SIGKILL');
  await api.sql('UPDATE exams SET deadline = now()');
  await api.restart();

  expect((await learner.put(`${path}/tasks/2/draft`, writing(1))).status).toBe(409);
  expect((await ended(path, ({ state }) => state === 'finished')).result).toMatchObject({
    score: 66.6,
    passed: true,
    tasks: [{ passed: true }, { passed: false, failedChecks: ['records'] }, { passed: true }],
  });
  expect((await learner.get(`${path}/review`)).body.tasks).toMatchObject([
    { graded: 'submission', ...code(reference), report: { verdict: 'passed' } },
    { graded: 'submission', report: { verdict: 'failed' } },
    { graded: 'draft', report: { verdict: 'passed' } },
  ]);
  await until('the webhooks', () => receiver.received.length === 5);
  const told = receiver.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers as never));
  expect(told).toContainEqual(expect.objectContaining({ data: expect.objectContaining({ id: exam.id, score: 66.6 }) }));
}, 1_200_000);
