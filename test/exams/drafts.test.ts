import { describe, expect, it } from 'vitest';
import { classroom, code, RIGHT, WRONG } from './classroom.js';

const room = classroom();
const file = (name: string, content: string, more = {}) => ({ name, content, ...more });
const scala = (content: string) => ({ files: [file('answer.scala', content)] });
const contents = (versions) => versions.map(({ files }) => files[0].content);

async function sit() {
  const sitting = await room.sit({ problems: ['one'] });
  const task = async () => (await sitting.user.get(`${sitting.path}/tasks/1`)).body;
  const review = async () => (await sitting.user.get(`${sitting.path}/review`)).body.tasks[0];
  return { ...sitting, task, review, starters: (await task()).content.starters };
}

describe('what is graded of a draft', () => {
  it.each([
    [file('notes/todo.txt', 'later', { run: false }), 'has a path in it', []],
    [file('old\\try.py', 'wrong'), 'has a path in it', []],
    [file('.hidden', '', { run: false }), 'cannot have "."', []],
    [file('answer.py', 'wrong'), 'Two files are named answer.py', []],
    [file('big.csv', 'x'.repeat(2 ** 20 + 1), { run: false }), 'too large', []],
    [file('data.bin', '!', { run: false, encoding: 'base64' }), 'not base64', []],
    [file('notes.txt', 'later'), 'cannot be run', [file('notes.txt', 'later', { run: false })]],
  ])('is all that can run, beside flawed file %#', async (flawed, cause, attached) => {
    const { draft, task, finish, review } = await sit();
    const { warning } = (await draft(1, { files: [...RIGHT.files, flawed] })).body;
    expect(warning).toMatch(new RegExp(`${cause}.*The rest of the draft can be graded`));
    expect(await task()).toMatchObject({ draftWarning: warning, gradedDraft: 'python' });
    expect((await finish()).result.score).toBe(100);
    expect((await review()).files).toEqual([...RIGHT.files, ...attached]);
  });

  it('is the last language that holds an answer, past starters and files that cannot run', async () => {
    const { draft, task, starters, finish, review } = await sit();
    await draft(1, { files: [file('answer.sql', 'wrong')] });
    await draft(1, RIGHT);
    await draft(1, { files: [file('a/b.sh', 'ls')] });
    const looked = await draft(1, scala(starters.scala));
    expect(looked.body).toMatchObject({ gradedDraft: 'python', warning: expect.stringContaining('starter') });
    expect((await task()).draft).toEqual(scala(starters.scala).files);
    expect((await finish()).result.score).toBe(100);
    expect(await review()).toMatchObject({ graded: 'draft', ...RIGHT });
  });

  it('is the language that the learner went back to', async () => {
    const { draft, finish } = await sit();
    for (const files of [RIGHT, scala('wrong'), RIGHT]) await draft(1, files);
    expect((await finish()).result.score).toBe(100);
  });

  it('is never a starter, whatever its name, line ends or attachments, nor a copy', async () => {
    const { draft, starters, finish, review } = await sit();
    const resaved = `\uFEFF${starters.python.replaceAll('\n', '\r\n')}\r\n`;
    await draft(1, { files: [file('mine.py', btoa(starters.python), { encoding: 'base64' })] });
    await draft(1, { files: [file('mine.sql', resaved), file('notes.txt', 'later', { run: false })] });
    await draft(1, { ...RIGHT, asCopy: true });
    expect((await finish()).result.tasks).toMatchObject([{ answered: false }]);
    expect((await review()).graded).toBeNull();
  });

  it('keeps a starter that runs ahead of an answer', async () => {
    const { draft, starters, finish, review } = await sit();
    const files = [file('solution.sql', starters.sql), ...RIGHT.files];
    await draft(1, { files });
    await finish();
    expect((await review()).files).toEqual(files);
  });
});

it('lets no starter displace a submission, or count as a change to it', async () => {
  const { draft, submit, task, starters, finish } = await sit();
  await draft(1, RIGHT);
  await submit(1, RIGHT);
  await draft(1, scala(starters.scala));
  expect((await task()).unsubmittedChanges).toBe(false);
  expect((await submit(1, scala(starters.scala))).body).toMatchObject({
    status: 400,
    detail: 'The starter code is unchanged, so it is not an answer. Nothing was submitted.',
  });
  expect((await finish()).result.score).toBe(100);
});

describe.each(['practice', 'an exam'])('the drafts of %s', (place) => {
  async function open() {
    const sitting = place === 'practice' ? undefined : await sit();
    const user = sitting?.user ?? (await room.server.user());
    const save = (body: object) => user.put(sitting ? `${sitting.path}/tasks/1/draft` : '/problems/one/draft', body);
    return { save, read: sitting?.task ?? (async () => (await user.get('/problems/one/draft')).body) };
  }

  it('are one for each language, also for a client that names neither language nor revision', async () => {
    const { save, read } = await open();
    for (const files of [WRONG, scala('val a'), RIGHT]) expect((await save(files)).status).toBe(200);
    await save({ files: [file('cells.ipynb', '{}')], language: 'sql' });
    const { drafts, files, draft } = await read();
    expect(drafts.map(({ language }) => language)).toEqual(['sql', 'python', 'scala']);
    expect(contents(drafts)).toEqual(['{}', 'right', 'val a']);
    expect(files ?? draft).toEqual(drafts[0].files);
  });

  it('refuse a save over work that its sender has not seen, and nothing else', async () => {
    const { save, read } = await open();
    const { revision } = (await save({ ...code('first'), revision: 0 })).body;
    expect((await save({ ...code('first'), revision: 0 })).body.revision).toBe(revision);
    expect((await save({ ...scala('val a'), revision: 0 })).status).toBe(200);
    expect((await save({ ...code('second'), revision })).status).toBe(200);
    const late = await save({ ...code('late'), revision });
    expect(late.body).toMatchObject({ status: 412, detail: expect.stringContaining('python draft was saved') });
    expect(contents((await read()).drafts)).toEqual(['second', 'val a']);
    expect((await save({ ...code('third'), revision: (await read()).revision })).status).toBe(200);
  });

  it('take one of several saves that race from one revision, and all that are in other languages', async () => {
    const { save, read } = await open();
    const names = ['a.py', 'b.py', 'c.py', 'd.py', 'e.scala', 'f.sql', 'g.sh'];
    const answers = await Promise.all(names.map((name) => save({ files: [file(name, name)], revision: 0 })));
    const taken = names.filter((_, index) => answers[index].status === 200);
    expect(answers.filter(({ status }) => status === 412)).toHaveLength(3);
    expect(contents((await read()).drafts).sort()).toEqual(taken);
  });

  it('keep the latest ten copies, each once, until one becomes the draft', async () => {
    const { save, read } = await open();
    await save(RIGHT);
    for (const content of 'abcdefghijkk') await save({ ...code(content), asCopy: true });
    expect(contents((await read()).drafts)).toEqual(['right']);
    await save(code('e'));
    expect(contents((await read()).copies).join('')).toBe('kjihgfdcb');
  });
});
