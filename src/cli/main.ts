import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { packageRoot, UsageError } from '../settings.js';
import { type CommandModule, EXIT, printJson } from './command.js';

const commandsFolder = new URL('commands/', import.meta.url);

/** Only the command that was asked for is loaded, so `sparring inspect` does not wait for NestJS. */
async function buildProgram(wanted: string | undefined): Promise<Command> {
  const { version, description } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as {
    version: string;
    description: string;
  };
  const program = new Command('sparring').description(description).version(version).exitOverride();
  const all = readdirSync(commandsFolder).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);
  for (const name of wanted && all.includes(wanted) ? [wanted] : all) {
    const module = (await import(new URL(`${name}.js`, commandsFolder).href)) as CommandModule;
    module.define(program.command(name));
  }
  return program;
}

function report(error: unknown): number {
  if (error instanceof CommanderError && error.exitCode === 0) return EXIT.passed;
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof CommanderError)) console.error(`sparring: ${message}`);
  if (process.argv.includes('--json')) printJson({ error: message });
  return error instanceof UsageError || error instanceof CommanderError ? EXIT.usage : EXIT.fault;
}

// `sparring inspect … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await (await buildProgram(process.argv[2])).parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
