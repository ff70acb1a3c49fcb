import type { ReactNode } from 'react';
import type { RowDifference } from '../api/types.js';
import { count } from '../format.js';
import { CellValue, Scroller } from '../ui/tables.js';

interface LineProps {
  title: string;
  tone: 'pass' | 'fail';
  row: unknown[];
  marked?: number[];
}

function Line({ title, tone, row, marked }: LineProps): ReactNode {
  return (
    <tr className={tone}>
      <th scope="row" className="toned">
        {title}
      </th>
      {row.map((value, index) => (
        <td key={index}>
          {marked?.includes(index) ? (
            <mark>
              <CellValue value={value} />
            </mark>
          ) : (
            <CellValue value={value} />
          )}
        </td>
      ))}
    </tr>
  );
}

/** A sample of the rows that differ. A near match is a pair of lines, so that each cell stands over its counterpart. */
export function Difference({ difference }: { difference: RowDifference }): ReactNode {
  const { columns, near, missing, extra, expectedCount, actualCount } = difference;
  const alone = [
    { title: 'Missing', tone: 'pass', rows: missing },
    { title: 'Extra', tone: 'fail', rows: extra },
  ] as const;
  return (
    <>
      <Scroller label="Rows that differ" className="rows difference">
        <table>
          <thead>
            <tr>
              <th scope="col">
                <span className="visually-hidden">Kind of row</span>
              </th>
              {columns.map((name, index) => (
                <th key={index} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          {near.map(({ expected, actual, differing }, index) => (
            <tbody key={index}>
              <Line title="Expected" tone="pass" row={expected} marked={differing} />
              <Line title="Yours" tone="fail" row={actual} marked={differing} />
            </tbody>
          ))}
          {alone.map(({ title, tone, rows }) => (
            <tbody key={title}>
              {rows.map((row, index) => (
                <Line key={index} title={title} tone={tone} row={row} />
              ))}
            </tbody>
          ))}
        </table>
      </Scroller>
      <p className="muted small">
        A sample. The answer has {count(expectedCount, 'row')}; you wrote {actualCount.toLocaleString('en')}.
      </p>
    </>
  );
}
