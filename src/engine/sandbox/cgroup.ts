import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { textSetting, UsageError } from '../../settings.js';

function controlsMemoryAndPids(folder: string): boolean {
  const file = join(folder, 'cgroup.subtree_control');
  const controllers = existsSync(file) ? readFileSync(file, 'utf8').split(/\s+/) : [];
  return controllers.includes('memory') && controllers.includes('pids');
}

/**
 * A version 2 cgroup under which labs may get their own: the one named in SPARRING_CGROUP, or the one above this
 * process when systemd has handed it to our user. Root may write to any, which says nothing about delegation.
 */
export function delegatedCgroup(): string | undefined {
  const chosen = textSetting('SPARRING_CGROUP');
  if (chosen && controlsMemoryAndPids(chosen)) return chosen;
  if (chosen) throw new UsageError(`SPARRING_CGROUP is ${chosen}, whose cgroup.subtree_control lacks memory or pids.`);

  const own = /^0::(\/.+)$/m.exec(
    existsSync('/proc/self/cgroup') ? readFileSync('/proc/self/cgroup', 'utf8') : '',
  )?.[1];
  const parent = own && dirname(join('/sys/fs/cgroup', own));
  const uid = process.getuid?.();
  return parent && uid && controlsMemoryAndPids(parent) && statSync(parent).uid === uid ? parent : undefined;
}

/** A ceiling that the kernel holds between two looks of the watchdog. */
export class Cgroup {
  private readonly folder: string;

  constructor(parent: string, pids: number[], ceiling: { bytes: number; tasks: number }) {
    this.folder = join(parent, `sparring-lab-${randomUUID()}`);
    mkdirSync(this.folder);
    writeFileSync(join(this.folder, 'memory.max'), String(ceiling.bytes));
    writeFileSync(join(this.folder, 'pids.max'), String(ceiling.tasks));
    for (const pid of pids) writeFileSync(join(this.folder, 'cgroup.procs'), String(pid));
  }

  ranOutOfMemory(): boolean {
    const events = join(this.folder, 'memory.events');
    return existsSync(events) && /^oom_kill [1-9]/m.test(readFileSync(events, 'utf8'));
  }

  /** An empty cgroup that cannot be removed yet costs nothing, and goes with its parent. */
  async remove(): Promise<void> {
    await rmdir(this.folder).catch(() => undefined);
  }
}
