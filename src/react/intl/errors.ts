// What `onError` receives, under react-intl's names.
import { MissingResourceError, show } from '../../core/errors.js';
import type { MessageDescriptor, MessageSource } from '../messages/types.js';

/**
 * The kinds of fault.
 *
 * @example
 * ```ts
 * import { createIntl, ReactIntlErrorCode } from 'icu4ts/react';
 *
 * createIntl({
 *   locale: 'de',
 *   onError: (error) => error.code === ReactIntlErrorCode.MISSING_TRANSLATION || console.error(error),
 * });
 * ```
 */
export const ReactIntlErrorCode = /* @__PURE__ */ Object.freeze({
  FORMAT_ERROR: 'FORMAT_ERROR',
  UNSUPPORTED_FORMATTER: 'UNSUPPORTED_FORMATTER',
  INVALID_CONFIG: 'INVALID_CONFIG',
  MISSING_DATA: 'MISSING_DATA',
  MISSING_TRANSLATION: 'MISSING_TRANSLATION',
} as const);
/** One of the kinds of fault. */
export type ReactIntlErrorCode = keyof typeof ReactIntlErrorCode;

/** What `onError` receives. The text that is rendered meanwhile is a fallback. */
export interface IntlError extends Error {
  /** The kind of fault, under react-intl's names. `MISSING_DATA` names the import to add. */
  readonly code: ReactIntlErrorCode;
  /** The message concerned, if any. */
  readonly descriptor?: MessageDescriptor | undefined;
}

/**
 * The class of every error that `onError` receives.
 *
 * @example
 * ```tsx
 * const onError = (error) => error instanceof ReactIntlError && console.warn(error.code);
 * ```
 */
export class ReactIntlError<Code extends ReactIntlErrorCode = ReactIntlErrorCode> extends Error implements IntlError {
  override name = 'IntlError';
  readonly code: Code;
  readonly descriptor?: MessageDescriptor | undefined;

  constructor(code: Code, message: string, cause?: unknown, descriptor?: MessageDescriptor<MessageSource>) {
    super(message, cause ? { cause } : {});
    this.code = code;
    this.descriptor = descriptor as MessageDescriptor | undefined;
  }
}

/**
 * `formats` lacks the name that an option or a message gives.
 *
 * @example
 * ```tsx
 * const onError = (error) => error instanceof UnsupportedFormatterError || console.error(error);
 * ```
 */
export class UnsupportedFormatterError extends ReactIntlError<'UNSUPPORTED_FORMATTER'> {
  constructor(message: string, cause?: unknown) {
    super('UNSUPPORTED_FORMATTER', message, cause);
  }
}

/**
 * The locale is missing or malformed, or the time zone is unknown.
 *
 * @example
 * ```tsx
 * const onError = (error) => error instanceof InvalidConfigError && console.error(error.cause);
 * ```
 */
export class InvalidConfigError extends ReactIntlError<'INVALID_CONFIG'> {
  constructor(message: string, cause?: unknown) {
    super('INVALID_CONFIG', message, cause);
  }
}

/**
 * The bundle lacks the import that the error names, a load failed, or CLDR lacks the locale.
 *
 * @example
 * ```tsx
 * const onError = (error) => error instanceof MissingDataError && console.error(error.message);
 * ```
 */
export class MissingDataError extends ReactIntlError<'MISSING_DATA'> {
  constructor(message: string, cause?: unknown, descriptor?: MessageDescriptor<MessageSource>) {
    super('MISSING_DATA', message, cause, descriptor);
  }
}

/**
 * A message is malformed, or one of its values is missing or cannot be formatted.
 *
 * @example
 * ```tsx
 * const onError = (error) => error instanceof MessageFormatError && console.error(error.locale, error.descriptor.id);
 * ```
 */
export class MessageFormatError extends ReactIntlError<'FORMAT_ERROR'> {
  readonly locale: string;

  constructor(message: string, locale: string, descriptor?: MessageDescriptor<MessageSource>, cause?: unknown) {
    super('FORMAT_ERROR', message, cause, descriptor);
    this.locale = locale;
  }
}

/**
 * `messages` lacks an id.
 *
 * @example
 * ```tsx
 * const onError = (error) => error instanceof MissingTranslationError || console.error(error);
 * ```
 */
export class MissingTranslationError extends ReactIntlError<'MISSING_TRANSLATION'> {
  constructor(descriptor: MessageDescriptor<MessageSource>, locale: string) {
    const message = `The messages for ${show(locale)} lack ${show(descriptor.id)}.`;
    super('MISSING_TRANSLATION', message, undefined, descriptor);
  }
}

export interface Reporter {
  readonly onError: (error: IntlError) => void;
}

export const CONSOLE: Reporter = { onError: (error) => console.error(error) };

/** The error to report for what was thrown while formatting `what`, which may be a message. */
export function failure(
  what: string,
  cause: unknown,
  message?: { locale: string; descriptor: MessageDescriptor<MessageSource> },
): IntlError {
  const subject = message ? `${what} ${show(message.descriptor.id)}` : what;
  const text = `Cannot format the ${subject}. ${cause instanceof Error ? cause.message : show(cause)}`;
  if (cause instanceof MissingResourceError) return new MissingDataError(text, cause, message?.descriptor);
  if (message) return new MessageFormatError(text, message.locale, message.descriptor, cause);
  return new ReactIntlError('FORMAT_ERROR', text, cause);
}

/** Gives `undefined` after reporting what `format` threw. */
export function attempt<Result>({ onError }: Reporter, what: string, format: () => Result): Result | undefined {
  try {
    return format();
  } catch (error) {
    onError(failure(what, error));
    return undefined;
  }
}
