// Compiled by exports.test.js, and never run.
import {
  createIntl,
  createIntlCache,
  defineMessage,
  defineMessages,
  FormattedDuration,
  FormattedMessage,
  injectIntl,
  IntlContext,
  IntlProvider,
  ReactIntlErrorCode,
  type IntlConfig,
  type IntlShape,
  type MessageDescriptor,
  type MessageFormatElement,
  type MessageTag,
  type MessageValue,
  type MessageValues,
  type MissingTranslationError,
  type NoMessageValues,
  type PrimitiveType,
  type WrappedComponentProps,
} from 'icu4ts/react';
import { Component, createRef, useContext, type ReactNode } from 'react';
import type { MessageFormatElement as TheirElement } from 'react-intl';

declare const is: <Expected>(value: Expected) => void;
declare const tree: TheirElement[];
declare const loose: Record<string, PrimitiveType>;
const intl = createIntl({ locale: 'en', messages: { tree, text: 'a' }, onWarn: () => {} }, createIntlCache());
const m = defineMessage({ id: 'm', defaultMessage: 'a' });

is<ReactNode>(intl.formatMessage(m, { b: (chunks) => <b>{chunks}</b> }));
is<ReactNode>(intl.$t({ id: 'a' }, { n: 1, b: (chunks) => <b>{chunks}</b>, icon: <i /> }));
is<ReactNode>(intl.formatMessage(m, { icon: <i />, b: (chunks) => <b>{chunks}</b> }));
is<ReactNode>(
  intl.formatMessage(m, { b: (chunks: ReactNode) => <b>{chunks}</b>, i: (chunks: string[]) => <i>{chunks}</i> }),
);
is<string>(intl.formatMessage(m, { b: (chunks) => chunks[0].toUpperCase(), d: new Date() }));
is<string>(intl.formatMessage(m, loose));
is<ReactNode>(<FormattedDuration value={{ hours: 1 }} style="digital" hoursDisplay="auto" />);
is<string>(intl.formatMessage({ id: 'a', defaultMessage: tree }));
// @ts-expect-error Elements make no string.
is<string>(intl.formatMessage(m, { b: (chunks) => <b>{chunks}</b> }));
is<ReactNode>(<FormattedMessage {...m} values={{ b: (chunks) => <b>{chunks}</b> }} />);
is<MessageFormatElement[]>(tree);

// Wrappers and stand-ins of a program's own.
is(<Message extends MessageDescriptor>(message: Message): string => intl.formatMessage(message, { n: 1 }));
is(<Id extends string>(id: Id, values?: MessageValues): ReactNode => intl.formatMessage({ id }, values));
is((...given: Parameters<IntlShape['formatMessage']>) => intl.formatMessage(...given));
is<(message: MessageDescriptor, values?: Record<string, string>) => string>(intl.formatMessage);
is<IntlShape>({ ...intl, formatMessage: (message, values) => `${message.id} ${values?.name}` });
is<IntlShape>({ ...intl, formatMessage: ({ defaultMessage }: MessageDescriptor) => defaultMessage ?? '' });
is<string>(intl.messages.text);
is<MessageDescriptor>(defineMessages<'a' | 'b'>({ a: m, b: m }).a);
is<MessageDescriptor>(defineMessages<Record<string, MessageDescriptor>>({ a: m }).a);

is<(config: IntlConfig) => string | undefined>((config) => config.messages?.greeting);
is<IntlConfig['onError']>((error) => error.code === ReactIntlErrorCode.MISSING_DATA || error.code === 'FORMAT_ERROR');
is<ReactNode>(<IntlProvider locale="en" messages={null} onError={(error: MissingTranslationError) => is(error)} />);
is<IntlShape>(useContext(IntlContext));

// Declared values.
const files = defineMessage<{ n: number; who: MessageValue; b: MessageTag }>({ id: 'files' });
is<string>(intl.formatMessage(files, { n: 1, who: 'a', b: (chunks) => chunks.join('') }));
is<ReactNode>(intl.formatMessage(files, { n: 1, who: <i />, b: (chunks) => <b>{chunks}</b> }));
// @ts-expect-error The values are missing.
intl.formatMessage(files);
// @ts-expect-error n is a number.
intl.formatMessage(files, { n: '1', who: 'a', b: () => '' });
const typed = defineMessages<{ hi: { name: string }; bye: NoMessageValues }>({ hi: m, bye: m }, { typed: true });
is<string>(intl.formatMessage(typed.hi, { name: 'a' }) + intl.formatMessage(typed.bye));
// @ts-expect-error The name is missing.
intl.formatMessage(typed.hi, {});
is<string>(intl.formatMessage<{ n: number }>(m, { n: 1 }));

class Total extends Component<WrappedComponentProps & { sum: number }> {}
const Injected = injectIntl(Total);
is<ReactNode>(<Injected sum={1} />);
// @ts-expect-error The sum is missing.
is<ReactNode>(<Injected />);
const Forwarding = injectIntl(Total, { forwardRef: true });
is<ReactNode>(<Forwarding sum={1} ref={createRef<Total>()} />);
const Renamed = injectIntl(({ i18n }: { i18n: IntlShape }) => i18n.locale, { intlPropName: 'i18n' });
const Inline = injectIntl(({ intl }) => intl.locale);
is<ReactNode>([<Renamed />, <Inline />]);
