import { setTimeout as sleep } from 'node:timers/promises';
import { HttpException } from '@nestjs/common';
import { createWebSocketStream, type WebSocket } from 'ws';
import type { z } from 'zod';
import type { Closed, TerminalEvent } from '../../engine/cluster/types.js';
import { log } from '../common/log.js';
import type { Link } from '../database/relay.js';
import type { Reply } from './call-table.js';
import { type ClusterCalls, NoWorkerException } from './calls.js';
import type { ClusterRecords } from './records.js';
import { openMessage, type ServerMessage, viewerMessage } from './socket-messages.js';

const OPEN_WITHIN_MS = 5000;
const STATUS_AFTER_MS = 300;
const MOST_UNSENT_BYTES = 16 << 20;

/** A long paste goes at once. Input without end slows to this, each message counting for some characters more. */
const INPUT = { burst: 1_000_000, perSecond: 100_000, perMessage: 100 };

const LOST: Closed = { reason: 'lost', message: 'The connection to the cluster was lost.' };

export interface Entry {
  tokenId: string;
  userId: string;
}

export interface SessionServices {
  /** Nothing if the ticket is no good. */
  admit(ticket: string): Promise<Entry | undefined>;
  records: ClusterRecords;
  calls: ClusterCalls;
}

class Refusal extends Error {}

function parse<Message>(schema: z.ZodType<Message>, text: unknown): Message {
  try {
    return schema.parse(JSON.parse(String(text)));
  } catch {
    throw new Refusal('The client sent a message that is not one of the terminal protocol.');
  }
}

function closingFor(error: unknown): Closed {
  if (error instanceof NoWorkerException) return { reason: 'lost', message: error.message };
  if (error instanceof Refusal || error instanceof HttpException) return { reason: 'refused', message: error.message };
  log.warn({ err: error }, 'A terminal met a fault');
  return LOST;
}

/** One socket, joined to one terminal on whichever worker has it. */
export class SocketSession {
  /** Set once its ticket has been taken. */
  entry?: Entry;
  private link?: Link;

  constructor(
    private readonly socket: WebSocket,
    private readonly services: SessionServices,
  ) {}

  async run(): Promise<void> {
    const stream = createWebSocketStream(this.socket, { readableObjectMode: true }).on('error', () => undefined);
    const messages = stream.iterator({ destroyOnReturn: false }) as AsyncIterableIterator<unknown>;
    const impatience = setTimeout(() => {
      if (!this.entry) this.close({ reason: 'refused', message: 'No ticket came in time.' });
    }, OPEN_WITHIN_MS);
    this.socket.once('close', () => this.link?.close());
    try {
      const first = await messages.next();
      if (first.done) return;
      await this.open(first.value);
      await this.passOn(messages);
    } catch (error) {
      if (this.isOpen) this.close(closingFor(error));
    } finally {
      clearTimeout(impatience);
      stream.resume();
    }
  }

  close(why: Closed = LOST): void {
    this.send({ type: 'closed', ...why });
    this.socket.close();
    this.link?.close();
  }

  private get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  private send(message: ServerMessage): void {
    if (this.socket.bufferedAmount > MOST_UNSENT_BYTES) this.socket.terminate();
    else if (this.isOpen) this.socket.send(JSON.stringify(message));
  }

  private async open(first: unknown): Promise<void> {
    const { ticket, terminal, from, disposable, cols, rows } = parse(openMessage, first);
    this.entry = await this.services.admit(ticket);
    if (!this.entry) throw new Refusal('The ticket is unknown, used or expired. Open the terminal again.');
    const cluster = await this.services.records.current(this.entry.userId);
    const status = setTimeout(() => this.send({ type: 'status', message: 'Starting your cluster…' }), STATUS_AFTER_MS);
    await this.services.calls
      .call(cluster, 'view', { terminal, from, disposable, cols, rows }, (link) => this.follow(link))
      .finally(() => clearTimeout(status));
  }

  /** From its first answer on, since output may come in the same breath. Until then another worker may be tried. */
  private follow(link: Link): void {
    this.link = link;
    if (!this.isOpen) {
      link.close();
      throw new Refusal('The client has gone.');
    }
    link.on('message', (message) => {
      const reply = message as Reply<TerminalEvent>;
      if (!('answer' in reply)) return;
      if (reply.answer.type === 'closed') return this.close(reply.answer);
      if (reply.answer.type === 'ready') link.once('close', () => this.close());
      this.send(reply.answer);
    });
  }

  private async passOn(messages: AsyncIterable<unknown>): Promise<void> {
    let busyUntil = 0;
    for await (const text of messages) {
      this.link?.send(parse(viewerMessage, text));
      busyUntil = Math.max(busyUntil, Date.now()) + ((String(text).length + INPUT.perMessage) / INPUT.perSecond) * 1000;
      const ahead = busyUntil - Date.now() - (INPUT.burst / INPUT.perSecond) * 1000;
      if (ahead > 0) await sleep(ahead);
    }
  }
}
