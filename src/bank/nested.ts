import type { ColumnType } from '../grader/types.js';

/** Those that JSON, in which a nested value travels, spells without loss. */
const PLAIN_TYPES = ['string', 'int', 'long', 'double', 'boolean'] as const;
const DEEPEST = 8;

export interface Field {
  name: string;
  shape: Shape;
}

/** The type of a nested column, or of something inside one. */
export type Shape = Extract<ColumnType, (typeof PLAIN_TYPES)[number]> | { element: Shape } | { fields: Field[] };

/** Reads Spark's spelling, such as `array<struct<id:int,tags:array<string>>>`. Throws a `SyntaxError`. */
export function parseShape(text: string): Shape {
  const tokens = text.match(/\w+|\S/g) ?? [];
  const fail = (wanted: string): never => {
    throw new SyntaxError(`Expected ${wanted}, but found ${tokens[0]?.slice(0, 40) ?? 'the end'}.`);
  };
  const takes = (token: string): boolean => tokens[0]?.toLowerCase() === token && Boolean(tokens.shift());
  const need = (token: string): boolean => takes(token) || fail(token);

  function fields(depth: number): Field[] {
    const found: Field[] = [];
    do {
      const name = tokens[0] ?? '';
      const isTaken = found.some((field) => field.name.toLowerCase() === name.toLowerCase());
      if (isTaken || !/^[a-z]\w*$/i.test(name)) fail('a new name for a field');
      tokens.shift();
      need(':');
      found.push({ name, shape: shape(depth) });
    } while (takes(','));
    return found;
  }

  function shape(depth: number): Shape {
    const plain = PLAIN_TYPES.find(takes);
    if (plain) return plain;
    if (depth === DEEPEST) throw new SyntaxError(`A type may be nested ${DEEPEST} deep.`);
    const kind = ['array', 'struct'].find(takes) ?? fail(`array, struct or one of ${PLAIN_TYPES.join(', ')}`);
    need('<');
    const inner = kind === 'array' ? { element: shape(depth + 1) } : { fields: fields(depth + 1) };
    need('>');
    return inner;
  }

  const whole = shape(0);
  return tokens.length === 0 ? whole : fail('the end');
}
