import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { type WebSocket, WebSocketServer } from 'ws';
import { TokensService } from '../auth/tokens.service.js';
import { Lifecycle } from '../common/lifecycle.js';
import { Schedule } from '../common/schedule.js';
import { ClusterCalls } from './calls.js';
import { ClusterRecords } from './records.js';
import { SOCKET_PATH } from './socket-messages.js';
import { type Entry, SocketSession } from './socket-session.js';
import { Tickets } from './tickets.js';

const SIGN_OUT_MS = 1000;
const PING_MS = 15_000;
const MOST_WITHOUT_TICKET = 1000;

/** The longest input, once JSON has escaped it. */
const MOST_MESSAGE_BYTES = 400_000;

/** A browser always says which page opened a socket. A program says nothing, and needs a ticket all the same. */
function isFromOurPage({ headers }: IncomingMessage): boolean {
  if (headers.origin === undefined) return true;
  if (!URL.canParse(headers.origin)) return false;
  const { protocol, host } = new URL(headers.origin);
  return [headers.host, headers['x-forwarded-host']].some(
    (ours) => URL.canParse(`${protocol}//${String(ours)}`) && new URL(`${protocol}//${String(ours)}`).host === host,
  );
}

const refuse = (socket: Duplex, status: string): void =>
  void socket.on('error', () => undefined).end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`);

/** Java's client and `curl --http2` offer HTTP/2 on any request, which Node then no longer treats as one. */
function serveWithoutUpgrade(server: Server, request: IncomingMessage, socket: Duplex, rest: Buffer): void {
  const { method, url, httpVersion, rawHeaders } = request;
  const headers = rawHeaders.flatMap((name, at) =>
    at % 2 === 0 && name.toLowerCase() !== 'upgrade' ? `${name}: ${rawHeaders[at + 1]}\r\n` : [],
  );
  const head = `${method} ${url} HTTP/${httpVersion}\r\n${headers.join('')}\r\n`;
  socket.unshift(Buffer.concat([Buffer.from(head, 'latin1'), rest]));
  server.emit('connection', socket);
}

/** The WebSockets of terminals: who is let in, and for how long. */
@Injectable()
export class ClusterSockets {
  private readonly server = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });
  private readonly sessions = new Set<SocketSession>();

  constructor(
    private readonly tickets: Tickets,
    private readonly tokens: TokensService,
    private readonly records: ClusterRecords,
    private readonly calls: ClusterCalls,
    private readonly schedule: Schedule,
    private readonly lifecycle: Lifecycle,
  ) {}

  serveOn(http: Server): void {
    http.on('upgrade', (request, socket, rest) => {
      if (request.url?.split('?')[0] !== SOCKET_PATH) return serveWithoutUpgrade(http, request, socket, rest);
      if (!isFromOurPage(request)) return refuse(socket, '403 Forbidden');
      const strangers = [...this.sessions].filter(({ entry }) => !entry).length;
      if (strangers >= MOST_WITHOUT_TICKET || this.lifecycle.closing.aborted) {
        return refuse(socket, '503 Service Unavailable');
      }
      this.server.handleUpgrade(request, socket, rest, (opened) => this.welcome(opened));
    });
    this.schedule.every('close the terminals of those who signed out', SIGN_OUT_MS, () => this.closeSignedOut());
    this.lifecycle.closing.addEventListener('abort', () => {
      for (const session of this.sessions) session.close();
      setTimeout(() => this.server.clients.forEach((socket) => socket.terminate()), SIGN_OUT_MS).unref();
    });
  }

  private welcome(socket: WebSocket): void {
    const { records, calls } = this;
    const session = new SocketSession(socket, { records, calls, admit: (ticket) => this.admit(ticket) });
    this.sessions.add(session);

    // Pings keep a proxy from closing a quiet socket, and find one whose other end has vanished.
    let unanswered = 0;
    const pings = setInterval(() => (unanswered++ < 3 ? socket.ping() : socket.terminate()), PING_MS);
    socket.on('pong', () => (unanswered = 0));
    socket.once('close', () => {
      clearInterval(pings);
      this.sessions.delete(session);
    });
    void session.run();
  }

  private async admit(ticket: string): Promise<Entry | undefined> {
    const tokenId = await this.tickets.redeem(ticket);
    const userId = tokenId && (await this.tokens.usersOf([tokenId])).get(tokenId);
    return tokenId && userId ? { tokenId, userId } : undefined;
  }

  private async closeSignedOut(): Promise<void> {
    const admitted = [...this.sessions].filter(({ entry }) => entry);
    if (admitted.length === 0) return;
    const valid = await this.tokens.usersOf(admitted.map(({ entry }) => entry!.tokenId));
    for (const session of admitted) {
      if (!valid.has(session.entry!.tokenId))
        session.close({ reason: 'refused', message: 'You have been signed out.' });
    }
  }
}
