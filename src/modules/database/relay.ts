import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import pg from 'pg';
import { log } from '../common/log.js';
import { Database } from './database.js';

/** A notification holds under 8,000 bytes. */
const PART_CHARACTERS = 7800;
const PING_MS = 2000;
const SILENT_PINGS = 5;

type Packet = [link: string, kind: 'open' | 'message' | 'ping' | 'close', message?: unknown];

const channelOf = (address: string): string => `relay-${address}`;

/** The two ends of a link have different ids, since one process may hold both. */
const otherEndOf = (id: string): string => (id.startsWith('>') ? '<' : '>') + id.slice(1);

/** Messages in both directions between two processes, whole and in order, until either closes it or goes silent. */
export class Link extends EventEmitter<{ message: [unknown]; close: [] }> {
  isOpen = true;
  /** Pings sent since the other end was last heard. */
  silence = 0;

  constructor(readonly post: (kind: Packet[1], message?: unknown) => void) {
    super();
  }

  send(message: unknown): void {
    if (this.isOpen) this.post('message', message);
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.post('close');
    this.emit('close');
  }
}

/**
 * Links between processes, carried by LISTEN and NOTIFY, so that a worker needs no port and no address. It has a
 * connection of its own, opened when first needed, where no key waits behind a query. Losing it closes every link.
 */
@Injectable()
export class Relay implements OnApplicationShutdown {
  private address: string = randomUUID();
  private onLink?: (link: Link, first: unknown) => void;
  private readonly links = new Map<string, Link>();
  private readonly outgoing = new Map<string, Packet[]>();
  private readonly incoming = new Map<string, string>();
  private client?: Promise<pg.Client>;
  private flushing?: Promise<void>;
  private clock?: NodeJS.Timeout;
  private isShutDown = false;

  constructor(private readonly database: Database) {}

  /** Call before any `connect`. */
  async serve(address: string, onLink: (link: Link, first: unknown) => void): Promise<void> {
    this.address = address;
    this.onLink = onLink;
    await this.connection();
  }

  connect(address: string, first: unknown): Link {
    const link = this.addLink(`>${randomUUID()}`, address);
    link.post('open', first);
    return link;
  }

  async onApplicationShutdown(): Promise<void> {
    for (const link of this.links.values()) link.close();
    await this.flushing;
    this.isShutDown = true;
    clearInterval(this.clock);
    await this.client?.then((client) => client.end()).catch(() => undefined);
  }

  private addLink(id: string, address: string): Link {
    const link = new Link((kind, message) => this.post(address, [otherEndOf(id), kind, message]));
    this.links.set(id, link);
    return link.once('close', () => this.links.delete(id));
  }

  private post(address: string, packet: Packet): void {
    if (this.isShutDown) return;
    const waiting = this.outgoing.get(address) ?? [];
    waiting.push(packet);
    this.outgoing.set(address, waiting);
    this.flushing ??= this.flush();
  }

  /** One statement for all that waits for an address, so its parts arrive together. */
  private async flush(): Promise<void> {
    try {
      const client = await this.connection();
      for (const [address, packets] of this.outgoing) {
        this.outgoing.delete(address);
        const text = Buffer.from(JSON.stringify(packets)).toString('base64');
        const count = Math.ceil(text.length / PART_CHARACTERS);
        const parts = Array.from({ length: count }, (_, at) =>
          [this.address, count - at - 1, text.slice(at * PART_CHARACTERS, (at + 1) * PART_CHARACTERS)].join(' '),
        );
        await client.query('SELECT pg_notify($1, part) FROM unnest($2::text[]) part', [channelOf(address), parts]);
      }
    } catch (error) {
      log.debug({ err: error }, 'Could not relay to another process');
      this.loseLinks();
    } finally {
      this.flushing = undefined;
    }
  }

  private loseLinks(): void {
    for (const link of this.links.values()) link.close();
    this.outgoing.clear();
    this.incoming.clear();
  }

  private connection(): Promise<pg.Client> {
    this.clock ??= setInterval(() => this.ping(), PING_MS).unref();
    if (this.client) return this.client;
    const client = new pg.Client(this.database.connection);
    const listening = client
      .connect()
      .then(() => client.query(`LISTEN ${pg.escapeIdentifier(channelOf(this.address))}`))
      .then(() => client);
    const lose = (): void => {
      if (this.client !== listening) return;
      this.client = undefined;
      this.loseLinks();
    };
    client.on('error', lose).on('end', lose);
    client.on('notification', ({ payload = '' }) => this.receive(payload));
    listening.catch(lose);
    return (this.client = listening);
  }

  private ping(): void {
    if (this.onLink) this.connection().catch(() => undefined);
    for (const link of this.links.values()) {
      if (link.silence++ < SILENT_PINGS) link.post('ping');
      else link.close();
    }
  }

  private receive(part: string): void {
    const [from = '', partsLeft, text = ''] = part.split(' ');
    const whole = (this.incoming.get(from) ?? '') + text;
    if (partsLeft !== '0') return void this.incoming.set(from, whole);
    this.incoming.delete(from);
    try {
      for (const packet of JSON.parse(Buffer.from(whole, 'base64').toString()) as Packet[]) this.deliver(from, packet);
    } catch (error) {
      log.warn({ err: error }, 'Could not act on what another process relayed');
    }
  }

  private deliver(from: string, [id, kind, message]: Packet): void {
    if (kind === 'open') return this.onLink?.(this.addLink(id, from), message);
    const link = this.links.get(id);
    if (!link) return kind === 'close' ? undefined : this.post(from, [otherEndOf(id), 'close']);
    link.silence = 0;
    if (kind === 'message') link.emit('message', message);
    if (kind === 'close') link.close();
  }
}
