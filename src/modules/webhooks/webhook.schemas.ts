import { z } from 'zod';
import { idSchema, pageOf, plainText, timeSchema } from '../common/schemas.js';
import { EVENTS } from './webhook.entity.js';

const eventSchema = z.enum(EVENTS).meta({ id: 'WebhookEvent' });

export const newWebhookSchema = z
  .strictObject({
    url: plainText(2000)
      .trim()
      .refine((url) => /^https?:\/\//i.test(url) && URL.canParse(url), 'must be an http:// or https:// address'),
    events: z.array(eventSchema).min(1).max(EVENTS.length).optional().describe('Left out: all.'),
  })
  .meta({ id: 'NewWebhook' });
export type NewWebhook = z.infer<typeof newWebhookSchema>;

export const webhookSchema = z
  .object({
    id: idSchema,
    url: z.string(),
    events: z.array(eventSchema),
    disabledAt: timeSchema.nullable().describe('When its receiver answered 410. Null while it is on.'),
    createdAt: timeSchema,
  })
  .meta({ id: 'Webhook' });
export type WebhookView = z.infer<typeof webhookSchema>;

export const webhookPageSchema = pageOf(webhookSchema, 'WebhookPage');

export const createdWebhookSchema = webhookSchema
  .extend({ secret: z.string().describe('Checks the signatures. It is shown this once.') })
  .meta({ id: 'CreatedWebhook' });
export type CreatedWebhook = z.infer<typeof createdWebhookSchema>;

const payloadSchema = z
  .object({ type: z.string(), timestamp: timeSchema, data: z.looseObject({}) })
  .meta({ id: 'WebhookPayload' });
export type Payload = z.infer<typeof payloadSchema>;

const attemptSchema = z
  .object({
    at: timeSchema,
    status: z.int().nullable().describe('Null when no answer came.'),
    error: z.string().nullable(),
    milliseconds: z.int(),
  })
  .meta({ id: 'DeliveryAttempt' });

export const deliverySchema = z
  .object({
    id: idSchema,
    type: z.string(),
    state: z.enum(['pending', 'held', 'delivered', 'failed']).describe('`held` waits for an exam of yours to end.'),
    payload: payloadSchema.nullable().describe('Null while an exam closes its problem.'),
    attempts: z.array(attemptSchema).describe('Oldest first.'),
    nextAttemptAt: timeSchema.nullable(),
    createdAt: timeSchema,
  })
  .meta({ id: 'Delivery' });
export type DeliveryView = z.infer<typeof deliverySchema>;

export const deliveryPageSchema = pageOf(deliverySchema, 'DeliveryPage');
