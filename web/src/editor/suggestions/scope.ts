import { membersOf, TYPE_NAMES } from '../spark-api/members.js';
import { chainsOf, keywordOf, lambdaOf, LIST_MAKERS } from './expressions.js';
import { type Import, importsOf, USUAL_IMPORTS } from './imports.js';
import type { Tables } from './sql-tables.js';
import { isGroup, isSymbol, nameOf, split, type Token } from './tokens.js';
import { type Argument, elementOf, guessReceiver, meaningAt, membersFor, resultOf, type Value } from './values.js';

const MODIFIERS = new Set('val var lazy private implicit'.split(' '));

function annotated(token: Token | undefined): Value | undefined {
  const name = nameOf(token).replace(/^Dataset$/, 'DataFrame');
  const type = TYPE_NAMES.find((each) => each === name && /^[A-Z]/.test(name));
  return type && { type };
}

/** People name what they cannot declare: `df`, `orders_df`, `linesRDD`. */
function namedLike(name: string): Value | undefined {
  if (/(^|_)df(\d|_|$)|^df[A-Z]|D[Ff]\d*$/.test(name)) return { type: 'DataFrame' };
  return /rdd/i.test(name) ? { type: 'RDD' } : undefined;
}

/** Follows Python or Scala from the top, and so knows what each name stands for. Blocks hide nothing. */
export class Scope {
  readonly names = new Map<string, Value | undefined>();
  /** Whether the functions of columns can be called by their bare names, as they always can in the Scala shell. */
  hasAllFunctions: boolean;
  private lastFunction?: Value;

  constructor(
    readonly language: 'python' | 'scala',
    readonly tables: Tables,
  ) {
    this.hasAllFunctions = language === 'scala';
  }

  /** Takes in finished statements, and returns the value of the last. */
  learn(tokens: Token[]): Value | undefined {
    const statements = split(tokens, '\n', ';').filter((statement) => statement.length > 0);
    return statements.map((statement) => this.learnStatement(statement)).at(-1);
  }

  /** Takes in each `name: Type` of a statement and of its lists of parameters. */
  learnAnnotations(statement: Token[]): void {
    for (const tokens of [statement, ...statement.map(({ inside }) => inside)]) {
      tokens.forEach((token, at) => {
        const value = isSymbol(tokens[at + 1], ':') && !isSymbol(tokens[at + 3], '.') && annotated(tokens[at + 2]);
        if (value && nameOf(token)) this.names.set(token.text, value);
      });
    }
  }

  /** Of operands, only a column tells what the whole is. */
  valueOf(tokens: Token[]): Value | undefined {
    const chains = chainsOf(tokens).filter((chain) => chain.length > 0);
    const values = chains.map((chain) => this.settled(this.follow(chain)));
    return values.length === 1 ? values[0] : values.find((value) => value?.type === 'Column');
  }

  /** The value of a chain, which may be a method that is not called. */
  follow([first, ...rest]: Token[]): Value | undefined {
    let value = first && this.atom(first);
    for (const token of rest) {
      if (token.kind === 'group') value = this.applied(value, token, nameOf(first));
      else if (token.kind === 'name') value = this.member(this.settled(value), token.text);
    }
    return value;
  }

  /** Scala calls a method without brackets. */
  settled(value: Value | undefined): Value | undefined {
    return value?.method ? resultOf(value.method.member, value.method.receiver, [], this.tables) : value;
  }

  resolve([first = '', ...rest]: string[]): Value | undefined {
    return rest.reduce((value, name) => this.member(value ?? {}, name), this.named(first));
  }

  private learnStatement(tokens: Token[]): Value | undefined {
    const imports = importsOf(tokens);
    if (imports) return void imports.forEach((each) => this.learnImport(each));
    this.learnAnnotations(tokens);
    const start = tokens.findIndex((token) => !MODIFIERS.has(nameOf(token)));
    const [first, second, third] = tokens.slice(start);
    const equals = tokens.findIndex((token) => isSymbol(token, '='));
    const assigned = () => (equals < 0 ? undefined : this.valueOf(tokens.slice(equals + 1)));

    if (nameOf(first) === 'def') {
      const declared = annotated(tokens[tokens.findIndex((token) => isSymbol(token, '->', ':')) + 1]);
      this.lastFunction = { result: assigned() ?? declared };
      this.names.set(nameOf(second), this.lastFunction);
    } else if (nameOf(first) === 'return' && this.lastFunction) {
      this.lastFunction.result ??= this.valueOf(tokens);
    } else if (nameOf(first) === 'for' && nameOf(third) === 'in') {
      this.names.set(nameOf(second), this.valueOf(split(tokens.slice(3), ':')[0]!)?.item);
    } else if (nameOf(first) && equals > 0 && isSymbol(second, '=', ':')) {
      this.names.set(first!.text, assigned() ?? (isSymbol(second, ':') ? annotated(third) : undefined));
    } else return this.valueOf(tokens);
    return undefined;
  }

