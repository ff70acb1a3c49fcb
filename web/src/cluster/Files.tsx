import { useMutation } from '@tanstack/react-query';
import { Download, Eye, File, Folder, RefreshCw } from 'lucide-react';
import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { api, refresh } from '../api/client.js';
import type { ClusterFile } from '../api/types.js';
import { count, dateTime, fileSize, label, visible } from '../format.js';
import { IconButton } from '../ui/buttons.js';
import { Segmented } from '../ui/form.js';
import { Failure } from '../ui/Notice.js';
import { Loaded } from '../ui/states.js';
import { WrittenPath } from '../workspace/Written.js';
import { refreshFiles, useCluster } from './cluster.js';
import { Quota } from './Quota.js';
import { download, inside, type Place } from './transfer.js';
import { Upload } from './Upload.js';
import './cluster.css';

const HOMES = { hdfs: '/user/learner', local: '/home/learner' };
const DISKS = ['hdfs', 'local'] as const;

const homeOn = (disk: Place['disk']): Place => ({ disk, path: HOMES[disk] });

function Crumbs({ folder, onOpen }: { folder: Place; onOpen: (folder: Place) => void }): ReactNode {
  const names = folder.path.split('/').filter(Boolean);
  const upTo = (depth: number) => () => onOpen({ ...folder, path: `/${names.slice(0, depth).join('/')}` });
  return (
    <nav className="crumbs" aria-label="Folder">
      <button aria-label="The root folder" onClick={upTo(0)}>
        /
      </button>
      {names.map((name, index) => (
        <Fragment key={index}>
          {index > 0 && '/'}
          <button onClick={upTo(index + 1)}>{visible(name)}</button>
        </Fragment>
      ))}
    </nav>
  );
}

function Preview({ place }: { place: Place }): ReactNode {
  const query = api.useQuery('get', '/api/v1/cluster/files/preview', { params: { query: place } }, { gcTime: 0 });
  return <Loaded query={query}>{(written) => <WrittenPath written={written} open />}</Loaded>;
}

function Entry({ folder, file, onOpen }: { folder: Place; file: ClusterFile; onOpen: () => void }): ReactNode {
  const { kind, size, permissions, modifiedAt } = file;
  const [name, place] = [visible(file.name), inside(folder, file.name)];
  const [previewed, setPreviewed] = useState(false);
  const toggle = { 'aria-expanded': previewed, onClick: () => setPreviewed(!previewed) };
  const saving = useMutation({ mutationFn: () => download(place) });
  return (
    <li className="stack tight">
      <div className="file-row">
        <button
          className="file-name"
          title={[permissions, modifiedAt && dateTime(modifiedAt)].filter(Boolean).join(', ')}
          disabled={kind === 'other'}
          {...(kind === 'directory' ? { onClick: onOpen } : toggle)}
        >
          {kind === 'directory' ? <Folder /> : <File />}
          <code>{name}</code>
        </button>
        {kind === 'directory' && <IconButton icon={Eye} label={`Preview ${name}`} {...toggle} />}
        {kind === 'file' && (
          <>
            <span className="muted small">{fileSize(size)}</span>
            <IconButton icon={Download} label={`Download ${name}`} onClick={() => saving.mutate()} />
          </>
        )}
      </div>
      <Failure error={saving.error} />
      {previewed && <Preview place={place} />}
    </li>
  );
}

function Listing({ folder, onOpen }: { folder: Place; onOpen: (folder: Place) => void }): ReactNode {
  const query = api.useQuery('get', '/api/v1/cluster/files', { params: { query: folder } }, { gcTime: 0 });
  return (
    <Loaded query={query}>
      {({ items, total }) => (
        <ul className="file-list">
          {items.map((file) => (
            <Entry key={file.path} folder={folder} file={file} onOpen={() => onOpen(inside(folder, file.name))} />
          ))}
          {total === 0 && <li className="muted">This folder is empty.</li>}
          {total > items.length && <li className="muted">and {count(total - items.length, 'more file')}</li>}
        </ul>
      )}
    </Loaded>
  );
}

/** Browses the learner's cluster. It reads what was saved, and so starts no lab. */
export function Files(): ReactNode {
  const cluster = useCluster().data;
  const listing = useRef<HTMLDivElement>(null);
  const [folder, setFolder] = useState(homeOn('hdfs'));
  const [error, setError] = useState<Error | null>(null);
  useEffect(() => void refresh('/api/v1/cluster/files'), [cluster?.savedAt]);

  function open(next: Place) {
    setFolder(next);
    // The button that was pressed is about to go, and the focus would go with it.
    listing.current?.focus({ preventScroll: true });
  }

  return (
    <div className="files stack tight">
      <div className="row">
        <Segmented
          small
          label="Disk"
          options={DISKS}
          value={folder.disk}
          display={label}
          onChange={(disk) => setFolder(homeOn(disk))}
        />
        <div className="row end grow">
          <IconButton icon={RefreshCw} label="Refresh the files" onClick={() => void refreshFiles()} />
          <Upload folder={folder} onError={setError} />
        </div>
      </div>
      <Failure error={error} />
      <Crumbs folder={folder} onOpen={open} />
      <div ref={listing} className="files-in-folder" role="group" aria-label="In this folder" tabIndex={-1}>
        <Listing folder={folder} onOpen={open} />
      </div>
      {cluster && <Quota cluster={cluster} onReset={() => setFolder(homeOn(folder.disk))} />}
    </div>
  );
}
