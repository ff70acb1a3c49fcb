import { Cursor } from '../../codecs/cursor.js';
import { Damaged } from '../../codecs/errors.js';
import { LARGEST_METADATA, metadataTooLarge } from '../budget.js';

const WIRE = { varint: 0, fixed64: 1, bytes: 2, fixed32: 5 };

/** A Protocol Buffers message, read by field number. ORC needs so little of it that a library would be larger. */
export class Message {
  private readonly fields: [number: number, value: number | Buffer][] = [];

  constructor(bytes: Buffer) {
    if (bytes.length > LARGEST_METADATA) throw metadataTooLarge();
    const cursor = new Cursor(bytes);
    while (cursor.remaining) {
      const tag = Number(cursor.varint());
      const wire = tag & 7;
      if (wire === WIRE.varint) this.fields.push([tag >> 3, Number(cursor.varint())]);
      else if (wire === WIRE.bytes) this.fields.push([tag >> 3, cursor.take(Number(cursor.varint()))]);
      else if (wire === WIRE.fixed64 || wire === WIRE.fixed32) cursor.skip(wire === WIRE.fixed64 ? 8 : 4);
      else throw new Damaged('its metadata is damaged');
    }
  }

  number(field: number): number {
    return this.numbers(field).at(-1) ?? 0;
  }

  /** A repeated number may be packed into one run of bytes. */
  numbers(field: number): number[] {
    return this.values(field).flatMap((value) => {
      if (typeof value === 'number') return value;
      const packed: number[] = [];
      for (const cursor = new Cursor(value); cursor.remaining;) packed.push(Number(cursor.varint()));
      return packed;
    });
  }

  strings(field: number): string[] {
    return this.values(field).map(String);
  }

  messages(field: number): Message[] {
    return this.values(field).flatMap((value) => (typeof value === 'number' ? [] : new Message(value)));
  }

  private values(field: number): (number | Buffer)[] {
    return this.fields.filter(([number]) => number === field).map(([, value]) => value);
  }
}
