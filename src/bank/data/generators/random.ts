/** A seeded generator (Mulberry32). It uses integer arithmetic only, so every machine makes the same data. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** Both ends included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  digits(count: number): string {
    return String(this.int(0, 10 ** count - 1)).padStart(count, '0');
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)]!;
  }

  /** The earlier an item stands, the likelier it is. */
  pickSkewed<T>(items: readonly T[]): T {
    return items[Math.floor(this.next() * this.next() * items.length)]!;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let index = result.length - 1; index > 0; index--) {
      const other = this.int(0, index);
      [result[index], result[other]] = [result[other]!, result[index]!];
    }
    return result;
  }

  /** Each value exactly as often as `counts` says, in random order, with the `pinned` ones at their indexes. */
  deal<T>(counts: Iterable<readonly [T, number]>, pinned: ReadonlyMap<number, T> = new Map()): T[] {
    const left = new Map(counts);
    for (const value of pinned.values()) left.set(value, left.get(value)! - 1);
    const deck = this.shuffled([...left].flatMap(([value, count]) => Array<T>(count).fill(value)));
    return Array.from({ length: deck.length + pinned.size }, (_, index) => pinned.get(index) ?? deck.pop()!);
  }
}

/** Both ends included. */
export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const phrases = (text: string): string[] => text.trim().split(/\s*[|\n]\s*/);

/** `yyyy-MM-dd`, a number of days after another such date. */
export const dayAfter = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
