import { illegal } from '../core/arguments.js';
import { show } from '../core/errors.js';
import { parseMessage } from '../message/syntax/parser.js';
import { describe } from '../message/write/values.js';
import { MessageFormat } from '../server/index.js';
import { argumentKinds, type ArgumentKind } from './argument-kinds.js';
import { UsageError, type Command } from './command.js';
import { DATE_HELP, DECIMAL, readDateArgument } from './inputs.js';
import { inEachLocale, JSON_OPTION, LOCALE_OPTION, ZONE_OPTION } from './results.js';

function readValue(name: string, text: string, kind: ArgumentKind | undefined): unknown {
  if (kind !== 'number') return kind ? readDateArgument(text) : text;
  if (!DECIMAL.test(text)) throw illegal(describe(name), text, 'a number such as 1200 or -1.5');
  return /^-?\d{16,}$/.test(text) ? BigInt(text) : Number(text);
}

function readJsonValues(json = '{}'): Map<string, unknown> {
  try {
    const values: unknown = JSON.parse(json);
    if (typeof values === 'object' && values) return new Map(Object.entries(values));
  } catch {
    // The error below suits both faults.
  }
  throw illegal('--values', json, 'a JSON object, such as {"n": 3}');
}

function readValues(pattern: string, pairs: readonly string[], json: string | undefined): Map<string, unknown> {
  const kinds = argumentKinds(parseMessage(pattern));
  const values = readJsonValues(json);
  for (const pair of pairs) {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw illegal('argument', pair, 'NAME=VALUE, after a message in quotes');
    if (!kinds.has(name)) {
      throw new UsageError(
        `The message has no argument ${show(name)}. It has ${[...kinds.keys()].join(', ') || 'none'}.`,
      );
    }
    values.set(name, readValue(name, text!, kinds.get(name)));
  }
  return values;
}

export const messageCommand: Command = {
  name: 'message',
  summary: "Format a message in ICU's syntax",
  operands: ['MESSAGE', '[NAME=VALUE...]'],
  details: `A value is read as a number or a date where the message needs one, and is
otherwise text.\n\n${DATE_HELP}`,
  options: {
    values: 'Values as a JSON object, with their own types',
    ...LOCALE_OPTION,
    ...ZONE_OPTION,
    ...JSON_OPTION,
  },
  examples: [
    "'{n, plural, one {# file} other {# files}}' n=1200",
    "'{who} left on {day, date, long}' who=Ana day=2024-07-14",
    `'{total}' --values '{"total": 1234.5}' -l en -l de`,
  ],
  run([pattern, ...pairs], options) {
    const values = readValues(pattern!, pairs, options.values);
    return inEachLocale(options, ['text'], (locale) => {
      const strict = new MessageFormat(pattern!, locale).withStrictArguments();
      const format = options.zone ? strict.withTimeZone(options.zone) : strict;
      return { text: format.format(values), parts: format.formatToParts(values) };
    });
  },
};
