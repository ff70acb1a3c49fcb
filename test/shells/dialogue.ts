import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { noFacts } from '../../src/engine/cluster/facts.js';
import type { ClusterLabs, InputPlace, LiveCluster, Viewing } from '../../src/engine/cluster/types.js';
import { startLabs } from '../../src/engine/index.js';

export const [CTRL_C, CTRL_D, CTRL_Z, UP] = ['\x03', '\x04', '\x1a', '\x1b[A'];
export const bracketed = (text: string) => `\x1b[200~${text}\x1b[201~\n`;

/** Keys, with Enter as `\n`, and what must then be shown before a prompt waits. */
export type Step = [keys: string, shown?: string | RegExp];

const PROMPT = /(\$|>|\.\.\.|\||password:) $/;
const PATIENCE_MILLISECONDS = { atWork: 200_000, atPrompt: 5000 };

/** Types at a terminal as a program would: it knows the prompts' plain text, and answers no query. */
class Typist {
  raw = '';
  private changed = Date.now();
  private readonly viewing: Viewing;

  constructor(cluster: LiveCluster) {
    this.viewing = cluster.view({ cols: 250, rows: 50 }, (event) => {
      if (event.type !== 'output') return;
      this.raw += event.data;
      this.changed = Date.now();
      this.viewing.ack(event.position);
    });
  }

  /** Gives what was shown, without colours. Unless `isBusy`, that ends in a prompt. */
  async type(keys: string, shown: string | RegExp = '', { isBusy = false } = {}) {
    const start = this.raw.length;
    // eslint-disable-next-line no-control-regex
    const text = () => this.raw.slice(start).replace(/\x1b\[[0-?]*[@-~]|\r/g, '');
    const isShown = () => (typeof shown === 'string' ? text().includes(shown) : shown.test(text()));
    const patience = () => PATIENCE_MILLISECONDS[PROMPT.test(text()) ? 'atPrompt' : 'atWork'];
    this.changed = Date.now();
    this.viewing.input(keys.replaceAll('\n', '\r'));
    while (!(isShown() && (isBusy || PROMPT.test(text()))) && Date.now() - this.changed < patience()) await sleep(10);
    expect.soft(text()).toMatch(shown);
    if (!isBusy) expect(text()).toMatch(PROMPT);
    return text();
  }

  async play(steps: Step[]) {
    for (const [keys, shown] of steps) await this.type(keys, shown);
  }
}

/** One live cluster for the file, with its store in memory. Each test's terminals are closed after it. */
export function useCluster(places: InputPlace[] = []) {
  const facts = noFacts();
  const blobs = new Map<string, Uint8Array>();
  let labs: ClusterLabs;
  let cluster: LiveCluster;

  beforeAll(async () => {
    labs = await startLabs({ maxLabs: 1, spares: 0, limits: { runSeconds: 3000 } });
    cluster = await labs.openCluster({
      owner: 'tester',
      saved: { items: [], facts: noFacts() },
      store: {
        read: async (digest) => blobs.get(digest)!,
        keep: async (contents) => contents.forEach((bytes, digest) => blobs.set(digest, bytes)),
        commit: async (changes) => void Object.assign(facts, changes.facts),
      },
    });
    await cluster.add(places, 'replace');
  });
  afterEach(() => cluster.terminals.forEach((number) => cluster.closeTerminal(number)));
  afterAll(() => labs?.close());

  return {
    cluster: () => cluster,
    async savedFacts() {
      await cluster.save();
      return facts;
    },
    async terminal(...steps: Step[]) {
      const typist = new Typist(cluster);
      await typist.play([['', '$ '], ...steps]);
      return typist;
    },
  };
}
