import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PASSWORD, startServer, type TestServer, type TestUser, until } from '../support/server.js';
import { anyText, arbitraryFor, type Hints } from './arbitraries.js';
import { type Api, readApi } from './openapi.js';
import {
  encodeFolder,
  FILES,
  folderOf,
  PROBLEM,
  PROVEN,
  reportOf,
  type StandIn,
  standInFor,
  submit,
} from './stand-in.js';

/** Whether nobody, a learner, an instructor and an admin get through, none of whom owns what the address names. */
const MAY = {
  anyone: [true, true, true, true],
  signedIn: [false, true, true, true],
  instructors: [false, false, true, true],
  admins: [false, false, false, true],
  ownerOrAdmin: [false, false, false, true],
  owner: [false, false, false, false],
};

/** Each of these gets something new to delete, every time that it is called. */
const CLASS_DELETIONS = [
  'DELETE /classes/{id}/assignments/{assignmentId}',
  'DELETE /classes/{id}/members/{userId}',
  'DELETE /classes/{id}',
];

const ROUTES: Record<keyof typeof MAY, string[]> = {
  anyone: [
    ...['POST /auth/register', 'POST /auth/login', 'GET /health', 'GET /ready', 'GET /info', 'GET /catalogue'],
    ...['POST /auth/link', 'POST /auth/link/redeem', 'POST /auth/password/check'],
  ],
  signedIn: [
    ...['GET /me', 'POST /auth/password', 'POST /auth/logout', 'GET /tokens', 'POST /tokens'],
    ...['DELETE /me', 'GET /me/export', 'GET /me/storage', 'DELETE /me/storage/{kind}'],
    ...['GET /problems', 'GET /topics', 'GET /problems/{slug}', 'GET /problems/{slug}/inputs'],
    ...['POST /problems/{slug}/warm', 'GET /problems/{slug}/hints', 'POST /problems/{slug}/hints'],
    ...['POST /problems/{slug}/give-up', 'GET /problems/{slug}/solutions'],
    ...['GET /problems/{slug}/draft', 'PUT /problems/{slug}/draft', 'DELETE /problems/{slug}/draft'],
    ...['POST /submissions', 'GET /submissions', 'POST /runs', 'GET /progress'],
    ...['GET /tracks', 'GET /lessons/{lesson}'],
    ...['POST /exams', 'GET /exams', 'GET /exam-codes/{code}', 'POST /webhooks', 'GET /webhooks'],
    ...['GET /class-codes/{code}', 'POST /classes/join', 'GET /me/classes'],
    ...['GET /cluster', 'DELETE /cluster', 'POST /cluster/problems', 'POST /cluster/tickets'],
    ...['DELETE /cluster/terminals/{number}', 'GET /cluster/files', 'GET /cluster/files/preview'],
    ...['GET /cluster/files/content', 'PUT /cluster/files/content'],
    ...['GET /cluster/yarn', 'DELETE /cluster/yarn/applications/{id}'],
    ...['POST /cluster/cells', 'POST /cluster/kernel/interrupt', 'POST /cluster/kernel/restart'],
    ...['GET /playground/draft', 'PUT /playground/draft'],
  ],
  instructors: [
    ...['GET /authoring/problems', 'GET /authoring/tables', 'GET /problems/{slug}/scaffold'],
    ...['POST /problems/{slug}/preview'],
    ...['POST /shared-exams', 'GET /shared-exams', 'POST /classes', 'GET /classes'],
  ],
  admins: [
    'GET /users',
    'POST /users',
    'PATCH /users/{id}',
    'POST /users/{id}/link',
    'DELETE /users/{id}',
    'GET /metrics',
  ],
  ownerOrAdmin: [
    ...['GET /submissions/{id}', 'GET /submissions/{id}/events', 'POST /submissions/{id}/cancel'],
    ...['GET /runs/{id}', 'GET /runs/{id}/events', 'POST /runs/{id}/cancel'],
    ...['GET /problems/{slug}/versions', 'GET /problems/{slug}/versions/{number}'],
    ...['GET /problems/{slug}/versions/{number}/files', 'PUT /problems/{slug}'],
    ...['GET /shared-exams/{id}', 'PATCH /shared-exams/{id}', 'PUT /shared-exams/{id}/extra-time'],
    ...['GET /shared-exams/{id}/results', 'GET /shared-exams/{id}/results.csv'],
    ...['GET /shared-exams/{id}/reviews/{examId}', 'POST /shared-exams/{id}/regrade'],
    ...['GET /shared-exams/{id}/pass-rates', 'POST /shared-exams/{id}/resits'],
    ...['GET /shared-exams/{id}/reviews/{examId}/feedback', 'PUT /shared-exams/{id}/reviews/{examId}/comment'],
    ...['POST /shared-exams/{id}/reviews/{examId}/marks'],
    ...['DELETE /shared-exams/{id}', 'DELETE /problems/{slug}', 'POST /problems/{slug}/reinstate'],
    ...['GET /classes/{id}', 'PATCH /classes/{id}', 'POST /classes/{id}/roster', 'POST /classes/{id}/roster/preview'],
    ...['GET /classes/{id}/members', 'PATCH /classes/{id}/members/{userId}', 'POST /classes/{id}/links'],
    ...['POST /classes/{id}/members/{userId}/link', 'GET /classes/{id}/gradebook', 'GET /classes/{id}/gradebook.csv'],
    ...['GET /classes/{id}/mistakes', 'GET /classes/{id}/submissions', 'GET /classes/{id}/submissions/{submissionId}'],
    ...['POST /classes/{id}/assignments', 'GET /classes/{id}/assignments'],
    ...['PATCH /classes/{id}/assignments/{assignmentId}', ...CLASS_DELETIONS],
  ],
  owner: [
    ...['GET /cluster/cells/{id}', 'GET /exams/{id}/notepad', 'PUT /exams/{id}/notepad'],
    ...['DELETE /tokens/{id}', 'GET /exams/{id}', 'GET /exams/{id}/review', 'GET /exams/{id}/tasks/{n}'],
    ...['PUT /exams/{id}/tasks/{n}/draft', 'POST /exams/{id}/tasks/{n}/submissions'],
    ...['PUT /exams/{id}/tasks/{n}/flag', 'POST /exams/{id}/tasks/{n}/visit', 'POST /exams/{id}/finish'],
    ...['GET /exams/{id}/feedback'],
    ...['POST /webhooks/{id}/enable', 'POST /webhooks/{id}/ping', 'GET /webhooks/{id}/deliveries'],
    ...['POST /webhooks/{id}/deliveries/{deliveryId}/redeliver', 'DELETE /webhooks/{id}', 'DELETE /me/classes/{id}'],
  ],
};

