import { AsyncLocalStorage } from 'node:async_hooks';
import { levels, pino, stdTimeFunctions } from 'pino';
import { textSetting, UsageError } from '../../settings.js';

/** Whatever is logged while a request or a job is handled carries its ids. */
export const logContext = new AsyncLocalStorage<{ requestId?: string; submissionId?: string }>();

function level(): string {
  // Someone at a terminal wants the address to open, not a line for every request.
  const wanted = textSetting('SPARRING_LOG_LEVEL')?.toLowerCase() ?? (process.stderr.isTTY ? 'warn' : 'info');
  const known = [...Object.keys(levels.values), 'silent'];
  if (known.includes(wanted)) return wanted;
  throw new UsageError(`SPARRING_LOG_LEVEL is "${wanted}"; it must be one of ${known.join(', ')}.`);
}

/** Database errors carry their query's parameters, which hold learners' code and hashes of secrets. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return { type: error.name, message: error.message, code: (error as NodeJS.ErrnoException).code, stack: error.stack };
}

export const log = pino(
  {
    level: level(),
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: describeError },
    mixin: () => ({ ...logContext.getStore() }),
  },
  process.stderr,
);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
