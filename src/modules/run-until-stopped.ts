import { log } from './common/log.js';
import { API_PREFIX } from './http/openapi.js';
import { type Parts, Server } from './server.js';

/** npm passes Ctrl-C on to its child, which has had it from the terminal already. */
const SAME_SIGNAL_MS = 1000;

function banner({ url, settings, parts }: Server): string {
  if (!url) return 'The Sparring worker is starting.';
  return [
    `Sparring is at ${url}`,
    `  API docs: ${url}${API_PREFIX}/docs`,
    settings.registrationOpen
      ? '  Open it and register.'
      : '  Registration is closed. Make the first account with "sparring admin NAME".',
    parts.worker ? '  Spark is warming up; submissions wait for it.' : '  Submissions wait for a "sparring worker".',
    '  Ctrl-C stops it.',
  ].join('\n');
}

/** SIGTERM lets running jobs finish. Ctrl-C, a closed terminal or a second SIGTERM hands them back to the queue. */
export async function runUntilStopped(parts: Parts): Promise<void> {
  const hurry = new AbortController();
  const stopped = new Promise<NodeJS.Signals>((resolve) => {
    let firstAt: number | undefined;
    const onSignal = (signal: NodeJS.Signals): void => {
      firstAt ??= Date.now();
      if (signal !== 'SIGTERM' || Date.now() - firstAt > SAME_SIGNAL_MS) hurry.abort();
      resolve(signal);
    };
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, onSignal);
  });
  // A full disk under the log, or a closed terminal, must not take the server down.
  process.stderr.on('error', () => undefined);

  const server = new Server(parts);
  try {
    await server.start();
    console.log(banner(server));
    log.info({ signal: await stopped }, 'Stopping');
  } finally {
    await server.stop(hurry.signal);
    // A download of Spark, or a client that is still trying to reach a lost Redis, would keep the process alive.
    setTimeout(() => process.exit(), 500).unref();
  }
}
