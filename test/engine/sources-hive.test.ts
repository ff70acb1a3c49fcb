import { expect, it } from 'vitest';
import { prepareSources } from '../../src/engine/sources/index.js';

it.each([
  ['a.hql', 'select 1;', true],
  ['a.HQL', 'select 1;', true],
  ['a.sql', 'select 1;', false],
  ['a.sql', 'hive> select 1;', true],
  ['a.sh', '[me@gw01 ~]$ hive\nhive (retail)> select 1;', true],
  ['a.sql', 'hive --hiveconf a=b\nselect 1;', true],
  ['a.sql', '$ hive\nselect 1;', true],
  ['a.sql', '0: jdbc:hive2://host:10000> select 1;', true],
  ['a.hql', 'spark-sql> select 1;', false],
  ['a.hql', 'spark-sql --master yarn\nselect 1;', false],
  ['a.sql', 'hive -e "select 1"\nselect 1;', false],
  ['a.sql', "select\nhive\nfrom t where a = '\nhive> ';", false],
  ['a.py', 'hive\nx = 1', false],
])('%s with %j is for Hive: %s', (name, content, asHive) => {
  expect(prepareSources([{ name, content }]).steps).toMatchObject([{ asHive }]);
});
