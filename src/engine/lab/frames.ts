/** A frame is two lengths of 32 bits, then a JSON header and a body of those lengths. */
export interface Frame {
  header: unknown;
  body: Buffer;
}

const PREFIX_BYTES = 8;
const MAX_HEADER_BYTES = 8 << 20;

export function encodeHeader(header: object, bodyBytes: number): Buffer {
  const json = Buffer.from(JSON.stringify(header));
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32BE(json.length, 0);
  prefix.writeUInt32BE(bodyBytes, 4);
  return Buffer.concat([prefix, json]);
}

/** Throws on a frame that is too long or not JSON, before holding more than one frame's bytes. */
export async function* readFrames(source: AsyncIterable<Buffer>, maxBodyBytes: number): AsyncGenerator<Frame> {
  let chunks: Buffer[] = [];
  let held = 0;
  let lengths: { header: number; body: number } | undefined;

  const take = (length: number): Buffer => {
    const all = chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
    chunks = [all.subarray(length)];
    held -= length;
    return all.subarray(0, length);
  };

  for await (const chunk of source) {
    chunks.push(chunk);
    held += chunk.length;
    while (held >= (lengths ? lengths.header + lengths.body : PREFIX_BYTES)) {
      if (lengths) {
        yield { header: JSON.parse(take(lengths.header).toString()), body: take(lengths.body) };
        lengths = undefined;
      } else {
        const prefix = take(PREFIX_BYTES);
        lengths = { header: prefix.readUInt32BE(0), body: prefix.readUInt32BE(4) };
        if (lengths.header > MAX_HEADER_BYTES || lengths.body > maxBodyBytes) throw new Error('A frame is too long.');
      }
    }
  }
}
