import { type Command, Option } from 'commander';
import { DATE_ORDERS, DECIMAL_MARKS, type Stated } from '../../bank/data/reading/notations/types.js';
import type { DataStatus } from '../../bank/types.js';
import { homeFolder, secretSetting } from '../../settings.js';
import { printJson } from '../command.js';

interface Options {
  json?: boolean;
  /** Of an import. */
  warnings?: string[];
}

const loadBank = () => import('../../bank/index.js');

function printStatus(status: DataStatus, { json, warnings = [] }: Options): void {
  if (json) return printJson(warnings.length > 0 ? { ...status, warnings } : status);
  console.log(`${homeFolder()} uses the ${status.source} retail_db.`);
  for (const { name, rows, usualRows } of status.tables) {
    const remark = rows === usualRows ? '' : ` (retail_db usually has ${usualRows.toLocaleString('en')})`;
    console.log(`  ${name.padEnd(22)}${rows.toLocaleString('en').padStart(8)} rows${remark}`);
  }
  for (const warning of warnings) console.log(`Warning: ${warning}`);
}

async function showStatus(options: Options): Promise<void> {
  const { DataSets } = await loadBank();
  printStatus(await new DataSets(homeFolder()).status(), options);
}

async function use(bundle: Uint8Array | null, options: Options): Promise<void> {
  const { DataSets } = await loadBank();
  // The database comes first: it is the step that may fail, and then nothing has changed.
  if (secretSetting('DATABASE_URL')) await (await import('../../modules/data/publish-data.js')).publishData(bundle);
  await new DataSets(homeFolder()).install(bundle);
  await showStatus(options);
}

export function define(command: Command): void {
  command.description('Use the real retail_db in place of the generated one');
  const subcommand = (name: string): Command => command.command(name).option('--json', 'print the result as JSON');

  const importCommand = subcommand('import').description('Read the six tables from a folder');
  importCommand
    .addArgument(importCommand.createArgument('<data-set>', 'the data set').choices(['retail_db']))
    .argument('<folder>', 'holds <table>/part-* or <table>.csv, gzipped or not')
    .option('--encoding <name>', 'the code page of files that are not Unicode, such as windows-1252')
    .addOption(new Option('--dates <order>', 'how to read 01/02/2014 when no date shows it').choices(DATE_ORDERS))
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1,799 when no number shows it').choices(DECIMAL_MARKS))
    .action(async (_: string, folder: string, options: Options & Stated) => {
      const { readRetailDb } = await loadBank();
      const warnings: string[] = [];
      const bundle = await readRetailDb(folder, options, (warning) => warnings.push(warning));
      await use(bundle, { ...options, warnings });
    });

  subcommand('status').description('Say which retail_db is in use').action(showStatus);

  subcommand('reset')
    .description('Go back to the generated retail_db')
    .action((options: Options) => use(null, options));
}
