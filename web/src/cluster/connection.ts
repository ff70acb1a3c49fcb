import type { Terminal } from '@xterm/xterm';
import { dataOf, http } from '../api/client.js';
import { isPassing } from '../api/errors.js';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 4000;
const MAX_INPUT = 1_000_000;
/** As much as fits in a message, with no character cut in two. */
const PIECES = /.{1,8000}/gsu;
const FULL_RESET = '\x1bc';

export type Ending = 'exited' | 'taken' | 'stopped' | 'refused';

type ServerMessage =
  | { type: 'status'; message: string }
  | { type: 'ready'; scrollback: string; position: number; resumed: boolean }
  | { type: 'output'; data: string; position: number }
  | { type: 'closed'; reason: Ending | 'lost'; message: string };

export type Status =
  | { state: 'waiting'; message: string }
  | { state: 'open'; warning?: string }
  | { state: 'closed'; reason: Ending; message: string };

export const CONNECTING: Status = { state: 'waiting', message: 'Connecting…' };

/** Joins a screen to one of the cluster's terminals, and joins them again whenever the socket drops. */
export class Connection {
  private socket?: WebSocket;
  private status = CONNECTING;
  /** How much of the terminal's output the screen has had. */
  private position?: number;
  private typedAhead = '';
  private pause = FIRST_PAUSE_MS;

  constructor(
    private readonly number: number,
    private readonly screen: Terminal,
    private readonly onStatus: (status: Status) => void,
    private readonly signal: AbortSignal,
  ) {
    screen.onData((data) => this.type(data));
    screen.onResize(({ cols, rows }) => this.send({ type: 'resize', cols, rows }));
    signal.addEventListener('abort', () => this.socket?.close());
  }

  open(): void {
    this.position = undefined;
    this.typedAhead = '';
    this.show(CONNECTING);
    void this.connect();
  }

  private async connect(): Promise<void> {
    try {
      const { ticket } = await dataOf(http.POST('/api/v1/cluster/tickets'));
      if (!this.signal.aborted) this.openSocket(ticket);
    } catch (error) {
      if (isPassing(error)) this.retry();
      else this.show({ state: 'closed', reason: 'refused', message: (error as Error).message });
    }
  }

  private openSocket(ticket: string): void {
    const socket = (this.socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/api/v1/cluster/socket`));
    socket.onopen = () => {
      const { cols, rows } = this.screen;
      socket.send(JSON.stringify({ type: 'open', ticket, terminal: this.number, cols, rows, from: this.position }));
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => this.receive(JSON.parse(data) as ServerMessage);
    socket.onclose = () => this.retry();
  }

  private retry(): void {
    if (this.signal.aborted) return;
    this.show({ state: 'waiting', message: 'The connection dropped. Connecting again…' });
    setTimeout(() => this.signal.aborted || this.connect(), this.pause);
    this.pause = Math.min(2 * this.pause, LONGEST_PAUSE_MS);
  }

  private receive(message: ServerMessage): void {
    if (message.type === 'status') this.show({ state: 'waiting', message: message.message });
    else if (message.type === 'output') this.draw(message.data, message.position);
    else if (message.type === 'ready') this.begin(message);
    else if (message.reason !== 'lost') {
      this.socket!.onclose = null;
      this.show({ state: 'closed', reason: message.reason, message: message.message });
    }
  }

  private begin({ scrollback, position, resumed }: ServerMessage & { type: 'ready' }): void {
    // What was typed for one shell must not reach another.
    const typed = resumed || this.position === undefined ? this.typedAhead : '';
    this.typedAhead = '';
    this.pause = FIRST_PAUSE_MS;
    this.show({ state: 'open' });
    this.draw(resumed ? scrollback : FULL_RESET + scrollback, position);
    // The size may have changed while a lab was starting.
    this.send({ type: 'resize', cols: this.screen.cols, rows: this.screen.rows });
    this.type(typed);
  }

  private draw(data: string, position: number): void {
    const { socket } = this;
    this.position = position;
    this.screen.write(data, () => socket === this.socket && this.send({ type: 'ack', position }));
  }

  private type(data: string): void {
    if (this.status.state === 'waiting') this.typedAhead += data;
    if (this.status.state !== 'open') return;
    if (data.length > MAX_INPUT) {
      const warning = `Nothing was pasted: the limit is ${MAX_INPUT.toLocaleString('en')} characters. Upload a file.`;
      return this.show({ state: 'open', warning });
    }
    if (this.status.warning) this.show({ state: 'open' });
    for (const piece of data.match(PIECES) ?? []) this.send({ type: 'input', data: piece });
  }

  private send(message: object): void {
    if (this.status.state === 'open') this.socket?.send(JSON.stringify(message));
  }

  private show(status: Status): void {
    this.status = status;
    if (!this.signal.aborted) this.onStatus(status);
  }
}
