import type { Progress } from './cache.js';

/** A line on stderr for each step, with a running clock when a person is watching. */
export const showProgress: Progress = async (title, work) => {
  const started = Date.now();
  const elapsed = (): string => `${Math.round((Date.now() - started) / 1000)} s`;
  process.stderr.write(`${title}…`);
  const clock = process.stderr.isTTY
    ? setInterval(() => process.stderr.write(`\r${title}… ${elapsed()}`), 1000)
    : undefined;
  try {
    return await work;
  } finally {
    clearInterval(clock);
    process.stderr.write(`${clock ? `\r${title}…` : ''} ${elapsed()}\n`);
  }
};
