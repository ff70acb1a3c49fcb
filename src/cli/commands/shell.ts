import { constants } from 'node:os';
import { type Command, Option } from 'commander';
import { UsageError } from '../../settings.js';
import { Client, withServerOption } from '../client.js';
import { confirm } from '../confirm.js';
import { harmless } from '../print-report.js';
import { attachKeyboard, ownScreen } from '../shell/keyboard.js';
import { attachPipe, plainScreen } from '../shell/pipe.js';
import { type Closing, RemoteTerminal } from '../shell/remote-terminal.js';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

interface Options {
  server: string;
  replace?: boolean;
  terminal?: string;
}

const tell = (message: string): void => console.error(`sparring: ${harmless(message)}`);

async function addInputs(client: Client, problem: string, { replace }: Options): Promise<void> {
  const add = (body: object) =>
    client.request<{ conflicts: string[] }>('POST', '/cluster/problems', { body: { problem, ...body } });
  const { conflicts } = await add({});
  if (conflicts.length === 0) return;
  const clash = harmless(`The inputs of ${problem} would replace your own ${conflicts.join(', ')}.`);
  if (!replace && !process.stdin.isTTY) throw new UsageError(`${clash} Add --replace to allow that.`);
  if (replace || (await confirm(`${clash} Replace?`))) await add({ replace: true });
  else tell(`Your work is kept, and the inputs of ${problem} are not added.`);
}

/** Resolves to the server's reason for closing the terminal, or to how the learner left it. */
async function sitAt(terminal: RemoteTerminal): Promise<Closing | 'detach' | 'end'> {
  const leaving = new AbortController();
  const leave = (why: unknown) => leaving.abort(why);
  for (const name of SIGNALS) {
    process.once(name, () => {
      process.exitCode = 128 + constants.signals[name];
      leave('end');
    });
  }
  // Whatever read the output has gone, as `head` does.
  process.stdout.on('error', () => leave('end'));
  const restore = process.stdin.isTTY ? attachKeyboard(terminal, leave) : attachPipe(terminal, leave);
  try {
    return await terminal.run(leaving.signal);
  } catch (error) {
    const why: unknown = leaving.signal.reason ?? error;
    if (why === 'detach' || why === 'end') return why;
    throw why;
  } finally {
    restore();
  }
}

async function shell(problems: string[], options: Options): Promise<void> {
  const client = new Client(options.server);
  // A wrong address or token is reported before the keyboard is taken.
  await client.get('/cluster');
  for (const problem of problems) await addInputs(client, problem, options);

  const screen = process.stdin.isTTY ? ownScreen : plainScreen;
  const terminal = new RemoteTerminal(client, screen, options.terminal ? Number(options.terminal) : undefined);
  terminal.on('status', tell);
  const ending = await sitAt(terminal);
  if (ending === 'end') return options.terminal ? undefined : terminal.close();
  if (ending === 'detach') return tell(`Come back with: sparring shell --terminal ${terminal.number ?? 1}`);
  if (ending.reason === 'taken') return tell(ending.message);
  if (ending.reason !== 'exited') throw new UsageError(harmless(ending.message));
}

export function define(command: Command): void {
  withServerOption(command)
    .description('Open a terminal on your cluster. Ctrl-] leaves it running')
    .argument('[problems...]', 'problems whose inputs are added to the cluster first')
    .option('--replace', 'let those inputs replace files and tables of your own, without asking')
    .addOption(new Option('--terminal <number>', 'come back to this terminal').choices(['1', '2', '3', '4']))
    .action(shell);
}
