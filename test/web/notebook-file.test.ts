import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCell } from '../../src/engine/sources/cell.js';
import { kindOf, newCell, sourceOf, withKind, withSource } from '../../web/src/notebook/cells.js';
import { readNotebook, writeNotebook } from '../../web/src/notebook/ipynb.js';
import { bytesOf, STORED_BYTES, storedForm } from '../../web/src/notebook/stored.js';
import { FROM_JUPYTER, notebookOf } from '../support/notebooks.js';

describe('a notebook file', () => {
  it('is written back byte for byte, with all that we do not know of it', () => {
    const text = `${JSON.stringify(FROM_JUPYTER, null, 1)}\n`;
    expect(writeNotebook(readNotebook(text))).toBe(text);
    expect(writeNotebook(readNotebook(`\uFEFF${text.replaceAll('\n', '\r\n')}`))).toBe(text);
  });

  it('keeps any text that is typed in a cell', () => {
    const unit = fc.constantFrom('a', '\n', '\r', '\u2028', '"', '😀', ' ');
    const keeps = (source: string) => {
      const text = writeNotebook({ ...readNotebook(''), cells: [withSource(newCell(), source)] });
      return sourceOf(readNotebook(text).cells[0]) === source;
    };
    fc.assert(fc.property(fc.string({ unit }), keeps), { seed: 1 });
  });

  it.each([
    ['print(1)', /not valid JSON/],
    ['{"worksheets": []}', /no list of cells/],
    ['{"cells": [null]}', /no list of cells/],
  ])('says why %s cannot be opened', (text, message) => {
    expect(() => readNotebook(text)).toThrow(message);
  });

  it('is saved with its small outputs when the charts do not all fit', () => {
    const chart = (size: number) => ({
      output_type: 'display_data',
      metadata: {},
      data: { 'image/png': 'A'.repeat(size) },
    });
    const notebook = readNotebook(notebookOf(Array.from({ length: 200 }, (_, index) => `plot(${index})`)));
    for (const [index, cell] of notebook.cells.entries()) cell.json.outputs = [chart(index === 199 ? 900 : 40_000)];
    const { text, leftOut } = storedForm(notebook);
    expect(bytesOf(text)).toBeLessThanOrEqual(STORED_BYTES);
    expect(bytesOf(text)).toBeGreaterThan(STORED_BYTES - 41_000);
    const { cells } = readNotebook(text);
    expect(cells.map(sourceOf)).toEqual(notebook.cells.map(sourceOf));
    expect(cells[199].json.outputs).toEqual([chart(900)]);
    expect(text.match(/too large to be saved/g)).toHaveLength(leftOut);
  });
});

describe("a cell's language", () => {
  const headers = [
    '%%sql',
    '\n %%SQL -o x',
    '%sql',
    '%sql select',
    '%%sqlite',
    '%%sparksql',
    '%scala ',
    '%%pyspark',
    '# %%sql',
  ];

  it.each(headers)('is the same to the page and to the lab after %j', (header) => {
    const source = `${header}\nx`;
    expect(kindOf(withSource(newCell(), source), 'python')).toBe(readCell('python', source).language);
  });

  it('is changed by its first line alone', () => {
    const sql = withKind(withSource(newCell(), 'select 1'), 'sql', 'python');
    expect(sourceOf(sql)).toBe('%%sql\nselect 1');
    expect(sourceOf(withKind(sql, 'scala', 'python'))).toBe('%%scala\nselect 1');
    expect(withKind(sql, 'markdown', 'python').json).toEqual({
      cell_type: 'markdown',
      metadata: {},
      source: ['select 1'],
    });
  });
});
