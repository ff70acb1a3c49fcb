import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, open, readdir, readFile, rename, rm, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { packageRoot } from '../settings.js';
import { digestOf } from './digest.js';

const MEMORY_BYTES = 96 * 2 ** 20;
const DISK_BYTES = 512 * 2 ** 20;
/** Another process may be about to open a file that it has just asked for. */
const IN_USE_MS = 5 * 60_000;

/** Readers see the old file or the new one, never a part, even after a power cut. */
export async function writeAtomically(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    const file = await open(draft, 'wx', mode);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

let knownVersion: string | undefined;

/** A digest of the code that builds what is cached, so that an upgrade never meets the old code's results. */
export function bankVersion(): string {
  if (knownVersion) return knownVersion;
  const folder = join(packageRoot, 'dist/src/bank');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'));
  knownVersion = digestOf(...files.sort().map((name) => readFileSync(join(folder, name))));
  return knownVersion;
}

async function use(path: string): Promise<Buffer> {
  await utimes(path, new Date(), new Date());
  return readFile(path);
}

type Build = () => Promise<unknown>;

interface Loaded {
  value: unknown;
  /** Its size when serialised. */
  bytes: number;
}

/** Whatever can be built again, kept in memory and in a folder that processes share. The least recently used goes. */
export class Cache {
  private readonly remembered = new LRUCache<string, Loaded, Build>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
    // Whoever waits for a value gets it, even if it is dropped while it is being built.
    ignoreFetchAbort: true,
    fetchMethod: (path, _stale, { context: build }) => this.load(path, build),
  });

  constructor(readonly folder: string) {}

  /** Callers share the value, and must not change it. */
  async value<T>(key: string[], build: () => Promise<T>): Promise<T> {
    const { value } = await this.remembered.forceFetch(this.pathOf(key), { context: build });
    return value as T;
  }

  /** The path of a file with this content. It is named by its digest, so damage shows and is repaired. */
  async file(key: string[], content: () => string | Promise<string>): Promise<string> {
    const write = async (): Promise<string> => {
      const text = await content();
      const digest = digestOf(text);
      await this.store(join(this.folder, digest), text).catch((cause: NodeJS.ErrnoException) => {
        const message = `Cannot write to ${this.folder} (${cause.code}). Check SPARRING_HOME and the free space.`;
        throw new Error(message, { cause });
      });
      return digest;
    };
    const digest = await this.value(key, write);
    const stored = await use(join(this.folder, digest)).catch(() => '');
    return join(this.folder, digestOf(stored) === digest ? digest : await write());
  }

  private pathOf(key: string[]): string {
    return join(this.folder, digestOf(bankVersion(), ...key));
  }

  private async load(path: string, build: Build): Promise<Loaded> {
    try {
      const stored = await use(path);
      return { value: deserialize(stored), bytes: stored.length };
    } catch {
      const value = await build();
      const stored = serialize(value);
      // A full disk costs the next process some time, and nobody their verdict.
      await this.store(path, stored).catch(() => undefined);
      return { value, bytes: stored.length };
    }
  }

  private async store(path: string, content: string | Uint8Array): Promise<void> {
    await writeAtomically(path, content);
    const listed = await Promise.allSettled(
      (await readdir(this.folder)).map(async (name) => {
        const { size, mtimeMs } = await stat(join(this.folder, name));
        return { name, size, mtimeMs };
      }),
    );
    const files = listed.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    let total = 0;
    for (const { name, size, mtimeMs } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      total += size;
      if (total > DISK_BYTES && Date.now() - mtimeMs > IN_USE_MS) await rm(join(this.folder, name), { force: true });
    }
  }
}
