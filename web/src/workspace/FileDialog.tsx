import { useMutation } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SourceFile } from '../api/types.js';
import { isRunnable } from '../editor/languages.js';
import { Dialog } from '../ui/Dialog.js';
import { Checkbox, Field } from '../ui/form.js';
import { flawOfName } from './file-name.js';
import { freeName, readUpload } from './files.js';

interface Props {
  files: SourceFile[];
  /** The file to change. Left out, a new one is added. */
  file?: SourceFile;
  onChange: (files: SourceFile[], shown?: string) => void;
  onClose: () => void;
}

export function FileDialog({ files, file, onChange, onClose }: Props): ReactNode {
  const others = files.filter((each) => each !== file);
  const [typedName, setTypedName] = useState(file?.name ?? '');

  async function fromUpload(upload: File): Promise<void> {
    const uploaded = await readUpload(upload);
    const name = freeName(files, uploaded.name);
    const flaw = flawOfName(name);
    if (flaw) throw new Error(`${flaw} Rename the file, and open it again.`);
    onChange([...files, { ...uploaded, name }], name);
  }

  function fromFields({ name: typed = '', run, position }: Record<string, string>): void {
    const name = typed.trim();
    if (others.some((other) => other.name === name)) throw new Error(`There is already a file named ${name}.`);
    const saved = { content: '', ...file, name, run: Boolean(run) && isRunnable(name) };
    onChange(others.toSpliced(position ? Number(position) - 1 : others.length, 0, saved), name);
  }

  const saving = useMutation({
    mutationFn: async (given: File | Record<string, string>) =>
      given instanceof File ? fromUpload(given) : fromFields(given),
    onSuccess: onClose,
  });

  function remove() {
    onChange(others);
    onClose();
  }

  return (
    <Dialog
      title={file ? `Change ${file.name}` : 'Add a file'}
      confirm={file ? 'Save' : 'Add'}
      request={saving}
      onConfirm={saving.mutate}
      onClose={onClose}
    >
      <Field
        label="Name"
        name="name"
        required
        maxLength={100}
        pattern=".*\S.*"
        autoCapitalize="none"
        value={typedName}
        flaw={typedName.trim() ? flawOfName(typedName.trim()) : undefined}
        onChange={({ target }) => setTypedName(target.value)}
        help="Files that end in .py, .scala, .sql, .sh or .ipynb run from left to right, and share HDFS and the metastore."
      />
      <Checkbox name="run" defaultChecked={file?.run ?? true}>
        Run it. Otherwise it is only placed in the home folder.
      </Checkbox>
      {!file && (
        <Field
          label="Or open one from your computer"
          type="file"
          className="file-input"
          onChange={({ target }) => target.files?.[0] && saving.mutate(target.files[0])}
        />
      )}
      {file && others.length > 0 && (
        <>
          <Field
            label="Position"
            name="position"
            type="number"
            min={1}
            max={files.length}
            required
            defaultValue={files.indexOf(file) + 1}
          />
          <button type="button" className="button" onClick={remove}>
            <Trash2 /> Delete this file
          </button>
        </>
      )}
    </Dialog>
  );
}
