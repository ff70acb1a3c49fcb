// A notebook is held as the JSON of its file, so that whatever we do not know of it is written back as it was.

type Fields = Record<string, unknown>;

/** A value's renderings, by media type. */
export type Renderings = Fields;

export interface Output extends Fields {
  output_type: string;
}

export interface CellJson extends Fields {
  cell_type: string;
  source: unknown;
  outputs?: Output[];
  execution_count?: number | null;
}

export interface Cell {
  /** Lasts while the notebook is open. Only newer files have ids of their own. */
  key: string;
  json: CellJson;
}

export interface Notebook {
  cells: Cell[];
  /** The file's other fields. */
  json: Fields;
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A file may hold any text as a list of lines. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.join('');
  return typeof value === 'string' ? value : '';
}

/** An SVG in an `img` runs no script and loads nothing. */
export function imageUrl(data: Renderings): string | undefined {
  const kind = ['image/png', 'image/jpeg', 'image/gif', 'image/svg+xml'].find((each) => textOf(data[each]));
  const image = kind && textOf(data[kind]);
  if (!image) return undefined;
  if (kind !== 'image/svg+xml') return `data:${kind};base64,${image.replace(/\s/g, '')}`;
  return `data:${kind},${encodeURIComponent(image.replace(/\p{Surrogate}/gu, ''))}`;
}

export const newKey = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Adds what nbformat requires of a cell and it lacks. */
export function completed(json: Fields): CellJson {
  const cell = { cell_type: 'code', source: [], ...json, metadata: isFields(json.metadata) ? json.metadata : {} };
  if (cell.cell_type !== 'code') return { ...json, ...cell };
  const outputs = Array.isArray(json.outputs) ? (json.outputs.filter(isFields) as Output[]) : [];
  const count = typeof json.execution_count === 'number' ? json.execution_count : null;
  return { ...json, ...cell, execution_count: count, outputs };
}

const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };

/** JavaScript would round an id of twenty digits in the metadata. */
const exactly = (_: string, value: unknown, { source }: { source?: string } = {}): unknown =>
  rawJSON && source && typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? rawJSON(source) : value;

/** Throws an error that says why the text is no notebook. An empty file is a new one. */
export function readNotebook(text: string): Notebook {
  const json = text.trim() === '' ? NEW_NOTEBOOK : parse(text);
  if (!isFields(json) || !Array.isArray(json.cells) || !json.cells.every(isFields)) {
    throw new Error('This is not a notebook in format 4: it has no list of cells. Save it again from Jupyter.');
  }
  const keys = new Set<string>();
  const cells = json.cells.map((cell) => {
    const key = typeof cell.id === 'string' && /^[\w-]{1,64}$/.test(cell.id) && !keys.has(cell.id) ? cell.id : newKey();
    keys.add(key);
    return { key, json: completed(cell) };
  });
  const minor = json.nbformat_minor ?? 4;
  return { cells, json: { ...json, cells: [], metadata: json.metadata ?? {}, nbformat: 4, nbformat_minor: minor } };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''), exactly);
  } catch (error) {
    throw new Error(`This is not a notebook: it is not valid JSON. ${(error as Error).message}`, { cause: error });
  }
}

/** Laid out as Jupyter does. Cells have ids from format 4.5 on, and must not before. */
export function writeNotebook({ cells, json }: Notebook): string {
  const hasIds = Number(json.nbformat_minor) >= 5 || cells.some((cell) => 'id' in cell.json);
  const written = {
    ...json,
    cells: cells.map((cell) => (hasIds ? { ...cell.json, id: cell.key } : cell.json)),
    ...(hasIds && { nbformat_minor: Math.max(5, Number(json.nbformat_minor) || 0) }),
  };
  return `${JSON.stringify(written, null, 1)}\n`;
}

const NEW_NOTEBOOK = {
  cells: [{ cell_type: 'code' }],
  metadata: {
    kernelspec: { display_name: 'Python 3', language: 'python', name: 'python3' },
    language_info: { name: 'python' },
  },
  nbformat: 4,
  nbformat_minor: 5,
};
