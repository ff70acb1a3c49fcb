// The fields that inputs and outputs have in common.
import type { ReactNode } from 'react';
import { label } from '../format.js';
import { Field, SelectField } from '../ui/form.js';
import { shown, useEditing } from './editing.js';
import { Choice, Entries, Flag, Text } from './fields.js';
import type { Edit, KeyPath } from './spec.js';

const FORMATS = ['text', 'json', 'avro', 'parquet', 'orc', 'sequence'];
const CODECS = ['none', 'gzip', 'snappy', 'deflate', 'bzip2', 'lz4', 'zstd', 'xz', 'zlib', 'lzo'];
const DELIMITERS = { ',': 'Comma', '\t': 'Tab', '|': 'Pipe', ';': 'Semicolon', '\x01': 'Ctrl-A' };
const TYPES = ['string', 'int', 'long', 'float', 'double', 'decimal', 'boolean', 'date', 'timestamp'];

export const asWritten = (values: string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, value]));

/** A place is the one key of these `kinds` that is there. */
export function Place({ at, kinds, none }: { at: KeyPath; kinds: string[]; none?: string }): ReactNode {
  const { get, set } = useEditing();
  const kind = kinds.find((each) => get([...at, each]) !== undefined) ?? '';
  const path = shown(get([...at, kind]));
  const move = (to: string) => set(...kinds.map((each): Edit => [[...at, each], each === to ? path : undefined]));
  return (
    <div className="place-fields">
      <SelectField label="Place" value={kind} onChange={({ target }) => move(target.value)}>
        {(none ?? !kind) && <option value="">{none}</option>}
        {kinds.map((each) => (
          <option key={each} value={each}>
            {label(each)}
          </option>
        ))}
      </SelectField>
      {kind && (
        <Field
          label={kind === 'hive' || kind === 'jdbc' ? 'Database and table' : 'Path'}
          placeholder={kind === 'hive' || kind === 'jdbc' ? 'database.table' : '/data/name'}
          value={path}
          onChange={({ target }) => set([[...at, kind], target.value])}
        />
      )}
    </div>
  );
}

/** `none` says what a codec or a number of files that is left out means. */
export function Layout({ at, none, children }: { at: KeyPath; none: string; children?: ReactNode }): ReactNode {
  const { get } = useEditing();
  const isText = (get([...at, 'format']) ?? 'text') === 'text';
  const offers = (key: string) => isText || get([...at, key]) !== undefined;
  return (
    <div className="columns small-fields">
      <Choice label="Format" at={[...at, 'format']} options={FORMATS} none="Default" />
      <Choice label="Compression" at={[...at, 'compression']} options={asWritten(CODECS)} none={none} />
      <Text label="Part files" at={[...at, 'files']} type="number" min={1} placeholder={none} />
      {offers('delimiter') && (
        <Choice label="Delimiter" at={[...at, 'delimiter']} options={DELIMITERS} none="Default" />
      )}
      {offers('header') && <Flag label="Header line" at={[...at, 'header']} />}
      {children}
    </div>
  );
}

/** `graded` columns may leave room for rounding. */
export function Columns({ at, graded }: { at: KeyPath; graded?: boolean }): ReactNode {
  const { get } = useEditing();
  const hasFractions = (column: KeyPath) =>
    /float|double|decimal/i.test(shown(get([...column, 'type']))) ||
    ['decimals', 'tolerance'].some((key) => get([...column, key]) !== undefined);
  return (
    <Entries compact noun="column" at={[...at, 'columns']} blank={{ name: '', type: 'string' }}>
      {(column) => (
        <div className="columns small-fields">
          <Text label="Column" at={[...column, 'name']} />
          <Choice label="Type" at={[...column, 'type']} options={asWritten(TYPES)} />
          {graded && hasFractions(column) && (
            <>
              <Text label="Round to decimals" at={[...column, 'decimals']} type="number" min={0} />
              <Text label="Or may be off by" at={[...column, 'tolerance']} type="number" min={0} step="any" />
            </>
          )}
        </div>
      )}
    </Entries>
  );
}
