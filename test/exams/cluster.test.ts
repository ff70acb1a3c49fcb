// Exams on a cluster, with no lab: a saved cluster is only rows, and the worker's own code makes editions and grades.
import { createHash, randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { readRetailDb } from '../../dist/src/bank/index.js';
import { Blobs } from '../../dist/src/modules/clusters/blobs.js';
import { ClustersService } from '../../dist/src/modules/clusters/clusters.service.js';
import { ClusterRecords } from '../../dist/src/modules/clusters/records.js';
import { SharedData, storeData } from '../../dist/src/modules/data/shared-data.js';
import { ExamClusters } from '../../dist/src/modules/exams/sitting/exam-clusters.js';
import { ProblemsService } from '../../dist/src/modules/problems/problems.service.js';
import { Workers } from '../../dist/src/modules/queue/workers.js';
import { TaskEditions } from '../../dist/src/modules/worker/clusters/task-editions.js';
import { Tenure } from '../../dist/src/modules/worker/clusters/tenure.js';
import { JobRunner } from '../../dist/src/modules/worker/job-runner.js';
import { retailFolder } from '../bank/support.js';
import { encodeFolder } from '../server/stand-in.js';
import { classroom, RIGHT } from './classroom.js';

const room = classroom();
const ON_CLUSTER = { mode: 'cluster', problems: ['pay', 'one'] };
const PAY = 'select employee_id, salary from hr_db.employees';
let editions: TaskEditions;
let runner: JobRunner;

async function publish(slug: string, input: string, output: string, expected: string, statement = 'Copy them.') {
  const yaml = `title: T\ninputs: [${input}]\noutputs: [{ ${output}, format: text, expected: "${expected}" }]`;
  const folder = encodeFolder({ 'problem.yaml': yaml, 'statement.md': statement });
  const pushed = await room.instructor.put(`/problems/${slug}`, folder);
  expect(pushed.status, pushed.text).toBe(202);
  await room.worker.grade(room.instructor);
}

const publishPay = (slug: string, expected = PAY, input = 'hr_db.employees') =>
  publish(slug, input, 'hdfs: /user/learner/pay, columns: [employee_id int, salary double]', expected);

const fieldsOf = (lines: string[], ...at: number[]) =>
  lines.map((line) => `${at.map((index) => line.split(/[,\t]/)[index]).join()}\n`).join('');

/** Starts an exam, and does for its cluster what a lab would. */
async function sit(body: object = ON_CLUSTER, meanwhile = async () => {}) {
  const sitting = await room.sit(body);
  const { user, exam, path } = sitting;
  const { get, database, slots, attempts, completion } = room.worker;
  await meanwhile();
  const tasks = await editions.make(exam.id);
  const lines = Buffer.from(tasks[0].inputs[0].bytes).toString().trimEnd().split('\n');
  const { id } = await get(ClusterRecords).current(user.id);
  const tenure = (await Tenure.claim(database.source, get(Blobs), id, randomUUID()))!;
  await editions.keep(tasks, tenure, { dataDigest: 'furnished' });

  async function write(folder: string, text: string) {
    const digest = createHash('sha256').update(text).digest('hex');
    await tenure.keep(new Map([[digest, Buffer.from(text)]]));
    const file = { disk: 'hdfs', path: `/user/learner/${folder}/part-00000`, kind: 'file', size: text.length };
    const typed = [{ shell: 'bash', text: `write ${folder}`, at: Date.now() }];
    await tenure.commit({ put: [{ ...file, digest, given: false, attributes: {} }], removed: [], facts: { typed } });
  }

  async function grade() {
    for (const waiting of await room.server.sql(`SELECT id FROM submissions WHERE state = 'queued'`)) {
      const submission = await attempts.begin(waiting.id, slots.workerId);
      await completion.complete(submission, await runner.run(undefined, submission, {}));
    }
    return (await user.get(path)).body.result;
  }
  const finish = () => user.post(`${path}/finish`).then(grade);
  const review = async () => (await user.get(`${path}/review`)).body;
  return { ...sitting, lines, pay: fieldsOf(lines, 0, 7), write, grade, finish, review };
}

beforeAll(async () => {
  const { get, database, slots } = room.worker;
  const [data, problems] = [get(SharedData), get(ProblemsService)];
  editions = new TaskEditions(database.source, data, problems);
  runner = new JobRunner(
    problems,
    data,
    undefined,
    get(ClustersService),
    get(ClusterRecords),
    get(Blobs),
    editions,
    database.source,
  );
  // Or a sweep would take back a job that it is slow over.
  await get(Workers).report({ id: slots.workerId, state: 'draining', slots: 1, failure: null, owners: [], labs: {} });
  await room.server.sql(`UPDATE workers SET alive_until = now() + interval '1 hour'`);
  await publishPay('pay');
});

describe('during an exam on a cluster', () => {
  it("is the learner's cluster, has no starter code, and takes none", async () => {
    const { user, exam, path, submit, draft, finish } = await room.sit(ON_CLUSTER);
    expect([exam.mode, (await user.get('/cluster')).body.examId]).toEqual(['cluster', exam.id]);
    const { content } = (await user.get(`${path}/tasks/1`)).body;
    expect([Object.values(content.starters).join(''), content.inputs[0].rows.length]).toEqual(['', 3]);
    expect(content.statement).not.toContain('run again');
    for (const refused of [await submit(1, RIGHT), await draft(1, RIGHT)]) {
      expect([refused.status, refused.body.detail]).toEqual([409, expect.stringContaining('takes no code')]);
    }
    expect((await user.post('/submissions', { problem: 'pay', from: 'cluster' })).status).toBe(403);
    expect((await finish()).result.tasks.map(({ answered }) => answered)).toEqual([false, false]);
    expect((await user.get('/cluster')).body.examId).toBeNull();
    expect((await room.sit({ problems: ['pay'] })).exam.mode).toBe('files');
  });

  it('keeps a notepad for its learner alone, until the end', async () => {
    const { user, path, endIn } = await room.sit(ON_CLUSTER);
    const [notepad, text] = [`${path}/notepad`, '"é\0\r\n'];
    expect((await user.get(notepad)).body).toEqual({ text: '' });
    expect((await user.put(notepad, { text })).status).toBe(204);
    expect((await user.put(notepad, { text: 'x'.repeat(100_001) })).status).toBe(400);
    expect((await room.instructor.put(notepad, { text })).status).toBe(404);
    await endIn(0);
    expect((await user.put(notepad, { text: 'late' })).status).toBe(409);
    expect((await user.get(notepad)).body).toEqual({ text });
  });

  it('refuses problems that collide, by name', async () => {
    const body = { mode: 'cluster', problems: ['pay', 'one', 'two'] };
    const refusals = [
      await room.instructor.post('/exams', body),
      await room.instructor.post('/shared-exams', { title: 'T', ...body }),
    ];
    for (const { status, body } of refusals) {
      expect([status, body.detail]).toEqual([400, expect.stringMatching(/^one and two .* \/user\/learner\/out /)]);
    }
    const drawn = await room.sit({ mode: 'cluster', blueprint: { topics: ['warm-up'], tasks: 3 } });
    expect(drawn.exam.tasks).toHaveLength(1);
  });
});

describe('the end of an exam on a cluster', () => {
  it("passes the learner's own files, fails a neighbour's, and shows the commands typed", async () => {
    const [ann, bob] = [await sit(), await sit()];
    await ann.write('pay', ann.pay);
    await bob.write('pay', ann.pay);
    await bob.write('out', '1\n');
    await ann.endIn(0);
    await ann.read();
    expect((await ann.grade()).tasks).toMatchObject([{ passed: true }, { passed: false, answered: false }]);
    expect((await bob.finish()).tasks).toMatchObject([{ answered: true, failedChecks: ['records'] }, { passed: true }]);
    await expect(bob.write('pay', bob.pay)).rejects.toThrow('has been reset, or has moved');
    const statusOf = async (slug: string) => (await ann.user.get(`/problems/${slug}`)).body.status;
    expect([await statusOf('pay'), await statusOf('one')]).toEqual(['solved', 'new']);
    expect((await ann.user.get('/progress')).body.failedChecks).toEqual([]);
    expect((await ann.review()).tasks).toMatchObject([
      { graded: 'cluster', files: [{ content: '$ write pay\n' }], report: { verdict: 'passed' } },
      { graded: 'cluster', report: { verdict: 'failed' } },
    ]);
  });

  it('grades on the rows that were kept when the edition can no longer be made', async () => {
    const [right, wrong] = [await sit(), await sit()];
    await right.write('pay', right.pay);
    await wrong.write('pay', right.pay);
    await room.server.sql(`UPDATE task_editions SET recipe = jsonb_set(recipe::jsonb, '{seed}', '"other"')`);
    expect([(await right.finish()).score, (await wrong.finish()).score]).toEqual([50, 0]);
  });

  it('holds to the data that it started with, whatever is imported', async () => {
    const output = 'hdfs: /user/learner/names, columns: [department_name]';
    await publish('names', 'retail_db.departments', output, 'select department_name from retail_db.departments');
    const install = (bundle) => storeData(room.worker.database.source.manager, bundle);
    await install(await readRetailDb(retailFolder()));
    const sitting = await sit({ mode: 'cluster', problems: ['names'] }, () => install(null));
    expect(sitting.lines).toEqual(['2,Fitness', '3,Footwear']);
    expect((await sitting.user.get(`${sitting.path}/tasks/1`)).body.content.inputs[0].rowCount).toBe(2);
    await sitting.write('names', fieldsOf(sitting.lines, 1));
    expect((await sitting.finish()).score).toBe(100);
  });
});

describe("an instructor's exam on a cluster", () => {
  it('is followed live, regraded on the same data, resat on a cluster, and in the end deleted', async () => {
    await publishPay('mended', `${PAY} where salary > 5000`);
    const shared = await room.share({ mode: 'cluster', problems: ['mended', 'one'], holdReview: false });
    const sitting = await sit({ code: shared.code });
    const work = async () =>
      (await room.instructor.get(`${shared.path}/results`)).body.items[0].progress.map((task) => task.work);
    const regrade = async () => (await room.instructor.post(`${shared.path}/regrade`)).body;
    await sitting.write('pay', sitting.pay);
    expect(await work()).toEqual(['draft', 'none']);
    expect([(await sitting.finish()).score, await work()]).toEqual([0, ['submitted', 'none']]);
    expect((await room.instructor.post(`${shared.path}/resits`, {})).body.mode).toBe('cluster');

    await publishPay('mended');
    expect(await regrade()).toEqual({ exams: 1, tasks: 1, stillRunning: 0 });
    expect((await sitting.grade()).score).toBe(50);

    await publishPay('mended', PAY, '{ table: hr_db.employees, delimiter: "|" }');
    await regrade();
    await sitting.grade();
    const [{ report }] = (await room.instructor.get(`${shared.path}/reviews/${sitting.exam.id}`)).body.tasks;
    expect(report.run.notices.at(-1).message).toContain('cannot be graded on the inputs that this exam had');
    expect(report.verdict).toBe('passed');

    const isKeptAfter = async (age: string) => {
      const values = [sitting.exam.id, age];
      await room.server.sql('UPDATE exams SET ended_at = now() - $2::interval WHERE id = $1', values);
      await room.server.sql('UPDATE submissions SET finished_at = now() - $2::interval WHERE exam_id = $1', values);
      await room.worker.get(ExamClusters).forgetOld();
      return (await room.server.sql('SELECT FROM clusters WHERE exam_id = $1', [sitting.exam.id])).length > 0;
    };
    expect([await isKeptAfter('29 days'), await isKeptAfter('31 days')]).toEqual([true, false]);
    await publishPay('mended', `${PAY} where salary > 0`);
    expect(await regrade()).toEqual({ exams: 0, tasks: 0, stillRunning: 0, expired: 1 });
    expect((await sitting.read()).result.score).toBe(50);
  });
});
