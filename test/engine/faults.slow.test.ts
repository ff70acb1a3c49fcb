// Small inputs reduced from learners' code. The first line of each says what is right for it, on the real retail_db.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Judge } from '../../src/judge/index.js';
import { useLabs } from '../support/labs.js';
import { dailyRevenue, realRetail } from '../support/real-retail.js';
import { hasSharedData } from '../support/shared.js';

const like = (pattern: RegExp) => expect.stringMatching(pattern);
const printing = (stdout: unknown, rest = {}) => ({ run: { status: 'ok', stdout, ...rest } });
const leavingOut = { notices: expect.arrayContaining([expect.objectContaining({ message: like(/^Not run/) })]) };

const RIGHT: Record<string, object> = {
  'lab/avro-tools-missing.sh': printing(like(/"name" ?: ?"n"/)),
  'lab/closed-pipe-leaks.sh': printing(like(/^1,2013-07-25 .*\n2,2013-07-25 .*\n7\n$/), { stderr: '' }),
  'lab/dataframe-map-then-pair-op.scala': printing('9\n'),
  'lab/editor-hangs-the-run.sh': printing(like(/after\n$/)),
  'lab/fsck-lacks-last-newline.sh': printing(''),
  'lab/hive-change-column.hql': printing('red\n'),
  'lab/hive-parquet-codec-setting.hql': printing(like(/\.gz\.parquet\n$/)),
  'lab/import-own-package.scala': printing('68883\n'),
  'lab/jdbc-jar-not-on-disk.sh': printing(like(/mysql-connector-java\.jar/)),
  'lab/local-file-read-gets-no-hint.py': { run: { error: { line: 5, message: like(/local disk.*file:\/\//s) } } },
  'lab/octal-ctrl-a.scala': printing('4\n'),
  'lab/repetitive-bzip2.py': {
    files: expect.arrayContaining([
      expect.objectContaining({ content: expect.objectContaining({ compression: 'bzip2', rowCount: 2500 }) }),
    ]),
  },
  'lab/worker-traceback-on-success.py': printing('1\n', { stderr: '' }),
  'pastes/banner-after-launch-line.py': printing('68883\n', leavingOut),
  'pastes/dots-without-first-prompt.py': printing('68883\n'),
  'pastes/indented-session-wrong-answer.py': printing('68883\n7556\n'),
  'pastes/mysql-session-not-run.sh': printing(like(/\b42\b/)),
  'pastes/shell-comment-in-scala.scala': printing(like(/\n68883\n$/)),
  'pastes/table-after-unprompted-line.py': printing(like(/\|2014-03-05\|/), leavingOut),
};

const inFaults = (path: string) => new URL(`faults/${path}`, import.meta.url);
const paths = ['lab', 'pastes'].flatMap((folder) => readdirSync(inFaults(folder)).map((name) => `${folder}/${name}`));

describe.skipIf(!hasSharedData)('what once went wrong', () => {
  const { labs } = useLabs();

  it.each(paths)('%s gives its right result', async (path) => {
    const files = [{ name: basename(path), content: readFileSync(inFaults(path)) }];
    const judge = new Judge(labs(), await realRetail());
    expect(await judge.run({ problem: await dailyRevenue(), owner: 'tester', files })).toMatchObject(RIGHT[path]);
  });
});
