import type { Survey } from './messages.js';
import type { Facts } from './types.js';

/** In characters of JSON. The oldest go first. */
const ROOM = { typed: 200_000, configurations: 2_000_000, queries: 500_000 };

export const noFacts = (): Facts => ({
  tables: [],
  givenTables: [],
  configurations: [],
  actions: { queries: [], applications: 0 },
  typed: [],
  usedBytes: 0,
  warning: null,
});

function latest<T>(list: T[], room: number): T[] {
  let used = 0;
  return list.slice(list.findLastIndex((entry) => (used += JSON.stringify(entry).length) > room) + 1);
}

/** Each once, where it stood last. */
const distinct = <T>(list: T[]): T[] =>
  [...new Map(list.toReversed().map((entry) => [JSON.stringify(entry), entry])).values()].reverse();

/**
 * What a survey adds to the facts. A lab knows only its own shells and queries, so they join those of earlier labs.
 * Each lab numbers its connections from 1, hence `firstConnection`.
 */
export function newsIn(survey: Survey, facts: Facts, firstConnection: number): Partial<Facts> {
  const { metastore, configurations, typed, actions } = survey;
  const news: Partial<Facts> = {};
  if (metastore) news.tables = metastore.tables;
  if (configurations?.length) {
    news.configurations = latest(distinct([...facts.configurations, ...configurations]), ROOM.configurations);
  }
  if (typed.length > 0) {
    news.typed = latest([...facts.typed, ...typed.map((entry) => ({ ...entry, at: Date.now() }))], ROOM.typed);
  }
  if (actions.queries.length + actions.applications > 0) {
    const queries = actions.queries.map(({ connection, sql }) => ({ connection: firstConnection + connection, sql }));
    news.actions = {
      queries: latest([...facts.actions.queries, ...queries], ROOM.queries),
      applications: facts.actions.applications + actions.applications,
    };
  }
  return news;
}
