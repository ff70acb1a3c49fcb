/** The text of a notebook file with these code cells. */
export const notebookOf = (cells: string[], language = 'python') =>
  JSON.stringify({
    nbformat: 4,
    nbformat_minor: 4,
    metadata: { kernelspec: { name: language, display_name: language, language } },
    cells: cells.map((source) => ({ cell_type: 'code', metadata: {}, source, outputs: [], execution_count: null })),
  });

/** The width and height of a PNG in Base64. */
export function pngSize(base64: string) {
  const png = Buffer.from(base64, 'base64');
  return png.subarray(1, 4).toString() === 'PNG' ? [png.readUInt32BE(16), png.readUInt32BE(20)] : undefined;
}
