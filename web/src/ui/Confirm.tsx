import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Dialog } from './Dialog.js';

interface Props {
  /** What the button shows. */
  button: ReactNode;
  className?: string;
  title: string;
  confirm: string;
  /** The dialog closes when this has succeeded, and shows the error when it has not. */
  action: (values: Record<string, string>) => unknown;
  onOpen?: () => void;
  children: ReactNode;
}

/** A button that asks before it acts. */
export function Confirm({ button, className = 'button', action, onOpen, ...dialog }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const request = useMutation({
    mutationFn: async (values: Record<string, string>) => await action(values),
    onSuccess: () => setOpen(false),
  });
  function ask() {
    request.reset();
    setOpen(true);
    onOpen?.();
  }
  return (
    <>
      <button type="button" className={className} onClick={ask}>
        {button}
      </button>
      {open && <Dialog {...dialog} request={request} onConfirm={request.mutate} onClose={() => setOpen(false)} />}
    </>
  );
}
