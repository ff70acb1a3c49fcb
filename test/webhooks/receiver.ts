import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { createServer as createSecureServer, type ServerOptions } from 'node:https';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** A listener on loopback that records what it is sent, and goes when the test ends. */
export async function startReceiver(
  answer: (response: ServerResponse) => void = (response) => response.end(),
  tls?: ServerOptions,
) {
  const received: { path?: string; headers: IncomingHttpHeaders; body: string }[] = [];
  let connections = 0;
  const server = (tls ? createSecureServer(tls) : createServer()).on('request', async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    received.push({ path: request.url, headers: request.headers, body });
    answer(response);
  });
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address() as AddressInfo;
  return { port, url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}/hook`, received, connections: () => connections };
}
