import type { ReactNode } from 'react';
import { CopyButton } from '../ui/buttons.js';
import './teach.css';

/** A code to put on the board, and the link that stands for it. */
export function ShareCode({ code, path }: { code: string; path: string }): ReactNode {
  const link = location.origin + path;
  return (
    <div>
      <div className="row">
        <code className="share-code">{code}</code>
        <CopyButton text={code} what="the code" />
      </div>
      <div className="row">
        <code className="muted share-link">{link}</code>
        <CopyButton text={link} what="the link" />
      </div>
    </div>
  );
}
