import { failed, type Ruling, passed, skipped } from '../ruling.js';
import { quoted } from '../words.js';

type Settings = Record<string, string>;

const LAUNCH_FLAGS: Settings = {
  'spark.app.name': '--name',
  'spark.driver.memory': '--driver-memory',
  'spark.executor.cores': '--executor-cores',
  'spark.executor.instances': '--num-executors',
  'spark.executor.memory': '--executor-memory',
  'spark.master': '--master',
};

/** One spelling for what Spark reads as the same: `2g` and `2048M`, `True` and `true`. */
function normalised(key: string, value: string): string {
  const text = value.trim();
  if (/^(true|false)$/i.test(text)) return text.toLowerCase();
  // The overhead settings count in MiB when they have no unit, and the other sizes in bytes.
  const withUnit = /memoryOverhead$/.test(key) && /^\d+$/.test(text) ? `${text}m` : text;
  const [, digits, unit = ''] = /^(\d+)([kmgtp]?)b?$/i.exec(withUnit) ?? [];
  if (digits) return String(BigInt(digits) * 1024n ** BigInt(unit ? 'kmgtp'.indexOf(unit.toLowerCase()) + 1 : 0));
  if (/^\d*\.\d+$/.test(text)) return String(Number(text));
  return /codec$/i.test(key) ? text.toLowerCase() : text;
}

/** All the settings must hold in one context: a launch has only one set of options. */
export function checkConfiguration(asked: Settings, contexts: Settings[] | undefined, workOut: string[] = []): Ruling {
  if (!contexts) return skipped('Launch options cannot be seen in files that were written elsewhere.');
  const unmetIn = (context: Settings): string[] =>
    Object.keys(asked).filter((key) => {
      const found = context[key];
      return found === undefined || normalised(key, found) !== normalised(key, asked[key] ?? '');
    });
  const closest = contexts.toSorted((a, b) => unmetIn(a).length - unmetIn(b).length)[0];
  const unmet = unmetIn(closest ?? {});
  if (unmet.length === 0) return passed();

  const findings = unmet.map((key) => {
    const found = closest?.[key];
    const wanted = workOut.includes(key) ? 'the value that follows from its rules' : asked[key];
    return `${key} was ${found === undefined ? 'not set' : quoted(found)}; the task asks for ${wanted}.`;
  });
  const flags = Object.entries(asked).map(([key, value]) => {
    const option = LAUNCH_FLAGS[key] ? `${LAUNCH_FLAGS[key]} ` : `--conf ${key}=`;
    if (workOut.includes(key)) return `${option}…`;
    return option + (value.includes(' ') ? `"${value}"` : value);
  });
  return failed(
    closest ? findings.join(' ') : 'The run started no Spark context, so it had no settings.',
    `Give all the options in one launch: ${flags.join(' ')}`,
  );
}
