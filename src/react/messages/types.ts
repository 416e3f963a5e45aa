import type { ReactNode } from 'react';
import type { DateInput } from '../../zone/date-input.js';
import type { NumberValue } from '../intl/types.js';

// A program adds to these interfaces, as it does for react-intl, to have its own names checked.
declare global {
  /* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
  namespace FormatjsIntl {
    /** `ids` is the union of the messages' ids. */
    interface Message {}
    /** The values that messages need, by id. */
    interface MessageArguments {}
    /** With `brandedText: true`, a formatted message is a `FormattedText`. */
    interface MessageFormatting {}
    /** `locale` is the union of the locales. */
    interface IntlConfig {}
    /** `date`, `time`, `dateTimeRange`, `number`, `relative` and `duration` are the unions of the formats' names. */
    interface Formats {}
  }
  /* eslint-enable */
}

declare const VALUES: unique symbol;
declare const TAG: unique symbol;
declare const FORMATTED: unique symbol;

/** The strings that a program has declared under that key, or else any string. */
export type Declared<Declarations, Key> = Key extends keyof Declarations ? Extract<Declarations[Key], string> : string;

type MessageId = Declared<FormatjsIntl.Message, 'ids'>;

/** A node of a precompiled message, as `formatjs compile --ast` and the FormatJS plugins write it. */
export interface MessageFormatElement {
  /** From 0 to 8: text, argument, number, date, time, select, plural, `#`, tag. */
  readonly type: number;
  /** The text, or the name of the argument or tag. */
  readonly value?: string | undefined;
  /** The name of a format, or a parsed skeleton. */
  readonly style?: string | object | null | undefined;
  /** The cases of a select or a plural. */
  readonly options?:
    Readonly<Record<string, { readonly value: readonly MessageFormatElement[] } | undefined>> | undefined;
  readonly offset?: number | undefined;
  readonly pluralType?: string | undefined;
  /** The content of a tag. */
  readonly children?: readonly MessageFormatElement[] | undefined;
}

/** A message in ICU's syntax, or precompiled. */
export type MessageSource = string | readonly MessageFormatElement[];

/** Identifies a message, and gives its text in the default locale. */
export interface MessageDescriptor<Source extends MessageSource = string> {
  /** The key in `messages`. Formatting requires it; a build step may add it. */
  id?: MessageId | undefined;
  /** The text for a locale that has no translation. */
  defaultMessage?: Source | undefined;
  /** A note for translators. */
  description?: string | object | undefined;
}

/** A value that a message turns into text. */
export type PrimitiveType = string | number | bigint | boolean | Date | null | undefined;

/** Renders a tag of a message, given its content. As a method, it also admits a function that expects only text. */
export type RichTextElement = { render(chunks: ReactNode[]): ReactNode }['render'];

/** The values of a message's arguments and tags. */
export type MessageValues = Readonly<
  Record<string, PrimitiveType | ReactNode | DateInput | NumberValue | RichTextElement>
>;

type TextTag = (chunks: string[]) => string;
type TextValues = Readonly<Record<string, PrimitiveType | DateInput | NumberValue | TextTag>>;

/** The options of one message. */
export interface FormatMessageOptions {
  /** Reads `<b>` as text, and not as a tag. */
  ignoreTag?: boolean | undefined;
}

/** Declares an argument that takes any value. */
export type MessageValue = PrimitiveType;

/** Declares a tag. */
export interface MessageTag {
  readonly [TAG]: true;
}

/** Declares that a message has no arguments. */
export type NoMessageValues = Record<never, never>;

/** The types of a message's arguments and tags, by name. */
export type DeclaredValues = Record<string, MessageValue | MessageTag>;

/** A message whose values `formatMessage` checks, as `defineMessage<{ name: string }>(…)` gives it. */
export interface TypedMessageDescriptor<
  Values extends DeclaredValues = NoMessageValues,
> extends Readonly<MessageDescriptor> {
  /** Exists only for the compiler. */
  readonly [VALUES]: Values;
}

/** The values that were declared for a message. */
export type MessageValuesOf<Message extends TypedMessageDescriptor<DeclaredValues>> = Message[typeof VALUES];

/** The declared values of typed messages by their literal ids, for `FormatjsIntl.MessageArguments` to extend. */
export type MessageArgumentsFromCatalog<Messages extends Record<string, TypedMessageDescriptor<DeclaredValues>>> = {
  readonly [
    Message in Messages[keyof Messages] as string extends Message['id'] ? never : Message['id'] & string
  ]: MessageValuesOf<Message>;
};

/** A string that `formatMessage` gave, for a program that wants to tell it from untranslated text. */
export type FormattedText = string & { readonly [FORMATTED]: true };

/** A string, or a {@link FormattedText} if `FormatjsIntl.MessageFormatting` asks for it. */
export type MessageTextOutput = FormatjsIntl.MessageFormatting extends { brandedText: true } ? FormattedText : string;

type Described<Values, Id> = MessageDescriptor<MessageSource> & { id?: Id | undefined; readonly [VALUES]?: Values };

/** The first test keeps the type simple in the many programs that declare nothing. */
type ValuesFor<Values, Id> = [keyof FormatjsIntl.MessageArguments] extends [never]
  ? Values
  : [Id] extends [keyof FormatjsIntl.MessageArguments]
    ? FormatjsIntl.MessageArguments[Id]
    : Values;

type Checked<Values, Tag, Node> = {
  readonly [Name in keyof Values]: [Values[Name]] extends [MessageTag | undefined]
    ? Tag
    : Values[Name] | (MessageValue extends Values[Name] ? Node : never);
};

/** What follows the descriptor in a call. `Any` serves where nothing was declared. */
type Following<Values, Any, Tag, Node> = string extends keyof Values
  ? [values?: Any, options?: FormatMessageOptions]
  : NoMessageValues extends Values
    ? [values?: Checked<Values, Tag, Node>, options?: FormatMessageOptions]
    : [values: Checked<Values, Tag, Node>, options?: FormatMessageOptions];

/** Formats a message whose values are all text. */
export interface TextMessageFormatter {
  /** A message whose values are all text. */
  <Values extends DeclaredValues = DeclaredValues, Id extends string = string>(
    descriptor: Described<Values, Id>,
    ...rest: Following<ValuesFor<Values, Id>, TextValues, TextTag, never>
  ): MessageTextOutput;
}

/** The functions of an intl object that format messages. */
export interface MessageFormatters {
  /** A message whose values are all text. */
  formatMessage<Values extends DeclaredValues = DeclaredValues, Id extends string = string>(
    descriptor: Described<Values, Id>,
    ...rest: Following<ValuesFor<Values, Id>, TextValues, TextTag, never>
  ): MessageTextOutput;
  /** A message that may hold elements. */
  formatMessage<Values extends DeclaredValues = DeclaredValues, Id extends string = string>(
    descriptor: Described<Values, Id>,
    ...rest: Following<ValuesFor<Values, Id>, MessageValues, RichTextElement, ReactNode>
  ): ReactNode;
  /** Another name for {@link formatMessage}. */
  $t: MessageFormatters['formatMessage'];
}
