// Each field is bound to one key of `problem.yaml`. An empty field leaves its key out.
import { Plus, X } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import { Editor } from '../editor/Editor.js';
import { label as labelOf } from '../format.js';
import { IconButton } from '../ui/buttons.js';
import { Field, SelectField } from '../ui/form.js';
import { Notice } from '../ui/Notice.js';
import { shown, useEditing } from './editing.js';
import { encodeText, nameIn, textOf } from './folder.js';
import type { KeyPath } from './spec.js';

interface Bound {
  label: string;
  at: KeyPath;
  help?: string;
}

const NO_WORDS = { paths: [], columns: [] };

export function Text({ at, ...field }: Bound & ComponentProps<typeof Field>): ReactNode {
  const { get, set } = useEditing();
  const parse = field.type === 'number' ? Number : String;
  return (
    <Field
      value={shown(get(at))}
      onChange={({ target: { value } }) => set([at, value === '' ? undefined : parse(value)])}
      {...field}
    />
  );
}

const wordsIn = (text: string): string[] => text.split(',').flatMap((word) => word.trim() || []);

/** A list, typed with commas. What was typed is kept, since the list has no place for a comma at its end. */
export function Words({ at, ...field }: Bound): ReactNode {
  const { get, set } = useEditing();
  const [typed, setTyped] = useState('');
  const stored = [get(at) ?? []].flat().map(shown).join(', ');
  function type(text: string) {
    setTyped(text);
    set([at, wordsIn(text).length > 0 ? wordsIn(text) : undefined]);
  }
  const value = wordsIn(typed).join(', ') === stored ? typed : stored;
  return <Field value={value} onChange={({ target }) => type(target.value)} {...field} />;
}

interface ChoiceProps extends Bound {
  /** Values, or else what is shown by value. */
  options: readonly string[] | Record<string, string>;
  /** What leaving the key out means. */
  none?: string;
}

export function Choice({ label, at, options, none }: ChoiceProps): ReactNode {
  const { get, set } = useEditing();
  const value = shown(get(at));
  const titles = new Map(
    Array.isArray(options) ? options.map((each: string) => [each, labelOf(each)]) : Object.entries(options),
  );
  if (value && !titles.has(value)) titles.set(value, value);
  return (
    <SelectField label={label} value={value} onChange={({ target }) => set([at, target.value || undefined])}>
      {(none ?? !value) && <option value="">{none}</option>}
      {[...titles].map(([each, title]) => (
        <option key={each} value={each}>
          {title}
        </option>
      ))}
    </SelectField>
  );
}

/** Not a checkbox, since a table may have a default of its own. */
export function Flag({ label, at }: Bound): ReactNode {
  const { get, set } = useEditing();
  return (
    <SelectField
      label={label}
      value={shown(get(at))}
      onChange={({ target: { value } }) => set([at, value ? value === 'true' : undefined])}
    >
      <option value="">Default</option>
      <option value="true">Yes</option>
      <option value="false">No</option>
    </SelectField>
  );
}

interface AreaProps extends Omit<Bound, 'at'> {
  value: string;
  rows?: number;
  onChange: (text: string) => void;
}

export function TextArea({ label, help, value, rows = 2, onChange }: AreaProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        className="input writing"
        aria-describedby={help && `${id}-help`}
        rows={rows}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      {help && (
        <span id={`${id}-help`} className="muted small">
          {help}
        </span>
      )}
    </div>
  );
}

/** Markdown. An entry of a list stays when it is emptied. */
export function Prose({ at, ...area }: Bound & Pick<AreaProps, 'rows'>): ReactNode {
  const { get, set } = useEditing();
  const empty = typeof at.at(-1) === 'number' ? '' : undefined;
  return <TextArea value={shown(get(at))} onChange={(text) => set([at, text || empty])} {...area} />;
}

function Code({
  name,
  content,
  onChange,
}: Pick<ComponentProps<typeof Editor>, 'name' | 'content' | 'onChange'>): ReactNode {
  return (
    <div className="code-field">
      <Editor name={name} content={content} words={NO_WORDS} onChange={onChange} />
    </div>
  );
}

export function FileEditor({ path }: { path: string }): ReactNode {
  const { folder, change } = useEditing();
  const text = textOf(folder, path);
  if (text === undefined) return <Notice>{path} is large, or not Unicode text. It is kept as it is.</Notice>;
  return <Code name={path} content={text} onChange={(edited) => change({ [path]: encodeText(edited) })} />;
}

/** SQL that stands at this key, or in the file that the key names. */
export function Sql({ label, at, help, fallback = '' }: Bound & { fallback?: string }): ReactNode {
  const { folder, get, set } = useEditing();
  const written = shown(get(at));
  const file = nameIn(folder, get(at) === undefined ? fallback : written);
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      {file ? (
        <FileEditor path={file} />
      ) : (
        <Code name={`${label}.sql`} content={written} onChange={(sql) => set([at, sql])} />
      )}
      {help && <span className="muted small">{help}</span>}
    </fieldset>
  );
}

interface EntriesProps {
  /** What one entry is called. */
  noun: string;
  at: KeyPath;
  /** What a new entry starts as. */
  blank: unknown;
  /** Each entry is a row of a few fields, and has no heading. */
  compact?: boolean;
  children: (at: KeyPath) => ReactNode;
}

export function Entries({ noun, at, blank, compact, children }: EntriesProps): ReactNode {
  const { get, set } = useEditing();
  const list = get(at);
  const length = Array.isArray(list) ? list.length : 0;
  return (
    <div className="stack tight">
      {Array.from({ length }, (_, index) => {
        const title = `${labelOf(noun)} ${index + 1}`;
        // An empty list of columns is a mistake, where no list at all is not.
        const remove = () => set([length > 1 ? [...at, index] : at, undefined]);
        return (
          <fieldset key={index} className={compact ? 'entry compact' : 'entry'}>
            <legend className={compact ? 'visually-hidden' : 'eyebrow'}>{title}</legend>
            <div className="stack">{children([...at, index])}</div>
            <IconButton icon={X} label={`Remove ${title.toLowerCase()}`} onClick={remove} />
          </fieldset>
        );
      })}
      <div>
        <button className="button small" onClick={() => set([[...at, length], blank])}>
          <Plus /> Add {/^[aeiou]/.test(noun) ? 'an' : 'a'} {noun}
        </button>
      </div>
    </div>
  );
}
