import { describe, expect, it } from 'vitest';
import type { RunResult } from '../../src/engine/types.js';
import { inspect } from '../../src/grader/index.js';
import { FORMAT_SHEETS, pathOf, SPARK_LANGUAGES, type SparkLanguage } from '../../web/src/cheat-sheet/formats.js';
import { HDFS_COMMANDS, RECIPES, SAMPLE } from '../../web/src/cheat-sheet/recipes.js';
import { TRANSFORMS } from '../../web/src/cheat-sheet/transforms.js';
import { EXTENSIONS } from '../../web/src/editor/languages.js';
import { useLabs, writtenText } from '../support/labs.js';

const CASES = FORMAT_SHEETS.flatMap((sheet) =>
  sheet.codecs.map((codec) => ({ sheet, codec, path: pathOf(sheet, codec) })),
);

/** Prints the rows that a snippet read back, on one line after its path. */
const PRINT_DATA = {
  python: (path: string) => `print("read ${path}", data.collect())`,
  scala: (path: string) => `println("read ${path} " + data.collect().mkString)`,
  sql: (path: string) => `SELECT 'read ${path}', collect_list(struct(*)) FROM data;`,
};

/** The rows that each transform must give, in the order of their text. */
const TRANSFORMED: Record<string, string> = {
  Joins: '1,2;2,0',
  'Joins: rows with no match': '2,Bo Diaz',
  'Windows: top of each group': '1,50',
  'Windows: running total and previous row': '20,0;70,20',
  'Dates: parse and format': '201401,2014-01-31,1388914200000;201402,2014-01-31,1392040800000',
  'Dates: parts and arithmetic': '1,2014-01-01,2014-02-04,55;2,2014-02-01,2014-03-12,19',
  'Strings: cut and join': 'Diaz,BO ,2-Bo Diaz;Lee,ANN,1-Ann Lee',
  'Strings: match, replace and pad': 'L,A** L**,0001',
};

function printRows(title: string, language: SparkLanguage): string {
  const rows = "concat_ws(';', sort_array(collect_list(concat_ws(',', *))))";
  const line = `concat('${title} gives ', ${rows}, '.')`;
  return {
    python: `print(data.selectExpr("${line}").first()[0])`,
    scala: `println(data.selectExpr("${line}").first().get(0))`,
    sql: `SELECT ${line} FROM data;`,
  }[language];
}

function partsOf({ written }: RunResult, path: string) {
  return written.entries
    .filter((entry) => entry.kind === 'file' && entry.path.startsWith(`${path}/`) && !/\/[._]/.test(entry.path))
    .map((entry) => ({ name: entry.path.slice(path.length + 1), bytes: entry.bytes! }));
}

describe('the cheat sheet', () => {
  const { run } = useLabs();

  it.each(SPARK_LANGUAGES)('in %s writes what it says, and reads it back', async (language) => {
    const code = [
      SAMPLE[language],
      ...RECIPES.map((recipe) => recipe.code[language]),
      ...TRANSFORMS.flatMap(({ title, code }) => [code[language], printRows(title, language)]),
      ...CASES.flatMap(({ sheet, codec, path }) => [sheet.code[language](codec, path), PRINT_DATA[language](path)]),
    ].join('\n\n');
    const result = await run({ [`sheet${EXTENSIONS[language]}`]: code, 'hdfs.sh': `set -e\n${HDFS_COMMANDS}` });
    const { status, error, notices, stdout } = result.run;
    expect({ status, error, notices }, code.split('\n')[(error?.line ?? 0) - 1]).toEqual({
      status: 'ok',
      error: null,
      notices: [],
    });

    for (const { sheet, codec, path } of CASES) {
      const found = await inspect(partsOf(result, path), 0);
      expect.soft(found, path).toMatchObject({ format: sheet.format, compression: codec, rowCount: 3 });
      expect.soft(stdout).toMatch(new RegExp(`read ${path}\\b.*2.{1,20}COMPLETE`));
    }

    for (const { title } of TRANSFORMS) expect.soft(stdout).toContain(`${title} gives ${TRANSFORMED[title]}.`);

    expect(partsOf(result, '/user/learner/two_files')).toHaveLength(2);
    expect(partsOf(result, '/user/learner/sorted')).toHaveLength(1);
    expect(writtenText(result, '/user/learner/sorted').match(/\d/g)).toEqual(['3', '2', '1']);
    const directories = partsOf(result, '/user/learner/by_status').map(({ name }) => name.split('/')[0]);
    expect(new Set(directories)).toEqual(new Set(['order_status=CLOSED', 'order_status=COMPLETE']));
    expect(result.written.tables).toContainEqual(
      expect.objectContaining({ name: 'shop.orders', type: 'managed', format: 'orc' }),
    );
    expect(stdout).toContain('{"order_id":2,"order_status":"COMPLETE"}');
  });
});
