import type { Check } from '../evidence.js';
import { fileCountHint } from '../diagnoses/file-count.js';
import { failed, passed, skipped } from '../ruling.js';
import { counted } from '../words.js';
import { checkPartitioning } from './partitioning.js';

export const checkFiles: Check = (evidence) => {
  const { requirement, located } = evidence;
  const asked = requirement.files;
  if (asked === undefined) return passed();
  if (located.parts.length === 0) {
    return evidence.expected.length === 0 ? passed() : skipped('There are no data files to count.');
  }

  const counts = new Map<string, number>();
  for (const { directory } of located.parts) counts.set(directory, (counts.get(directory) ?? 0) + 1);
  const [directory, count] = [...counts].find(([, found]) => found !== asked) ?? [];
  if (count === undefined) return passed();
  if (checkPartitioning(evidence).status === 'failed')
    return skipped('Files are counted once the partitioning is right.');
  const empty = located.parts.filter((part) => part.directory === directory && part.size === 0).length;
  const found = `${directory || 'The output'} has ${counted(count, 'part file')}${empty ? ` (${empty} empty)` : ''}`;
  return failed(
    `${found}; the task asks for ${asked}${directory ? ' in each directory' : ''}.`,
    fileCountHint(count, asked, requirement),
  );
};
