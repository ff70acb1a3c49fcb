import type { InputTable } from '../inputs.js';
import { type Binding, bindingsIn } from './bindings.js';
import type { Review } from './review.js';

/** A column of an input, by the name that the statement gives it. */
interface Key {
  input: InputTable;
  name: string;
}

/** `o.id`, `o["id"]`, `o("id")`, `col("o.id")`, `$"id"` or `id`. */
const REFERENCE = String.raw`(?:(?:F\.)?col\(|\$|(\w+)[[(])?["']?(?:(\w+)\.)?(\w+)["']?[)\]]?`;
const EQUALITY = new RegExp(String.raw`(?<![\w.])${REFERENCE}\s*={1,3}\s*${REFERENCE}`, 'g');
const SHARED_NAME = /(\b\w+)?\s*\.join\(\s*(\w+)\s*(?:,\s*(?:on\s*=\s*)?(?:\[|Seq\()?["'](\w+)["']|\))/g;
const USING = /()\bjoin\s+([\w.]+)(?:\s+\w+)?\s+using\s*\((\w+)\)/gi;

/** `order_item_order_id` and `order_id` both number orders. */
const numbered = ({ name }: { name: string }): string | undefined => /([a-z]+)_id$/i.exec(name)?.[1]?.toLowerCase();

const keyAt = (binding: Binding | undefined, at = -1): Key | undefined =>
  binding?.input.columns[at] && { input: binding.input, name: binding.input.columns[at].name };

function resolve(column: string, owners: Binding[], inputs: InputTable[]): Key | undefined {
  const name = column.toLowerCase();
  const declared = owners.flatMap((binding) => keyAt(binding, binding.names.indexOf(name)) ?? []);
  const stored = inputs.filter(({ columns }) => columns.some((one) => one.name === name));
  const [key, ...others] = declared.length > 0 ? declared : stored.map((input) => ({ input, name }));
  return others.every((other) => other.input === key?.input && other.name === key.name) ? key : undefined;
}

function joinedKeys(code: string, inputs: InputTable[]): (Key | undefined)[][] {
  const bindings = bindingsIn(code, inputs);
  const bound = (name = ''): Binding | undefined => bindings.get(name.toLowerCase());
  const aliased = (name = ''): Binding | undefined =>
    bound(new RegExp(String.raw`\b(?:from|join)\s+([\w.]+)\s+(?:as\s+)?${name}\b`, 'i').exec(name && code)?.[1]);
  const key = (owner: string | undefined, column = ''): Key | undefined => {
    const owners = owner ? [aliased(owner) ?? bound(owner) ?? []].flat() : [...bindings.values()];
    return resolve(column, owners, inputs);
  };
  const conditions = [...code.matchAll(EQUALITY)].map(([, a, b, left, c, d, right]) => [
    key(a ?? b, left),
    key(c ?? d, right),
  ]);
  const shared = [...code.matchAll(SHARED_NAME), ...code.matchAll(USING)].map(([, left, right, column]) => {
    const [one, other] = [bound(left), bound(right)];
    if (!column) return [one, other].map((side) => keyAt(side, side?.keyAt));
    // In a chain of joins, the left side is whichever other input has a column of that name.
    const lefts = left ? [one ?? []].flat() : [...bindings.values()].filter(({ input }) => input !== other?.input);
    return [lefts, [other ?? []].flat()].map((owners) => resolve(column, owners, []));
  });
  return [...conditions, ...shared];
}

/** Two ids of different things are matched, although their inputs have a pair of ids that belong together. */
export const wrongJoinKey: Review = ({ code, inputs }) => {
  for (const [left, right] of /join/i.test(code) ? joinedKeys(code, inputs) : []) {
    if (!left || !right || left.input === right.input) continue;
    const [one, other] = [numbered(left), numbered(right)];
    if (!one || !other || one.startsWith(other) || other.startsWith(one)) continue;
    for (const [leftAt, { name }] of left.input.columns.entries()) {
      const rightAt = right.input.columns.findIndex(
        (column) => numbered(column) && numbered(column) === numbered({ name }),
      );
      if (rightAt < 0) continue;
      return (
        `The join key is wrong: the code matches ${left.name} with ${right.name}, which are ids of different things. ` +
        `Join ${name} (column ${leftAt + 1} of ${left.input.place}) to ` +
        `${right.input.columns[rightAt]?.name} (column ${rightAt + 1} of ${right.input.place}).`
      );
    }
  }
  return undefined;
};
