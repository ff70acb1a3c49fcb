import { blocks, comment, type Plan, quoted, type Reading } from './plan.js';

function view({ variable, format, path, options, schema }: Reading): string {
  if (format === 'table') return `DESCRIBE ${path};`;
  if (format === 'sequence') return `-- ${path} is a SequenceFile, which Python and Scala read with sc.sequenceFile.`;
  const settings = (format === 'jdbc' ? options : [['path', path] as const, ...options]).map(
    ([name, value]) => `${name} ${value === '"' ? `'"'` : quoted(value)}`,
  );
  const columns = schema ? `\n  (${schema})` : '';
  return `CREATE TEMPORARY VIEW ${variable}${columns}\nUSING ${format} OPTIONS (${settings.join(', ')});`;
}

export const sql = ({ readings, goal }: Plan): string => blocks(...readings.map(view), comment('--', goal));
