import { crc32 } from 'node:zlib';
import type { ColumnMetaData, Encoding, PageHeader, SchemaTree } from 'hyparquet';
import { assembleLists } from 'hyparquet/src/assemble.js';
import { parquetHeader } from 'hyparquet/src/column.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import { Cursor } from '../../codecs/cursor.js';
import { Damaged } from '../../codecs/errors.js';
import type { Decoder } from '../../codecs/output.js';
import type { Cell } from '../../types.js';
import { type Budget, LARGEST_METADATA } from '../budget.js';
import type { Value } from '../reader.js';
import { readHybrid, readValues } from './encodings.js';
import { describeLeaf } from './types.js';

interface DataPage {
  count: number;
  encoding: Encoding;
  repetitions: Cursor;
  definitions: Cursor;
  values: Cursor;
}

function nextPage(cursor: Cursor): { header: PageHeader; packed: Buffer } {
  const bytes = cursor.bytes.subarray(cursor.offset, cursor.offset + LARGEST_METADATA);
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
  const header = parquetHeader(reader);
  cursor.skip(reader.offset);
  const packed = cursor.take(header.compressed_page_size);
  if (header.crc !== undefined && header.crc >>> 0 !== crc32(packed)) throw new Damaged('a page fails its checksum');
  return { header, packed };
}

const readLevels = (cursor: Cursor, highest: number, count: number): Uint32Array =>
  highest ? readHybrid(cursor, 32 - Math.clz32(highest), count) : new Uint32Array(0);

/** Reads one leaf column of one row group. */
export class ColumnChunk {
  private readonly highestDefinition: number;
  private readonly highestRepetition: number;
  private dictionary: Cell[] = [];

  /** `path` runs from the schema's root to the leaf. */
  constructor(
    private readonly path: SchemaTree[],
    private readonly decode: Decoder,
    private readonly budget: Budget,
  ) {
    this.highestDefinition = getMaxDefinitionLevel(path);
    this.highestRepetition = getMaxRepetitionLevel(path.slice(1));
  }

  /** One value for each row. Under a nested column that is a list for each level, which the library then joins. */
  async read(file: Buffer, metadata: ColumnMetaData): Promise<Value[]> {
    const cursor = new Cursor(file, Number(metadata.dictionary_page_offset || metadata.data_page_offset));
    const output: Value[] = [];
    for (let left = Number(metadata.num_values); left > 0;) {
      const { header, packed } = nextPage(cursor);
      if (header.dictionary_page_header) {
        const { num_values: count } = header.dictionary_page_header;
        this.budget.spendValues(count);
        this.dictionary = this.readCells(await this.unpack(packed, header.uncompressed_page_size), 'PLAIN', count);
      } else {
        const page = await this.openPage(header, packed);
        this.budget.spendValues(page.count);
        this.append(page, output);
        left -= page.count;
      }
    }
    return output;
  }

  private async unpack(packed: Buffer, size: number): Promise<Cursor> {
    const bytes = size ? await this.budget.unpack(this.decode, packed) : Buffer.alloc(0);
    if (bytes.length !== size) throw new Damaged('a page does not unpack to its stated size');
    return new Cursor(bytes);
  }

  /** Version 1 compresses the levels with the values, and version 2 leaves them in front. */
  private async openPage(header: PageHeader, packed: Buffer): Promise<DataPage> {
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    if (first) {
      const values = await this.unpack(packed, size);
      const levels = (highest: number): Cursor => new Cursor(values.take(highest ? values.uintLE(4) : 0));
      const [repetitions, definitions] = [levels(this.highestRepetition), levels(this.highestDefinition)];
      return { count: first.num_values, encoding: first.encoding, repetitions, definitions, values };
    }
    if (!second) throw new Damaged('a page is damaged');
    const cursor = new Cursor(packed);
    const repetitions = new Cursor(cursor.take(second.repetition_levels_byte_length));
    const definitions = new Cursor(cursor.take(second.definition_levels_byte_length));
    const values = second.is_compressed
      ? await this.unpack(packed.subarray(cursor.offset), size - cursor.offset)
      : cursor;
    return { count: second.num_values, encoding: second.encoding, repetitions, definitions, values };
  }

  private append(page: DataPage, output: Value[]): void {
    const { highestDefinition, highestRepetition, path } = this;
    const repetitions = readLevels(page.repetitions, highestRepetition, page.count);
    const definitions = readLevels(page.definitions, highestDefinition, page.count);
    let defined = page.count;
    for (const level of definitions) if (level !== highestDefinition) defined--;
    const cells = this.readCells(page.values, page.encoding, defined);
    if (highestRepetition || (path.length > 2 && highestDefinition)) {
      assembleLists(output, Array.from(definitions), Array.from(repetitions), cells, path);
      return;
    }
    for (let index = 0, next = 0; index < page.count; index++) {
      output.push(defined === page.count || definitions[index] ? cells[next++]! : null);
    }
  }

  private readCells(cursor: Cursor, encoding: Encoding, count: number): Cell[] {
    const cells = new Array<Cell>(count);
    if (count && (encoding === 'PLAIN_DICTIONARY' || encoding === 'RLE_DICTIONARY')) {
      const indexes = readHybrid(cursor, cursor.byte(), count);
      for (let index = 0; index < count; index++) {
        const cell = this.dictionary[indexes[index]!];
        if (cell === undefined) throw new Damaged('a value is not in its dictionary');
        cells[index] = cell;
      }
      return cells;
    }
    const { element } = this.path.at(-1)!;
    const { convert } = describeLeaf(element);
    const values = readValues(cursor, encoding, count, element, this.budget);
    for (let index = 0; index < count; index++) cells[index] = convert(values[index]!);
    return cells;
  }
}
