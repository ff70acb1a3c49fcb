import type { ReactNode } from 'react';
import { listed } from '../format.js';
import { Notice } from '../ui/Notice.js';
import { useEditing } from './editing.js';
import { Choice, Entries, Prose, Text, TextArea, Words } from './fields.js';
import { encodeText, nameIn, textOf } from './folder.js';

const AREAS = ['transform', 'analysis', 'metastore', 'configuration'];
const IN_THE_FORM = ['title', 'difficulty', 'area', 'topics', 'minutes', 'inputs', 'outputs', 'hints', 'explanation'];

export function TaskForm(): ReactNode {
  const { folder, specName, get, change } = useEditing();
  const statement = nameIn(folder, 'statement.md') ?? 'statement.md';
  const others = Object.keys(get([]) ?? {}).filter((key) => !IN_THE_FORM.includes(key));
  return (
    <>
      <Text label="Title" at={['title']} maxLength={120} />
      <TextArea
        label="Scenario"
        help="Markdown: what to compute, and how ties fall. Paths, formats and columns are added for you."
        rows={5}
        value={textOf(folder, statement) ?? ''}
        onChange={(text) => change({ [statement]: encodeText(text) })}
      />
      <div className="columns small-fields">
        <Choice label="Difficulty" at={['difficulty']} options={['easy', 'medium', 'hard']} none="Not said" />
        <Choice label="Exam area" at={['area']} options={AREAS} none="None" />
        <Text label="Minutes" at={['minutes']} type="number" min={1} />
      </div>
      <Words label="Topics" at={['topics']} help="With commas between them." />
      <Entries compact noun="hint" at={['hints']} blank="">
        {(at) => <Prose label={`Hint ${Number(at[1]) + 1}`} at={at} />}
      </Entries>
      <Prose label="Explanation" at={['explanation']} rows={3} help="Shown with the solutions." />
      {others.length > 0 && (
        <Notice>
          {specName} also sets {listed(others)}. That is kept, and can be changed under Files.
        </Notice>
      )}
    </>
  );
}