const SECRET = 'code_of_the_owner';
const receiver = createServer((_, response) => response.end());
let hookUrl: string;
let server: TestServer;
let worker: StandIn;
let api: Api;

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  hookUrl = `http://127.0.0.1:${receiver.address().port}/`;
  const limits = { SPARRING_MAX_WAITING: '10000', SPARRING_SUBMISSIONS_PER_MINUTE: '10000' };
  server = await startServer({ env: { SPARRING_WEBHOOK_ALLOW: '127.0.0.1', ...limits } });
  worker = await standInFor(server);
  api = await readApi(server);
});
afterAll(async () => {
  await worker?.close();
  await server?.stop();
  receiver.close();
});

/** A class with an assignment and a learner from its list. Returns the parameters of the routes below it. */
async function classOf(owner: TestUser, slug: string) {
  const { id, code } = (await owner.post('/classes', { name: 'Spark 101' })).body;
  const assignmentId = (await owner.post(`/classes/${id}/assignments`, { title: 'Week 1', problems: [slug] })).body.id;
  const { userId } = (await owner.post(`/classes/${id}/roster`, { content: SECRET })).body.items[0].link;
  return { id, code, assignmentId, userId };
}

/** Gives a user one of everything, and returns the value of each path parameter for a route. */
async function furnish(owner: TestUser, slug: string) {
  await server.sql(`UPDATE submissions SET state = 'cancelled' WHERE state = 'queued'`);
  const files = [{ name: 'a.py', content: SECRET }];
  await owner.put(`/problems/${slug}`, encodeFolder(folderOf()));
  await worker.finishNext(PROVEN);
  await owner.put(`/problems/${slug}/draft`, { files });
  const submissions = await submit(owner, files, slug);
  await worker.finishNext({ report: reportOf('failed', SECRET) });
  const runs = (await owner.post('/runs', { files })).body.id;
  await worker.finishNext({ scratch: { run: reportOf('passed', SECRET).run, files: [], tables: [] } });
  const shared = (await owner.post('/shared-exams', { title: 'Week 1', problems: [slug] })).body;
  const exams = (await owner.post('/exams', { code: shared.code })).body.id;
  await owner.post(`/exams/${exams}/finish`);
  await until('the result', async () => (await owner.get(`/exams/${exams}`)).body.state === 'finished');
  const webhooks = (await owner.post('/webhooks', { url: hookUrl })).body.id;
  await owner.post(`/webhooks/${webhooks}/ping`);
  const deliveryId = (await owner.get(`/webhooks/${webhooks}/deliveries`)).body.items[0].id;
  const tokens = (await owner.post('/tokens', { name: SECRET })).body.id;
  const taught = await classOf(owner, slug);
  const pupil = await server.user();
  await pupil.post('/classes/join', { code: taught.code });
  const submissionId = await submit(pupil, files, slug);
  await worker.finishNext({ report: reportOf('failed', SECRET) });
  const teacher = await server.user('instructor');
  const [attended, open] = [
    (await teacher.post('/classes', { name: 'A' })).body,
    (await teacher.post('/classes', { name: 'B' })).body,
  ];
  await owner.post('/classes/join', { code: attended.code });
  const cluster = (await owner.post('/cluster/cells', { language: 'sql', code: SECRET })).body.id;
  const ids = { cluster, submissions, runs, exams, webhooks, tokens, 'shared-exams': shared.id, users: owner.id };
  return (route: string) => ({
    id: ids[route.split('/')[1]],
    slug,
    lesson: 'joins',
    number: 1,
    n: 1,
    code: shared.code,
    examId: exams,
    deliveryId,
    kind: 'versions',
    ...(route.includes(' /classes/{id}') && { ...taught, submissionId }),
    ...(route.includes(' /me/classes') && { id: attended.id }),
    ...(route.includes('/yarn/') && { id: 'application_1_0001' }),
    ...(/class-codes|classes\/join/.test(route) && { code: open.code }),
  });
}

