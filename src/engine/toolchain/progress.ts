/** Shows that a slow step is under way, until it settles. */
export type Progress = <T>(title: string, work: Promise<T>) => Promise<T>;

/** On stderr: one line with a running clock for a person, and whole lines for a log, which shows no others. */
export const showProgress: Progress = async (title, work) => {
  const started = Date.now();
  const { isTTY } = process.stderr;
  const timed = (): string => `${title}… ${Math.round((Date.now() - started) / 1000)} s`;
  process.stderr.write(`${title}…${isTTY ? '' : '\n'}`);
  const clock = isTTY ? setInterval(() => process.stderr.write(`\r${timed()}`), 1000) : undefined;
  try {
    return await work;
  } finally {
    clearInterval(clock);
    process.stderr.write(`${isTTY ? '\r' : ''}${timed()}\n`);
  }
};
