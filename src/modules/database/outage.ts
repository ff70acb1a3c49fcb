/** SQLSTATE classes for a lost connection, exhausted resources and a shutdown, and the socket's own errors. */
const OUTAGE_CODE = /^(08...|53...|57P0.|58030|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|ENOSPC)$/;

/** node-postgres and TypeORM give these no code. */
const OUTAGE_MESSAGE = /Connection terminated|timeout exceeded when|not queryable|already released|\.s\.PGSQL\./;

/** Whether an error says that the database is away or full, rather than that a query was wrong. */
export function isDatabaseOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return OUTAGE_CODE.test((error as NodeJS.ErrnoException).code ?? '') || OUTAGE_MESSAGE.test(error.message);
}
