import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder, sparring } from '../support/cli.js';
import { until } from '../support/server.js';
import { classroom, SECRET } from './classroom.js';

const room = classroom();

async function terminal() {
  const [user, cwd] = [await room.server.user(), scratchFolder()];
  for (const word of ['right', 'wrong']) writeFileSync(join(cwd, `${word}.py`), word);
  const env = { SPARRING_TOKEN: user.token, SPARRING_SERVER: room.server.url };
  /** Runs `sparring exam`, with a worker at hand for as long as it takes. */
  return async (line: string) => {
    let result;
    void sparring(['exam', ...line.split(' ')], { cwd, env }).then((ended) => (result = ended));
    return until(line, () => room.worker.grade(user).then(() => result));
  };
}

it('sits an exam from start to review', async () => {
  await room.publish('loud', '"Loud \\u202e"', 'other');
  const exam = await terminal();
  expect((await exam('start --problem one two loud --minutes 90')).stdout).toMatch(/Drill: 1:(30:00|29:\d\d) left/);
  expect((await exam('show 2')).stdout).toMatch(/2\. Problem two\nnot answered; 1:.*left\n\nWrite the number one\./);
  expect(await exam('run 1 right.py')).toMatchObject({ code: 0, stdout: expect.stringContaining('printed') });

  const submitted = await exam('submit 2 wrong.py');
  expect(submitted).toMatchObject({ code: 0, stdout: expect.stringContaining('printed') });
  expect(submitted.stdout).not.toMatch(/fail|records/i);
  expect(JSON.parse((await exam('submit 1 right.py --no-wait --json')).stdout)).toEqual({ id: expect.any(String) });
  await exam('flag 3');
  const { stdout: status } = await exam('status');
  expect(status).toMatch(/Problem one +submitted\n.*Problem two +submitted\n.*not answered, flagged/);
  expect(status).toContain(String.raw`Loud \u202e`);

  const finished = await exam('finish');
  expect(finished.code).toBe(1);
  expect(finished.stdout).toMatch(
    /passed\n.*failed: records\n.*not answered\n\nFailed with 33.3%; the pass mark is 70%/,
  );
  const { stdout: review } = await exam('review 2');
  expect(review).toMatch(/Your answer: wrong.py\nwrong\n\nA reference solution: solution.py/);
  expect(review).toContain(`A message ${SECRET}`);
  expect(await exam('submit 1 right.py')).toMatchObject({ code: 2, stderr: expect.stringContaining('has ended') });
});

it('draws a drill by topic and length, and exits 0 on a pass', async () => {
  const exam = await terminal();
  const { tasks } = JSON.parse((await exam('start --topic warm-up --minutes 15 --json')).stdout);
  expect(tasks).toHaveLength(1);
  await exam('submit 1 right.py --no-wait');
  const { code, stdout } = await exam('finish --json');
  expect([code, JSON.parse(stdout).result.score]).toEqual([0, 100]);
});

it.each([
  ['status', 'You have no exam'],
  ['show first', 'must be a whole number'],
  ['start --code ABC --minutes 999', 'must come alone'],
])('refuses "%s"', async (line, message) => {
  expect(await (await terminal())(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
