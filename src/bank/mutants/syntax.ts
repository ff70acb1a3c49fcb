/** A node of the tree that DuckDB's `json_serialize_sql` gives. Each kind has only some of these fields. */
export interface Syntax {
  class?: string;
  type: string;
  column_names: string[];
  function_name: string;
  is_operator: boolean;
  distinct: boolean;
  children: Syntax[];
  child: Syntax;
  left: Syntax;
  right: Syntax;
  input: Syntax;
  lower: Syntax;
  upper: Syntax;
  value: { value?: string | number; type: { id: string; type_info: { scale?: number } | null } };
  partitions: Syntax[];
  orders: { type: string; expression: Syntax }[];
  end: string;
  modifiers: Syntax[];
  limit: Syntax | null;
  select_list: Syntax[];
  from_table: Syntax;
  table_name?: string;
  join_type: string;
  condition: Syntax | null;
  using_columns: string[];
  where_clause: Syntax | null;
  having: Syntax | null;
  qualify: Syntax | null;
  group_expressions: Syntax[];
  group_sets: number[][];
  setop_type: string;
  setop_all: boolean;
  sample?: unknown;
  function?: Syntax;
}

/** One small mistake that could be made at a node. Changes with one name are made together, wherever they fit. */
export interface Change {
  /** What an author sees in a proof, and writes under `alsoRight`. */
  name: string;
  /** What a learner who made it is told. */
  hint: string;
  /** It shows only where rows tie. */
  aboutTies?: boolean;
  make: () => unknown;
}

export type Mutation = (node: Syntax) => Change[];

/** Every object in the tree, parents first. */
export function* nodesOf(value: unknown): Generator<Syntax> {
  if (typeof value !== 'object' || value === null) return;
  yield value as Syntax;
  for (const child of Object.values(value)) yield* nodesOf(child);
}

export const columnsIn = (node: Syntax | null): string[] => [
  ...new Set([...nodesOf(node)].flatMap((inner) => (inner.class === 'COLUMN_REF' ? inner.column_names.slice(-1) : []))),
];

export function wholeNumberAt(node: Syntax | null): number | undefined {
  return node?.class === 'CONSTANT' && node.value.type.id === 'INTEGER' ? (node.value.value as number) : undefined;
}

export function textAt(node: Syntax | undefined): string | undefined {
  return node?.class === 'CONSTANT' && node.value.type.id === 'VARCHAR' ? (node.value.value as string) : undefined;
}

export function constant(value: number | string): Syntax {
  const type = { id: typeof value === 'number' ? 'INTEGER' : 'VARCHAR', type_info: null };
  return { class: 'CONSTANT', type: 'VALUE_CONSTANT', value: { type, is_null: false, value } } as unknown as Syntax;
}

export const call = (name: string, ...children: Syntax[]): Syntax =>
  ({
    class: 'FUNCTION',
    type: 'FUNCTION',
    function_name: name,
    children,
    order_bys: { type: 'ORDER_MODIFIER', orders: [] },
  }) as unknown as Syntax;

export const comparison = (type: string, left: Syntax, right: Syntax): Syntax =>
  ({ class: 'COMPARISON', type, left, right }) as Syntax;

/** Puts another expression in a node's place, under the same alias. */
export function become(node: Syntax, other: Syntax): void {
  for (const key of Object.keys(node)) if (key !== 'alias') Reflect.deleteProperty(node, key);
  Object.assign(node, other);
}

/** In `GROUP BY` and `ORDER BY` a number stands for a column of the result. */
export const resolved = (key: Syntax, select: Syntax): Syntax =>
  select.select_list?.[(wholeNumberAt(key) ?? 0) - 1] ?? key;
