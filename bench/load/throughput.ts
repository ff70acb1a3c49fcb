import { median, percentile, printTable, seconds, timed } from '../figures.js';
import { type Class } from './class.js';

export async function measureThroughput(learners: Class, sizes: { active: number[]; seconds: number }): Promise<void> {
  const rows = [['Active learners', 'Submissions', 'A minute', 'Median wait', 'p95 wait']];
  for (const count of sizes.active) {
    const clients = await learners.gather(count);
    console.error(`Throughput: ${count} active`);
    // Not counted: new labs are still compiling their hot code, and a spare is warming.
    await learners.keepSubmitting(clients, sizes.seconds / 2);
    const { milliseconds, value: waits } = await timed(() => learners.keepSubmitting(clients, sizes.seconds));
    const perMinute = ((60_000 * waits.length) / milliseconds).toFixed(1);
    rows.push([`${count}`, `${waits.length}`, perMinute, seconds(median(waits)), seconds(percentile(waits, 0.95))]);
  }
  printTable('Submissions a minute, PySpark DataFrame', rows);
}
