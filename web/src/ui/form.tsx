import { type ComponentProps, type ReactNode, useEffect, useId, useRef } from 'react';
import { Notice } from './Notice.js';

interface FormProps {
  onSubmit: (values: Record<string, string>, form: HTMLFormElement) => void;
  className?: string;
  children: ReactNode;
}

/** Hands over the fields' values by name. */
export function Form({ onSubmit, className = 'stack', children }: FormProps): ReactNode {
  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>, form);
      }}
    >
      {children}
    </form>
  );
}

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  help?: string;
  /** What is wrong with the value. The form cannot be sent until it is mended. */
  flaw?: string;
}

export function Field({ label, help, flaw, ...input }: FieldProps): ReactNode {
  const id = useId();
  const ref = useRef<HTMLInputElement>(null);
  useEffect(() => ref.current?.setCustomValidity(flaw ?? ''), [flaw]);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        ref={ref}
        id={id}
        className="input"
        aria-describedby={help && `${id}-help`}
        aria-invalid={flaw ? true : undefined}
        {...input}
      />
      {flaw && (
        <Notice tone="fail" role="alert">
          {flaw}
        </Notice>
      )}
      {help && (
        <span id={`${id}-help`} className="muted small">
          {help}
        </span>
      )}
    </div>
  );
}

export function SelectField({ label, ...select }: { label: string } & ComponentProps<'select'>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} className="input" {...select} />
    </div>
  );
}

export function Checkbox({ children, ...input }: ComponentProps<'input'>): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" {...input} />
      {children}
    </label>
  );
}

interface SegmentedProps<T> {
  label: string;
  options: readonly T[];
  value: T;
  onChange: (value: T) => void;
  display?: (option: T) => string;
  small?: boolean;
}

/** One choice of a few. Real radio buttons underneath bring the arrow keys with them. */
export function Segmented<T extends string>(props: SegmentedProps<T>): ReactNode {
  const { label, options, value, onChange, display = String, small } = props;
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={small ? 'segmented small' : 'segmented'}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {display(option)}
        </label>
      ))}
    </div>
  );
}
