import type { Row } from '../../../grader/types.js';
import { CATEGORIES, productName } from './product-names.js';
import { Random, range } from './random.js';

const NAME_LENGTH = 45;

export const departments = (): Row[] =>
  ['Fitness', 'Footwear', 'Apparel', 'Golf', 'Outdoors', 'Fan Shop'].map((name, index) => [index + 2, name]);

/** The last category of each department from 2 to 8. Department 8 has no row. */
const LAST_CATEGORIES = [8, 16, 22, 29, 41, 48, 58];

export const categories = (): Row[] =>
  CATEGORIES.slice(0, 58).map(({ name }, index) => [
    index + 1,
    LAST_CATEGORIES.findIndex((last) => index < last) + 2,
    name,
  ]);

/** Products come in blocks of 24, a category each. Two blocks are short, two are misfiled, and 1 and 23 have none. */
function categoryOfEachProduct(): number[] {
  const sizes: Record<number, number> = { 17: 20, 23: 0, 42: 5 };
  const misfiled: Record<number, number> = { 14: 38, 28: 41 };
  return range(2, 59).flatMap((block) => Array<number>(sizes[block] ?? 24).fill(misfiled[block] ?? block));
}

export interface Product {
  id: number;
  category: number;
  fullName: string;
  cents: number;
  /** The number of order lines that sell it. */
  lines: number;
}

/** Id, price in cents and order lines of the nine products that bring nearly all the revenue. */
const BEST_SELLERS = [
  [365, 5999, 24_500],
  [403, 12_999, 22_250],
  [502, 5000, 21_050],
  [1014, 4998, 19_300],
  [1004, 39_998, 17_325],
  [1073, 19_999, 15_500],
  [957, 29_998, 13_730],
  [191, 9999, 12_170],
  [627, 3999, 10_610],
] as const;

/** The other 90 that sell, beside product 208. The last few sell so seldom that some months go without them. */
const SLOW_SELLERS = [
  { products: 45, lines: 295, cents: [1499, 1599, 1999, 2200, 2499, 2500, 2999, 3000, 3199, 3999, 4499, 5199, 7000] },
  { products: 33, lines: 65, cents: [7999, 8999, 9999, 10_999, 12_999, 13_499, 15_999, 18_900, 19_999, 24_999] },
  { products: 7, lines: 39, cents: [29_999, 32_999, 34_999, 39_999] },
  { products: 5, lines: 11, cents: [59_999, 99_999] },
];

const TREADMILL = { fullName: 'TorqFit T90 Treadmill', cents: 179_999 };
const CLEAT = { fullName: "Gritline Men's Stampede Wide Mid Gridiron Turf Cleat", cents: 8999 };

/** The rows that exercises and their traps name by id. */
const FIXED: Record<number, Partial<Product>> = {
  3: CLEAT,
  4: CLEAT,
  13: CLEAT,
  66: TREADMILL,
  199: TREADMILL,
  496: TREADMILL,
  208: { fullName: 'TorqFit X40 Elliptical', cents: 199_999, lines: 15 },
  74: { fullName: 'Oxbend 54" In-Ground Backboard with Padded Steel Pole', cents: 49_999 },
  336: { fullName: 'Norvik 26" Folding Trail Trainer' },
  485: { fullName: 'Halvard 18" Swim Kickboard' },
  685: { fullName: 'Corvane Flux Irons - (Steel) 5-PW, SW', cents: 89_999 },
  1048: { fullName: 'Junco Peak 60" Glass Driveway Portable Hoops System', cents: 109_999 },
  ...Object.fromEntries([38, 388, 414, 517, 547, 934, 1284].map((id) => [id, { cents: 0 }])),
  ...Object.fromEntries(BEST_SELLERS.map(([id, cents, lines]) => [id, { cents, lines }])),
};

const DOLLARS = [100, 90, 60, 30, 130, 70, 25, 150, 40, 80, 50, 120, 200, 35, 110, 20, 140, 180, 45, 300, 160, 28, 250];
const RARE_DOLLARS = [5, 10, 15, 18, 22, 32, 55, 65, 75, 85, 95, 170, 220, 350, 400, 450, 500, 550, 600, 700, 800];

function listPrice(random: Random): number {
  const dollars = random.chance(0.8) ? random.pickSkewed(DOLLARS) : random.pick(RARE_DOLLARS);
  return dollars * 100 - random.pick([1, 1, 1, 1, 1, 0, 0, 2, 3]);
}

const cutName = (fullName: string): string => fullName.slice(0, NAME_LENGTH);

/** As in the real data, what sells has a name that needs no quoting and that nothing else sold shares. */
function nameSoldProducts(random: Random, sold: Product[]): void {
  const taken = new Set<string>();
  for (const product of sold) {
    while (taken.has(cutName(product.fullName)) || cutName(product.fullName).endsWith(' ')) {
      product.fullName = productName(random, product.category);
    }
    taken.add(cutName(product.fullName));
  }
}

export function catalogue(): Product[] {
  const random = new Random(1345);
  const all = categoryOfEachProduct().map((category, index): Product => {
    const id = index + 1;
    return { id, category, fullName: productName(random, category), cents: listPrice(random), lines: 0, ...FIXED[id] };
  });
  const free = random.shuffled(all.filter(({ id }) => !(id in FIXED)));

  const sellable = free.filter(({ category }) => category <= 48);
  for (const { products, lines, cents } of SLOW_SELLERS) {
    for (const product of sellable.splice(0, products)) Object.assign(product, { lines, cents: random.pick(cents) });
  }
  nameSoldProducts(
    random,
    all.filter(({ lines }) => lines > 0),
  );

  const unsold = free.filter(({ lines }) => lines === 0);
  const features = [...range(1, 17).map((size) => `${size + 20}"`), ...Array<string>(7).fill('Élan')];
  for (const feature of features) {
    const product = unsold.pop()!;
    product.fullName = productName(random, product.category, feature);
  }
  // The shop lists many an article several times, in its own category or one nearby.
  for (const product of unsold.slice(0, 700)) {
    const original = all[product.id - 1 - random.int(1, 30)];
    if (!original || original.id in FIXED) continue;
    Object.assign(product, { fullName: original.fullName, cents: original.cents });
  }
  return all;
}

function imageAddress(fullName: string): string {
  return `http://images.shop.example/${new URLSearchParams({ name: fullName }).toString().slice('name='.length)}`;
}

export const products = (): Row[] =>
  catalogue().map(({ id, category, fullName, cents }) => [
    id,
    category,
    cutName(fullName),
    null,
    cents / 100,
    imageAddress(fullName),
  ]);
