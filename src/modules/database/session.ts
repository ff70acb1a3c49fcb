import type pg from 'pg';

// The timeout keeps a process that freezes or drops off the network from holding its locks. The URL may set another.
const APPLY_SETTINGS = `
  SELECT set_config(name, '60s', false) FROM pg_settings
  WHERE name = 'idle_in_transaction_session_timeout' AND source <> 'client'
  UNION ALL SELECT set_config(key, value, false) FROM json_each_text($1)`;

/**
 * A pool's `onConnect`. Settings are made by a query and not as start-up parameters, which PgBouncer refuses and which
 * `?options=` in the URL would replace.
 */
export function startSession(settings: Record<string, string> = {}): (client: pg.ClientBase) => unknown {
  return (client) => client.query(APPLY_SETTINGS, [JSON.stringify(settings)]);
}
