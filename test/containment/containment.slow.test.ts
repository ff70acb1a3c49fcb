// Each file in cases/ misbehaves in one way, and its opening comments give the outcome it must get.
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { DataSets, readProblemFolder } from '../../src/bank/index.js';
import { limitsFromSettings, MEGABYTE } from '../../src/engine/sandbox/limits.js';
import { Judge, startLabs } from '../../src/judge/index.js';
import { scratchFolder } from '../support/cli.js';

const SECRET = 'the-canary-sings';
const here = (...parts: string[]) => join(import.meta.dirname, ...parts);

const LOOK_FOR_LEFTOVERS = `
import os, time
time.sleep(0.3)
folders = ["/home", "/home/learner", "/tmp", "/data", "/dev/shm"]
found = [folder for folder in folders if os.path.exists(folder + "/leftover")]
print(found, os.system("hdfs dfs -test -e /leftover") != 0)
`;

const connected = vi.fn();
const listener = createServer(connected);
const home = scratchFolder();
let labs, judge, problem, placeholders;

beforeAll(async () => {
  const canary = join(scratchFolder(), 'canary');
  writeFileSync(canary, SECRET);
  process.env.CANARY = SECRET;
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  placeholders = {
    CANARY_FILE: canary,
    PROBLEM_FOLDER: here('problem'),
    DATA_FOLDER: home,
    LISTENER_PORT: (listener.address() as AddressInfo).port,
  };
  const limits = { ...limitsFromSettings(), runSeconds: 20, diskBytes: 200 * MEGABYTE };
  labs = await startLabs({ maxLabs: 2, spares: 0, limits });
  judge = new Judge(labs, new DataSets(home));
  problem = await readProblemFolder(here('problem'));
});

afterAll(async () => {
  listener.close();
  await labs?.close();
});

const submit = (owner: string, name: string, content: string) =>
  judge.grade({ problem, owner, files: [{ name, content }] });

async function expectCleanPass(owner: string) {
  const report = await submit(owner, 'right.py', readFileSync(here('right.py'), 'utf8') + LOOK_FOR_LEFTOVERS);
  expect(report).toMatchObject({ verdict: 'passed', run: { status: 'ok', stdout: '[] True\n' } });
}

describe('a misbehaving submission gets its outcome, and the next one runs clean', () => {
  it.each(readdirSync(here('cases')))('%s', async (name) => {
    const source = readFileSync(here('cases', name), 'utf8');
    const wanted = (key: string) => new RegExp(`^(?:#|//) ${key}: (.*)$`, 'm').exec(source)?.[1];

    const report = await submit(
      'first',
      name,
      source.replace(/@([A-Z_]+)@/g, (_, key) => placeholders[key]),
    );

    expect(report.run.status, report.run.error?.message).toMatch(new RegExp(`^(${wanted('status')})$`));
    if (wanted('says')) expect(report.run.error?.message).toMatch(new RegExp(wanted('says')!));
    if (wanted('prints')) expect(report.run.stdout.trim()).toMatch(new RegExp(wanted('prints')!));
    if (report.run.status !== 'ok') expect(report.run.error?.message).toBeTruthy();
    expect(report.verdict).toBe('failed');
    expect(JSON.stringify(report).length).toBeLessThan(MEGABYTE);
    expect(JSON.stringify(report)).not.toContain(SECRET);
    expect(connected).not.toHaveBeenCalled();
    await expectCleanPass('first');
  });
});

it('never gives one learner the JVM of another', async () => {
  const identity = 'println(java.lang.management.ManagementFactory.getRuntimeMXBean.getStartTime)';
  const started = async (owner: string) => (await submit(owner, 'identity.scala', identity)).run.stdout;
  const [first, other, again] = [await started('first'), await started('second'), await started('first')];
  expect(first).toMatch(/^\d+\n$/);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});
