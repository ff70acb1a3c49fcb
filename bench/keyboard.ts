import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';
import type { Client } from '../src/cli/client.js';
import type { Toolchain } from '../src/engine/toolchain/index.js';
import { type ServerMessage, SOCKET_PATH } from '../src/modules/clusters/socket-messages.js';

const PATIENCE_MS = 120_000;
const KEPT_CHARACTERS = 100_000;

/** Types at a terminal, and waits for what it shows. */
export class Keyboard {
  private unread = '';
  private readonly screen = new EventEmitter();

  constructor(
    private readonly send: (keys: string) => void,
    readonly closed: Promise<unknown>,
  ) {}

  show(text: string): void {
    this.unread = (this.unread + text).slice(-KEPT_CHARACTERS);
    this.screen.emit('change');
  }

  type(keys: string): this {
    this.send(keys);
    return this;
  }

  async see(text: string): Promise<void> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    while (!this.unread.includes(text)) {
      await once(this.screen, 'change', { signal }).catch(() => {
        throw new Error(`${JSON.stringify(text)} never came:\n${this.unread.slice(-1000)}`);
      });
    }
    this.unread = this.unread.slice(this.unread.indexOf(text) + text.length);
  }
}

export async function clusterTerminal(url: string, client: Client): Promise<Keyboard> {
  const { ticket } = await client.request<{ ticket: string }>('POST', '/cluster/tickets');
  const socket = new WebSocket(url.replace('http', 'ws') + SOCKET_PATH);
  const send = (message: object): void => socket.send(JSON.stringify(message));
  const keyboard = new Keyboard((data) => send({ type: 'input', data }), once(socket, 'close'));
  socket.on('message', (text: Buffer) => {
    const message = JSON.parse(text.toString()) as ServerMessage;
    keyboard.show(message.type === 'output' ? message.data : 'message' in message ? message.message : '');
    if (message.type === 'output') send({ type: 'ack', position: message.position });
  });
  await once(socket, 'open');
  send({ type: 'open', ticket, cols: 120, rows: 40 });
  return keyboard;
}

/** A program of this machine, on a pseudo-terminal. */
export function programTerminal(
  { python }: Toolchain,
  { command, env }: { command: string[]; env: NodeJS.ProcessEnv },
  cwd: string,
): Keyboard {
  const onTerminal = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', ...command];
  const child = spawn(python.executable, onTerminal, { env: { ...env, HOME: cwd, TERM: 'dumb' }, cwd });
  const keyboard = new Keyboard((keys) => child.stdin.write(keys), once(child, 'exit'));
  child.stdout.setEncoding('utf8').on('data', (text: string) => keyboard.show(text));
  return keyboard;
}
