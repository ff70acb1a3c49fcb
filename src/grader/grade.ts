import { checkConfiguration } from './checks/configuration.js';
import { checkLocation } from './checks/location.js';
import { checkMethod } from './checks/method.js';
import { checkPath } from './checks/paths.js';
import type { Findings } from './diagnoses/investigation.js';
import type { OutputTask } from './evidence.js';
import { type Folder, type Located, MOST_FILES, MOST_MIB, usualFolder } from './located.js';
import { CONTENT_CHECKS, type ContentRulings, failed, type Finding, skipped } from './ruling.js';
import { tableOf } from './table.js';
import { OverLimit, type Pool } from './threads/pool.js';
import type { AnswerKey, CheckResult, Clues, ExpectedOutput, InputFiles, Snapshot } from './types.js';
import { spoken, worded } from './wording.js';
import { counted } from './words.js';

const COALESCE = { neutral: 'Call coalesce before writing', sql: 'Add a COALESCE hint' };

/** A view of a larger buffer would take the whole of it along to the other thread. */
export const ownBytes = (bytes: Uint8Array): Uint8Array =>
  bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);

function taskOf({ requirement, rows, pitfalls }: ExpectedOutput, located: Located): OutputTask {
  const width = requirement.columns.length;
  const parts = located.parts.map((part) => ({ ...part, bytes: part.bytes && ownBytes(part.bytes) }));
  return {
    requirement,
    located: { ...located, parts },
    expected: tableOf(rows, width),
    pitfalls: pitfalls.map((pitfall) => ({ hint: pitfall.hint, rows: tableOf(pitfall.rows, width) })),
  };
}

async function gradeContent(pool: Pool, output: ExpectedOutput, located: Located): Promise<Partial<ContentRulings>> {
  if (located.parts.length > MOST_FILES) {
    const message = `The output has ${counted(located.parts.length, 'data file')}; at most ${counted(MOST_FILES, 'file')} are read.`;
    return {
      files: failed(message, worded`${COALESCE}, and do not partition by a column with many values.`),
    };
  }
  const mib = located.parts.reduce((sum, { size }) => sum + size, 0) / 2 ** 20;
  if (mib > MOST_MIB)
    return { format: failed(`The output holds ${Math.ceil(mib)} MiB; at most ${MOST_MIB} MiB are read.`) };

  try {
    return await pool.run('check', taskOf(output, located));
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error;
    const message = `Reading and comparing the output takes ${error.message}; the answer has ${counted(output.rows.length, 'row')}.`;
    return {
      records: failed(message, 'The output is probably far larger than the answer. Look for a join with no condition.'),
    };
  }
}

async function checkAll(pool: Pool, key: AnswerKey, snapshot: Snapshot): Promise<Finding[]> {
  const outputFolders = key.outputs.map(({ requirement }) => usualFolder(requirement));
  const claimed: Folder[] = [...outputFolders, ...key.paths];

  const outputs = await Promise.all(
    key.outputs.map(async (expected): Promise<Finding[]> => {
      const output = expected.requirement.place.path;
      const { ruling, located } = checkLocation(expected.requirement, snapshot, claimed);
      const rulings = located ? await gradeContent(pool, expected, located) : {};
      const unjudged = skipped(located ? 'The output is over a limit.' : 'There is no output to judge at this place.');
      return [
        { output, check: 'location', ...ruling },
        ...CONTENT_CHECKS.map((check) => ({ output, check, ...(rulings[check] ?? unjudged) })),
      ];
    }),
  );

  const paths = key.paths.flatMap((requirement) => {
    const isOutput = key.outputs.some(
      ({ requirement: { place } }) => place.kind === requirement.disk && place.path === requirement.path,
    );
    return checkPath(requirement, snapshot, claimed).filter(({ check }) => !isOutput || check !== 'location');
  });

  const results = [...outputs.flat(), ...paths];
  if (Object.keys(key.configuration).length > 0) {
    const ruling = checkConfiguration(key.configuration, snapshot.configurations, key.workOut);
    results.push({ output: 'Spark configuration', check: 'configuration', ...ruling });
  }
  return [...results, ...(key.method ? checkMethod(key.method, snapshot.actions) : [])];
}

export async function gradeIn(pool: Pool, key: AnswerKey, snapshot: Snapshot, clues?: Clues): Promise<CheckResult[]> {
  const findings = await checkAll(pool, key, snapshot);
  const code = findings.some(({ status }) => status === 'failed') ? clues?.code() : undefined;
  return findings.map(({ hint, ...finding }) => ({
    ...finding,
    ...(hint && { hint: spoken(hint, code?.languages ?? []) }),
  }));
}

export async function recogniseIn(
  pool: Pool,
  output: ExpectedOutput,
  snapshot: Snapshot,
  clues: Clues,
): Promise<string | undefined> {
  const { located } = checkLocation(output.requirement, snapshot, []);
  try {
    const hint = located && (await pool.run('recognise', taskOf(output, located)));
    return hint && spoken(hint, clues.code().languages);
  } catch (error) {
    if (error instanceof OverLimit) return undefined;
    throw error;
  }
}

export async function investigateIn(
  pool: Pool,
  output: ExpectedOutput,
  snapshot: Snapshot,
  clues: Clues & { inputs: InputFiles[] },
): Promise<Findings<string>> {
  const { located } = checkLocation(output.requirement, snapshot, []);
  if (!located) return {};
  const { languages, text: code } = clues.code();
  try {
    const { inCode, inRows } = await pool.run('investigate', {
      ...taskOf(output, located),
      code,
      inputs: clues.inputs,
    });
    return { inCode: inCode && spoken(inCode, languages), inRows: inRows && spoken(inRows, languages) };
  } catch (error) {
    if (error instanceof OverLimit) return {};
    throw error;
  }
}
