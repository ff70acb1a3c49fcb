import { type Decoder, Output } from './output.js';

export const xz: Decoder = async (input, limit) => {
  const { default: library } = await import('xz-decompress');
  const output = new Output(limit);
  for await (const chunk of new library.XzReadableStream(new Blob([input]).stream())) output.write(chunk);
  return output.bytes;
};
