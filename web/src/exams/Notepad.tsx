import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { api, http } from '../api/client.js';
import { ownKey } from '../api/session.js';
import { useStored } from '../storage.js';
import { Loaded } from '../ui/states.js';

const MAX_CHARACTERS = 100_000;
const PAUSE_MS = 800;

/** What the server may not have yet stays in the browser, so a reload in mid-word loses nothing. */
function Pad({ id, saved }: { id: string; saved: string }): ReactNode {
  const [unsent, setUnsent] = useStored<string | null>(ownKey(`notepad.${id}`), null);
  const { mutate: save, ...saving } = useMutation({
    mutationFn: (text: string) => http.PUT('/api/v1/exams/{id}/notepad', { params: { path: { id } }, body: { text } }),
    scope: { id: 'notepad' },
    retry: 3,
  });
  useEffect(() => {
    if (unsent === null) return;
    const timer = setTimeout(() => save(unsent), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [unsent, save]);
  useEffect(() => {
    if (saving.isSuccess && saving.variables === unsent) setUnsent(null);
  });

  return (
    <>
      <div className="pane-bar row apart">
        <h2 className="eyebrow">Notepad</h2>
        <span className="muted small" role="status">
          {saving.isError ? 'Kept only in this browser' : 'Never run or graded'}
        </span>
      </div>
      <textarea
        className="notepad"
        aria-label="Notepad"
        placeholder="Draft your code here, and paste it into a terminal."
        spellCheck={false}
        autoCapitalize="off"
        wrap="off"
        maxLength={MAX_CHARACTERS}
        defaultValue={unsent ?? saved}
        onChange={({ target }) => setUnsent(target.value)}
      />
    </>
  );
}

export function Notepad({ examId: id }: { examId: string }): ReactNode {
  const query = api.useQuery('get', '/api/v1/exams/{id}/notepad', { params: { path: { id } } }, { gcTime: 0 });
  return (
    <section className="pane" aria-label="Notes">
      <Loaded query={query}>{({ text }) => <Pad id={id} saved={text} />}</Loaded>
    </section>
  );
}
