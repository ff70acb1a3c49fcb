import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { type AddressGuard, refusalOf } from './address-guard.js';

const ANSWER_SECONDS = 15;

interface Message {
  url: string;
  headers: Record<string, string>;
  body: string;
}

type Resolver = (hostname: string) => Promise<LookupAddress[]>;

interface Route {
  guard: AddressGuard;
  resolve?: Resolver;
  seconds?: number;
  signal?: AbortSignal;
}

export interface Receipt {
  /** Null when no answer came. */
  status: number | null;
  /** Null when the message was taken. */
  error: string | null;
  /** The header of that name, on a refusal. */
  retryAfter?: string;
}

/** The socket connects to the very addresses judged here, so a name cannot change its answer in between. */
function guardedLookup(guard: AddressGuard, resolve: Resolver): LookupFunction {
  return (hostname, options, callback) => {
    resolve(hostname).then(
      (found) => {
        const allowed = found.filter(({ address }) => guard.allows(address));
        if (!allowed[0]) callback(new Error(refusalOf(hostname)), []);
        else if (options.all) callback(null, allowed);
        else callback(null, allowed[0].address, allowed[0].family);
      },
      (error: Error) => callback(error, []),
    );
  };
}

function receiptOf({ statusCode: status = 0, headers }: IncomingMessage): Receipt {
  if (status >= 200 && status < 300) return { status, error: null };
  const isRedirect = status >= 300 && status < 400;
  const error = `The receiver answered ${status}.${isRedirect ? ' Redirects are not followed.' : ''}`;
  return { status, error, retryAfter: headers['retry-after'] };
}

/** Makes one attempt and never rejects. The body of the answer is not read, so it cannot be relayed. */
export function post(
  { url, headers, body }: Message,
  { guard, resolve = (hostname) => lookup(hostname, { all: true }), seconds = ANSWER_SECONDS, signal }: Route,
): Promise<Receipt> {
  const target = new URL(url);
  // Node looks nothing up for a host that is already an address.
  const refusal = guard.refusal(target);
  if (refusal) return Promise.resolve({ status: null, error: refusal });

  const timeout = AbortSignal.timeout(seconds * 1000);
  return new Promise<Receipt>((settle, fail) => {
    const request = (target.protocol === 'https:' ? httpsRequest : httpRequest)(target, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Sparring' },
      // A socket of its own: a pooled or proxied one would skip the look-up.
      agent: false,
      lookup: guardedLookup(guard, resolve),
      signal: signal ? AbortSignal.any([timeout, signal]) : timeout,
    });
    request.on('response', (response) => {
      settle(receiptOf(response));
      response.destroy();
    });
    request.on('error', fail);
    request.on('close', () => fail(new Error('The receiver closed the connection without an answer.')));
    request.end(body);
  }).catch((error: NodeJS.ErrnoException) => ({
    status: null,
    error: timeout.aborted ? `No answer came within ${seconds} s.` : error.message || (error.code ?? 'No connection.'),
  }));
}