  private learnImport({ path, as }: Import): void {
    if (as !== '*') this.names.set(as, this.resolve(path) ?? {});
    else if (path.at(-2) === 'functions') this.hasAllFunctions = true;
  }

  private named(name: string): Value | undefined {
    if (name === 'pyspark') return { type: 'sparkPackage' };
    if (name === 'org') return { type: 'org' };
    const imported = USUAL_IMPORTS.find((type) => membersOf(type, this.language).some((each) => each.name === name));
    // A shell's own names stay what they are, however a script goes about making them.
    const isOwn = imported === 'globals' ? this.names.get(name)?.type : this.names.has(name);
    if (imported && !isOwn) return this.member({ type: imported }, name);
    return this.names.get(name) ?? namedLike(name);
  }

  private atom(token: Token): Value | undefined {
    if (token.kind === 'name') return this.named(token.text);
    if (token.kind === 'string') return { type: 'String', texts: [token.text] };
    if (token.kind === 'column') return { type: 'Column' };
    if (token.kind !== 'group') return {};
    if (token.text === '{') return this.language === 'scala' ? this.learn(token.inside) : {};
    const isList = token.text === '[' || token.inside.some((each) => isSymbol(each, ','));
    if (!isList) return this.valueOf(token.inside);
    return this.language === 'scala' ? {} : this.list(token);
  }

  private list({ inside }: Token): Value {
    const items = split(inside, ',').map((tokens) => this.valueOf(tokens));
    const texts = items.flatMap((item) => (item?.type === 'String' && item.texts) || []);
    return { type: 'List', item: items[0], texts, columns: items.flatMap((item) => item?.columns ?? []) };
  }

  private member(known: Value | undefined, name: string): Value | undefined {
    const receiver = known ?? guessReceiver(name, this.language);
    if (!receiver) return undefined;
    const member = membersFor(receiver, this.language).find((each) => each.name === name);
    if (member)
      return member.parameters ? { method: { member, receiver } } : resultOf(member, receiver, [], this.tables);
    const hasFields = this.language === 'python' && (receiver.type === 'DataFrame' || receiver.type === 'Column');
    if (hasFields || receiver.type === 'functions') return { type: 'Column' };
    return receiver.type ? undefined : {};
  }

  private argument(tokens: Token[], receiver: Value): Value | undefined {
    const lambda = lambdaOf(tokens);
    if (!lambda) return this.valueOf(tokens);
    const { parameter, body } = lambda;
    const [wasKnown, hidden] = [this.names.has(parameter), this.names.get(parameter)];
    this.names.set(parameter, elementOf(receiver));
    const result = this.valueOf(body);
    if (wasKnown) this.names.set(parameter, hidden);
    else this.names.delete(parameter);
    return { result };
  }

  /** What brackets after a value give. `start` is the name that the chain begins with. */
  private applied(value: Value | undefined, group: Token, start: string): Value | undefined {
    const isScala = this.language === 'scala';
    if (isScala && group.text === '[') return value;
    if (!value) return isScala && LIST_MAKERS.has(start) ? this.list(group) : undefined;
    if (value.method) {
      const { member, receiver } = value.method;
      const args: Argument[] = [];
      for (const all of group.text === '{' ? [[group]] : split(group.inside, ',')) {
        const keyword = keywordOf(all);
        const tokens = keyword ? all.slice(2) : all;
        const meaning = meaningAt(member, args.length, keyword, args[0]?.value);
        args.push({ meaning, tokens, value: this.argument(tokens, receiver) });
      }
      return resultOf(member, receiver, args, this.tables);
    }
    const isLookUp = isScala || isGroup(group, '[');
    switch (value.type) {
      case 'UserDefinedFunction':
        return { type: 'Column' };
      case 'DataFrame': {
        // Python's df[condition] and df[list] are DataFrames.
        const key = this.valueOf(group.inside)?.type;
        return isScala || (key !== 'Column' && key !== 'List') ? { type: 'Column' } : value;
      }
      case 'Column':
        return isLookUp ? value : undefined;
      case 'List':
        return group.inside.some((token) => isSymbol(token, ':')) ? value : value.item;
      case 'Row':
        return {};
      default:
        return 'result' in value ? value.result : value;
    }
  }
}
