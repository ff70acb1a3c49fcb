import { commandAt, launchArguments } from './commands.js';
import { Scanner } from './scanner.js';
import type { Dialect } from './types.js';

export interface Session {
  /** As many lines as the text had. */
  lines: string[];
  launchOptions: string[];
  /** The numbers of the lines taken for what the shell printed. */
  printed: number[];
  /** The first lines of the statements left out because the shell had answered them with an error. */
  failed: number[];
}

interface Script {
  index: number;
  indent: string;
  commands: string[];
}

const READY_MADE = ['spark', 'sc', 'sqlContext'];
const BANNER =
  /^(Welcome to$|Python \d\.\d+\.\d+ [(|]|Setting default log level|SLF4J: |\d\d\/\d\d\/\d\d \d\d:\d\d:\d\d [A-Z]+ )/;
const FENCE = /^```\w*$/;
const EXIT = /^(exit|quit)(\(\))?;?$/;
const PASTE = /^:pa(ste)?\b/;
const PASTE_END = /^\/\/ Exiting paste mode/;
const LEADING_DOT = /^\s*\.[A-Za-z_]/;
const INDENTED = /^\s+\S/;

/**
 * Turns a terminal session into the code that was typed in it. Plain code comes out unchanged: nothing is touched
 * inside a string, a comment or a statement, and only a line that could not be code starts a transcript.
 */
export function readSession(text: string, dialect: Dialect, otherFiles: readonly string[] = []): Session {
  return new SessionReader(text.split('\n'), dialect, otherFiles).read();
}

class SessionReader {
  private readonly session: Session = { lines: [], launchOptions: [], printed: [], failed: [] };
  private readonly names = new Set(READY_MADE);
  private readonly hasPrompts: boolean;
  private scanner: Scanner;
  /** Lines with no prompt are taken for output. */
  private inTranscript = false;
  /** The statement typed at the last prompt, until the shell answers it. */
  private prompted?: { start: number; inBlock: boolean };
  /** Commands with no code between them share one shell, so that `cd` and variables carry over. */
  private script?: Script;
  private readonly scripts: Script[] = [];

  constructor(
    private readonly source: readonly string[],
    private readonly dialect: Dialect,
    private readonly otherFiles: readonly string[],
  ) {
    this.scanner = new Scanner(dialect);
    this.hasPrompts = source.some((line) => dialect.prompt.test(line));
  }

  read(): Session {
    while (this.index < this.source.length) this.readLine(this.source[this.index] ?? '');
    for (const { index, indent, commands } of this.scripts) {
      this.session.lines[index] = indent + this.dialect.runShell?.(commands.join('\n'));
    }
    return this.session;
  }

  private get index(): number {
    return this.session.lines.length;
  }

  private readLine(line: string): void {
    const { dialect, scanner, prompted } = this;
    if (prompted && dialect.continuationPrompt.test(line))
      return this.addCode(line.replace(dialect.continuationPrompt, ''));
    if (scanner.inText) return this.addCode(line);
    if (dialect.prompt.test(line)) return this.readPrompted(line.replace(dialect.prompt, ''));
    if (prompted && dialect.failure?.test(line)) return this.dropFailed(prompted.start);
    if (scanner.inStatement) return this.addCode(line);
    if (prompted && (LEADING_DOT.test(line) || (prompted.inBlock && INDENTED.test(line)))) return this.addCode(line);
    this.readUnprompted(line);
  }

  private readPrompted(line: string): void {
    const pasting = PASTE.test(line);
    this.inTranscript = !pasting;
    this.prompted = pasting ? undefined : { start: this.index, inBlock: false };
    const { runShell, shellEscape } = this.dialect;
    if (runShell && shellEscape?.test(line)) return this.addCode(runShell(line.replace(shellEscape, '')));
    if (this.scanner.inStatement || !this.readDirective(line)) this.addCode(line);
  }

  private readUnprompted(line: string): void {
    const trimmed = line.trim();
    this.prompted = undefined;
    if (this.readCommand(line)) return;
    if ((!this.inTranscript || FENCE.test(trimmed)) && this.readDirective(line)) return;
    if (this.hasPrompts && (BANNER.test(trimmed) || PASTE_END.test(trimmed))) this.inTranscript = true;
    if (this.inTranscript && this.dialect.looksTyped(line, this.names)) this.inTranscript = false;
    if (!this.inTranscript) return this.addCode(line);
    if (new Scanner(this.dialect).read(line).trim()) this.session.printed.push(this.index + 1);
    this.session.lines.push('');
  }

  private addCode(line: string): void {
    const masked = this.scanner.read(line);
    for (const [name] of masked.matchAll(/[A-Za-z_]\w*/g)) this.names.add(name);
    if (masked.trim()) this.script = undefined;
    const pastedBlock = line === this.source[this.index] && INDENTED.test(line);
    if (this.prompted) this.prompted.inBlock = pastedBlock || masked.trimEnd().endsWith(':');
    this.session.lines.push(line);
  }

  private dropFailed(start: number): void {
    this.session.lines.fill('', start).push('');
    this.session.failed.push(start + 1);
    this.scanner = new Scanner(this.dialect);
    this.prompted = undefined;
  }

  private readDirective(line: string): boolean {
    const trimmed = line.trim();
    const code = FENCE.test(trimmed) || this.leavesShell(line) ? '' : this.dialect.directive?.(trimmed);
    if (code === undefined) return false;
    this.script = undefined;
    this.session.lines.push(indentOf(line) + code);
    return true;
  }

  /** `exit` ends a program, but in a session it only goes back to the terminal. */
  private leavesShell(line: string): boolean {
    if (!EXIT.test(line.trimEnd())) return false;
    let next = this.index + 1;
    while (this.source[next]?.trim() === '') next++;
    return this.inTranscript || commandAt(this.source, next, this.names) !== undefined;
  }

  private readCommand(line: string): boolean {
    const { runShell, shellEscape } = this.dialect;
    const command = runShell && commandAt(this.source, this.index, this.names, shellEscape);
    if (!command) return false;
    const start = this.index;
    while (this.index < start + command.lineCount) this.session.lines.push('');

    const options = launchArguments(command.script, this.otherFiles);
    if (options) {
      this.session.launchOptions = options;
      this.inTranscript = this.hasPrompts;
      return true;
    }
    const indent = command.prompted || this.inTranscript ? '' : indentOf(line);
    if (this.script?.indent !== indent) this.scripts.push((this.script = { index: start, indent, commands: [] }));
    this.script.commands.push(command.script);
    this.inTranscript ||= command.prompted;
    return true;
  }
}

const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);
