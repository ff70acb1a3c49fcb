import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import type { ServerMessage, ViewerMessage } from '../../modules/clusters/socket-messages.js';
import { type Client, Refusal } from '../client.js';

const PING_MS = 15_000;
const PAUSE_MS = 1000;
const GIVE_UP_MS = 120_000;
/** As much as fits in a message, with no character cut in two. */
const PIECES = /.{1,8000}/gsu;

export type Closing = Extract<ServerMessage, { type: 'closed' }>;

export interface Screen {
  size: () => { cols: number; rows: number };
  /** Calls `drawn` once the text has left this process. */
  draw: (text: string, drawn: () => void) => void;
}

interface Events {
  /** Something to tell the learner, which is not the terminal's output. */
  status: [message: string];
  /** `anew`: after a drop, this is another shell, or has printed more than was kept. */
  ready: [anew: boolean];
  output: [data: string];
}

/** One of the cluster's terminals, over a socket that is opened again whenever it drops. */
export class RemoteTerminal extends EventEmitter<Events> {
  private socket?: WebSocket;
  private position?: number;
  private lastReadyAt = 0;
  private readonly disposable: boolean;
  isReady = false;

  constructor(
    private readonly client: Client,
    private readonly screen: Screen,
    /** Left out: a new terminal, whose number the server gives. */
    public number?: number,
  ) {
    super();
    this.disposable = number === undefined;
  }

  /** Resolves when the server has closed the terminal. */
  async run(signal: AbortSignal): Promise<Closing> {
    for (;;) {
      const outcome = await this.connect(signal).catch((error: unknown) => error as Error);
      signal.throwIfAborted();
      if (outcome instanceof Refusal) throw outcome;
      if (!(outcome instanceof Error) && outcome.reason !== 'lost') return outcome;
      if (this.isReady) {
        this.isReady = false;
        this.lastReadyAt = Date.now();
        this.emit('status', 'The connection dropped. Connecting again… (Ctrl-C gives up)');
      }
      if (Date.now() - this.lastReadyAt > GIVE_UP_MS) throw new Error(outcome.message);
      await sleep(PAUSE_MS, undefined, { signal });
    }
  }

  type(data: string): void {
    for (const piece of data.match(PIECES) ?? []) this.send({ type: 'input', data: piece });
  }

  resize(): void {
    this.send({ type: 'resize', ...this.screen.size() });
  }

  /** Ends the shell, if the server is there to be told. If it is not, the terminal gives way to a later one. */
  async close(): Promise<void> {
    if (this.isReady) await this.client.request('DELETE', `/cluster/terminals/${this.number}`).catch(() => undefined);
  }

  private async connect(signal: AbortSignal): Promise<Closing> {
    const { ticket } = await this.client.request<{ ticket: string }>('POST', '/cluster/tickets');
    signal.throwIfAborted();
    const address = `${this.client.base}/cluster/socket`;
    const socket = (this.socket = new WebSocket(address, { handshakeTimeout: PING_MS }));
    const drop = () => socket.terminate();
    signal.addEventListener('abort', drop);

    // A network that goes away sends no word of it.
    let heard = true;
    const watch = setInterval(() => {
      if (!heard) drop();
      else if (socket.readyState === WebSocket.OPEN) socket.ping();
      heard = false;
    }, PING_MS);

    return new Promise<Closing>((resolve, reject) => {
      socket.on('open', () => {
        const { number: terminal, position: from } = this;
        socket.send(
          JSON.stringify({ type: 'open', ticket, terminal, from, disposable: this.disposable, ...this.screen.size() }),
        );
      });
      socket.on('pong', () => (heard = true));
      socket.on('message', (bytes: Buffer) => {
        heard = true;
        const message = JSON.parse(bytes.toString()) as ServerMessage;
        if (message.type === 'closed') resolve(message);
        else this.receive(message);
      });
      socket.on('error', ({ message }) => {
        reject(new Error(`Could not open a WebSocket to ${address} (${message}). A proxy must pass upgrades on.`));
      });
      socket.on('close', () => reject(new Error(`The connection to ${address} was lost.`)));
    }).finally(() => {
      clearInterval(watch);
      signal.removeEventListener('abort', drop);
      drop();
    });
  }

  private receive(message: Exclude<ServerMessage, Closing>): void {
    if (message.type === 'status') return void this.emit('status', message.message);
    if (message.type === 'output') return this.draw(message.data, message.position);
    this.number = message.terminal;
    this.isReady = true;
    this.resize();
    this.emit('ready', this.position !== undefined && !message.resumed);
    this.draw(message.scrollback, message.position);
  }

  private draw(data: string, position: number): void {
    const { socket } = this;
    this.position = position;
    this.screen.draw(data, () => socket === this.socket && this.send({ type: 'ack', position }));
    if (data) this.emit('output', data);
  }

  private send(message: ViewerMessage): void {
    if (this.isReady) this.socket?.send(JSON.stringify(message));
  }
}
