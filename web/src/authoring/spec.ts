// `problem.yaml` is edited in place and never written anew, so its comments and the keys that no field shows survive.
import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  Scalar,
  visit,
} from 'yaml';

export type KeyPath = (string | number)[];

/** Undefined removes the key, or the entry of a list. */
export type Edit = [KeyPath, unknown];

const LISTS: unknown[] = ['topics', 'inputs', 'outputs', 'hints', 'pitfalls', 'orderBy', 'partitionBy'];

const parse = (yaml: string): Document => parseDocument(yaml, { merge: true });

export const valueAt = (value: unknown, path: KeyPath): unknown =>
  path.reduce((inside, key) => (inside as Record<string, unknown> | undefined)?.[key], value);

/** Spells out the short forms: a word for a list of one, a table's name for an input, and `name type` for a column. */
function inFull(value: unknown, key?: string, list?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => inFull(item, undefined, key));
  if (typeof value === 'string') {
    if (LISTS.includes(key)) return inFull([value], key);
    if (list === 'inputs') return { table: value };
    if (list !== 'columns') return value;
    const [name, ...type] = value.trim().split(/\s+/);
    return { name, type: type.join(' ') || 'string' };
  }
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([name, inside]) => [name, inFull(inside, name)]));
}

/** Undefined when the text is not a YAML mapping, and so cannot be shown as a form. */
export function readSpec(yaml: string): unknown {
  const document = parse(yaml);
  if (document.errors.length > 0 || !(document.contents === null || isMap(document.contents))) return undefined;
  try {
    return inFull(document.toJS() ?? {});
  } catch {
    return undefined;
  }
}

function hasAlias(node: Node): boolean {
  let found = false;
  visit(node, { Alias: () => void (found = true) });
  return found;
}

/** Or else a field of one output would change another, and removing an anchor would break the file. */
function copyAliases(document: Document): void {
  const values: unknown = document.toJS();
  for (const pair of isMap(document.contents) ? document.contents.items : []) {
    if (!isNode(pair.value) || !hasAlias(pair.value)) continue;
    pair.value = document.createNode(valueAt(values, [String(pair.key)]), { aliasDuplicateObjects: false });
  }
}

function apply(document: Document, [path, value]: Edit): void {
  for (let length = 1; length < path.length; length++) {
    const parent = path.slice(0, length);
    if (isCollection(document.getIn(parent))) continue;
    const written = valueAt(inFull(document.toJS()), parent);
    const empty = typeof path[length] === 'number' ? [] : {};
    document.setIn(parent, document.createNode(written && typeof written === 'object' ? written : empty));
  }
  if (value === undefined) return void document.deleteIn(path);
  const [old, node] = [document.getIn(path, true), document.createNode(value, { flow: Array.isArray(value) })];
  if (isNode(old)) Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
  if (isScalar(node) && /^\S.*\n/.test(String(node.value))) node.type = Scalar.BLOCK_LITERAL;
  document.setIn(path, node);
}

export function editSpec(yaml: string, edits: Edit[]): string {
  const document = parse(yaml);
  document.contents ??= document.createNode({});
  copyAliases(document);
  for (const edit of edits) apply(document, edit);
  return document.toString({ lineWidth: 120, flowCollectionPadding: false, doubleQuotedMinMultiLineLength: Infinity });
}

/** The entries of lists that a line of the file belongs to, such as `Output 2, pitfall 1`, or else nothing. */
export function entryAt(yaml: string, line: number): string {
  const lines = new LineCounter();
  const entries: string[] = [];
  const holdsLine = (node: unknown) =>
    isNode(node) &&
    node.range &&
    lines.linePos(node.range[0]).line <= line &&
    line <= lines.linePos(node.range[1] - 1).line;
  visit(parseDocument(yaml, { lineCounter: lines }), {
    Pair(_, { key, value }) {
      const holders = isSeq(value) ? value.items.flatMap((item, index) => (holdsLine(item) ? index + 1 : [])) : [];
      const noun = /^(input|output|column|pitfall|hint)s$/.exec(String(key))?.[1];
      if (noun && holders.length === 1) entries.push(`${noun} ${holders[0]}`);
    },
  });
  return entries.join(', ').replace(/^./, (first) => first.toUpperCase());
}
