import type { DeclaredValues, MessageDescriptor, MessageSource, TypedMessageDescriptor } from './types.js';

/**
 * Marks messages for the tools that extract them, and returns them as they are.
 *
 * @example
 * ```ts
 * import { createIntl, defineMessages } from 'icu4ts/react';
 *
 * const messages = defineMessages({ hello: { id: 'hello', defaultMessage: 'Hello, {name}' } });
 * createIntl({ locale: 'en' }).formatMessage(messages.hello, { name: 'Ana' }); // "Hello, Ana"
 * ```
 */
export function defineMessages<Messages extends Readonly<Record<string, MessageDescriptor<MessageSource>>>>(
  messages: Messages,
): Messages;
/** With the union of the keys as the type argument. */
export function defineMessages<Key extends PropertyKey, Message = MessageDescriptor>(
  messages: Record<Key, Message & MessageDescriptor<MessageSource>>,
): Record<Key, Message>;
/** With each message's values as the type argument, for `formatMessage` to check. A second one keeps the literal ids. */
export function defineMessages<
  Values extends Record<string, DeclaredValues> = Record<string, DeclaredValues>,
  Messages extends Record<keyof Values, MessageDescriptor> = Record<keyof Values, MessageDescriptor>,
>(
  messages: Messages,
  options?: { typed: true },
): { readonly [Key in keyof Values]: Messages[Key] & TypedMessageDescriptor<Values[Key]> };
export function defineMessages(messages: unknown): unknown {
  return messages;
}

/**
 * As {@link defineMessages}, for one message.
 *
 * @example
 * ```tsx
 * const greeting = defineMessage({ id: 'greeting', defaultMessage: 'Hello, {name}' });
 * ```
 */
export function defineMessage<Message extends MessageDescriptor<MessageSource>>(message: Message): Message;
/** With the message's values as the type argument, for `formatMessage` to check. A second one keeps the literal id. */
export function defineMessage<
  Values extends DeclaredValues = DeclaredValues,
  Message extends MessageDescriptor = MessageDescriptor,
>(message: Message, options?: { typed: true }): Message & TypedMessageDescriptor<Values>;
export function defineMessage(message: unknown): unknown {
  return message;
}
