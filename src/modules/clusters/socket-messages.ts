import { z } from 'zod';
import type { TerminalEvent } from '../../engine/cluster/types.js';

export const SOCKET_PATH = '/api/v1/cluster/socket';

const size = { cols: z.int().min(2).max(2000).catch(80), rows: z.int().min(1).max(1000).catch(24) };
const position = z.int().nonnegative();

/** What a client sends first. */
export const openMessage = z.object({
  type: z.literal('open'),
  ticket: z.string().max(200),
  terminal: z.int().min(1).max(4).optional(),
  from: position.optional(),
  disposable: z.boolean().optional(),
  ...size,
});

export const viewerMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('input'), data: z.string().max(64_000) }),
  z.object({ type: z.literal('resize'), ...size }),
  z.object({ type: z.literal('ack'), position }),
]);
export type ViewerMessage = z.infer<typeof viewerMessage>;

export type ServerMessage = TerminalEvent | { type: 'status'; message: string };
