import { existsSync, readFileSync } from 'node:fs';
import { MissingPrerequisite } from '../toolchain/programs.js';

type ReadSetting = (path: string) => string | undefined;

const readSetting: ReadSetting = (path) => (existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined);

const CAUSES: { applies: (read: ReadSetting) => boolean; advice: string }[] = [
  {
    applies: (read) => read('/.dockerenv') !== undefined || read('/run/.containerenv') !== undefined,
    advice:
      "This is a container, and a container's default profile forbids user namespaces and a second /proc. Give it the security_opt lines of the worker in Sparring's docker-compose.yml.",
  },
  {
    applies: (read) => read('/proc/sys/kernel/apparmor_restrict_unprivileged_userns') === '1',
    advice:
      'AppArmor restricts user namespaces here, as on Ubuntu since 23.10. To let bubblewrap use them, write "profile bwrap /usr/bin/bwrap flags=(unconfined) { userns, }" to /etc/apparmor.d/bwrap under the line "abi <abi/4.0>,", then run: sudo apparmor_parser -r /etc/apparmor.d/bwrap',
  },
  {
    applies: (read) => read('/proc/sys/kernel/unprivileged_userns_clone') === '0',
    advice: 'User namespaces are off for ordinary users. Run: sudo sysctl kernel.unprivileged_userns_clone=1',
  },
  {
    applies: (read) => read('/proc/sys/user/max_user_namespaces') === '0',
    advice: 'User namespaces are off. Run: sudo sysctl user.max_user_namespaces=10000',
  },
];

/** bubblewrap got its namespaces, and then failed on one of the lab's files. */
const ABOUT_A_FILE = /Can't (mkdir|make symlink|create file|find source path|get type of source)|execvp/;

/** Why bubblewrap made no sandbox: its own words, then the usual causes that this machine shows. */
export function explainRefusal(printed: string, read: ReadSetting = readSetting): MissingPrerequisite {
  const advice = ABOUT_A_FILE.test(printed)
    ? [
        'A file of the lab could not be put in place. "sparring doctor" shows where Java, Python and Spark are taken from.',
      ]
    : CAUSES.filter(({ applies }) => applies(read)).map((cause) => cause.advice);
  const refusal = `No sandbox can be made, and code never runs without one (${printed.trim() || 'bwrap gave no reason'}).`;
  return new MissingPrerequisite([refusal, ...advice].join(' '));
}
