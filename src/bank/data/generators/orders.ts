import type { Row } from '../../../grader/types.js';
import { catalogue } from './catalogue.js';
import { CUSTOMER_COUNT } from './customers.js';
import { dayAfter, Random, range } from './random.js';

const STATUS_COUNTS = Object.entries({
  COMPLETE: 22_899,
  PENDING_PAYMENT: 15_030,
  PROCESSING: 8275,
  PENDING: 7610,
  CLOSED: 7556,
  ON_HOLD: 3798,
  SUSPECTED_FRAUD: 1558,
  CANCELED: 1428,
  PAYMENT_REVIEW: 729,
});
const FIRST_STATUSES = ['CLOSED', 'PENDING_PAYMENT', 'COMPLETE', 'CLOSED', 'COMPLETE', 'COMPLETE'];
const CUSTOMERS_WITHOUT_ORDERS = 30;

/** Ids pass through the year four times, so sorting by id does not sort by date. */
const PASSES = [57_752, 9663, 1275, 193];
const CLOSED_DAY = '2014-03-09';

function orderDates(random: Random): string[] {
  const days = range(0, 364)
    .map((offset) => dayAfter('2013-07-25', offset))
    .filter((day) => day !== CLOSED_DAY);
  // A day appears once for each share of the trade that it gets.
  const shares = days.flatMap((day, index) =>
    Array<string>(index === 0 ? 125 : random.int(60, 190) + random.int(10, 120)).fill(`${day} 00:00:00.0`),
  );
  return PASSES.flatMap((size) => range(0, size - 1).map((at) => shares[Math.floor((at / size) * shares.length)]!));
}

export function orders(): Row[] {
  const random = new Random(68_883);
  const dates = orderDates(random);
  const statuses = random.deal(STATUS_COUNTS, new Map(FIRST_STATUSES.entries()));
  const buyers = random.shuffled(range(1, CUSTOMER_COUNT)).slice(CUSTOMERS_WITHOUT_ORDERS);
  const customers = random.shuffled(dates.map((_, index) => buyers[index] ?? random.pick(buyers)));

  // Chance alone gives nobody more than five orders in a month, which an exercise asks about.
  const repeatOrders = random.shuffled(
    range(0, dates.length - 1).filter(
      (at) => dates[at]!.startsWith('2013-08') && statuses[at] === 'COMPLETE' && customers.indexOf(customers[at]!) < at,
    ),
  );
  for (const [regular, count] of [7, 6, 6].entries()) {
    for (const at of repeatOrders.splice(0, count)) customers[at] = buyers[regular]!;
  }
  return dates.map((date, index) => [index + 1, date, customers[index]!, statuses[index]!]);
}

/** How many orders have no line, one line, and so on up to five. */
const ORDERS_BY_SIZE = [11_452, 11_529, 11_447, 11_398, 11_704, 11_353];
const FIRST_EMPTY_ORDERS = [3, 6, 22, 26, 32];
const BOUGHT_SINGLY_ABOVE_CENTS = 10_000;

/** Orders that exercises name: the product and quantity of each line. */
const FIXED_ORDERS: Record<number, { product: number; quantity: number }[]> = {
  2: [
    { product: 1073, quantity: 1 },
    { product: 502, quantity: 5 },
    { product: 403, quantity: 1 },
  ],
  148: [
    { product: 502, quantity: 2 },
    { product: 502, quantity: 5 },
    { product: 403, quantity: 1 },
  ],
};

function orderSizes(random: Random): number[] {
  const sizeOf = (id: number): number =>
    FIXED_ORDERS[id]?.length ?? (FIRST_EMPTY_ORDERS.includes(id) ? 0 : random.int(1, 5));
  return random.deal(ORDERS_BY_SIZE.entries(), new Map([...range(1, 32), 148].map((id) => [id - 1, sizeOf(id)])));
}

export function orderItems(): Row[] {
  // With this seed December and January each sell a product that the other does not, as in the real data.
  const random = new Random(1);
  const sold = new Map(catalogue().flatMap((product) => (product.lines > 0 ? [[product.id, product]] : [])));
  const lines = orderSizes(random).flatMap((size, index) =>
    range(0, size - 1).map((at) => ({ order: index + 1, fixed: FIXED_ORDERS[index + 1]?.[at] })),
  );
  const products = random.deal(
    [...sold.values()].map((product) => [product.id, product.lines]),
    new Map(lines.flatMap(({ fixed }, index) => (fixed ? [[index, fixed.product]] : []))),
  );
  return lines.map(({ order, fixed }, index) => {
    const { id, cents } = sold.get(products[index]!)!;
    const quantity = fixed?.quantity ?? (cents > BOUGHT_SINGLY_ABOVE_CENTS ? 1 : random.int(1, 5));
    return [index + 1, order, id, quantity, (quantity * cents) / 100, cents / 100];
  });
}
