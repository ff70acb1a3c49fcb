import { sampleOf } from '../../table.js';
import type { Review } from './review.js';

const TAKES_SECONDS = /from_unixtime|fromtimestamp|cast\(\s*["']?timestamp|\bas timestamp/i;
const RESCALES = /1_?000|1e-?3|\.001|\*\* ?3|substr|\[:|dropRight|take\(|millis|new (java\.\w+\.)?(Date|Timestamp)/i;

export const millisecondsAsSeconds: Review = ({ code, inputs }) => {
  const [call] = TAKES_SECONDS.exec(code) ?? [];
  if (!call || RESCALES.test(code.replace(/["'][\w/:.-]*\/[\w/.-]*["']/g, ''))) return undefined;
  const inMilliseconds = inputs
    .flatMap(({ columns }) => columns)
    .find(
      ({ name, cells = [] }) =>
        code.includes(name) && cells.length > 0 && sampleOf(cells, 20).every((cell) => /^1\d{12}$/.test(String(cell))),
    );
  const reader = /^from/i.test(call) ? call : 'a cast to timestamp';
  return (
    inMilliseconds && `${inMilliseconds.name} is in milliseconds, and ${reader} takes seconds. Divide by 1000 first.`
  );
};
