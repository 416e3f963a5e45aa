import { usageOf } from './arguments.js';
import type { Command } from './command.js';
import { OPTIONS, type OptionName, type OptionSpec } from './options.js';
import { table } from './terminal.js';

function section(title: string, body: string): string {
  return `${title}:\n${body.replace(/^/gm, '  ')}`;
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    'Usage: icu4ts COMMAND [arguments] [options]',
    'Formats dates and messages as ICU does, and checks translation catalogues.',
    section('Commands', table(commands.map(({ name, summary }) => [name, summary]))),
    section('Examples', commands.map(({ name, examples }) => `icu4ts ${name} ${examples[0]}`).join('\n')),
    'Exit codes: 0 clean, 1 findings, 2 wrong usage or an unreadable file.\n' +
      'Run "icu4ts COMMAND --help" for its options, or "icu4ts --version".',
  ].join('\n\n');
}

export function commandHelp(command: Command): string {
  const options = Object.entries({ ...command.options, help: 'Show this help' }).map(([name, text]) => {
    const { short, value }: OptionSpec = OPTIONS[name as OptionName];
    return [`${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`, text];
  });
  return [
    `Usage: ${usageOf(command)}`,
    `${command.summary}.`,
    command.details,
    section('Options', table(options)),
    section('Examples', command.examples.map((example) => `icu4ts ${command.name} ${example}`).join('\n')),
  ].join('\n\n');
}
