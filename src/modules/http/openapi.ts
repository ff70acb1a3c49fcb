import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';
import { problemDetailsSchema } from '../common/schemas.js';
import { version } from '../common/version.js';
import { outputChunkSchema, progressSchema } from '../submissions/submission.schemas.js';

export const API_PREFIX = '/api/v1';

/** Zod writes a schema with an id as a reference only when it is nested, so each is converted inside a wrapper. */
function convert(schema: unknown, { schemaType }: { schemaType: 'input' | 'output' }) {
  const { properties, $defs } = z.toJSONSchema(z.object({ root: schema as z.ZodType }), {
    io: schemaType,
    override: ({ jsonSchema }) => {
      // Answers may gain fields, and a format says more than the pattern behind it.
      if (schemaType === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
  return { schema: properties?.root as object, components: $defs ?? {} };
}

/** Generated clients name their methods after operation ids, so these keep the prefix they were released with. */
const RELEASED_PREFIXES: Record<string, string> = { CatalogueController: 'Problems', PracticeController: 'Problems' };

const operationId = (controller: string, method: string): string =>
  `${RELEASED_PREFIXES[controller] ?? controller.replace(/Controller$/, '')}_${method}`;

export function describeApi(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Sparring')
    .setDescription('Practice for the hands-on Spark exam. Errors are RFC 9457 problem details.')
    .setVersion(version)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: undefined })
    .addSecurityRequirements('bearer')
    .build();
  const document = SwaggerModule.createDocument(app, base, {
    standardSchemaConverter: convert,
    operationIdFactory: operationId,
  });
  const unreferenced = z.tuple([problemDetailsSchema, progressSchema, outputChunkSchema]);
  const extra = JSON.stringify(convert(unreferenced, { schemaType: 'output' }).components);
  Object.assign(document.components?.schemas ?? {}, JSON.parse(extra.replaceAll('#/$defs/', '#/components/schemas/')));
  for (const path of Object.values(document.paths)) {
    for (const operation of Object.values(path) as Record<string, unknown>[]) {
      operation['x-access'] ??= 'learner';
      if (operation['x-access'] === 'public') operation.security = [];
    }
  }
  return document;
}

export function serveApiDocs(app: INestApplication): void {
  SwaggerModule.setup(`${API_PREFIX}/docs`, app, () => describeApi(app), {
    customSiteTitle: 'Sparring API',
    raw: ['json'],
    jsonDocumentUrl: `${API_PREFIX}/openapi.json`,
    // Swagger UI would otherwise send the document's address to a validator on the internet.
    swaggerOptions: { validatorUrl: null },
  });
}
