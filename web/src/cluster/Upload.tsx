import { useMutation } from '@tanstack/react-query';
import { LoaderCircle, Upload as UploadIcon } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useRef, useState } from 'react';
import { ApiError } from '../api/errors.js';
import { listed, visible } from '../format.js';
import { Dialog } from '../ui/Dialog.js';
import { refreshFiles } from './cluster.js';
import { type Place, upload } from './transfer.js';

const ALREADY_THERE = 409;

/** Uploads into a folder, and asks before it replaces a file. */
export function Upload({ folder, onError }: { folder: Place; onError: (error: Error | null) => void }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [clashes, setClashes] = useState<File[]>([]);
  const sending = useMutation({
    async mutationFn({ files, overwrite }: { files: File[]; overwrite: boolean }) {
      onError(null);
      setClashes([]);
      const refused: File[] = [];
      for (const file of files) {
        await upload(folder, file, overwrite).catch((error: unknown) => {
          if (overwrite || !(error instanceof ApiError && error.status === ALREADY_THERE)) throw error;
          refused.push(file);
        });
      }
      setClashes(refused);
    },
    onError,
    onSettled: refreshFiles,
  });

  function picked({ target }: ChangeEvent<HTMLInputElement>) {
    sending.mutate({ files: [...(target.files ?? [])], overwrite: false });
    // So that the same file can be picked again.
    target.value = '';
  }

  return (
    <>
      <input ref={picker} type="file" aria-label="Files to upload" multiple hidden onChange={picked} />
      <button className="button small" disabled={sending.isPending} onClick={() => picker.current?.click()}>
        {sending.isPending ? <LoaderCircle className="spin" /> : <UploadIcon />} Upload
      </button>
      {clashes.length > 0 && (
        <Dialog
          title="Replace what is there?"
          confirm="Replace"
          onConfirm={() => sending.mutate({ files: clashes, overwrite: true })}
          onClose={() => setClashes([])}
        >
          <p>
            <code>{visible(folder.path)}</code> already has {listed(clashes.map(({ name }) => visible(name)))}.
          </p>
        </Dialog>
      )}
    </>
  );
}
