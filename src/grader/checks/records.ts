import { authoredHint } from '../diagnoses/authored.js';
import { mismatchOf } from '../diagnoses/mismatch.js';
import { diagnoseRecords } from '../diagnoses/records.js';
import { type Check, type Evidence, type OutputTask, gatherEvidence } from '../evidence.js';
import { compare, firstUnrounded } from '../matching/compare.js';
import { describeDifference } from '../matching/difference.js';
import { isPerfect } from '../matching/match-rows.js';
import { findNearRows } from '../matching/near-rows.js';
import { type Content, isMistyped } from '../reading/content.js';
import { whereIs } from '../reading/sheet.js';
import { failed, type Ruling, passed, skipped } from '../ruling.js';
import { cellAt } from '../table.js';
import { readTable } from '../values/answer.js';
import type { Wording } from '../wording.js';
import { counted, listed, shown } from '../words.js';
import { checkSchema } from './schema.js';

export function pitfallHint({ pitfalls }: Evidence, { answer, written }: Content): Wording | undefined {
  const fallenInto = pitfalls.find(
    ({ rows }) => rows.length === written.length && isPerfect(compare(answer, written, readTable(answer, rows))),
  );
  return fallenInto && authoredHint(fallenInto.hint);
}

export async function recognisePitfall(task: OutputTask): Promise<Wording | undefined> {
  const evidence = await gatherEvidence(task);
  return evidence.content && pitfallHint(evidence, evidence.content);
}

function roundingFault(evidence: Evidence, content: Content): Ruling | undefined {
  const { answer, written, sheet } = content;
  const unrounded = firstUnrounded(answer, written);
  const column = unrounded && answer.fields[unrounded.column];
  if (!column) return undefined;
  const value = shown(cellAt(written.columns[unrounded.column], unrounded.row));
  return failed(
    `${whereIs(sheet, unrounded.row)} has ${column.name} ${value}; the task asks for ${counted(column.decimals ?? 0, 'decimal')}.`,
    pitfallHint(evidence, content) ??
      `Round as the last step, after summing: round(${column.name}, ${column.decimals}).`,
  );
}

function differenceFault(evidence: Evidence, content: Content): Ruling {
  const { answer, written, matching, sheet } = content;
  const { missing, extra } = matching;
  const near = findNearRows(answer, written, matching);
  const findings = [
    ...(missing.length > 0
      ? [`${counted(missing.length, 'expected row')} ${missing.length === 1 ? 'is' : 'are'} missing`]
      : []),
    ...(extra.length > 0 ? [`${counted(extra.length, 'row')} ${extra.length === 1 ? 'is' : 'are'} not expected`] : []),
  ];
  const sentences = [
    `The output has ${counted(written.length, 'row')} and the answer has ${answer.length.toLocaleString('en-US')}: ${listed(findings)}.`,
  ];
  const [pair] = near.pairs;
  const difference = describeDifference(answer, written, matching, near);
  const column = pair?.differing[0];
  if (pair && column !== undefined) {
    const [found, asked] = [difference.near[0]?.actual, difference.near[0]?.expected].map((row) =>
      shown(row?.[column] ?? null),
    );
    sentences.push(
      `${whereIs(sheet, pair.actual)} has ${answer.fields[column]?.name} ${found} where ${asked} is expected.`,
    );
  } else if (extra[0] !== undefined) {
    sentences.push(`${whereIs(sheet, extra[0])} is the first that is not expected.`);
  }
  const hint = pitfallHint(evidence, content) ?? diagnoseRecords(mismatchOf(content, near.pairs));
  return { ...failed(sentences.join(' '), hint), difference };
}

export const checkRecords: Check = (evidence) => {
  const { content } = evidence;
  if (!content || content.sheet.illegible) return skipped('The records can be judged once the format is right.');
  const { answer, written, matching, sheet } = content;
  const absent = answer.fields.filter((_, index) => !written.columns[index]);
  if (isPerfect(matching) && absent.length === 0) return roundingFault(evidence, content) ?? passed();

  // A column that is absent or of the wrong type has failed the schema check, and must not fail this one too.
  const excused = answer.fields.filter((column) => absent.includes(column) || isMistyped(content, column));
  const others = {
    ...written,
    columns: answer.fields.map((column, at) => (excused.includes(column) ? undefined : written.columns[at])),
  };
  if (excused.length > 0 && isPerfect(compare(answer, others))) {
    return skipped(`The values of ${listed(excused.map(({ name }) => name))} can be judged once the schema is right.`);
  }
  // A delimiter left bare inside a value can be told from a real one only while the columns are as asked.
  const onlyUnsplit = written.length === answer.length && matching.extra.every((row) => sheet.overlong?.has(row));
  if (onlyUnsplit && checkSchema(evidence).status === 'failed') {
    return skipped('Lines with a delimiter inside a value can be judged once the schema is right.');
  }
  return differenceFault(evidence, content);
};
