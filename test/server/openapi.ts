import { expect } from 'vitest';
import { z } from 'zod';
import type { TestServer } from '../support/server.js';

export type Api = Awaited<ReturnType<typeof readApi>>;

/** The operations in the server's own OpenAPI document, by names such as `GET /problems/{slug}`. */
export async function readApi(server: TestServer) {
  const text = (await server.get('/openapi.json')).text.replaceAll('#/components/schemas/', '#/$defs/');
  const { paths, components } = JSON.parse(text);
  const operations = new Map(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => [
        `${method.toUpperCase()} ${path.replace('/api/v1', '')}`,
        operation,
      ]),
    ),
  );
  const validators = new Map();

  /** Fails unless the document describes this answer. */
  function expectDescribed(name: string, answer: { status: number; headers: Headers; body: unknown }) {
    const { responses } = operations.get(name);
    const described = responses[answer.status] ?? (answer.status >= 400 ? responses.default : undefined);
    expect(described, `${name} answered ${answer.status}`).toBeDefined();
    if (answer.status === 204) return;
    const schema = described.content?.[answer.headers.get('content-type')?.split(';')[0]]?.schema;
    expect(schema, `the media type of ${name}`).toBeDefined();
    if (!validators.has(schema)) validators.set(schema, z.fromJSONSchema({ ...schema, $defs: components.schemas }));
    expect(validators.get(schema).safeParse(answer.body).error?.issues, name).toBeUndefined();
  }

  return { operations, schemas: components.schemas, expectDescribed };
}
