import type { Input, Output, Problem } from '../../bank/types.js';

/** What else a learner may call a format, a place or a separator. */
const ALSO_CALLED = new Map([
  ['sequence', 'sequencefile'],
  ['jdbc', 'mysql database'],
  ['hive', 'metastore table'],
  ['none', 'uncompressed'],
  [',', 'csv comma'],
  ['\t', 'tsv tab'],
  ['|', 'pipe'],
]);

function termsOf({ place, format, compression, delimiter, header }: Input | Output): string[] {
  const isDelimited = format === 'text' && place.kind !== 'jdbc';
  const names = [place.kind, format, compression ?? '', isDelimited ? delimiter : ''];
  return [...names.flatMap((name) => [name, ALSO_CALLED.get(name) ?? '']), place.path, header ? 'header' : ''];
}

/** What a statement says beyond its scenario. A layout or a value that the learner is to find out is left out. */
export function searchTermsOf({ area, inputs, outputs, configuration }: Problem): string {
  const terms = [
    area ?? '',
    ...inputs.filter(({ described }) => described).flatMap(termsOf),
    ...outputs.flatMap(termsOf),
    ...outputs.flatMap(({ columns }) => columns.map(({ name }) => name)),
    ...Object.keys(configuration),
  ];
  return [...new Set(terms)].join('\n').toLowerCase().replaceAll('\0', '');
}
