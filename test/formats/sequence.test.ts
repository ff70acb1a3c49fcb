import { beforeAll, describe, expect, it } from 'vitest';
import { loadZstd } from '../../src/bank/writers/codecs/index.js';
import { sequence } from '../../src/bank/writers/sequence.js';
import { HADOOP_CODECS } from '../../src/bank/writers/text.js';
import { read, rowsOf } from './support.js';

// Hadoop needs a native library for this codec, so the files that Spark writes in the other tests lack it.
describe('a SequenceFile with Zstandard', () => {
  const codec = { ...HADOOP_CODECS.zstd, className: 'ZStandardCodec' };
  const columns = [
    { name: 'id', type: 'int' as const },
    { name: 'name', type: 'string' as const },
  ];
  const layout = { format: 'sequence', compression: 'zstd', delimiter: ',', header: false, files: 1 } as const;

  beforeAll(loadZstd);

  it('in blocks', async () => {
    const rows = Array.from({ length: 5001 }, (_, id) => [id, 'one']);
    const file = await read(await sequence.write(columns, rows, codec, layout));
    expect([file.format, file.compression]).toEqual(['sequence', 'zstd']);
    expect(rowsOf(file)).toEqual(rows.map(([id]) => [`${id}`, `${id},one`]));
  });

  it("by record, in libzstd's streaming frames, which state no size", async () => {
    const header = Buffer.from(await sequence.write(columns, [], codec, layout));
    header[header.indexOf('\x01\x01') + 1] = 0;
    const [key, value] = [Buffer.from('\x011'), Buffer.from('28b52ffd004831000005312c6f6e65', 'hex')];
    const lengths = Buffer.of(0, 0, 0, key.length + value.length, 0, 0, 0, key.length);
    expect(rowsOf(await read(Buffer.concat([header, lengths, key, value])))).toEqual([['1', '1,one']]);
  });
});
