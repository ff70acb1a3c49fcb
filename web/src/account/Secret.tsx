import type { ReactNode } from 'react';
import { CopyButton } from '../ui/buttons.js';
import { Notice } from '../ui/Notice.js';

export function Secret({ name, value }: { name: string; value: string }): ReactNode {
  return (
    <Notice tone="pass" role="status">
      <p>Copy this {name} now. It is not shown again.</p>
      <div className="row">
        <code className="grow">{value}</code>
        <CopyButton text={value} what={`the ${name}`} />
      </div>
    </Notice>
  );
}
