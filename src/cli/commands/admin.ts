import { buffer } from 'node:stream/consumers';
import { type Command, Option } from 'commander';
import { type Role, ROLES } from '../../modules/auth/roles.js';
import { decodeText } from '../../text.js';
import { printJson } from '../command.js';

interface Options {
  role?: Role;
  passwordStdin?: boolean;
  resetPassword?: boolean;
  json?: boolean;
}

const readPassword = async (): Promise<string> =>
  decodeText(await buffer(process.stdin), 'the password').replace(/\r?\n$/, '');

export function define(command: Command): void {
  command
    .description('Make someone an admin, creating the account if there is none')
    .argument('<username>')
    .addOption(new Option('--role <role>', 'give this role instead').choices(ROLES))
    .option('--password-stdin', 'read the password from standard input; otherwise a new account gets a random one')
    .option('--reset-password', 'give an existing account a new password, and leave its role')
    .option('--json', 'print the account as JSON')
    .action(async (username: string, { role, passwordStdin, resetPassword, json }: Options) => {
      const { grantRole } = await import('../../modules/auth/grant-role.js');
      const password = passwordStdin ? await readPassword() : undefined;
      const account = await grantRole({ username, role, password, resetPassword });
      if (json) return printJson(account);
      console.log(`${account.created ? 'Created' : 'Updated'} ${account.username}, with the role ${account.role}.`);
      if (account.password) console.log(`The password, shown this once: ${account.password}`);
    });
}