function bodyFor(route: string, slug: string, code?: string) {
  const account = { username: randomUUID(), password: PASSWORD };
  const bodies = {
    Registration: account,
    NewUser: account,
    PasswordChange: { currentPassword: PASSWORD, newPassword: PASSWORD },
    PasswordCandidate: account,
    Confirmation: { password: PASSWORD },
    ExamNotepad: { text: 'Mine' },
    NewToken: { name: 'mine' },
    ExamComment: { comment: 'Well done' },
    NewMark: { task: 1, passed: false, reason: 'Copied' },
    NewResit: {},
    NewCell: { language: 'python', code: '1' },
    NewClass: { name: 'Mine' },
    ClassJoining: { code },
    ClassList: { content: 'Ada Lovelace' },
    ClassMemberChange: { name: 'Ada' },
    NewAssignment: { title: 'Mine', problems: ['daily-revenue-per-product'] },
    ProblemFolder: encodeFolder(folderOf()),
  };
  const byRoute = {
    'POST /submissions': { problem: slug, files: FILES },
    'POST /cluster/problems': { problem: slug },
    'POST /exams': { problems: ['daily-revenue-per-product'] },
    'POST /shared-exams': { title: 'Mine', problems: [slug] },
    'PUT /shared-exams/{id}/extra-time': { seconds: 60 },
    'PUT /exams/{id}/tasks/{n}/flag': { flagged: true },
    'POST /webhooks': { url: hookUrl },
  };
  const name = api.operations.get(route).requestBody?.content['application/json']?.schema.$ref.split('/').pop();
  return name && (byRoute[route] ?? bodies[name] ?? (route.startsWith('PATCH') ? {} : { files: FILES }));
}

