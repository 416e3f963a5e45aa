// Formats a message as catalogues written for react-intl expect, and falls back where that fails.
import type { ReactNode } from 'react';
import { checkObject, checkString, illegal, own } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { show } from '../../core/errors.js';
import { MAX_MESSAGE_LENGTH } from '../../core/limits.js';
import { INTERNALS } from '../../core/sharing.js';
import { MessageFormat } from '../../message/message-format.js';
import { ICU_SYNTAX, parseMessage } from '../../message/syntax/parser.js';
import { attempt, report, type Environment } from '../intl/config.js';
import { dataCache } from '../intl/data-cache.js';
import { styledArguments, styledText, type StyledArgument } from './styles.js';
import { textOrNodes, toNodes } from './nodes.js';
import type {
  FormatMessageOptions,
  MessageDescriptor,
  MessageValues,
  ResolvedIntlConfig,
  RichTextElement,
} from '../intl/types.js';
import { hasLoadedData } from '../intl/working-locale.js';

interface Compiled {
  readonly format: { formatToChunks(values: never): unknown[] };
  readonly styled: readonly StyledArgument[];
  /** The names of tags such as `<br/>`, which stay text if they have no function. */
  readonly emptyTags: readonly string[];
  /** The names of plural arguments, whose number may come as a text. */
  readonly counts: readonly string[];
}

/** A null or undefined value, which a select knows by that name and which shows as nothing. */
class Blank {
  constructor(readonly value: null | undefined) {}

  toString(): string {
    return String(this.value);
  }
}

const CACHED_SETTINGS = 64;
const CACHED_MESSAGES = 4096;
const caches = /* @__PURE__ */ dataCache<BoundedCache<string, Compiled>>(CACHED_SETTINGS);

function compile({ locale, timeZone, grammarLocale }: Environment, source: string, hasTags: boolean): Compiled {
  const { nodes, allArguments } = parseMessage(checkString(source, 'message', MAX_MESSAGE_LENGTH), {
    ...ICU_SYNTAX,
    hasTags,
  });
  const styled = styledArguments(nodes);
  // Each becomes a plain argument, whose value is its text.
  let pattern = '';
  let copied = 0;
  for (const { key, start, end } of styled) {
    pattern += `${source.slice(copied, start)}{${key}}`;
    copied = end;
  }
  let format = new MessageFormat(pattern + source.slice(copied), locale).withStrictArguments().withRawNumbers();
  if (grammarLocale) format = format[INTERNALS]({ grammarLocale });
  if (timeZone !== undefined) format = format.withTimeZone(timeZone);
  const emptyTags = Array.from(source.matchAll(/<([^\s<>/]+)\s*\/>/g), (match) => match[1]!);
  const counts = allArguments
    .filter(({ type }) => type === 'plural' || type === 'selectordinal')
    .map(({ name }) => name);
  if (hasTags) return { format: format.withTags(), styled, emptyTags, counts };
  return { format, styled, emptyTags, counts };
}

function compiled(environment: Environment, source: string, hasTags: boolean): Compiled {
  const key = `${environment.locale} ${environment.grammarLocale} ${environment.timeZone} ${hasTags}`;
  const cache = caches.get(key) ?? caches.set(key, new BoundedCache(CACHED_MESSAGES));
  return cache.get(source) ?? cache.set(source, compile(environment, source, hasTags));
}

function shownNodes(chunks: readonly unknown[]): ReactNode[] {
  return toNodes(chunks.filter((chunk) => !(chunk instanceof Blank)));
}

function write(environment: Environment, source: string, given: MessageValues, hasTags: boolean): ReactNode {
  if (typeof source === 'string' && !/[{}<']/.test(source)) return source;
  const { format, styled, emptyTags, counts } = compiled(environment, source, hasTags);
  const values = Object.create(null) as Record<string, unknown>;
  for (const name of emptyTags) values[name] = () => `<${name}/>`;
  for (const [name, value] of Object.entries(given)) {
    if (typeof value === 'function')
      values[name] = (chunks: unknown[]) => (value as RichTextElement)(shownNodes(chunks));
    else if (typeof value === 'string' && counts.includes(name) && /^-?\d+(\.\d+)?$/.test(value))
      values[name] = Number(value);
    else values[name] = value ?? new Blank(value);
  }
  // Only the arguments in the chosen cases are formatted, and only they need a value.
  for (const argument of styled) {
    Object.defineProperty(values, argument.key, {
      get: () =>
        styledText(environment, argument, own(given, argument.name) == null ? undefined : values[argument.name]),
    });
  }
  return textOrNodes(shownNodes(format.formatToChunks(values as never)));
}

/** Tries the translation and then the default message. If neither can be formatted it gives their source, or the id. */
export function formatMessage(
  config: ResolvedIntlConfig,
  environment: Environment,
  descriptor: MessageDescriptor,
  given: MessageValues | undefined,
  options: FormatMessageOptions | undefined,
): ReactNode {
  const { id, defaultMessage } = checkObject(descriptor, 'message descriptor');
  if (!id || Object(id) === id)
    throw illegal('message id', id, 'the key of a message; write one, or have a build step add it');
  const { locale, defaultLocale, defaultFormats } = config;
  const translation = own(config.messages, id);
  if (translation === '' && !config.fallbackOnEmptyString) return '';
  const values = { ...config.defaultRichTextElements, ...given };
  const tryWriting = (what: string, where: Environment, source: string): ReactNode =>
    attempt(config, what, () => write(where, source, values, !options?.ignoreTag), descriptor);

  let text: ReactNode;
  if (translation) text = tryWriting('message', environment, translation);
  else if (!defaultMessage || locale.toLowerCase() !== defaultLocale.toLowerCase()) {
    report(config, 'MISSING_TRANSLATION', `The messages for ${show(locale)} lack ${show(id)}.`, descriptor);
  }
  if (text === undefined && defaultMessage) {
    const where = { ...environment, formats: defaultFormats, grammarLocale: undefined };
    text = tryWriting('default message of', { ...where, locale: defaultLocale }, defaultMessage);
    // The import that is missing has been reported. Another locale's numbers are still better than the source.
    if (text === undefined && where.locale !== defaultLocale && !hasLoadedData(defaultLocale))
      text = tryWriting('default message of', where, defaultMessage);
  }
  return text ?? [translation, defaultMessage].find((source) => source && typeof source === 'string') ?? id;
}
