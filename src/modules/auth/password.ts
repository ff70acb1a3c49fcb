import { randomBytes, scrypt, type ScryptOptions, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

const scryptAsync = promisify<string, Buffer, number, ScryptOptions, Buffer>(scrypt);

/** One of OWASP's equally strong settings: 32 MB a hash, so that a class signing in at once fits in memory. */
const COST = { N: 2 ** 15, r: 8, p: 3 };

/** Two at a time, since hashing shares Node's four threads with every file read and name look-up. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

async function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  // The same password, typed on another keyboard, may arrive with its accents composed differently.
  const key = Promise.resolve(lanes.shift()).then(() => scryptAsync(password.normalize('NFKC'), salt, 32, options));
  lanes.push(key.catch(() => undefined));
  return key;
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long without a hash as with one, so that timing does not tell which accounts exist. */
export async function isPassword(password: string, hash?: string | null): Promise<boolean> {
  if (!hash) return hashPassword(password).then(() => false);
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}
