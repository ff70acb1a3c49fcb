import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../bank/types.js';
import { cacheFolder, packageRoot } from '../settings.js';

const DECIDING_CODE = ['dist/src/bank', 'dist/src/engine', 'dist/src/grader', 'dist/src/judge', 'src/engine/guest'];

function codeDigest(): string {
  const hash = createHash('sha256').update(readFileSync(join(packageRoot, 'package.json')));
  for (const folder of DECIDING_CODE) {
    for (const name of readdirSync(join(packageRoot, folder), { recursive: true, encoding: 'utf8' }).sort()) {
      const path = join(packageRoot, folder, name);
      if (statSync(path).isFile()) hash.update(name).update(readFileSync(path));
    }
  }
  return hash.digest('hex');
}

/** Remembers which problems were proven. A proof holds until the problem, its editions or Sparring's own code changes. */
export class Proofs {
  private readonly folder = join(cacheFolder(), 'proofs');
  private readonly code = codeDigest();

  constructor(private readonly editionsKey: string) {}

  has(problem: Problem): boolean {
    return existsSync(this.fileOf(problem));
  }

  /** The warnings of the proof, which hold for as long as it does. */
  warningsOf(problem: Problem): string[] {
    return readFileSync(this.fileOf(problem), 'utf8').split('\0').filter(Boolean);
  }

  add(problem: Problem, warnings: string[] = []): void {
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(this.fileOf(problem), warnings.join('\0'));
  }

  private fileOf(problem: Problem): string {
    const key = [this.code, this.editionsKey, problem.digest].join(' ');
    return join(this.folder, createHash('sha256').update(key).digest('hex'));
  }
}
