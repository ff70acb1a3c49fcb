import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startSandbox } from '../../src/engine/sandbox/index.js';
import { limitsFromSettings } from '../../src/engine/sandbox/limits.js';
import { explainRefusal } from '../../src/engine/sandbox/refusal.js';
import { placeRuntimes } from '../../src/engine/sandbox/runtimes.js';
import { ensureToolchain } from '../../src/engine/toolchain/index.js';

describe('Java and Python', () => {
  it.each([
    ['/usr/lib/jvm/java-17', '/usr/lib/jvm/java-17'],
    ['/home/ada/.sdkman/java', '/home/ada/.sdkman/java'],
    ['/opt/java-21', '/opt/java-21'],
    ['/opt/java/openjdk', '/opt/host/opt/java/openjdk'],
    ['/opt/java', '/opt/host/opt/java'],
    ['/opt/spark/jdk', '/opt/host/opt/spark/jdk'],
    ['/data/jdk', '/opt/host/data/jdk'],
    ['/home/learner/.sdkman/java', '/opt/host/home/learner/.sdkman/java'],
  ])('in %s appear at %s', async (home, inside) => {
    const { java, python } = await ensureToolchain();
    const { folders, links } = placeRuntimes({ java: { ...java, home }, python });
    expect([folders[inside], links['/opt/java']]).toEqual([home, inside]);
  });

  it("run from a place that is the lab's own, which stays empty, and bring no answers along", async () => {
    const toolchain = await ensureToolchain();
    const { java, python } = toolchain;
    const prefix = mkdtempSync('/tmp/sparring-runtimes-');
    onTestFinished(() => rmSync(prefix, { recursive: true }));
    chmodSync(prefix, 0o755);
    const home = join(prefix, 'java');
    for (const name of ['bin', 'lib/node_modules']) mkdirSync(join(prefix, name), { recursive: true });
    writeFileSync(join(prefix, 'lib/node_modules/answer'), '');
    const library = `lib/python${python.version}`;
    cpSync(java.home, home, { recursive: true, filter: (path) => !/\/(jmods|src\.zip)$/.test(path) });
    cpSync(join(python.prefix, library), join(prefix, library), {
      recursive: true,
      filter: (path) => !/\/(site-packages|test)$/.test(path),
    });
    cpSync(python.executable, join(prefix, 'bin/python3'));

    const script = `ls /tmp; java --version; python3 -c 'import json, sys; print(sys.prefix)'; find /tmp /opt/host -name answer`;
    const sandbox = await startSandbox({
      toolchain: {
        ...toolchain,
        java: { ...java, home },
        python: { ...python, prefix, executable: join(prefix, 'bin/python3') },
      },
      command: ['bash', '-c', script],
      limits: limitsFromSettings(),
    });
    const lines = (await text(sandbox.stdout)).trim().split('\n');
    expect(lines[0]).toContain(java.version);
    expect(lines.at(-1)).toBe(`/opt/host${prefix}`);
  });

  it('do not have a container blamed for a file that could not be placed', () => {
    const { message } = explainRefusal("bwrap: Can't make symlink at /opt/java: File exists", () => '1');
    expect(message).toContain('could not be put in place');
    expect(message).not.toMatch(/container|AppArmor/);
  });
});
