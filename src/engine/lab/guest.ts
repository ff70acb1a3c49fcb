import type { Sandbox } from '../sandbox/index.js';
import { encodeHeader, readFrames } from './frames.js';
import { COPY_LIMITS, type GuestEvent, guestMessage } from './messages.js';
import type { ChannelOrder, GuestRequest, StopRequest } from './requests.js';

/** The lab has ended, or has been ended for saying something that makes no sense. */
export class LabLost extends Error {
  constructor(
    readonly how: 'exited' | 'garbled' | 'stuck',
    detail: string,
  ) {
    super(detail);
  }
}

export interface RequestOptions {
  body?: Uint8Array;
  /** Throwing ends the lab. */
  onEvent?: (event: GuestEvent, body: Buffer) => void;
  /** Tells the lab to stop working on this request. It still answers. */
  stop?: AbortSignal;
}

export interface ChannelListener {
  /** Throwing ends the lab. */
  onOutput(bytes: Buffer): void;
  onEnd(): void;
}

type Outgoing = (GuestRequest & { id: number }) | StopRequest | (ChannelOrder & { type: 'channel' });

interface Pending {
  resolve: (value: unknown) => void;
  reject: (error: Error) => void;
  onEvent: RequestOptions['onEvent'];
}

const DIAGNOSTIC_CHARACTERS = 4000;

/** The host's end of the pipe to a lab's JVM, which answers requests in the order they were sent. */
export class Guest {
  lost: LabLost | undefined;
  /** The end of what the JVM printed outside any run. */
  diagnostics = '';
  private readonly pending = new Map<number, Pending>();
  private readonly channels = new Map<number, ChannelListener>();
  private nextId = 0;

  constructor(private readonly sandbox: Sandbox) {
    sandbox.stderr.on('data', (chunk: Buffer) => {
      this.diagnostics = (this.diagnostics + chunk.toString()).slice(-DIAGNOSTIC_CHARACTERS);
    });
    void this.listen();
  }

  async request(header: GuestRequest, options: RequestOptions = {}): Promise<unknown> {
    if (this.lost) throw this.lost;
    const { body, onEvent, stop } = options;
    const id = this.nextId++;
    const answer = new Promise((resolve, reject) => this.pending.set(id, { resolve, reject, onEvent }));
    const sendStop = (): void => this.send({ type: 'stop', run: id });
    this.send({ ...header, id }, body);
    if (stop?.aborted) sendStop();
    stop?.addEventListener('abort', sendStop);
    return answer.finally(() => stop?.removeEventListener('abort', sendStop));
  }

  /** Starts a process in the lab, and gives the number of its channel. */
  openChannel(command: string[], listener: ChannelListener): number {
    if (this.lost) throw this.lost;
    const channel = this.nextId++;
    this.channels.set(channel, listener);
    this.tell({ channel, action: 'open', command });
    return channel;
  }

  closeChannel(channel: number): void {
    if (this.channels.delete(channel)) this.tell({ channel, action: 'close' });
  }

  tell(order: ChannelOrder, body?: Uint8Array): void {
    if (!this.lost) this.send({ type: 'channel', ...order }, body);
  }

  /** Kills the lab, and fails whatever waits for it. */
  end(reason: LabLost): void {
    this.lost ??= reason;
    for (const { reject } of this.pending.values()) reject(this.lost);
    this.pending.clear();
    for (const listener of this.channels.values()) listener.onEnd();
    this.channels.clear();
    void this.sandbox.kill();
  }

  private send(header: Outgoing, body: Uint8Array = new Uint8Array()): void {
    this.sandbox.stdin.write(encodeHeader(header, body.length));
    if (body.length > 0) this.sandbox.stdin.write(body);
  }

  private async listen(): Promise<void> {
    try {
      for await (const { header, body } of readFrames(this.sandbox.stdout, COPY_LIMITS.fileBytes)) {
        this.receive(header, body);
      }
    } catch (error) {
      // The pipe is reset when the JVM dies with a request unread.
      const broken = (error as NodeJS.ErrnoException).syscall !== undefined;
      if (!broken) return this.end(new LabLost('garbled', `The lab sent a bad message: ${String(error)}`));
    }
    this.end(new LabLost('exited', `The lab ended with exit code ${await this.sandbox.exited}.`));
  }

  private receive(header: unknown, body: Buffer): void {
    const message = guestMessage.parse(header);
    if (message.type === 'channel') {
      const listener = this.channels.get(message.channel);
      if (!message.ended) return listener?.onOutput(body);
      this.channels.delete(message.channel);
      return listener?.onEnd();
    }
    const [oldest] = this.pending;
    if (!('id' in message)) return oldest?.[1].onEvent?.(message, body);
    if (message.id !== oldest?.[0]) throw new Error('It answered a request that was not due.');
    this.pending.delete(message.id);
    if (message.type === 'done') oldest[1].resolve(message.value);
    else oldest[1].reject(new Error(message.message));
  }
}
