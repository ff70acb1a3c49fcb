import { type ComponentProps, type ReactNode, useState } from 'react';
import { api } from '../api/client.js';
import { Field } from '../ui/form.js';
import { Notice } from '../ui/Notice.js';
import { useSettled } from '../ui/useSettled.js';

const SHORTEST = 8;

/** A password that is being chosen. One that is easy to guess is warned of, and can still be sent. */
export function NewPassword({ username, ...field }: ComponentProps<typeof Field> & { username?: string }): ReactNode {
  const [typed, setTyped] = useState({ password: '', username });
  const body = useSettled(typed, 250);
  const options = { enabled: body.password.length >= SHORTEST, gcTime: 0, staleTime: Infinity };
  const warning = api.useQuery('post', '/api/v1/auth/password/check', { body }, options).data?.warning;
  return (
    <div className="stack tight">
      <Field
        type="password"
        autoComplete="new-password"
        minLength={SHORTEST}
        help={`At least ${SHORTEST} characters.`}
        onChange={({ target: { value, form } }) => {
          const beside = form?.querySelector<HTMLInputElement>('[name=username]');
          setTyped({ password: value, username: username ?? beside?.value });
        }}
        {...field}
      />
      {warning && (
        <Notice tone="warn" role="status">
          {warning}
        </Notice>
      )}
    </div>
  );
}
