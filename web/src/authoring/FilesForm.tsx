import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EXTENSIONS, LANGUAGES } from '../editor/languages.js';
import { fileSize, label as labelOf } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Field, SelectField } from '../ui/form.js';
import { Failure } from '../ui/Notice.js';
import { freeName, toBase64 } from '../workspace/files.js';
import { useEditing } from './editing.js';
import { FileEditor } from './fields.js';
import { nameIn, sizeOf } from './folder.js';

const MAX_FOLDER_BYTES = 8 * 2 ** 20;

interface UploadProps {
  label: string;
  onRead: (name: string, base64: string) => void;
}

/** Takes the bytes as they are. The server reads a data file in whatever way it was saved. */
export function Upload({ label, onRead }: UploadProps): ReactNode {
  const { folder } = useEditing();
  const reading = useMutation({
    async mutationFn(file: File) {
      const others = Object.entries(folder).filter(([path]) => path !== file.name);
      const size = others.reduce((sum, [, content]) => sum + sizeOf(content), file.size);
      if (size <= MAX_FOLDER_BYTES) return toBase64(new Uint8Array(await file.arrayBuffer()));
      const limit = fileSize(MAX_FOLDER_BYTES);
      throw new Error(`With ${file.name} the folder would have ${fileSize(size)}; the limit is ${limit}. Gzip it.`);
    },
    onSuccess: (content, { name }) => onRead(name, content),
  });
  return (
    <>
      <Field
        label={label}
        type="file"
        className="upload"
        onChange={({ target }) => {
          if (target.files?.[0]) reading.mutate(target.files[0]);
          target.value = '';
        }}
      />
      <Failure error={reading.error} />
    </>
  );
}

function RemoveFile({ path }: { path: string }): ReactNode {
  const { change } = useEditing();
  return (
    <Confirm
      className="button small"
      button="Remove"
      title={`Remove ${path}?`}
      confirm="Remove it"
      action={() => change({ [path]: null })}
    >
      <p>Versions that were sent to the server keep their copy.</p>
    </Confirm>
  );
}

export function SolutionsForm(): ReactNode {
  const { folder, change } = useEditing();
  const paths = Object.keys(folder).filter((path) => /^solutions\//i.test(path));
  const taken = paths.map((name) => ({ name, content: '' }));
  return (
    <>
      <p className="muted">The proof runs each of these on Spark. Learners see them once they pass or give up.</p>
      {paths.map((path) => (
        <div key={path} className="stack tight">
          <div className="row apart">
            <code>{path}</code>
            <RemoveFile path={path} />
          </div>
          <FileEditor path={path} />
        </div>
      ))}
      <div className="row">
        {LANGUAGES.map((language) => (
          <button
            key={language}
            className="button small"
            aria-label={`Add a solution in ${labelOf(language)}`}
            onClick={() => change({ [freeName(taken, `solutions/solution${EXTENSIONS[language]}`)]: '' })}
          >
            <Plus /> {labelOf(language)}
          </button>
        ))}
      </div>
    </>
  );
}

export function FilesForm(): ReactNode {
  const { folder, specName, change } = useEditing();
  const [chosen, setChosen] = useState(specName);
  const path = nameIn(folder, chosen) ?? specName;
  function add(name: string, content: string) {
    change({ [name]: content });
    setChosen(name);
  }
  return (
    <>
      <p className="muted">The whole folder. In {specName} you can ask for what the form has no field for.</p>
      <SelectField label="File" value={path} onChange={({ target }) => setChosen(target.value)}>
        {Object.entries(folder).map(([name, content]) => (
          <option key={name} value={name}>
            {name} ({fileSize(sizeOf(content))})
          </option>
        ))}
      </SelectField>
      <FileEditor path={path} />
      <div>{path !== specName && <RemoveFile path={path} />}</div>
      <Upload label="Add or replace a file" onRead={add} />
    </>
  );
}
