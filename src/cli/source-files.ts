import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { checkSourceFiles, SOURCE_LIMITS } from '../engine/sources/check.js';
import type { SourceFile } from '../engine/types.js';
import { UsageError } from '../settings.js';

export function withAttachOption(command: Command): Command {
  const collect = (file: string, earlier: string[] = []): string[] => [...earlier, file];
  return command.option('--attach <file>', 'place a file in the home folder without running it (repeatable)', collect);
}

async function readSourceFile(path: string, run: boolean): Promise<SourceFile> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw new UsageError(
      error.code === 'ENOENT' ? `There is no file ${path}.` : `Cannot read ${path} (${error.code}).`,
    );
  };
  const found = await stat(path).catch(refuse);
  if (!found.isFile()) throw new UsageError(`${path} is not a file.`);
  if (found.size > SOURCE_LIMITS.fileBytes) {
    const [size, limit] = [found.size, SOURCE_LIMITS.fileBytes].map((bytes) => bytes.toLocaleString('en'));
    throw new UsageError(`${path} is too large: it has ${size} bytes, and the limit is ${limit}.`);
  }
  return { name: basename(path), content: await readFile(path).catch(refuse), run };
}

export async function readSourceFiles(toRun: string[], toAttach: string[] = []): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (const path of toRun) files.push(await readSourceFile(path, true));
  for (const path of toAttach) files.push(await readSourceFile(path, false));
  checkSourceFiles(files);
  return files;
}
