// Reads a command's arguments.
import { parseArgs } from 'node:util';
import { show } from '../core/errors.js';
import { UsageError, type Command } from './command.js';
import { OPTIONS, type OptionName, type Options, type OptionSpec } from './options.js';

// parseArgs takes -3, -05:00 and -PT1H for options, so they are hidden behind the one character that no argument can hold.
const hideMinus = (arg: string): string => (/^-(\.|PT?)?\d/.test(arg) ? `\0${arg}` : arg);
const unhide = (arg: string): string => arg.replace('\0', '');

const PARSER_OPTIONS = Object.fromEntries(
  Object.entries<OptionSpec>(OPTIONS).map(([name, { short, value }]) => [
    name,
    { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
  ]),
);

export function usageOf({ name, operands }: Command): string {
  return `icu4ts ${name} ${operands.join(' ')} [options]`;
}

function checkOperands(command: Command, operands: readonly string[]): void {
  const usage = `Usage: ${usageOf(command)}`;
  const missing = command.operands[operands.length];
  if (missing && !missing.startsWith('[')) throw new UsageError(`Missing ${missing.replace('...', '')}. ${usage}`);
  const extra = operands[command.operands.length];
  if (extra !== undefined && !command.operands.at(-1)!.includes('...')) {
    throw new UsageError(`Unexpected argument ${show(extra)}; put text with spaces in quotes. ${usage}`);
  }
}

export function readArguments(command: Command, args: readonly string[]): { operands: string[]; options: Options } {
  // Not strict, since the messages below can name the command's own options.
  const parsed = parseArgs({ args: args.map(hideMinus), options: PARSER_OPTIONS, strict: false, tokens: true });
  const operands = parsed.positionals.map(unhide);
  if (parsed.values.help) return { operands, options: { help: true } };

  const options: Record<string, string | string[] | true> = {};
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(command.options, name)) {
      const known = Object.keys(command.options).map((each) => `--${each}`);
      throw new UsageError(`Unknown option ${show(rawName)}. ${command.name} takes ${known.join(', ')}.`);
    }
    const spec: OptionSpec = OPTIONS[name as OptionName];
    if (!spec.value) {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      options[name] = true;
    } else if (!value || (!inlineValue && /^--?[a-z]/.test(value))) {
      throw new UsageError(`${rawName} needs a value: --${name} ${spec.value}`);
    } else if (spec.isList) {
      const items = unhide(value).split(',');
      options[name] = [...((options[name] ?? []) as string[]), ...items.map((item) => item.trim())];
    } else if (name in options) throw new UsageError(`--${name} is given twice. Give it once.`);
    else options[name] = unhide(value);
  }
  checkOperands(command, operands);
  return { operands, options };
}