/** The user, unless the route would end their token or their account: then one like it. */
async function callerFor(route: string, user: TestUser) {
  if (route === 'POST /auth/logout') return server.as((await user.post('/tokens', { name: 'spare' })).body.token);
  return route === 'DELETE /me' ? server.user((await user.get('/me')).body.role) : user;
}

/** An account that the route may disable or delete. */
const someoneElseFor = async (route: string) =>
  /^(PATCH|DELETE) \/users/.test(route) && { id: (await server.user()).id };

/** What a route that takes a sign-in link needs: a new one each time, since a link works once. */
async function linkFor(route: string) {
  const [admin, holder] = [await server.user('admin'), await server.user()];
  const secret = (await admin.post(`/users/${holder.id}/link`)).body.path.split('#')[1];
  return route.endsWith('redeem') ? { secret, password: PASSWORD } : { secret };
}

/** No lab runs here, so a cluster is empty and cannot start. */
const meetsNoCluster = ({ body }) =>
  /^No worker is running|does not exist in HDFS|has no application/.test(body.detail);

describe('access', () => {
  it('is stated here for every route there is', () => {
    expect(Object.values(ROUTES).flat().sort()).toEqual([...api.operations.keys()].sort());
  });

  it('is as stated, for nobody, another learner, an instructor and an admin', async () => {
    const owner = await server.user('instructor');
    const parameters = await furnish(owner, 'walked');
    const callers = [undefined, await server.user(), await server.user('instructor'), await server.user('admin')];
    for (const [rule, routes] of Object.entries(ROUTES)) {
      for (const route of routes) {
        const [method, template] = route.split(' ');
        const given = { ...parameters(route), ...(await someoneElseFor(route)) };
        const call = async (user?: TestUser) => {
          const values = CLASS_DELETIONS.includes(route) ? await classOf(owner, PROBLEM) : given;
          const path = template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
          const client = user ? await callerFor(route, user) : server;
          const body =
            route === 'POST /auth/login'
              ? { username: owner.username, password: PASSWORD }
              : bodyFor(route, 'walked', values.code);
          const answer = await client.send(method, path, route.includes('/auth/link') ? await linkFor(route) : body);
          api.expectDescribed(route, answer);
          return answer;
        };
        const gotThrough = (answer, { status } = answer) =>
          status < 300 || status === 409 || meetsNoCluster(answer) || (status === 503 && route === 'GET /ready');
        for (const [index, caller] of callers.entries()) {
          const answer = await call(caller);
          const what = `${route} as ${caller?.username}: ${answer.status} ${answer.text.slice(0, 200)}`;
          if (MAY[rule][index]) expect.soft(gotThrough(answer), what).toBe(true);
          else expect.soft(caller ? [403, 404] : [401], what).toContain(answer.status);
          if (rule !== 'ownerOrAdmin' || !MAY[rule][index]) expect.soft(answer.text, what).not.toContain(SECRET);
        }
        // Or else the refusals above might only mean that the address was wrong.
        if (rule.startsWith('owner')) expect.soft(gotThrough(await call(owner)), `${route} as its owner`).toBe(true);
      }
    }
  }, 300_000);
});

