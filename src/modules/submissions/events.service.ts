import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { LiveOutput } from './live-output.js';
import { hasEnded } from './submission.entity.js';
import { ResultsService, type Wanted } from './results.service.js';

const MAX_SECONDS = 3600;
/** Proxies close a connection that has been silent for a minute or so. */
const KEEP_ALIVE_MS = 15_000;

export const EVENTS_DESCRIPTION =
  'Server-sent events: `state` (a SubmissionProgress) at each change, `output` (an OutputChunk) from the beginning, ' +
  '`reset` when a fault made it start again, and last `end`, with what GET gives. Connect again if it closes sooner.';

@Injectable()
export class EventsService {
  constructor(
    private readonly results: ResultsService,
    private readonly output: LiveOutput,
  ) {}

  async stream(wanted: Wanted, response: Response, clientGone: AbortSignal): Promise<void> {
    const keepAlive = setInterval(() => response.headersSent && response.write(':\n\n'), KEEP_ALIVE_MS);
    try {
      for await (const [name, data] of this.events(wanted, clientGone)) {
        // The headers wait for the first event, so that a refusal can still be answered as an error.
        if (!response.headersSent) response.set({ 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
        response.write(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`);
      }
    } finally {
      clearInterval(keepAlive);
    }
    response.end();
  }

  private async *events(wanted: Wanted, clientGone: AbortSignal): AsyncGenerator<[string, object]> {
    const { user, kind, id } = wanted;
    let sent = { progress: '', attempt: 0, position: 0 };
    for await (const _ of this.results.watch(wanted, { seconds: MAX_SECONDS, clientGone })) {
      const submission = await this.results.peek(wanted);
      if (submission.attempt !== sent.attempt) {
        if (sent.position > 0) yield ['reset', {}];
        sent = { ...sent, attempt: submission.attempt, position: 0 };
      }
      const progress = await this.results.progress(submission);
      if (JSON.stringify(progress) !== sent.progress) yield ['state', progress];
      sent.progress = JSON.stringify(progress);
      for (const { position, chunks } of await this.output.read(submission, sent.position)) {
        for (const chunk of chunks) yield ['output', chunk];
        sent.position = position;
      }
      if (!hasEnded(submission.state)) continue;
      yield ['end', await this.results[kind](user, id)];
      return;
    }
  }
}
