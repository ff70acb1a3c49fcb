import { describe, expect, it } from 'vitest';
import { until } from '../support/server.js';
import { audit, hasChromium, press, sees, useApp } from './browser.js';
import { atPrompt, enter, shows } from './terminal.js';

const PYTHON = /^>>>$/;
const LAUNCH = 'pyspark --name fraud-watch --driver-memory 2g --num-executors 4 --executor-memory 768m';
const SUSPECTS = [
  'rows = sc.sequenceFile("/data/legacy/flagged_orders").values()',
  'flagged = spark.read.csv(rows, "order_id int, order_customer_id int, status string")',
  `counts = flagged.where("status = 'SUSPECTED_FRAUD'").groupBy("order_customer_id").count()`,
  'counts = counts.withColumnRenamed("count", "order_count").where("order_count >= 2")',
  'counts.write.orc("repeat_suspects", compression="lz4")',
];
const ORDERS =
  'orders = spark.read.csv("/public/retail_db/orders", "id int, day string, who int, order_status string")';
const STATUSES = [
  'counts = orders.groupBy("order_status").count().toDF("order_status", "status_count")',
  'counts.orderBy(counts.status_count.desc()).coalesce(1).write.csv("status_counts", header=True)',
];
const FORGETS_CLOSED = `orders.where("order_status = 'COMPLETE'").write.csv("finished_orders")`;

describe.skipIf(!hasChromium)('an exam on a cluster, on real Spark', () => {
  const { open, server } = useApp({ command: 'serve', env: { SPARRING_SPARE_LABS: '0' } });

  it('is sat to its deadline, and graded with nobody connected', { timeout: 1_200_000 }, async () => {
    const [learner, instructor] = [await server().user(), await server().user('instructor')];
    const problems = ['launch-a-named-job', 'order-count-by-status', 'finished-orders'];
    const { code } = (await instructor.post('/shared-exams', { title: 'Finals', mode: 'cluster', problems })).body;
    const desk = await open(`/join/${code}`, learner);
    desk.setDefaultTimeout(240_000);
    await sees(desk, 'You work in terminals');
    await press(desk, 'Start the clock');
    await sees(desk, 'Task 1 of 3');
    const notepad = desk.getByRole('textbox', { name: 'Notepad' });
    await notepad.fill(ORDERS);
    await desk.reload();
    expect(await notepad.inputValue()).toBe(ORDERS);

    await atPrompt(desk);
    await enter(desk, LAUNCH, PYTHON);
    for (const line of SUSPECTS) await enter(desk, line, PYTHON);
    await desk.getByRole('link', { name: /^Task 2/ }).click();
    await sees(desk, 'Task 2 of 3');
    await shows(desk, 'repeat_suspects');
    for (const line of [ORDERS, ...STATUSES, FORGETS_CLOSED]) await enter(desk, line, PYTHON);
    expect(await desk.getByRole('button', { name: /^(Submit|Run|Check my output)/ }).count()).toBe(0);
    await audit(desk, 'cluster-exam');

    await desk.close();
    await server().sql("UPDATE exams SET deadline = now() + interval '2 seconds'");
    const { id } = await until(
      'a result',
      async () => (await server().sql('SELECT id FROM exams WHERE result IS NOT NULL'))[0],
      600,
    );
    const { tasks } = (await learner.get(`/exams/${id}`)).body.result;
    expect(tasks.map(({ failedChecks }) => failedChecks)).toEqual([[], [], ['records']]);
    expect((await learner.get(`/exams/${id}/notepad`)).body.text).toBe(ORDERS);

    const page = await open(`/exams/${id}`, learner);
    await sees(page, '2 of 3');
    await press(page, 'Review your answers', 'link');
    await sees(page.getByRole('group', { name: 'Commands typed' }), `>>> ${FORGETS_CLOSED}`);
    await audit(page, 'cluster-review');
  });
});
