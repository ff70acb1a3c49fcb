import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { sparring, sparringBin } from '../support/cli.js';
import { freePort, startServer, type TestServer, type TestUser } from '../support/server.js';
import { BASH_PROMPT, CLUSTER_SETTINGS, lastLine, SESSIONS } from '../support/shell-sessions.js';

const PATIENCE = { timeout: 240_000, interval: 50 };
const ON_A_TERMINAL = 'import pty, sys; pty.spawn(sys.argv[1:])';
/** Says which terminal and process it is, and afterwards how the command ended and left the terminal. */
const AROUND = `stty cols 150 rows 40; before=$(stty -g); tty
sh -c 'echo "pid $$"; exec "$@"' - "$@"
echo "ended with $?, $([ "$before" = "$(stty -g)" ] && echo restored)"`;

describe('sparring shell', () => {
  let server: TestServer;
  let learner: TestUser;
  let env: NodeJS.ProcessEnv;
  const children: ChildProcess[] = [];
  const openTerminals = async () => (await learner.get('/cluster')).body.terminals;

  beforeAll(async () => {
    server = await startServer({ command: 'serve', env: CLUSTER_SETTINGS });
    learner = await server.user();
    env = { SPARRING_SERVER: server.url, SPARRING_TOKEN: learner.token };
  });
  afterEach(async () => {
    for (const child of children.splice(0)) child.kill();
    for (const number of await openTerminals()) await learner.delete(`/cluster/terminals/${number}`);
  });
  afterAll(() => server?.stop());

  function onATerminal(...args: string[]) {
    const command = ['sh', '-c', AROUND, '-', process.execPath, sparringBin, 'shell', ...args];
    const child = spawn('python3', ['-c', ON_A_TERMINAL, ...command], { env: { ...process.env, ...env } });
    children.push(child);
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
    const since = (from = 0) => stripVTControlCharacters(output.slice(from)).replaceAll('\r', '');
    const shows = (text: string | RegExp) => expect.poll(since, PATIENCE).toMatch(text);
    const type = (keys: string) => child.stdin.write(keys);
    return {
      type,
      shows,
      ready: () => shows(/\$ $/),
      kill: (signal: NodeJS.Signals) => process.kill(Number(/pid (\d+)/.exec(output)![1]), signal),
      resize: (cols: number) => execFileSync('stty', ['-F', /\/dev\/\S+/.exec(output)![0], 'cols', String(cols)]),
      /** Types a line, and resolves to what came before the next prompt. */
      async enter(line: string, prompt: RegExp = BASH_PROMPT) {
        const from = output.length;
        type(`${line}\r`);
        await expect.poll(() => lastLine(since(from).replace(/^.*\n?/, '')), PATIENCE).toMatch(prompt);
        return since(from);
      },
    };
  }

  it("asks before it replaces the learner's work", async () => {
    const [{ slug }] = SESSIONS;
    const folder = '/data/retail_db/products';
    const input = `cat ${folder}/* | head -1\n`;
    await sparring(['shell'], { env, input: `mkdir -p ${folder}; echo my own > ${folder}/part-00000\n` });

    const refused = await sparring(['shell', slug], { env, input });
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/products.*--replace/) });
    const asked = onATerminal(slug);
    await asked.shows('[y/N]');
    await asked.enter('n');
    expect(await asked.enter(input.trim())).toContain('my own');
    expect((await sparring(['shell', slug, '--replace'], { env, input })).stdout).toMatch(/^1,/m);
  });

  it.each(SESSIONS)('solves $slug in $shell', async ({ slug, shell, prompt, lines, leave }) => {
    const terminal = onATerminal(slug);
    await terminal.ready();
    const check = () => sparring(['submit', slug, '--cluster'], { env });
    expect((await check()).code).toBe(1);
    for (const line of [shell, ...lines]) await terminal.enter(line, prompt);
    expect(await check()).toMatchObject({ code: 0, stderr: '' });
    await terminal.enter(leave);
    terminal.type('exit\r');
    await terminal.shows('ended with 0, restored');
  });

  it('follows the size of the window, leaves a terminal running and comes back to it', async () => {
    const first = onATerminal();
    await first.ready();
    expect(await first.enter('kept=42; stty size')).toContain('40 150');
    first.resize(99);
    await expect.poll(() => first.enter('stty size'), PATIENCE).toContain('40 99');
    first.type('\x1d');
    await first.shows(/sparring shell --terminal 1\s+ended with 0, restored/);

    const second = onATerminal('--terminal', '1');
    await second.shows('40 150');
    expect(await second.enter('seq 50000; echo is $kept')).toContain('\n50000\nis 42');
  });

  it('leaves no pile of terminals when it is killed', async () => {
    const ended = onATerminal();
    await ended.ready();
    ended.kill('SIGTERM');
    await ended.shows('ended with 143, restored');
    expect(await openTerminals()).toEqual([]);

    for (let time = 0; time < 5; time++) {
      const killed = onATerminal();
      await killed.ready();
      killed.kill('SIGKILL');
      await killed.shows('ended with 137');
    }
  });

  it('runs piped lines, in whatever shells they start, and ends', async () => {
    const input = '\uFEFFsleep 2; echo "a\tb" | cut -f2\r\npyspark\r\nprint("rows", spark.range(7).count())';
    const { code, stdout } = await sparring(['shell'], { env, input });
    expect(stdout).toMatch(/^b$[^]*^rows 7$/m);
    expect(stdout).not.toContain('\x1b');
    expect(code).toBe(0);
    expect(await openTerminals()).toEqual([]);
  });

  it('says what is wrong with its server, its token and its arguments', async () => {
    const nowhere = `http://127.0.0.1:${await freePort()}`;
    for (const [args, change, code, message] of [
      [['shell'], { SPARRING_TOKEN: '' }, 2, 'Set SPARRING_TOKEN'],
      [['shell'], { SPARRING_TOKEN: 'wrong' }, 2, 'token'],
      [['shell'], { SPARRING_SERVER: nowhere }, 3, `Could not reach ${nowhere}`],
      [['shell', 'no-such-problem'], {}, 2, 'no-such-problem'],
      [['shell', '--terminal', '5'], {}, 2, '1, 2, 3, 4'],
      [['submit', 'any', 'solution.py', '--cluster'], {}, 2, 'takes no files'],
      [['submit', 'any'], {}, 2, 'Name the files to run, or add --cluster'],
    ] as const) {
      const ending = await sparring([...args], { env: { ...env, ...change } });
      expect(ending).toMatchObject({ code, stderr: expect.stringContaining(message) });
    }
  });

  it('opens a new shell by itself after the server has restarted', async () => {
    const terminal = onATerminal();
    await terminal.ready();
    await terminal.enter('echo still here > note');
    await server.restart();
    await terminal.shows(/Connecting again[^]*\$ $/);
    expect(await terminal.enter('cat note')).toContain('still here');
  });
});
