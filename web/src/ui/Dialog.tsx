import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { Form } from './form.js';
import { Failure } from './Notice.js';

interface Props {
  title: string;
  /** The words on the button that goes ahead. */
  confirm: string;
  /** The state of the request that confirming makes. */
  request?: { isPending: boolean; error: unknown };
  wide?: boolean;
  onConfirm: (values: Record<string, string>) => void;
  onClose: () => void;
  children: ReactNode;
}

/** A question or a small form, open for as long as it is rendered. */
export function Dialog({ title, confirm, request, wide, onConfirm, onClose, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing it before it leaves the page is what hands the focus back.
    return () => dialog?.close();
  }, []);
  return (
    <dialog ref={ref} className={wide ? 'dialog wide' : 'dialog'} aria-labelledby={titleId} onCancel={onClose}>
      <Form onSubmit={onConfirm}>
        <h2 id={titleId}>{title}</h2>
        {children}
        <Failure error={request?.error} />
        <div className="row end">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className="button primary" disabled={request?.isPending}>
            {confirm}
          </button>
        </div>
      </Form>
    </dialog>
  );
}
