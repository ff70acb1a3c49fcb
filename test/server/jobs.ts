import { expect } from 'vitest';
import { type TestServer, type TestUser, until } from '../support/server.js';
import { submit } from './stand-in.js';

/** Resolves once a submission's code is running, with a few seconds still to go. */
export async function startSlowJob(user: TestUser, then = 'echo done') {
  const id = await submit(user, [{ name: 'a.sh', content: `echo started; sleep 4; ${then}` }]);
  for await (const { event } of user.events(`/submissions/${id}/events`)) if (event === 'output') return id;
  throw new Error('The job printed nothing.');
}

/** Each ends in a report, and the transaction that stores a report has committed once for it. */
export async function expectOneReportEach(server: TestServer, user: TestUser, ids: string[]) {
  for (const id of ids) {
    const ended = async () => {
      const { body } = await user.get(`/submissions/${id}?wait=10`);
      return body.finishedAt && body;
    };
    expect(await until(`the end of ${id}`, ended, 280)).toMatchObject({
      state: 'done',
      report: { run: { status: 'ok' } },
    });
    expect(await server.sql('SELECT FROM stored_reports WHERE id = $1', [id])).toHaveLength(1);
  }
}

/** Has the database itself note every time that a report is written. */
export const countStoredReports = (server: TestServer) =>
  server.sql(`
    CREATE TABLE stored_reports (id uuid);
    CREATE FUNCTION note_report() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN INSERT INTO stored_reports VALUES (NEW.id); RETURN NULL; END';
    CREATE TRIGGER note_report AFTER UPDATE OF report ON submissions FOR EACH ROW EXECUTE FUNCTION note_report()`);
