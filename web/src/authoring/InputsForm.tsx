import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { SelectField } from '../ui/form.js';
import { useEditing } from './editing.js';
import { Choice, Entries, Flag, Prose, Sql, Text } from './fields.js';
import { Upload } from './FilesForm.js';
import { asWritten, Columns, Layout, Place } from './layout-fields.js';
import type { Edit, KeyPath } from './spec.js';

const FIRST_TABLE = 'retail_db.orders';

const SOURCES = [
  { key: 'table', title: "A data set's table", blank: FIRST_TABLE },
  { key: 'sql', title: 'SQL over those tables', blank: 'select * from orders' },
  { key: 'file', title: 'A file of yours', blank: '' },
];

function TableSource({ at }: { at: KeyPath }): ReactNode {
  const { get } = useEditing();
  const tables = api.useQuery('get', '/api/v1/authoring/tables', {}, { staleTime: Infinity }).data?.items ?? [];
  const columns = tables.find(({ name }) => name === get([...at, 'table']))?.columns;
  return (
    <div className="stack tight">
      <Choice label="Table" at={[...at, 'table']} options={asWritten(tables.map(({ name }) => name))} />
      {columns && <p className="muted small">{columns.map(({ name, type }) => `${name} ${type}`).join(', ')}</p>}
    </div>
  );
}

function FileSource({ at }: { at: KeyPath }): ReactNode {
  const { folder, change } = useEditing();
  const files = Object.keys(folder).filter((path) => !/^solutions\/|\.(sql|md|ya?ml)$/i.test(path));
  return (
    <>
      {files.length > 0 && <Choice label="File" at={[...at, 'file']} options={asWritten(files)} />}
      <Upload
        label="Upload a data file"
        onRead={(name, content) => change({ [name]: content }, [[...at, 'file'], name])}
      />
    </>
  );
}

function Input({ at }: { at: KeyPath }): ReactNode {
  const { get, set } = useEditing();
  const source = SOURCES.find(({ key }) => get([...at, key]) !== undefined)?.key ?? 'file';
  const choose = (chosen: string) =>
    set(...SOURCES.map(({ key, blank }): Edit => [[...at, key], key === chosen ? blank : undefined]));
  return (
    <>
      <SelectField label="Rows from" value={source} onChange={({ target }) => choose(target.value)}>
        {SOURCES.map(({ key, title }) => (
          <option key={key} value={key}>
            {title}
          </option>
        ))}
      </SelectField>
      {source === 'table' && <TableSource at={at} />}
      {source === 'sql' && <Sql label="Query" at={[...at, 'sql']} />}
      {source === 'file' && <FileSource at={at} />}
      {source !== 'table' && <Text label="Name" at={[...at, 'name']} help="What the expected SQL calls these rows." />}
      {(source !== 'table' || get([...at, 'columns']) !== undefined) && <Columns at={at} />}
      <Place
        at={at}
        kinds={['hdfs', 'local', 'hive', 'jdbc']}
        none={source === 'table' ? 'Its usual one' : undefined}
      />
      <Layout at={at} none="Default">
        <Flag label="Path is one file" at={[...at, 'asFile']} />
      </Layout>
      <Prose label="Note for the learner" at={[...at, 'note']} rows={1} />
    </>
  );
}

export function InputsForm(): ReactNode {
  return (
    <Entries noun="input" at={['inputs']} blank={FIRST_TABLE}>
      {(at) => <Input at={at} />}
    </Entries>
  );
}
