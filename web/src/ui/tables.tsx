import type { ReactNode } from 'react';
import { visible } from '../format.js';

interface ScrollerProps {
  label: string;
  className?: string;
  children: ReactNode;
}

/** Content that may be wider than its place. It takes the focus, so that arrow keys can scroll it. */
export function Scroller({ label, className = '', children }: ScrollerProps): ReactNode {
  return (
    <div className={`scroll-x ${className}`} role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** Quotes show what would otherwise be invisible: an empty string, or spaces at either end. */
export function CellValue({ value }: { value: unknown }): ReactNode {
  if (value === null || value === undefined) return <i className="muted">null</i>;
  if (typeof value !== 'string') return JSON.stringify(value);
  return visible(value === '' || /^ | $/.test(value) ? `"${value}"` : value);
}

interface RowsProps {
  label: string;
  columns: { name: string; type: string }[];
  rows: unknown[][];
}

/** Rows of data under their columns' names and types. */
export function Rows({ label, columns, rows }: RowsProps): ReactNode {
  return (
    <Scroller label={label} className="rows">
      <table>
        <thead>
          <tr>
            {columns.map(({ name, type }, index) => (
              <th key={index} scope="col">
                {visible(name)} <small>{type}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              {row.map((value, index) => (
                <td key={index}>
                  <CellValue value={value} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export interface Column<T> {
  title: string;
  cell: (item: T) => ReactNode;
  /** `right` aligns it; `wide-only` leaves it out on a phone. */
  className?: string;
  /** The title is for screen readers alone. */
  untitled?: boolean;
}

interface TableProps<T> {
  label: string;
  columns: Column<T>[];
  items: T[];
  itemKey: (item: T) => string | number;
}

/** A list of things, one to a row. */
export function Table<T>({ label, columns, items, itemKey }: TableProps<T>): ReactNode {
  return (
    <Scroller label={label} className="card flush">
      <table className="table">
        <thead>
          <tr>
            {columns.map(({ title, className, untitled }) => (
              <th key={title} scope="col" className={className}>
                <span className={untitled ? 'visually-hidden' : undefined}>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <tr key={itemKey(item)}>
              {columns.map(({ title, className, cell }) => (
                <td key={title} className={className}>
                  {cell(item)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
