import { type Command, isBareCommand, type Launch, launchOf, readCommand } from './commands.js';
import { shell as terminal } from './dialects/shell.js';
import { indentOf, withoutLead, withPlainSpaces } from './margin.js';
import { type Fence, isProse, OUTPUT_LABEL, TERMINAL_LABEL } from './markdown.js';
import { Paste } from './paste.js';
import { isPrinted } from './printed.js';
import { ShellReader } from './reader.js';
import { hasPrompt, type Shell, SHELLS, typeInto } from './shells.js';
import type { Dialect, LooseLine, Reason, Session } from './types.js';

interface Script {
  index: number;
  indent: string;
  commands: string[];
}

const USE = /^ *use +[\w`]+ *;/gim;

/** Turns a terminal session, or Markdown, into the code that was typed in it. Plain code comes out unchanged. */
export function readSession(text: string, dialect: Dialect, otherFiles: readonly string[] = []): Session {
  return read(text, dialect, otherFiles).session;
}

/** The shells whose prompts or code blocks a terminal session has. */
export function shellsVisited(text: string): ReadonlySet<Dialect> {
  return read(text, terminal, []).visited;
}

function read(text: string, dialect: Dialect, otherFiles: readonly string[]): SessionReader {
  const lines = text.split('\n');
  const readAs = (isSession: boolean): SessionReader =>
    new SessionReader(new Paste(lines, dialect, isSession), dialect, otherFiles).read();
  // Only reading tells whether the prompts are real, or all in strings as those of a doctest are.
  const reader = lines.some((line) => hasPrompt(withoutLead(withPlainSpaces(line)))) ? readAs(true) : undefined;
  return reader?.hasPrompted ? reader : readAs(false);
}

/** Reads the file's own language, and what lies around it: a terminal's commands, other shells, and Markdown. */
class SessionReader extends ShellReader {
  readonly visited = new Set<Dialect>();
  /** The label of the Markdown code block that the current line is in. */
  private block?: string;
  /** Commands with no code between them share one shell, so that `cd` and variables carry over. */
  private script?: Script;
  private readonly scripts: Script[] = [];
  /** A session that prose interrupts goes on in the same shell and the same database. */
  private readonly opened = new Map<Shell, { launch: Launch; use: string }>();

  constructor(
    paste: Paste,
    dialect: Dialect,
    private readonly otherFiles: readonly string[],
  ) {
    super(paste, dialect);
  }

  get session(): Session {
    return this.paste.session;
  }

  get hasPrompted(): boolean {
    return this.paste.hasPrompted;
  }

  read(): this {
    const { paste } = this;
    while (!paste.isRead) {
      if (paste.fence) this.readFence(paste.fence);
      else if (!this.readsLaunchInTerminal()) this.readLine();
    }
    for (const { index, indent, commands } of this.scripts) {
      paste.session.lines[index] = indent + this.dialect.runShell?.(commands.join('\n'));
    }
    return this;
  }

  private get inProse(): boolean {
    return this.block === undefined && this.paste.fences.size > 0;
  }

  protected override get amidText(): Reason | undefined {
    return this.inProse ? 'prose' : super.amidText;
  }

  private readFence(fence: Fence): void {
    const { paste } = this;
    paste.takeLeadAsMargin();
    paste.put(this.endStatement());
    this.block = fence.opens ? fence.label : undefined;
    this.inTranscript = !fence.opens || this.isOutput(fence.label, fence.end);
    this.atStart = true;
    this.history.startAgain();
    const other = this.otherShell(({ labels }) => labels.test(this.block ?? ''));
    if (!other || this.inTranscript) return;
    // A block that has prompts is read by them, whatever its label.
    const lines = fence.opens ? paste.lines.slice(paste.index, fence.end) : [];
    if (!lines.some((line) => hasPrompt(withoutLead(line))) && this.visit(other)) this.visited.add(other.dialect);
  }

  /** A block with no label is output if it comes after code and has nothing like code in it. */
  private isOutput(label: string, end: number): boolean {
    if (label !== '') return OUTPUT_LABEL.test(label);
    const isCode = (line: string): boolean =>
      this.dialect.looksTyped(this.history.describe(line, this.dialect, () => undefined));
    return this.hasCode && !this.paste.lines.slice(this.paste.index, end).map(withoutLead).some(isCode);
  }

  protected override readLoose(): void {
    const { paste } = this;
    const other = this.otherShell(({ dialect }) => dialect.prompt.test(paste.bare));
    if (other && this.visit(other)) this.visited.add(other.dialect);
    else if (this.dialect.runShell && this.isCommand()) this.readCommand();
    else super.readLoose();
  }

  protected override reasonToLeaveOut(line: LooseLine): Reason | undefined {
    if (!this.inProse || this.goesOn()) return super.reasonToLeaveOut(line);
    if (isProse(line)) return 'prose';
    if (this.dialect.looksTyped(line) && !isPrinted(line, this.dialect)) return undefined;
    // Under a line of code, a fence may just be missing.
    return this.history.above !== undefined && this.paste.ahead(-1)?.trim() ? super.reasonToLeaveOut(line) : 'prose';
  }

  protected override putCode(code: string): void {
    this.script = undefined;
    super.putCode(code);
  }

  protected override exitsToTerminal(): boolean {
    let distance = 1;
    while (this.paste.ahead(distance)?.trim() === '') distance++;
    const next = this.paste.ahead(distance)?.trim() ?? '';
    const commandFollows = hasPrompt(next) || (this.dialect !== terminal && isBareCommand(next, this.history.names));
    return this.inTranscript || commandFollows;
  }

  private otherShell(matches: (shell: Shell) => boolean): Shell | undefined {
    return SHELLS.find((shell) => shell.dialect !== this.dialect && matches(shell));
  }

  private isCommand(): boolean {
    const { bare } = this.paste;
    if (terminal.prompt.test(bare)) return true;
    if (isBareCommand(bare.trim(), this.history.names)) return !(this.inProse && isProse(this.describe()));
    if (this.dialect.shellEscape?.test(bare)) return !(this.inProse && bare.startsWith('!['));
    if (!TERMINAL_LABEL.test(this.block ?? '') || this.inTranscript) return false;
    // Spark's shells are often labelled as a terminal too.
    const line = this.describe();
    if (this.dialect.looksTyped(line) && !/^\w+=([^\s(]*$|["'$])/.test(line.text)) return false;
    return terminal.looksTyped(line) || (this.script !== undefined && !isPrinted(line, terminal));
  }

  private readCommand(): void {
    const { paste } = this;
    if (terminal.prompt.test(paste.bare)) paste.takeLeadAsMargin();
    else if (!this.goesOn()) this.findMargin();
    const { line, index } = paste;
    const command = readCommand(line.replace(this.dialect.shellEscape ?? '', ''), paste.ahead);
    const launch = launchOf(command.script, this.otherFiles);
    const indent = command.prompted || this.inTranscript ? '' : indentOf(line);
    paste.hasPrompted ||= command.prompted;
    this.endStatement();
    if (!indent) this.history.startAgain();
    if (launch && this.visitsLaunched(launch, command)) return;

    for (let count = 0; count < command.lineCount; count++) paste.put('');
    if (launch && launch.program !== 'mysql') {
      paste.session.launchOptions = launch.options;
      this.inTranscript = paste.isSession;
    } else {
      this.addCommand(index, indent, command.script);
      this.inTranscript ||= command.prompted;
    }
  }

  private addCommand(index: number, indent: string, command: string): void {
    if (this.script?.indent !== indent) this.scripts.push((this.script = { index, indent, commands: [] }));
    this.script.commands.push(command);
  }

  /** In a shell script every command is code, and only one that opens a shell needs reading. */
  private readsLaunchInTerminal(): boolean {
    const { paste } = this;
    if (this.dialect !== terminal || this.scanner.inStatement) return false;
    if (!launchOf(paste.bare.replace(terminal.prompt, ''), this.otherFiles)) return false;
    const { margin } = paste;
    paste.takeLeadAsMargin();
    const command = readCommand(paste.line, paste.ahead);
    const launch = launchOf(command.script, this.otherFiles);
    if (launch && this.visitsLaunched(launch, command)) {
      paste.hasPrompted ||= command.prompted;
      return true;
    }
    paste.margin = margin;
    return false;
  }

  private visitsLaunched(launch: Launch, { lineCount }: Command): boolean {
    const { paste } = this;
    const { index } = paste;
    const other = this.otherShell(({ programs }) => programs.test(launch.program));
    if (!other) return false;
    this.opened.set(other, { launch, use: '' });
    for (let count = 0; count < lineCount; count++) paste.put('');
    if (this.visit(other, true)) return true;
    paste.rewind(index);
    return false;
  }

  /** Turns what was typed into another shell into one command. If nothing was, it reads nothing. */
  private visit(shell: Shell, launched = false): boolean {
    const { paste } = this;
    const { index: start, margin } = paste;
    const guest = new ShellReader(paste, shell.dialect);
    guest.inTranscript = launched;
    let hasPrompted = false;
    while (!paste.isRead && !this.endsVisit(guest)) {
      hasPrompted ||= shell.dialect.prompt.test(paste.bare);
      guest.readLine();
    }
    if (!hasPrompted && !guest.hasCode) {
      paste.rewind(start);
      paste.margin = margin;
      return false;
    }
    if (hasPrompted) this.visited.add(shell.dialect);
    const code = paste.session.lines.slice(start).join('\n');
    paste.session.lines.fill('', start);
    if (code.trim()) this.runIn(shell, code, start);
    this.history.startAgain();
    this.inTranscript = paste.isSession;
    return true;
  }

  private endsVisit(guest: ShellReader): boolean {
    const { bare, fence } = this.paste;
    if (fence || guest.hasLeft) return true;
    if (guest.inText || guest.dialect.prompt.test(bare)) return false;
    if (hasPrompt(bare)) return true;
    if (!guest.isLoose) return false;
    const line = guest.describe();
    if (isPrinted(line, guest.dialect) || (guest.hasCode && guest.dialect.looksTyped(line))) return false;
    return isBareCommand(line.text, line.names) || this.dialect.looksTyped(this.describe());
  }

  private runIn(shell: Shell, code: string, start: number): void {
    const { launch, use } = this.opened.get(shell) ?? { launch: { program: shell.program, options: [] }, use: '' };
    this.opened.set(shell, { launch, use: code.match(USE)?.at(-1) ?? use });
    const command = typeInto(launch, use + code, start);
    if (this.dialect.runShell) this.addCommand(start, '', command);
    else this.paste.session.lines[start] = command;
    this.hasCode = true;
  }
}
