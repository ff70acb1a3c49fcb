import { createContext, use } from 'react';
import { type Changes, encodeText, type Folder, nameIn, textOf } from './folder.js';
import { type Edit, editSpec, type KeyPath, readSpec, valueAt } from './spec.js';

/** What every field reads and writes. The folder is the only state, so the form and the files cannot disagree. */
export interface Editing {
  folder: Folder;
  specName: string;
  /** False while `problem.yaml` cannot be read. */
  hasSpec: boolean;
  get: (path: KeyPath) => unknown;
  set: (...edits: Edit[]) => void;
  /** Changes files and, in the same step, keys that name them. */
  change: (changes: Changes, ...edits: Edit[]) => void;
}

export function editingOf(folder: Folder, onChange: (changes: Changes) => void): Editing {
  const specName = nameIn(folder, 'problem.yaml') ?? nameIn(folder, 'problem.yml') ?? 'problem.yaml';
  const yaml = textOf(folder, specName);
  const spec = yaml === undefined ? undefined : readSpec(yaml);
  const change = (changes: Changes, ...edits: Edit[]) =>
    onChange(edits.length > 0 ? { ...changes, [specName]: encodeText(editSpec(yaml ?? '', edits)) } : changes);
  return {
    folder,
    specName,
    hasSpec: spec !== undefined,
    get: (path) => valueAt(spec, path) ?? undefined,
    set: (...edits) => change({}, ...edits),
    change,
  };
}

export const EditingContext = createContext<Editing | null>(null);

export const useEditing = (): Editing => use(EditingContext)!;

/** A key's value as a field shows it. */
export const shown = (value: unknown): string =>
  typeof value === 'string' ? value : value === undefined ? '' : JSON.stringify(value);
