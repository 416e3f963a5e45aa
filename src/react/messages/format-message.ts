// Chooses what a message is written from, and falls back where that fails.
import * as React from 'react';
import { checkObject, illegal, own } from '../../core/arguments.js';
import type { Environment } from '../intl/environment.js';
import { failure, MissingTranslationError } from '../intl/errors.js';
import type { ResolvedIntlConfig } from '../intl/types.js';
import { hasLoadedData } from '../intl/working-locale.js';
import { textOrNodes, toNodes } from './nodes.js';
import { messageNodes, plainText } from './tree.js';
import type { FormatMessageOptions, MessageDescriptor, MessageSource, MessageValues } from './types.js';
import { writeMessage, type Writing } from './write.js';

const NO_VALUES: MessageValues = {};

const ignore = (): void => {};

function refuse(error: unknown): never {
  throw error;
}

/** A string, the one element that the message is, or the nodes. */
function toResult(chunks: readonly unknown[], isWrapped: boolean | undefined): React.ReactNode {
  if (chunks.every((chunk) => typeof chunk === 'string')) return chunks.reduce((text, chunk) => text + chunk, '');
  const nodes = toNodes(chunks);
  // As it was made, without the key that it needs among others.
  if (nodes.length === 1 && typeof nodes[0] !== 'string') return chunks.flat().find(React.isValidElement) ?? nodes[0];
  const result = textOrNodes(nodes);
  return isWrapped && Array.isArray(result) ? React.createElement(React.Fragment, null, ...nodes) : result;
}

/**
 * Tries the translation and then the default message. If neither can be formatted it writes one with its values
 * unformatted, and failing that gives their source, or the id.
 */
export function formatMessage(
  config: ResolvedIntlConfig,
  environment: Environment,
  descriptor: MessageDescriptor<MessageSource>,
  given: MessageValues | undefined,
  options: FormatMessageOptions | undefined,
): React.ReactNode {
  const { id, defaultMessage } = checkObject(descriptor, 'message descriptor');
  if (!id || Object(id) === id)
    throw illegal('message id', id, 'the key of a message; write one, or have a build step add it');
  const { locale, defaultLocale, onError } = config;
  const translation = own<MessageSource>(config.messages, id);
  if (translation === '' && !config.fallbackOnEmptyString) return '';
  const plain = translation && plainText(translation);
  if (plain) return plain;
  const values = given ?? NO_VALUES;
  const defaults = config.defaultRichTextElements ?? NO_VALUES;

  // Reported afterwards, so that an `onError` which throws is not taken for a fault of the message.
  const faults: [what: string, cause: unknown][] = [];
  const write = (source: MessageSource, where: Environment, what?: string): React.ReactNode => {
    const onBadValue = what ? (cause: unknown) => void faults.push([what, cause]) : ignore;
    const writing: Writing = { environment: where, values, defaults, onBadValue, onBadFormat: what ? refuse : ignore };
    try {
      const chunks = writeMessage(messageNodes(source, !options?.ignoreTag), writing);
      return toResult(chunks, config.wrapRichTextChunksInFragment);
    } catch (cause) {
      onBadValue(cause);
      return undefined;
    }
  };

  let text: React.ReactNode;
  if (translation) text = write(translation, environment, 'message');
  else if (!defaultMessage || (locale !== defaultLocale && locale.toLowerCase() !== defaultLocale.toLowerCase())) {
    onError(new MissingTranslationError(descriptor, locale));
  }
  if (text === undefined) {
    const { timeZone, formats, defaultFormats } = config;
    const forDefault = { locale: defaultLocale, grammarLocale: undefined, timeZone, formats: defaultFormats, onError };
    if (defaultMessage) text = plainText(defaultMessage) ?? write(defaultMessage, forDefault, 'default message of');
    // What is wrong has been noted. Another locale's numbers, or bare ones, are still better than the source.
    if (text === undefined && translation) {
      const { locale: working, grammarLocale } = environment;
      text = write(translation, { locale: working, grammarLocale, timeZone, formats, onError: ignore });
    }
    if (text === undefined && defaultMessage) {
      const standIn = hasLoadedData(defaultLocale) ? defaultLocale : environment.locale;
      text = write(defaultMessage, { ...forDefault, locale: standIn, onError: ignore });
    }
  }
  for (const [what, cause] of faults) onError(failure(what, cause, { locale, descriptor }));
  return (
    text ??
    [translation, defaultMessage].find((source): source is string => !!source && typeof source === 'string') ??
    id
  );
}
