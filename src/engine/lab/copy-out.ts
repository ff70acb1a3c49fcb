import type { Entry, RunRequest, Written } from '../types.js';
import type { Guest } from './guest.js';
import { collectAnswer, COPY_LIMITS } from './messages.js';

/** The files come over the pipe, so the host never opens a path that a learner's code could have written. */
export async function copyOut(
  guest: Guest,
  collect: RunRequest['collect'],
): Promise<{ written: Written; tooManyFiles: boolean }> {
  const entries: Entry[] = [];
  let copiedBytes = 0;
  const answer = await guest.request(
    { type: 'collect', collect, limits: COPY_LIMITS },
    {
      onEvent(event, body) {
        if (event.type !== 'entry') return;
        const { type, copied, ...entry } = event;
        copiedBytes += body.length;
        if (entries.length >= COPY_LIMITS.entries || copiedBytes > COPY_LIMITS.bytes)
          throw new Error('It sent too much.');
        // A copy, so that the bytes do not hold on to, or carry to another thread, the rest of the pipe's buffer.
        entries.push(copied ? { ...entry, size: body.length, bytes: Buffer.from(body) } : entry);
      },
    },
  );
  const { tables, configurations, actions, tooManyFiles } = collectAnswer.parse(answer);
  return { written: { entries, tables, configurations, actions }, tooManyFiles };
}
