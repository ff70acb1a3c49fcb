import { EventSourceParserStream } from 'eventsource-parser/stream';
import { dataOf, http } from '../api/client.js';
import { isPassing } from '../api/errors.js';
import type { OutputChunk, ScratchRun, Submission, SubmissionProgress } from '../api/types.js';

const RECONNECT_MS = 1500;

export type JobKind = 'run' | 'submission';

/** A run or a submission. */
export interface JobRef {
  kind: JobKind;
  id: string;
}

export interface JobState {
  progress?: SubmissionProgress;
  stdout: string;
  stderr: string;
  disconnected?: boolean;
  result?: ScratchRun | Submission;
}

export const NOTHING_YET: JobState = { stdout: '', stderr: '' };

function apply(state: JobState, event: string | undefined, data: unknown): JobState {
  if (event === 'state') return { ...state, progress: data as SubmissionProgress };
  if (event === 'reset') return { ...state, ...NOTHING_YET };
  if (event === 'end') return { ...state, result: data as JobState['result'] };
  if (event !== 'output') return state;
  const { stream, text } = data as OutputChunk;
  return { ...state, [stream]: state[stream] + text };
}

/** Reports each change until the job has ended, connecting again as often as it takes. */
export async function follow(
  { kind, id }: JobRef,
  show: (state: JobState) => void,
  signal: AbortSignal,
): Promise<void> {
  let state = NOTHING_YET;
  while (!signal.aborted) {
    try {
      const options = { params: { path: { id } }, parseAs: 'stream', signal } as const;
      const body = await dataOf(http.GET(`/api/v1/${kind}s/{id}/events`, options));
      const events = body!.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream()).getReader();
      // Each connection sends the output from its beginning.
      state = NOTHING_YET;
      for (let next = await events.read(); !next.done; next = await events.read()) {
        show((state = apply(state, next.value.event, JSON.parse(next.value.data))));
      }
    } catch (error) {
      if (!isPassing(error)) throw error;
    }
    if (state.result || signal.aborted) return;
    show({ ...state, disconnected: true });
    await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
  }
}
