import { stripVTControlCharacters } from 'node:util';
import { UsageError } from '../../settings.js';
import { detectEncoding } from '../../text.js';
import type { RemoteTerminal, Screen } from './remote-terminal.js';

const MAX_INPUT = 1_000_000;
const QUIET_MS = 500;
const CTRL_D = '\x04';
/** Ctrl-V makes the next key plain text, where Tab alone would ask for completion. */
const PLAIN_TAB = '\x16\t';

/** For a program that reads the output: wide, so that few lines wrap, and without escape sequences. */
export const plainScreen: Screen = {
  size: () => ({ cols: 200, rows: 50 }),
  draw: (text, drawn) => process.stdout.write(stripVTControlCharacters(text).replaceAll('\r', ''), drawn),
};

async function typeLines(terminal: RemoteTerminal): Promise<void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let [length, endsLine] = [0, true];
  for await (const bytes of process.stdin as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(detectEncoding(bytes));
    const text = decoder.decode(bytes, { stream: true }).replaceAll('\r\n', '\n').replaceAll('\t', PLAIN_TAB);
    length += text.length;
    if (length > MAX_INPUT) throw new UsageError(`The input is over ${MAX_INPUT.toLocaleString('en')} characters.`);
    terminal.type(text);
    endsLine = /[\r\n]$/.test(text);
  }
  if (!endsLine) terminal.type('\n');
}

/** Types standard input at the first prompt, and then ends each shell that is left. Returns what stops it. */
export function attachPipe(terminal: RemoteTerminal, fail: (error: unknown) => void): () => void {
  let quiet: NodeJS.Timeout | undefined;
  const endShells = () => {
    // A Ctrl-D ends one shell, and only if it finds it at its prompt, so one follows every silence.
    quiet = setInterval(() => terminal.type(CTRL_D), QUIET_MS).unref();
  };
  terminal.once('output', () => void typeLines(terminal).then(endShells, fail));
  terminal.on('output', () => quiet?.refresh());
  terminal.on('ready', (anew) => anew && fail(new Error('The shell was lost, and some lines may not have run.')));
  return () => {
    clearInterval(quiet);
    process.stdin.destroy();
  };
}
