// Runs before every other service of docker-compose.yml, and leaves their passwords in the folder that it is given.
// A password comes from the environment, or else from an earlier start, or else is made up.
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);

/** Each service reads as a user of its own, so what keeps a file private is the volume and not its mode. */
function save(name, text) {
  const file = join(folder, name);
  writeFileSync(`${file}.partial`, text, { flush: true });
  renameSync(`${file}.partial`, file);
}

function passwordInUrl(service) {
  const file = join(folder, `${service}-password`);
  const earlier = existsSync(file) && readFileSync(file, 'utf8');
  const password = process.env[`${service.toUpperCase()}_PASSWORD`] || earlier || randomBytes(24).toString('hex');
  save(`${service}-password`, password);
  return encodeURIComponent(password);
}

save('database-url', `postgres://sparring:${passwordInUrl('postgres')}@postgres/sparring`);
save('redis-url', `redis://:${passwordInUrl('redis')}@redis`);
