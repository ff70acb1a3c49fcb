import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join, relative } from 'node:path';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { changedSince } from '../../src/cli/ci/changed.js';
import { findSolutions } from '../../src/cli/ci/find-solutions.js';
import { annotations, stepSummary } from '../../src/cli/ci/github.js';
import { junitXml } from '../../src/cli/ci/junit.js';
import { tableRow } from '../../src/cli/ci/terminal.js';
import type { Result } from '../../src/cli/ci/types.js';
import { scratchFolder, sparring } from '../support/cli.js';

const SLUG = 'daily-revenue-per-product';

function folderWith(files: Record<string, string>, folder = scratchFolder()) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

describe('finding solutions', () => {
  it('takes files and folders in any letter case, and passes over what cannot be a solution', () => {
    const names = [
      'A_b.PY',
      'a-b.md',
      'c/10.sql',
      'c/2.sh',
      'c/_util.py',
      'c/data.csv',
      'docs/x.md',
      '.git/x.sh',
      '_x.py',
    ];
    const folder = folderWith(Object.fromEntries(names.map((name) => [name, 'x'])));
    const short = (paths: string[]) => paths.map((path) => relative(folder, path));
    expect(
      findSolutions(folder, ['a-b', 'c']).map((each) => [each.problem, short(each.toRun), short(each.toAttach)]),
    ).toEqual([
      ['a-b', ['A_b.PY'], []],
      ['c', ['c/2.sh', 'c/10.sql'], ['c/_util.py', 'c/data.csv']],
    ]);
  });

  it('keeps to what changed since a ref, committed or not', () => {
    const root = folderWith({ 's/same.py': '1', 's/edited.py': '1', 's/folder/a.py': '1', 's/folder/b.csv': '1' });
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], { cwd: root });
    git('init', '-q');
    git('add', '.');
    git('commit', '-qm', 'first');
    git('tag', 'first');
    git('rm', '-q', 's/folder/b.csv');
    git('commit', '-qm', 'second');
    folderWith({ 's/edited.py': '2', 's/né.py': '1' }, root);

    const folder = join(root, 's');
    const since = (ref: string) => changedSince(ref, folder, findSolutions(folder, [])).map(({ problem }) => problem);
    expect(since('first')).toEqual(['edited', 'folder', 'né']);
    expect(since('0'.repeat(40))).toHaveLength(4);
    expect(() => since('--output=x')).toThrow(/git cannot compare/);
  });
});

describe('a ref that the history does not reach', () => {
  const git = (cwd: string, ...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], { cwd, encoding: 'utf8' });

  function since(ref: string, folder: string) {
    const notes: string[] = [];
    return [changedSince(ref, folder, findSolutions(folder, []), (note) => notes.push(note)).length, ...notes];
  }

  it('means every solution, and only a shallow clone is called one', () => {
    const origin = folderWith({ 'a.py': '1', 'b.py': '1' });
    git(origin, 'init', '-q');
    git(origin, 'add', '.');
    git(origin, 'commit', '-qm', 'first');
    const replaced = git(origin, 'rev-parse', 'HEAD').trim();
    git(origin, 'commit', '--amend', '-qm', 'first again');
    git(origin, 'commit', '--allow-empty', '-qm', 'second');
    const [whole, shallow] = [scratchFolder(), scratchFolder()];
    git(whole, 'clone', '-q', `file://${origin}`, '.');
    git(shallow, 'clone', '-q', '--depth=1', `file://${origin}`, '.');

    expect(since(replaced, origin)).toEqual([2, expect.stringContaining('force-push')]);
    expect(since(replaced, whole)).toEqual([2, expect.stringContaining('force-push')]);
    expect(since('HEAD~1', shallow)).toEqual([2, expect.stringContaining('shallow')]);
    expect(since('HEAD~1', whole)).toEqual([0]);
    expect(() => since('mian', whole)).toThrow(/git cannot compare .* with mian/);
    expect(() => since(replaced, folderWith({ 'a.py': '1' }))).toThrow(/not a git repository/);
  });
});

