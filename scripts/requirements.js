import { readFileSync } from 'node:fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

const INSTEAD = `Sparring runs your code in a Linux sandbox, so here it runs in Docker. Start Docker Desktop, then:

    docker compose up

and open http://127.0.0.1:3000. On Windows, "npm start" also works inside WSL 2.
For the commands that run no code, such as "sparring inspect", "npm install" is enough.`;

/** Reads the two forms that `engines` uses, ^MAJOR.MINOR and >=MAJOR.MINOR, since no package is installed yet. */
function isSupported(version) {
  const [major, minor] = version.split('.').map(Number);
  return [...engines.node.matchAll(/(\^|>=)(\d+)\.(\d+)/g)].some(([, operator, oldestMajor, oldestMinor]) =>
    major === Number(oldestMajor) ? minor >= Number(oldestMinor) : operator === '>=' && major > Number(oldestMajor),
  );
}

/** What to do instead, when set-up cannot work on this system or with this Node. */
export function obstacle({ platform, versions }) {
  if (platform !== 'linux') return INSTEAD;
  return isSupported(versions.node) ? undefined : `Sparring needs Node ${engines.node}; this is ${versions.node}.`;
}
