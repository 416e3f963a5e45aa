// A program that declares its names. Compiled by exports.test.js, and never run.
import {
  createIntl,
  defineMessages,
  FormattedMessage,
  FormattedNumber,
  type FormattedText,
  type MessageArgumentsFromCatalog,
} from 'icu4ts/react';

const catalogue = defineMessages<{ files: { n: number } }, { files: { id: 'files' } }>({ files: { id: 'files' } });

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
declare global {
  namespace FormatjsIntl {
    interface Message {
      ids: 'hello' | 'files';
    }
    interface MessageArguments extends MessageArgumentsFromCatalog<typeof catalogue> {}
    interface MessageFormatting {
      brandedText: true;
    }
    interface IntlConfig {
      locale: 'en' | 'de';
    }
    interface Formats {
      number: 'euros';
    }
  }
}

const intl = createIntl({ locale: 'de' });
const { hello } = defineMessages({ hello: { id: 'hello' } });
export const texts: FormattedText[] = [
  intl.formatMessage(hello, { any: 1 }),
  intl.formatMessage({ id: 'files' }, { n: 1 }),
  intl.formatMessage(catalogue.files, { n: 1 }),
];
export const nodes = [<FormattedMessage id="hello" />, <FormattedNumber value={1} format="euros" />];
intl.formatDate(0, { format: 'any' });

// @ts-expect-error No such id.
intl.formatMessage({ id: 'helo' });
// @ts-expect-error No such id.
defineMessages({ hello: { id: 'helo' } });
// @ts-expect-error No such id.
nodes.push(<FormattedMessage id="helo" />);
// @ts-expect-error n is missing.
intl.formatMessage({ id: 'files' });
// @ts-expect-error No such locale.
createIntl({ locale: 'fr' });
// @ts-expect-error No such format.
intl.formatNumber(1, { format: 'euro' });
