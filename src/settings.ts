import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Bad usage or input: the message is for the person who gave it, and the exit code is 2. */
export class UsageError extends Error {}

/** The folder that holds `package.json`, whether this file runs from `src/` or from `dist/src/`. */
export const packageRoot = fileURLToPath(new URL(import.meta.url.endsWith('.ts') ? '..' : '../..', import.meta.url));

export const bundledProblemsFolder = join(packageRoot, 'problems');

/** An empty variable counts as unset, since that is what compose files and CI pass for "no value". */
export function textSetting(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

/** A secret may come in the file that NAME_FILE names, which is how containers are handed them. */
export function secretSetting(name: string): string | undefined {
  const [text, file] = [textSetting(name), textSetting(`${name}_FILE`)];
  if (text !== undefined || file === undefined) return text;
  try {
    return readFileSync(file, 'utf8').trim();
  } catch (error) {
    throw new UsageError(`${name}_FILE cannot be read: ${(error as Error).message}`);
  }
}

export function numberSetting(name: string, fallback: number, { min, max }: { min: number; max: number }): number {
  const text = textSetting(name);
  if (text === undefined) return fallback;
  const value = Number(text);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new UsageError(`${name} is "${text}"; it must be a whole number from ${min} to ${max}.`);
}

// Root hands labs and the database to an unprivileged user, who cannot enter /root.
const isRoot = process.getuid?.() === 0;

function folderSetting(name: string, forRoot: string, xdgName: string, xdgDefault: string): string {
  const fallback = isRoot ? forRoot : join(textSetting(xdgName) ?? join(homedir(), xdgDefault), 'sparring');
  return resolve(textSetting(name) ?? fallback);
}

/** The database and the data sets. */
export const homeFolder = (): string =>
  folderSetting('SPARRING_HOME', '/var/lib/sparring', 'XDG_DATA_HOME', '.local/share');

/** Spark and whatever else can be fetched or built again. Shared between homes. */
export const cacheFolder = (): string =>
  folderSetting('SPARRING_CACHE', '/var/cache/sparring', 'XDG_CACHE_HOME', '.cache');
