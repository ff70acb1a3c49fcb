import { z } from 'zod';
import type { Display, Notice, Run } from '../types.js';
import { storable } from './messages.js';

const DISPLAY_LIMITS = { count: 40, characters: 2_000_000 };

/** A cell's code may give a list of lines, as a notebook file does. */
const text = z
  .union([z.string(), z.array(z.string()).transform((lines) => lines.join(''))])
  .transform(storable)
  .optional()
  .catch(undefined);

/** The renderings that a page can show without running anything. Any other is dropped. */
export const bundleSchema = z
  .object({
    'text/plain': text,
    'text/html': text,
    'text/markdown': text,
    'text/latex': text,
    'image/svg+xml': text,
    'image/png': text,
    'image/jpeg': text,
    'image/gif': text,
  })
  .transform((bundle) => Object.fromEntries(Object.entries(bundle).filter(([, data]) => data)) as Display['data']);

/** Counts tables and charts against the limits of one run or cell. */
export class DisplayRoom {
  private count = 0;
  private characters = 0;
  private leftOut = 0;

  admits(characters: number): boolean {
    const fits = this.count < DISPLAY_LIMITS.count && this.characters + characters <= DISPLAY_LIMITS.characters;
    if (fits) {
      this.count++;
      this.characters += characters;
    } else this.leftOut++;
    return fits;
  }

  complaint(what: 'A run' | 'A cell'): string | undefined {
    const limit = `${DISPLAY_LIMITS.count}, of ${DISPLAY_LIMITS.characters / 1e6} MB together`;
    return this.leftOut > 0 ? `Tables and charts left out: ${this.leftOut}. ${what} shows up to ${limit}.` : undefined;
  }
}

/** The tables and charts of a run. */
export class Displays {
  private readonly kept: Display[] = [];
  private readonly room = new DisplayRoom();

  add(json: Buffer): void {
    if (this.room.admits(json.length)) this.kept.push({ data: bundleSchema.parse(JSON.parse(json.toString())) });
  }

  get fields(): Pick<Run, 'displays'> {
    return this.kept.length > 0 ? { displays: this.kept } : {};
  }

  get notices(): Notice[] {
    const message = this.room.complaint('A run');
    return message ? [{ file: null, line: null, message }] : [];
  }
}
