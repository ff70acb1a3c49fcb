import type { ReactNode } from 'react';
import type { ScratchRun } from '../api/types.js';
import { count, fileSize, label, listed, visible } from '../format.js';
import { Notice } from '../ui/Notice.js';
import { Rows } from '../ui/tables.js';

const FILES_SHOWN = 12;

interface EntryProps {
  name: string;
  facts: string[];
  open: boolean;
  children: ReactNode;
}

function Entry({ name, facts, open, children }: EntryProps): ReactNode {
  return (
    <details className="disclosure" open={open}>
      <summary>
        <code>{visible(name)}</code>
        {facts.map((fact) => (
          <span key={fact} className="badge neutral">
            {fact}
          </span>
        ))}
      </summary>
      <div className="stack tight">{children}</div>
    </details>
  );
}

export function WrittenPath({ written, open }: { written: ScratchRun['files'][number]; open: boolean }): ReactNode {
  const { disk, path, files, content, unreadable } = written;
  const facts = content
    ? [
        label(content.format),
        content.compression === 'none' ? 'uncompressed' : content.compression,
        count(content.files, 'file'),
        count(content.rowCount, 'row'),
      ]
    : [];
  return (
    <Entry name={path} facts={[label(disk), ...facts]} open={open}>
      {unreadable && <Notice tone="warn">{unreadable}</Notice>}
      {content && content.rows.length > 0 && <Rows label={`First rows of ${path}`} {...content} />}
      <ul className="muted small">
        {files.slice(0, FILES_SHOWN).map(({ name, size }) => (
          <li key={name} className="file-line">
            <code>{visible(name)}</code> <span>{fileSize(size)}</span>
          </li>
        ))}
        {files.length > FILES_SHOWN && <li>and {count(files.length - FILES_SHOWN, 'more file')}</li>}
      </ul>
    </Entry>
  );
}

function HiveTable({ table }: { table: ScratchRun['tables'][number] }): ReactNode {
  const { name, type, format, columns, location, partitionBy, partitions } = table;
  return (
    <Entry name={name} facts={['Hive', type, label(format)]} open={false}>
      <Rows label={`Columns of ${name}`} columns={columns} rows={[]} />
      <p className="muted small">
        {location && (
          <>
            Stored in <code>{location}</code>.{' '}
          </>
        )}
        {partitionBy.length > 0 && `${count(partitions.length, 'partition')} by ${listed(partitionBy)}.`}
      </p>
    </Entry>
  );
}

/** The files and tables that a run left behind. */
export function Written({ files, tables }: Pick<ScratchRun, 'files' | 'tables'>): ReactNode {
  if (files.length + tables.length === 0) return <p className="muted">It wrote no files and no tables.</p>;
  return (
    <div className="stack tight">
      <h2 className="eyebrow">Written</h2>
      {files.map((written, index) => (
        <WrittenPath key={written.disk + written.path} written={written} open={index === 0} />
      ))}
      {tables.map((table) => (
        <HiveTable key={table.name} table={table} />
      ))}
    </div>
  );
}
