import fc from 'fast-check';

const AWKWARD = [
  '',
  ' ',
  '\0',
  'a\0b',
  '\ud800',
  '\udfff😀',
  "'; --",
  '%',
  '\\',
  '__proto__',
  'constructor',
  '-1',
  '1e999',
  'NaN',
  '99999999999999999999',
  '\r\n',
  'x'.repeat(3000),
];
const AWKWARD_TIMES = ['0000-01-01T00:00:00Z', '9999-12-31T23:59:59-23:59', '2024-02-30T00:00:00Z'];

export const anyText = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary' }), fc.string());
const anyNumber = fc.oneof(fc.constantFrom(0, -1, 0.5, 2 ** 31, 2 ** 53, 1e308), fc.double({ noNaN: true }));
const anything = fc.oneof(anyText, anyNumber, fc.jsonValue({ maxDepth: 2 }));

export interface Hints {
  schemas: Record<string, object>;
  /** Values that exist on the server, by the name of the field, so that requests get past the first check. */
  known: Record<string, unknown[]>;
}

/** Mostly what the JSON Schema allows, now and then anything at all. */
export function arbitraryFor(schema, hints: Hints, name = ''): fc.Arbitrary<unknown> {
  const known = hints.known[name];
  return fc.oneof(
    { weight: known ? 2 : 9, arbitrary: allowedBy(schema, hints) },
    { weight: 1, arbitrary: anything },
    ...(known ? [{ weight: 9, arbitrary: fc.constantFrom(...known) }] : []),
  );
}

function allowedBy(schema, hints: Hints): fc.Arbitrary<unknown> {
  if (schema.$ref) return allowedBy(hints.schemas[schema.$ref.split('/').pop()], hints);
  if (schema.enum) return fc.constantFrom(...schema.enum);
  const choices = schema.anyOf ?? (Array.isArray(schema.type) && schema.type.map((type) => ({ ...schema, type })));
  if (choices) return fc.oneof(...choices.map((choice) => allowedBy(choice, hints)));
  switch (schema.type) {
    case 'object': {
      if (!schema.properties)
        return fc.dictionary(anyText, arbitraryFor(schema.additionalProperties, hints), { maxKeys: 3 });
      const fields = Object.entries(schema.properties).map(([key, field]) => [key, arbitraryFor(field, hints, key)]);
      return fc.record(Object.fromEntries(fields), { requiredKeys: schema.required ?? [] });
    }
    case 'array':
      return fc.array(arbitraryFor(schema.items, hints), { minLength: schema.minItems ?? 0, maxLength: 2 });
    case 'string':
      if (schema.format === 'uuid') return fc.uuid();
      if (schema.format !== 'date-time')
        return schema.pattern ? fc.stringMatching(new RegExp(schema.pattern)) : anyText;
      return fc.oneof(
        fc.constantFrom(...AWKWARD_TIMES),
        fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
      );
    case 'integer':
      return fc.integer({ min: schema.minimum ?? -(2 ** 40), max: schema.maximum ?? 2 ** 40 });
    case 'number':
      return anyNumber;
    case 'boolean':
      return fc.boolean();
    default:
      return fc.constant(null);
  }
}
