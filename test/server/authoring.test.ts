import { describe, expect, it } from 'vitest';
import { classroom, problemFolder } from '../exams/classroom.js';
import { encodeFolder, folderOf } from './stand-in.js';

const room = classroom();

describe('writing a problem', () => {
  it('previews the statement and the expected rows, and stores nothing', async () => {
    const { body } = await room.instructor.post('/problems/names/preview', encodeFolder(folderOf()));
    expect(body.statement).toContain('/user/learner/names');
    expect(body.outputs).toMatchObject([{ columns: [{ name: 'department_name' }], rowCount: 6 }]);
    expect(body.outputs[0].rows).toContainEqual(['Fitness']);
    expect(body.outputs[0].pitfalls[0].rows).toContainEqual(['FITNESS']);
    expect((await room.instructor.get('/problems/names/versions')).status).toBe(404);
  });

  it('names the place of a mistake in the SQL', async () => {
    const { files } = problemFolder('Broken');
    const broken = { files: { ...files, 'expected.sql': btoa('SELECT\n  nothing FROM orders') } };
    const { body } = await room.instructor.post('/problems/broken/preview', broken);
    expect(body).toMatchObject({ status: 400, detail: expect.stringContaining('expected.sql, line 2') });
  });

  it('keeps a held version from learners until the same files are pushed again', async () => {
    const learner = await room.server.user();
    const push = async (title: string, query = '') =>
      (await room.instructor.put(`/problems/one${query}`, problemFolder(title))).body;
    const titleShown = async () => (await learner.get('/problems/one')).body.title;

    await push('Held', '?publish=false');
    await room.worker.grade(room.instructor);
    expect(await push('Held', '?publish=false')).toMatchObject({ number: 2, state: 'proven', published: false });
    expect(await titleShown()).toBe('Problem one');
    expect(await push('Held')).toMatchObject({ number: 2, published: true });
    expect(await titleShown()).toBe('Held');

    await push('Released early', '?publish=false');
    expect(await push('Released early')).toMatchObject({ number: 3, state: 'verifying', published: false });
    await room.worker.grade(room.instructor);
    expect(await titleShown()).toBe('Released early');
  });

  it("lists an instructor's own problems, each with its latest version", async () => {
    await room.instructor.put('/problems/two?publish=false', problemFolder('Second thoughts'));
    const { items } = (await room.instructor.get('/authoring/problems')).body;
    expect(items.map(({ slug }) => slug)).toEqual(['one', 'three', 'two']);
    expect(items[2]).toMatchObject({ publishedNumber: 1, latest: { number: 2, title: 'Second thoughts' } });
    expect((await (await room.server.user('instructor')).get('/authoring/problems')).body.total).toBe(0);
    expect((await room.instructor.get('/problems/two/scaffold')).status).toBe(409);
  });
});
