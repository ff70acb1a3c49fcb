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

export const DOT = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

/** Has something of each kind that the format allows. Its HTML would run and load things, given the chance. */
export const FROM_JUPYTER = {
  cells: [
    {
      attachments: { 'a dot.png': { 'image/png': DOT } },
      cell_type: 'markdown',
      id: 'intro',
      metadata: { tags: ['first'] },
      source: [
        '# Café orders\n',
        '![attached](attachment:a%20dot.png) ![remote](http://localhost:9/a.png) <b onclick="offend(1)">bold</b>\n',
        '<img src="/a.png" onerror="offend(2)"> [link](javascript:offend(3))<script>offend(4)</script>',
      ],
    },
    { cell_type: 'raw', id: 'raw', metadata: { format: 'text/latex' }, source: '\\newpage' },
    {
      cell_type: 'code',
      execution_count: 7,
      id: 'outputs',
      metadata: { collapsed: false, colab: { height: 1.5 } },
      outputs: [
        { name: 'stdout', output_type: 'stream', text: ['10%\r', 'finished\n'] },
        {
          data: {
            'application/vnd.other+json': { rows: [1] },
            'text/html': [
              '<style>body { display: none }</style><link rel="stylesheet" href="/a.css"><iframe src="/"></iframe>\n',
              '<table style="background: url(/a.png)">',
              '<tr><th></th><th>status</th></tr><tr><th>0</th><td>CLOSED</td></tr></table>',
            ],
            'text/plain': ['frame'],
          },
          execution_count: 7,
          metadata: {},
          output_type: 'execute_result',
        },
        {
          data: {
            'image/svg+xml': [
              '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="offend(5)">',
              '<image href="http://localhost:9/b.png"/></svg>',
            ],
            'text/plain': 'A drawing',
          },
          metadata: {},
          output_type: 'display_data',
        },
        { ename: 'KeyError', evalue: '1', output_type: 'error', traceback: ['\u001b[0;31mKeyError\u001b[0m: 1'] },
      ],
      source: ['frame'],
    },
  ],
  metadata: { kernelspec: { display_name: 'Python 3', language: 'python', name: 'python3' }, toc: { depth: 2 } },
  nbformat: 4,
  nbformat_minor: 5,
};
