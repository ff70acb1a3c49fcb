import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { TestUser } from '../support/server.js';
import { Screen } from './screen.js';

export const socketAt = (url: string, options = {}) =>
  new WebSocket(`${url.replace('http', 'ws')}/api/v1/cluster/socket`, options);

/** A terminal through the API at `url`, as a browser opens one. `open` is added to the first message. */
export async function openTerminal(url: string, user: Pick<TestUser, 'post'>, open = {}) {
  const { ticket } = (await user.post('/cluster/tickets')).body;
  const socket = socketAt(url);
  const send = (message: object) => socket.send(JSON.stringify(message));
  const screen = new Screen({
    input: (data) => send({ type: 'input', data }),
    ack: (position) => send({ type: 'ack', position }),
  });
  socket.on('message', (text) => screen.receive(JSON.parse(String(text))));
  const ended = once(socket, 'close').then(() => screen.closed);
  await once(socket, 'open');
  send({ type: 'open', ticket, cols: 200, rows: 50, ...open });
  return Object.assign(screen, { socket, ended, ticket });
}
