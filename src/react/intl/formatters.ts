// `intl.formatters`: objects with the methods of Intl's formatters, for any locale.
import { resolveConfig } from './config.js';
import { LiveEnvironment } from './environment.js';
import { intlFunctions } from './functions.js';
import type { Formatters, IntlConfig, IntlFormatters, ResolvedIntlConfig } from './types.js';
import { hasLoadedData } from './working-locale.js';
import { formatMessage } from '../messages/format-message.js';
import type { MessageSource } from '../messages/types.js';

export function intlFormatters({ locale: own, onError }: ResolvedIntlConfig): Formatters {
  const configFor = (
    locales: string | readonly string[] = [],
    settings?: Partial<IntlConfig<MessageSource>>,
  ): ResolvedIntlConfig => {
    const tags = typeof locales === 'string' ? [locales] : [locales].flat();
    const locale = tags.find(hasLoadedData) ?? tags[0] ?? own;
    return resolveConfig({ locale, defaultLocale: own, onError, ...settings });
  };
  let ownFunctions: IntlFormatters | undefined;
  const functions = (locales?: string | readonly string[]): IntlFormatters =>
    locales === own ? (ownFunctions ??= intlFunctions(configFor(own))) : intlFunctions(configFor(locales));
  return {
    getDateTimeFormat(locales, options) {
      const { formatDate, formatDateToParts, formatDateTimeRange } = functions(locales);
      return {
        format: (value) => formatDate(value, options),
        formatToParts: (value) => formatDateToParts(value, options),
        formatRange: (from, to) => formatDateTimeRange(from, to, options),
      };
    },
    getNumberFormat(locales, options) {
      const { formatNumber, formatNumberToParts } = functions(locales);
      return {
        format: (value) => formatNumber(value, options),
        formatToParts: (value) => formatNumberToParts(value, options),
      };
    },
    getMessageFormat(message, locales, formats, options) {
      const config = configFor(locales, { messages: { message }, formats, fallbackOnEmptyString: false });
      const environment = new LiveEnvironment(config);
      return { format: (values) => formatMessage(config, environment, { id: 'message' }, values, options) };
    },
    getRelativeTimeFormat(locales, options) {
      const { formatRelativeTime } = functions(locales);
      return { format: (value, unit) => formatRelativeTime(value, unit, options) };
    },
    getDurationFormat(locales, options) {
      const { formatDuration, formatDurationToParts } = functions(locales);
      return {
        format: (value) => formatDuration(value, options),
        formatToParts: (value) => formatDurationToParts(value, options),
      };
    },
    getPluralRules(locales, options) {
      const { formatPlural } = functions(locales);
      return { select: (value) => formatPlural(value, options) };
    },
    getListFormat(locales, options) {
      const { formatList, formatListToParts } = functions(locales);
      return {
        format: (items) => formatList(items, options),
        formatToParts: (items) => formatListToParts(items, options),
      };
    },
    getDisplayNames(locales, options) {
      const { formatDisplayName } = functions(locales);
      return { of: (code) => formatDisplayName(code, options) };
    },
  };
}
