#!/usr/bin/env node
import { createRequire } from 'node:module';
import { show } from '../core/errors.js';
import { readArguments } from './arguments.js';
import { checkCommand } from './check/command.js';
import { isUserError, UsageError, type Command, type Outcome } from './command.js';
import { formatCommand, intervalCommand, parseCommand, patternCommand } from './date-commands.js';
import { durationCommand } from './duration-command.js';
import { commandHelp, generalHelp } from './help.js';
import { messageCommand } from './message-command.js';
import { agoCommand, relativeCommand } from './relative-commands.js';
import { printable } from './terminal.js';

const COMMANDS = [
  formatCommand,
  patternCommand,
  intervalCommand,
  relativeCommand,
  agoCommand,
  durationCommand,
  parseCommand,
  messageCommand,
  checkCommand,
];

function findCommand(name: string): Command {
  const command = COMMANDS.find((each) => each.name === name);
  if (command) return command;
  const names = COMMANDS.map((each) => each.name).join(', ');
  throw new UsageError(`Unknown command ${show(name)}. The first argument is one of ${names}.`);
}

function version(): string {
  return (createRequire(import.meta.url)('icu4ts/package.json') as { version: string }).version;
}

function dispatch([name, ...rest]: readonly string[]): Outcome {
  if (name === undefined) return { output: generalHelp(COMMANDS), exitCode: 2 };
  if (['--version', '-v'].includes(name)) return { output: version() };
  if (['--help', '-h', 'help'].includes(name)) {
    return { output: rest[0] ? commandHelp(findCommand(rest[0])) : generalHelp(COMMANDS) };
  }
  const command = findCommand(name);
  const { operands, options } = readArguments(command, rest);
  return options.help ? { output: commandHelp(command) } : command.run(operands, options);
}

function outcomeOf(args: readonly string[]): Outcome {
  try {
    return dispatch(args);
  } catch (error) {
    return { errors: [isUserError(error) ? error.message : `Internal error: ${String(error)}`], exitCode: 2 };
  }
}

function complain(text: string): void {
  process.stderr.write(`icu4ts: ${printable(text)}\n`);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early, which changes nothing about the result.
  if (error.code === 'EPIPE') return;
  complain(`Cannot write the output: ${error.message}`);
  process.exitCode = 2;
});
process.stderr.on('error', () => {});

const { output, errors = [], exitCode = 0 } = outcomeOf(process.argv.slice(2));
process.exitCode = exitCode;
errors.forEach(complain);
if (output !== undefined) process.stdout.write(`${output}\n`);
