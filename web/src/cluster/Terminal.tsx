import { LoaderCircle } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Notice } from '../ui/Notice.js';
import { refreshCluster } from './cluster.js';
import { CONNECTING, Connection, type Ending } from './connection.js';
import { openScreen } from './screen.js';

const WAYS_BACK: Record<Ending, string> = {
  exited: 'Open a new shell',
  taken: 'Bring it back here',
  stopped: 'Start it again',
  refused: 'Try again',
};

/** The arrow keys move along tabs and switches, so the focus stays on one that they reached. A dialog keeps it too. */
const mayTakeFocus = () => !document.querySelector('dialog[open], :is([role=tab], [type=radio]):focus-visible');

/** One of the cluster's terminals. Its shell goes on when this leaves the page. */
export function Terminal({ number, shown }: { number: number; shown: boolean }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState(CONNECTING);
  const [live, setLive] = useState<{ connection: Connection; focus: () => void }>();

  useEffect(() => {
    const leaving = new AbortController();
    void openScreen(host.current!, leaving.signal).then((screen) => {
      if (!screen) return;
      // Tab is the shell's, so the keyboard stops at the frame, from which it can go in or go on.
      screen.textarea!.tabIndex = -1;
      screen.textarea!.ariaLabel = `Input of terminal ${number}. Shift Tab leaves it`;
      const connection = new Connection(number, screen, setStatus, leaving.signal);
      connection.open();
      setLive({ connection, focus: () => screen.focus() });
    });
    return () => leaving.abort();
  }, [number]);

  useEffect(() => {
    if (shown && mayTakeFocus()) live?.focus();
  }, [shown, live]);

  useEffect(() => {
    if (status.state !== 'waiting') void refreshCluster();
  }, [status.state]);

  function enter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.target !== event.currentTarget) return;
    event.preventDefault();
    live?.focus();
  }

  function reopen() {
    live?.connection.open();
    live?.focus();
  }

  return (
    <div className="terminal-tab" hidden={!shown}>
      <div className="terminal-frame" role="group" aria-label={`Terminal ${number}`} tabIndex={0} onKeyDown={enter}>
        <div ref={host} className="terminal-screen" />
        <p className="terminal-hint">
          <kbd>Enter</kbd> to type here, and <kbd>Shift Tab</kbd> to leave again
        </p>
      </div>
      <div className="terminal-status" role="status">
        {status.state === 'waiting' && (
          <p className="terminal-waiting">
            <LoaderCircle className="spin" /> {status.message}
          </p>
        )}
        {status.state === 'open' && status.warning && <Notice tone="warn">{status.warning}</Notice>}
        {status.state === 'closed' && (
          <Notice tone={status.reason === 'refused' ? 'warn' : 'neutral'}>
            <div className="row apart">
              <p className="grow roomy">{status.message}</p>
              <button className="button small" onClick={reopen}>
                {WAYS_BACK[status.reason]}
              </button>
            </div>
          </Notice>
        )}
      </div>
    </div>
  );
}
