import { randomBytes, randomUUID } from 'node:crypto';
import { link, readFile, rm } from 'node:fs/promises';
import { textSetting } from '../../settings.js';
import { writeAtomically } from '../cache.js';

/** What unseen editions are drawn from. It is made on first use, and any process may replace it at any time. */
export class SecretFile {
  constructor(private readonly path: string) {}

  async read(): Promise<string> {
    return textSetting('SPARRING_UNSEEN_SECRET') ?? readFile(this.path, 'utf8').catch(() => this.create());
  }

  write(secret: string): Promise<void> {
    return writeAtomically(this.path, secret, 0o600);
  }

  /** Of two processes that start together, the first to link its file wins. */
  private async create(): Promise<string> {
    const draft = `${this.path}.${randomUUID()}`;
    await writeAtomically(draft, randomBytes(32).toString('hex'), 0o600);
    await link(draft, this.path).catch(() => undefined);
    await rm(draft);
    return readFile(this.path, 'utf8');
  }
}
