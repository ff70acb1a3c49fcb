import { History } from './history.js';
import { indentOf, leadOf, quoteMarksOf } from './margin.js';
import type { Paste } from './paste.js';
import { isPrinted, isSentence, isShownValue } from './printed.js';
import { Scanner } from './scanner.js';
import type { Dialect, LooseLine, Reason } from './types.js';

const EXIT = /^(exit|quit)( ?\(\))? ?;?$/;
const PASTE = /^:pa(ste)?\b/;
const PASTE_END = /^\/\/ Exiting paste mode/;
const CELL = /^In ?\[/;
const LEADING_DOT = /^\s*\.[A-Za-z_]/;
const INDENTED = /^\s+\S/;
const SHELL_COMMENT = /^\s*#(\s|$)/;
/** Output that ends without a newline has the next prompt on its line. */
const GLUED_PROMPT = /(?<=[^\s>=-] {0,200})(\[[\w.-]{1,40}@[^\]]{1,200}\][$#] |>>> |scala> )/;
/** What shows that a statement was run although its terminator was not copied. */
const ANSWER = /^(\+-[-+]*\+$|Time taken: \d)/;
const LONGEST_STATEMENT = 200;

/**
 * Reads what was typed into one shell, a line at a time. Plain code comes out unchanged: nothing is touched inside a
 * string or a comment, and only a line that could not be code starts a transcript.
 */
export class ShellReader {
  /** Lines with no prompt are taken for output, unless they look typed. */
  inTranscript = false;
  hasCode = false;
  /** The learner has typed `exit`. */
  hasLeft = false;
  protected scanner: Scanner;
  protected readonly history = new History();
  /** No code has come since the text or its code block began, so an indent here is a margin. */
  protected atStart = true;
  /** Where the statement typed at the last prompt begins, until the shell answers it. */
  private prompted?: number;
  private statementStart = 0;
  /** Whether an indented line would belong to the code above. Under a prompt it may also be output. */
  private inBlock: boolean | 'if typed' = false;
  /** Lines up to this index are known to have no continuation prompt, although they begin like one. */
  private unpromptedUntil = 0;

  constructor(
    protected readonly paste: Paste,
    readonly dialect: Dialect,
  ) {
    this.scanner = new Scanner(dialect);
  }

  get inText(): boolean {
    return this.scanner.inText;
  }

  /** The current line has no prompt of this shell's, and is no part of a statement. */
  get isLoose(): boolean {
    return !this.scanner.inStatement && !this.dialect.prompt.test(this.paste.bare) && !this.isContinued();
  }

  /** What the lines here are, unless they are code. */
  protected get amidText(): Reason | undefined {
    return this.inTranscript ? 'printed' : undefined;
  }

  /** The current line, as this shell's language sees it. */
  describe(): LooseLine {
    return this.history.describe(this.paste.bare, this.dialect, this.paste.ahead);
  }

  readLine(): void {
    const { dialect, scanner, paste, prompted } = this;
    const { line } = paste;
    if (this.isContinued()) return this.readContinued(line);
    if (scanner.inText) return this.addCode(line);
    if (dialect.prompt.test(paste.bare)) return this.readPrompted();
    if (prompted !== undefined && dialect.failure?.test(`${line}\n${paste.ahead(1)}`)) return this.dropFailed(prompted);
    if (scanner.inStatement) return this.readInStatement(line);
    this.readLoose();
  }

  /** Ends the statement whatever is open in it, and gives the code that does so. */
  endStatement(): string {
    const { inStatement, inText } = this.scanner;
    const ending = inStatement && !inText ? (this.dialect.terminator ?? '') : '';
    this.scanner = new Scanner(this.dialect);
    this.prompted = undefined;
    return ending;
  }

  /** Without the first prompt, the others are known by one among them that could not be code. */
  private isContinued(): boolean {
    const { dialect, paste } = this;
    if (!dialect.continuationPrompt.test(paste.line)) return false;
    if (this.prompted !== undefined) return true;
    if (this.inTranscript || paste.index < this.unpromptedUntil) return false;
    if (!this.scanner.inStatement && quoteMarksOf(paste.line)) return false;
    const run: string[] = [];
    for (let line = paste.ahead(0); line && dialect.continuationPrompt.test(line); line = paste.ahead(run.length)) {
      if (run.push(line) === LONGEST_STATEMENT) break;
    }
    const isSure = this.arePrompted(run);
    if (!isSure) this.unpromptedUntil = paste.index + run.length;
    return isSure;
  }

  private arePrompted(run: readonly string[]): boolean {
    const { dialect, paste, scanner } = this;
    const above = this.history.above ?? '';
    const beginsCopy = paste.isSession && !paste.hasPrompted && paste.index === this.statementStart + 1;
    if (beginsCopy && scanner.inStatement && !run.some((line) => line.includes('stripMargin'))) return true;
    if (!scanner.inText) return run.some((line, at) => dialect.surelyContinued(line, run[at - 1]?.trim() ?? above));
    const closesText = (line: string): boolean => line.replace(dialect.continuationPrompt, '') === scanner.closingLine;
    return run.some(closesText) || (dialect.opensCode?.test(above) ?? false);
  }

  private readContinued(line: string): void {
    this.prompted ??= this.statementStart;
    this.inTranscript = true;
    const code = line.replace(this.dialect.continuationPrompt, '');
    this.addCode(code);
    if (!code.trim() || !this.inBlock) this.inBlock = INDENTED.test(code) && 'if typed';
  }

  private readPrompted(): void {
    const { paste, dialect } = this;
    const { bare } = paste;
    const line = bare.replace(dialect.prompt, '');
    paste.takeLeadAsMargin();
    paste.hasPrompted = true;
    // A notebook puts a cell's code under its prompt, or in a column beside it.
    const isCell = CELL.test(bare);
    const column = ' '.repeat(bare.length - line.length);
    const isColumn = isCell && paste.ahead(1)?.startsWith(line.endsWith(':') ? `${column} ` : column);
    this.inTranscript = !PASTE.test(line) && !isColumn && !(isCell && line.trim() === '');
    this.prompted = this.inTranscript ? paste.index : undefined;
    this.inBlock = false;
    if (!this.scanner.inStatement) this.history.startAgain();
    this.readTyped(line);
    if (isColumn) paste.margin += column;
  }

  /** Takes a line that the learner is known to have typed. */
  protected readTyped(line: string): void {
    const { runShell, shellEscape, foreignComment } = this.dialect;
    if (this.scanner.inStatement) return this.addCode(line);
    if (runShell && shellEscape?.test(line)) return this.addCode(runShell(line.replace(shellEscape, '')));
    if (foreignComment?.test(line.trim())) return this.paste.leaveOut('comment');
    const leaves = EXIT.test(line.trimEnd()) && this.exitsToTerminal();
    const code = leaves ? '' : this.dialect.directive?.(line.trim());
    this.hasLeft = leaves;
    if (code === undefined) return this.addCode(line);
    this.putCode(indentOf(line) + code);
  }

  /** `exit` ends a program, but in a session it only goes back to the terminal. */
  protected exitsToTerminal(): boolean {
    return this.inTranscript;
  }

  private readInStatement(line: string): void {
    const { dialect, paste } = this;
    if (SHELL_COMMENT.test(line) && dialect.foreignComment?.test(line.trim())) return paste.leaveOut('comment');
    const isAnswer = ANSWER.test(line) || (line === 'OK' && this.prompted !== undefined);
    if (!isAnswer || !dialect.terminator || this.scanner.inBrackets) return this.addCode(line);
    this.leaveOut('printed', this.endStatement());
  }

  protected readLoose(): void {
    const { paste, dialect } = this;
    if (!this.amidText && dialect.redirection?.test(paste.line)) return this.addCode(paste.line);
    const line = this.describe();
    if (!line.masked && !line.opens) return this.readBlank(line);
    if (dialect.foreignComment?.test(line.text)) return paste.leaveOut(this.amidText ?? 'comment');
    const reason = this.reasonToLeaveOut(line);
    if (reason) return this.leaveOut(reason);

    if (!this.goesOn()) {
      this.findMargin();
      this.prompted = undefined;
      this.inTranscript &&= EXIT.test(line.text);
    }
    this.readTyped(paste.line);
  }

  /** An empty line, or a comment. */
  private readBlank({ text }: LooseLine): void {
    const { line } = this.paste;
    if (this.paste.isSession && PASTE_END.test(text)) this.inTranscript = true;
    if (!this.inBlock) this.prompted = undefined;
    this.paste.put(this.inTranscript ? '' : line.slice(quoteMarksOf(line).length));
  }

  /** The current line is more of the code just above, although that could have ended. */
  protected goesOn(): boolean {
    const { line } = this.paste;
    if (this.history.above === undefined || quoteMarksOf(line)) return false;
    if (LEADING_DOT.test(line)) return true;
    return (
      INDENTED.test(line) && (this.inBlock === 'if typed' ? this.dialect.looksTyped(this.describe()) : this.inBlock)
    );
  }

  protected reasonToLeaveOut(line: LooseLine): Reason | undefined {
    const { dialect, paste } = this;
    if (isPrinted(line, dialect)) return 'printed';
    if (this.goesOn() || (!line.masked && line.opens)) return undefined;
    if (this.inTranscript) return dialect.looksTyped(line) || EXIT.test(line.text) ? undefined : 'printed';
    if (!paste.isSession || INDENTED.test(paste.line) || dialect.looksTyped(line)) return undefined;
    if (isShownValue(line)) return 'printed';
    return isSentence(line.text) ? 'prose' : undefined;
  }

  /** Called where a statement with no prompt begins. The indent of a valid program is never taken for a margin. */
  protected findMargin(): void {
    const { paste } = this;
    const { whole, line, margin } = paste;
    const isDressed = paste.isSession || paste.fences.size > 0 || paste.asPasted(whole) !== whole;
    const startsInMargin = this.atStart && (isDressed || this.dialect.mindsIndent?.(paste.lines));
    if (this.inTranscript || startsInMargin || quoteMarksOf(line)) paste.takeLeadAsMargin();
    else if (!whole.startsWith(margin)) paste.margin = leadOf(whole);
    this.atStart = false;
  }

  protected leaveOut(reason: Reason, code = ''): void {
    const { paste } = this;
    const glued = GLUED_PROMPT.exec(paste.bare);
    if (glued && reason === 'printed' && !this.scanner.inStatement && !code) {
      paste.lines[paste.index] = paste.margin + paste.bare.slice(glued.index);
      paste.session.leftOut.push({ line: paste.index + 1, reason: 'printed' });
      return;
    }
    this.history.addOutput(paste.bare);
    this.prompted = undefined;
    this.inBlock = false;
    // Almost any line is a command, so a script with no prompts loses only the lines that are surely output.
    this.inTranscript = paste.isSession || !this.dialect.redirection;
    paste.leaveOut(reason, code);
  }

  private addCode(line: string): void {
    const { paste, scanner } = this;
    const [beganInText, beginsStatement] = [scanner.inText, !scanner.inStatement && !INDENTED.test(line)];
    const masked = scanner.read(line);
    if (!masked.trim()) return paste.put(paste.asPasted(line));
    if (beginsStatement) this.statementStart = paste.index;
    this.history.addCode(masked);
    this.inBlock = (line === paste.line && INDENTED.test(line)) || masked.trimEnd().endsWith(':');
    // In a string a no-break space is data. Amid plain code it is left for the error that explains it.
    const isLayout = (at: number): boolean =>
      masked[at] === ' ' && (paste.isSession || paste.margin !== '' || (!beganInText && at < indent));
    const indent = indentOf(line).length;
    this.putCode(paste.asPasted(line).replace(/[^\S \t]/g, (space, at: number) => (isLayout(at) ? ' ' : space)));
  }

  protected putCode(code: string): void {
    this.hasCode ||= code.trim() !== '';
    this.atStart = false;
    this.paste.put(code);
  }

  private dropFailed(start: number): void {
    this.paste.session.lines.fill('', start);
    this.paste.session.leftOut.push({ line: start + 1, reason: 'failed' });
    this.history.addOutput(this.paste.bare);
    this.inBlock = false;
    this.endStatement();
    this.paste.put('');
  }
}
