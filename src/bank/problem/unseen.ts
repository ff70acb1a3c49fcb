import { findTable } from '../data/tables.js';
import type { Input, Output, Plant, UnseenPlan } from '../types.js';
import { tablesIn } from './dependencies.js';
import type { KeyPath, ProblemDocument } from './document.js';
import type { WrittenPlant, WrittenUnseen } from './schema.js';

function readPlant(document: ProblemDocument, at: KeyPath, written: WrittenPlant, inputs: Input[]): Plant {
  const { update, replace, sql, file, rule } = written;
  const how = update ? 'update' : 'replace';
  const name = update ?? replace ?? '';
  const input = inputs.find((candidate) => candidate.name?.toLowerCase() === name.toLowerCase());
  const table = findTable(name);
  if (!update === !replace) document.report(at, 'Say what changes, with exactly one of update: replace:');
  else if (!input && !table) document.report([...at, how], `No input and no table is called ${name}.`);
  if (!sql === !file) document.report(at, 'Say where the rows come from, with exactly one of sql: file:');
  else if (file && (update || !input || !('upload' in input.source))) {
    document.report([...at, 'file'], 'A file can only replace an input that is a file itself.');
  }
  const source = file
    ? { upload: document.fileAt([...at, 'file'], file) ?? file }
    : document.queryAt([...at, 'sql'], sql ?? '');
  return { how, target: input?.name ?? table?.copyOf ?? table?.name ?? name, source, rule };
}

/** Gives nothing when the problem turns the edition off, or has no data that could be another. */
export function readUnseen(
  document: ProblemDocument,
  written: WrittenUnseen,
  { inputs, outputs }: { inputs: Input[]; outputs: Output[] },
): UnseenPlan | undefined {
  const plants = written.plants.map((plant, index) => readPlant(document, ['unseen', 'plants', index], plant, inputs));
  const hasOtherData = plants.length > 0 || tablesIn(inputs.map(({ source }) => source)).length > 0;
  if (!written.enabled || !hasOtherData || outputs.length === 0) return undefined;
  return { varied: written.varied, plants, alsoRight: new Map(Object.entries(written.alsoRight ?? {})) };
}
