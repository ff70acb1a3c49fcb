import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { labsThatFit } from '../../src/engine/lab/capacity.js';
import { finished } from '../../src/engine/lab/ending.js';
import { encodeHeader, readFrames } from '../../src/engine/lab/frames.js';
import { guestMessage } from '../../src/engine/lab/messages.js';
import { PRINT_LIMITS, Printout } from '../../src/engine/lab/printout.js';

const GIGABYTE = 2 ** 30;
const limits = { runSeconds: 120, memoryBytes: 3 * GIGABYTE, diskBytes: GIGABYTE, processes: 1024 };

function inPieces(bytes: Buffer, size: number) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

async function framesIn(pieces: Buffer[]) {
  const frames = [];
  for await (const frame of readFrames(Readable.from(pieces), 100)) frames.push(frame);
  return frames;
}

describe('frames', () => {
  it('come out as they went in, however the pipe splits them', async () => {
    const frame = fc.record({
      header: fc.record({ text: fc.string({ unit: 'grapheme' }) }, { noNullPrototype: true }),
      body: fc.uint8Array({ maxLength: 100 }).map((bytes) => Buffer.from(bytes)),
    });
    const property = fc.asyncProperty(fc.array(frame), fc.integer({ min: 1, max: 300 }), async (frames, size) => {
      const bytes = Buffer.concat(frames.flatMap(({ header, body }) => [encodeHeader(header, body.length), body]));
      expect(await framesIn(inPieces(bytes, size))).toEqual(frames);
    });
    await fc.assert(property, { seed: 1 });
  });

  it.each([
    ['a body past the limit', encodeHeader({}, 101), /too long/],
    ['printed text', Buffer.from('hello, world\n'), /too long/],
    ['a header that is not JSON', Buffer.from([0, 0, 0, 1, 0, 0, 0, 0, 63]), /JSON/],
  ])('refuse %s', async (_, bytes, reason) => {
    await expect(framesIn([bytes])).rejects.toThrow(reason);
  });

  it('carry only text that can be stored', () => {
    const notice = guestMessage.parse({ type: 'notice', file: 'a\0', line: -1, message: '\ud800'.padEnd(9000, 'x') });
    expect(notice).toEqual({ type: 'notice', file: 'a\ufffd', line: null, message: '\ufffd'.padEnd(4000, 'x') });
  });
});

describe('printed output', () => {
  function print(text: string, pieceSize: number) {
    let streamed = '';
    const printout = new Printout((piece) => (streamed += piece));
    for (const piece of inPieces(Buffer.from(text), pieceSize)) printout.add(piece);
    const whole = printout.finish();
    expect(streamed).toBe(whole);
    return whole;
  }

  it('keeps characters that arrive in halves', () => {
    expect(print('größe 😀', 1)).toBe('größe 😀');
  });

  it('is whole up to the limit', () => {
    const text = 'x' + '😀'.repeat((PRINT_LIMITS.head + PRINT_LIMITS.tail) / 2 - 1);
    expect(print(text, 999)).toBe(text);
  });

  it('loses its middle past the limit', () => {
    const [head, tail] = ['h'.repeat(PRINT_LIMITS.head), 't'.repeat(PRINT_LIMITS.tail)];
    expect(print(head + 'm'.repeat(1_000_000) + tail, 4096)).toBe(
      `${head}\n[… 1,000,000 characters left out …]\n${tail}`,
    );
  });
});

it.each([
  ['ValueError: not a number', 'error'],
  ["NameError: name 'MemoryError2' is not defined", 'error'],
  ['OutOfMemoryError: Java heap space', 'memory_limit'],
  ['MemoryError', 'memory_limit'],
  ['OutOfMemoryError: unable to create native thread', 'process_limit'],
  ['OSError: [Errno 28] No space left on device', 'disk_limit'],
])('%s ends a run as %s', (message, status) => {
  expect(finished({ file: 'a.py', line: 3, message }, limits)).toMatchObject({ status, error: { line: 3 } });
});

it.each([
  [2, 1],
  [8, 3],
  [24, 13],
])('%i GB of memory hold %i labs', (gigabytes, labs) => {
  expect(labsThatFit(limits, gigabytes * GIGABYTE)).toBe(labs);
});