describe('fuzzing', () => {
  const encode = (value: unknown) =>
    encodeURIComponent(String(typeof value === 'object' ? JSON.stringify(value) : value).toWellFormed());

  /** Made up whole, or a right body with one thing changed, which gets further in. */
  function bodiesFor(route: string, schema: object, hints: Hints) {
    const madeUp = arbitraryFor(schema, hints);
    const right = bodyFor(route, 'fuzzed', 'NO SUCH CODE');
    const changed =
      route === 'PUT /problems/{slug}'
        ? anyText.map((text) => encodeFolder({ ...folderOf(JSON.stringify(`A${text}`)), 'statement.md': `A${text}` }))
        : fc.tuple(madeUp, fc.nat()).map(([other, index]) => {
            const entries = Object.entries(Object(other));
            return { ...right, ...Object.fromEntries(entries.slice(index % entries.length).slice(0, 1)) };
          });
    return fc.oneof(madeUp, changed);
  }

  it('gets no 5xx, and only answers that the document describes', async () => {
    const user = await server.user('admin');
    const parameters = await furnish(user, 'fuzzed');
    const reached = new Set<string>();
    const isDestructive = (route: string) => route.startsWith('DELETE') || route === 'POST /exams';
    const routes = [...api.operations.keys()].filter((route) => !['GET /ready', 'POST /auth/logout'].includes(route));
    for (const route of [
      ...routes.filter((route) => !isDestructive(route)),
      ...routes.filter(isDestructive).reverse(),
    ]) {
      const [method, template] = route.split(' ');
      const { parameters: described = [], requestBody } = api.operations.get(route);
      const own = { ...parameters(route), ...(await someoneElseFor(route)) };
      const known = {
        ...Object.fromEntries(Object.entries(own).map(([name, value]) => [name, [value]])),
        ...{
          problem: ['fuzzed'],
          problems: [['fuzzed']],
          name: ['a.py', 'b.sh'],
          topic: ['zebra'],
          username: ['fuzzer'],
          password: [PASSWORD],
          newPassword: [PASSWORD],
        },
      };
      const hints = { schemas: api.schemas, known };
      const fields = described.map(({ name, schema }) => [name, arbitraryFor(schema, hints, name)]);
      const inPath = described.filter((parameter) => parameter.in === 'path').map(({ name }) => name);
      const body = requestBody?.content['application/json']
        ? bodiesFor(route, requestBody.content['application/json'].schema, hints)
        : fc.constant(undefined);
      const request = fc.record({ values: fc.record(Object.fromEntries(fields), { requiredKeys: inPath }), body });
      // Each of these hashes a password, which is slow on purpose.
      const numRuns = !described.length && !requestBody ? 1 : /auth\/|users|\/me$/.test(route) ? 10 : 30;
      for (const { values, body } of fc.sample(request, { seed: 175 + routes.indexOf(route), numRuns })) {
        // An empty or dotted segment would make the address that of another route.
        const path = template.replace(/\{(\w+)\}/g, (_, name) => encode(values[name]).replace(/^\.*$/, '-'));
        const query = described
          .filter(({ name, in: place }) => place === 'query' && name in values)
          .map(({ name }) => `${name}=${name === 'wait' && Number(values[name]) > 0 ? 0.01 : encode(values[name])}`);
        const key = values['Idempotency-Key'];
        // The server posts to a webhook's address, so that one is never made up: only its path is.
        const sent =
          route === 'POST /webhooks'
            ? { ...Object(body), url: `${hookUrl}${typeof body?.url === 'string' ? body.url : ''}` }
            : body;
        const answer = await (
          await callerFor(route, user)
        ).send(method, `${path}?${query.join('&')}`, sent, key ? { 'idempotency-key': encode(key) } : {});
        const what = `${method} ${path}?${query} ${JSON.stringify(sent)}`.slice(0, 600);
        if (!meetsNoCluster(answer)) expect.soft(answer.status, what).toBeLessThan(500);
        if (answer.status !== 400) reached.add(route);
        api.expectDescribed(route, answer);
      }
    }
    expect(
      routes.filter((route) => !reached.has(route)),
      'routes whose every request failed validation',
    ).toEqual([]);
  }, 300_000);

  it('takes source that is not UTF-8', async () => {
    const user = await server.user();
    const body = Buffer.from('{"files":[{"name":"a.py","content":"print(\'\xff\xc3\xed\xa0\x80\')"}]}', 'latin1');
    expect((await user.post('/runs', body)).status).toBe(202);
    for (const headers of [{ 'content-encoding': 'gzip' }, { 'content-type': 'application/json; charset=latin9' }]) {
      expect((await user.post('/runs', body, headers)).status).toBe(400);
    }
  });
});
