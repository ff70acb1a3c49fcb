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
const bundleSchema = z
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

/** The tables and charts of a run. */
export class Displays {
  private readonly kept: Display[] = [];
  private leftOut = 0;
  private characters = 0;

  add(json: Buffer): void {
    if (this.kept.length >= DISPLAY_LIMITS.count || this.characters + json.length > DISPLAY_LIMITS.characters) {
      this.leftOut++;
    } else {
      this.characters += json.length;
      this.kept.push({ data: bundleSchema.parse(JSON.parse(json.toString())) });
    }
  }

  get fields(): Pick<Run, 'displays'> {
    return this.kept.length > 0 ? { displays: this.kept } : {};
  }

  get notices(): Notice[] {
    const limit = `${DISPLAY_LIMITS.count}, of ${DISPLAY_LIMITS.characters / 1e6} MB together`;
    const message = `Tables and charts left out: ${this.leftOut}. A run shows up to ${limit}.`;
    return this.leftOut > 0 ? [{ file: null, line: null, message }] : [];
  }
}
