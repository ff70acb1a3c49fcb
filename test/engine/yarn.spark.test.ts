import { expect, it } from 'vitest';
import { useLabs } from '../support/labs.js';

const { run } = useLabs();

const rows = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.trimStart().replace(/ *\t */g, '|'));

it("lists the nodes and a script's applications, with the containers that fit", async () => {
  const script = `pyspark --master 'local[1]' --executor-memory 64g --queue nowhere <<< 'print(sc.applicationId[:6])'
pyspark --master yarn --name big --queue nightly --num-executors 99 --executor-cores 4 --executor-memory 3g <<'EOF'
import os
_ = os.system(f"yarn application -status {sc.applicationId} | grep -w State; yarn node -list")
_ = os.system("yarn node -status worker1:45454 | grep Used")
EOF
yarn application -list | head -1
yarn application -list -appStates finished,KILLED | cut -f 2-
yarn application -kill application_1_0001; echo $?
yarn application -list -appStates DONE | head -1`;
  const { run: ran } = await run({ 'a.sh': script }, { refusesLaunches: true });
  expect(rows(ran.stdout), ran.stderr).toEqual([
    'local-',
    'State : RUNNING',
    'Final-State : UNDEFINED',
    'Total Nodes:5',
    'Node-Id|Node-State|Node-Http-Address|Number-of-Running-Containers',
    // The master and 14 executors, as the bank's problem on the largest executors has it.
    ...[1, 2, 3, 4, 5].map((node) => `worker${node}:45454|RUNNING|worker${node}:8042|3`),
    'Memory-Used : 9216MB',
    'CPU-Used : 9 vcores',
    'Total number of applications (application-types: [] and states: [SUBMITTED, ACCEPTED, RUNNING]):0',
    'Total number of applications (application-types: [] and states: [FINISHED, KILLED]):1',
    'Application-Name|Application-Type|User|Queue|State|Final-State|Progress|Tracking-URL',
    'big|SPARK|learner|nightly|FINISHED|SUCCEEDED|100%|N/A',
    "Application with id 'application_1_0001' doesn't exist in RM.",
    '255',
    'The application state DONE is invalid.',
  ]);
});

it('refuses what YARN would, and nothing else', async () => {
  const launches = {
    '--executor-memory 4g': 'Required executor memory (4096), overhead (409 MB), and PySpark memory (0 MB) is above',
    '--executor-memory 3g --conf spark.yarn.executor.memoryOverhead=1025': 'overhead (1025 MB)',
    '--deploy-mode cluster --driver-memory 8G': 'Required AM memory (8192+819 MB) is above the max threshold (4096 MB)',
    '--executor-cores 5': 'requestedVirtualCores=5, maxVirtualCores=4',
    '--queue etl': 'submitted by user learner to unknown queue: etl',
    '--driver-memory 8g --executor-memory 3712m --num-executors 500 --queue root.nightly': 'launched',
  };
  const lines = Object.keys(launches).map(
    (options) => `pyspark --master yarn ${options} <<< 'sc.appName and print("launched")' 2>&1 | tail -1`,
  );
  const script = [...lines, 'yarn application -list -appStates ALL | tail -n +3 | cut -f 6'].join('\n');
  const { run: ran } = await run({ 'a.sh': script }, { refusesLaunches: true });
  expect(rows(ran.stdout)).toEqual([
    ...Object.values(launches).map((said) => expect.stringContaining(said)),
    ...['FAILED', 'FAILED', 'FINISHED'],
  ]);
});

it('only gives a notice where the work is graded', async () => {
  const code = '$ pyspark --master yarn --executor-memory 8g\n>>> print(sc.range(3).count())';
  const { run: ran } = await run({ 'a.py': code });
  expect(ran).toMatchObject({ status: 'ok', stdout: '3\n' });
  expect(ran.notices.at(-1)?.message).toMatch(/^YARN would have refused.*Required executor memory \(8192\)/);
});

it("kills one application's jobs, present and future, and no other's", async () => {
  const script = `cat > job.py <<'EOF'
import os, sys, time
from pyspark import SparkContext
name, sc = sys.argv[1], SparkContext()
def wait(_):
    open(f"/tmp/{name}", "w").close()
    while not os.path.exists("/tmp/go"): time.sleep(0.05)
for work in (wait, str):
    try: sc.parallelize([1], 1).foreach(work); print(name, "done")
    except Exception: print(name, "failed")
EOF
for name in victim other; do
  spark-submit --master yarn --name $name job.py $name > $name.out 2> /dev/null &
  until [ -e /tmp/$name ]; do sleep 0.05; done
done
yarn application -kill $(yarn application -list | grep victim | cut -f 1) | cut -c 1-19
wait %1; touch /tmp/go; wait; cat victim.out other.out
yarn application -list -appStates ALL | tail -n +3 | cut -f 2,6`;
  const { run: ran } = await run({ 'a.sh': script });
  expect(rows(ran.stdout), ran.stderr).toEqual([
    'Killing application',
    ...['victim failed', 'victim failed', 'other done', 'other done'],
    ...['victim|KILLED', 'other|FINISHED'],
  ]);
});
