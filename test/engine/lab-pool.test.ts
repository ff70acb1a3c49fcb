// Who gets which lab, and when. The labs here are stand-ins: lab.spark.test.ts runs the real ones.
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { type Image, Lab } from '../../src/engine/lab/lab.js';
import { Pool } from '../../src/engine/lab/pool.js';
import type { PreparedSources } from '../../src/engine/sources/index.js';

vi.mock('../../src/engine/lab/warm-up.js', () => ({
  warmUpInputs: () => [],
  warmUpPrograms: () => [{ name: 'warm.py', content: '' }],
  rehearse: (lab: StandIn) => lab.work('warm-up'),
  selfTest: (lab: StandIn) => lab.prepare(),
}));

let labs: StandIn[];
let pool: Pool;
let startsFail: boolean;
/** Work of these names does not end until it is let go. */
let held: Map<string, () => void>;

class StandIn {
  ran: string[] = [];
  isAlive = true;
  paused = false;
  cleanable = !startsFail;

  get isNew() {
    return this.ran.length === 0;
  }
  async work(name: string) {
    this.ran.push(name);
    if (held.has(name)) await new Promise<void>((resolve) => held.set(name, resolve));
  }
  async prepare() {
    if (!this.cleanable || !this.isAlive) throw new Error('It would not start.');
  }
  async run({ steps }: PreparedSources) {
    await this.work(steps[0]!.code.trim());
    return { run: { stdout: String(labs.indexOf(this)) }, timings: {} };
  }
  isWornOut = async () => this.ran.includes('wear');
  setPaused = (paused: boolean) => (this.paused = paused);
  destroy = async () => (this.isAlive = false);
}

function open(maxLabs: number, spares = 0) {
  const limits = { runSeconds: 1, memoryBytes: 1, diskBytes: 1, processes: 1 };
  pool = new Pool({ image: {} as Image, limits, maxLabs, spares });
}

/** Resolves with the number of the lab that ran it. */
async function run(owner: string, name = 'work', signal?: AbortSignal) {
  const result = await pool.run({ owner, inputs: [], collect: [], files: [{ name: 'a.py', content: name }], signal });
  await settle();
  return Number(result.run.stdout);
}

const settle = () => vi.advanceTimersByTimeAsync(1000);
const hold = (name: string) => held.set(name, () => undefined);
function letGo(name: string) {
  held.get(name)?.();
  held.delete(name);
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'Date'] });
  [labs, held, startsFail] = [[], new Map(), false];
  vi.spyOn(Lab, 'start').mockImplementation(async () => labs[labs.push(new StandIn()) - 1] as unknown as Lab);
});
afterEach(() => pool.close());

it('gives each owner their own lab, and evicts the one used longest ago', async () => {
  open(2);
  expect([await run('ann'), await run('bo'), await run('ann'), await run('cy'), await run('ann')]).toEqual([
    0, 1, 0, 2, 0,
  ]);
  expect(labs.map((lab) => lab.isAlive)).toEqual([true, false, true]);
  expect(pool.owners()).toEqual(['ann', 'cy']);
});

it('runs one thing at a time in a lab, and never evicts a busy one', async () => {
  open(1);
  hold('slow');
  const runs = [run('ann', 'slow'), run('ann', 'next'), run('bo')];
  await settle();
  expect(labs.map((lab) => lab.ran)).toEqual([['slow']]);
  expect(pool.status()).toEqual({ starting: 0, spare: 0, idle: 0, busy: 1 });
  letGo('slow');
  expect(await Promise.all(runs)).toEqual([0, 0, 1]);
});

it('replaces a lab that is worn out or cannot be cleaned, and the learner does not notice', async () => {
  open(1);
  await run('ann', 'wear');
  expect(await run('ann')).toBe(1);
  labs[1]!.cleanable = false;
  expect(await run('ann')).toBe(2);
  expect(labs.map((lab) => lab.isAlive)).toEqual([false, false, true]);
});

it('says why when a new lab does not start, and recovers when one does', async () => {
  open(1);
  startsFail = true;
  await expect(pool.ready()).rejects.toThrow('It would not start.');
  await expect(run('ann')).rejects.toThrow('It would not start.');
  startsFail = false;
  await pool.ready();
  expect(await run('ann')).toBe(2);
});

it('hands a warm spare to a new owner, and warms another', async () => {
  open(3, 1);
  await pool.ready();
  await settle();
  expect(await run('ann')).toBe(0);
  expect(labs[0]!.ran.at(0)).toBe('warm-up');
  expect(pool.status()).toEqual({ starting: 0, spare: 1, idle: 1, busy: 0 });
});

it('pauses a warming spare while a real run needs the CPU', async () => {
  open(2, 1);
  await settle();
  hold('warm-up');
  await run('ann');
  hold('slow');
  const running = run('ann', 'slow');
  await settle();
  expect(labs.map((lab) => lab.paused)).toEqual([false, true]);
  letGo('slow');
  await running;
  expect(labs.map((lab) => lab.paused)).toEqual([false, false]);
});

it('cleans a lab once its run has had time to be graded, or at once for the next run', async () => {
  open(1);
  await run('ann');
  const prepare = vi.spyOn(labs[0]!, 'prepare');
  const request = { owner: 'ann', inputs: [], collect: [], files: [{ name: 'a.py', content: 'work' }] };
  await pool.run(request);
  await pool.run(request);
  await vi.advanceTimersByTimeAsync(100);
  expect(prepare).toHaveBeenCalledTimes(2);
  await settle();
  expect(prepare).toHaveBeenCalledTimes(3);
});

it("does not take a learner's hot lab for one who has only opened a problem", async () => {
  open(1);
  await run('ann');
  pool.warm('bo');
  expect(pool.owners()).toEqual(['ann']);
});

it('rejects a waiting run when it is cancelled, or when the pool closes', async () => {
  open(1);
  hold('slow');
  const cancel = new AbortController();
  const [first, cancelled, waiting] = [run('ann', 'slow'), run('bo', 'work', cancel.signal), run('cy')];
  cancel.abort(new Error('Changed my mind.'));
  await expect(cancelled).rejects.toThrow('Changed my mind.');
  await settle();
  await Promise.all([expect(waiting).rejects.toThrow('closed'), pool.close()]);
  letGo('slow');
  await expect(first).rejects.toThrow('closed');
  expect(labs.map((lab) => lab.isAlive)).toEqual([false]);
});
