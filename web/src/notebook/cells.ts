import { type Cell, type CellJson, completed, isFields, newKey, type Notebook, textOf } from './ipynb.js';

export const CELL_KINDS = ['python', 'scala', 'sql', 'markdown', 'raw'] as const;
export type CellKind = (typeof CELL_KINDS)[number];
export type CellLanguage = Exclude<CellKind, 'markdown' | 'raw'>;

/** The line that gives a cell a language other than its notebook's, as the server reads it. */
const MAGIC =
  /^\s*(?:%%(python3?|pyspark|scala|(?:spark)?sql)\b.*|%(python3?|pyspark|scala|(?:spark)?sql)[ \t]*)(?:\r?\n|$)/i;

export const sourceOf = ({ json }: Cell): string => textOf(json.source);

export const withoutMagic = (source: string): string => source.replace(MAGIC, '');

export const isCode = (kind: CellKind): kind is CellLanguage => kind !== 'markdown' && kind !== 'raw';

export function languageOf({ json: { metadata } }: Notebook): CellLanguage {
  const { kernelspec, language_info: info } = isFields(metadata) ? metadata : {};
  const named = (isFields(kernelspec) ? kernelspec.language : undefined) ?? (isFields(info) ? info.name : undefined);
  return /^scala/i.test(textOf(named)) ? 'scala' : 'python';
}

export function kindOf(cell: Cell, language: CellLanguage): CellKind {
  const type = cell.json.cell_type;
  if (type !== 'code') return type === 'markdown' ? type : 'raw';
  const [, double, named = double] = MAGIC.exec(sourceOf(cell)) ?? [];
  if (!named) return language;
  return (['scala', 'sql'] as const).find((each) => named.toLowerCase().endsWith(each)) ?? 'python';
}

export const changed = (cell: Cell, fields: Partial<CellJson>): Cell => ({
  ...cell,
  json: { ...cell.json, ...fields },
});

export const withSource = (cell: Cell, source: string): Cell =>
  changed(cell, { source: source.match(/[^\n]*\n|[^\n]+/g) ?? [] });

export const withoutOutputs = (cell: Cell): Cell =>
  cell.json.cell_type === 'code' ? changed(cell, { outputs: [], execution_count: null }) : cell;

/** nbformat allows outputs only in code, and attachments only outside it. */
export function withKind(cell: Cell, kind: CellKind, language: CellLanguage): Cell {
  if (kind === kindOf(cell, language)) return cell;
  const { outputs, execution_count, attachments, ...common } = cell.json;
  const json = isCode(kind)
    ? { ...common, cell_type: 'code', outputs, execution_count }
    : { ...common, cell_type: kind, ...(attachments ? { attachments } : {}) };
  const magic = isCode(kind) && kind !== language ? `%%${kind}\n` : '';
  return withSource({ ...cell, json: completed(json) }, magic + withoutMagic(sourceOf(cell)));
}

export const newCell = (): Cell => ({ key: newKey(), json: completed({ cell_type: 'code' }) });

export const copyOf = (cell: Cell): Cell => ({ ...cell, key: newKey() });
