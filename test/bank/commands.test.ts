import { describe, expect, it } from 'vitest';
import { scratchFolder, sparring } from '../support/cli.js';
import { retailFolder } from './support.js';

function newHome() {
  const options = { cwd: scratchFolder(), env: { SPARRING_HOME: `${scratchFolder()}/home` } };
  return (...args: string[]) => sparring(args, options);
}

describe('sparring data', () => {
  it('imports, keeps the import when another fails, and goes back', async () => {
    const run = newHome();
    const imported = JSON.parse((await run('data', 'import', 'retail_db', retailFolder(), '--json')).stdout);
    expect(imported.source).toBe('imported');
    expect(imported.tables).toContainEqual({ name: 'retail_db.orders', rows: 2, usualRows: 68_883 });

    const broken = retailFolder({ 'departments.csv': '9,New\n', 'order_items.csv': '1,1,3\n' });
    expect(await run('data', 'import', 'retail_db', broken)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Line 1 of .*order_items.csv has 3 fields/),
    });
    expect(JSON.parse((await run('data', 'status', '--json')).stdout)).toEqual(imported);
    expect((await run('data', 'reset')).stdout).toContain('uses the generated retail_db');
  });

  it('knows one data set', async () => {
    expect(await newHome()('data', 'import', 'hr_db', '.')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('retail_db'),
    });
  });
});

describe('sparring problem', () => {
  it('makes a problem that has a statement and an answer, and never overwrites one', async () => {
    const run = newHome();
    expect((await run('problem', 'new', 'order-counts')).code).toBe(0);
    expect((await run('problem', 'show', 'order-counts')).stdout).toMatch(
      /^# Order counts\n.*`\/user\/learner\/order_counts`/s,
    );
    const { outputs } = JSON.parse(
      (await run('problem', 'show', 'order-counts', '--expected', '--rows', '1', '--json')).stdout,
    );
    expect(outputs).toMatchObject([{ rowCount: 9, rows: [['COMPLETE', 22_899]] }]);
    expect(await run('problem', 'new', 'order-counts')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('already exists'),
    });
    expect(await run('problem', 'new', '../Up')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('cannot be a slug'),
    });
  });

  it('lists the bundled problems', async () => {
    expect((await newHome()('problem', 'list')).stdout).toMatch(
      /^daily-revenue-per-product +medium +Daily revenue per product$/m,
    );
  });
});