describe('the GitHub Action', () => {
  it('has saved what it set up before a solution can fail the job', () => {
    const { steps } = parse(readFileSync(join(import.meta.dirname, '../../action.yml'), 'utf8')).runs;
    const inOrder = [/cache\/restore@/, /sparring.js setup/, /cache\/save@/, /" ci /];
    const [restore, , save] = steps.slice(-inOrder.length);
    expect(steps.slice(-inOrder.length).map(({ uses, run }) => uses ?? run)).toEqual(
      inOrder.map((step) => expect.stringMatching(step)),
    );
    expect(save.with).toEqual({
      path: restore.with.path,
      key: `\${{ steps.${restore.id}.outputs.cache-primary-key }}`,
    });
  });
});

describe('reports', () => {
  const nasty = '<b>&"|%\n::error::x ##[error]y\0\x1b\ud800';
  const failed: Result = {
    path: '/repo/solutions/a',
    problem: 'a',
    outcome: 'failed',
    report: {
      verdict: 'failed',
      run: {
        status: 'error',
        stdout: nasty,
        stderr: '',
        notices: [],
        error: { file: 'b,c.py', line: 3, message: nasty },
      },
      checks: [
        { output: '/out', check: 'location', status: 'passed' },
        { output: '/out', check: 'records', status: 'failed', message: nasty, hint: 'Try again.' },
        { output: '/out', check: 'order', status: 'skipped' },
      ],
      timings: { lab: 0, reset: 0, run: 1500, copyOut: 0, grading: 0 },
    },
  };
  const invalid: Result = { path: '/repo/solutions/b.py', problem: 'b', outcome: 'invalid', error: 'b.py is empty.' };

  it('writes well-formed JUnit XML with one case a check', () => {
    const xml = junitXml([failed, invalid]);
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(xml).not.toMatch(/(?!\n)[\p{Cc}\p{Cs}]/u);
    const { testsuites } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml);
    expect(testsuites).toMatchObject({ tests: '4', failures: '1', errors: '1', skipped: '1' });
    expect(testsuites.testsuite[0].testcase[1].name).toBe('records of /out');
    expect(testsuites.testsuite[0].testcase[1].failure.message).toContain('<b>&"|%');
  });

  it('annotates the line of an error, on one line', () => {
    const [error, check] = annotations([failed], '/repo');
    expect(error).toMatch(/^::error file=solutions\/a\/b%2Cc.py,line=3,title=error::<b>&"\|%25%0A::error[^\n]*$/);
    expect(check).toMatch(/^::error file=solutions\/a,line=1,title=records of \/out::.*%0ATry again.$/);
  });

  it("keeps a learner's text from becoming markup or a workflow command", () => {
    const row = stepSummary([failed]).trim().split('\n').at(-1)!;
    expect(row.split('|')).toHaveLength(5);
    expect(row).not.toContain('<b>');
    expect(tableRow(failed, 0)).not.toMatch(/^\s*::|##\[/m);
  });
});

describe('sparring ci', () => {
  it('takes an empty folder for an error, not a pass', async () => {
    const { code, stderr } = await sparring(['ci', folderWith({ 'README.md': 'x' })]);
    expect(stderr).toContain('holds nothing to grade');
    expect(code).toBe(2);
  });

  it('suggests the slug that was meant', async () => {
    const { code, stdout } = await sparring(['ci', folderWith({ 'daily-revenu-per-prodcut.py': 'pass' })]);
    expect(stdout).toContain(`Did you mean ${SLUG}?`);
    expect(code).toBe(2);
  });

  it('sends a submission again under the same key when the answer is lost, and needs no Java', async () => {
    const keys: unknown[] = [];
    const run = { status: 'ok', stdout: '', stderr: '', error: null, notices: [] };
    const flaky = createServer((request, response) => {
      if (request.url!.includes('/problems')) return response.end(JSON.stringify({ items: [{ slug: 'a' }], total: 1 }));
      if (request.method === 'POST' && keys.push(request.headers['idempotency-key']) === 1)
        return request.socket.destroy();
      response.end(JSON.stringify({ id: '1', state: 'done', report: { verdict: 'passed', run, checks: [] } }));
    }).listen(0, '127.0.0.1');
    await once(flaky, 'listening');
    onTestFinished(() => void flaky.close());

    const server = `http://127.0.0.1:${(flaky.address() as AddressInfo).port}`;
    const env = { SPARRING_TOKEN: 't', PATH: scratchFolder(), JAVA_HOME: '' };
    const { code } = await sparring(['ci', folderWith({ 'a.py': 'pass' }), '--server', server], { env });
    expect(keys).toEqual([expect.any(String), keys[0]]);
    expect(code).toBe(0);
  });
});

describe('sparring init', () => {
  it('lays out a repository, and never overwrites a solution', async () => {
    const folder = scratchFolder();
    const solution = join(folder, `solutions/${SLUG}.scala`);
    expect((await sparring(['init', folder, '--language', 'scala'])).code).toBe(0);
    expect(readFileSync(solution, 'utf8')).toContain('/public/retail_db/orders');

    const action = parse(readFileSync(join(import.meta.dirname, '../../action.yml'), 'utf8'));
    const workflow = parse(readFileSync(join(folder, '.github/workflows/sparring.yml'), 'utf8'));
    expect(Object.keys(action.inputs)).toEqual(
      expect.arrayContaining(Object.keys(workflow.jobs.grade.steps.at(-1).with)),
    );

    writeFileSync(solution, 'mine');
    await sparring(['init', folder, '--language', 'scala']);
    expect(readFileSync(solution, 'utf8')).toBe('mine');
  });
});
