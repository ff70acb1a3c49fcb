import { EventEmitter } from 'node:events';
import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import pg from 'pg';
import type { EntityManager } from 'typeorm';
import { Lifecycle } from '../common/lifecycle.js';
import { log } from '../common/log.js';
import { Schedule } from '../common/schedule.js';
import { Database } from './database.js';

const CHANNEL = 'sparring';
const POLL_MS = 1000;

/**
 * Messages between all the processes that share the database, by LISTEN and NOTIFY. One sent while a connection is
 * down is lost, so a message only says "look now", and whoever waits for one also polls.
 */
@Injectable()
export class Notifications implements OnModuleInit, OnApplicationShutdown {
  private readonly topics = new EventEmitter().setMaxListeners(0);
  private client?: pg.Client;

  constructor(
    private readonly database: Database,
    private readonly schedule: Schedule,
    private readonly lifecycle: Lifecycle,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.listen();
    this.schedule.every('reach the database', POLL_MS, async () => {
      if (this.client) return;
      await this.database.revive();
      await this.listen();
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.client?.end();
  }

  /** Given a transaction's manager, the message goes out if and when that commits. */
  async send(topic: string, message = '', manager: EntityManager = this.database.source.manager): Promise<void> {
    await manager.query('SELECT pg_notify($1, $2)', [CHANNEL, JSON.stringify([topic, message])]);
  }

  /** Returns the way to stop listening. */
  on(topic: string, listener: (message: string) => void): () => void {
    this.topics.on(topic, listener);
    return () => this.topics.off(topic, listener);
  }

  /**
   * Yields at once, then at each message on the topic and at least every second, and one last time when the time is
   * up or the server closes. A message that comes while the caller is busy is not missed.
   */
  async *changes(topic: string, seconds: number): AsyncGenerator<void> {
    const deadline = Date.now() + seconds * 1000;
    const { closing } = this.lifecycle;
    let wake = (): void => undefined;
    const onChange = (): void => wake();
    const stopListening = this.on(topic, onChange);
    closing.addEventListener('abort', onChange);
    try {
      for (;;) {
        const changed = new Promise<void>((resolve) => (wake = resolve));
        yield;
        if (Date.now() >= deadline || closing.aborted) return;
        const timer = setTimeout(onChange, Math.min(POLL_MS, deadline - Date.now()));
        await changed;
        clearTimeout(timer);
      }
    } finally {
      stopListening();
      closing.removeEventListener('abort', onChange);
    }
  }

  private async listen(): Promise<void> {
    const client = new pg.Client(this.database.connection);
    const forget = (): void => {
      if (this.client === client) this.client = undefined;
    };
    client.on('error', forget).on('end', forget);
    client.on('notification', ({ payload }) => this.deliver(payload ?? ''));
    await client.connect();
    await client.query(`LISTEN ${CHANNEL}`);
    this.client = client;
  }

  private deliver(payload: string): void {
    try {
      this.topics.emit(...(JSON.parse(payload) as [string, string]));
    } catch (error) {
      log.warn({ err: error }, 'Could not act on a notification');
    }
  }
}
